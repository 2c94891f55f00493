/* The φ of the paper's Appendix J and the τ of its Appendix K, at two exponentials a point. Here w
 * is ω and v is 1/ω, so that a formula fits on a line. */
#include "eph/methods/methods-private.h"

#include <math.h>

/* e^−x is flushed to 0 from here on: it is below rounding, and its powers are slow subnormals. */
#define FLUSH_EXPONENT 50.0

/* The polynomial in q with these coefficients, the highest first. */
#define IN_Q(...)                                                                                  \
  horner (q, (const double[]){ __VA_ARGS__ }, sizeof ((double[]){ __VA_ARGS__ }) / sizeof (double))

EPH_INLINE double
horner (double x, const double *coefficients, size_t count)
{
  double sum = coefficients[0];

  EPH_UNROLL
  for (size_t i = 1; i < count; i++)
    sum = sum * x + coefficients[i];
  return sum;
}

static inline double
decay_by (double exponent)
{
  return exponent < FLUSH_EXPONENT ? exp (-exponent) : 0;
}

EphLargeOmega
eph_large_omega_of (double omega, EphOrder order)
{
  const double w = omega, v = 1 / omega, q = decay_by (omega);

  if (order == EPH_ORDER_1)
    return (EphLargeOmega){
      .omega = w,
      .inverse = v,
      .q = q,
      .order = order,
      .middle = { IN_Q (v, 2 - v, -v - 2, v), IN_Q (1, -3, 3, -1), IN_Q (-v - 1, 2 * v + 1, -v), 0,
                  IN_Q (-v, 2 * v - 1, 1 - v), 0 },
      .phi_scale = { 1 / IN_Q (2 * v + 1, 5 + 2 * w - 2 * v, 2 * w - 5 - 2 * v, 2 * v - 1),
                     1 / IN_Q (1, 2 * w, -1) },
      .tau_scale = { 1 / IN_Q (1, 2 * w, -1), 0.5 / ((q + 1) * IN_Q (2 * v + 1, 1 - 2 * v)) },
    };

  return (EphLargeOmega){
    .omega = w, .inverse = v, .q = q, .order = order,
    .middle = {
      IN_Q (3 * v, 9 * v + 12, -12 * v, -12 * v, 9 * v - 12, 3 * v),
      IN_Q (2, -10, 20, -20, 10, -2),
      4 * IN_Q (-2 * v - 1, v - 1, 3 * v - 1, 3 - v, -v),
      IN_Q (5 * v + 2, 2 - 9 * v, 3 * v - 4, v),
      4 * IN_Q (-v, -v - 3, 3 * v + 1, v + 1, 1 - 2 * v),
      IN_Q (v, 3 * v + 4, -9 * v - 2, 5 * v - 2),
    },
    .inner = {
      IN_Q (-6, 38, -8 * (7 - 3 * w), 24 * (1 - w), -2, 2),
      w * IN_Q (6, -30, 60, -60, 30, -6),
      IN_Q (3, -27, 12 * (2 - 3 * w), 12 * (2 + 3 * w), -27, 3),
      IN_Q (2, -2, 24 * (1 + w), -8 * (7 + 3 * w), 38, -6),
      IN_Q (-2, -1 - 6 * w, 3 * (3 + 2 * w), -7, 1),
      IN_Q (1, -7, 3 * (3 - 2 * w), 6 * w - 1, -2),
    },
    .phi_scale = {
      0.5 / IN_Q (3 * v + 1, 27 * v + 31 + 6 * w, -2 * (15 * v - 23 - 15 * w),
                  -2 * (15 * v + 23 - 15 * w), 27 * v - 31 + 6 * w, 3 * v - 1),
      1 / IN_Q (1, 1 + 6 * w, -27 * (3 + 2 * w), 79 - 156 * w - 72 * w * w,
                79 + 156 * w - 72 * w * w, -27 * (3 - 2 * w), 1 - 6 * w, 1),
      1 / IN_Q (1, -8, -12 * w, 8, -1),
    },
    .tau_scale = {
      1 / IN_Q (-1, 8, 12 * w, -8, 1),
 0.25 / IN_Q (1, 3 * (2 * w + 3), 3 * (2 * w - 3), -1),
      1 / (12 * IN_Q (3 * v + 1, 4, 1 - 3 * v)),
    },
  };
}

void
eph_large_omega_phi (const EphLargeOmega *forms, double t, double phi[6])
{
  const double w = forms->omega;
  const double decays[2] = { decay_by (w * t), decay_by (w * (1 - t)) };
  const double *a = forms->middle, *b = forms->inner, *scale = forms->phi_scale;

  EPH_UNROLL
  for (int side = 0; side < 2; side++) {
    const double x = side ? 1 - t : t, e = decays[side], f = decays[!side];

    if (forms->order == EPH_ORDER_1) {
      phi[side ? 1 : 2] = scale[0] * (a[0] + a[1] * x + a[2] * e + a[4] * f);
      phi[side ? 0 : 3] = scale[1] * f * ((e + 2 * w * x) * e - 1);
    } else {
      phi[side ? 2 : 3] =
          scale[0] * (a[0] + a[1] * x + (a[2] + a[3] * e) * e + (a[4] + a[5] * f) * f);
      phi[side ? 1 : 4] =
          scale[1] * f * (b[0] + (b[1] * x + b[2] + (b[3] + b[4] * e) * e) * e + b[5] * f);
      phi[side ? 0 : 5] = scale[2] * f * f * ((((e - 8) * e - 12 * w * x) * e + 8) * e - 1);
    }
  }
}

