/* The scan only finds where items start and end. Jansson reads every value, as an item or in the
 * rest, and so Jansson alone decides what is invalid. */
#include "io/eph/json-outline.h"

#include "io/error.h"
#include "io/text.h"
#include "model/node.h"

#include <float.h>
#include <glib/gi18n.h>
#include <string.h>

/* The most nodes, each a closed path in space with every key, need 5.8 million values. Jansson's
 * tree of those paths, without their items, takes 280 MB. */
#define MAX_VALUES 6000000
#define MAX_OBJECTS (3 * HG_MAX_NODES + 100000)
#define MAX_TREE_BYTES 320000000

#define WHITE_SPACE " \t\r\n"

/* What Jansson allocates for each. A key costs as much as a string. */
enum {
  OBJECT_BYTES = 224,
  ARRAY_BYTES = 128,
  STRING_BYTES = 80,
  NUMBER_BYTES = 32
};

/* How many brackets are open around each. */
enum {
  ROOT_KEY_DEPTH = 1,
  PATH_KEY_DEPTH = 3,
  ITEM_DEPTH = 4
};

typedef struct {
  guint start, end;
  gboolean valid; /* it has been parsed */
} Item;

typedef struct {
  HgJsonOutline *outline;
  const char *copied; /* the text before this is in `rest`, or in an item */
  const char *key;    /* the latest string */
  gboolean in_paths, in_list, in_nodes;
  int depth;
  guint first_item, n_values, n_objects, n_nodes;
  gsize tree_bytes, bytes_before_list;
} Scan;

typedef struct {
  const char *at, *end;
  GCancellable *cancellable;
} Source;

static size_t
read_source (void *buffer, size_t capacity, void *user_data)
{
  Source *source = user_data;
  const size_t size = MIN (capacity, (size_t) (source->end - source->at));

  memcpy (buffer, source->at, size);
  source->at += size;
  return g_cancellable_is_cancelled (source->cancellable) ? 0 : size;
}

