#include "eph/methods/methods-private.h"

#include "eph/hermite/hermite-private.h"
#include "vector/vec2.h"

/* The legs are c2·w0², c3·w0·w1 and c2·w1² (the paper's Proposition 3.4), so the outer two fix the
 * middle one up to sign. */
static double
first_order_defect (const EphConstants *constants, const EphVec2 legs[3])
{
  const EphVec2 product = vec2_mul (legs[0], legs[2]);
  const EphVec2 middle = vec2_polar (constants->c3 / constants->c2 * sqrt (vec2_length (product)),
                                     atan2 (product.y, product.x) / 2);

  return fmin (vec2_distance (legs[1], middle), vec2_length (vec2_add (legs[1], middle)));
}

/* A PH polygon is one of the four Hermite solutions for its own ends. */
static double
second_order_defect (const EphSpace *space, const EphConstants *constants, const EphVec2 legs[5])
{
  EphHermite data = { .d0 = vec2_scale (legs[0], 1 / constants->q2),
                      .d1 = vec2_scale (legs[4], 1 / constants->q2) };
  double least = INFINITY;

  for (int i = 0; i < 5; i++)
    data.p1 = vec2_add (data.p1, legs[i]);
  for (EphSigns signs = 0; signs < EPH_N_SIGNS; signs++) {
    EphCurve solution;
    EphVec2 points[6];
    double change = 0;

    eph_hermite_curve (&data, space, signs, &solution);
    eph_curve_control_points (&solution, points);
    for (int i = 1; i < 4; i++)
      change += vec2_distance (legs[i], vec2_sub (points[i + 1], points[i]));
    least = fmin (least, change);
  }
  return least;
}

EphStatus
eph_bezier_ph_defect (const EphBezier *curve, double *defect)
{
  const EphVec3 *points = curve->points;
  const int n_legs = eph_bezier_degree (curve);
  EphVec2 legs[5] = { { 0 } };
  EphConstants constants;
  double perimeter = 0;

  if (!eph_bezier_is_planar (curve))
    return EPH_ERROR_ARGUMENT;
  for (int i = 0; i < n_legs; i++) {
    legs[i] = vec2 (points[i + 1].x - points[i].x, points[i + 1].y - points[i].y);
    perimeter += vec2_length (legs[i]);
  }
  for (int i = 0; i < n_legs && perimeter > 0; i++)
    legs[i] = vec2 (legs[i].x / perimeter, legs[i].y / perimeter);
  eph_space_constants (&curve->priv.space, &constants);
  *defect = curve->order == EPH_ORDER_1
                ? first_order_defect (&constants, legs)
                : second_order_defect (&curve->priv.space, &constants, legs);
  return EPH_OK;
}
