#include "support/paths.h"

static EphCurve
random_curve (GRand *rand)
{
  EphHermite data = random_hermite (rand);
  const EphVec2 shift = vec2_scale (random_vec2 (rand), 6);

  data.p0 = vec2_add (data.p0, shift);
  data.p1 = vec2_add (data.p1, shift);
  return solve (&data, random_omega (rand, 30), EPH_PLUS_PLUS);
}

static void
count_segment (size_t segment G_GNUC_UNUSED, void *count)
{
  ++*(size_t *) count;
}

static void
check_index (GRand *rand, const EphPath *path, const GArray *curves)
{
  const EphVec2 point = vec2_scale (random_vec2 (rand), 10);
  const EphBox window = box_grow (box_around (point, point), 3);
  const guint first = g_rand_int_range (rand, 0, (gint32) curves->len + 1);
  const guint count = g_rand_int_range (rand, 0, (gint32) curves->len + 2);
  EphBox bounds = box_empty (), found = eph_path_bounds (path, first, count);
  size_t n_met = 0, n_visited = 0;
  double length = 0, distance;
  EphPlace place;

  for (guint i = 0; i < curves->len; i++) {
    const EphCurve *curve = &g_array_index (curves, EphCurve, i);

    g_assert_true (vec2_equal (eph_path_curve (path, i)->start, curve->start));
    length += curve->length;
    n_met += box_overlaps (eph_curve_bounds (curve), window);
    bounds =
        i >= first && i - first < count ? box_union (bounds, eph_curve_bounds (curve)) : bounds;
  }
  g_assert_true (vec2_equal (bounds.min, found.min) && vec2_equal (bounds.max, found.max));
  assert_close (eph_path_length (path), length, 1e-13 * length);
  eph_path_foreach_in_box (path, window, count_segment, &n_visited);
  g_assert_cmpuint (n_visited, ==, n_met);

  assert_ok (eph_path_nearest (path, point, INFINITY, &place, &distance));
  g_assert_cmpfloat (distance, ==, distance_to_path (path, point, INFINITY));
  if (curves->len > 0) {
    assert_close (
        vec2_distance (eph_curve_point (eph_path_curve (path, place.segment), place.t), point),
        distance, 0);
    assert_ok (eph_path_nearest (path, point, distance, &place, &distance));
    g_assert_true (isinf (distance));
  }
}

static bool
now_and_then (double share G_GNUC_UNUSED, void *rand)
{
  return g_rand_int_range (rand, 0, 10) > 0;
}

static void
check_crossings (GRand *rand, EphPath *path)
{
  size_t count, expected = 0;

  while (eph_path_find_crossings (path, SIZE_MAX,
                                  &(EphRunner){ .progress = now_and_then, .user_data = rand }) ==
         EPH_ERROR_CANCELLED)
    ;
  for (size_t i = 0; i < eph_path_n_segments (path); i++) {
    EphCrossing found[24];
    EphShape shape;

    eph_curve_shape (eph_path_curve (path, i), &shape);
    expected += shape.n_crossings;
    for (size_t k = 0; k < i; k++)
      expected += eph_curve_intersect (eph_path_curve (path, k), eph_path_curve (path, i),
                                       G_N_ELEMENTS (found), found);
  }

  const EphPathCrossing *crossings = eph_path_crossings (path, &count);

  g_assert_cmpuint (count, ==, expected);
  for (size_t i = 0; i < 2 * count; i++) {
    const EphPlace place = i % 2 ? crossings[i / 2].second : crossings[i / 2].first;

    g_assert_cmpuint (crossings[i / 2].first.segment, <=, crossings[i / 2].second.segment);
    assert_near (eph_curve_point (eph_path_curve (path, place.segment), place.t),
                 crossings[i / 2].point, 1e-9);
  }
}

/* Whatever was done to a path, it answers as a plain array of its curves would. */
static void
test_follows_changes (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (81);
  g_autoptr (GArray) curves = g_array_new (FALSE, FALSE, sizeof (EphCurve));
  g_autoptr (EphPath) path = NULL;

  assert_ok (eph_path_new (EPH_PATH_PLANAR, 0, &path));
  for (int step = 0; step < scaled_count (300); step++) {
    const guint first = g_rand_int_range (rand, 0, (gint32) curves->len + 1);
    const guint n_removed =
        g_rand_int_range (rand, 0, (gint32) (curves->len - first) / (step % 9 ? 4 : 1) + 1);
    const guint n_added = g_rand_int_range (rand, 0, 6);

    if (n_added != n_removed)
      assert_ok (eph_path_splice (path, first, n_removed, n_added));
    g_array_remove_range (curves, first, n_removed);
    for (guint i = first; i < first + n_added; i++) {
      const EphCurve curve = random_curve (rand);

      g_array_insert_val (curves, i, curve);
      assert_ok (eph_path_set_curve (path, i, &curve));
    }
    g_assert_cmpuint (eph_path_n_segments (path), ==, curves->len);
    check_index (rand, path, curves);
    if (step % 3 > 0)
      check_crossings (rand, path);
  }
}

