/* The scan only finds where items start and end. Whatever eph-plain.c does not know is read by
 * Jansson, as an item or as the rest, and so Jansson alone decides what is invalid. */
#include "io/eph/json-outline.h"

#include "io/error.h"
#include "model/node.h"

#include <glib/gi18n.h>
#include <string.h>

/* The most nodes, all in space, need 4.6 million. Many more would take Jansson gigabytes. */
#define MAX_VALUES 6000000
#define MAX_OBJECTS (3 * HG_MAX_NODES + 100000)

#define WHITE_SPACE " \t\r\n"

/* How many brackets are open around each. */
enum {
  ROOT_KEY_DEPTH = 1,
  PATH_KEY_DEPTH = 3,
  ITEM_DEPTH = 4
};

/* A number with no more digits than this before its point, and no exponent, is below every limit.
 */
enum {
  SAFE_DIGITS = 6
};

typedef struct {
  guint start, end;
  guint valid : 1; /* it has been parsed */
  guint suspect : 1;
} Item;

struct HgJsonOutline {
  const char *text;
  GString *rest;
  GArray *items;
};

typedef struct {
  HgJsonOutline *outline;
  const char *copied;              /* the text before this is in `rest`, or in an item */
  const char *root_key, *path_key; /* the latest string at each depth */
  gboolean in_paths, in_list, in_nodes;
  guint first_item;
  gboolean suspect; /* of the item in hand */
  int depth;
  guint n_values, n_objects, n_nodes;
} Scan;

static json_t *
parse (const char *text, gsize size, json_error_t *problem)
{
  const size_t flags = JSON_REJECT_DUPLICATES | JSON_DECODE_ANY;
  json_t *value = json_loadb (text, size, flags, problem);

  /* Integers stay integers, for the sake of unknown keys, unless one is too large for that. */
  if (!value && json_error_code (problem) == json_error_numeric_overflow)
    value = json_loadb (text, size, flags | JSON_DECODE_INT_AS_REAL, problem);
  return value;
}

/* Returns the closing quote, or the last character of the text. */
static const char *
skip_string (const char *at)
{
  for (at++; *at && *at != '"'; at++)
    if (*at == '\\' && at[1])
      at++;
  return *at ? at : at - 1;
}

static gboolean
key_is (const char *key, const char *name)
{
  if (!key)
    return FALSE;

  const gsize size = (gsize) (skip_string (key) - key) + 1;

  if (!memchr (key, '\\', size))
    return size == strlen (name) + 2 && strncmp (key + 1, name, size - 2) == 0;

  g_autoptr (json_t) decoded = json_loadb (key, size, JSON_DECODE_ANY, NULL);

  return g_strcmp0 (json_string_value (decoded), name) == 0;
}

static void
open_bracket (Scan *scan, const char *at)
{
  if (scan->depth == ROOT_KEY_DEPTH) {
    scan->in_paths = *at == '[' && key_is (g_steal_pointer (&scan->root_key), "paths");
  } else if (scan->depth == PATH_KEY_DEPTH && scan->in_paths && *at == '[') {
    const char *key = g_steal_pointer (&scan->path_key);

    scan->in_nodes = key_is (key, "nodes");
    scan->in_list = scan->in_nodes || key_is (key, "segments");
    if (scan->in_list) {
      g_string_append_len (scan->outline->rest, scan->copied, at + 1 - scan->copied);
      scan->copied = at + 1;
      scan->first_item = scan->outline->items->len;
    }
  }
  scan->n_objects += *at == '{';
  scan->n_values++;
  scan->depth++;
}

/* At the comma or the bracket that follows it. */
static void
end_item (Scan *scan, const char *at)
{
  GArray *items = scan->outline->items;
  const char *start = scan->copied + strspn (scan->copied, WHITE_SPACE);
  const Item item = { (guint) (start - scan->outline->text), (guint) (at - scan->outline->text),
                      FALSE, scan->suspect };

  if (start < at || *at == ',' || items->len > scan->first_item) {
    g_array_append_val (items, item);
    scan->n_nodes += scan->in_nodes;
  }
  scan->suspect = FALSE;
  scan->copied = *at == ',' ? at + 1 : at;
  if (*at != ',') {
    g_string_append_printf (scan->outline->rest, "%u,%u", scan->first_item,
                            items->len - scan->first_item);
    scan->in_list = FALSE;
  }
}

