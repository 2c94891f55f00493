/* Fitted outlines against the formulas of their sources. */
#include "io/importing.h"

/* A cubic, or else the ellipse p[0] + p[1]·cos θ + p[2]·sin θ for θ from p[3].x to p[3].y. */
typedef struct {
  gboolean elliptic;
  EphVec2 p[4];
} Source;

enum {
  N_SAMPLES = 600
};

static EphVec2
source_point (const Source *source, double t)
{
  EphVec2 p[4] = { source->p[0], source->p[1], source->p[2], source->p[3] };
  const double angle = p[3].x + t * (p[3].y - p[3].x);

  if (source->elliptic)
    return vec2_step (vec2_step (p[0], cos (angle), p[1]), sin (angle), p[2]);
  for (int n = 3; n > 0; n--)
    for (int i = 0; i < n; i++)
      p[i] = vec2_mix (p[i], p[i + 1], t);
  return p[0];
}

/* A bound on the second derivative. */
static double
source_bend (const Source *source)
{
  const EphVec2 *p = source->p;

  if (source->elliptic)
    return pow (p[3].y - p[3].x, 2) * fmax (vec2_length (p[1]), vec2_length (p[2]));
  return 12 * fmax (vec2_distance (vec2_mix (p[0], p[2], 0.5), p[1]),
                    vec2_distance (vec2_mix (p[1], p[3], 0.5), p[2]));
}

/* A part of width h stays within bend·h²/8 of its chord, so this misses no nearer branch. It errs
 * only upwards, by a thousandth of the tolerance. */
static double
distance_to_source (const Source *source, double t0, double t1, EphVec2 point, double tolerance)
{
  const double sag = source_bend (source) * (t1 - t0) * (t1 - t0) / 8, middle = (t0 + t1) / 2;
  const double distance =
      vec2_distance_to_segment (point, source_point (source, t0), source_point (source, t1));

  if (sag < tolerance / 2000 || distance - sag > tolerance)
    return distance + sag;
  return fmin (distance_to_source (source, t0, middle, point, tolerance),
               distance_to_source (source, middle, t1, point, tolerance));
}

static double
distance_to_path (HgPath *path, EphVec2 point, double tolerance)
{
  double least = vec2_distance (vec3_xy (hg_path_node (path, 0)->point), point), t;

  for (guint i = 0; i < hg_path_n_segments (path); i++) {
    if (box_contains (box_grow (hg_path_segment_bounds (path, i), tolerance), point)) {
      assert_ok (eph_curve_nearest (hg_path_curve (path, i), point, &t));
      least = fmin (least, vec2_distance (eph_curve_point (hg_path_curve (path, i), t), point));
    }
  }
  return least;
}

/* The body is turned over, so that it arrives with its own coordinates. */
static HgPath *
fit (const char *body, double tolerance)
{
  g_autofree char *group = g_strconcat ("<g transform='scale(1 -1)'>", body, "</g>", NULL);
  g_autofree char *text = svg_around (group);
  g_autoptr (HgDocument) document =
      import_text (text, "svg", (HgImportOptions){ .tolerance = tolerance }, NULL);

  g_assert_cmpuint (hg_document_n_paths (document), ==, 1);
  return hg_path_copy (hg_document_path (document, 0));
}

/* Returns the number of segments. */
static guint
check_fit (const char *body, const Source *source, double tolerance)
{
  g_autoptr (HgPath) path = fit (body, tolerance);
  double worst = 0;

  for (int i = 0; i <= N_SAMPLES; i++)
    worst = fmax (
        worst, distance_to_path (path, source_point (source, (double) i / N_SAMPLES), tolerance));
  for (guint i = 0; i < hg_path_n_segments (path); i++) {
    g_assert_true (eph_curve_is_loop_free (hg_path_curve (path, i)));
    for (int j = 0; j <= 37; j++)
      worst = fmax (worst, distance_to_source (source, 0, 1,
                                               eph_curve_point (hg_path_curve (path, i), j / 37.0),
                                               tolerance));
  }
  if (!(worst <= tolerance))
    g_error ("%s is missed by %g, at a tolerance of %g", body, worst, tolerance);
  return hg_path_n_segments (path);
}

