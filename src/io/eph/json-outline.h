/* A drawing's JSON, with each path's nodes and segments left as text until they are asked for.
 * Jansson's tree of them all would take ten times the size of the file, and twice the time. */
#pragma once

#include "io/json.h"

#include <gio/gio.h>

typedef struct {
  char *text;
  GString *rest; /* the text, with a stand-in for each “nodes” and “segments” */
  gboolean rest_is_valid;
  GArray *items;
  GCancellable *cancellable;
} HgJsonOutline;

/* Refuses at once a file that is empty or too large, or that holds NaN or infinity. */
gboolean hg_json_outline_init (HgJsonOutline *self, GBytes *contents, GError **error);

void hg_json_outline_clear (HgJsonOutline *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (HgJsonOutline, hg_json_outline_clear)

/* The caller owns these two results, which are NULL if the syntax is broken or the outline has been
 * cancelled. */
json_t *hg_json_outline_root (HgJsonOutline *self);
json_t *hg_json_outline_item (HgJsonOutline *self, const json_t *stand_in, guint index);

guint hg_json_outline_count (const json_t *stand_in);

/* Fails if cancelled, or with the line and column of the first fault of syntax in the text. */
gboolean hg_json_outline_check (HgJsonOutline *self, GError **error);
