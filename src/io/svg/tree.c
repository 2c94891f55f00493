/* libxml2's own tree would take gigabytes for a file within the size limit, so this builds a lean
 * one from its events. Its guards against amplification also refuse long attributes, such as an
 * embedded photograph, so they are off, and the limits here take their place. */
#include "io/svg/tree.h"

#include "io/error.h"
#include "io/text.h"

#include <glib/gi18n.h>
#include <libxml/SAX2.h>
#include <libxml/entities.h>
#include <libxml/parser.h>
#include <string.h>

/* libxml2 2.14 deprecates these fields, and has functions in their place. */
#if LIBXML_VERSION < 21400
#define xmlCtxtGetDict(context) ((context)->dict)
#define xmlCtxtGetDocument(context) ((context)->myDoc)
#define xmlCtxtGetPrivate(context) (((xmlParserCtxt *) (context))->_private)
#define xmlCtxtSetPrivate(context, data) ((context)->_private = (data))
#endif

#define SVG_NAMESPACE "http://www.w3.org/2000/svg"

enum {
  /* libxml2 takes time that grows with the square of each of these. */
  MAX_ATTRIBUTES = 256,
  MAX_NAMESPACES = 256,
  MAX_DECLARATIONS = 2000,
  MAX_NAMES = 20000,
  MAX_DEFAULTS = 8,

  MAX_ENTITY_BYTES = 16 << 20,
  ENTITY_COST = 64, /* bytes that a reference counts for, besides its text */

  PROLOG_SIZE = 200,
  LONGEST_TITLE = 200
};

typedef struct {
  HgSvgElement *element, *last_child;
  int n_namespaces; /* in scope */
} Level;

typedef struct {
  HgSvgTree *tree;
  xmlParserCtxt *context;
  GCancellable *cancellable;
  GError *error;
  const char *input, *input_end;
  gsize entity_bytes;
  guint n_defaults;
  GString *title;
  guint depth;
  Level levels[HG_SVG_MAX_DEPTH + 1];
} Parser;

/* The parser runs on to the end of what it has been given, and gets no more. */
static void
refuse (Parser *parser, const char *message)
{
  if (!parser->error)
    hg_io_fail (&parser->error, HG_IO_ERROR_LIMIT, _ ("Line %d: %s"),
                xmlSAX2GetLineNumber (parser->context), message);
}

static Parser *
parser_of (void *context)
{
  return xmlCtxtGetPrivate (context);
}

static int
read_input (void *user_data, char *buffer, int capacity)
{
  Parser *parser = user_data;

  if (!parser->error)
    g_cancellable_set_error_if_cancelled (parser->cancellable, &parser->error);
  if (parser->context && xmlDictSize (xmlCtxtGetDict (parser->context)) > MAX_NAMES)
    refuse (parser, _ ("the file passes the limit of 20,000 different XML names"));

  const int size = parser->error ? 0 : (int) MIN (capacity, parser->input_end - parser->input);

  memcpy (buffer, parser->input, size);
  parser->input += size;
  return size;
}

static HgSvgTag
find_tag (const char *name, const char *uri)
{
  static const struct {
    const char *name;
    HgSvgTag tag;
  } tags[] = {
    { "path", HG_SVG_PATH },
    { "g", HG_SVG_GROUP },
    { "use", HG_SVG_USE },
    { "a", HG_SVG_GROUP },
    { "svg", HG_SVG_SVG },
    { "switch", HG_SVG_SWITCH },
    { "symbol", HG_SVG_SYMBOL },
    { "rect", HG_SVG_RECT },
    { "circle", HG_SVG_CIRCLE },
    { "ellipse", HG_SVG_ELLIPSE },
    { "line", HG_SVG_LINE },
    { "polyline", HG_SVG_POLYLINE },
    { "polygon", HG_SVG_POLYGON },
    { "text", HG_SVG_TEXT },
    { "flowRoot", HG_SVG_TEXT },
    { "image", HG_SVG_IMAGE },
    { "foreignObject", HG_SVG_FOREIGN },
    { "style", HG_SVG_STYLE },
    { "title", HG_SVG_TITLE },
  };

  /* A snippet copied from a web page has no namespace. */
  if (uri && strcmp (uri, SVG_NAMESPACE) != 0)
    return HG_SVG_OTHER;
  for (size_t i = 0; i < G_N_ELEMENTS (tags); i++)
    if (name[0] == tags[i].name[0] && strcmp (name, tags[i].name) == 0)
      return tags[i].tag;
  return HG_SVG_OTHER;
}

