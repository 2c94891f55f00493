#include "support/paths.h"

/* Curves and pieces are compared as polylines this much finer than the tolerance. */
#define FINENESS 0.002

typedef struct {
  GArray *pieces;
  double reached;
} Fitted;

static bool
collect_point (double t G_GNUC_UNUSED, EphVec2 point, void *points)
{
  g_array_append_val (points, point);
  return true;
}

static Fitted
fit_contour (const EphContour *contour, EphPieceKind kind, double tolerance)
{
  g_autoptr (EphFit) fit = NULL;

  assert_ok (eph_fit (contour, 1, &(EphFitOptions){ kind, .tolerance = tolerance }, NULL, &fit));
  return (Fitted){ g_array_append_vals (g_array_new (FALSE, FALSE, sizeof (EphPiece)),
                                        fit->chains->pieces, fit->n_pieces),
                   fit->error };
}

/* The curve is first cut into that many segments. */
static Fitted
fit_curve (const EphCurve *curve, int n_segments, EphPieceKind kind, double tolerance)
{
  g_autoptr (EphPath) path = NULL;
  g_autoptr (EphOutline) outline = NULL;
  size_t count;

  assert_ok (eph_path_new (EPH_PATH_PLANAR, n_segments, &path));
  for (int k = 0; k < n_segments; k++) {
    EphCurve part;

    assert_ok (eph_curve_piece (curve, (double) k / n_segments, (k + 1.0) / n_segments, &part));
    assert_ok (eph_path_set_curve (path, k, &part));
  }
  assert_ok (eph_path_outline (path, &outline));
  return fit_contour (eph_outline_contours (outline, &count), kind, tolerance);
}

/* From the vertices and the middles of one polyline to the other. */
static double
farthest (const GArray *from, const GArray *to)
{
  const EphVec2 *a = (gconstpointer) from->data, *b = (gconstpointer) to->data;
  double worst = 0;
  guint nearest = 0;

  for (guint i = 0; i < 2 * from->len - 1; i++) {
    const EphVec2 point = vec2_mix (a[i / 2], a[(i + 1) / 2], 0.5);
    const guint first = nearest;
    double least = INFINITY;

    for (guint k = 0; k + 1 < to->len && least > worst; k++) {
      const guint edge = (first + k) % (to->len - 1);
      const double distance = vec2_distance_to_segment (point, b[edge], b[edge + 1]);

      if (distance < least) {
        least = distance;
        nearest = edge;
      }
    }
    worst = fmax (worst, least);
  }
  return worst;
}

static double
distance_between (const EphCurve *curve, const GArray *pieces, double precision)
{
  g_autoptr (GArray) exact = g_array_new (FALSE, FALSE, sizeof (EphVec2));
  g_autoptr (GArray) fitted = g_array_new (FALSE, FALSE, sizeof (EphVec2));
  EphVec2 derivative;

  assert_ok (eph_curve_flatten (curve, precision, NULL, collect_point, exact, NULL));
  for (guint i = 0; i < pieces->len; i++) {
    const EphPiece *piece = &g_array_index (pieces, EphPiece, i);
    const int steps = (int) eph_piece_steps (piece, precision);

    for (int k = 0; k <= steps; k++)
      collect_point (0, eph_piece_point (piece, (double) k / steps, &derivative), fitted);
  }
  return fmax (farthest (exact, fitted), farthest (fitted, exact));
}

/* Returns the sharpest corner. */
static double
check_joints (const GArray *pieces)
{
  double sharpest = 0;

  for (guint i = 1; i < pieces->len; i++) {
    const EphPiece *piece = &g_array_index (pieces, EphPiece, i);
    EphVec2 arriving, leaving;

    g_assert_true (vec2_equal (piece[-1].to, piece->from));
    eph_piece_point (piece - 1, 1, &arriving);
    eph_piece_point (piece, 0, &leaving);
    sharpest = fmax (sharpest, fabs (vec2_angle (arriving, leaving)));
  }
  return sharpest;
}

static void
test_promise (gconstpointer kind)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (73);

  for (int i = 0; i < scaled_count (300); i++) {
    const EphHermite data = random_hermite (rand);
    const EphCurve curve =
        solve (&data, random_omega (rand, i % 3 ? 30 : EPH_OMEGA_MAX), (EphSigns) (i % 4));
    const double tolerance = random_log (rand, 1e-5, 3e-2), precision = FINENESS * tolerance;
    const Fitted fitted = fit_curve (&curve, 1, GPOINTER_TO_INT (kind), tolerance);
    g_autoptr (GArray) pieces = fitted.pieces;
    const double corner = check_joints (pieces);
    EphShape shape;

    g_assert_cmpfloat (fitted.reached, <=, tolerance);
    g_assert_cmpfloat (distance_between (&curve, pieces, precision), <=,
                       fitted.reached + 2 * precision);
    eph_curve_shape (&curve, &shape);
    if (shape.max_curvature * tolerance < 0.5)
      g_assert_cmpfloat (corner, <, 3e-4);
  }
}