static inline void
first_order_tau (const EphLargeOmega *forms, double t, double e, double f, double tau[5])
{
  const double w = forms->omega, v = forms->inverse, q = forms->q, s = t - 1;
  const double *scale = forms->tau_scale;
  const double even = t * s, odd = v * ((2 * t - 4) * t + 1);
  const double over = 1 / even, over_t = over * s, over_s = over * t;

  tau[0] = ((f - 2 * s * w) * q - e) * (over_s * over_s * scale[0]);
  tau[1] = IN_Q (even + odd, 2 * even + v * (e - f), even - odd + v * (e - f)) * (over * scale[1]);
  tau[2] = IN_Q (t * t, 2 * even * w - e, f - t * t) * (over_t * over_t * scale[0]);
}

static inline void
second_order_tau (const EphLargeOmega *forms, double t, double e, double f, double tau[5])
{
  const double w = forms->omega, v = forms->inverse, q = forms->q, s = t - 1;
  const double *scale = forms->tau_scale;
  const double t2 = t * t, s2 = s * s, s4 = s2 * s2, e2 = e * e, f2 = f * f;
  const double over = 1 / (t * s), over_t2 = (over * s) * (over * s),
               over_s2 = (over * t) * (over * t);

  /* The polynomials in t that occur twice or more in the numerators of τ1, τ2 and τ3. */
  const double odd1 = 9 * s4 - 3, even1 = 6 * w * (s4 + s);
  const double odd2 = 3 * v * (((6 * t - 16) * t + 12) * t2 - 1);
  const double even2 = 2 * t * (((3 * t - 8) * t + 6) * t - 1);
  const double ends3 = t2 * t * (3 * t - 4), odd3 = 9 * ends3 + 3, even3 = 6 * w * (t + ends3);

  tau[0] = IN_Q (8 * f - f2 - 12 * s * w, -8 * e, e2) * (over_s2 * over_s2 * scale[0]);
  tau[1] = IN_Q (s4, even1 + odd1 - 2 * f, even1 - odd1 + f2 + 6 * (e - f), 2 * e - e2 - s4) *
           (over * over_s2 * scale[1]);
  /* The paper has a minus before the term in q², by a misprint. */
  tau[2] =
      IN_Q (even2 + odd2, 4 * (even2 + v * (f - e)), even2 - odd2 + v * (4 * (f - e) + e2 - f2)) *
      (over * over * scale[2]);
  tau[3] = IN_Q (ends3, even3 + odd3 + 2 * e, even3 - odd3 - e2 + 6 * (e - f), f2 - 2 * f - ends3) *
           (over * over_t2 * scale[1]);
  tau[4] = 1 + IN_Q (e2 - 8 * e - 12 * t * w, 8 * f, -f2) * (over_t2 * over_t2 * scale[0]);
}

void
eph_large_omega_tau (const EphLargeOmega *forms, double t, double tau[5])
{
  const double e = decay_by (forms->omega * t), f = decay_by (forms->omega * (1 - t));

  if (forms->order == EPH_ORDER_1)
    first_order_tau (forms, t, e, f, tau);
  else
    second_order_tau (forms, t, e, f, tau);
}

/* reference.c explains the edges and the triangle. Here the edges are in closed form, and cancel
 * when w, the tension of the piece, is small. */
static void
fill_edge (EphOrder order, double w, double q, double edge[5])
{
  const double rise = 1 - q, cube = rise * rise * rise;

  if (order == EPH_ORDER_1) {
    edge[0] = edge[2] = IN_Q (-1, -2 * w, 1) / cube;
    edge[1] = 2 * IN_Q (w + 2, w - 2) / cube;
  } else {
    const double scale = 1 / (cube * rise * rise);

    edge[0] = edge[4] = scale * IN_Q (-0.5, 4, 6 * w, -4, 0.5);
    edge[1] = edge[3] = scale * IN_Q (-2, -18 - 12 * w, 18 - 12 * w, 2);
    edge[2] = 6 * scale * IN_Q (w + 3, 4 * w, w - 3);
  }
}

EPH_INLINE void
fill_lambda (int m, const EphLargeOmega *forms, double t, double lambda[5][5])
{
  const int n = 2 * m + 1;
  const double before = forms->omega * t, after = forms->omega * (1 - t);
  const double e = decay_by (before), f = decay_by (after);
  const double x = (1 - e) / (1 - forms->q), y = (1 - f) / (1 - forms->q);
  double left[5], right[5], row[6];

  fill_edge (forms->order, before, e, left);
  fill_edge (forms->order, after, f, right);
  EPH_UNROLL
  for (int last = 0; last < n; last++) {
    row[0] = left[last];
    row[last + 1] = right[last];
    EPH_UNROLL
    for (int i = last; i >= 0; i--) {
      const double forward = (i > m ? x * f : x) * row[i];

      row[i + 1] = forward + (last - i > m ? y * e : y) * row[i + 1];
      lambda[n - 1 - last][i] = forward / row[i + 1];
    }
  }
}

void
eph_large_omega_lambda (const EphLargeOmega *forms, double t, double lambda[5][5])
{
  if (forms->order == EPH_ORDER_1)
    fill_lambda (1, forms, t, lambda);
  else
    fill_lambda (2, forms, t, lambda);
}
