/* The paper's Algorithms 6.1 to 6.3, in that order. Each is written for a degree n that is constant
 * once it is inlined, so that its loops unroll. */
#include "eph/methods/methods-private.h"

EPH_INLINE EphVec3
de_casteljau (int n, double lambda[5][5], const EphVec3 *points)
{
  EphVec3 row[5];

  EPH_UNROLL
  for (int i = 0; i < n; i++)
    row[i] = eph_mix (points[i], points[i + 1], lambda[0][i]);
  EPH_UNROLL
  for (int k = 1; k < n; k++) {
    EPH_UNROLL
    for (int i = 0; i < n - k; i++)
      row[i] = eph_mix (row[i], row[i + 1], lambda[k][i]);
  }
  return row[0];
}

EphVec3
eph_de_casteljau (const EphLargeOmega *forms, const EphVec3 *points, double t)
{
  double lambda[5][5];

  eph_large_omega_lambda (forms, t, lambda);
  return forms->order == EPH_ORDER_1 ? de_casteljau (3, lambda, points)
                                     : de_casteljau (5, lambda, points);
}

EPH_INLINE EphVec3
wozny_chudy (int n, const double phi[6], const EphVec3 *points)
{
  EphVec3 point = points[0];
  double sum = phi[0];

  EPH_UNROLL
  for (int k = 1; k <= n; k++) {
    sum += phi[k];
    /* For a large ω the first bases underflow, and the weight's limit is 1. */
    point = eph_mix (point, points[k], sum == 0 ? 1 : phi[k] / sum);
  }
  return point;
}

EphVec3
eph_wozny_chudy (const EphLargeOmega *forms, const EphVec3 *points, double t)
{
  double phi[6];

  eph_large_omega_phi (forms, t, phi);
  return forms->order == EPH_ORDER_1 ? wozny_chudy (3, phi, points) : wozny_chudy (5, phi, points);
}

EPH_INLINE EphVec3
romani_viscardi (int n, const double tau[5], const EphVec3 *points, double t)
{
  const bool forward = t >= 0.5;
  const double ratio = forward ? t / (1 - t) : (1 - t) / t; /* one over the paper's D */
  const int first = forward ? 0 : n - 1;
  EphVec3 point = eph_mix (points[first + 1], points[first], tau[first]);
  double term = 1, sum = 1;

  /* The paper's h is term/sum. Kept apart, no division waits for the one before, and 1 − h does not
   * cancel, which matters because a large ω puts the points of the first step far away. */
  EPH_UNROLL
  for (int k = 1; k < n; k++) {
    const int j = forward ? k : n - 1 - k;

    term *= ratio * ((double) (n - k) / k);

    const double scale = 1 / (sum + term);

    point =
        eph_blend (sum * scale, point, term * scale, eph_mix (points[j + 1], points[j], tau[j]));
    sum += term;
  }
  return point;
}

EphVec3
eph_romani_viscardi (const EphLargeOmega *forms, const EphVec3 *points, double t)
{
  double tau[5];

  eph_large_omega_tau (forms, t, tau);
  return forms->order == EPH_ORDER_1 ? romani_viscardi (3, tau, points, t)
                                     : romani_viscardi (5, tau, points, t);
}
