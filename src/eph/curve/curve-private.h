#pragma once

#include "eph/curve.h"
#include "eph/curve/space-private.h"
#include "vector/vec2.h"

/* For arguments that are known to be good. The end is worked out if it is NULL. */
void eph_curve_prepare (const EphSpace *space, EphOrder order, EphVec2 start, const EphVec2 *end,
                        const EphVec2 *preimage, EphCurve *curve);

/* r(t) − start, which keeps its accuracy far from the origin. */
EphVec2 eph_curve_offset (const EphCurve *curve, double t);

/* Im(w̄w′) as a wave: the curvature is 2·Im(w̄w′)/|w|⁴. All zero if the curve is straight. */
void eph_curve_bending (const EphCurve *curve, double bending[3]);

bool eph_curve_is_straight (const EphCurve *curve);

/* Whether w(t) is zero, as far as rounding can tell. */
bool eph_curve_stops_at (const EphCurve *curve, double t);

/* Coefficient j of the preimage in the working space. */
static inline EphVec2
eph_curve_coefficient (const EphCurve *curve, int j)
{
  return vec2 (curve->priv.waves[0][j], curve->priv.waves[1][j]);
}

static inline EphVec2
eph_curve_w (const EphCurve *curve, const EphWeights *weights)
{
  return vec2 (eph_wave_value (curve->priv.waves[0], weights),
               eph_wave_value (curve->priv.waves[1], weights));
}

static inline EphVec2
eph_curve_w_slope (const EphCurve *curve, const EphWeights *weights)
{
  return vec2 (eph_wave_slope (curve->priv.waves[0], weights),
               eph_wave_slope (curve->priv.waves[1], weights));
}
