/* Undo. A change holds whichever state the document does not, so undoing and redoing are the same
 * swap, run backwards or forwards. A drag records each node once, however often it moves. */
#include "model/document-private.h"

#include <string.h>

typedef enum {
  CHANGE_NODE,
  CHANGE_SPLICE,
  CHANGE_INFO,
  CHANGE_PRESENCE,
  CHANGE_SETTINGS,
} ChangeKind;

typedef struct {
  ChangeKind kind;
  HgPath *path;
  guint index;
  union {
    HgNode node;
    struct {
      guint n_present;
      GArray *absent;
    } splice;
    HgPathInfo info;
    gboolean absent;
    HgSettings settings;
  } other;
} Change;

typedef struct {
  const char *label;
  guint64 id;
  GArray *changes;
} Step;

struct HgHistory {
  GPtrArray *steps;
  guint n_done; /* the steps after these have been undone */

  /* Whether the last done step may still grow. It displaces the undone steps only once it is sure
   * to stay. */
  gboolean growing;

  /* For that step: from a path to a table from a node's index to its change's, plus one. */
  GHashTable *recorded;

  /* Of the latest transaction. */
  const char *label;
  HgGesture gesture;

  guint64 last_id, saved_id;
};

#define NEVER_SAVED G_MAXUINT64

static void
clear_change (gpointer data)
{
  Change *change = data;

  g_clear_pointer (&change->path, hg_path_unref);
  if (change->kind == CHANGE_SPLICE)
    g_array_unref (change->other.splice.absent);
}

static void
free_step (gpointer data)
{
  Step *step = data;

  g_array_unref (step->changes);
  g_free (step);
}

HgHistory *
hg_history_new (void)
{
  HgHistory *history = g_new0 (HgHistory, 1);

  history->steps = g_ptr_array_new_with_free_func (free_step);
  history->recorded = g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) g_hash_table_unref);
  return history;
}

void
hg_history_free (HgHistory *history)
{
  g_ptr_array_unref (history->steps);
  g_hash_table_unref (history->recorded);
  g_free (history);
}

static Step *
last_done (HgHistory *history)
{
  return history->n_done > 0 ? g_ptr_array_index (history->steps, history->n_done - 1) : NULL;
}

static Step *
first_undone (HgHistory *history)
{
  return !history->growing && history->n_done < history->steps->len
             ? g_ptr_array_index (history->steps, history->n_done)
             : NULL;
}

static void
swap_splice (Change *change)
{
  GArray *incoming = change->other.splice.absent;
  GArray *outgoing =
      g_array_sized_new (FALSE, FALSE, sizeof (HgNode), change->other.splice.n_present);

  g_array_append_vals (outgoing, hg_path_node (change->path, change->index),
                       change->other.splice.n_present);
  hg_path_splice (change->path, change->index, outgoing->len, (const HgNode *) incoming->data,
                  incoming->len);
  change->other.splice.n_present = incoming->len;
  change->other.splice.absent = outgoing;
  g_array_unref (incoming);
}

static void
swap (HgDocument *self, Change *change)
{
  const Change incoming = *change;

  switch (change->kind) {
  case CHANGE_NODE:
    change->other.node = *hg_path_node (change->path, change->index);
    hg_path_set_node (change->path, change->index, &incoming.other.node);
    break;
  case CHANGE_SPLICE:
    swap_splice (change);
    break;
  case CHANGE_INFO:
    change->other.info = change->path->info;
    hg_path_set_info (change->path, &incoming.other.info);
    break;
  case CHANGE_PRESENCE:
    if (incoming.other.absent)
      g_ptr_array_remove_index (self->paths, change->index);
    else
      g_ptr_array_insert (self->paths, (int) change->index, hg_path_ref (change->path));
    change->other.absent = !incoming.other.absent;
    break;
  case CHANGE_SETTINGS:
    change->other.settings = self->settings;
    hg_document_admit_settings (self, &incoming.other.settings);
    break;
  }
  self->revision++;
}

static Step *
open_step (HgDocument *self)
{
  HgHistory *history = self->history;

  g_assert (self->editing);
  if (!history->growing) {
    Step *step = g_new (Step, 1);

    *step = (Step){ history->label, 0, g_array_new (FALSE, FALSE, sizeof (Change)) };
    g_array_set_clear_func (step->changes, clear_change);
    g_ptr_array_insert (history->steps, (int) history->n_done++, step);
    history->growing = TRUE;
  }
  last_done (history)->id = ++history->last_id;
  return last_done (history);
}

