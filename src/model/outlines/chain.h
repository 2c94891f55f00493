/* A line of links, halved again and again. Each part is bounded by its distance from its own chord.
 * Boxes would not do: an offset runs beside its path, at just the distance that is asked about, and
 * would touch the boxes of a long stretch of it. */
#pragma once

#include "model/path.h"

typedef struct {
  guint n_links;
  EphVec2 *points;     /* one more than the links */
  double *widths;      /* of each part, at the index of the point that halves it */
  double *link_widths; /* NULL if the links are straight */
} HgChain;

/* Its links are the segments of a planar path, which must have one at least. */
HgChain *hg_chain_of_path (HgPath *path);

/* Its links are straight, and within the flatness of the curve. */
HgChain *hg_chain_of_curve (const EphCurve *curve, double flatness);

void hg_chain_free (HgChain *self);

/* The part from point low to point high must come from halving the whole at (low + high) / 2. */
static inline double
hg_chain_width (const HgChain *self, guint low, guint high)
{
  if (high - low > 1)
    return self->widths[(low + high) / 2];
  return self->link_widths ? self->link_widths[low] : 0;
}
