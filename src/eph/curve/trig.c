#include "eph/curve/trig-private.h"

#include "vector/vec2.h"

#include <complex.h>

/* Below this, the sine and the tangent of αt equal αt to rounding. */
#define SMALL_ALPHA 1e-9

/* At α = 2π the last of these is below 1e-22 of the sum. */
enum {
  N_GRAM_TERMS = 24
};

void
eph_trig_gram (long double alpha, long double gram[4])
{
  const long double x = -alpha * alpha / 4;
  const long double sine = sinl (alpha / 2) / alpha;
  long double k = 0, n = 0, m = 0; /* K(½), and the integrals of K and K² */
  long double term = 1.0L / 8;     /* x^i / (4·(2i + 2)!) */
  long double power = 8;           /* 2^(2i + 3) */

  for (int i = 0; i < N_GRAM_TERMS; i++) {
    const long double next = term / ((2 * i + 3) * (2 * i + 4));

    k += term;
    n += term / (2 * i + 3);
    m += (power - 2) * next / (4 * (2 * i + 5));
    term = next * x;
    power *= 4;
  }
  gram[EPH_TRIG_BUMP] = 1 - n / k;
  gram[EPH_TRIG_BUMP_SQUARE] = 1 - 2 * n / k + m / (k * k);
  gram[EPH_TRIG_ODD_SQUARE] = (2 * n - alpha * alpha * m) / (sine * sine);
  gram[3] = 0;
}

double
eph_trig_sine (const EphSpace *space, double t)
{
  const double half = space->priv.alpha / 2;
  return space->priv.alpha < SMALL_ALPHA ? t : sin (half * t) / half;
}

void
eph_trig_sums (const EphSpace *space, double s, double sums[3])
{
  const double alpha = space->priv.alpha, square = alpha * alpha;
  const double sine = sin (alpha * s) / alpha, cosine = cos (alpha * s);

  sums[0] = (1 - cosine) / square;
  sums[1] = (s - sine) / square;
  sums[2] = (3 * s + sine * (cosine - 4)) / (2 * square * square);
}

void
eph_trig_terms (const EphSpace *space, double t, double terms[EPH_N_TERMS])
{
  double sums[3];

  eph_trig_sums (space, t - 0.5, sums);
  eph_terms_of_sums (space, sums, terms);
}

EphWeights
eph_trig_weights (const EphSpace *space, double t)
{
  const double half = eph_trig_sine (space, 0.5), outer = half * eph_trig_sine (space, 1);
  const double early = eph_trig_sine (space, t), late = eph_trig_sine (space, 1 - t);
  const double centred = eph_trig_sine (space, t - 0.5);

  return (EphWeights){
    .psi = { -late * centred / outer, early * late / (half * half), early * centred / outer },
    .slope = { eph_trig_sine (space, 1.5 - 2 * t) / outer,
               eph_trig_sine (space, 2 * t - 0.5) / outer },
  };
}

double
eph_trig_inner (const EphSpace *space, const double u[3], const double v[3])
{
  const double *gram = space->priv.gram;
  const double u_even = (u[0] + u[2]) / 2, u_bump = u[1] - u_even;
  const double v_even = (v[0] + v[2]) / 2, v_bump = v[1] - v_even;

  return u_even * v_even + gram[EPH_TRIG_BUMP] * (u_even * v_bump + u_bump * v_even) +
         gram[EPH_TRIG_BUMP_SQUARE] * u_bump * v_bump +
         gram[EPH_TRIG_ODD_SQUARE] * (u[2] - u[0]) * (v[2] - v[0]) / 4;
}

/* 1/(4x²) at t = ½ */
static double
lean (const EphSpace *space)
{
  const double cosine = cos (space->priv.alpha / 4);
  return cosine * cosine;
}

double
eph_trig_corner (const EphSpace *space, const double u[3])
{
  return 2 * lean (space) * u[1] - (u[0] + u[2]) / 2;
}