static json_t *
parse (const HgJsonOutline *self, const char *text, gsize size, json_error_t *problem)
{
  const size_t flags = JSON_REJECT_DUPLICATES | JSON_DECODE_ANY;
  Source first = { text, text + size, self->cancellable }, second = first;
  json_t *value = json_load_callback (read_source, &first, flags, problem);

  /* Integers stay integers, for the sake of unknown keys, unless one is too large for that. */
  if (!value && json_error_code (problem) == json_error_numeric_overflow)
    value = json_load_callback (read_source, &second, flags | JSON_DECODE_INT_AS_REAL, problem);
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

static void
open_bracket (Scan *scan, const char *at)
{
  const gboolean has_key = *at == '[' && scan->key && scan->depth < ITEM_DEPTH;
  g_autoptr (json_t) key = has_key ? json_loadb (scan->key, (size_t) (at - scan->key),
                                                 JSON_DECODE_ANY | JSON_DISABLE_EOF_CHECK, NULL)
                                   : NULL;
  const char *name = key ? json_string_value (key) : "";

  scan->tree_bytes += *at == '{' ? OBJECT_BYTES : ARRAY_BYTES;
  if (scan->depth == ROOT_KEY_DEPTH) {
    scan->in_paths = g_str_equal (name, "paths");
  } else if (scan->depth == PATH_KEY_DEPTH && scan->in_paths) {
    scan->in_nodes = g_str_equal (name, "nodes");
    scan->in_list = scan->in_nodes || g_str_equal (name, "segments");
    if (scan->in_list) {
      g_string_append_len (scan->outline->rest, scan->copied, at + 1 - scan->copied);
      scan->copied = at + 1;
      scan->first_item = scan->outline->items->len;
      scan->bytes_before_list = scan->tree_bytes;
    }
  }
  scan->n_objects += *at == '{';
  scan->n_values++;
  scan->depth++;
}

/* At the comma or the bracket that follows it. A list's stand-in is [first item, count]. */
static void
end_item (Scan *scan, const char *at)
{
  GArray *items = scan->outline->items;
  const char *start = scan->copied + strspn (scan->copied, WHITE_SPACE);
  const Item item = { (guint) (start - scan->outline->text), (guint) (at - scan->outline->text),
                      FALSE };

  if (start < at || *at == ',' || items->len > scan->first_item) {
    g_array_append_val (items, item);
    scan->n_nodes += scan->in_nodes;
  }
  scan->tree_bytes = scan->bytes_before_list;
  scan->in_list = *at == ',';
  scan->copied = scan->in_list ? at + 1 : at;
  if (!scan->in_list)
    g_string_append_printf (scan->outline->rest, "%u,%u", scan->first_item,
                            items->len - scan->first_item);
}

/* Some programs write NaN or Infinity where JSON has no number. */
static gboolean
check_finite (const char *text, const char *word, const char *end, GError **error)
{
  const int most_shown = 20;
  char *parsed_to;

  /* A hexadecimal number, or a word in place of a key, is a fault of syntax. */
  if (isfinite (g_ascii_strtod (word, &parsed_to)) || parsed_to != end ||
      (*end == ':' && g_ascii_isalpha (end[-1])) || memchr (word, 'x', (gsize) (end - word)))
    return TRUE;

  const char *line_start = text;
  int line = 1;

  for (const char *at = text; (at = memchr (at, '\n', (gsize) (word - at))); line++)
    line_start = ++at;

  g_autofree char *number = g_strndup (word, (gsize) MIN (end - word, most_shown));

  return hg_io_fail (error, HG_IO_ERROR_LIMIT,
                     _ ("Line %d, column %d: “%s” is NaN or infinite; numbers must be finite, and "
                        "coordinates within the limit of 1e12"),
                     line, (int) g_utf8_pointer_to_offset (line_start, word) + 1, number);
}

static gboolean
is_in_word (char c)
{
  return g_ascii_isalnum (c) || c == '.' || c == '-' || c == '+';
}

static gboolean
is_too_large (const Scan *scan)
{
  return scan->n_values > MAX_VALUES || scan->tree_bytes > MAX_TREE_BYTES;
}

static gboolean
scan_text (Scan *scan, GError **error)
{
  for (const char *at = scan->outline->text; *at && !is_too_large (scan); at++) {
    if (*at == '"') {
      scan->key = at;
      scan->tree_bytes += STRING_BYTES;
      at = skip_string (at);
    } else if (*at == '{' || *at == '[') {
      open_bracket (scan, at);
      scan->key = NULL;
    } else if (*at == ',' || *at == '}' || *at == ']') {
      if (scan->in_list && scan->depth == ITEM_DEPTH)
        end_item (scan, at);
      scan->key = NULL;
      scan->n_values += *at == ',';
      scan->depth -= *at != ',';
    } else if (scan->depth > 0 && is_in_word (*at)) {
      const char *word = at;
      gboolean has_letter = g_ascii_isalpha (*at);

      while (is_in_word (at[1]))
        has_letter |= g_ascii_isalpha (*++at);
      if ((has_letter || at - word >= DBL_MAX_10_EXP) &&
          !check_finite (scan->outline->text, word, at + 1, error))
        return FALSE;
      scan->tree_bytes += NUMBER_BYTES;
    }
  }
  return TRUE;
}

gboolean
hg_json_outline_init (HgJsonOutline *self, GBytes *contents, GError **error)
{
  self->text = hg_text_decode (contents, NULL, error);
  self->rest = g_string_new (NULL);
  self->items = g_array_new (FALSE, FALSE, sizeof (Item));

  Scan scan = { .outline = self, .copied = self->text };

  if (!self->text || !scan_text (&scan, error))
    return FALSE;
  if (self->text[strspn (self->text, WHITE_SPACE)] == '\0')
    return hg_io_fail (error, HG_IO_ERROR_INVALID, _ ("The file is empty"));
  /* A scan that has met too much stops before the nodes are counted. */
  if (scan.n_nodes > HG_MAX_NODES && !is_too_large (&scan))
    return hg_io_fail (error, HG_IO_ERROR_LIMIT,
                       _ ("The file has %u nodes, and the limit is 200,000"), scan.n_nodes);
  if (is_too_large (&scan) || scan.n_objects > MAX_OBJECTS)
    return hg_io_fail (
        error, HG_IO_ERROR_LIMIT,
        _ ("The file holds more than a drawing at the limit of 200,000 nodes could need"));
  g_string_append (self->rest, scan.copied);
  return TRUE;
}

void
hg_json_outline_clear (HgJsonOutline *self)
{
  g_free (self->text);
  g_string_free (self->rest, TRUE);
  g_array_unref (self->items);
}

json_t *
hg_json_outline_root (HgJsonOutline *self)
{
  json_error_t problem;
  json_t *root = parse (self, self->rest->str, self->rest->len, &problem);

  self->rest_is_valid = root != NULL;
  return root;
}

guint
hg_json_outline_count (const json_t *stand_in)
{
  return (guint) json_number_value (json_array_get (stand_in, 1));
}

static json_t *
parse_item (const HgJsonOutline *self, Item *item)
{
  json_error_t problem;
  json_t *value = parse (self, self->text + item->start, item->end - item->start, &problem);

  item->valid = value != NULL;
  return value;
}

json_t *
hg_json_outline_item (HgJsonOutline *self, const json_t *stand_in, guint index)
{
  const guint first = (guint) json_number_value (json_array_get (stand_in, 0));

  return parse_item (self, &g_array_index (self->items, Item, first + index));
}

/* Up to the first broken one. */
static guint
count_valid_items (HgJsonOutline *self)
{
  for (guint i = 0; i < self->items->len; i++) {
    Item *item = &g_array_index (self->items, Item, i);

    if (!item->valid)
      json_decref (parse_item (self, item));
    if (!item->valid)
      return i;
  }
  return self->items->len;
}

/* Replaces each of the first items with a 0, and spaces that keep all that follows at its line and
 * column. */
static GString *
blank_items (const HgJsonOutline *self, guint count)
{
  GString *text = g_string_new (NULL);
  guint copied = 0;

  for (guint i = 0; i < count; i++) {
    const Item *item = &g_array_index (self->items, Item, i);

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
  const guint n_valid = count_valid_items (self);

  if (self->rest_is_valid && n_valid == self->items->len)
    return TRUE;

  g_autoptr (GString) text = blank_items (self, n_valid);
  json_error_t problem;
  g_autoptr (json_t) root = parse (self, text->str, text->len, &problem);

  if (g_cancellable_set_error_if_cancelled (self->cancellable, error))
    return FALSE;
  if (root)
    return TRUE;

  g_autofree char *cause = g_utf8_make_valid (problem.text, -1);

  return hg_io_fail (error, HG_IO_ERROR_INVALID, _ ("Line %d, column %d: %s"), problem.line,
                     problem.column, cause);
}
