/* Every kernel that this processor can run. */
#include "eph/curve/batch/batch-private.h"
#include "eph/rivals.h"
#include "support/oracle.h"
#include "support/support.h"

#include <string.h>

/* Several of the widest vectors, and a remainder. */
enum {
  N_POINTS = 43
};

static EphBatch
planar_batch (const EphCurve *curve)
{
  return (EphBatch){ &curve->priv.space,
                     curve->priv.forms,
                     2,
                     { curve->start.x, curve->start.y },
                     { curve->end.x, curve->end.y } };
}

static void
fill_parameters (GRand *rand, double omega, double t[N_POINTS])
{
  static const double awkward[] = { 0, 0.5, 0x1p-1074, 1e-300, 1e-17, 1 - 0x1p-53, 0.5 - 0x1p-54 };

  for (int i = 0; i < N_POINTS; i++)
    t[i] = random_parameter (rand, omega);
  memcpy (t, awkward, sizeof awkward);
  t[N_POINTS - 1] = 1;
}

static double
planar_error (GRand *rand, Oracle *oracle, const EphSpace *space, EphOrder order)
{
  EphHermite data = random_hermite (rand);
  EphCurve curve = solve (&data, space->omega, g_rand_int_range (rand, 0, EPH_N_SIGNS));
  EphVec2 preimage[3], points[N_POINTS];
  double t[N_POINTS], worst = 0;
  EphVec3 truth[N_POINTS];

  /* Solutions have the middle coefficient that cancels most; plain random ones are tried too. */
  for (int j = 0; j < 3; j++)
    preimage[j] = order == EPH_ORDER_2 && data.p0.x > 0 ? curve.preimage[j] : random_vec2 (rand);
  assert_ok (eph_curve_init (space, order, vec2 (0, 0), preimage, &curve));
  oracle_set_planar (oracle, curve.preimage);
  fill_parameters (rand, space->omega, t);
  for (int i = 0; i < N_POINTS; i++)
    truth[i] = oracle_point (oracle, t[i]);

  const EphBatch batch = planar_batch (&curve);

  for (EphKernel kernel = 0; kernel <= eph_kernel_best (); kernel++) {
    assert_ok (eph_batch_points (&batch, kernel, t, N_POINTS, points));
    for (int i = 0; i < N_POINTS; i++) {
      const double error = vec2_distance (points[i], vec2 (truth[i].x, truth[i].y)) / curve.length;

      g_assert_cmpfloat (error, <=, ACCURACY);
      worst = fmax (worst, error);
    }
  }
  return worst;
}

static void
test_against_the_oracle (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  double worst = 0;

  for (size_t i = 0; i < n_omega_sweep; i++) {
    for (EphOrder order = EPH_ORDER_1; order <= EPH_ORDER_2; order++) {
      const EphSpace space = space_of (omega_sweep[i]);
      g_autoptr (Oracle) oracle = oracle_new (space.omega, order);

      for (int k = 0; k < scaled_count (2); k++)
        worst = fmax (worst, planar_error (rand, oracle, &space, order));
    }
  }
  g_test_message ("worst error: %.2g of the length", worst);
}

static void
test_three_axes (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);

  for (int k = 0; k < scaled_count (2000); k++) {
    const EphSpace space =
        space_of (k % 2 ? omega_sweep[k / 2 % n_omega_sweep] : random_omega (rand, EPH_OMEGA_MAX));
    const EphOrder order = g_rand_boolean (rand) ? EPH_ORDER_1 : EPH_ORDER_2;
    EphVec3 polygon[6], points[N_POINTS];
    double t[N_POINTS];
    EphBezier curve;

    for (int j = 0; j < 6; j++) {
      const EphVec2 place = random_vec2 (rand);
      polygon[j] = (EphVec3){ place.x, place.y, g_rand_double (rand) };
    }
    assert_ok (eph_bezier_init (&space, order, polygon, &curve));
    fill_parameters (rand, space.omega, t);

    const EphVec3 start = polygon[0], end = polygon[2 * order + 1];
    const EphBezier *made = &curve;
    const EphBatch batch = {
      &made->priv.space, made->priv.forms, 3, { start.x, start.y, start.z }, { end.x, end.y, end.z }
    };

    for (EphKernel kernel = 0; kernel <= eph_kernel_best (); kernel++) {
      assert_ok (eph_batch_points (&batch, kernel, t, N_POINTS, points));
      for (int i = 0; i < N_POINTS; i++)
        g_assert_cmpfloat (vec3_gap (points[i], eph_bezier_point (&curve, t[i])), <=, ACCURACY);
    }
  }
}

/* Tries one parameter at one place among good ones. */
static void
check_place (const EphCurve *curve, EphKernel kernel, size_t count, size_t place, double value,
             EphStatus expected)
{
  const EphBatch batch = planar_batch (curve);
  const EphVec2 untouched = vec2 (7, 7);
  g_autofree double *t = g_new (double, count);
  EphVec2 points[N_POINTS + 1];

  for (size_t i = 0; i < count; i++)
    t[i] = i == place ? value : (i + 0.5) / count;
  for (size_t i = 0; i <= count; i++)
    points[i] = untouched;
  g_assert_cmpint (eph_batch_points (&batch, kernel, t, count, points), ==, expected);
  for (size_t i = 0; i <= count; i++) {
    if (i == count || expected != EPH_OK)
      g_assert_true (vec2_equal (points[i], untouched));
    else
      assert_near (points[i], eph_curve_point (curve, t[i]),
                   i == place ? 0 : ACCURACY * curve->length);
  }
}

static void
test_ends_and_refusals (void)
{
  static const struct {
    double t;
    EphStatus status;
  } cases[] = {
    { 0, EPH_OK },
    { -0.0, EPH_OK },
    { 1, EPH_OK },
    { 1 + 0x1p-52, EPH_ERROR_PARAMETER },
    { -0x1p-1074, EPH_ERROR_PARAMETER },
    { -0.5, EPH_ERROR_PARAMETER },
    { -3, EPH_ERROR_PARAMETER },
    { NAN, EPH_ERROR_NOT_FINITE },
    { -NAN, EPH_ERROR_NOT_FINITE },
    { INFINITY, EPH_ERROR_NOT_FINITE },
    { -INFINITY, EPH_ERROR_NOT_FINITE },
  };
  EphCurve curves[EPH_N_SIGNS];

  assert_ok (eph_hermite_solve_atph (&figure_1, 2, curves));
  curves[1] = solve (&figure_1, 2, EPH_PLUS_PLUS);
  curves[2] = solve (&figure_1, 20, EPH_PLUS_PLUS);
  for (int k = 0; k < 3; k++) {
    assert_ok (eph_curve_points (&curves[k], NULL, 0, NULL));
    for (EphKernel kernel = 0; kernel <= eph_kernel_best (); kernel++)
      for (size_t count = 1; count <= N_POINTS; count++)
        for (size_t i = 0; i < count * G_N_ELEMENTS (cases); i++)
          check_place (&curves[k], kernel, count, i % count, cases[i / count].t,
                       cases[i / count].status);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/batch/against-the-oracle", test_against_the_oracle);
  g_test_add_func ("/batch/three-axes", test_three_axes);
  g_test_add_func ("/batch/ends-and-refusals", test_ends_and_refusals);
  return g_test_run ();
}
