#include "support/support.h"

enum {
  MAX_SEGMENTS = 24
};

typedef struct {
  EphSplineOptions options;
  size_t count;
  EphSplineSegment segments[MAX_SEGMENTS];
} Spline;

static Spline
through (const EphVec2 *points, size_t n_points, EphSplineOptions options)
{
  Spline spline = { .options = options, .count = n_points - !options.closed };

  for (size_t i = 0; i < spline.count; i++)
    spline.segments[i].data = (EphHermite){ .p0 = points[i], .p1 = points[(i + 1) % n_points] };
  return spline;
}

static bool
solve_spline (Spline *spline)
{
  bool converged;

  assert_ok (eph_spline_solve (&spline->options, spline->count, spline->segments, &converged));
  return converged;
}

static EphCurve
curve_of (const Spline *spline, size_t i)
{
  const EphSplineSegment *segment = &spline->segments[i % spline->count];
  return solve (&segment->data, segment->omega, segment->signs);
}

static void
assert_joined (const EphCurve *before, const EphCurve *after, bool with_curvature)
{
  const double curvature = eph_curve_curvature (before, 1);

  assert_near (eph_curve_tangent (before, 1), eph_curve_tangent (after, 0), 1e-12);
  if (with_curvature)
    assert_close (curvature, eph_curve_curvature (after, 0),
                  1e-8 * (fabs (curvature) + 1 / fmin (before->length, after->length)));
}

static void
test_reference (void)
{
  g_autoptr (json_t) root = load_reference ("polynomial.json");
  const json_t *reference = json_object_get (root, "open_spline");
  EphVec2 points[7], polygon[6];

  for (size_t i = 0; i < 7; i++)
    points[i] = json_to_vec2 (json_array_get (json_object_get (reference, "points"), i));

  Spline spline = through (points, 7, (EphSplineOptions){ .knots = EPH_KNOTS_UNIFORM });

  g_assert_true (solve_spline (&spline));
  for (size_t i = 0; i < spline.count; i++) {
    const json_t *expected = json_array_get (json_object_get (reference, "segments"), i);
    const EphCurve curve = curve_of (&spline, i);

    eph_curve_control_points (&curve, polygon);
    assert_close (curve.length, json_get_number (expected, "length"), 1e-11);
    for (size_t j = 0; j < 6; j++)
      assert_near (polygon[j],
                   json_to_vec2 (json_array_get (json_object_get (expected, "control_points"), j)),
                   1e-11);
  }
}

static Spline
random_spline (GRand *rand, EphKnots knots)
{
  const size_t n_points = g_rand_int_range (rand, 2, MAX_SEGMENTS);
  const int ends = g_rand_int_range (rand, 0, 6);
  EphVec2 points[MAX_SEGMENTS] = { { 0, 0 } };

  for (size_t i = 1; i < n_points; i++) {
    const double length = random_log (rand, 0.01, 10);
    points[i] = vec2_step (points[i - 1], length, random_vec2 (rand));
  }

  Spline spline =
      through (points, n_points, (EphSplineOptions){ knots, ends >= 4, ends & 1, ends & 2 });

  for (size_t i = 0; i < spline.count; i++) {
    EphSplineSegment *segment = &spline.segments[i];
    const double chord = vec2_distance (segment->data.p0, segment->data.p1);

    segment->omega = g_rand_boolean (rand) ? 0 : random_omega (rand, 100);
    segment->data.d0 = vec2_scale (random_vec2 (rand), 2 * chord);
    segment->data.d1 = vec2_scale (random_vec2 (rand), 2 * chord);
  }
  return spline;
}

static void
test_continuity (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (30);
  const int count = scaled_count (3000);
  int failures[3] = { 0 };

  for (int i = 0; i < count; i++) {
    Spline spline = random_spline (rand, (EphKnots) (i % 3));
    const EphVec2 start = spline.segments[0].data.d0;
    const bool converged = solve_spline (&spline);

    failures[i % 3] += !converged;
    g_assert_cmpint (vec2_equal (start, spline.segments[0].data.d0), ==,
                     spline.options.clamp_start && !spline.options.closed);
    for (size_t k = 0; k < spline.count - !spline.options.closed; k++) {
      const EphCurve before = curve_of (&spline, k), after = curve_of (&spline, k + 1);
      assert_joined (&before, &after, converged);
    }
  }
  g_test_message ("worst cases: Newton failed on %d, %d and %d of %d for each kind of knots",
                  failures[0], failures[1], failures[2], count / 3);
  g_assert_cmpint (failures[EPH_KNOTS_CENTRIPETAL], <=, count / 1000);
}

static void
test_two_points (void)
{
  static const EphVec2 points[] = { { 1, 1 }, { 4, 5 } };
  Spline open = through (points, 2, (EphSplineOptions){ 0 }),
         closed = through (points, 2, (EphSplineOptions){ .closed = true });

  g_assert_true (solve_spline (&open) && solve_spline (&closed));
  assert_close (curve_of (&open, 0).length, 5, 1e-14);
  for (size_t i = 0; i < 2; i++) {
    const EphCurve half = curve_of (&closed, i);
    EphShape shape;

    eph_curve_shape (&half, &shape);
    assert_close (shape.turning, 0.5, 1e-9);
  }
}

static void
test_repeated_points (void)
{
  static const EphVec2 clean[] = { { 0, 0 }, { 2, 1 }, { 3, -1 } },
                       same[] = { { 1, 1 }, { 1, 1 }, { 1, 1 } };
  static const EphVec2 repeated[] = { { 0, 0 }, { 0, 0 }, { 2, 1 }, { 2, 1 }, { 3, -1 } };

  for (int closed = 0; closed < 2; closed++) {
    const EphSplineOptions options = { .closed = closed };
    Spline a = through (clean, 3, options), b = through (repeated, 5, options),
           c = through (same, 3, options);

    g_assert_true (solve_spline (&a) && solve_spline (&b) && solve_spline (&c));
    g_assert_cmpfloat (curve_of (&b, 2).length + curve_of (&c, 0).length, ==, 0);
    assert_near (a.segments[0].data.d1, b.segments[1].data.d1, 1e-14);
    assert_near (a.segments[1].data.d0, b.segments[3].data.d0, 1e-14);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/spline/reference", test_reference);
  g_test_add_func ("/spline/continuity", test_continuity);
  g_test_add_func ("/spline/two-points", test_two_points);
  g_test_add_func ("/spline/repeated-points", test_repeated_points);
  return g_test_run ();
}
