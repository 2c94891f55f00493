/* Named inputs that break other curve tools. */
#include "eph/rivals.h"
#include "eph/spatial-hermite.h"
#include "support/oracle.h"
#include "support/support.h"

static const struct {
  const char *name;
  EphHermite data;
} cases[] = {
  { "zero-start-derivative", { { 0, 0 }, { 0, 0 }, { 1, 0 }, { 1, -1 } } },
  { "zero-end-derivative", { { 0, 0 }, { 1, 2 }, { 1, 0.5 }, { 0, 0 } } },
  { "zero-derivatives", { { 0, 0 }, { 0, 0 }, { 1, 2 }, { 0, 0 } } },
  { "closed", { { 0, 0 }, { 3, 2 }, { 0, 0 }, { -3, 2 } } },
  { "closed-smoothly", { { 0, 0 }, { 1, 2 }, { 0, 0 }, { 1, 2 } } },
  { "closed-in-a-cusp", { { 0, 0 }, { 1, 2 }, { 0, 0 }, { -1, -2 } } },
  { "closed-with-one-derivative", { { 0, 0 }, { 0, 0 }, { 0, 0 }, { 0, 2 } } },
  { "one-point", { { 0, 0 }, { 0, 0 }, { 0, 0 }, { 0, 0 } } },
  { "all-equal", { { 1, 1 }, { 1, 1 }, { 1, 1 }, { 1, 1 } } },
  { "straight", { { 0, 0 }, { 3, 4 }, { 3, 4 }, { 3, 4 } } },
  { "overshooting", { { 0, 0 }, { 30, 0 }, { 1, 0 }, { 30, 0 } } },
  { "one-reversed", { { 0, 0 }, { -1, 0 }, { 1, 0 }, { 1, 0 } } },
  { "both-reversed", { { 0, 0 }, { 0, -1 }, { 0, 1 }, { 0, -2 } } },
  { "nearly-straight", { { 0, 0 }, { 1, 1e-8 }, { 1, 0 }, { 1, 1e-8 } } },
  { "huge-derivatives", { { 0, 0 }, { 1e9, 2e9 }, { 1, 0 }, { -3e9, 1e9 } } },
  { "tiny-derivatives", { { 0, 0 }, { 1e-9, 2e-9 }, { 1, 0 }, { -3e-9, 1e-9 } } },
};

static bool
count_vertex (double t, EphVec2 point, void *count)
{
  g_assert_true (isfinite (t + point.x + point.y));
  ++*(int *) count;
  return true;
}

static void
check_curve (Oracle *oracle, const EphHermite *data, const EphCurve *curve)
{
  const double tolerance = ACCURACY * curve->length + 3e-16 * vec2_length (data->p0);
  EphShape shape;
  int n_vertices = 0;
  double t;

  oracle_set_hermite (oracle, data, curve->preimage);
  assert_close (curve->length, oracle_arc_length (oracle, 1), tolerance);
  for (int i = 0; i <= 4; i++) {
    const EphVec3 truth = oracle_point (oracle, i / 4.0);

    assert_near (eph_curve_point (curve, i / 4.0), vec2_add (data->p0, vec2 (truth.x, truth.y)),
                 tolerance);
    assert_close (vec2_length (eph_curve_tangent (curve, i / 4.0)), 1, 1e-15);
    g_assert_false (isnan (eph_curve_curvature (curve, i / 4.0)));
    assert_ok (eph_curve_parameter_at_length (curve, curve->length * (i / 4.0), &t));
    g_assert_true (t >= 0 && t <= 1);
  }
  assert_ok (eph_curve_flatten (curve, 1e-4 * curve->length + 1e-300, NULL, count_vertex,
                                &n_vertices, NULL));
  g_assert_true (n_vertices >= 2 && n_vertices < 400);
  eph_curve_shape (curve, &shape);
  g_assert_true (shape.energy >= 0 && shape.max_curvature >= 0 && shape.turning >= 0 &&
                 shape.turning <= 2);
  g_assert_cmpuint (shape.n_crossings, <=, 4);
}

static void
test_case (const void *original)
{
  static const double omegas[] = { 0, 2, 4.5, 50, 1e6 }, scales[] = { 1e-9, 1, 1e12 };
  const EphHermite *unit = original;
  EphChoice choice;

  for (size_t i = 0; i < G_N_ELEMENTS (omegas); i++) {
    g_autoptr (Oracle) oracle = oracle_new (omegas[i], EPH_ORDER_2);

    for (size_t k = 0; k < EPH_N_SIGNS * G_N_ELEMENTS (scales); k++) {
      const double scale = scales[k / EPH_N_SIGNS];
      const EphHermite data = { vec2_scale (unit->p0, scale), vec2_scale (unit->d0, scale),
                                vec2_scale (unit->p1, scale), vec2_scale (unit->d1, scale) };
      const EphCurve curve = solve (&data, omegas[i], (EphSigns) (k % EPH_N_SIGNS));

      check_curve (oracle, &data, &curve);
    }
  }
  assert_ok (eph_hermite_fairest (unit, &choice));
  g_assert_true (choice.omega >= 0 && choice.omega <= EPH_OMEGA_SEARCH_MAX);
}

