/* Checks of what callers pass in. */
#pragma once

#include "eph/types.h"

EphStatus eph_check_coordinates (const double *values, size_t count);
EphStatus eph_check_vec2 (const EphVec2 *values, size_t count);
EphStatus eph_check_vec3 (const EphVec3 *values, size_t count);
EphStatus eph_check_parameters (const double *t, size_t count);
EphStatus eph_check_order (EphOrder order);

/* For flattening a curve of this length. */
EphStatus eph_check_tolerance (double tolerance, double length);

/* NaN becomes 0. */
static inline double
eph_clamp_parameter (double t)
{
  if (t >= 1)
    return 1;
  return t > 0 ? t : 0;
}
