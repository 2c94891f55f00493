/* The Bézier-like curves of the paper's Definitions 3.2 and 4.2. */
#include "eph/bezier.h"

#include "eph/base/check-private.h"
#include "eph/curve/batch/batch-private.h"
#include "eph/curve/space-private.h"

EphStatus
eph_bezier_init (const EphSpace *space, EphOrder order, const EphVec3 *points, EphBezier *curve)
{
  const size_t count = 2 * (size_t) order + 2;
  EphBezier made = { .omega = space->omega, .order = order, .priv.space = *space };
  EphStatus status = eph_check_order (order);
  double values[3][6] = { { 0 } };

  if (status == EPH_OK)
    status = eph_check_vec3 (points, count);
  if (status != EPH_OK)
    return status;

  for (size_t i = 0; i < count; i++) {
    made.points[i] = points[i];
    values[0][i] = points[i].x;
    values[1][i] = points[i].y;
    values[2][i] = points[i].z;
  }
  for (int axis = 0; axis < 3; axis++)
    eph_space_polygon_form (space, order, values[axis], made.priv.forms[axis]);
  *curve = made;
  return EPH_OK;
}

EphVec3
eph_bezier_point (const EphBezier *curve, double t)
{
  double terms[EPH_N_TERMS];

  if (t >= 1)
    return curve->points[2 * curve->order + 1];
  eph_space_terms (&curve->priv.space, eph_clamp_parameter (t), terms);
  return (EphVec3){
    curve->points[0].x + eph_form_value (curve->priv.forms[0], terms),
    curve->points[0].y + eph_form_value (curve->priv.forms[1], terms),
    curve->points[0].z + eph_form_value (curve->priv.forms[2], terms),
  };
}

EphStatus
eph_bezier_points (const EphBezier *curve, const double *t, size_t count, EphVec3 *points)
{
  const EphVec3 start = curve->points[0], end = curve->points[2 * curve->order + 1];
  const EphBatch batch = {
    &curve->priv.space, curve->priv.forms, 3, { start.x, start.y, start.z }, { end.x, end.y, end.z }
  };

  return eph_batch_points (&batch, eph_kernel_best (), t, count, points);
}
