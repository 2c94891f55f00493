#include "model/outlines/offset.h"
#include "model/outlines/stations.h"
#include "support/support.h"

static gboolean
collect (const HgStation *station, gpointer stations)
{
  g_array_append_vals (stations, station, 1);
  return TRUE;
}

static HgPath *
oval (double omega)
{
  HgNode nodes[4];

  for (int i = 0; i < 4; i++) {
    const EphVec2 way = vec2_polar (1, i * G_PI_2);
    const EphVec3 heading = { -60 * way.y, 40 * way.x, 0 };

    nodes[i] = (HgNode){ { 40 * way.x, 25 * way.y, 0 }, heading, heading, .segment.omega = omega };
  }
  return hg_path_new (&(HgPathInfo){ .closed = TRUE }, nodes, 4);
}

static void
test_equal_steps (void)
{
  for (size_t k = 0; k < n_omega_sweep; k++) {
    g_autoptr (HgPath) path = oval (omega_sweep[k]);
    g_autoptr (GArray) stations = g_array_new (FALSE, FALSE, sizeof (HgStation));
    const double length = hg_path_length (path);

    g_assert_true (hg_stations_along_path (path, length / 37, collect, stations));
    g_assert_cmpuint (stations->len, ==, 38);
    for (guint i = 0; i < stations->len; i++) {
      const HgStation *station = &g_array_index (stations, HgStation, i);
      const guint segment = MIN ((guint) station->t, 3);
      const EphCurve *curve = hg_path_curve (path, segment);
      const double t = station->t - segment;

      /* The four segments are equally long. */
      assert_close (segment * length / 4 + eph_curve_arc_length (curve, t), length * i / 37,
                    ACCURACY * length);
      assert_near (hg_xy (station->point), eph_curve_point (curve, t), ACCURACY * length);
      assert_near (vec2_polar (1, station->heading), eph_curve_tangent (curve, t), 1e-9);
    }
    g_assert_true (vec3_equal (g_array_index (stations, HgStation, 0).point,
                               g_array_index (stations, HgStation, 37).point));
  }
}

static void
test_along_an_offset (void)
{
  const double step = 0.1;
  g_autoptr (HgPath) path = oval (2);
  g_autoptr (HgOutline) outline =
      hg_offset_new (path, &(HgOffsetOptions){ 3, FALSE, 0.01 }, NULL, NULL);
  g_autoptr (GArray) stations = g_array_new (FALSE, FALSE, sizeof (HgStation));

  hg_stations_along_contour (&g_array_index (outline->contours, HgContour, 0), step, collect,
                             stations);

  const HgStation *s = &g_array_index (stations, HgStation, 0);

  assert_close (s[stations->len - 1].s, hg_path_length (path) + 6 * G_PI, 1e-11);
  for (guint i = 1; i + 1 < stations->len; i++) {
    const double turn = remainder (s[i].heading - s[i - 1].heading, 2 * G_PI);

    assert_close (vec3_distance (s[i].point, s[i - 1].point), step * (1 - turn * turn / 24), 1e-9);
    assert_close (turn / step, (s[i].curvature + s[i - 1].curvature) / 2, 1e-4);
  }
}

static void
test_one_node (void)
{
  g_autoptr (HgPath) path = hg_path_new (&(HgPathInfo){ 0 }, &(HgNode){ .point.x = 3 }, 1);
  g_autoptr (GArray) stations = g_array_new (FALSE, FALSE, sizeof (HgStation));

  hg_stations_along_path (path, 1, collect, stations);
  g_assert_cmpuint (stations->len, ==, 1);
  g_assert_cmpfloat (g_array_index (stations, HgStation, 0).point.x, ==, 3);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/stations/equal-steps", test_equal_steps);
  g_test_add_func ("/stations/along-an-offset", test_along_an_offset);
  g_test_add_func ("/stations/one-node", test_one_node);
  return g_test_run ();
}
