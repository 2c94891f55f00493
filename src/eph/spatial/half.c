/* The integrands of energy, turning and roll are singular only at the complex zeros of |A|². The
 * derivatives of A bound the distance to those, so panels need no error estimate, and they close in
 * on any place where the curve stops. */
#include "eph/spatial/half-private.h"

#include "eph/curve/ph-private.h"

#include <float.h>

/* Allows for the rounding of planar data in a turned frame, and of its angles. */
#define PLANAR_TOLERANCE 1e-13

/* The panel that steps over a stop, as a share of the scale of t there. */
#define STOP_WIDTH 1e-10

/* Exponentials below this share of A no longer limit the panels. */
#define SETTLED 1e-14

EphHalf
eph_half_of (const EphSpatial *curve, bool reversed)
{
  const double (*waves)[3] = curve->priv.waves;
  EphHalf half = { .space = &curve->priv.space };
  double sum = DBL_MIN;
  int exponent;

  for (int i = 0; i < 12; i++)
    sum += fabs (waves[i / 3][i % 3]);
  frexp (sum, &exponent);
  half.size = ldexp (1, exponent);
  for (int j = 0; j < 3; j++)
    half.a[reversed ? 2 - j : j] = quaternion_scale (
        (EphQuaternion){ waves[0][j], waves[1][j], waves[2][j], waves[3][j] }, 1 / half.size);
  return half;
}

bool
eph_half_is_straight (const EphHalf *half)
{
  for (int j = 0; j < 3; j++) {
    const EphQuaternion a = half->a[j], b = half->a[(j + 1) % 3];

    if (vec2_length (quaternion_swerve (a, b)) >
        EPH_STRAIGHT_TOLERANCE * quaternion_length (a) * quaternion_length (b))
      return false;
  }
  return true;
}

bool
eph_half_is_planar (const EphHalf *half)
{
  for (int j = 0; j < 3; j++) {
    const EphQuaternion a = half->a[j], b = half->a[(j + 1) % 3];

    if (fabs (quaternion_roll (a, b)) >
        PLANAR_TOLERANCE * quaternion_length (a) * quaternion_length (b))
      return false;
  }
  return true;
}

static inline EphQuaternion
value_of (const EphQuaternion a[3], const EphWeights *weights)
{
  return quaternion_step (
      quaternion_step (quaternion_scale (a[0], weights->psi[0]), weights->psi[1], a[1]),
      weights->psi[2], a[2]);
}

static inline EphQuaternion
slope_of (const EphQuaternion a[3], const EphWeights *weights)
{
  return quaternion_step (quaternion_scale (quaternion_step (a[1], -1, a[0]), weights->slope[0]),
                          weights->slope[1], quaternion_step (a[2], -1, a[1]));
}

EphJet
eph_half_jet (const EphHalf *half, double t)
{
  const EphWeights weights = eph_space_weights (half->space, t);
  const EphQuaternion *a = half->a;
  /* A′ is a wave too. */
  const EphQuaternion derived[3] = {
    quaternion_step (a[1], -1, a[0]),
    quaternion_scale (quaternion_step (a[2], -1, a[0]), eph_space_lift_share (half->space)),
    quaternion_step (a[2], -1, a[1]),
  };
  EphJet jet = {
    .value = value_of (a, &weights),
    .slope = slope_of (a, &weights),
    .second = quaternion_scale (slope_of (derived, &weights), eph_space_end_slope (half->space)),
  };
  /* Inside the curve, the rounding of t moves A too. */
  double noise = t < 1 ? t * quaternion_length (jet.slope) / 32 : 0;

  for (int j = 0; j < 3; j++)
    noise += weights.psi[j] * quaternion_length (a[j]);
  jet.stops = quaternion_length (jet.value) <= EPH_STOP_TOLERANCE * noise;
  return jet;
}

double
eph_reach (double value, double slope, double second)
{
  const double rate = slope + sqrt (slope * slope + 2 * value * second);

  return rate > 0 ? 2 * value / rate : INFINITY;
}

double
eph_half_panel_width (const EphHalf *half, double t, const EphJet *jet, double share)
{
  const double omega = half->space->omega;
  const double value = quaternion_length (jet->value), slope = quaternion_length (jet->slope);
  const double second = quaternion_length (jet->second);
  double width = share * eph_reach (value, slope, second);

  if (omega > 1 && slope + second / omega > SETTLED * omega * value)
    width = fmin (width, EPH_PANEL_DECAYS / omega + t / 2);
  return jet->stops ? fmax (width, STOP_WIDTH * (t + 1 / (1 + omega))) : width;
}

void
eph_half_panel (const EphHalf *half, double from, double to, EphNode nodes[EPH_PANEL_NODES])
{
  for (int i = 0; i < EPH_PANEL_NODES; i++) {
    double weight;
    const double t = eph_gauss_node (from, to - from, i, &weight);
    const EphWeights weights = eph_space_weights (half->space, t);

    nodes[i] = (EphNode){ t, weight, value_of (half->a, &weights), slope_of (half->a, &weights) };
  }
}
