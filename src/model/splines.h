/* Runs of automatic nodes. */
#pragma once

#include "model/document.h"

/* Solves the spline again around each segment that is true in seeds, or everywhere if that is NULL.
 * The document may be NULL for a path that is not in one. */
void hg_splines_solve (HgDocument *document, HgPath *path, const gboolean *seeds);

typedef struct {
  guint first, last;
} HgNodeRange;

/* Solves again the run that a planar segment is in, with a free end at each corner in the range. */
void hg_splines_loosen (HgDocument *document, HgPlace segment, HgNodeRange loose);
