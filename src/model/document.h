/* The paths, the selection and the undo history of one window.
 *
 * Every change is made between hg_document_begin and hg_document_commit, usually by a function of
 * edit.h. The commit emits ::changed, as does a change of the selection. */
#pragma once

#include "model/path.h"
#include "model/units.h"

#include <glib-object.h>

/* A picture behind the drawing, for tracing. */
typedef struct {
  const char *file; /* interned and absolute; NULL for none */
  EphVec2 centre;
  double width;
  double opacity;
  const char *extra;
} HgPicture;

typedef struct {
  HgUnit unit;
  HgPicture picture;
  const char *extra;
} HgSettings;

/* A node or a segment. The path is NULL for none. */
typedef struct {
  HgPath *path;
  guint index;
} HgPlace;

static inline const HgNode *
hg_node_at (HgPlace place)
{
  return hg_path_node (place.path, place.index);
}

/* The node that a segment ends in. */
static inline HgPlace
hg_segment_end (HgPlace segment)
{
  return (HgPlace){ segment.path, hg_path_next (segment.path, segment.index) };
}

/* Ties the many commits of one drag into one undo step. */
typedef guint64 HgGesture;
#define HG_NO_GESTURE ((HgGesture) 0)

#define HG_TYPE_DOCUMENT (hg_document_get_type ())
G_DECLARE_FINAL_TYPE (HgDocument, hg_document, HG, DOCUMENT, GObject)

/* Both may be NULL. The paths must not belong to another document. */
HgDocument *hg_document_new (const HgSettings *settings, GPtrArray *paths);

/* One segment with the data of the paper's Figure 1. */
HgDocument *hg_document_new_figure_1 (void);

/* The paths, settings and selection, without the history. A worker may own the copy. */
HgDocument *hg_document_copy (HgDocument *self);

/* Takes over the paths and settings of another, and forgets the history. Emits ::loaded. */
void hg_document_load (HgDocument *self, HgDocument *source);

gboolean hg_document_equal (HgDocument *a, HgDocument *b);

const HgSettings *hg_document_settings (HgDocument *self);
guint hg_document_n_paths (HgDocument *self);
HgPath *hg_document_path (HgDocument *self, guint index);
guint hg_document_n_nodes (HgDocument *self);
EphBox hg_document_bounds (HgDocument *self);

/* Whether a place from some time ago still names a node. Its path may have been freed since. */
gboolean hg_document_has_node (HgDocument *self, HgPlace node);

/* Grows with every change of the contents, undoing included. */
guint64 hg_document_revision (HgDocument *self);

/* While on, edits retune ω to keep the segments that they reshape loop-free. It is not saved. */
gboolean hg_document_keeps_loop_free (HgDocument *self);
void hg_document_set_keeps_loop_free (HgDocument *self, gboolean keep);

/* Searches the paths for a moment, the current one first, and goes on when the main loop is idle.
 * From there it emits ::crossings-found once the current path is done, and once all are. */
void hg_document_find_crossings (HgDocument *self);

/* History */

/* The label is shown to the user, and must outlive the document. */
void hg_document_begin (HgDocument *self, const char *label, HgGesture gesture);
void hg_document_commit (HgDocument *self);

HgGesture hg_document_new_gesture (HgDocument *self);

/* A gesture that changed nothing in the end leaves no undo step. */
void hg_document_end_gesture (HgDocument *self, HgGesture gesture);
void hg_document_cancel_gesture (HgDocument *self, HgGesture gesture);

/* NULL if there is nothing to undo or redo. */
const char *hg_document_undo_label (HgDocument *self);
const char *hg_document_redo_label (HgDocument *self);
void hg_document_undo (HgDocument *self);
void hg_document_redo (HgDocument *self);

/* The bytes that the last undo step holds. */
gsize hg_document_undo_size (HgDocument *self);

gboolean hg_document_is_modified (HgDocument *self);
void hg_document_set_modified (HgDocument *self, gboolean modified);

/* The changes that the history records. They move nothing else; edit.h has those that do. */

void hg_document_set_node (HgDocument *self, HgPath *path, guint index, const HgNode *node);
void hg_document_splice (HgDocument *self, HgPath *path, guint index, guint n_removed,
                         const HgNode *added, guint n_added);
void hg_document_set_path_info (HgDocument *self, HgPath *path, const HgPathInfo *info);
void hg_document_insert_path (HgDocument *self, guint index, HgPath *path);
void hg_document_remove_path (HgDocument *self, guint index);
void hg_document_set_settings (HgDocument *self, const HgSettings *settings);

/* The node as it was when the open undo step began, or was last restructured. */
const HgNode *hg_document_original_node (HgDocument *self, HgPath *path, guint index);
