/* The evaluator behind every curve; see "Evaluation for every ω" in docs/mathematics.md.
 *
 * A "wave" is a real function of the order-2 preimage space, given by its three ψ coefficients.
 * Each coordinate of a curve, and its arc length, is a sum of integrals of products of waves, and
 * is stored as a "form": its coefficients in five terms that all vanish at t = 0. */
#pragma once

#include "eph/space.h"

enum {
  EPH_N_TERMS = 5
};

typedef struct {
  double psi[3];
  double slope[2]; /* a wave's derivative is slope[0]·(u1 − u0) + slope[1]·(u2 − u1) */
} EphWeights;

/* For an ω that is known to be in range. */
EphSpace eph_space_of (double omega);

/* The trigonometric space of an α in (0, 2π); see trig-private.h. */
EphSpace eph_space_of_alpha (double alpha);

/* The paper's I0 to I3 (Section 5): the integrals of ψ0², ψ0ψ1, ψ0ψ2 and ψ1². */
void eph_space_gram (long double omega, long double gram[4]);

static inline bool
eph_space_is_trig (const EphSpace *space)
{
  return space->priv.alpha > 0;
}

/* The ψ of the paper's Section 4.1, each with full relative accuracy. */
EphWeights eph_space_weights (const EphSpace *space, double t);

void eph_space_terms (const EphSpace *space, double t, double terms[EPH_N_TERMS]);

/* Adds weight·∫₀ᵗ uv to the form. */
void eph_space_add_product (const EphSpace *space, double weight, const double u[3],
                            const double v[3], double form[EPH_N_TERMS]);

/* The forms of the real part, the imaginary part and the modulus of (u + iv)², integrated. */
void eph_space_square (const EphSpace *space, const double u[3], const double v[3],
                       double forms[3][EPH_N_TERMS]);

/* The form of the Bézier-like function with these 2m + 2 control values, less its first value. */
void eph_space_polygon_form (const EphSpace *space, EphOrder order, const double *values,
                             double form[EPH_N_TERMS]);

/* An order-1 preimage (u0, u1) of tension ω is the wave (u0, share·(u0 + u1), u1) of tension ω/2.
 * This is the share, given the space of ω/2. */
double eph_space_lift_share (const EphSpace *half);

/* ω·coth(ω/2): a wave's derivative at 0 is this times u1 − u0. */
static inline double
eph_space_end_slope (const EphSpace *space)
{
  return space->priv.rate * (1 + space->priv.decay);
}

/* Terms 1 to 4, from K, N and M at s = t − ½. */
static inline void
eph_terms_of_sums (const EphSpace *space, const double sums[3], double terms[EPH_N_TERMS])
{
  const double *at_end = space->priv.at_end;

  terms[1] = sums[0] - at_end[0];
  terms[2] = terms[1] * (sums[0] + at_end[0]);
  terms[3] = sums[1] + at_end[1];
  terms[4] = sums[2] + at_end[2];
}

static inline double
eph_form_value (const double form[EPH_N_TERMS], const double terms[EPH_N_TERMS])
{
  return form[0] * terms[0] + (form[1] * terms[1] + form[3] * terms[3]) +
         (form[2] * terms[2] + form[4] * terms[4]);
}

static inline double
eph_wave_value (const double u[3], const EphWeights *weights)
{
  return u[0] * weights->psi[0] + u[1] * weights->psi[1] + u[2] * weights->psi[2];
}

static inline double
eph_wave_slope (const double u[3], const EphWeights *weights)
{
  return (u[1] - u[0]) * weights->slope[0] + (u[2] - u[1]) * weights->slope[1];
}

/* Writes the zeros of a wave in (0, 1), in no order, and returns how many: at most 2. */
size_t eph_wave_zeros (const EphSpace *space, const double u[3], double zeros[2]);
