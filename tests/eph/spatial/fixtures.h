/* Seeded spatial inputs, and assertions on vectors. */
#pragma once

#include "eph/spatial-hermite.h"
#include "support/support.h"
#include "vector/vec3.h"

#define assert_near3(a, b, tolerance) g_assert_cmpfloat (vec3_gap ((a), (b)), <=, (tolerance))

static inline EphVec3
random_vec3 (GRand *rand, double length)
{
  const double z = g_rand_double_range (rand, -1, 1);
  const EphVec2 xy = vec2_polar (sqrt (1 - z * z), g_rand_double_range (rand, -G_PI, G_PI));

  return vec3_scale (vec3 (xy.x, xy.y, z), length);
}

/* A unit chord from the origin, and derivatives 0.2 to 20 long in any direction. */
static inline EphSpatialHermite
random_data (GRand *rand)
{
  EphSpatialHermite data = { .p1 = random_vec3 (rand, 1) };

  data.d0 = random_vec3 (rand, random_log (rand, 0.2, 20));
  data.d1 = random_vec3 (rand, random_log (rand, 0.2, 20));
  return data;
}

static inline void
random_angles (GRand *rand, double eta[3])
{
  for (int j = 0; j < 3; j++)
    eta[j] = g_rand_double_range (rand, -G_PI, G_PI);
}

static inline EphSpatial
solve_spatial (const EphSpatialHermite *data, double omega, const double eta[3])
{
  const EphSpace space = space_of (omega);
  EphSpatial curve;

  assert_ok (eph_spatial_solve (data, &space, eta, &curve));
  return curve;
}

static inline EphSpatial
random_solution (GRand *rand, double most_omega)
{
  const EphSpatialHermite data = random_data (rand);
  double eta[3];

  random_angles (rand, eta);
  return solve_spatial (&data, random_omega (rand, most_omega), eta);
}

/* Every fourth is of order 1. */
static inline EphSpatial
random_spatial (GRand *rand, double most_omega)
{
  EphSpatial curve = random_solution (rand, most_omega);
  const EphSpace space = space_of (curve.omega);

  if (g_rand_int_range (rand, 0, 4) == 0)
    assert_ok (eph_spatial_init (&space, EPH_ORDER_1, curve.start, curve.preimage, &curve));
  return curve;
}

/* An order-1 curve of large ω has a corner, where the speed is too small for brute force. */
static inline EphSpatial
random_smooth (GRand *rand, double most_omega)
{
  EphSpatial curve;

  do
    curve = random_spatial (rand, most_omega);
  while (curve.order == EPH_ORDER_1 && curve.omega > 300);
  return curve;
}

static inline EphVec3
lift_point (EphVec2 a)
{
  return vec3 (a.x, a.y, 0);
}

static inline EphSpatialHermite
lift_data (const EphHermite *data)
{
  return (EphSpatialHermite){ lift_point (data->p0), lift_point (data->d0), lift_point (data->p1),
                              lift_point (data->d1) };
}

static inline EphSpatial
lift_solution (const EphHermite *data, const EphCurve *planar, double eta1)
{
  const EphSpatialHermite lifted = lift_data (data);
  const EphSpace space = space_of (planar->omega);
  EphQuaternion preimage[3];
  double eta[3];

  for (int j = 0; j < 3; j++)
    preimage[j] = (EphQuaternion){ 0, planar->preimage[j].x, planar->preimage[j].y, 0 };
  assert_ok (eph_spatial_match (&lifted, &space, preimage, eta1, eta));
  return solve_spatial (&lifted, planar->omega, eta);
}

/* The greatest distance between matching control points, as a share of the length. */
static inline double
curve_gap (const EphSpatial *a, const EphSpatial *b)
{
  EphVec3 first[6], second[6];
  double gap = 0;

  eph_spatial_control_points (a, first);
  eph_spatial_control_points (b, second);
  for (int i = 0; i < 6; i++) {
    g_assert_true (isfinite (vec3_gap (first[i], second[i])));
    gap = fmax (gap, vec3_gap (first[i], second[i]));
  }
  return gap > 0 ? gap / a->length : 0;
}

static inline double
gap_to_planar (const EphSpatial *curve, const EphCurve *planar)
{
  double gap = 0;

  for (int i = 0; i <= 8; i++)
    gap = fmax (gap, vec3_gap (eph_spatial_point (curve, i / 8.0),
                               lift_point (eph_curve_point (planar, i / 8.0))));
  return gap / planar->length;
}

static inline void
assert_orthonormal (EphFrame frame)
{
  assert_close (vec3_length (frame.tangent), 1, ACCURACY);
  assert_close (vec3_length (frame.normal), 1, ACCURACY);
  assert_close (vec3_dot (frame.tangent, frame.normal), 0, ACCURACY);
  assert_near3 (vec3_cross (frame.tangent, frame.normal), frame.binormal, ACCURACY);
}