/* libxml2 gives each attribute as its name, prefix, namespace, value and the end of that. */
static const char *
attribute_name (HgSvgTag tag, const xmlChar *const *attribute)
{
  const char *name = (const char *) attribute[0], *prefix = (const char *) attribute[1];

  if (strcmp (name, "href") == 0)
    return tag == HG_SVG_USE ? (prefix ? "xlink:href" : "href") : NULL;
  if (strcmp (name, "label") == 0 || strcmp (name, "data-name") == 0)
    return "label";
  return prefix || tag == HG_SVG_OTHER ? NULL : name;
}

static HgSvgElement *
new_element (HgSvgTree *tree, HgSvgTag tag, int n_attributes, const xmlChar **attributes)
{
  HgSvgElement *element =
      g_malloc0 (sizeof *element + (2 * (size_t) n_attributes + 1) * sizeof (char *));
  const char **slot = element->attributes;

  element->tag = tag;
  for (; n_attributes > 0; n_attributes--, attributes += 5) {
    const char *name = attribute_name (tag, attributes);
    const gssize size = attributes[4] - attributes[3];

    if (!name)
      continue;

    char *value = g_string_chunk_insert_len (tree->strings, (const char *) attributes[3], size);

    *slot++ = g_string_chunk_insert_const (tree->strings, name);
    *slot++ = value;
    element->size += size + sizeof (char *);
    if (strcmp (name, "id") == 0 && !g_hash_table_contains (tree->ids, value))
      g_hash_table_insert (tree->ids, value, element);
  }
  g_ptr_array_add (tree->elements, element);
  return element;
}

static void
start_element (void *context, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri,
               int n_namespaces, const xmlChar **namespaces, int n_attributes, int n_defaulted,
               const xmlChar **attributes)
{
  Parser *parser = parser_of (context);
  Level *parent = &parser->levels[parser->depth];

  if (parser->depth == HG_SVG_MAX_DEPTH)
    refuse (parser, _ ("elements are nested deeper than the limit of 256"));
  if (parent->n_namespaces + n_namespaces > MAX_NAMESPACES)
    refuse (parser, _ ("the file passes the limit of 256 namespaces"));
  if (parser->error)
    return;

  HgSvgElement *element =
      new_element (parser->tree, find_tag ((const char *) name, (const char *) uri),
                   n_attributes - n_defaulted, attributes);

  element->line = (guint) xmlSAX2GetLineNumber (parser->context);
  element->tag_name = g_string_chunk_insert_const (parser->tree->strings, (const char *) name);
  if (parent->last_child)
    parent->last_child->next = element;
  else if (parent->element)
    parent->element->first_child = element;
  else
    parser->tree->root = element;
  parent->last_child = element;
  parser->levels[++parser->depth] = (Level){ element, NULL, parent->n_namespaces + n_namespaces };
}

static void
end_element (void *context, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
  Parser *parser = parser_of (context);

  if (parser->error)
    return;

  const HgSvgElement *element = parser->levels[parser->depth--].element;
  HgSvgElement *parent = parser->levels[parser->depth].element;

  if (element->tag != HG_SVG_TITLE)
    return;
  if (parent && !parent->title && parser->title->len <= LONGEST_TITLE)
    parent->title = g_string_chunk_insert (parser->tree->strings, g_strstrip (parser->title->str));
  g_string_truncate (parser->title, 0);
}

static void
add_text (void *context, const xmlChar *text, int size)
{
  Parser *parser = parser_of (context);
  const HgSvgElement *element = parser->levels[parser->depth].element;

  if (element && (element->tag == HG_SVG_STYLE || element->tag == HG_SVG_TITLE))
    g_string_append_len (element->tag == HG_SVG_STYLE ? parser->tree->css : parser->title,
                         (const char *) text, size);
}

