/* One way in to all the methods, and the measure of their error. */
#include "eph/methods/methods-private.h"

#include "eph/base/check-private.h"

#include <math.h>

typedef struct {
  EphMethod method;
  const EphBezier *curve;
  union {
    EphDirect direct;
    EphLargeOmega forms;
    EphDynamic dynamic;
  };
} Evaluator;

const char *
eph_method_name (EphMethod method)
{
  static const char *const names[EPH_N_METHODS] = {
    "auto",         "direct",      "large-omega",     "taylor",
    "de-casteljau", "wozny-chudy", "romani-viscardi", "yang-hong",
  };

  return (unsigned) method < EPH_N_METHODS ? names[method] : NULL;
}

/* n_samples is 0 for parameters that come in no order. */
static EphStatus
prepare (EphMethod method, const EphBezier *curve, size_t n_samples, Evaluator *evaluator)
{
  evaluator->method = method;
  evaluator->curve = curve;
  if (!eph_method_name (method) || (method == EPH_METHOD_YANG_HONG && n_samples == 0))
    return EPH_ERROR_ARGUMENT;
  if (method == EPH_METHOD_AUTO || method == EPH_METHOD_TAYLOR)
    return EPH_OK;
  if (curve->omega == 0)
    return EPH_ERROR_BREAKDOWN;
  if (method == EPH_METHOD_YANG_HONG)
    return eph_dynamic_init (curve, 1 / (double) (n_samples - 1), &evaluator->dynamic);
  if (method == EPH_METHOD_DIRECT)
    evaluator->direct = eph_direct_of (curve->omega, curve->order);
  else
    evaluator->forms = eph_large_omega_of (curve->omega, curve->order);
  return EPH_OK;
}

static inline EphVec3
sum_bases (const Evaluator *evaluator, double t)
{
  const EphBezier *curve = evaluator->curve;
  EphVec3 sum = { 0 };
  double phi[6];

  if (evaluator->method == EPH_METHOD_DIRECT)
    eph_direct_phi (&evaluator->direct, t, phi);
  else if (evaluator->method == EPH_METHOD_TAYLOR)
    eph_taylor_phi (curve->omega, curve->order, t, phi);
  else
    eph_large_omega_phi (&evaluator->forms, t, phi);
  for (int i = 0; i <= eph_bezier_degree (curve); i++) {
    sum.x += phi[i] * curve->points[i].x;
    sum.y += phi[i] * curve->points[i].y;
    sum.z += phi[i] * curve->points[i].z;
  }
  return sum;
}

static inline EphVec3
cut_corners (const Evaluator *evaluator, double t)
{
  const EphVec3 *points = evaluator->curve->points;

  if (t == 0 || t == 1)
    return points[t == 0 ? 0 : eph_bezier_degree (evaluator->curve)];
  if (evaluator->method == EPH_METHOD_ROMANI_VISCARDI)
    return eph_romani_viscardi (&evaluator->forms, points, t);
  if (evaluator->method == EPH_METHOD_WOZNY_CHUDY)
    return eph_wozny_chudy (&evaluator->forms, points, t);
  return eph_de_casteljau (&evaluator->forms, points, t);
}

static inline EphStatus
evaluate (Evaluator *evaluator, double t, EphVec3 *result)
{
  EphVec3 point;

  switch (evaluator->method) {
  case EPH_METHOD_AUTO:
    point = eph_bezier_point (evaluator->curve, t);
    break;
  case EPH_METHOD_DIRECT:
  case EPH_METHOD_LARGE_OMEGA:
  case EPH_METHOD_TAYLOR:
    point = sum_bases (evaluator, t);
    break;
  case EPH_METHOD_YANG_HONG:
    point = eph_dynamic_next (&evaluator->dynamic);
    break;
  default:
    point = cut_corners (evaluator, t);
  }
  if (!isfinite (point.x + point.y + point.z))
    return EPH_ERROR_BREAKDOWN;
  *result = point;
  return EPH_OK;
}

EphStatus
eph_method_points (EphMethod method, const EphBezier *curve, const double *t, size_t count,
                   EphVec3 *points)
{
  Evaluator evaluator;
  EphStatus status = eph_check_parameters (t, count);

  if (status == EPH_OK)
    status = prepare (method, curve, 0, &evaluator);
  for (size_t i = 0; i < count && status == EPH_OK; i++)
    status = evaluate (&evaluator, t[i], &points[i]);
  return status;
}

EphStatus
eph_method_samples (EphMethod method, const EphBezier *curve, size_t count, EphVec3 *points)
{
  Evaluator evaluator;
  EphStatus status = count < 2 ? EPH_ERROR_ARGUMENT : prepare (method, curve, count, &evaluator);

  for (size_t i = 0; i < count && status == EPH_OK; i++)
    status = evaluate (&evaluator, (double) i / (double) (count - 1), &points[i]);
  return status;
}

static double
miss (const EphBezier *curve, double t, EphVec3 point)
{
  long double phi[6], x = 0, y = 0, z = 0;

  eph_reference_phi (curve->omega, curve->order, t, phi);
  for (int i = 0; i <= eph_bezier_degree (curve); i++) {
    x += phi[i] * curve->points[i].x;
    y += phi[i] * curve->points[i].y;
    z += phi[i] * curve->points[i].z;
  }
  return fmax (fabs ((double) (x - point.x)),
               fmax (fabs ((double) (y - point.y)), fabs ((double) (z - point.z))));
}

EphStatus
eph_method_error (EphMethod method, const EphBezier *curve, size_t count, double *error)
{
  Evaluator evaluator;
  EphStatus status = count < 2 ? EPH_ERROR_ARGUMENT : prepare (method, curve, count, &evaluator);
  double worst = 0, size = 0;

  for (size_t i = 0; i < count && status == EPH_OK; i++) {
    const double t = (double) i / (double) (count - 1);
    EphVec3 point;

    status = evaluate (&evaluator, t, &point);
    if (status == EPH_OK)
      worst = fmax (worst, miss (curve, t, point));
  }
  if (status != EPH_OK)
    return status;
  for (int i = 0; i <= eph_bezier_degree (curve); i++) {
    const EphVec3 point = curve->points[i];
    size = fmax (fmax (size, fabs (point.x)), fmax (fabs (point.y), fabs (point.z)));
  }
  worst = size > 0 ? worst / size : 0;
  if (!isfinite (worst))
    return EPH_ERROR_BREAKDOWN;
  *error = worst;
  return EPH_OK;
}
