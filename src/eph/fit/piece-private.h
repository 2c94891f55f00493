#pragma once

#include "eph/fit.h"
#include "eph/hermite.h"
#include "vector/vec2.h"

typedef struct {
  EphVec2 point;
  EphVec2 tangent; /* of unit length, or zero where there is none */
} EphPose;

typedef struct {
  EphVec2 p[4];
} EphCubicPolygon;

enum {
  EPH_MAX_DEGREE = 5
};

/* The coefficients of s to s⁵. */
typedef struct {
  EphVec2 c[EPH_MAX_DEGREE];
} EphPolynomial;

/* A piece, other than a conic, in the form that is quickest to evaluate. An arc is
 * from + chord·s/(s + (1 − s)·half_turn), which needs no sine, and no centre: that of a flat arc is
 * too far away to be accurate. */
typedef struct {
  bool arc;
  EphVec2 from;
  EphVec2 chord, half_turn;
  EphPolynomial polynomial;
} EphEvaluator;

EphEvaluator eph_evaluator_of (const EphPiece *piece);

/* ∫uv, for two quadratics given by their Bernstein coefficients. */
EphPolynomial eph_integrate_product (const EphVec2 u[3], const EphVec2 v[3]);

/* The cubic that starts at 0, ends at the chord and has these derivatives. */
static inline EphPolynomial
eph_hermite_cubic (EphVec2 chord, EphVec2 d0, EphVec2 d1)
{
  const EphVec2 top = vec2_step (vec2_add (d0, d1), -2, chord);

  return (EphPolynomial){ { d0, vec2_sub (vec2_sub (chord, d0), top), top } };
}

static inline EphVec2
eph_polynomial_value (const EphPolynomial *p, double s)
{
  const EphVec2 high = vec2_step (p->c[2], s, vec2_step (p->c[3], s, p->c[4]));

  return vec2_scale (vec2_step (p->c[0], s, vec2_step (p->c[1], s, high)), s);
}

static inline EphVec2
eph_polynomial_slope (const EphPolynomial *p, double s)
{
  const EphVec2 high = vec2_step (vec2_scale (p->c[3], 4), s, vec2_scale (p->c[4], 5));

  return vec2_step (
      p->c[0], s,
      vec2_step (vec2_scale (p->c[1], 2), s, vec2_step (vec2_scale (p->c[2], 3), s, high)));
}

static inline EphVec2
eph_evaluator_point (const EphEvaluator *piece, double s, EphVec2 *derivative)
{
  if (!piece->arc) {
    *derivative = eph_polynomial_slope (&piece->polynomial, s);
    return vec2_add (piece->from, eph_polynomial_value (&piece->polynomial, s));
  }

  const EphVec2 inverse = vec2_div (vec2 (1, 0), vec2_mix (piece->half_turn, vec2 (1, 0), s));
  const EphVec2 secant = vec2_mul (piece->chord, inverse);

  *derivative = vec2_mul (secant, vec2_mul (piece->half_turn, inverse));
  return vec2_step (piece->from, s, secant);
}

static inline EphPiece
eph_piece_line (EphVec2 from, EphVec2 to)
{
  return (EphPiece){ .kind = EPH_PIECE_LINE, .from = from, .to = to };
}

static inline EphHermite
eph_piece_hermite (const EphPiece *quintic)
{
  return (EphHermite){ quintic->from, quintic->derivatives[0], quintic->to,
                       quintic->derivatives[1] };
}

/* The derivative is exactly zero at a handle that lies on its node. */
static inline EphVec2
eph_cubic_point (const EphCubicPolygon *cubic, double s, EphVec2 *derivative)
{
  const EphVec2 *p = cubic->p;
  const EphVec2 first = vec2_sub (p[1], p[0]), middle = vec2_sub (p[2], p[1]);
  const EphVec2 early = vec2_step (vec2_scale (first, 1 - s), s, middle);
  const EphVec2 late = vec2_step (vec2_scale (middle, 1 - s), s, vec2_sub (p[3], p[2]));
  const EphVec2 leg = vec2_step (vec2_scale (early, 1 - s), s, late);

  *derivative = vec2_scale (leg, 3);
  return s == 1 ? p[3] : vec2_step (p[0], s, vec2_add (vec2_add (first, early), leg));
}

/* The polygon of the cubic with these ends, whose handles are `reach` times its derivatives. */
static inline EphCubicPolygon
eph_cubic_between (EphVec2 from, EphVec2 d0, EphVec2 to, EphVec2 d1, double reach)
{
  return (EphCubicPolygon){ { from, vec2_step (from, reach, d0), vec2_step (to, -reach, d1), to } };
}

static inline EphCubicPolygon
eph_cubic_part (const EphCubicPolygon *cubic, double s0, double s1)
{
  EphVec2 d0, d1;
  const EphVec2 from = eph_cubic_point (cubic, s0, &d0), to = eph_cubic_point (cubic, s1, &d1);

  return eph_cubic_between (from, d0, to, d1, (s1 - s0) / 3);
}
