/* Space arithmetic; see vec2.h. */
#pragma once

#include "eph/spatial.h"
#include "vector/vec2.h"

static inline EphVec3
vec3 (double x, double y, double z)
{
  return (EphVec3){ x, y, z };
}

/* In the plane z = 0. */
static inline EphVec3
vec3_flat (EphVec2 a)
{
  return vec3 (a.x, a.y, 0);
}

static inline EphVec2
vec3_xy (EphVec3 a)
{
  return vec2 (a.x, a.y);
}

static inline EphVec3
vec3_add (EphVec3 a, EphVec3 b)
{
  return vec3 (a.x + b.x, a.y + b.y, a.z + b.z);
}

static inline EphVec3
vec3_sub (EphVec3 a, EphVec3 b)
{
  return vec3 (a.x - b.x, a.y - b.y, a.z - b.z);
}

static inline EphVec3
vec3_scale (EphVec3 a, double factor)
{
  return vec3 (a.x * factor, a.y * factor, a.z * factor);
}

/* a + factor·b */
static inline EphVec3
vec3_step (EphVec3 a, double factor, EphVec3 b)
{
  return vec3_add (a, vec3_scale (b, factor));
}

static inline EphVec3
vec3_mix (EphVec3 a, EphVec3 b, double share)
{
  return vec3_step (a, share, vec3_sub (b, a));
}

static inline double
vec3_dot (EphVec3 a, EphVec3 b)
{
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline EphVec3
vec3_cross (EphVec3 a, EphVec3 b)
{
  return vec3 (a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
}

static inline double
vec3_length (EphVec3 a)
{
  /* hypot is slow, and only needed where the square leaves the range of doubles. */
  const double square = vec3_dot (a, a);
  return square > 1e-290 && square < 1e290 ? sqrt (square) : hypot (hypot (a.x, a.y), a.z);
}

static inline double
vec3_distance (EphVec3 a, EphVec3 b)
{
  return vec3_length (vec3_sub (a, b));
}

static inline bool
vec3_equal (EphVec3 a, EphVec3 b)
{
  return a.x == b.x && a.y == b.y && a.z == b.z;
}

/* Zero stays zero. */
static inline EphVec3
vec3_unit (EphVec3 a)
{
  const double length = vec3_length (a);
  return length > 0 ? vec3 (a.x / length, a.y / length, a.z / length) : a;
}

/* In [0, π]. */
static inline double
vec3_angle (EphVec3 a, EphVec3 b)
{
  return atan2 (vec3_length (vec3_cross (a, b)), vec3_dot (a, b));
}

static inline double
vec3_distance_to_segment (EphVec3 point, EphVec3 a, EphVec3 b)
{
  const EphVec3 heading = vec3_unit (vec3_sub (b, a));
  const double along = vec3_dot (vec3_sub (point, a), heading);

  return vec3_distance (point,
                        vec3_step (a, fmin (fmax (along, 0), vec3_distance (a, b)), heading));
}

static inline EphBox3
box3_include (EphBox3 box, EphVec3 point)
{
  return (EphBox3){
    { fmin (box.min.x, point.x), fmin (box.min.y, point.y), fmin (box.min.z, point.z) },
    { fmax (box.max.x, point.x), fmax (box.max.y, point.y), fmax (box.max.z, point.z) },
  };
}
