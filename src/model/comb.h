/* The curvature comb of a planar path, for one view of it. */
#pragma once

#include "model/path.h"

typedef struct {
  EphBox shown;
  double scale;  /* pixels to a unit */
  double factor; /* from curvature to a tooth's length in the drawing */

  /* The caller makes these two, and hg_comb_measure fills them. */
  GArray *teeth;       /* pairs of EphVec2; NaN parts one stretch from the next */
  GArray *inflections; /* EphVec2 */

  /* These start as zeros, and are set by it. */
  guint n_segments;
  double greatest; /* the curvature at the tightest bend on show */
  EphVec2 tightest, outward;
} HgComb;

void hg_comb_measure (HgComb *self, HgPath *path);
