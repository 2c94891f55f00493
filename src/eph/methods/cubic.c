#include "eph/curve/curve-private.h"
#include "eph/hermite/hermite-private.h"
#include "eph/rivals.h"
#include "eph/shape/shape-private.h"

/* For r = at³ + bt² + ct, r(t1) = r(t2) is linear in t1 + t2 and t1² + t1·t2 + t2². */
static bool
find_crossing (const EphVec2 hodograph[3], EphCrossing *crossing)
{
  const EphVec2 c = hodograph[0], b = vec2_sub (hodograph[1], c);
  const EphVec2 a = vec2_scale (vec2_sub (vec2_sub (hodograph[2], hodograph[1]), b), 1.0 / 3);
  const double determinant = vec2_cross (a, b);

  if (determinant == 0)
    return false;

  const double sum = vec2_cross (c, a) / determinant;
  const double gap_squared = 4 * vec2_cross (b, c) / determinant - 3 * sum * sum;

  if (!(gap_squared > 0))
    return false;
  crossing->t1 = (sum - sqrt (gap_squared)) / 2;
  crossing->t2 = (sum + sqrt (gap_squared)) / 2;
  return crossing->t1 >= 0 && crossing->t2 <= 1;
}

/* A cubic has one singular point at most, so a stop or a shared end rules out a crossing. */
static bool
may_cross (const EphHermite *data, const EphCurve *squared, bool regular)
{
  return regular && !eph_curve_is_straight (squared) && !vec2_equal (data->p0, data->p1) &&
         !vec2_is_zero (data->d0) && !vec2_is_zero (data->d1);
}

static void
measure (const EphHermite *data, EphCubic *cubic)
{
  const EphVec2 chord = vec2_sub (data->p1, data->p0);
  EphVec2 hodograph[3] = { data->d0,
                           vec2_sub (vec2_scale (chord, 3), vec2_add (data->d0, data->d1)),
                           data->d1 };
  EphShape *shape = &cubic->shape;
  EphCrossing crossing;
  EphCurve squared;
  int exponent;

  /* Measured at unit size, since squaring would halve the range of doubles. */
  frexp (vec2_length (chord) + vec2_length (data->d0) + vec2_length (data->d1), &exponent);
  for (int j = 0; j < 3; j++)
    hodograph[j] = vec2 (ldexp (hodograph[j].x, -exponent), ldexp (hodograph[j].y, -exponent));
  eph_curve_prepare (&cubic->bezier.priv.space, EPH_ORDER_2, vec2 (0, 0), NULL, hodograph,
                     &squared);
  eph_curve_shape (&squared, shape);
  eph_cubic_measure_bends (&squared, shape);
  cubic->length = ldexp (eph_cubic_length (&squared), exponent);
  shape->energy = ldexp (shape->energy, -exponent);
  shape->max_curvature = ldexp (shape->max_curvature, -exponent);
  shape->turning /= 2;
  shape->n_crossings = 0;
  if (may_cross (data, &squared, shape->regular) && find_crossing (hodograph, &crossing)) {
    const EphVec3 point = eph_bezier_point (&cubic->bezier, crossing.t1);

    crossing.point = vec2 (point.x, point.y);
    shape->crossings[shape->n_crossings++] = crossing;
  }
  shape->loop_free = shape->regular && shape->n_crossings == 0;
}

EphStatus
eph_hermite_solve_cubic (const EphHermite *data, EphCubic *cubic)
{
  const EphSpace space = eph_space_of (0);
  const EphVec3 polygon[4] = {
    { data->p0.x, data->p0.y, 0 },
    { data->p0.x + data->d0.x / 3, data->p0.y + data->d0.y / 3, 0 },
    { data->p1.x - data->d1.x / 3, data->p1.y - data->d1.y / 3, 0 },
    { data->p1.x, data->p1.y, 0 },
  };
  EphStatus status = eph_hermite_check (data);

  if (status == EPH_OK)
    status = eph_bezier_init (&space, EPH_ORDER_1, polygon, &cubic->bezier);
  if (status == EPH_OK)
    measure (data, cubic);
  return status;
}