static void
test_crossing_at_a_node_counts_once (void)
{
  static const EphVec2 corners[] = { { -1, -1 }, { 0, 0 }, { 1, 1 }, { 1, -1 }, { -1, 1 } };
  g_autoptr (EphPath) path = polygon (corners, G_N_ELEMENTS (corners), true);
  size_t count;

  assert_ok (eph_path_find_crossings (path, SIZE_MAX, NULL));

  const EphPathCrossing *crossing = eph_path_crossings (path, &count);

  g_assert_cmpuint (count, ==, 1);
  g_assert_cmpuint (crossing->first.segment, ==, 1);
  g_assert_cmpuint (crossing->second.segment, ==, 3);
}

static void
test_clockwise (void)
{
  g_autoptr (EphPath) left = polygon ((const EphVec2[]){ { 0, 0 }, { 1, 0 }, { 0, 1 } }, 3, true);
  g_autoptr (EphPath) right = polygon ((const EphVec2[]){ { 0, 0 }, { 0, 1 }, { 1, 0 } }, 3, true);

  g_assert_false (eph_path_is_clockwise (left));
  g_assert_true (eph_path_is_clockwise (right));
}

static void
assert_not_whole (const EphPath *path)
{
  EphOutline *outline = NULL;
  EphMesh *mesh = NULL;

  g_assert_cmpint (eph_path_outline (path, &outline), ==, EPH_ERROR_ARGUMENT);
  g_assert_cmpint (
      eph_path_offset (path, &(EphOffsetOptions){ 1, .tolerance = 0.1 }, NULL, &outline), ==,
      EPH_ERROR_ARGUMENT);
  g_assert_cmpint (eph_path_stations (path, 1, NULL, NULL), ==, EPH_ERROR_ARGUMENT);
  g_assert_cmpint (eph_mesh_new_tubes (&path, 1, 1, 0.1, SIZE_MAX, NULL, &mesh), ==,
                   EPH_ERROR_ARGUMENT);
  g_assert_true (!outline && !mesh);
}

static void
test_refusals (void)
{
  g_autoptr (EphPath) path = polygon ((const EphVec2[]){ { 0, 0 }, { 1, 0 }, { 0, 1 } }, 3, false);
  const EphCurve curve = *eph_path_curve (path, 0);
  EphSpatial lifted;

  assert_ok (eph_path_lift (path, 0, &lifted));
  g_assert_cmpint (eph_path_set_spatial (path, 0, &lifted), ==, EPH_ERROR_ARGUMENT);
  g_assert_cmpint (eph_path_set_curve (path, 2, &curve), ==, EPH_ERROR_ARGUMENT);
  g_assert_cmpint (eph_path_splice (path, 1, 2, 0), ==, EPH_ERROR_ARGUMENT);
  g_assert_cmpint (eph_path_splice (path, 0, 0, SIZE_MAX), ==, EPH_ERROR_MEMORY);
  g_assert_cmpint (eph_path_splice (path, 0, 0, SIZE_MAX / 4), ==, EPH_ERROR_MEMORY);
  g_assert_null (eph_path_spatial (path, 0));

  eph_path_set_closed (path, true);
  assert_not_whole (path);
  eph_path_set_closed (path, false);
  assert_ok (eph_path_splice (path, 2, 0, 1));
  g_assert_null (eph_path_curve (path, 2));
  assert_not_whole (path);
  assert_ok (eph_path_set_curve (path, 2, &curve));
  assert_not_whole (path);
}

/* Points of a helix give a smooth path that stays near it. */
static void
test_spatial_spline (void)
{
  const EphSpace space = space_of (1);
  EphSpatialNode nodes[25] = { 0 };

  for (size_t i = 0; i < G_N_ELEMENTS (nodes); i++)
    nodes[i].point = vec3 (cos (i / 2.0), sin (i / 2.0), i / 10.0);
  nodes[12].fixed = true;
  nodes[12].in = nodes[12].out = vec3 (-sin (6) / 2, cos (6) / 2, 0.1);
  assert_ok (
      eph_spatial_spline_solve (EPH_KNOTS_CHORD, false, &space, G_N_ELEMENTS (nodes), nodes));
  g_assert_cmpfloat (nodes[12].out.z, ==, 0.1);
  for (size_t i = 4; i < 20; i++) {
    const EphSpatialHermite data = { nodes[i].point, nodes[i].out, nodes[i + 1].point,
                                     nodes[i + 1].in };
    EphSpatial curve;

    assert_ok (eph_spatial_solve (&data, &space, nodes[i].eta, &curve));
    assert_close (vec3_angle (nodes[i].in, nodes[i].out), 0, 1e-14);
    assert_close (vec3_distance (eph_spatial_point (&curve, 0.5),
                                 vec3 (cos ((i + 0.5) / 2), sin ((i + 0.5) / 2), (i + 0.5) / 10)),
                  0, 2e-3);
  }
  nodes[3].point.x = NAN;
  g_assert_cmpint (eph_spatial_spline_solve (EPH_KNOTS_CHORD, false, &space, 5, nodes), ==,
                   EPH_ERROR_NOT_FINITE);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/path/follows-changes", test_follows_changes);
  g_test_add_func ("/path/crossing-at-a-node-counts-once", test_crossing_at_a_node_counts_once);
  g_test_add_func ("/path/clockwise", test_clockwise);
  g_test_add_func ("/path/refusals", test_refusals);
  g_test_add_func ("/path/spatial-spline", test_spatial_spline);
  return g_test_run ();
}