/* Even arcs that need not meet err by |κ′|·length³/192 each, to first order. */
static double
least_arcs (const EphCurve *curve, double tolerance)
{
  const int steps = 20000;
  double count = 0;

  for (int i = 0; i < steps; i++) {
    const double t0 = (double) i / steps, t1 = (i + 1.0) / steps;
    const double length = eph_curve_arc_length (curve, t1) - eph_curve_arc_length (curve, t0);
    const double change = eph_curve_curvature (curve, t1) - eph_curve_curvature (curve, t0);

    count += cbrt (fabs (change) * length * length / (192 * tolerance));
  }
  return count;
}

static void
test_few_arcs (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (74);
  double worst = 0;

  for (int i = 0; i < scaled_count (40); i++) {
    const EphHermite data = random_hermite (rand);
    const EphCurve curve = solve (&data, random_omega (rand, 30), (EphSigns) (i % 4));
    const double tolerance = random_log (rand, 1e-7, 1e-4);
    g_autoptr (GArray) pieces = fit_curve (&curve, 1, EPH_PIECE_ARC, tolerance).pieces;

    worst = fmax (worst, pieces->len / ceil (least_arcs (&curve, tolerance)));
  }
  g_test_message ("At most %.2f times the least number of arcs", worst);
  g_assert_cmpfloat (worst, <=, 2);
}

static EphVec2
circle_point (const void *curve G_GNUC_UNUSED, double angle, EphVec2 *derivative)
{
  *derivative = vec2_perp (vec2_polar (1, angle));
  return vec2_polar (1, angle);
}

static guint
count_for_circle (EphPieceKind kind, double tolerance)
{
  const EphSource circle = { circle_point, NULL, 0, 2 * G_PI, false };
  g_autoptr (GArray) pieces =
      fit_contour (&(EphContour){ &circle, 1, true }, kind, tolerance).pieces;

  return pieces->len;
}

/* The best cubic for an arc, with free ends, errs by (sweep/2)⁶/4096 of the radius. The best PH
 * quintic has w = 1 + ibs − 2b²s²/5 to first order, whose curvature is off by 9θ⁴/400 at an angle θ
 * from the middle. Twice integrated and levelled by Chebyshev's T6, that is 3(sweep/2)⁶/128,000. */
static void
test_circle (void)
{
  double worst = 0, worst_quintics = 0;

  for (int digits = 2; digits <= 10; digits++) {
    const double tolerance = pow (10, -digits);
    const double least = ceil (G_PI / pow (4096 * tolerance, 1.0 / 6));

    worst = fmax (worst, count_for_circle (EPH_PIECE_CUBIC, tolerance) / least);
    worst_quintics = fmax (worst_quintics, count_for_circle (EPH_PIECE_QUINTIC, tolerance) /
                                               ceil (G_PI / pow (128000 * tolerance / 3, 1.0 / 6)));
    g_assert_cmpuint (count_for_circle (EPH_PIECE_ARC, tolerance), <=, 3);
  }
  g_test_message ("At most %.2f times the least number of cubics, and %.2f of quintics", worst,
                  worst_quintics);
  g_assert_cmpfloat (worst_quintics, <=, 2);
  g_assert_cmpfloat (worst, <=, 2);
}

static void
test_smooth_nodes_cost_nothing (void)
{
  const EphCurve curve = solve (&figure_1, 3.5, EPH_PLUS_MINUS);

  for (EphPieceKind kind = EPH_PIECE_ARC; kind <= EPH_PIECE_QUINTIC; kind++) {
    g_autoptr (GArray) whole = fit_curve (&curve, 1, kind, 1e-4).pieces;
    g_autoptr (GArray) cut = fit_curve (&curve, 500, kind, 1e-4).pieces;

    g_assert_cmpuint (cut->len, <=, whole->len + 1);
  }
}

static void
test_refuses_bad_tolerances (void)
{
  const EphPiece line = { .to = { 3, 0 } };
  const double tolerances[] = { 0, -1, 1e-13, NAN };
  EphSource sources[EPH_MAX_PIECE_SOURCES];
  const EphContour contour = { sources, eph_piece_sources (&line, 0, sources), false };
  EphFit *fit = NULL;

  for (size_t i = 0; i < G_N_ELEMENTS (tolerances); i++)
    g_assert_cmpint (eph_fit (&contour, 1,
                              &(EphFitOptions){ EPH_PIECE_CUBIC, .tolerance = tolerances[i] }, NULL,
                              &fit),
                     !=, EPH_OK);
  g_assert_null (fit);
}

static EphVec2
broken_point (const void *curve, double angle, EphVec2 *derivative)
{
  return circle_point (curve, angle > 0.1 && angle < 0.4 ? NAN : angle, derivative);
}