static guint
check_cubic (const Source *cubic, double tolerance)
{
  const EphVec2 *p = cubic->p;
  g_autofree char *body =
      g_strdup_printf ("<path d='M%.17g %.17g C%.17g %.17g %.17g %.17g %.17g %.17g'/>", p[0].x,
                       p[0].y, p[1].x, p[1].y, p[2].x, p[2].y, p[3].x, p[3].y);

  return check_fit (body, cubic, tolerance);
}

static void
test_random_cubics (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (int n = 0; n < scaled_count (150); n++) {
    Source cubic = { 0 };

    for (int i = 0; i < 4; i++)
      cubic.p[i] = vec2_scale (random_vec2 (rand), 50);
    if (n % 3 == 1) /* a handle close to its node */
      cubic.p[1] = vec2_step (cubic.p[0], random_log (rand, 1e-6, 1), random_vec2 (rand));
    if (n % 3 == 2) /* close to a cusp in the middle */
      cubic.p[3] = vec2_step (vec2_sub (vec2_add (cubic.p[0], cubic.p[1]), cubic.p[2]),
                              random_log (rand, 1e-6, 10), random_vec2 (rand));
    check_cubic (&cubic, random_log (rand, 1e-4, 1));
  }
}

static void
test_awkward_cubics (void)
{
  static const struct {
    EphVec2 p[4];
    guint most;
  } cases[] = {
    { { { 0, 0 }, { 0, 0 }, { 50, 40 }, { 90, 0 } }, 6 },      /* a handle on its node */
    { { { 0, 0 }, { 0, 0 }, { 90, 9 }, { 90, 9 } }, 1 },       /* both */
    { { { 0, 0 }, { 90, 45 }, { -60, -30 }, { 30, 15 } }, 3 }, /* a line that backtracks */
    { { { 0, 0 }, { 90, 0 }, { 90, 0 }, { 0, 0 } }, 2 },       /* there and back */
    { { { 5, 5 }, { 5, 5 }, { 5, 5 }, { 5, 5 } }, 0 },
    { { { 0, 0 }, { 30, 1e-8 }, { 60, -1e-8 }, { 90, 0 } }, 1 },
    { { { 0, 0 }, { 90, 90 }, { 0, 90 }, { 90, 0 } }, 6 },  /* a cusp */
    { { { 0, 0 }, { 90, 60 }, { -90, 60 }, { 0, 0 } }, 8 }, /* a loop */
    { { { 0, 0 }, { 60, 0 }, { 60, 30 }, { 0, 30 } }, 6 },  /* opposite headings */
    { { { 0, 0 }, { 1e-7, 0 }, { 1e-7, 1e-7 }, { 0, 1e-7 } }, 1 },
    { { { 0, 0 }, { 3e-4, 0 }, { 3e-4, 3e-4 }, { 0, 3e-4 } }, 1 }, /* below the tolerance */
  };

  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    Source cubic = { 0 };

    memcpy (cubic.p, cases[i].p, sizeof cubic.p);
    g_assert_cmpuint (check_cubic (&cubic, 0.01), <=, cases[i].most);
  }
}

