/* The evaluator's trigonometric case, ω = iα. Such a space has omega = 0 and priv.alpha > 0.
 *
 * ψ1 vanishes at α = π, so here a wave is given by its values at t = 0, ½ and 1, and that is also
 * what eph_curve_prepare takes as a preimage. The three weights still sum to 1, but may be
 * negative. Below, x = sin(αt/2)/sin(α/2), and y is its mirror image. */
#pragma once

#include "eph/curve/space-private.h"

/* What priv.gram holds. The bump is the wave (0, 1, 0), and the odd wave is (−1, 0, 1). */
enum {
  EPH_TRIG_BUMP,
  EPH_TRIG_BUMP_SQUARE,
  EPH_TRIG_ODD_SQUARE
};

/* Those integrals over [0, 1]. */
void eph_trig_gram (long double alpha, long double gram[4]);

/* sin(αt/2)/(α/2) */
double eph_trig_sine (const EphSpace *space, double t);

/* K, N and M, and the terms made of them, for an α that is too large for the series. */
void eph_trig_sums (const EphSpace *space, double s, double sums[3]);
void eph_trig_terms (const EphSpace *space, double t, double terms[EPH_N_TERMS]);

EphWeights eph_trig_weights (const EphSpace *space, double t);

/* ∫uv over [0, 1]. */
double eph_trig_inner (const EphSpace *space, const double u[3], const double v[3]);

/* The b for which a wave is u0·y² + 2b·xy + u2·x². */
double eph_trig_corner (const EphSpace *space, const double u[3]);

/* The wave's coefficient of ψ1, which is b/cos(α/2). */
double eph_trig_middle (const EphSpace *space, const double u[3]);

/* Only i0 to i3, and for the basis y², 2xy, x². */
EphConstants eph_trig_constants (const EphSpace *space);

/* Im(w̄w′) as a wave, from the cross products w0 × w1, w0 × w2 and w1 × w2. */
void eph_trig_bending (const EphSpace *space, const double crosses[3], double bending[3]);

size_t eph_trig_zeros (const EphSpace *space, const double u[3], double zeros[2]);

/* The complex zeros of u + iv, each in the period that is centred on t = ¼. */
size_t eph_trig_poles (const EphSpace *space, const double u[3], const double v[3],
                       EphVec2 poles[2]);
