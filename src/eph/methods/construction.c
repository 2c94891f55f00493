/* The corner-cutting algorithms again, with accurate weights and every point kept. */
#include "eph/methods/methods-private.h"

#include "eph/base/check-private.h"

#include <math.h>

/* Returns the new point's index. */
static int
add_mix (EphConstruction *made, int step, int from, int to, long double weight)
{
  const EphVec3 point = eph_blend ((double) (1 - weight), made->mixes[from].point, (double) weight,
                                   made->mixes[to].point);

  made->mixes[made->count] = (EphMix){ point, step, from, to, (double) weight };
  return (int) made->count++;
}

static void
construct_de_casteljau (const EphBezier *curve, double t, EphConstruction *made)
{
  const int n = eph_bezier_degree (curve);
  long double lambda[5][5], rest[5][5];
  int row = 0;

  eph_reference_lambda (curve->omega, curve->order, t, lambda, rest);
  for (int k = 1; k <= n; k++) {
    for (int i = 0; i <= n - k; i++)
      add_mix (made, k, row + i, row + i + 1, lambda[k - 1][i]);
    row += n - k + 2;
  }
}

static void
construct_wozny_chudy (const EphBezier *curve, double t, EphConstruction *made)
{
  long double phi[6], sum = 0;
  int latest = 0;

  eph_reference_phi (curve->omega, curve->order, t, phi);
  for (int k = 1; k <= eph_bezier_degree (curve); k++) {
    sum += phi[k - 1];
    latest = add_mix (made, k, latest, k, sum == 0 ? 1 : phi[k] / (sum + phi[k]));
  }
}

/* The τ of the paper's Section 6, at t = 1 − near ≥ ½. On that half a small divisor always comes
 * with a small sum, so nothing cancels. */
static void
find_tau (int n, long double near, const long double phi[6], long double tau[5])
{
  long double excess = 0, binomial = 1;

  for (int j = 0; j < n; j++) {
    const long double bernstein = binomial * powl (1 - near, j) * powl (near, n - 1 - j);

    excess += phi[j];
    tau[j] = bernstein > 0 ? excess / bernstein : 0;
    excess -= bernstein;
    binomial = binomial * (n - 1 - j) / (j + 1);
  }
}

static void
construct_romani_viscardi (const EphBezier *curve, double t, EphConstruction *made)
{
  const int n = eph_bezier_degree (curve);
  const bool forward = t >= 0.5;
  const long double near = forward ? 1 - t : t;
  long double phi[6], oriented[6], tau[5];
  int latest = forward ? n + 1 : 2 * n;
  long double weight = 1;

  eph_reference_phi (curve->omega, curve->order, t, phi);
  for (int j = 0; j <= n; j++)
    oriented[j] = phi[forward ? j : n - j];
  find_tau (n, near, oriented, tau);
  for (int j = 0; j < n; j++)
    add_mix (made, 1, j, j + 1, forward ? 1 - tau[j] : tau[n - 1 - j]);
  for (int k = 1; k < n; k++) {
    weight = 1 / (1 + k * near / ((1 - near) * (n - k) * weight));
    latest = add_mix (made, k + 1, latest, forward ? n + 1 + k : 2 * n - k, weight);
  }
}

EphStatus
eph_method_construct (EphMethod method, const EphBezier *curve, double t,
                      EphConstruction *construction)
{
  const EphStatus status = eph_check_parameters (&t, 1);
  EphConstruction made = { 0 };

  if (status != EPH_OK)
    return status;
  for (int i = 0; i <= eph_bezier_degree (curve); i++)
    made.mixes[made.count++] = (EphMix){ .point = curve->points[i], .from = i, .to = i };
  if (method == EPH_METHOD_DE_CASTELJAU)
    construct_de_casteljau (curve, t, &made);
  else if (method == EPH_METHOD_WOZNY_CHUDY)
    construct_wozny_chudy (curve, t, &made);
  else if (method == EPH_METHOD_ROMANI_VISCARDI)
    construct_romani_viscardi (curve, t, &made);
  else
    return EPH_ERROR_ARGUMENT;
  *construction = made;
  return EPH_OK;
}
