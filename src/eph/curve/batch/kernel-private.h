/* The vector form of eph_space_terms and eph_form_value, compiled once for each instruction set.
 *
 * The file that includes this defines N_LANES, the vector types Reals and Bits, TARGET, mul_add and
 * whether it is FUSED, greater, store_pairs and store_triples. It gets all_inside and evaluate. */
#pragma once

#include "eph/curve/batch/batch-private.h"

#include <math.h>
#include <string.h>

#define INLINE TARGET static inline __attribute__ ((always_inline))

/* Adding this rounds to an integer, and leaves it in the lowest bits. */
#define ROUNDER 0x1.8p52

#define LOG2_E 1.4426950408889634

/* E and F stay above this power of 2: far below rounding, and never a slow subnormal. */
#define LEAST_EXPONENT (-245.0)

/* A smaller ω² is below rounding too, and its powers would underflow. */
#define LEAST_SQUARE 1e-20

enum {
  MANTISSA_BITS = 52,
  COSH_DEGREE = 7,
  SINH_DEGREE = 6,
  POWER_DEGREE = 5
};

/* Each table is a Taylor series, shortened by Chebyshev economisation to an error under 2e-17.
 *
 * A = Σ xⁿ/(2n + 4)! and B = Σ xⁿ/(2n + 5)!, for x = (ωs)² up to 4. */
static const double cosh_tail[COSH_DEGREE + 1] = { 0.041666666666666664,   0.0013888888888889163,
                                                   2.4801587301444207e-05, 2.75573192525768e-07,
                                                   2.087675418368558e-09,  1.147089484646502e-11,
                                                   4.7750828201431916e-14, 1.6290655445082484e-16 };
static const double sinh_tail[SINH_DEGREE + 1] = { 0.00833333333333335,    0.00019841269841228127,
                                                   2.755731924065596e-06,  2.5052105888316038e-08,
                                                   1.6059221841024295e-10, 7.640658969036049e-13,
                                                   2.928926779782938e-15 };

/* 2^r = even(r²) + r·odd(r²), for r from −½ to ½. */
static const double power_even[POWER_DEGREE + 1] = { 1.0,
                                                     0.24022650695910158,
                                                     0.009618129107587253,
                                                     0.00015403530463727982,
                                                     1.3215432534254118e-06,
                                                     7.074194562613105e-09 };
static const double power_odd[POWER_DEGREE + 1] = {
  0.6931471805599453,     0.055504108664821625,   0.0013333558146406469,
  1.5252733841558449e-05, 1.0178057086967843e-07, 4.4558180309131894e-10
};

/* A coordinate is start + (constant + form·terms). The terms of a series are s, 2K, 4K², 6N and
 * 24M, where s = t − ½; otherwise they are t, E, E², F and F². */
typedef struct {
  double start, constant, form[EPH_N_TERMS];
} Axis;

typedef struct {
  double square;                                 /* ω² */
  double a[COSH_DEGREE + 1], b[SINH_DEGREE + 1]; /* 12A and 36B, in powers of s² */
  double rate, whole_rate;                       /* −ω/ln 2, and the integer nearest to it */
  Axis axes[3];
} Plan;

INLINE Reals
spread (double value)
{
  return value - (Reals){ 0 };
}

INLINE Reals
load (const double *values)
{
  Reals lanes;

  memcpy (&lanes, values, sizeof lanes);
  return lanes;
}

/* The sum so far, times x^count, and the terms below that. */
INLINE Reals
finish_horner (Reals sum, const double *coefficients, int count, Reals x)
{
#pragma GCC unroll 8
  for (int i = count - 1; i >= 0; i--)
    sum = mul_add (sum, x, spread (coefficients[i]));
  return sum;
}

INLINE Reals
horner (const double *coefficients, int degree, Reals x)
{
  return finish_horner (spread (coefficients[degree]), coefficients, degree, x);
}

/* Takes ω² into the coefficients. The top four become (c₃x + c₂)(x² + c₁) + c₀, which needs one
 * product fewer than Horner's rule. */