static gboolean
refuse_number (const char *text, const char *start, const char *end, GError **error)
{
  const int most_shown = 20;
  g_autofree char *number = g_strndup (start, (gsize) MIN (end - start, most_shown));
  const char *line_start = text;
  int line = 1;

  for (const char *at = text; (at = memchr (at, '\n', (gsize) (start - at))); line++)
    line_start = ++at;
  return hg_io_fail (error, HG_IO_ERROR_LIMIT,
                     _ ("Line %d, column %d: “%s” is NaN or infinite; numbers must be finite, and "
                        "coordinates within the limit of 1e12"),
                     line, (int) g_utf8_pointer_to_offset (line_start, start) + 1, number);
}

static const char *
with_sign (const char *number)
{
  return number[-1] == '-' || number[-1] == '+' ? number - 1 : number;
}

/* Some programs write these words where JSON has no number for them. */
static gboolean
check_word (const Scan *scan, const char *word, GError **error)
{
  static const char *const names[] = { "NaN", "Inf", "Infinity" };

  for (size_t i = 0; i < G_N_ELEMENTS (names); i++) {
    const gsize length = strlen (names[i]);

    if (g_ascii_strncasecmp (word, names[i], length) == 0 &&
        strchr (WHITE_SPACE ",]}", word[length]) &&
        strchr (WHITE_SPACE ",[:", with_sign (word)[-1]))
      return refuse_number (scan->outline->text, with_sign (word), word + length, error);
  }
  return TRUE;
}

static const char *
skip_digits (const char *at)
{
  while (*at >= '0' && *at <= '9')
    at++;
  return at;
}

/* Moves from the first digit to the last character. */
static gboolean
check_number (Scan *scan, const char **at, GError **error)
{
  const char *start = with_sign (*at), *point = skip_digits (*at);
  const char *end = *point == '.' ? skip_digits (point + 1) : point;

  if (point - *at > SAFE_DIGITS || *end == 'e' || *end == 'E') {
    char *parsed_to;
    const double size = fabs (g_ascii_strtod (start, &parsed_to));

    end = parsed_to;
    if (isinf (size))
      return refuse_number (scan->outline->text, start, end, error);
    scan->suspect |= scan->in_list && size > (scan->in_nodes ? HG_COORDINATE_MAX : EPH_OMEGA_MAX);
  }
  /* Of a segment's numbers, only those in the list “eta” may be negative. */
  scan->suspect |=
      scan->in_list && !scan->in_nodes && scan->depth == ITEM_DEPTH + 1 && *start == '-';
  *at = end - 1;
  return TRUE;
}

static gboolean
scan_text (Scan *scan, GError **error)
{
  const char *text = scan->outline->text;

  for (const char *at = text; *at && scan->n_values <= MAX_VALUES; at++) {
    switch (*at) {
    case '"':
      if (scan->depth == ROOT_KEY_DEPTH)
        scan->root_key = at;
      else if (scan->depth == PATH_KEY_DEPTH)
        scan->path_key = at;
      at = skip_string (at);
      break;
    case '{':
    case '[':
      open_bracket (scan, at);
      break;
    case ',':
    case '}':
    case ']':
      if (scan->in_list && scan->depth == ITEM_DEPTH)
        end_item (scan, at);
      scan->n_values += *at == ',';
      scan->depth -= *at != ',';
      break;
    case 'I':
    case 'N':
    case 'i':
    case 'n':
      if (scan->depth > 0 && !check_word (scan, at, error))
        return FALSE;
      break;
    default:
      if (scan->depth > 0 && g_ascii_isdigit (*at) && !check_number (scan, &at, error))
        return FALSE;
      break;
    }
  }
  return TRUE;
}