/* Illustrator abbreviates namespaces and styles with entities of plain text. Nothing else is
 * needed, and nothing else is let through. */
static xmlEntity *
get_entity (void *context, const xmlChar *name)
{
  Parser *parser = parser_of (context);
  xmlEntity *entity = xmlSAX2GetEntity (context, name);

  if (entity && entity->etype == XML_INTERNAL_PREDEFINED_ENTITY)
    return entity;
  parser->entity_bytes += (entity ? entity->length : 0) + ENTITY_COST;
  if (parser->entity_bytes > MAX_ENTITY_BYTES)
    refuse (parser, _ ("entities expand past the limit of 16 MiB"));
  else if (entity && entity->content && strpbrk ((const char *) entity->content, "<&"))
    refuse (parser, _ ("an entity holds markup or other entities, and the limit is plain text"));
  /* Given nothing, libxml2 would look the entity up again by itself, and expand it. */
  return parser->error ? xmlGetPredefinedEntity ((const xmlChar *) "gt") : entity;
}

static void
declare_entity (void *context, const xmlChar *name, int type, const xmlChar *public_id,
                const xmlChar *system_id, xmlChar *content)
{
  if (type == XML_INTERNAL_GENERAL_ENTITY)
    xmlSAX2EntityDecl (context, name, type, NULL, NULL, content);
  else if (type == XML_EXTERNAL_GENERAL_PARSED_ENTITY)
    refuse (parser_of (context), _ ("an entity refers to another file, and those are never read"));
}

static void
declare_attribute (void *context, const xmlChar *element, const xmlChar *name, int type, int kind,
                   const xmlChar *default_value, xmlEnumeration *choices)
{
  Parser *parser = parser_of (context);

  xmlFreeEnumeration (choices);
  if (default_value && ++parser->n_defaults > MAX_DEFAULTS)
    refuse (parser, _ ("the file passes the limit of 8 default attributes"));
}

static void
report (void *context, xmlError *problem)
{
  Parser *parser = parser_of (context);

  if (parser->error || problem->level != XML_ERR_FATAL)
    return;

  g_autofree char *message = g_utf8_make_valid (problem->message ? problem->message : "", -1);

  hg_io_fail (&parser->error, HG_IO_ERROR_INVALID, _ ("Line %d is not well-formed XML: %s"),
              problem->line, g_strstrip (g_strdelimit (message, "\n", ' ')));
}

/* Counts what libxml2 would be slow over before it reports anything. */
static gboolean
check_size (const char *text, GError **error)
{
  guint n_elements = 0, n_declarations = 0;

  for (const char *at = strchr (text, '<'); at; at = strchr (at, '<')) {
    guint n_values = 0;

    at++;
    n_declarations += at[0] == '!' && g_ascii_isupper (at[1]);
    if (*at == '!' || *at == '?' || *at == '/')
      continue;
    for (at += strcspn (at, "\"'<>"); *at == '"' || *at == '\''; at += strcspn (at, "\"'<>")) {
      at += 1 + strcspn (at + 1, *at == '"' ? "\"<" : "'<");
      at += *at == '"' || *at == '\'';
      if (++n_values > MAX_ATTRIBUTES)
        return hg_io_fail (error, HG_IO_ERROR_LIMIT,
                           _ ("An element passes the limit of 256 attributes"));
    }
    if (++n_elements > HG_SVG_MAX_ELEMENTS)
      return hg_io_fail (error, HG_IO_ERROR_LIMIT,
                         _ ("The file passes the limit of a million elements"));
  }
  if (n_declarations > MAX_DECLARATIONS)
    return hg_io_fail (error, HG_IO_ERROR_LIMIT,
                       _ ("The file passes the limit of 2,000 declarations"));
  return TRUE;
}

/* Editors change the encoding and leave the declaration, so that counts only for bytes that are
 * not Unicode. */