INLINE void
prepare_series (const double *tail, int degree, double factor, double square, double *prepared)
{
  double *top = prepared + degree - 3;

#pragma GCC unroll 8
  for (int i = 0; i <= degree; i++, factor *= square)
    prepared[i] = factor * tail[i];
  top[1] /= top[3];
  top[0] -= top[2] * top[1];
}

INLINE Reals
series_value (const double *prepared, int degree, Reals x, Reals x2)
{
  const double *top = prepared + degree - 3;

  return finish_horner (mul_add (horner (top + 2, 1, x), x2 + top[1], spread (top[0])), prepared,
                        degree - 3, x);
}

INLINE Plan
plan_for (const EphBatch *batch, bool series, int n_axes)
{
  const EphSpace *space = batch->space;
  const double *at_end = space->priv.at_end, q = space->priv.decay;
  Plan plan = { .square = fmax (space->priv.square, LEAST_SQUARE), .rate = -LOG2_E * space->omega };

  plan.whole_rate = (plan.rate + ROUNDER) - ROUNDER;

  const double rest = series ? 1 : exp2 (plan.rate - plan.whole_rate);

  if (series) {
    prepare_series (cosh_tail, COSH_DEGREE, 12, plan.square, plan.a);
    prepare_series (sinh_tail, SINH_DEGREE, 36, plan.square, plan.b);
  }
#pragma GCC unroll 3
  for (int i = 0; i < n_axes; i++) {
    const double *f = batch->forms[i];

    if (series)
      plan.axes[i] = (Axis){ batch->start[i],
                             f[0] / 2 + f[3] * at_end[1] + f[4] * at_end[2] -
                                 at_end[0] * (f[1] + f[2] * at_end[0]),
                             { f[0], f[1] / 2, f[2] / 4, f[3] / 6, f[4] / 24 } };
    else
      plan.axes[i] = (Axis){ batch->start[i],
                             f[1] + f[2] - q * (f[3] + q * f[4]),
                             { f[0], -f[1], -f[2], rest * f[3], rest * rest * f[4] } };
  }
  return plan;
}

/* 2K, 6N/s and 24M/s. The series of M is long, but 2M = KN + s⁵(A − 3B). Products bound the speed,
 * and these factors leave the fewest. */
INLINE void
sum_series (const Plan *plan, Reals t, Reals sums[3])
{
  const Reals s = t - 0.5, s2 = s * s, s4 = s2 * s2, sixth = spread (plan->square / 6);
  const Reals a = s4 * series_value (plan->a, COSH_DEGREE, s2, s4);
  const Reals b = s4 * series_value (plan->b, SINH_DEGREE, s2, s4);

  sums[0] = mul_add (a, sixth, s2);
  sums[1] = mul_add (b, sixth, s2);
  sums[2] = mul_add (sums[0], sums[1], a - b);
}

/* rate·t + integer. A product that is rounded must be small near both ends, where E or F is not. */
INLINE Reals
fraction (const Plan *plan, Reals t, Reals integer)
{
  if (FUSED)
    return mul_add (t, spread (plan->rate), integer);

  const Reals nearer_end = (t + ROUNDER) - ROUNDER;

  return (t - nearer_end) * plan->rate + (nearer_end * plan->rate + integer);
}

/* The integer is given with ROUNDER added. */
INLINE Reals
times_power_of_2 (Reals value, Reals integer)
{
  const Bits exponent = (Bits) greater (integer, spread (ROUNDER + LEAST_EXPONENT));

  return (Reals) ((Bits) value + (exponent << MANTISSA_BITS));
}

/* E = 2^(rate·t) and F = 2^rate/E, which takes only the odd part's sign to change. The fraction of
 * the rate is left out of F, and is in the forms. */
INLINE void
find_decays (const Plan *plan, Reals t, Reals decays[2])
{
  const Reals whole = mul_add (t, spread (plan->rate), spread (ROUNDER)), negated = ROUNDER - whole;
  const Reals r = fraction (plan, t, negated), r2 = r * r;
  const Reals even = horner (power_even, POWER_DEGREE, r2),
              odd = horner (power_odd, POWER_DEGREE, r2);

  decays[0] = times_power_of_2 (mul_add (odd, r, even), whole);
  decays[1] = times_power_of_2 (mul_add (-odd, r, even), negated + (plan->whole_rate + ROUNDER));
}

