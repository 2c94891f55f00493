#pragma once

#include "eph/curve/arcs-private.h"
#include "eph/shape.h"

/* The cheap part of a curve's shape. */
typedef struct {
  EphArcs arcs;
  bool regular;
  size_t n_crossings;
  EphCrossing crossings[EPH_MAX_CROSSINGS];
} EphLoops;

void eph_loops_find (const EphCurve *curve, EphLoops *loops);

/* How far the curve is from changing its verdict, on a scale of 0 to 1 that ignores its size. */
double eph_loops_margin (const EphCurve *curve, const EphLoops *loops);

size_t eph_arcs_self_crossings (const EphCurve *curve, const EphArcs *arcs,
                                EphCrossing crossings[EPH_MAX_CROSSINGS]);

/* False if x or y is monotone from arc i to arc j, so that those two cannot meet. */
bool eph_arcs_may_meet (const EphArcs *arcs, size_t i, size_t j);

/* Fills energy, max_curvature and max_curvature_t. */
void eph_curve_measure_bends (const EphCurve *curve, const EphLoops *loops, EphShape *shape);

/* A cubic is measured through `squared`: the PH quintic whose preimage is the cubic's hodograph.
 * The two stop and inflect at the same parameters, and their integrands have the same poles. The
 * first needs shape->regular. */
void eph_cubic_measure_bends (const EphCurve *squared, EphShape *shape);
double eph_cubic_length (const EphCurve *squared);

static inline bool
eph_loops_none (const EphLoops *loops)
{
  return loops->regular && loops->n_crossings == 0;
}
