/* The parts of the paper's methods. Throughout, q = e^−ω, e = e^−ωt and f = e^−ω(1−t). */
#pragma once

#include "eph/methods.h"

/* For the short loops of every method alike, which -O2 would leave rolled. */
#ifdef __GNUC__
#define EPH_UNROLL _Pragma ("GCC unroll 8")
#define EPH_INLINE static inline __attribute__ ((always_inline))
#else
#define EPH_UNROLL
#define EPH_INLINE static inline
#endif

/* What the direct formulas share between points. */
typedef struct {
  double omega;
  EphOrder order;
  double sinh, cosh, half_sinh; /* of ω, ω and ω/2 */
  double g0, g1, g2;            /* order 2 only */
  double denominator;           /* of φ1 and φ2, order 1 only */
} EphDirect;

EphDirect eph_direct_of (double omega, EphOrder order);
void eph_direct_phi (const EphDirect *direct, double t, double phi[6]);
void eph_taylor_phi (double omega, EphOrder order, double t, double phi[6]);

/* The large-ω forms, with their terms gathered by powers of e and f. */
typedef struct {
  double omega, inverse, q;
  EphOrder order;
  double middle[6];    /* the numerator of φ(m+1), in 1, t, e, e², f and f² */
  double inner[6];     /* that of φ4, in 1, te, e, e², e³ and f; order 2 only */
  double phi_scale[3]; /* one over the denominators of φ(m+1) and those after it */
  double tau_scale[3]; /* the same for τ0 to τm, without the factors in t */
} EphLargeOmega;

EphLargeOmega eph_large_omega_of (double omega, EphOrder order);
void eph_large_omega_phi (const EphLargeOmega *forms, double t, double phi[6]);

/* These two are for 0 < t < 1. lambda[k − 1][i] makes point i of step k. */
void eph_large_omega_tau (const EphLargeOmega *forms, double t, double tau[5]);
void eph_large_omega_lambda (const EphLargeOmega *forms, double t, double lambda[5][5]);

/* The paper's Algorithms 6.1, 6.2 and 6.3, also for 0 < t < 1. */
EphVec3 eph_de_casteljau (const EphLargeOmega *forms, const EphVec3 *points, double t);
EphVec3 eph_wozny_chudy (const EphLargeOmega *forms, const EphVec3 *points, double t);
EphVec3 eph_romani_viscardi (const EphLargeOmega *forms, const EphVec3 *points, double t);

/* Yang and Hong's recursion z ← Mz, of which the first coordinates are the point. */
typedef struct {
  int size, dimension;
  double m[6][6], z[6];
} EphDynamic;

EphStatus eph_dynamic_init (const EphBezier *curve, double step, EphDynamic *dynamic);

/* Returns the current point, and moves on. */
EphVec3 eph_dynamic_next (EphDynamic *dynamic);

/* For every ω and t. They come from sums of positive terms, so even tiny ones are accurate.
 * rest is 1 − lambda, without the cancellation. */
void eph_reference_lambda (double omega, EphOrder order, long double t, long double lambda[5][5],
                           long double rest[5][5]);
void eph_reference_phi (double omega, EphOrder order, double t, long double phi[6]);

/* The paper's 2m + 1: the index of the last control point. */
static inline int
eph_bezier_degree (const EphBezier *curve)
{
  return curve->order == EPH_ORDER_1 ? 3 : 5;
}

static inline bool
eph_bezier_is_planar (const EphBezier *curve)
{
  for (int i = 0; i <= eph_bezier_degree (curve); i++)
    if (curve->points[i].z != 0)
      return false;
  return true;
}

static inline EphVec3
eph_blend (double a_share, EphVec3 a, double b_share, EphVec3 b)
{
  return (EphVec3){ a_share * a.x + b_share * b.x, a_share * a.y + b_share * b.y,
                    a_share * a.z + b_share * b.z };
}

static inline EphVec3
eph_mix (EphVec3 a, EphVec3 b, double weight)
{
  return eph_blend (1 - weight, a, weight, b);
}
