/* Which parts of a line keep their distance from a path. */
#pragma once

#include "model/path.h"

typedef struct HgClearance HgClearance;

/* Borrows a planar path of one segment or more, which it follows to within the flatness. */
HgClearance *hg_clearance_new (HgPath *path, double flatness);
void hg_clearance_free (HgClearance *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HgClearance, hg_clearance_free)

/* The EphInterval of the way from a to b, in order, that are at least the radius from the path.
 * They are valid until the next call. */
const GArray *hg_clearance_find (HgClearance *self, EphVec2 a, EphVec2 b, double radius);
