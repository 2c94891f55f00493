#include "eph/offset.h"
#include "model/outlines/offset.h"
#include "model/outlines/stations.h"
#include "support/support.h"

#define TOLERANCE 0.002

static HgPath *
path_of (const GArray *nodes, gboolean closed)
{
  return hg_path_new (&(HgPathInfo){ .closed = closed }, (gconstpointer) nodes->data, nodes->len);
}

static HgPath *
polygon (const EphVec2 *corners, guint count, gboolean closed)
{
  g_autoptr (GArray) nodes = g_array_new (FALSE, FALSE, sizeof (HgNode));

  for (guint i = 0; i < count; i++) {
    const HgNode node = { .point = hg_xyz (corners[i]),
                          .in = hg_xyz (vec2_sub (corners[i], corners[(i + count - 1) % count])),
                          .out = hg_xyz (vec2_sub (corners[(i + 1) % count], corners[i])) };
    g_array_append_val (nodes, node);
  }
  return path_of (nodes, closed);
}

/* A closed blob, or with enough wildness a scribble that crosses itself. */
static HgPath *
random_path (GRand *rand, double wildness, gboolean closed)
{
  g_autoptr (GArray) nodes = g_array_new (FALSE, FALSE, sizeof (HgNode));
  const int count = g_rand_int_range (rand, 3, 9);

  for (int i = 0; i < count; i++) {
    const EphVec2 point = vec2_polar (g_rand_double_range (rand, 15, 50), 2 * G_PI * i / count);
    const EphVec2 along = vec2_scale (vec2_perp (point), 5.0 / count);
    const EphVec2 in = vec2_step (along, wildness, random_vec2 (rand));
    const EphVec2 other = vec2_step (along, wildness, random_vec2 (rand));
    const int kind = g_rand_int_range (rand, 0, 8);
    const HgNode node = { .point = hg_xyz (point),
                          .in = hg_xyz (in),
                          .out = hg_xyz (kind < 4 ? in : vec2_scale (other, kind < 7)),
                          .segment.omega = random_omega (rand, i % 3 ? 10 : EPH_OMEGA_MAX) };

    g_array_append_val (nodes, node);
  }
  return path_of (nodes, closed);
}

static HgOutline *
offset_of (HgPath *path, double distance)
{
  g_autoptr (GError) error = NULL;
  HgOutline *outline =
      hg_offset_new (path, &(HgOffsetOptions){ distance, FALSE, TOLERANCE }, NULL, &error);

  g_assert_no_error (error);
  return outline;
}

/* Exact, if it is below `most`. */
static double
distance_to_path (HgPath *path, EphVec2 point, double most)
{
  double least = INFINITY, t;

  for (guint i = 0; i < hg_path_n_segments (path); i++) {
    if (!box_contains (box_grow (hg_path_segment_bounds (path, i), most), point))
      continue;
    assert_ok (eph_curve_nearest (hg_path_curve (path, i), point, &t));
    least = fmin (least, vec2_distance (point, eph_curve_point (hg_path_curve (path, i), t)));
  }
  return least;
}

static double
distance_to_polylines (const GArray *polylines, EphVec2 point)
{
  double least = INFINITY;

  for (guint i = 0; i < polylines->len; i++) {
    const GArray *points = g_array_index (polylines, HgPolyline, i).points;
    const EphVec2 *p = (gconstpointer) points->data;

    for (guint k = 1; k < points->len; k++)
      least = fmin (least, vec2_distance_to_segment (point, p[k - 1], p[k]));
  }
  return least;
}

static void
check_clearance (const HgOutline *outline, const HgContour *contour, double distance)
{
  const EphSpan *spans = (gconstpointer) contour->spans->data;
  const guint count = contour->spans->len;

  for (guint i = 0; i < count; i++) {
    const EphSpan *next = &spans[(i + 1) % count];

    for (int k = 0; k <= 3; k++) {
      const double t = spans[i].t0 + (spans[i].t1 - spans[i].t0) * k / 3;

      assert_close (
          distance_to_path (outline->path, eph_span_pose (&spans[i], t).point, 2 * fabs (distance)),
          fabs (distance), outline->error);
    }
    if (i + 1 < count || contour->closed)
      assert_near (eph_span_pose (&spans[i], spans[i].t1).point,
                   eph_span_pose (next, next->t0).point, 2 * outline->error);
  }
}

