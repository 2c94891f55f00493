#include "eph/curve/arcs-private.h"

size_t
eph_curve_heads_along (const EphCurve *curve, EphVec2 root, double t[2])
{
  double across[3];

  for (int j = 0; j < 3; j++)
    across[j] = vec2_cross (root, eph_curve_coefficient (curve, j));
  return eph_wave_zeros (&curve->priv.space, across, t);
}

void
eph_arcs_init (const EphCurve *curve, EphArcs *arcs)
{
  /* Their squares point along +x, +y, −x and −y. */
  static const EphVec2 roots[4] = { { 1, 0 }, { 1, 1 }, { 0, 1 }, { -1, 1 } };
  double t[EPH_MAX_CUTS] = { 0, 1 };
  double bending[3];
  size_t count = 2;

  if (!eph_curve_is_straight (curve)) {
    eph_curve_bending (curve, bending);
    count += eph_wave_zeros (&curve->priv.space, bending, &t[count]);
    for (int i = 0; i < 4; i++)
      count += eph_curve_heads_along (curve, roots[i], &t[count]);
  }
  for (size_t i = 1; i < count; i++) {
    const double moved = t[i];
    size_t j = i;

    for (; j > 0 && t[j - 1] > moved; j--)
      t[j] = t[j - 1];
    t[j] = moved;
  }
  arcs->n_cuts = 0;
  for (size_t i = 0; i < count; i++)
    if (i == 0 || t[i] > t[i - 1])
      arcs->cuts[arcs->n_cuts++] = eph_curve_cut (curve, t[i]);
}

EphVec2
eph_arc_apex (const EphArc *arc)
{
  const EphVec2 chord = eph_arc_chord (arc);
  const double turn = vec2_cross (arc->from.tangent, arc->to.tangent);
  const double reach = turn == 0 ? 0 : vec2_cross (chord, arc->to.tangent) / turn;
  const double limit = vec2_length (chord);

  /* The arc turns by a right angle at most, so only rounding makes a leg exceed the chord. */
  if (reach <= 0)
    return arc->from.point;
  return vec2_step (arc->from.point, reach < limit ? reach : limit, arc->from.tangent);
}

EphBox
eph_curve_bounds (const EphCurve *curve)
{
  EphBox bounds = box_around (curve->start, curve->end);
  EphArcs arcs;

  eph_arcs_init (curve, &arcs);
  for (size_t i = 1; i + 1 < arcs.n_cuts; i++)
    bounds = box_include (bounds, vec2_add (curve->start, arcs.cuts[i].point));
  return bounds;
}