static void
test_statuses (void)
{
  const EphSpace space = space_of (1);
  const EphCurve curve = solve (&figure_1, 1, EPH_PLUS_PLUS);
  EphHermite data = figure_1;
  EphSpace refused;
  EphCurve result;
  EphVec2 point;
  double t;

  g_assert_cmpint (eph_space_init (NAN, &refused), ==, EPH_ERROR_NOT_FINITE);
  g_assert_cmpint (eph_space_init (INFINITY, &refused), ==, EPH_ERROR_NOT_FINITE);
  g_assert_cmpint (eph_space_init (-1e-300, &refused), ==, EPH_ERROR_OMEGA);
  g_assert_cmpint (eph_space_init (1000001, &refused), ==, EPH_ERROR_OMEGA);
  data.d1.y = NAN;
  g_assert_cmpint (eph_hermite_solve (&data, &space, EPH_PLUS_PLUS, &result), ==,
                   EPH_ERROR_NOT_FINITE);
  data.d1.y = 1e300;
  g_assert_cmpint (eph_hermite_solve (&data, &space, EPH_PLUS_PLUS, &result), ==,
                   EPH_ERROR_TOO_LARGE);
  g_assert_cmpint (eph_hermite_solve (&figure_1, &space, (EphSigns) 4, &result), ==,
                   EPH_ERROR_ARGUMENT);
  g_assert_cmpint (eph_curve_init (&space, (EphOrder) 3, curve.start, curve.preimage, &result), ==,
                   EPH_ERROR_ARGUMENT);
  g_assert_cmpint (eph_curve_points (&curve, (const double[]){ 1.5 }, 1, &point), ==,
                   EPH_ERROR_PARAMETER);
  g_assert_cmpint (eph_curve_points (&curve, (const double[]){ NAN }, 1, &point), ==,
                   EPH_ERROR_NOT_FINITE);
  g_assert_cmpint (eph_curve_piece (&curve, 0.5, 0.5, &result), ==, EPH_ERROR_PARAMETER);
  g_assert_cmpint (eph_curve_parameter_at_length (&curve, 2 * curve.length, &t), ==,
                   EPH_ERROR_PARAMETER);
  g_assert_cmpint (eph_curve_flatten (&curve, 1e-20, NULL, count_vertex, NULL, NULL), ==,
                   EPH_ERROR_TOLERANCE);
}

/* The energy of a bend into an end grows without bound as the derivative there vanishes. */
static void
test_vanishing_derivative (void)
{
  static const double omegas[] = { 0, 1e-160, 3, 1e6 };

  for (int exponent = -60; exponent >= -1074; exponent -= 6) {
    const EphHermite data = { { 0, 0 }, { 1, 2 }, { 1, 0 }, { ldexp (1, exponent), 0 } };
    const EphSpatialHermite lifted = { { 0, 0, 0 }, { 1, 2, 1 }, { 1, 0, 0 }, { data.d1.x, 0, 0 } };
    const EphSpace space = space_of (3);
    double energies[G_N_ELEMENTS (omegas) + 3];
    EphCurve curves[EPH_N_SIGNS];
    EphSpatial spatial;
    EphCubic cubic;

    assert_ok (eph_hermite_solve_cubic (&data, &cubic));
    assert_ok (eph_hermite_solve_atph (&data, 1, curves));
    assert_ok (eph_spatial_solve (&lifted, &space, (const double[3]){ 0 }, &spatial));
    energies[0] = cubic.shape.energy;
    energies[1] = eph_curve_energy (&curves[EPH_PLUS_PLUS]);
    energies[2] = eph_spatial_energy (&spatial);
    for (size_t i = 0; i < G_N_ELEMENTS (omegas); i++) {
      curves[0] = solve (&data, omegas[i], EPH_PLUS_PLUS);
      energies[3 + i] = eph_curve_energy (&curves[0]);
    }
    for (size_t i = 0; i < G_N_ELEMENTS (energies); i++)
      g_assert_cmpfloat (energies[i], >, 1e20);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *path = g_strconcat ("/degenerate/", cases[i].name, NULL);
    g_test_add_data_func (path, &cases[i].data, test_case);
  }
  g_test_add_func ("/degenerate/vanishing-derivative", test_vanishing_derivative);
  g_test_add_func ("/degenerate/statuses", test_statuses);
  return g_test_run ();
}