/* Nothing gouges, and nothing that is clear of the path is missing. */
static void
check_offset (const HgOutline *outline, double distance)
{
  g_autoptr (GArray) polylines = hg_outline_flatten (outline, TOLERANCE / 2);
  HgPath *path = outline->path;

  g_assert_cmpfloat (outline->error, <=, TOLERANCE);
  for (guint i = 0; i < outline->contours->len; i++)
    check_clearance (outline, &g_array_index (outline->contours, HgContour, i), distance);
  for (guint i = 0; i < hg_path_n_segments (path); i++) {
    for (int k = 0; k < 9; k++) {
      const EphCurve *curve = hg_path_curve (path, i);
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
all_closed (const HgOutline *outline)
{
  for (guint i = 0; i < outline->contours->len; i++)
    if (!g_array_index (outline->contours, HgContour, i).closed)
      return FALSE;
  return TRUE;
}

static void
test_random_paths (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (75);

  for (int i = 0; i < scaled_count (500); i++) {
    g_autoptr (HgPath) path = random_path (rand, i % 3 ? 25 : 200, i % 4 != 0);
    const double distance = random_log (rand, 0.05, 30) * (g_rand_boolean (rand) ? 1 : -1);
    g_autoptr (HgOutline) outline = offset_of (path, distance);

    check_offset (outline, distance);
    hg_path_find_crossings (path, G_MAXUINT);
    if (hg_path_info (path)->closed && hg_path_crossings (path)->len == 0)
      g_assert_true (all_closed (outline));
  }
}

static double
sole_length (const HgOutline *outline, gboolean closed)
{
  const HgContour *contour = &g_array_index (outline->contours, HgContour, 0);

  g_assert_cmpuint (outline->contours->len, ==, 1);
  g_assert_cmpint (contour->closed, ==, closed);
  return hg_contour_length (contour);
}

static void
test_square (void)
{
  g_autoptr (HgPath) path =
      polygon ((const EphVec2[]){ { 0, 0 }, { 10, 0 }, { 10, 10 }, { 0, 10 } }, 4, TRUE);
  g_autoptr (HgOutline) outside = offset_of (path, 2);
  g_autoptr (HgOutline) inside = offset_of (path, -2);

  assert_close (sole_length (outside, TRUE), 40 + 4 * G_PI, 1e-9);
  assert_close (sole_length (inside, TRUE), 24, 1e-9);
  for (int digits = 0; digits < 8; digits++) {
    g_autoptr (HgOutline) nothing = offset_of (path, -5 - pow (10, -digits));
    g_assert_cmpuint (nothing->contours->len, ==, 0);
  }
}

static void
test_neck_parts_the_offset (void)
{
  static const EphVec2 hourglass[] = { { 0, 0 },   { 20, 9 },  { 40, 0 },
                                       { 40, 20 }, { 20, 11 }, { 0, 20 } };
  g_autoptr (HgPath) path = polygon (hourglass, G_N_ELEMENTS (hourglass), TRUE);
  g_autoptr (HgOutline) whole = offset_of (path, -0.9);
  g_autoptr (HgOutline) parted = offset_of (path, -1.1);

  g_assert_cmpuint (whole->contours->len, ==, 1);
  g_assert_cmpuint (parted->contours->len, ==, 2);
  g_assert_true (all_closed (whole) && all_closed (parted));
  check_offset (parted, -1.1);
}

/* Every corner overlaps its neighbours by far less than the tolerance. */
static void
test_fine_polygons (void)
{
  for (guint count = 30; count <= 3000; count *= 10) {
    g_autofree EphVec2 *corners = g_new (EphVec2, count);

    for (guint i = 0; i < count; i++)
      corners[i] = vec2 (20 * cos (2 * G_PI * i / count), 8 * sin (2 * G_PI * i / count));

    g_autoptr (HgPath) path = polygon (corners, count, TRUE);

    for (int distance = -7; distance <= 2; distance += 3) {
      g_autoptr (HgOutline) outline = offset_of (path, distance);

      sole_length (outline, TRUE);
      if (count < 1000)
        check_offset (outline, distance);
    }
  }
}

/* From a swallowtail too small to see to one that takes most of the arch. */
static void
test_swallowtails (void)
{
  const HgNode nodes[] = { { .point = { 0, 0, 0 }, .out = { 100, 200, 0 } },
                           { .point = { 100, 0, 0 }, .in = { 100, -200, 0 } } };
  g_autoptr (HgPath) path = hg_path_new (&(HgPathInfo){ 0 }, nodes, 2);
  const double radius = -1 / eph_curve_curvature (hg_path_curve (path, 0), 0.5);

  for (int i = 1; i < 30; i++) {
    const double distance = radius * (1 + pow (0.5, i));
    g_autoptr (HgOutline) outline = offset_of (path, distance);

    sole_length (outline, FALSE);
    check_offset (outline, distance);
    g_assert_cmpuint (outline->tight_spots->len, ==, 1);
    assert_close (g_array_index (outline->tight_spots, HgTightSpot, 0).point.x, 50, 1e-3);
  }
}

static void
test_doubling_back (void)
{
  g_autoptr (HgPath) slit = polygon ((const EphVec2[]){ { 0, 0 }, { 8, 6 } }, 2, TRUE);
  g_autoptr (HgPath) dot = polygon ((const EphVec2[]){ { 1, 1 }, { 1, 1 } }, 2, FALSE);

  for (int side = -1; side <= 1; side += 2) {
    g_autoptr (HgOutline) slot = offset_of (slit, side);
    g_autoptr (HgOutline) circle = offset_of (dot, side);

    assert_close (sole_length (slot, TRUE), 20 + 2 * G_PI, 1e-9);
    assert_close (sole_length (circle, TRUE), 2 * G_PI, 1e-9);
  }
}

/* The way back runs beside a way out that was flattened, and forgotten, long before. */
static void
test_long_hairpin (void)
{
  const int count = 3000;
  g_autoptr (GRand) rand = g_rand_new_with_seed (5);
  g_autoptr (GArray) nodes = g_array_new (FALSE, FALSE, sizeof (HgNode));

  for (int i = 0; i < 2 * count; i++) {
    const int way = i < count ? 1 : -1;
    const EphVec3 along = { 10.0 * way, g_rand_double_range (rand, -8, 8), 0 };
    const HgNode node = { .point = { 10.0 * MIN (i, 2 * count - 1 - i),
                                     way * g_rand_double_range (rand, -5, -2), 0 },
                          .in = along,
                          .out = along };

    g_array_append_val (nodes, node);
  }

  g_autoptr (HgPath) path = path_of (nodes, TRUE);
  g_autoptr (HgOutline) outline = offset_of (path, -3);

  g_assert_cmpuint (outline->contours->len, >, count / 10);
  for (guint i = 0; i < outline->contours->len; i += 20) {
    g_assert_true (g_array_index (outline->contours, HgContour, i).closed);
    check_clearance (outline, &g_array_index (outline->contours, HgContour, i), -3);
  }
}

static void
test_cancelled (void)
{
  g_autoptr (HgPath) path = polygon ((const EphVec2[]){ { 0, 0 }, { 8, 6 } }, 2, FALSE);
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GError) error = NULL;

  g_cancellable_cancel (cancellable);
  g_assert_null (hg_offset_new (path, &(HgOffsetOptions){ 1, TRUE, 0.1 }, cancellable, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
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
  g_test_add_func ("/trimming/cancelled", test_cancelled);
  return g_test_run ();
}
