#include "support/paths.h"

static bool
collect (const EphStation *station, void *stations)
{
  g_array_append_vals (stations, station, 1);
  return TRUE;
}

static EphPath *
oval (double omega)
{
  Node nodes[4];

  for (int i = 0; i < 4; i++) {
    const EphVec2 way = vec2_polar (1, i * G_PI_2), heading = { -60 * way.y, 40 * way.x };

    nodes[i] = (Node){ { 40 * way.x, 25 * way.y }, heading, heading, omega };
  }
  return path_through (nodes, 4, true);
}

static void
test_equal_steps (void)
{
  for (size_t k = 0; k < n_omega_sweep; k++) {
    g_autoptr (EphPath) path = oval (omega_sweep[k]);
    g_autoptr (GArray) stations = g_array_new (FALSE, FALSE, sizeof (EphStation));
    const double length = eph_path_length (path);

    assert_ok (eph_path_stations (path, length / 37, collect, stations));
    g_assert_cmpuint (stations->len, ==, 38);
    for (guint i = 0; i < stations->len; i++) {
      const EphStation *station = &g_array_index (stations, EphStation, i);
      const size_t segment = station->place.segment;
      const EphCurve *curve = eph_path_curve (path, segment);
      const double t = station->place.t;

      /* The four segments are equally long. */
      assert_close (segment * length / 4 + eph_curve_arc_length (curve, t), length * i / 37,
                    ACCURACY * length);
      assert_near (vec3_xy (station->point), eph_curve_point (curve, t), ACCURACY * length);
      assert_near (vec3_xy (station->tangent), eph_curve_tangent (curve, t), 1e-9);
    }
    g_assert_true (vec3_equal (g_array_index (stations, EphStation, 0).point,
                               g_array_index (stations, EphStation, 37).point));
  }
}

static void
test_along_an_offset (void)
{
  const double step = 0.1;
  g_autoptr (EphPath) path = oval (2);
  g_autoptr (EphOutline) outline = NULL;
  g_autoptr (GArray) stations = g_array_new (FALSE, FALSE, sizeof (EphStation));

  assert_ok (eph_path_offset (path, &(EphOffsetOptions){ 3, .tolerance = 0.01 }, NULL, &outline));
  assert_ok (eph_outline_stations (outline, 0, step, collect, stations));

  const EphStation *s = &g_array_index (stations, EphStation, 0);

  assert_close (s[stations->len - 1].s, eph_path_length (path) + 6 * G_PI, 1e-11);
  for (guint i = 1; i + 1 < stations->len; i++) {
    const double turn = vec2_angle (vec3_xy (s[i - 1].tangent), vec3_xy (s[i].tangent));

    assert_close (vec3_distance (s[i].point, s[i - 1].point), step * (1 - turn * turn / 24), 1e-9);
    assert_close (turn / step, (s[i].curvature + s[i - 1].curvature) / 2, 1e-4);
  }
}

static void
test_one_node (void)
{
  g_autoptr (EphPath) path = polygon (&(EphVec2){ 3, 0 }, 1, true);
  g_autoptr (GArray) stations = g_array_new (FALSE, FALSE, sizeof (EphStation));

  assert_ok (eph_path_stations (path, 1, collect, stations));
  g_assert_cmpuint (stations->len, ==, 1);
  g_assert_cmpfloat (g_array_index (stations, EphStation, 0).point.x, ==, 3);
}

static void
test_bad_steps (void)
{
  g_autoptr (EphPath) path = oval (0);
  const double steps[] = { 0, -1, 1e-11, NAN, INFINITY };

  for (size_t i = 0; i < G_N_ELEMENTS (steps); i++)
    g_assert_cmpint (eph_path_stations (path, steps[i], collect, NULL), !=, EPH_OK);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/stations/equal-steps", test_equal_steps);
  g_test_add_func ("/stations/along-an-offset", test_along_an_offset);
  g_test_add_func ("/stations/one-node", test_one_node);
  g_test_add_func ("/stations/bad-steps", test_bad_steps);
  return g_test_run ();
}