static gboolean
check_size (const Scan *scan, GError **error)
{
  /* A scan that has met too many values stops before the nodes are counted. */
  if (scan->n_nodes > HG_MAX_NODES && scan->n_values <= MAX_VALUES)
    return hg_io_fail (error, HG_IO_ERROR_LIMIT,
                       _ ("The file has %u nodes, and the limit is 200,000"), scan->n_nodes);
  if (scan->n_values > MAX_VALUES || scan->n_objects > MAX_OBJECTS)
    return hg_io_fail (
        error, HG_IO_ERROR_LIMIT,
        _ ("The file holds more than a drawing at the limit of 200,000 nodes could need"));
  return TRUE;
}

HgJsonOutline *
hg_json_outline_new (const char *text, GError **error)
{
  HgJsonOutline *self = g_new (HgJsonOutline, 1);
  Scan scan = { .outline = self, .copied = text };

  *self = (HgJsonOutline){ text, g_string_new (NULL), g_array_new (FALSE, FALSE, sizeof (Item)) };
  if (!scan_text (&scan, error) || !check_size (&scan, error)) {
    hg_json_outline_free (self);
    return NULL;
  }
  g_string_append (self->rest, scan.copied);
  return self;
}

void
hg_json_outline_free (HgJsonOutline *self)
{
  g_string_free (self->rest, TRUE);
  g_array_unref (self->items);
  g_free (self);
}

json_t *
hg_json_outline_root (HgJsonOutline *self)
{
  json_error_t problem;

  return parse (self->rest->str, self->rest->len, &problem);
}

HgJsonList
hg_json_list (json_t *stand_in)
{
  return (HgJsonList){ (guint) json_number_value (json_array_get (stand_in, 0)),
                       (guint) json_number_value (json_array_get (stand_in, 1)) };
}

gboolean
hg_json_outline_is_suspect (const HgJsonOutline *self, HgJsonList list, guint index)
{
  return index < list.count && g_array_index (self->items, Item, list.first + index).suspect;
}

HgJsonText
hg_json_outline_text (const HgJsonOutline *self, HgJsonList list, guint index)
{
  const Item *item = &g_array_index (self->items, Item, list.first + index);

  return (HgJsonText){ self->text + item->start, self->text + item->end };
}

static json_t *
parse_item (const HgJsonOutline *self, Item *item)
{
  json_error_t problem;
  json_t *value = parse (self->text + item->start, item->end - item->start, &problem);

  item->valid = value != NULL;
  return value;
}

json_t *
hg_json_outline_item (HgJsonOutline *self, HgJsonList list, guint index)
{
  return parse_item (self, &g_array_index (self->items, Item, list.first + index));
}

/* Replaces each item before the first broken one with a 0, and spaces that keep all that follows at
 * its line and column. */
static GString *
blank_valid_items (HgJsonOutline *self)
{
  GString *text = g_string_new (NULL);
  guint copied = 0;

  for (guint i = 0; i < self->items->len; i++) {
    Item *item = &g_array_index (self->items, Item, i);

    if (!item->valid)
      json_decref (parse_item (self, item));
    if (!item->valid)
      break;
    g_string_append_len (text, self->text + copied, item->start - copied);
    g_string_append_c (text, '0');
    for (guint k = item->start + 1; k < item->end; k += g_utf8_skip[(guchar) self->text[k]])
      g_string_append_c (text, self->text[k] == '\n' ? '\n' : ' ');
    copied = item->end;
  }
  return g_string_append (text, self->text + copied);
}

gboolean
hg_json_outline_check (HgJsonOutline *self, GError **error)
{
  g_autoptr (GString) text = blank_valid_items (self);
  json_error_t problem;
  g_autoptr (json_t) root = parse (text->str, text->len, &problem);

  if (root)
    return TRUE;

  g_autofree char *cause = g_utf8_make_valid (problem.text, -1);

  return hg_io_fail (error, HG_IO_ERROR_INVALID, _ ("Line %d, column %d: %s"), problem.line,
                     problem.column, cause);
}
