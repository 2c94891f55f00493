#include "eph/shape/shape-private.h"

/* A straight curve has no cuts, so look where its real preimage has a zero or touches one. */
static bool
straight_curve_stops (const EphCurve *curve)
{
  const EphSpace *space = &curve->priv.space;
  EphVec2 axis = vec2 (0, 0);
  double along[3], t[4];

  for (int j = 0; j < 3; j++) {
    const EphVec2 w = eph_curve_coefficient (curve, j);
    axis = vec2_dot (w, w) > vec2_dot (axis, axis) ? w : axis;
  }
  if (vec2_is_zero (axis))
    return true;
  for (int j = 0; j < 3; j++)
    along[j] = vec2_dot (axis, eph_curve_coefficient (curve, j));
  if (eph_wave_zeros (space, along, t) > 0)
    return true;

  double slope[3] = { along[1] - along[0], eph_space_lift_share (space) * (along[2] - along[0]),
                      along[2] - along[1] };

  for (int j = 0; j < 3 && eph_space_is_trig (space); j++) {
    const EphWeights weights = eph_space_weights (space, j / 2.0);
    slope[j] = eph_wave_slope (along, &weights);
  }

  const size_t count = eph_wave_zeros (space, slope, t);

  return count > 0 &&
         (eph_curve_stops_at (curve, t[0]) || eph_curve_stops_at (curve, t[count - 1]));
}

static void
find_stops (const EphCurve *curve, EphLoops *loops)
{
  const EphArcs *arcs = &loops->arcs;

  eph_arcs_init (curve, &loops->arcs);
  loops->regular = !eph_curve_is_straight (curve) || !straight_curve_stops (curve);
  /* Where w is zero it points every way at once, so there is a cut. */
  for (size_t i = 1; i + 1 < arcs->n_cuts; i++)
    loops->regular = loops->regular && !eph_curve_stops_at (curve, arcs->cuts[i].t);
}

void
eph_loops_find (const EphCurve *curve, EphLoops *loops)
{
  find_stops (curve, loops);
  loops->n_crossings = eph_arcs_self_crossings (curve, &loops->arcs, loops->crossings);
}

double
eph_curve_energy (const EphCurve *curve)
{
  EphLoops loops;
  EphShape shape;

  find_stops (curve, &loops);
  eph_curve_measure_bends (curve, &loops, &shape);
  return shape.energy;
}

bool
eph_curve_is_loop_free (const EphCurve *curve)
{
  EphLoops loops;

  eph_loops_find (curve, &loops);
  return eph_loops_none (&loops);
}

static void
find_inflections (const EphCurve *curve, EphShape *shape)
{
  double bending[3], t[2];

  eph_curve_bending (curve, bending);

  const size_t count = eph_wave_zeros (&curve->priv.space, bending, t);

  /* A stop is a double zero, across which the curvature keeps its sign. */
  if (count == 0 || (count == 2 && t[0] == t[1]) || !shape->regular)
    return;
  shape->n_inflections = count;
  shape->inflections[0] = fmin (t[0], t[count - 1]);
  shape->inflections[count - 1] = fmax (t[0], t[count - 1]);
}

void
eph_curve_shape (const EphCurve *curve, EphShape *shape)
{
  EphLoops loops;

  eph_loops_find (curve, &loops);
  *shape = (EphShape){ .regular = loops.regular,
                       .loop_free = eph_loops_none (&loops),
                       .n_crossings = loops.n_crossings };
  for (size_t i = 0; i < loops.n_crossings; i++)
    shape->crossings[i] = loops.crossings[i];
  for (size_t i = 0; i + 1 < loops.arcs.n_cuts && !eph_curve_is_straight (curve); i++)
    shape->turning +=
        fabs (vec2_angle (loops.arcs.cuts[i].tangent, loops.arcs.cuts[i + 1].tangent)) /
        (2 * EPH_PI);
  find_inflections (curve, shape);
  eph_curve_measure_bends (curve, &loops, shape);
}