INLINE Reals
coordinate (const Axis *axis, bool series, Reals t, const Reals parts[3])
{
  const double *f = axis->form;
  const Reals first = mul_add (parts[0], spread (f[2]), spread (f[1]));

  if (series) {
    const Reals even = mul_add (parts[0], first, spread (axis->constant));
    const Reals odd =
        mul_add (parts[2], spread (f[4]), mul_add (parts[1], spread (f[3]), spread (f[0])));

    return axis->start + mul_add (t - 0.5, odd, even);
  }

  const Reals sum = mul_add (parts[0], first, mul_add (t, spread (f[0]), spread (axis->constant)));

  return axis->start + mul_add (parts[1], mul_add (parts[1], spread (f[4]), spread (f[3])), sum);
}

INLINE void
find_parts (const Plan *plan, bool series, Reals t, Reals parts[3])
{
  if (series)
    sum_series (plan, t, parts);
  else
    find_decays (plan, t, parts);
}

INLINE void
store_points (const Plan *plan, bool series, int n_axes, Reals t, const Reals parts[3],
              void *points)
{
  const Reals x = coordinate (&plan->axes[0], series, t, parts);
  const Reals y = coordinate (&plan->axes[1], series, t, parts);

  if (n_axes == 2)
    store_pairs (x, y, points);
  else
    store_triples (x, y, coordinate (&plan->axes[2], series, t, parts), points);
}

INLINE void
evaluate_as (const EphBatch *batch, bool series, int n_axes, const double *t, size_t count,
             char *points)
{
  const Plan plan = plan_for (batch, series, n_axes);
  const size_t point_size = n_axes * sizeof (double);
  const size_t whole = count - count % N_LANES;
  Reals parts[3] = { 0 };

  /* Each step starts the next one's long chain of products before it ends its own. */
  if (whole > 0) {
    const size_t last = whole - N_LANES;

    find_parts (&plan, series, load (t), parts);
#pragma GCC unroll 2
    for (size_t i = 0; i < last; i += N_LANES) {
      const Reals ready[3] = { parts[0], parts[1], parts[2] };

      find_parts (&plan, series, load (t + i + N_LANES), parts);
      store_points (&plan, series, n_axes, load (t + i), ready, points + i * point_size);
    }
    store_points (&plan, series, n_axes, load (t + last), parts, points + last * point_size);
  }
  if (whole < count) {
    double last_t[N_LANES] = { 0 };
    EphVec3 last_points[N_LANES];

    memcpy (last_t, t + whole, (count - whole) * sizeof *t);
    find_parts (&plan, series, load (last_t), parts);
    store_points (&plan, series, n_axes, load (last_t), parts, last_points);
    memcpy (points + whole * point_size, last_points, (count - whole) * point_size);
  }
}

/* Constant arguments give each case a loop of its own. */
TARGET static void
evaluate (const EphBatch *batch, const double *t, size_t count, void *points)
{
  const bool series = batch->space->priv.n_terms > 0;

  if (series && batch->n_axes == 2)
    evaluate_as (batch, true, 2, t, count, points);
  else if (series)
    evaluate_as (batch, true, 3, t, count, points);
  else if (batch->n_axes == 2)
    evaluate_as (batch, false, 2, t, count, points);
  else
    evaluate_as (batch, false, 3, t, count, points);
}

/* Positive doubles are ordered as their bits are, so for a t outside (0, 1), or NaN, one of these
 * two has its top bit set. */
INLINE Bits
outside (Reals t)
{
  const Bits bits = (Bits) t;

  return (bits - 1) | ((Bits) spread (1) - 1 - bits);
}

TARGET static bool
all_inside (const double *t, size_t count)
{
  if (count < N_LANES)
    return false;

  Bits found = outside (load (t + count - N_LANES));
  uint64_t any = 0;

#pragma GCC unroll 4
  for (size_t i = 0; i + N_LANES < count; i += N_LANES)
    found |= outside (load (t + i));
  for (int i = 0; i < N_LANES; i++)
    any |= found[i];
  return any >> 63 == 0;
}
