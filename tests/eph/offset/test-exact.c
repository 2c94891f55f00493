#include "eph/offset.h"
#include "support/brute-force.h"
#include "support/support.h"

static void
test_point_is_to_the_right (void)
{
  const EphCurve curve = solve (&figure_1, 3.5, EPH_PLUS_MINUS);

  for (int i = 0; i <= 20; i++) {
    const double t = i / 20.0;
    const EphVec2 heading = vec2_unit (eph_curve_derivative (&curve, t));
    const EphVec2 way = vec2_sub (eph_offset_point (&curve, 0.25, t), eph_curve_point (&curve, t));

    assert_near (way, vec2 (0.25 * heading.y, -0.25 * heading.x), ACCURACY);
  }
}

static void
check_reversals (const EphCurve *curve, double distance)
{
  g_autoptr (GArray) probes = brute_force_parameters (curve, 0.01);
  EphInterval reversals[EPH_MAX_REVERSALS];
  const size_t count = eph_offset_reversals (curve, distance, reversals);

  for (size_t k = 0; k < 2 * count; k++) {
    const double t = k % 2 ? reversals[k / 2].high : reversals[k / 2].low;

    if (t > 0 && t < 1)
      assert_close (distance * eph_curve_curvature (curve, t), -1, 1e-6);
  }
  for (guint i = 0; i < probes->len; i++) {
    const double t = g_array_index (probes, double, i);
    gboolean inside = FALSE;

    for (size_t k = 0; k < count; k++)
      inside |= t >= reversals[k].low && t <= reversals[k].high;
    g_assert_cmpint (inside, ==, 1 + distance * eph_curve_curvature (curve, t) < 0);
  }
}

static void
test_reversals (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (71);

  for (int i = 0; i < scaled_count (500); i++) {
    const EphHermite data = random_hermite (rand);
    const EphCurve curve =
        solve (&data, random_omega (rand, i % 3 ? 30 : EPH_OMEGA_MAX), (EphSigns) (i % 4));
    const double distance = random_log (rand, 1e-3, 3);

    check_reversals (&curve, distance);
    check_reversals (&curve, -distance);
  }
}

/* A distance a millionth above the least radius gives two cusps that no grid would separate. */
static void
test_barely_reversed (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (72);

  for (int i = 0; i < scaled_count (300); i++) {
    const EphHermite data = random_hermite (rand);
    const EphCurve curve = solve (&data, random_omega (rand, 1000), (EphSigns) (i % 4));
    EphInterval reversals[EPH_MAX_REVERSALS];
    EphShape shape;

    eph_curve_shape (&curve, &shape);

    const double radius = 1 / eph_curve_curvature (&curve, shape.max_curvature_t);

    g_assert_cmpuint (eph_offset_reversals (&curve, -radius * (1 + 1e-6), reversals), >, 0);
    g_assert_cmpuint (eph_offset_reversals (&curve, -radius * (1 - 1e-6), reversals), ==, 0);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/offset/point-is-to-the-right", test_point_is_to_the_right);
  g_test_add_func ("/offset/reversals", test_reversals);
  g_test_add_func ("/offset/barely-reversed", test_barely_reversed);
  return g_test_run ();
}