/* Makes a change that holds the new state. */
static void
perform (HgDocument *self, Change change)
{
  GArray *changes = open_step (self)->changes;
  const Change *last = changes->len > 0 ? &g_array_index (changes, Change, changes->len - 1) : NULL;

  swap (self, &change);
  if (change.kind == CHANGE_SPLICE)
    g_hash_table_remove (self->history->recorded, change.path);
  if ((change.kind == CHANGE_INFO || change.kind == CHANGE_SETTINGS) && last &&
      last->kind == change.kind && last->path == change.path)
    return;
  if (change.path)
    hg_path_ref (change.path);
  g_array_append_val (changes, change);
}

static const Change *
find_recorded (HgDocument *self, HgPath *path, guint index)
{
  GHashTable *nodes = self->editing ? g_hash_table_lookup (self->history->recorded, path) : NULL;
  const guint at =
      nodes ? GPOINTER_TO_UINT (g_hash_table_lookup (nodes, GUINT_TO_POINTER (index))) : 0;

  return at > 0 ? &g_array_index (last_done (self->history)->changes, Change, at - 1) : NULL;
}

const HgNode *
hg_document_original_node (HgDocument *self, HgPath *path, guint index)
{
  const Change *change = find_recorded (self, path, index);

  return change ? &change->other.node : hg_path_node (path, index);
}

void
hg_document_set_node (HgDocument *self, HgPath *path, guint index, const HgNode *node)
{
  HgHistory *history = self->history;
  Change change = { CHANGE_NODE, path, index, { .node = *node } };

  if (hg_node_identical (node, hg_path_node (path, index), TRUE))
    return;

  const Step *step = open_step (self);

  if (find_recorded (self, path, index)) {
    swap (self, &change);
    return;
  }
  perform (self, change);
  if (!g_hash_table_contains (history->recorded, path))
    g_hash_table_insert (history->recorded, path, g_hash_table_new (NULL, NULL));
  g_hash_table_insert (g_hash_table_lookup (history->recorded, path), GUINT_TO_POINTER (index),
                       GUINT_TO_POINTER (step->changes->len));
}

void
hg_document_splice (HgDocument *self, HgPath *path, guint index, guint n_removed,
                    const HgNode *added, guint n_added)
{
  GArray *nodes = g_array_sized_new (FALSE, FALSE, sizeof (HgNode), n_added);

  g_assert (index + n_removed <= hg_path_n_nodes (path) &&
            hg_path_n_nodes (path) + n_added > n_removed);
  g_array_append_vals (nodes, added, n_added);
  perform (self, (Change){ CHANGE_SPLICE, path, index, { .splice = { n_removed, nodes } } });
}

void
hg_document_set_path_info (HgDocument *self, HgPath *path, const HgPathInfo *info)
{
  if (!hg_path_info_equal (info, &path->info))
    perform (self, (Change){ CHANGE_INFO, path, 0, { .info = *info } });
}

void
hg_document_insert_path (HgDocument *self, guint index, HgPath *path)
{
  perform (self, (Change){ CHANGE_PRESENCE, path, index, { .absent = FALSE } });
}

void
hg_document_remove_path (HgDocument *self, guint index)
{
  g_autoptr (HgPath) path = hg_path_ref (hg_document_path (self, index));

  perform (self, (Change){ CHANGE_PRESENCE, path, index, { .absent = TRUE } });
}

void
hg_document_set_settings (HgDocument *self, const HgSettings *settings)
{
  if (!hg_settings_equal (settings, &self->settings))
    perform (self, (Change){ CHANGE_SETTINGS, NULL, 0, { .settings = *settings } });
}

static gboolean
continues (HgHistory *history, HgGesture gesture)
{
  return gesture != HG_NO_GESTURE && history->growing && history->gesture == gesture;
}

/* Stops the last step from growing. */
static void
seal (HgHistory *history)
{
  if (history->growing)
    g_ptr_array_set_size (history->steps, (int) history->n_done);
  history->growing = FALSE;
  g_hash_table_remove_all (history->recorded);
}

