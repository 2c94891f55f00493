/* The first byte picks a solver, and the rest are its numbers. */
#include "input.h"

enum {
  MAX_SPLINE_SEGMENTS = 12,
  MAX_VERTICES = 100000 /* far more than FLATTEN_SHARE can need */
};

#define FLATTEN_SHARE 1e-4

static EphVec3
take_vec3 (Input *input)
{
  const EphVec2 xy = take_vec2 (input);
  return vec3 (xy.x, xy.y, take_number (input));
}

static void
assert_finite (EphVec3 a)
{
  g_assert_true (isfinite (a.x) && isfinite (a.y) && isfinite (a.z));
}

static bool
check_spatial_vertex (double t, EphVec3 point, void *count)
{
  assert_finite (point);
  g_assert_true (t >= 0 && t <= 1);
  ++*(int *) count;
  g_assert_cmpint (*(int *) count, <, MAX_VERTICES);
  return true;
}

static bool
check_vertex (double t, EphVec2 point, void *count)
{
  return check_spatial_vertex (t, vec3_flat (point), count);
}

static void
check_curve (const EphCurve *curve)
{
  const EphBox bounds = eph_curve_bounds (curve);
  EphVec2 control[6];
  EphShape shape;
  int count = 0;

  g_assert_true (isfinite (curve->length));
  assert_finite (vec3_flat (vec2_sub (bounds.max, bounds.min)));
  for (size_t i = 0, n = eph_curve_control_points (curve, control); i < n; i++)
    assert_finite (vec3_flat (control[i]));
  for (int i = 0; i <= 4; i++) {
    assert_finite (vec3_flat (eph_curve_point (curve, i / 4.0)));
    assert_finite (vec3_flat (eph_curve_tangent (curve, i / 4.0)));
    g_assert_false (isnan (eph_curve_curvature (curve, i / 4.0)));
  }
  eph_curve_shape (curve, &shape);
  g_assert_true (isfinite (shape.turning) && shape.energy >= 0 && shape.max_curvature >= 0);
  g_assert_true (shape.loop_free == eph_curve_is_loop_free (curve));
  for (size_t i = 0; i < shape.n_crossings; i++)
    assert_finite (vec3_flat (shape.crossings[i].point));
  eph_curve_flatten (curve, FLATTEN_SHARE * curve->length, NULL, check_vertex, &count, NULL);
}

static void
fuzz_planar (Input *input, const EphSpace *space)
{
  EphHermite data;
  EphCurve curves[EPH_N_SIGNS];

  data.p0 = take_vec2 (input);
  data.d0 = take_vec2 (input);
  data.p1 = take_vec2 (input);
  data.d1 = take_vec2 (input);
  if (eph_hermite_solve_all (&data, space, curves) == EPH_OK)
    for (int i = 0; i < EPH_N_SIGNS; i++)
      check_curve (&curves[i]);
}

static void
fuzz_spline (Input *input, const EphSpace *space)
{
  const uint8_t flags = take_byte (input);
  const EphSplineOptions options = { (EphKnots) ((flags >> 3) % 3), flags & 1, flags & 2,
                                     flags & 4 };
  const size_t count = 1 + take_byte (input) % MAX_SPLINE_SEGMENTS;
  EphSplineSegment segments[MAX_SPLINE_SEGMENTS] = { 0 };
  bool converged;

  segments[0].data.d0 = take_vec2 (input);
  segments[count - 1].data.d1 = take_vec2 (input);
  segments[0].data.p0 = take_vec2 (input);
  for (size_t i = 0; i < count; i++) {
    if (i > 0)
      segments[i].data.p0 = segments[i - 1].data.p1;
    segments[i].data.p1 =
        options.closed && i + 1 == count ? segments[0].data.p0 : take_vec2 (input);
    segments[i].omega = take_byte (input) % 2 ? fabs (take_number (input)) : space->omega;
  }
  if (eph_spline_solve (&options, count, segments, &converged) != EPH_OK)
    return;
  for (size_t i = 0; i < count; i++) {
    assert_finite (vec3_flat (segments[i].data.d0));
    assert_finite (vec3_flat (segments[i].data.d1));
    g_assert_nonnull (eph_signs_name (segments[i].signs));
  }
}

static void
fuzz_spatial (Input *input, const EphSpace *space, gboolean fairest)
{
  EphSpatialHermite data;
  EphSpatialShape shape;
  EphSpatial curve;
  double eta[3];
  int count = 0;

  data.p0 = take_vec3 (input);
  data.d0 = take_vec3 (input);
  data.p1 = take_vec3 (input);
  data.d1 = take_vec3 (input);
  for (int i = 0; i < 3; i++)
    eta[i] = take_number (input);
  if (fairest && eph_spatial_fairest (&data, space, eta[1], eta) == EPH_OK)
    assert_finite (vec3 (eta[0], eta[1], eta[2]));
  if (eph_spatial_solve (&data, space, eta, &curve) != EPH_OK)
    return;
  g_assert_true (isfinite (curve.length));
  for (int i = 0; i <= 4; i++) {
    assert_finite (eph_spatial_point (&curve, i / 4.0));
    assert_finite (eph_spatial_euler_frame (&curve, i / 4.0).normal);
    g_assert_false (isnan (eph_spatial_curvature (&curve, i / 4.0)));
    g_assert_false (isnan (eph_spatial_torsion (&curve, i / 4.0)));
  }
  eph_spatial_shape (&curve, &shape);
  g_assert_true (isfinite (shape.turning) && shape.energy >= 0 && shape.max_curvature >= 0);
  eph_spatial_flatten (&curve, FLATTEN_SHARE * curve.length, check_spatial_vertex, &count, NULL);
}

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  Input input = { data, data + size };
  const uint8_t solver = take_byte (&input);
  EphSpace space;

  if (eph_space_init (fabs (take_number (&input)), &space) != EPH_OK)
    return 0;
  if (solver % 3 == 0)
    fuzz_planar (&input, &space);
  else if (solver % 3 == 1)
    fuzz_spline (&input, &space);
  else /* The search is slow, so it is rare. */
    fuzz_spatial (&input, &space, solver == 2);
  return 0;
}
