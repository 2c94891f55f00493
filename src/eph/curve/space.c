#include "eph/curve/space-private.h"

#include "eph/curve/trig-private.h"

#include <float.h>
#include <math.h>

/* Below this the exponentials cancel; above it the series grow long and their terms large. Both
 * forms err by about 2e-15 of a curve's length here. */
#define SERIES_LIMIT 4.0

/* e^−x is flushed to 0 from here on, so that its fourth power is never a slow subnormal. */
#define FLUSH_EXPONENT 170.0

/* Below this, 1 − e^−ωt over 1 − e^−ω equals t to rounding. */
#define POLYNOMIAL_LIMIT 1e-17

enum {
  MAX_SERIES_TERMS = 15
};

/* The Taylor coefficients, in x = (ωs)², of K/s², N/s³ and M/s⁵. */
static const double series[MAX_SERIES_TERMS][3] = {
  { 1 / 2.0, 1 / 6.0, 6 / 120.0 },
  { 1 / 24.0, 1 / 120.0, 30 / 5040.0 },
  { 1 / 720.0, 1 / 5040.0, 126 / 362880.0 },
  { 1 / 40320.0, 1 / 362880.0, 510 / 39916800.0 },
  { 1 / 3628800.0, 1 / 39916800.0, 2046 / 6227020800.0 },
  { 1 / 479001600.0, 1 / 6227020800.0, 8190 / 1307674368000.0 },
  { 1 / 87178291200.0, 1 / 1307674368000.0, 32766 / 355687428096000.0 },
  { 1 / 20922789888000.0, 1 / 355687428096000.0, 131070 / 121645100408832000.0 },
  { 1 / 6402373705728000.0, 1 / 121645100408832000.0, 524286 / 51090942171709440000.0 },
  { 1 / 2432902008176640000.0, 1 / 51090942171709440000.0, 2097150 / 25852016738884976640000.0 },
  { 1 / 1124000727777607680000.0, 1 / 25852016738884976640000.0,
    8388606 / 15511210043330985984000000.0 },
  { 1 / 620448401733239439360000.0, 1 / 15511210043330985984000000.0,
    33554430 / 10888869450418352160768000000.0 },
  { 1 / 403291461126605635584000000.0, 1 / 10888869450418352160768000000.0,
    134217726 / 8841761993739701954543616000000.0 },
  { 1 / 304888344611713860501504000000.0, 1 / 8841761993739701954543616000000.0,
    536870910 / 8222838654177922817725562880000000.0 },
  { 1 / 265252859812191058636308480000000.0, 1 / 8222838654177922817725562880000000.0,
    2147483646 / 8683317618811886495518194401280000000.0 },
};

/* K = (cosh ωs − 1)/ω², N = ∫K and M = ∫K². */
static inline void
sum_series (const EphSpace *space, double s, double sums[3])
{
  const double s2 = s * s;
  const double x = space->priv.square * s2;
  double k = 0, n = 0, m = 0;

  for (int i = space->priv.n_terms - 1; i >= 0; i--) {
    k = k * x + series[i][0];
    n = n * x + series[i][1];
    m = m * x + series[i][2];
  }
  sums[0] = k * s2;
  sums[1] = n * s2 * s;
  sums[2] = m * s2 * s2 * s;
}

static int
count_series_terms (double omega)
{
  const double x = omega * omega / 4;
  double power = x;
  int count = 1;

  while (count < MAX_SERIES_TERMS && power * series[count][2] > series[0][2] * DBL_EPSILON / 8) {
    power *= x;
    count++;
  }
  return count;
}

/* I0 to I3, from the numerators of the paper's q2, q3 and q4 (Section 4.1), whose series have no
 * negative term. */
static void
gram_by_series (long double omega, long double gram[4])
{
  const long double square = omega * omega;
  long double q2 = 0, q3 = 0, q4 = 0, k = 0.5L;
  long double term = 1.0L / 120; /* ω^(2n − 4) / (2n + 1)! */
  long double power = 16;        /* 4^n */

  for (int n = 2; power * term > LDBL_EPSILON / 64; n++) {
    q2 += (power - 4) * term;
    q3 += (power + 2 - 6 * n) * term;
    q4 += (2 * n - 2) * term;
    k += square * (2 * n + 1) * term;
    term *= square / ((2 * n + 2) * (2 * n + 3));
    power *= 4;
  }
  gram[0] = q2 / (2 * k * k);
  gram[1] = q3 / (2 * k * k);
  gram[2] = q4 / (2 * k * k);
  gram[3] = 2 * gram[2] * (2 + square * k);
}

