/* A drawing's JSON, with each path's nodes and segments left as text until they are asked for.
 * Jansson's tree of them all would take ten times the size of the file. */
#pragma once

#include "io/json.h"

typedef struct HgJsonOutline HgJsonOutline;

/* The items of one “nodes” or “segments”. */
typedef struct {
  guint first, count;
} HgJsonList;

typedef struct {
  const char *start, *end;
} HgJsonText;

/* Borrows the text. Refuses at once a file that is too large, or that holds NaN or infinity. */
HgJsonOutline *hg_json_outline_new (const char *text, GError **error);

void hg_json_outline_free (HgJsonOutline *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HgJsonOutline, hg_json_outline_free)

/* Everything but those items. Each of their arrays is a stand-in, for hg_json_list. The caller owns
 * the result, which is NULL if the syntax is broken. */
json_t *hg_json_outline_root (HgJsonOutline *self);

HgJsonList hg_json_list (json_t *stand_in);

/* Whether the item is there, and has a number that may be past a limit. */
gboolean hg_json_outline_is_suspect (const HgJsonOutline *self, HgJsonList list, guint index);

HgJsonText hg_json_outline_text (const HgJsonOutline *self, HgJsonList list, guint index);

/* The caller owns the result, which is NULL if its syntax is broken. */
json_t *hg_json_outline_item (HgJsonOutline *self, HgJsonList list, guint index);

/* Fails with the line and column of the first fault of syntax in the whole text, if there is one.
 */
gboolean hg_json_outline_check (HgJsonOutline *self, GError **error);
