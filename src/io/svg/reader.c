/* SVG drawings; docs/import.md says what is read. */
#include "io/import.h"

#include "io/drawing.h"
#include "io/error.h"
#include "io/svg/shapes.h"
#include "io/svg/style.h"
#include "io/svg/values.h"

#include <glib/gi18n.h>
#include <string.h>

enum {
  /* What all use elements together may copy: more than 200,000 nodes take to write. */
  MAX_COPIED_BYTES = 32 << 20,
  ELEMENT_COST = 32, /* bytes that an element counts for, besides its attributes */

  LONGEST_NAME = 200
};

/* The size, in px, that CSS gives a picture that states none. */
static const EphVec2 default_page = { 300, 150 };

typedef enum {
  OMITTED_TEXT,
  OMITTED_IMAGE,
  OMITTED_FOREIGN,
  OMITTED_HIDDEN,
  OMITTED_CLIP,
  OMITTED_MARKER,
  OMITTED_TRANSFORM,
  OMITTED_REFERENCE,
  OMITTED_BROKEN,
  N_OMISSIONS
} Omission;

typedef struct {
  const HgSvgTree *tree;
  GHashTable *sheet;
  GCancellable *cancellable;
  HgPen pen;
  gsize copied_bytes;
  guint first_lines[N_OMISSIONS]; /* 0 where there was none */
} Reader;

/* What an element hands down to its children. */
typedef struct {
  cairo_matrix_t matrix;
  EphVec2 viewport;
  gboolean invisible;
  const char *name;         /* for shapes that have none of their own */
  const HgSvgElement *user; /* the use element, if this is the element that it refers to */
  gboolean copied;          /* whether there is one anywhere above */
  guint depth;
} Context;

static gboolean visit (Reader *reader, const HgSvgElement *element, Context context,
                       GError **error);

static void
omit (Reader *reader, Omission omission, const HgSvgElement *element)
{
  if (reader->first_lines[omission] == 0)
    reader->first_lines[omission] = MAX (element->line, 1);
}

static void
note_omissions (const Reader *reader, GString *notes)
{
  static const char *const messages[N_OMISSIONS] = {
    [OMITTED_TEXT] = N_ ("Text was left out; convert it to paths first"),
    [OMITTED_IMAGE] = N_ ("Images were left out"),
    [OMITTED_FOREIGN] = N_ ("Content that is not SVG was left out"),
    [OMITTED_HIDDEN] = N_ ("Hidden elements were left out"),
    [OMITTED_CLIP] = N_ ("Clips and masks were ignored, so the outlines are whole"),
    [OMITTED_MARKER] = N_ ("Markers, such as arrowheads, were left out"),
    [OMITTED_TRANSFORM] = N_ ("Transforms that are broken or set through CSS were ignored"),
    [OMITTED_REFERENCE] = N_ ("Copies of things that are not in the file were left out"),
    [OMITTED_BROKEN] = N_ ("Shapes with errors were read only as far as the error"),
  };

  for (int i = 0; i < N_OMISSIONS; i++)
    if (reader->first_lines[i] > 0)
      hg_note (notes, _ ("%s (first on line %u)."), gettext (messages[i]), reader->first_lines[i]);
}

static const char *
own_name (const HgSvgElement *element)
{
  const char *const names[] = { hg_svg_attribute (element, "label"), element->title,
                                hg_svg_attribute (element, "id") };

  for (size_t i = 0; i < G_N_ELEMENTS (names); i++)
    if (names[i] && *names[i] && strnlen (names[i], LONGEST_NAME + 1) <= LONGEST_NAME)
      return names[i];
  return NULL;
}

static double
length_or (const HgSvgElement *element, const char *name, double whole, double otherwise)
{
  double length;

  return element && hg_svg_parse_length (hg_svg_attribute (element, name), whole, &length)
             ? length
             : otherwise;
}

static void
transform (Context *context, cairo_matrix_t matrix)
{
  cairo_matrix_multiply (&context->matrix, &matrix, &context->matrix);
}

static void
move_to_position (Context *context, const HgSvgElement *element)
{
  cairo_matrix_translate (&context->matrix, length_or (element, "x", context->viewport.x, 0),
                          length_or (element, "y", context->viewport.y, 0));
}

/* The size that a use element gives comes before the element's own. */
static void
enter_viewport (Context *context, const HgSvgElement *element)
{
  const EphVec2 outer = context->viewport;

  move_to_position (context, element);
  context->viewport.x =
      length_or (context->user, "width", outer.x, length_or (element, "width", outer.x, outer.x));
  context->viewport.y =
      length_or (context->user, "height", outer.y, length_or (element, "height", outer.y, outer.y));
  transform (context, hg_svg_view_transform (element, &context->viewport));
}