static void
test_random_arcs (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);

  for (int n = 0; n < scaled_count (60); n++) {
    const double rx = random_log (rand, 0.1, 100), ry = random_log (rand, 0.1, 100);
    const double tilt = g_rand_double_range (rand, -4, 4), from = g_rand_double_range (rand, -4, 4);
    const double sweep = g_rand_double_range (rand, -6.2, 6.2);
    const Source arc = { TRUE,
                         { random_vec2 (rand),
                           vec2_polar (rx, tilt),
                           vec2_polar (ry, tilt + G_PI_2),
                           { from, from + sweep } } };
    const EphVec2 start = source_point (&arc, 0), end = source_point (&arc, 1);
    g_autofree char *body = g_strdup_printf (
        "<path d='M%.17g %.17g A%.17g %.17g %.17g %d%d%.17g %.17g'/>", start.x, start.y, rx, ry,
        tilt * 180 / G_PI, fabs (sweep) > G_PI, sweep > 0, end.x, end.y);

    check_fit (body, &arc, random_log (rand, 1e-4, 0.1));
  }
}

static void
test_circles (void)
{
  const Source circle = { TRUE, { { 1, 2 }, { 40, 0 }, { 0, 40 }, { 0, 2 * G_PI } } };
  const Source half = { TRUE, { { 10, 0 }, { 10, 0 }, { 0, 10 }, { G_PI, 2 * G_PI } } };
  const Source line = { FALSE, { { 0, 0 }, { 0, 0 }, { 20, 0 }, { 20, 0 } } };
  g_autoptr (GString) many = g_string_new ("<path d='M41 2");

  g_assert_cmpuint (check_fit ("<circle cx='1' cy='2' r='40'/>", &circle, 0.01), <=, 4);
  g_assert_cmpuint (check_fit ("<circle cx='1' cy='2' r='40'/>", &circle, 1e-6), <=, 20);
  check_fit ("<circle cx='1' cy='2' r='40'/>", &circle, HG_COORDINATE_MAX);
  check_fit ("<path d='M0 0A-1 1 0 0 1 20 0'/>", &half, 1e-4);
  check_fit ("<path d='M0 0A0 1 0 0 1 20 0'/>", &line, 1e-4);
  check_fit ("<path d='M0 0A1e18 1e18 0 0 1 20 0'/>", &line, 1e-4);
  for (int i = 1; i <= 60; i++) {
    const EphVec2 point = source_point (&circle, i / 60.0);
    g_string_append_printf (many, "A40 40 0 0 1 %.5f %.5f", point.x, point.y);
  }
  g_assert_cmpuint (check_fit (g_string_append (many, "z'/>")->str, &circle, 0.01), <=, 4);
}

static void
test_corners (void)
{
  g_autoptr (HgPath) lens = fit ("<path d='M0 0Q25 20 50 0Q25 -20 0 0z'/>", 0.01);
  g_autoptr (HgPath) rounded = fit ("<rect width='50' height='30' rx='5'/>", 0.01);
  g_autoptr (HgPath) square = fit ("<path d='M0 0h.1h.2v9h-.3v-9z'/>", 0.01);
  guint n_corners = 0;

  g_assert_true (hg_path_info (lens)->closed);
  for (guint i = 0; i < hg_path_n_nodes (lens); i++) {
    const HgNode *node = hg_path_node (lens, i);

    if (node->kind == HG_NODE_CORNER) {
      assert_near (vec3_xy (node->point), vec2 (50.0 * n_corners++, 0), 1e-12);
      assert_close (vec3_angle (node->in, node->out), G_PI - 2 * atan2 (20, 25), 1e-12);
    }
  }
  g_assert_cmpuint (n_corners, ==, 2);
  g_assert_cmpuint (hg_path_n_segments (rounded), ==, 8);
  for (guint i = 0; i < 8; i++)
    g_assert_cmpint (hg_path_node (rounded, i)->kind, !=, HG_NODE_CORNER);
  g_assert_cmpuint (hg_path_n_segments (square), ==, 4);
  assert_close (hg_path_length (square), 18.6, 1e-12);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/drawing/random-cubics", test_random_cubics);
  g_test_add_func ("/drawing/awkward-cubics", test_awkward_cubics);
  g_test_add_func ("/drawing/random-arcs", test_random_arcs);
  g_test_add_func ("/drawing/circles", test_circles);
  g_test_add_func ("/drawing/corners", test_corners);
  return g_test_run ();
}