static void
test_refuses_bad_sources (void)
{
  const EphSource broken = { broken_point, NULL, 0, 1, false },
                  backwards = { circle_point, NULL, 1, 0, false };
  const EphSource circle = { circle_point, NULL, 0, 2 * G_PI, false };
  EphFitOptions options = { EPH_PIECE_CUBIC, .tolerance = 1e-6 };
  EphFit *fit = NULL;

  g_assert_cmpint (eph_fit (&(EphContour){ &broken, 1, false }, 1, &options, NULL, &fit), ==,
                   EPH_ERROR_NOT_FINITE);
  g_assert_cmpint (eph_fit (&(EphContour){ &backwards, 1, false }, 1, &options, NULL, &fit), ==,
                   EPH_ERROR_PARAMETER);
  g_assert_cmpint (eph_fit (&(EphContour){ &circle, 0, false }, 1, &options, NULL, &fit), ==,
                   EPH_ERROR_ARGUMENT);
  options.most_pieces = 5;
  g_assert_cmpint (eph_fit (&(EphContour){ &circle, 1, true }, 1, &options, NULL, &fit), ==,
                   EPH_ERROR_LIMIT);
  options.kind = EPH_PIECE_CONIC;
  g_assert_cmpint (eph_fit (&(EphContour){ &circle, 1, true }, 1, &options, NULL, &fit), ==,
                   EPH_ERROR_ARGUMENT);
  g_assert_null (fit);
}

/* A quintic has as many free numbers as a cubic, so it should go about as far along any offset. */
static void
test_few_quintics (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (75);

  for (int i = 0; i < scaled_count (10); i++) {
    g_autoptr (EphPath) path = random_wave (rand, 40);
    g_autoptr (EphOutline) outline = NULL;
    const double tolerance = random_log (rand, 1e-6, 0.05);
    size_t count;

    assert_ok (
        eph_path_offset (path, &(EphOffsetOptions){ 2, .tolerance = tolerance }, NULL, &outline));

    const EphContour *contour = eph_outline_contours (outline, &count);
    g_autoptr (GArray) cubics = fit_contour (contour, EPH_PIECE_CUBIC, tolerance).pieces;
    g_autoptr (GArray) quintics = fit_contour (contour, EPH_PIECE_QUINTIC, tolerance).pieces;

    g_assert_cmpfloat (quintics->len, <=, 1.15 * cubics->len);
  }
}

static EphPiece
random_piece (GRand *rand, EphPieceKind kind)
{
  EphPiece piece = { kind, random_vec2 (rand), random_vec2 (rand),
                     .handles = { random_vec2 (rand), random_vec2 (rand) } };

  piece.sweep =
      kind == EPH_PIECE_ARC ? g_rand_double_range (rand, -G_PI, G_PI) : random_log (rand, 0.05, 20);
  return piece;
}

static void
test_pieces (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (76);

  for (int i = 0; i < scaled_count (200); i++) {
    const EphPiece piece = random_piece (rand, (EphPieceKind) (i % 5));
    const EphCurve quintic =
        solve (&(EphHermite){ piece.from, piece.derivatives[0], piece.to, piece.derivatives[1] }, 0,
               EPH_PLUS_PLUS);
    const int steps = (int) eph_piece_steps (&piece, 1e-3);

    g_assert_true (vec2_equal (eph_piece_point (&piece, 0, NULL), piece.from));
    g_assert_true (vec2_equal (eph_piece_point (&piece, 1, NULL), piece.to));
    for (int k = 0; k < steps; k++) {
      const double s = (k + 0.5) / steps, h = 1e-6;
      EphVec2 derivative;
      const EphVec2 point = eph_piece_point (&piece, s, &derivative);

      g_assert_cmpfloat (
          vec2_distance_to_segment (point, eph_piece_point (&piece, (double) k / steps, NULL),
                                    eph_piece_point (&piece, (k + 1.0) / steps, NULL)),
          <=, 1e-3);
      assert_near (vec2_step (eph_piece_point (&piece, s - h, NULL), 2 * h, derivative),
                   eph_piece_point (&piece, s + h, NULL), 1e-11);
      if (piece.kind == EPH_PIECE_QUINTIC)
        assert_near (point, eph_curve_point (&quintic, s), 1e-13);
      if (piece.kind == EPH_PIECE_ARC)
        assert_close (vec2_distance (point, eph_piece_centre (&piece)) /
                          vec2_distance (piece.from, eph_piece_centre (&piece)),
                      1, 1e-12);
    }
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/fit/promise/cubics", GINT_TO_POINTER (EPH_PIECE_CUBIC), test_promise);
  g_test_add_data_func ("/fit/promise/arcs", GINT_TO_POINTER (EPH_PIECE_ARC), test_promise);
  g_test_add_data_func ("/fit/promise/quintics", GINT_TO_POINTER (EPH_PIECE_QUINTIC), test_promise);
  g_test_add_func ("/fit/pieces", test_pieces);
  g_test_add_func ("/fit/few-quintics", test_few_quintics);
  g_test_add_func ("/fit/refuses-bad-sources", test_refuses_bad_sources);
  g_test_add_func ("/fit/few-arcs", test_few_arcs);
  g_test_add_func ("/fit/circle", test_circle);
  g_test_add_func ("/fit/smooth-nodes-cost-nothing", test_smooth_nodes_cost_nothing);
  g_test_add_func ("/fit/refuses-bad-tolerances", test_refuses_bad_tolerances);
  return g_test_run ();
}
