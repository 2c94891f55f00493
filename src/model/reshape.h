/* Changes to the nodes of one path, and all that follows from them: splines are solved again near
 * the change, and every other segment keeps the solution that it deforms into.
 *
 * The path's structure must not change between hg_reshape_begin and hg_reshape_end. */
#pragma once

#include "model/document.h"

#include <gio/gio.h>

typedef struct {
  HgDocument *document;
  HgPath *path;
  GArray *touched;  /* what each touched segment was, and what is to become of it */
  guint *positions; /* for each segment, its place in `touched` plus one */
} HgReshape;

HgReshape hg_reshape_begin (HgDocument *document, HgPath *path);
void hg_reshape_end (HgReshape *reshape);

/* Sets everything but the segment. */
void hg_reshape_set_node (HgReshape *reshape, guint index, const HgNode *node);

void hg_reshape_set_omega (HgReshape *reshape, guint segment, double omega);

/* The segment is new, and takes the fairest solution. */
void hg_reshape_renew (HgReshape *reshape, guint segment);

/* The segment takes the solution nearest to this preimage, and no spline is solved for its sake. */
void hg_reshape_adopt (HgReshape *reshape, guint segment, const EphQuaternion preimage[3]);

/* The segment is as it was, but the spline through it must be solved again. */
void hg_reshape_touch (HgReshape *reshape, guint segment);

/* Solves the splines of a path that is not yet in a document, and gives each other segment the
 * fairest solution, unless `chosen` is there and true for it. Stops early if cancelled. */
void hg_path_complete (HgPath *path, gboolean solve_splines, const gboolean *chosen,
                       GCancellable *cancellable);
