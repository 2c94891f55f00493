#include "eph/base/check-private.h"

#include <math.h>

/* A finer tolerance, as a share of the length, would drown in rounding. */
#define FINEST_TOLERANCE 1e-12

const char *
eph_status_message (EphStatus status)
{
  switch (status) {
  case EPH_OK:
    return "no error";
  case EPH_ERROR_NOT_FINITE:
    return "a number is NaN or infinite";
  case EPH_ERROR_OMEGA:
    return "omega must be from 0 to 1e6";
  case EPH_ERROR_TOO_LARGE:
    return "a coordinate is larger than 1e30";
  case EPH_ERROR_PARAMETER:
    return "a parameter lies outside the curve";
  case EPH_ERROR_TOLERANCE:
    return "the tolerance is too small for a curve of this size";
  case EPH_ERROR_ARGUMENT:
    return "an argument is not one that the function takes";
  case EPH_ERROR_BREAKDOWN:
    return "the method overflows or divides by zero here";
  case EPH_ERROR_SINGULAR:
    return "the last control points are linearly dependent, so the method cannot start";
  case EPH_ERROR_ALPHA:
    return "alpha must be above 0 and below 2 pi";
  case EPH_ERROR_DIRECTION:
    return "an end derivative is zero, so it gives no direction";
  case EPH_ERROR_MEMORY:
    return "there is not enough memory";
  case EPH_ERROR_CANCELLED:
    return "the work was cancelled";
  case EPH_ERROR_LIMIT:
    return "the result would be larger than the limit that was set";
  }
  return "unknown status";
}

EphStatus
eph_check_coordinates (const double *values, size_t count)
{
  for (size_t i = 0; i < count; i++) {
    if (!isfinite (values[i]))
      return EPH_ERROR_NOT_FINITE;
    if (fabs (values[i]) > EPH_COORDINATE_MAX)
      return EPH_ERROR_TOO_LARGE;
  }
  return EPH_OK;
}

EphStatus
eph_check_vec2 (const EphVec2 *values, size_t count)
{
  EphStatus status = EPH_OK;
  for (size_t i = 0; i < count && status == EPH_OK; i++)
    status = eph_check_coordinates ((const double[]){ values[i].x, values[i].y }, 2);
  return status;
}

EphStatus
eph_check_vec3 (const EphVec3 *values, size_t count)
{
  EphStatus status = EPH_OK;
  for (size_t i = 0; i < count && status == EPH_OK; i++)
    status = eph_check_coordinates ((const double[]){ values[i].x, values[i].y, values[i].z }, 3);
  return status;
}

EphStatus
eph_check_parameters (const double *t, size_t count)
{
  for (size_t i = 0; i < count; i++)
    if (!(t[i] >= 0 && t[i] <= 1))
      return isfinite (t[i]) ? EPH_ERROR_PARAMETER : EPH_ERROR_NOT_FINITE;
  return EPH_OK;
}

EphStatus
eph_check_order (EphOrder order)
{
  return order == EPH_ORDER_1 || order == EPH_ORDER_2 ? EPH_OK : EPH_ERROR_ARGUMENT;
}

EphStatus
eph_check_tolerance (double tolerance, double length)
{
  if (!isfinite (tolerance))
    return EPH_ERROR_NOT_FINITE;
  return tolerance > 0 && tolerance >= FINEST_TOLERANCE * length ? EPH_OK : EPH_ERROR_TOLERANCE;
}