static void
take_back (HgDocument *self)
{
  GArray *changes = last_done (self->history)->changes;

  for (guint i = changes->len; i-- > 0;)
    swap (self, &g_array_index (changes, Change, i));
}

static void
drop_last_step (HgHistory *history)
{
  g_ptr_array_remove_index (history->steps, --history->n_done);
  history->growing = FALSE;
  seal (history);
}

static gboolean
changes_anything (HgDocument *self, const Step *step)
{
  for (guint i = 0; i < step->changes->len; i++) {
    const Change *change = &g_array_index (step->changes, Change, i);

    if (change->kind == CHANGE_SPLICE || change->kind == CHANGE_PRESENCE)
      return TRUE;
  }
  for (guint i = 0; i < step->changes->len; i++) {
    const Change *change = &g_array_index (step->changes, Change, i);

    if (change->kind == CHANGE_NODE &&
        !hg_node_identical (&change->other.node, hg_path_node (change->path, change->index), TRUE))
      return TRUE;
    if (change->kind == CHANGE_INFO &&
        !hg_path_info_equal (&change->other.info, &change->path->info))
      return TRUE;
    if (change->kind == CHANGE_SETTINGS &&
        !hg_settings_equal (&change->other.settings, &self->settings))
      return TRUE;
  }
  return FALSE;
}

static void
finish_step (HgDocument *self)
{
  if (changes_anything (self, last_done (self->history)))
    seal (self->history);
  else
    drop_last_step (self->history);
}

void
hg_document_begin (HgDocument *self, const char *label, HgGesture gesture)
{
  HgHistory *history = self->history;

  g_return_if_fail (!self->editing);

  if (!continues (history, gesture))
    seal (history);
  self->editing = TRUE;
  history->label = label;
  history->gesture = gesture;
}

void
hg_document_commit (HgDocument *self)
{
  g_return_if_fail (self->editing);

  if (self->history->growing && self->history->gesture == HG_NO_GESTURE)
    finish_step (self);
  self->editing = FALSE;
  hg_document_changed (self);
}

HgGesture
hg_document_new_gesture (HgDocument *self)
{
  return ++self->last_gesture;
}

void
hg_document_end_gesture (HgDocument *self, HgGesture gesture)
{
  if (!continues (self->history, gesture))
    return;
  finish_step (self);
  hg_document_changed (self);
}

void
hg_document_cancel_gesture (HgDocument *self, HgGesture gesture)
{
  if (!continues (self->history, gesture))
    return;
  take_back (self);
  drop_last_step (self->history);
  hg_document_changed (self);
}

const char *
hg_document_undo_label (HgDocument *self)
{
  return last_done (self->history) ? last_done (self->history)->label : NULL;
}

const char *
hg_document_redo_label (HgDocument *self)
{
  return first_undone (self->history) ? first_undone (self->history)->label : NULL;
}

void
hg_document_undo (HgDocument *self)
{
  if (!last_done (self->history))
    return;
  seal (self->history);
  take_back (self);
  self->history->n_done--;
  hg_document_changed (self);
}

void
hg_document_redo (HgDocument *self)
{
  const Step *step = first_undone (self->history);

  if (!step)
    return;
  self->history->n_done++;
  for (guint i = 0; i < step->changes->len; i++)
    swap (self, &g_array_index (step->changes, Change, i));
  hg_document_changed (self);
}

gsize
hg_document_undo_size (HgDocument *self)
{
  const Step *step = last_done (self->history);
  gsize size = 0;

  for (guint i = 0; step && i < step->changes->len; i++) {
    const Change *change = &g_array_index (step->changes, Change, i);
    size +=
        sizeof *change +
        (change->kind == CHANGE_SPLICE ? change->other.splice.absent->len * sizeof (HgNode) : 0);
  }
  return size;
}

static guint64
state_id (HgHistory *history)
{
  return last_done (history) ? last_done (history)->id : 0;
}

gboolean
hg_document_is_modified (HgDocument *self)
{
  return state_id (self->history) != self->history->saved_id;
}

void
hg_document_set_modified (HgDocument *self, gboolean modified)
{
  self->history->saved_id = modified ? NEVER_SAVED : state_id (self->history);
  hg_document_changed (self);
}
