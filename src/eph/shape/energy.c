/* Energy and greatest curvature. The only singularities of κ²|w|² are at the complex zeros of w,
 * which are known, so Gauss panels are sized by their distance and need no error estimate. See
 * "Shape" in docs/mathematics.md. */
#include "eph/base/gauss-private.h"
#include "eph/base/search-private.h"
#include "eph/curve/trig-private.h"
#include "eph/shape/shape-private.h"

#include <complex.h>

/* A panel is this share of the distance from its start to the nearest pole, which leaves the
 * 10-point rule an error near 1e-12. */
#define PANEL_SHARE 0.55

/* A trigonometric w repeats its poles every 2π/α. A panel of this many radians keeps PANEL_SHARE
 * of the distance to all but the nearest of them. */
#define PANEL_RADIANS 0.8

/* A panel this narrow may step over a kink in a cubic's speed: the error is near its square. */
#define KINK_PANEL 1e-9

enum {
  MAX_PANELS = 400
};

/* One half of the curve, measured from its own end, where t has the finest resolution. */
typedef struct {
  const EphSpace *space;
  double u[3], v[3], bending[3];
  bool cubic; /* u + iv is the hodograph itself, not its root */
  size_t n_poles;
  EphVec2 poles[2];
} Half;

static double complex
as_complex (EphVec2 a)
{
  return a.x + a.y * I;
}

/* The complex counterpart of eph_wave_zeros, as distances from the half's end. */
static void
find_poles (Half *half)
{
  const EphSpace *space = half->space;
  const double q = space->priv.decay;
  const double complex ends[2] = { as_complex (vec2 (half->u[0], half->v[0])),
                                   as_complex (vec2 (half->u[2], half->v[2])) };
  const double complex b = (1 + q) * as_complex (vec2 (half->u[1], half->v[1]));
  const double complex root = csqrt (b * b - 4 * q * ends[0] * ends[1]);
  const double complex pivot = -(b + (creal (conj (b) * root) < 0 ? -root : root)) / 2;

  for (int end = 0; end < 2; end++) {
    const double complex denominator = pivot + q * ends[end];

    if (denominator == 0)
      continue;

    double complex t = ends[end] / denominator;
    const double complex z = space->priv.rise * t;

    if (z != 0) {
      /* log(1 + z), without losing a small z */
      const double excess = creal (z) * (2 + creal (z)) + cimag (z) * cimag (z);
      const double modulus = fabs (excess) < 0.5 ? log1p (excess) / 2 : log (cabs (1 + z));

      t = as_complex (
          vec2_scale (vec2 (modulus, atan2 (cimag (z), 1 + creal (z))), 1 / space->omega));
    }
    if (isfinite (creal (t)) && isfinite (cimag (t)))
      half->poles[half->n_poles++] = vec2 (end == 0 ? creal (t) : 1 - creal (t), cimag (t));
  }
}

static Half
half_of (const EphCurve *curve, bool cubic, bool reversed)
{
  Half half = { .space = &curve->priv.space, .cubic = cubic };
  double bending[3];

  eph_curve_bending (curve, bending);
  for (int j = 0; j < 3; j++) {
    const int source = reversed ? 2 - j : j;

    half.u[j] = curve->priv.waves[0][source];
    half.v[j] = curve->priv.waves[1][source];
    half.bending[j] = bending[source];
  }
  if (eph_space_is_trig (half.space))
    half.n_poles = eph_trig_poles (half.space, half.u, half.v, half.poles);
  else
    find_poles (&half);
  return half;
}

static double
bend_at (const Half *half, double t, double *speed)
{
  const EphWeights weights = eph_space_weights (half->space, t);
  const double u = eph_wave_value (half->u, &weights), v = eph_wave_value (half->v, &weights);

  *speed = u * u + v * v;
  if (half->cubic && *speed > 0) {
    const double turn_rate = eph_wave_value (half->bending, &weights) / *speed;

    *speed = sqrt (*speed);
    return fabs (turn_rate) / *speed;
  }
  return *speed > 0 ? fabs (2 * eph_wave_value (half->bending, &weights) / *speed / *speed)
                    : INFINITY;
}

