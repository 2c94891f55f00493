#include "eph/fitting/fit.h"
#include "support/support.h"

/* Curves and pieces are compared as polylines this much finer than the tolerance. */
#define FINENESS 0.002

typedef struct {
  GArray *pieces;
  double reached;
} Fitted;

static void
collect_link (const EphLink *link, void *links)
{
  g_array_append_vals (links, link, 1);
}

static bool
collect_piece (const EphPiece *piece, void *pieces)
{
  g_array_append_vals (pieces, piece, 1);
  return true;
}

static bool
collect_point (double t G_GNUC_UNUSED, EphVec2 point, void *points)
{
  g_array_append_val (points, point);
  return true;
}

static EphTracer
tracer_from (EphVec2 start, double tolerance)
{
  return (EphTracer){ .tolerance = EPH_GUIDE_SHARE * tolerance,
                      .func = collect_link,
                      .user_data = g_array_new (FALSE, FALSE, sizeof (EphLink)),
                      .pen = start };
}

static Fitted
fit_traced (const EphTracer *tracer, EphFitKind kind, double tolerance)
{
  g_autoptr (GArray) links = tracer->user_data;
  const EphGuide guide = { (gconstpointer) links->data, links->len };
  const EphFitOptions options = { kind, tolerance - tracer->reached, .greatest_radius = INFINITY };
  Fitted fitted = { g_array_new (FALSE, FALSE, sizeof (EphPiece)), 0 };

  assert_ok (eph_fit (&guide, &options, collect_piece, fitted.pieces, &fitted.reached));
  fitted.reached += tracer->reached;
  return fitted;
}

/* The curve is first cut into that many segments. */
static Fitted
fit_curve (const EphCurve *curve, int n_segments, EphFitKind kind, double tolerance)
{
  EphTracer tracer = tracer_from (curve->start, tolerance);

  for (int k = 0; k < n_segments; k++) {
    double cuts[EPH_MAX_SPAN_CUTS];
    EphCurve part;

    assert_ok (eph_curve_piece (curve, (double) k / n_segments, (k + 1.0) / n_segments, &part));
    for (size_t i = 1, count = eph_span_cuts (&part, cuts); i < count; i++)
      eph_tracer_add_span (&tracer, &(EphSpan){ .curve = &part, .t0 = cuts[i - 1], .t1 = cuts[i] });
  }
  return fit_traced (&tracer, kind, tolerance);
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
    g_autoptr (GArray) pieces = fit_curve (&curve, 1, EPH_FIT_ARCS, tolerance).pieces;

    worst = fmax (worst, pieces->len / ceil (least_arcs (&curve, tolerance)));
  }
  g_test_message ("At most %.2f times the least number of arcs", worst);
  g_assert_cmpfloat (worst, <=, 2);
}

static EphPose
circle_pose (const void *curve G_GNUC_UNUSED, double angle)
{
  return (EphPose){ vec2_polar (1, angle), vec2_perp (vec2_polar (1, angle)) };
}

static guint
count_for_circle (EphFitKind kind, double tolerance)
{
  EphTracer tracer = tracer_from (vec2 (1, 0), tolerance);

  eph_tracer_add (&tracer, &(EphSource){ circle_pose, NULL, 0, 2 * G_PI, false });

  g_autoptr (GArray) pieces = fit_traced (&tracer, kind, tolerance).pieces;

  return pieces->len;
}

/* The best cubic for an arc, with free ends, errs by (sweep/2)⁶/4096 of the radius. */
static void
test_circle (void)
{
  double worst = 0;

  for (int digits = 2; digits <= 10; digits++) {
    const double tolerance = pow (10, -digits);
    const double least = ceil (G_PI / pow (4096 * tolerance, 1.0 / 6));

    worst = fmax (worst, count_for_circle (EPH_FIT_CUBICS, tolerance) / least);
    g_assert_cmpuint (count_for_circle (EPH_FIT_ARCS, tolerance), <=, 3);
  }
  g_test_message ("At most %.2f times the least number of cubics", worst);
  g_assert_cmpfloat (worst, <=, 2);
}

static void
test_smooth_nodes_cost_nothing (void)
{
  const EphCurve curve = solve (&figure_1, 3.5, EPH_PLUS_MINUS);

  for (EphFitKind kind = EPH_FIT_CUBICS; kind <= EPH_FIT_ARCS; kind++) {
    g_autoptr (GArray) whole = fit_curve (&curve, 1, kind, 1e-4).pieces;
    g_autoptr (GArray) cut = fit_curve (&curve, 500, kind, 1e-4).pieces;

    g_assert_cmpuint (cut->len, <=, whole->len + 1);
  }
}

static void
test_refuses_bad_tolerances (void)
{
  const EphLink link = { { { { 0, 0 }, { 1, 0 }, { 2, 0 }, { 3, 0 } } }, 3, true };
  const double tolerances[] = { 0, -1, 1e-13, NAN };
  double reached;

  for (size_t i = 0; i < G_N_ELEMENTS (tolerances); i++)
    g_assert_cmpint (eph_fit (&(EphGuide){ &link, 1 },
                              &(EphFitOptions){ .tolerance = tolerances[i] }, collect_piece, NULL,
                              &reached),
                     !=, EPH_OK);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/fit/promise/cubics", GINT_TO_POINTER (EPH_FIT_CUBICS), test_promise);
  g_test_add_data_func ("/fit/promise/arcs", GINT_TO_POINTER (EPH_FIT_ARCS), test_promise);
  g_test_add_func ("/fit/few-arcs", test_few_arcs);
  g_test_add_func ("/fit/circle", test_circle);
  g_test_add_func ("/fit/smooth-nodes-cost-nothing", test_smooth_nodes_cost_nothing);
  g_test_add_func ("/fit/refuses-bad-tolerances", test_refuses_bad_tolerances);
  return g_test_run ();
}
