#include "support/paths.h"

#define TOLERANCE 0.002

static EphOutline *
offset_of (const EphPath *path, double distance)
{
  EphOutline *outline = NULL;

  assert_ok (eph_path_offset (path, &(EphOffsetOptions){ distance, .tolerance = TOLERANCE }, NULL,
                              &outline));
  return outline;
}

static const EphContour *
contour_at (const EphOutline *outline, size_t index)
{
  size_t count;

  return eph_outline_contours (outline, &count) + index;
}

static bool
collect_point (double t G_GNUC_UNUSED, EphVec2 point, void *points)
{
  g_array_append_val (points, point);
  return true;
}

/* All in one array, with a NaN after each. */
static GArray *
polylines_of (const EphOutline *outline)
{
  GArray *points = g_array_new (FALSE, FALSE, sizeof (EphVec2));

  for (size_t i = 0; i < count_contours (outline); i++) {
    assert_ok (eph_outline_flatten (outline, i, TOLERANCE / 2, collect_point, points));
    collect_point (0, vec2 (NAN, NAN), points);
  }
  return points;
}

static double
distance_to_polylines (const GArray *points, EphVec2 point)
{
  const EphVec2 *p = (gconstpointer) points->data;
  double least = INFINITY;

  for (guint k = 1; k < points->len; k++)
    least = smaller (vec2_distance_to_segment (point, p[k - 1], p[k]), least);
  return least;
}

static void
check_clearance (const EphPath *path, const EphOutline *outline, size_t index, double distance)
{
  const EphContour *contour = contour_at (outline, index);
  const double error = eph_outline_error (outline);

  for (size_t i = 0; i < contour->n_sources; i++) {
    const EphSource *source = &contour->sources[i];

    for (int k = 0; k <= 7; k++)
      assert_close (distance_to_path (path, source_point (source, k / 7.0), 2 * fabs (distance)),
                    fabs (distance), error);
    if (i + 1 < contour->n_sources || contour->closed)
      assert_near (source_point (source, 1),
                   source_point (&contour->sources[(i + 1) % contour->n_sources], 0), 2 * error);
  }
}

/* Nothing gouges, and nothing that is clear of the path is missing. */
static void
check_offset (const EphPath *path, const EphOutline *outline, double distance)
{
  g_autoptr (GArray) polylines = polylines_of (outline);

  g_assert_cmpfloat (eph_outline_error (outline), <=, TOLERANCE);
  for (size_t i = 0; i < count_contours (outline); i++)
    check_clearance (path, outline, i, distance);
  for (size_t i = 0; i < eph_path_n_segments (path); i++) {
    for (int k = 0; k < 9; k++) {
      const EphCurve *curve = eph_path_curve (path, i);
      const double t = (k + 0.5) / 9, s = eph_curve_arc_length (curve, t);
      const EphVec2 point = eph_offset_point (curve, distance, t);

      /* A hook this near to a node is part of its corner, and has no offset of its own. */
      if (fmin (s, curve->length - s) < TOLERANCE / 5)
        continue;
      if (distance_to_path (path, point, 2 * fabs (distance)) > fabs (distance) - 1e-9)
        g_assert_cmpfloat (distance_to_polylines (polylines, point), <=, TOLERANCE);
    }
  }
}

static gboolean
all_closed (const EphOutline *outline)
{
  for (size_t i = 0; i < count_contours (outline); i++)
    if (!contour_at (outline, i)->closed)
      return FALSE;
  return TRUE;
}

static void
test_random_paths (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (75);

  for (int i = 0; i < scaled_count (500); i++) {
    g_autoptr (EphPath) path = random_path (rand, i % 3 ? 25 : 200, i % 4 != 0);
    const double distance = random_log (rand, 0.05, 30) * (g_rand_boolean (rand) ? 1 : -1);
    g_autoptr (EphOutline) outline = offset_of (path, distance);
    size_t n_crossings;

    check_offset (path, outline, distance);
    assert_ok (eph_path_find_crossings (path, 1, NULL));
    eph_path_crossings (path, &n_crossings);
    if (i % 4 != 0 && n_crossings == 0)
      g_assert_true (all_closed (outline));
  }
}