static gboolean
visit_shape (Reader *reader, const HgSvgElement *element, const Context *context, GError **error)
{
  GArray *subpaths = reader->pen.drawing->subpaths;
  const cairo_matrix_t *matrix = &context->matrix;
  const guint first = subpaths->len;

  if (context->invisible || matrix->xx * matrix->yy - matrix->xy * matrix->yx == 0) {
    omit (reader, OMITTED_HIDDEN, element);
    return TRUE;
  }
  reader->pen.matrix = *matrix;
  if (!hg_svg_draw_shape (&reader->pen, element, context->viewport))
    omit (reader, OMITTED_BROKEN, element);
  if (reader->pen.fault == HG_PEN_TOO_FAR)
    return hg_io_fail (error, HG_IO_ERROR_LIMIT,
                       _ ("Line %u: coordinates must be finite and within the limit of 1e12 mm"),
                       element->line);
  if (reader->pen.fault == HG_PEN_TOO_MANY)
    return hg_io_fail (error, HG_IO_ERROR_LIMIT,
                       _ ("The drawing passes the limit of 200,000 nodes"));
  for (guint i = first; i < subpaths->len; i++)
    g_array_index (subpaths, HgSubpath, i).name = context->name;
  return TRUE;
}

static gboolean
visit_use (Reader *reader, const HgSvgElement *element, Context context, GError **error)
{
  const char *link = hg_svg_attribute (element, "href");

  link = link ? link : hg_svg_attribute (element, "xlink:href");
  link = link ? hg_svg_skip_space (link) : "";

  const HgSvgElement *target =
      *link == '#' ? g_hash_table_lookup (reader->tree->ids, link + 1) : NULL;

  if (!target) {
    omit (reader, OMITTED_REFERENCE, element);
    return TRUE;
  }
  move_to_position (&context, element);
  context.user = element;
  context.copied = TRUE;
  return visit (reader, target, context, error);
}

/* No extension is supported, and the language decides nothing but text. */
static gboolean
draws (const HgSvgElement *element)
{
  return element->tag != HG_SVG_OTHER && element->tag != HG_SVG_STYLE &&
         element->tag != HG_SVG_TITLE && !hg_svg_attribute (element, "requiredExtensions");
}

static gboolean
visit_children (Reader *reader, const HgSvgElement *element, Context context, GError **error)
{
  context.user = NULL;
  for (const HgSvgElement *child = element->first_child; child; child = child->next) {
    if (!visit (reader, child, context, error))
      return FALSE;
    if (element->tag == HG_SVG_SWITCH && draws (child))
      break;
  }
  return TRUE;
}

/* Returns whether the element is displayed. */
static gboolean
apply_attributes (Reader *reader, const HgSvgElement *element, Context *context)
{
  const HgSvgStyle style = hg_svg_style (reader->sheet, element);
  const char *text = hg_svg_attribute (element, "transform");
  cairo_matrix_t matrix;

  if (style.values[HG_SVG_DISPLAY] == HG_SVG_OFF && element->tag != HG_SVG_SYMBOL) {
    omit (reader, OMITTED_HIDDEN, element);
    return FALSE;
  }
  if (style.values[HG_SVG_VISIBILITY] != HG_SVG_UNSET)
    context->invisible = style.values[HG_SVG_VISIBILITY] == HG_SVG_OFF;
  if (style.values[HG_SVG_CLIP] == HG_SVG_ON || style.values[HG_SVG_MASK] == HG_SVG_ON)
    omit (reader, OMITTED_CLIP, element);
  if (style.values[HG_SVG_MARKER] == HG_SVG_ON)
    omit (reader, OMITTED_MARKER, element);
  if (style.values[HG_SVG_CSS_TRANSFORM] == HG_SVG_ON)
    omit (reader, OMITTED_TRANSFORM, element);
  if (text && hg_svg_parse_transform (text, &matrix))
    transform (context, matrix);
  else if (text)
    omit (reader, OMITTED_TRANSFORM, element);

  /* A copy goes by its own name, if it has one, rather than by its original's. */
  const char *name = own_name (element);

  if (name && element != reader->tree->root && !(context->user && own_name (context->user)))
    context->name = name;
  return TRUE;
}

