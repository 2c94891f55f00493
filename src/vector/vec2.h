/* Plane arithmetic, which libeph and the programs each compile for themselves. Its short names are
 * no part of the library's interface. */
#pragma once

#include "eph/types.h"

#include <math.h>

#define EPH_PI 3.14159265358979323846

/* Unlike fmax and fmin, these are single instructions. Given a NaN they return b. */
static inline double
larger (double a, double b)
{
  return a > b ? a : b;
}

static inline double
smaller (double a, double b)
{
  return a < b ? a : b;
}

static inline EphVec2
vec2 (double x, double y)
{
  return (EphVec2){ x, y };
}

static inline EphVec2
vec2_add (EphVec2 a, EphVec2 b)
{
  return vec2 (a.x + b.x, a.y + b.y);
}

static inline EphVec2
vec2_sub (EphVec2 a, EphVec2 b)
{
  return vec2 (a.x - b.x, a.y - b.y);
}

static inline EphVec2
vec2_scale (EphVec2 a, double factor)
{
  return vec2 (a.x * factor, a.y * factor);
}

/* a + factor·b */
static inline EphVec2
vec2_step (EphVec2 a, double factor, EphVec2 b)
{
  return vec2 (a.x + factor * b.x, a.y + factor * b.y);
}

static inline EphVec2
vec2_mix (EphVec2 a, EphVec2 b, double share)
{
  return vec2_step (a, share, vec2_sub (b, a));
}

/* The complex product. */
static inline EphVec2
vec2_mul (EphVec2 a, EphVec2 b)
{
  return vec2 (a.x * b.x - a.y * b.y, a.x * b.y + a.y * b.x);
}

/* b turned back by the angle of a, and scaled by its length: the dot and the cross product. */
static inline EphVec2
vec2_relative (EphVec2 a, EphVec2 b)
{
  return vec2 (a.x * b.x + a.y * b.y, a.x * b.y - a.y * b.x);
}

/* The complex quotient. */
static inline EphVec2
vec2_div (EphVec2 a, EphVec2 b)
{
  return vec2_scale (vec2_mul (a, vec2 (b.x, -b.y)), 1 / (b.x * b.x + b.y * b.y));
}

static inline double
vec2_dot (EphVec2 a, EphVec2 b)
{
  return a.x * b.x + a.y * b.y;
}

static inline double
vec2_cross (EphVec2 a, EphVec2 b)
{
  return a.x * b.y - a.y * b.x;
}

/* A quarter turn anticlockwise. */
static inline EphVec2
vec2_perp (EphVec2 a)
{
  return vec2 (-a.y, a.x);
}

static inline double
vec2_length (EphVec2 a)
{
  /* hypot is slow, and only needed where the square leaves the range of doubles. */
  const double square = vec2_dot (a, a);
  return square > 1e-290 && square < 1e290 ? sqrt (square) : hypot (a.x, a.y);
}

static inline double
vec2_distance (EphVec2 a, EphVec2 b)
{
  return vec2_length (vec2_sub (a, b));
}

static inline bool
vec2_equal (EphVec2 a, EphVec2 b)
{
  return a.x == b.x && a.y == b.y;
}

static inline bool
vec2_is_zero (EphVec2 a)
{
  return a.x == 0 && a.y == 0;
}

/* Zero stays zero. */
static inline EphVec2
vec2_unit (EphVec2 a)
{
  const double length = vec2_length (a);
  return length > 0 ? vec2 (a.x / length, a.y / length) : a;
}

/* The principal complex root. */
static inline EphVec2
vec2_sqrt (EphVec2 a)
{
  const double large = sqrt ((vec2_length (a) + fabs (a.x)) / 2);

  if (large == 0)
    return a;
  return a.x >= 0 ? vec2 (large, a.y / (2 * large))
                  : vec2 (fabs (a.y) / (2 * large), a.y < 0 ? -large : large);
}

static inline EphVec2
vec2_polar (double length, double angle)
{
  return vec2 (length * cos (angle), length * sin (angle));
}

/* From a to b, in [−π, π]. */
static inline double
vec2_angle (EphVec2 a, EphVec2 b)
{
  return atan2 (vec2_cross (a, b), vec2_dot (a, b));
}

/* The share of the way from a to b at which that segment is nearest to the point. */
static inline double
vec2_project (EphVec2 point, EphVec2 a, EphVec2 b)
{
  const EphVec2 chord = vec2_sub (b, a);
  const double along = vec2_dot (vec2_sub (point, a), chord);
  const double square = vec2_dot (chord, chord);
  if (along <= 0)
    return 0;
  return along < square ? along / square : 1;
}

static inline double
vec2_distance_to_segment (EphVec2 point, EphVec2 a, EphVec2 b)
{
  return vec2_distance (point, vec2_mix (a, b, vec2_project (point, a, b)));
}

static inline EphBox
box_empty (void)
{
  return (EphBox){ { INFINITY, INFINITY }, { -INFINITY, -INFINITY } };
}

static inline bool
box_is_empty (EphBox box)
{
  return box.min.x > box.max.x;
}

static inline EphBox
box_union (EphBox a, EphBox b)
{
  return (EphBox){
    { a.min.x < b.min.x ? a.min.x : b.min.x, a.min.y < b.min.y ? a.min.y : b.min.y },
    { a.max.x > b.max.x ? a.max.x : b.max.x, a.max.y > b.max.y ? a.max.y : b.max.y },
  };
}

static inline EphBox
box_include (EphBox box, EphVec2 point)
{
  return box_union (box, (EphBox){ point, point });
}

static inline EphBox
box_around (EphVec2 a, EphVec2 b)
{
  return box_include ((EphBox){ a, a }, b);
}

static inline EphBox
box_grow (EphBox box, double margin)
{
  return (EphBox){ { box.min.x - margin, box.min.y - margin },
                   { box.max.x + margin, box.max.y + margin } };
}

static inline bool
box_overlaps (EphBox a, EphBox b)
{
  return a.min.x <= b.max.x && b.min.x <= a.max.x && a.min.y <= b.max.y && b.min.y <= a.max.y;
}

static inline bool
box_contains (EphBox box, EphVec2 point)
{
  return box_overlaps (box, (EphBox){ point, point });
}

static inline EphVec2
box_size (EphBox box)
{
  return vec2_sub (box.max, box.min);
}

static inline EphVec2
box_centre (EphBox box)
{
  return vec2_mix (box.min, box.max, 0.5);
}