static double
sole_length (const EphOutline *outline, gboolean closed)
{
  double length;

  g_assert_cmpuint (count_contours (outline), ==, 1);
  g_assert_cmpint (contour_at (outline, 0)->closed, ==, closed);
  assert_ok (eph_outline_length (outline, 0, &length));
  return length;
}

static void
test_square (void)
{
  g_autoptr (EphPath) path =
      polygon ((const EphVec2[]){ { 0, 0 }, { 10, 0 }, { 10, 10 }, { 0, 10 } }, 4, TRUE);
  g_autoptr (EphOutline) outside = offset_of (path, 2);
  g_autoptr (EphOutline) inside = offset_of (path, -2);

  assert_close (sole_length (outside, TRUE), 40 + 4 * G_PI, 1e-9);
  assert_close (sole_length (inside, TRUE), 24, 1e-9);
  for (int digits = 0; digits < 8; digits++) {
    g_autoptr (EphOutline) nothing = offset_of (path, -5 - pow (10, -digits));
    g_assert_cmpuint (count_contours (nothing), ==, 0);
  }
}

static void
test_neck_parts_the_offset (void)
{
  static const EphVec2 hourglass[] = { { 0, 0 },   { 20, 9 },  { 40, 0 },
                                       { 40, 20 }, { 20, 11 }, { 0, 20 } };
  g_autoptr (EphPath) path = polygon (hourglass, G_N_ELEMENTS (hourglass), TRUE);
  g_autoptr (EphOutline) whole = offset_of (path, -0.9);
  g_autoptr (EphOutline) parted = offset_of (path, -1.1);

  g_assert_cmpuint (count_contours (whole), ==, 1);
  g_assert_cmpuint (count_contours (parted), ==, 2);
  g_assert_true (all_closed (whole) && all_closed (parted));
  check_offset (path, parted, -1.1);
}

/* Every corner overlaps its neighbours by far less than the tolerance. */
static void
test_fine_polygons (void)
{
  for (guint count = 30; count <= 3000; count *= 10) {
    g_autofree EphVec2 *corners = g_new (EphVec2, count);

    for (guint i = 0; i < count; i++)
      corners[i] = vec2 (20 * cos (2 * G_PI * i / count), 8 * sin (2 * G_PI * i / count));

    g_autoptr (EphPath) path = polygon (corners, count, TRUE);

    for (int distance = -7; distance <= 2; distance += 3) {
      g_autoptr (EphOutline) outline = offset_of (path, distance);

      sole_length (outline, TRUE);
      if (count < 1000)
        check_offset (path, outline, distance);
    }
  }
}

/* From a swallowtail too small to see to one that takes most of the arch. */
static void
test_swallowtails (void)
{
  const Node nodes[] = { { .point = { 0, 0 }, .out = { 100, 200 } },
                         { .point = { 100, 0 }, .in = { 100, -200 } } };
  g_autoptr (EphPath) path = path_through (nodes, 2, false);
  const double radius = -1 / eph_curve_curvature (eph_path_curve (path, 0), 0.5);

  for (int i = 1; i < 30; i++) {
    const double distance = radius * (1 + pow (0.5, i));
    g_autoptr (EphOutline) outline = offset_of (path, distance);
    size_t n_bends;
    const EphTightBend *bend = eph_outline_tight_bends (outline, &n_bends);

    sole_length (outline, FALSE);
    check_offset (path, outline, distance);
    g_assert_cmpuint (n_bends, ==, 1);
    assert_close (eph_curve_point (eph_path_curve (path, 0), (bend->t.low + bend->t.high) / 2).x,
                  50, 1e-3);
  }
}

static void
test_doubling_back (void)
{
  g_autoptr (EphPath) slit = polygon ((const EphVec2[]){ { 0, 0 }, { 8, 6 } }, 2, TRUE);
  g_autoptr (EphPath) dot = polygon ((const EphVec2[]){ { 1, 1 }, { 1, 1 } }, 2, FALSE);

  for (int side = -1; side <= 1; side += 2) {
    g_autoptr (EphOutline) slot = offset_of (slit, side);
    g_autoptr (EphOutline) circle = offset_of (dot, side);

    assert_close (sole_length (slot, TRUE), 20 + 2 * G_PI, 1e-9);
    assert_close (sole_length (circle, TRUE), 2 * G_PI, 1e-9);
  }
}