static gboolean
visit (Reader *reader, const HgSvgElement *element, Context context, GError **error)
{
  if (g_cancellable_set_error_if_cancelled (reader->cancellable, error))
    return FALSE;
  if (context.copied)
    reader->copied_bytes += element->size + ELEMENT_COST;
  if (reader->copied_bytes > MAX_COPIED_BYTES)
    return hg_io_fail (
        error, HG_IO_ERROR_LIMIT,
        _ ("Line %u: use elements multiply the drawing past the limit of 32 MiB of copies"),
        element->line);
  if (++context.depth > HG_SVG_MAX_DEPTH)
    return hg_io_fail (
        error, HG_IO_ERROR_LIMIT,
        _ ("Line %u: use elements copy themselves, or nest deeper than the limit of 256"),
        element->line);
  if (!draws (element) || (element->tag == HG_SVG_SYMBOL && !context.user) ||
      !apply_attributes (reader, element, &context))
    return TRUE;

  switch (element->tag) {
  case HG_SVG_SVG:
  case HG_SVG_SYMBOL:
    if (context.depth > 1)
      enter_viewport (&context, element);
    else
      transform (&context, hg_svg_view_transform (element, &context.viewport));
    return visit_children (reader, element, context, error);
  case HG_SVG_GROUP:
  case HG_SVG_SWITCH:
    return visit_children (reader, element, context, error);
  case HG_SVG_USE:
    return visit_use (reader, element, context, error);
  case HG_SVG_TEXT:
    omit (reader, OMITTED_TEXT, element);
    return TRUE;
  case HG_SVG_IMAGE:
    omit (reader, OMITTED_IMAGE, element);
    return TRUE;
  case HG_SVG_FOREIGN:
    omit (reader, OMITTED_FOREIGN, element);
    return TRUE;
  default:
    return visit_shape (reader, element, &context, error);
  }
}

/* In px. A side that is absent or a percentage follows the viewBox. */
static EphVec2
page_size (const HgSvgElement *root)
{
  const EphVec2 given = vec2 (length_or (root, "width", 0, 0), length_or (root, "height", 0, 0));
  EphVec2 origin, box;

  if (!hg_svg_view_box (root, &origin, &box) || box.x == 0 || box.y == 0)
    return vec2 (given.x <= 0 ? default_page.x : given.x, given.y <= 0 ? default_page.y : given.y);
  if (given.x <= 0 && given.y <= 0)
    return box;
  return vec2 (given.x <= 0 ? given.y * box.x / box.y : given.x,
               given.y <= 0 ? given.x * box.y / box.x : given.y);
}

/* y points up from the page's lower left corner. But a viewBox that starts away from zero is there
 * to keep a drawing's own coordinates, so then the origin stays where it is. */
static Context
page_context (const HgSvgElement *root, const char *name)
{
  Context context = { .viewport = page_size (root), .name = name };
  EphVec2 page = context.viewport, origin, box;

  cairo_matrix_init_scale (&context.matrix, HG_SVG_MM_PER_PX, -HG_SVG_MM_PER_PX);
  if (hg_svg_view_box (root, &origin, &box) && !vec2_is_zero (origin)) {
    const cairo_matrix_t view = hg_svg_view_transform (root, &page);

    cairo_matrix_translate (&context.matrix, -view.x0, -view.y0);
  } else {
    cairo_matrix_translate (&context.matrix, 0, -page.y);
  }
  return context;
}

/* One of our own files may mention the tag in a name. */
gboolean
hg_recognise_svg (GBytes *contents)
{
  gsize size;
  const char *text = g_bytes_get_data (contents, &size);

  return size > 0 && text[0] != '{' && g_strstr_len (text, (gssize) size, "<svg");
}

HgDocument *
hg_import_svg (const HgImportJob *job, GError **error)
{
  g_autoptr (HgSvgTree) tree = hg_svg_tree_parse (job->contents, job->cancellable, error);
  gboolean too_complex;

  if (!tree)
    return NULL;

  g_autoptr (GHashTable) sheet = hg_svg_sheet_parse (tree->css->str, &too_complex);
  g_auto (HgDrawing) drawing = hg_drawing_new ();
  Reader reader = {
    .tree = tree, .sheet = sheet, .cancellable = job->cancellable, .pen.drawing = &drawing
  };

  if (!visit (&reader, tree->root, page_context (tree->root, job->name), error))
    return NULL;

  g_autoptr (GPtrArray) paths =
      hg_drawing_fit (&drawing, job->options->tolerance, job->cancellable, error);

  if (!paths)
    return NULL;
  if (paths->len == 0)
    hg_note (job->notes, _ ("The drawing has no outlines."));
  note_omissions (&reader, job->notes);
  if (too_complex)
    hg_note (job->notes,
             _ ("Some style rules were too complex to follow, so hidden shapes may show."));
  return hg_document_new (NULL, paths);
}