static double
negative_bend (double t, const void *half)
{
  double speed;
  return -bend_at (half, t, &speed);
}

static inline double
panel_width (const Half *half, double t)
{
  const EphSpace *space = half->space;
  double width = 0.5 - t;

  if (space->omega > 1)
    width = fmin (width, EPH_PANEL_DECAYS / space->omega + t / 2);
  else if (eph_space_is_trig (space))
    width = fmin (width, PANEL_RADIANS / space->priv.alpha);
  for (size_t i = 0; i < half->n_poles; i++)
    width = fmin (width, PANEL_SHARE * vec2_distance (half->poles[i], vec2 (t, 0)));
  return width;
}

static double
integrate_half (const Half *half, EphProbe *tightest)
{
  const EphProbe first = { 0, negative_bend (0, half) };
  EphDipWatch watch = { negative_bend, half, first, first, first };
  double energy = 0, t = 0;

  for (int panel = 0; panel < MAX_PANELS && t < 0.5; panel++) {
    const double width = panel_width (half, t);

    for (int i = 0; i < EPH_PANEL_NODES; i++) {
      double weight, speed;
      const double node = eph_gauss_node (t, width, i, &weight);
      const double bend = bend_at (half, node, &speed), density = bend * (bend * speed);

      /* A pole so near that the density overflows can leave the panel no width. */
      energy += isfinite (density) ? weight * density : INFINITY;
      eph_dip_watch_add (&watch, (EphProbe){ node, -bend });
    }
    t += width;
  }
  *tightest = eph_dip_watch_finish (&watch, fmin (2 * t - watch.older.x, 1));
  return energy;
}

static void
measure_bends (const EphCurve *curve, bool cubic, const EphLoops *loops, EphShape *shape)
{
  shape->energy = shape->max_curvature = shape->max_curvature_t = 0;
  if (eph_curve_is_straight (curve))
    return;

  for (size_t i = 0; i < loops->arcs.n_cuts; i++) {
    const double t = loops->arcs.cuts[i].t;

    if ((!loops->regular || t == 0 || t == 1) && eph_curve_stops_at (curve, t)) {
      shape->energy = shape->max_curvature = INFINITY;
      shape->max_curvature_t = t;
      return;
    }
  }
  for (int reversed = 0; reversed < 2; reversed++) {
    const Half half = half_of (curve, cubic, reversed);
    EphProbe tightest;

    shape->energy += integrate_half (&half, &tightest);
    if (-tightest.value > shape->max_curvature) {
      shape->max_curvature = -tightest.value;
      shape->max_curvature_t = reversed ? 1 - tightest.x : tightest.x;
    }
  }
}

void
eph_curve_measure_bends (const EphCurve *curve, const EphLoops *loops, EphShape *shape)
{
  measure_bends (curve, false, loops, shape);
}

void
eph_cubic_measure_bends (const EphCurve *squared, EphShape *shape)
{
  EphLoops loops = { .regular = shape->regular };

  eph_arcs_init (squared, &loops.arcs);
  measure_bends (squared, true, &loops, shape);
}

double
eph_cubic_length (const EphCurve *squared)
{
  double length = 0;

  for (int reversed = 0; reversed < 2; reversed++) {
    const Half half = half_of (squared, true, reversed);
    double t = 0;

    while (t < 0.5) {
      const double width = fmin (0.5 - t, fmax (panel_width (&half, t), KINK_PANEL));

      for (int i = 0; i < EPH_PANEL_NODES; i++) {
        const int inwards =
            i % 2 ? EPH_PANEL_NODES - 1 - i / 2 : i / 2; /* the small weights first */
        double weight, speed;

        bend_at (&half, eph_gauss_node (t, width, inwards, &weight), &speed);
        length += weight * speed;
      }
      t += width;
    }
  }
  return length;
}
