#pragma once

#include "model/path.h"

typedef struct {
  guint8 solved : 1; /* whether the geometry has the curve of the segment that leaves the node */
  guint8 selected : 1;
} HgSlot;

struct HgPath {
  HgPathInfo info;
  GArray *nodes;         /* HgNode */
  GArray *slots;         /* HgSlot, one for each node */
  GStringChunk *strings; /* every one that its info and nodes have had, so the history's too */
  guint n_selected;
  guint64 stamp;

  EphPath *geometry;                  /* NULL until it is asked for */
  guint first_unsolved, end_unsolved; /* every segment outside these is solved */
};

void hg_path_set_node (HgPath *self, guint index, const HgNode *node);
void hg_path_splice (HgPath *self, guint index, guint n_removed, const HgNode *added,
                     guint n_added);
void hg_path_set_info (HgPath *self, const HgPathInfo *info);
void hg_path_set_selected (HgPath *self, guint index, gboolean selected);

/* These keep the geometry in step. The splice is of nodes, and has been made. */
void hg_path_unsolve (HgPath *self, guint segment);
void hg_path_splice_geometry (HgPath *self, guint index, guint n_removed);

static inline HgSlot *
hg_path_slot (const HgPath *self, guint index)
{
  return &g_array_index (self->slots, HgSlot, index);
}
