#include "eph/curve/curve-private.h"
#include "eph/hermite/hermite-private.h"
#include "eph/rivals.h"

EphStatus
eph_hermite_solve_atph (const EphHermite *data, double alpha, EphCurve curves[EPH_N_SIGNS])
{
  const EphStatus status = isfinite (alpha) ? eph_hermite_check (data) : EPH_ERROR_NOT_FINITE;

  if (status != EPH_OK)
    return status;
  if (alpha <= 0 || alpha >= 2 * EPH_PI)
    return EPH_ERROR_ALPHA;

  const EphSpace space = eph_space_of_alpha (alpha);
  const EphHermite scaled = { data->p0, vec2_scale (data->d0, alpha), data->p1,
                              vec2_scale (data->d1, alpha) };

  eph_hermite_trig_curves (&scaled, &space, curves);
  return EPH_OK;
}

double
eph_curve_alpha (const EphCurve *curve)
{
  return curve->priv.space.priv.alpha;
}
