/* The curvature comb of a planar path, for one view of it. */
#pragma once

#include "model/path.h"

typedef struct {
  EphBox shown;
  double scale;  /* pixels to a unit */
  double factor; /* from curvature to a tooth's length in the drawing */

  /* These start as zeros, and are set by hg_comb_measure. */
  GArray *teeth;       /* pairs of points; NaN parts one stretch from the next */
  GArray *inflections; /* points */
  guint n_segments;
  double greatest; /* the curvature at the tightest bend on show */
  EphVec2 tightest, outward;
} HgComb;

void hg_comb_measure (HgComb *self, HgPath *path);
void hg_comb_clear (HgComb *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (HgComb, hg_comb_clear)