/* The same, with the growing exponentials divided out. */
static void
gram_by_exponentials (long double omega, long double gram[4])
{
  const long double q = omega < 4 * FLUSH_EXPONENT ? expl (-omega) : 0;
  const long double q2 = q * q;
  const long double scale = 1 / (omega * (1 - q) * (1 - q) * (1 - q) * (1 - q));
  const long double middle = scale * (omega * (1 + 4 * q + q2) - 3 * (1 - q2));

  gram[0] = scale * ((1 - q2 * q2) / 2 - 4 * q * (1 - q2) + 6 * omega * q2);
  gram[1] = scale * ((1 - q2 * q2) / 2 + 5 * q * (1 - q2) - 3 * omega * q * (1 + q) * (1 + q));
  gram[2] = q * middle;
  gram[3] = (1 + q) * (1 + q) * middle;
}

void
eph_space_gram (long double omega, long double gram[4])
{
  if (omega <= SERIES_LIMIT)
    gram_by_series (omega, gram);
  else
    gram_by_exponentials (omega, gram);
}

static void
store_gram (const long double gram[4], EphSpace *space)
{
  for (int i = 0; i < 4; i++) {
    space->priv.gram[i] = (double) gram[i];
    space->priv.residue[i] = (double) (gram[i] - space->priv.gram[i]);
  }
}

static inline double
decay_by (double exponent)
{
  return exponent < FLUSH_EXPONENT ? exp (-exponent) : 0;
}

EphSpace
eph_space_of (double omega)
{
  EphSpace space = { .omega = fabs (omega) }; /* no −0 */
  long double gram[4];

  space.priv.square = omega * omega;
  space.priv.decay = decay_by (omega);
  space.priv.rise = -expm1 (-omega);
  space.priv.rate = omega < POLYNOMIAL_LIMIT ? 1 : omega / space.priv.rise;
  if (omega <= SERIES_LIMIT) {
    space.priv.n_terms = count_series_terms (omega);
    sum_series (&space, 0.5, space.priv.at_end);
  }
  eph_space_gram (omega, gram);
  store_gram (gram, &space);
  return space;
}

EphSpace
eph_space_of_alpha (double alpha)
{
  /* An α that underflowed must still mark the space. */
  EphSpace space = { .priv = { .alpha = fmax (alpha, DBL_MIN), .square = -alpha * alpha } };
  long double gram[4];

  if (alpha <= SERIES_LIMIT) {
    space.priv.n_terms = count_series_terms (alpha);
    sum_series (&space, 0.5, space.priv.at_end);
  } else {
    eph_trig_sums (&space, 0.5, space.priv.at_end);
  }
  eph_trig_gram (space.priv.alpha, gram);
  store_gram (gram, &space);
  return space;
}

EphStatus
eph_space_init (double omega, EphSpace *space)
{
  if (!isfinite (omega))
    return EPH_ERROR_NOT_FINITE;
  if (omega < 0 || omega > EPH_OMEGA_MAX)
    return EPH_ERROR_OMEGA;
  *space = eph_space_of (omega);
  return EPH_OK;
}

/* E = e^−ωt and x = (1 − E)/(1 − e^−ω), from one call of libm. */
static inline void
decay_and_rise (const EphSpace *space, double t, double *decay, double *rise)
{
  const double exponent = space->omega * t;

  if (space->omega < POLYNOMIAL_LIMIT) {
    *decay = 1;
    *rise = t;
  } else if (exponent < 0.5) {
    const double change = expm1 (-exponent);
    *decay = 1 + change;
    *rise = -change / space->priv.rise;
  } else {
    *decay = decay_by (exponent);
    *rise = t == 1 ? 1 : (1 - *decay) / space->priv.rise;
  }
}

EphWeights
eph_space_weights (const EphSpace *space, double t)
{
  double e, x, f, y;

  if (eph_space_is_trig (space))
    return eph_trig_weights (space, t);
  decay_and_rise (space, t, &e, &x);
  decay_and_rise (space, 1 - t, &f, &y);
  return (EphWeights){
    .psi = { e * y * y, (1 + space->priv.decay) * x * y, f * x * x },
    .slope = { space->priv.rate * e * y * (1 + f), space->priv.rate * f * x * (1 + e) },
  };
}

void
eph_space_terms (const EphSpace *space, double t, double terms[EPH_N_TERMS])
{
  terms[0] = t;
  if (space->priv.n_terms > 0) {
    double sums[3];

    sum_series (space, t - 0.5, sums);
    eph_terms_of_sums (space, sums, terms);
  } else if (eph_space_is_trig (space)) {
    eph_trig_terms (space, t, terms);
  } else {
    const double q = space->priv.decay;
    const double e = decay_by (space->omega * t);
    const double f = decay_by (space->omega * (1 - t));

    terms[1] = 1 - e;
    terms[2] = terms[1] * (1 + e);
    terms[3] = f - q;
    terms[4] = terms[3] * (f + q);
  }
}

