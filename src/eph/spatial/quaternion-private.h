#pragma once

#include "vector/vec3.h"

static inline EphQuaternion
quaternion_scale (EphQuaternion a, double factor)
{
  return (EphQuaternion){ a.w * factor, a.x * factor, a.y * factor, a.z * factor };
}

/* a + factor·b */
static inline EphQuaternion
quaternion_step (EphQuaternion a, double factor, EphQuaternion b)
{
  return (EphQuaternion){ a.w + factor * b.w, a.x + factor * b.x, a.y + factor * b.y,
                          a.z + factor * b.z };
}

static inline double
quaternion_dot (EphQuaternion a, EphQuaternion b)
{
  return a.w * b.w + a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline double
quaternion_length (EphQuaternion a)
{
  return sqrt (quaternion_dot (a, a));
}

/* The i part of a*·b. For b = a′ it rolls the frame of a about its tangent. */
static inline double
quaternion_roll (EphQuaternion a, EphQuaternion b)
{
  return (a.w * b.x - a.x * b.w) + (a.z * b.y - a.y * b.z);
}

/* The j and k parts of a*·b. For b = a′ they turn the tangent. */
static inline EphVec2
quaternion_swerve (EphQuaternion a, EphQuaternion b)
{
  return vec2 ((a.w * b.y - a.y * b.w) + (a.x * b.z - a.z * b.x),
               (a.w * b.z - a.z * b.w) + (a.y * b.x - a.x * b.y));
}
