#pragma once

#include "model/path.h"

/* What is derived from a node and its segment, and whether the node is selected. */
typedef struct {
  guint solved : 1;
  guint measured : 1; /* its leaf of the tree is up to date */
  guint searched : 1; /* for crossings with every other searched segment */
  guint selected : 1;
  EphBox bounds;
} HgSlot;

typedef struct {
  EphBox bounds;
  double length;
} HgExtent;

struct HgPath {
  HgPathInfo info;
  GArray *nodes;         /* HgNode */
  GArray *slots;         /* HgSlot, one for each node */
  GArray *curves;        /* EphCurve or EphSpatial, likewise; not even touched until solved */
  GStringChunk *strings; /* every one that its info and nodes have had, so the history's too */
  guint n_selected;
  guint64 stamp;

  /* A binary tree over runs of segments: the root at 1, the leaves from n_leaves on. Neighbours in
   * a path are near each other, so it serves as a spatial index. NULL when it must be rebuilt. */
  HgExtent *tree;
  guint n_leaves;
  GArray *unmeasured; /* guint */

  GArray *crossings;
  guint first_unsearched;
};

void hg_path_set_node (HgPath *self, guint index, const HgNode *node);
void hg_path_splice (HgPath *self, guint index, guint n_removed, const HgNode *added,
                     guint n_added);
void hg_path_set_info (HgPath *self, const HgPathInfo *info);
void hg_path_set_selected (HgPath *self, guint index, gboolean selected);

void hg_path_forget_crossings (HgPath *self, guint segment);

static inline HgSlot *
hg_path_slot (const HgPath *self, guint index)
{
  return &g_array_index (self->slots, HgSlot, index);
}