/* A wave as a + b·K′ + c·K, or as a + b·E + c·F. */
typedef struct {
  double a, b, c;
} Expansion;

static inline Expansion
expand (const EphSpace *space, const double u[3])
{
  const double to_start = u[0] - u[1], to_end = u[2] - u[1];

  if (eph_space_is_trig (space))
    return (Expansion){ u[1], (u[2] - u[0]) / eph_trig_sine (space, 1),
                        (to_start + to_end) / (2 * space->priv.at_end[0]) };
  if (space->priv.n_terms > 0) {
    const double square = space->priv.square;
    const double k = space->priv.at_end[0];
    const double psi_at_middle = 1 / (4 + 2 * square * k);

    return (Expansion){
      u[1] + psi_at_middle * (to_start + to_end),
      (u[2] - u[0]) / (1 + 2 * square * space->priv.at_end[1]),
      (to_start + to_end) * (0.5 - psi_at_middle) / k,
    };
  }

  const double q = space->priv.decay;
  const double scale = 1 / (space->priv.rise * space->priv.rise);

  return (Expansion){
    u[1] - 2 * q * scale * (to_start + to_end),
    scale * (to_start + q * to_end),
    scale * (to_end + q * to_start),
  };
}

static inline void
add_product (const EphSpace *space, double weight, Expansion f, Expansion g,
             double form[EPH_N_TERMS])
{
  const double ab = f.a * g.b + f.b * g.a;
  const double ac = f.a * g.c + f.c * g.a;
  const double bc = f.b * g.c + f.c * g.b;

  if (space->priv.n_terms > 0 || eph_space_is_trig (space)) {
    form[0] += weight * f.a * g.a;
    form[1] += weight * ab;
    form[2] += weight * bc / 2;
    form[3] += weight * (ac + 2 * f.b * g.b);
    form[4] += weight * (f.c * g.c + space->priv.square * f.b * g.b);
  } else {
    const double scale = weight / space->omega;

    form[0] += weight * (f.a * g.a + space->priv.decay * bc);
    form[1] += scale * ab;
    form[2] += scale * f.b * g.b / 2;
    form[3] += scale * ac;
    form[4] += scale * f.c * g.c / 2;
  }
}

void
eph_space_add_product (const EphSpace *space, double weight, const double u[3], const double v[3],
                       double form[EPH_N_TERMS])
{
  add_product (space, weight, expand (space, u), expand (space, v), form);
}

void
eph_space_square (const EphSpace *space, const double u[3], const double v[3],
                  double forms[3][EPH_N_TERMS])
{
  const Expansion f = expand (space, u), g = expand (space, v);
  double uu[EPH_N_TERMS] = { 0 }, vv[EPH_N_TERMS] = { 0 }, uv[EPH_N_TERMS] = { 0 };

  add_product (space, 1, f, f, uu);
  add_product (space, 1, g, g, vv);
  add_product (space, 2, f, g, uv);
  for (int i = 0; i < EPH_N_TERMS; i++) {
    forms[0][i] = uu[i] - vv[i];
    forms[1][i] = uv[i];
    forms[2][i] = uu[i] + vv[i];
  }
}

/* With y = ψ1/((1 + q)ψ0) and q = e^−ω, a wave is a positive multiple of u0 + (1 + q)u1·y +
 * q·u2·y². This is the t of a given y > 0. */
static double
parameter_of (const EphSpace *space, double y)
{
  const double share = y / (1 + space->priv.decay * y);

  if (space->omega < POLYNOMIAL_LIMIT)
    return share;
  return log1p (space->priv.rise * share) / space->omega;
}

size_t
eph_wave_zeros (const EphSpace *space, const double u[3], double zeros[2])
{
  if (eph_space_is_trig (space))
    return eph_trig_zeros (space, u, zeros);

  const double b = (1 + space->priv.decay) * u[1];
  const double discriminant = b * b - 4 * space->priv.decay * u[0] * u[2];
  size_t count = 0;

  if (discriminant < 0)
    return 0;

  const double pivot = -(b + copysign (sqrt (discriminant), b)) / 2;

  if (pivot == 0) {
    /* Only the flushed exponentials are left, and they meet in the middle. */
    if (u[0] * u[2] < 0)
      zeros[count++] = 0.5;
    return count;
  }
  /* The second root is measured from the far end, where it cannot overflow. */
  for (int end = 0; end <= 2; end += 2) {
    const double y = u[end] / pivot;

    if (y > 0) {
      const double t = end == 0 ? parameter_of (space, y) : 1 - parameter_of (space, y);
      if (t > 0 && t < 1)
        zeros[count++] = t;
    }
  }
  return count;
}