double
eph_trig_middle (const EphSpace *space, const double u[3])
{
  return eph_trig_corner (space, u) / cos (space->priv.alpha / 2);
}

EphConstants
eph_trig_constants (const EphSpace *space)
{
  const double halfway = 1 / (4 * lean (space));
  const double first[3] = { 1, halfway, 0 }, middle[3] = { 0, 2 * halfway, 0 };
  const double i3 = eph_trig_inner (space, middle, middle);

  return (EphConstants){ .i0 = eph_trig_inner (space, first, first),
                         .i1 = eph_trig_inner (space, first, middle),
                         .i2 = i3 / 4,
                         .i3 = i3 };
}

void
eph_trig_bending (const EphSpace *space, const double crosses[3], double bending[3])
{
  const double half = eph_trig_sine (space, 0.5), whole = eph_trig_sine (space, 1);

  bending[0] = crosses[0] * whole / (half * half) - crosses[1] / whole;
  bending[1] = (crosses[0] + crosses[2]) / whole;
  bending[2] = crosses[2] * whole / (half * half) - crosses[1] / whole;
}

/* A wave is y² times u0 + 2b·z + u2·z², where z = x/y runs over (0, ∞). As α nears 2π, b² and u0·u2
 * cancel in its discriminant, so beyond π that is expanded. */
#define DISCRIMINANT(space, u, b)                                                                  \
  ((space)->priv.alpha <= EPH_PI ? (b) * (b) - (u)[0] * (u)[2]                                     \
                                 : ((u)[2] - (u)[0]) * ((u)[2] - (u)[0]) / 4 +                     \
                                       lean (space) * (u)[1] * (2 * (b) - (u)[0] - (u)[2]))

size_t
eph_trig_zeros (const EphSpace *space, const double u[3], double zeros[2])
{
  const double half = space->priv.alpha / 2;
  const double b = eph_trig_corner (space, u);
  const double discriminant = DISCRIMINANT (space, u, b);
  const double pivot = discriminant < 0 ? 0 : -(b + copysign (sqrt (discriminant), b));
  size_t count = 0;

  /* The second root is measured from the far end, where it cannot overflow. */
  for (int end = 0; end <= 2 && pivot != 0; end += 2) {
    const double z = u[end] / pivot;

    if (z > 0) {
      const double reach = space->priv.alpha < SMALL_ALPHA
                               ? z / (1 + z)
                               : atan2 (z * sin (half), 1 + z * cos (half)) / half;
      const double t = end == 0 ? reach : 1 - reach;

      if (t > 0 && t < 1)
        zeros[count++] = t;
    }
  }
  return count;
}

size_t
eph_trig_poles (const EphSpace *space, const double u[3], const double v[3], EphVec2 poles[2])
{
  const double half = space->priv.alpha / 2, period = EPH_PI / half;
  const double complex w[3] = { u[0] + v[0] * I, u[1] + v[1] * I, u[2] + v[2] * I };
  const double complex b = eph_trig_corner (space, u) + eph_trig_corner (space, v) * I;
  const double complex root = csqrt (DISCRIMINANT (space, w, b));
  const double complex pivot = -(b + (creal (conj (b) * root) < 0 ? -root : root));
  size_t count = 0;

  for (int end = 0; end <= 2; end += 2) {
    const double complex denominator = pivot + w[end] * cos (half);
    double complex reach = period / 2;

    if (denominator != 0)
      reach = space->priv.alpha < SMALL_ALPHA ? w[end] / denominator
                                              : catan (w[end] * sin (half) / denominator) / half;

    const double t = end == 0 ? creal (reach) : 1 - creal (reach);
    const double turns = round ((t - 0.25) / period);

    if (isfinite (t) && isfinite (cimag (reach)))
      poles[count++] = vec2 (turns == 0 ? t : t - turns * period, cimag (reach));
  }
  return count;
}