static char *
decode (GBytes *contents, GError **error)
{
  gsize size;
  const char *data = g_bytes_get_data (contents, &size);
  g_autofree char *prolog = g_strndup (size > 0 ? data : "", MIN (size, PROLOG_SIZE));
  char *name = strstr (prolog, "encoding");

  if (name) {
    name += strlen ("encoding");
    name += strspn (name, " =\"'");
    name[strspn (name, G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS "-_")] = '\0';
  }
  return hg_text_decode (
      contents, name && *name && g_ascii_strncasecmp (name, "utf", 3) != 0 ? name : NULL, error);
}

static void
run_parser (Parser *parser)
{
  xmlSAXHandler handler = { .initialized = XML_SAX2_MAGIC,
                            .startDocument = xmlSAX2StartDocument,
                            .internalSubset = xmlSAX2InternalSubset,
                            .entityDecl = declare_entity,
                            .attributeDecl = declare_attribute,
                            .getEntity = get_entity,
                            .startElementNs = start_element,
                            .endElementNs = end_element,
                            .characters = add_text,
                            .cdataBlock = add_text,
                            .serror = (xmlStructuredErrorFunc) report };

  xmlInitParser ();
  parser->context =
      xmlCreateIOParserCtxt (&handler, NULL, read_input, NULL, parser, XML_CHAR_ENCODING_NONE);
  if (!parser->context)
    g_error ("Out of memory");
  xmlCtxtSetPrivate (parser->context, parser);
  xmlCtxtUseOptions (parser->context,
                     XML_PARSE_NONET | XML_PARSE_NOENT | XML_PARSE_HUGE | XML_PARSE_IGNORE_ENC);
#if LIBXML_VERSION >= 21200
  /* In these versions XML_PARSE_HUGE leaves one guard on, which allows a factor of 5. */
  xmlCtxtSetMaxAmplification (parser->context, MAX_ENTITY_BYTES);
#endif
  xmlParseDocument (parser->context);
  xmlFreeDoc (xmlCtxtGetDocument (parser->context));
  xmlFreeParserCtxt (parser->context);
}

HgSvgTree *
hg_svg_tree_parse (GBytes *contents, GCancellable *cancellable, GError **error)
{
  g_autofree char *text = decode (contents, error);

  if (!text || !check_size (text, error))
    return NULL;

  HgSvgTree *tree = g_new0 (HgSvgTree, 1);
  g_autoptr (GString) title = g_string_new (NULL);
  Parser parser = { .tree = tree,
                    .title = title,
                    .cancellable = cancellable,
                    .input = text,
                    .input_end = text + strlen (text) };
  const char *start = text + strspn (text, " \t\r\n");

  tree->ids = g_hash_table_new (g_str_hash, g_str_equal);
  tree->css = g_string_new (NULL);
  tree->elements = g_ptr_array_new_with_free_func (g_free);
  tree->strings = g_string_chunk_new (1 << 16);
  /* XML allows no space before its declaration, but pasted text often has some. */
  if (g_str_has_prefix (start, "<?xml"))
    parser.input = start;
  if (*start == '<')
    run_parser (&parser);
  if (parser.error)
    g_propagate_error (error, parser.error);
  else if (*start == '\0')
    hg_io_fail (error, HG_IO_ERROR_INVALID, _ ("The file is empty"));
  else if (!tree->root || tree->root->tag != HG_SVG_SVG)
    hg_io_fail (error, HG_IO_ERROR_INVALID,
                _ ("This is not an SVG drawing: it does not start with an svg element"));
  else
    return tree;
  hg_svg_tree_free (tree);
  return NULL;
}

void
hg_svg_tree_free (HgSvgTree *tree)
{
  g_hash_table_unref (tree->ids);
  g_string_free (tree->css, TRUE);
  g_ptr_array_unref (tree->elements);
  g_string_chunk_free (tree->strings);
  g_free (tree);
}

const char *
hg_svg_attribute (const HgSvgElement *element, const char *name)
{
  for (const char *const *pair = element->attributes; *pair; pair += 2)
    if (pair[0][0] == name[0] && strcmp (pair[0], name) == 0)
      return pair[1];
  return NULL;
}