/* The way back runs beside a way out that another task has in hand. */
static void
test_long_hairpin (void)
{
  const int count = 3000;
  g_autoptr (GRand) rand = g_rand_new_with_seed (5);
  g_autofree Node *nodes = g_new (Node, 2 * (size_t) count);

  for (int i = 0; i < 2 * count; i++) {
    const int way = i < count ? 1 : -1;
    const EphVec2 along = { 10.0 * way, g_rand_double_range (rand, -8, 8) };

    nodes[i] =
        (Node){ { 10.0 * MIN (i, 2 * count - 1 - i), way * g_rand_double_range (rand, -5, -2) },
                along,
                along,
                0 };
  }

  g_autoptr (EphPath) path = path_through (nodes, 2 * (size_t) count, true);
  g_autoptr (EphOutline) outline = offset_of (path, -3);

  g_assert_cmpuint (count_contours (outline), >, count / 10);
  for (guint i = 0; i < count_contours (outline); i += 20) {
    g_assert_true (contour_at (outline, i)->closed);
    check_clearance (path, outline, i, -3);
  }
}

static void
test_waves (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (6);

  for (int i = 0; i < scaled_count (20); i++) {
    g_autoptr (EphPath) path = random_wave (rand, 30);
    const double distance = random_log (rand, 0.5, 20) * (i % 2 ? 1 : -1);
    g_autoptr (EphOutline) outline = offset_of (path, distance);

    check_offset (path, outline, distance);
  }
}

static void
test_dense_scribble (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (7);
  Node nodes[150];

  for (size_t i = 0; i < G_N_ELEMENTS (nodes); i++) {
    const EphVec2 along = vec2_scale (random_vec2 (rand), 75);

    nodes[i] = (Node){ vec2_scale (random_vec2 (rand), 50), along, along, 2 };
  }

  g_autoptr (EphPath) path = path_through (nodes, G_N_ELEMENTS (nodes), true);
  g_autoptr (EphOutline) outline = offset_of (path, 1.5);

  g_assert_cmpuint (count_contours (outline), >, 50);
  check_offset (path, outline, 1.5);
}

static void
test_refusals (void)
{
  static const struct {
    double distance, tolerance;
    EphStatus status;
  } cases[] = { { 0, 0.1, EPH_ERROR_ARGUMENT },    { NAN, 0.1, EPH_ERROR_NOT_FINITE },
                { 1, NAN, EPH_ERROR_NOT_FINITE },  { 1e31, 0.1, EPH_ERROR_TOO_LARGE },
                { 1, 1e-12, EPH_ERROR_TOLERANCE }, { 1, -1, EPH_ERROR_TOLERANCE } };
  g_autoptr (EphPath) path = polygon ((const EphVec2[]){ { 0, 0 }, { 8, 6 } }, 2, FALSE);
  EphOutline *outline = NULL;
  double cost;

  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    const EphOffsetOptions options = { cases[i].distance, .tolerance = cases[i].tolerance };

    g_assert_cmpint (eph_path_offset (path, &options, NULL, &outline), ==, cases[i].status);
    g_assert_cmpint (eph_path_offset_cost (path, &options, &cost), ==, cases[i].status);
  }
  g_assert_null (outline);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/trimming/square", test_square);
  g_test_add_func ("/trimming/neck-parts-the-offset", test_neck_parts_the_offset);
  g_test_add_func ("/trimming/fine-polygons", test_fine_polygons);
  g_test_add_func ("/trimming/swallowtails", test_swallowtails);
  g_test_add_func ("/trimming/doubling-back", test_doubling_back);
  g_test_add_func ("/trimming/random-paths", test_random_paths);
  g_test_add_func ("/trimming/long-hairpin", test_long_hairpin);
  g_test_add_func ("/trimming/waves", test_waves);
  g_test_add_func ("/trimming/dense-scribble", test_dense_scribble);
  g_test_add_func ("/trimming/refusals", test_refusals);
  return g_test_run ();
}
