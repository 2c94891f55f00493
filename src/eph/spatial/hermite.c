/* The paper's Proposition 5.1; see also "The angles" in docs/spatial-mathematics.md. */
#include "eph/spatial/hermite-private.h"

#include "eph/base/check-private.h"
#include "vector/vec3.h"

#include <complex.h>

/* The paper's root has no limit at −x. Within this angle of it, the root nearest to j is taken, so
 * that rounding does not choose the curve for symmetric data. */
#define CUT_TOLERANCE 1e-12L

/* Multiples of this that are below 8 add without rounding, and EPH_PI is one of them. */
#define ANGLE_QUANTUM 0x1p-50

typedef long double complex Complex;

static EphSpinor
spinor_of (long double w, long double x, long double y, long double z)
{
  return (EphSpinor){ w + x * I, y - z * I };
}

static EphQuaternion
to_quaternion (EphSpinor s)
{
  return (EphQuaternion){ (double) creall (s.a), (double) cimagl (s.a), (double) creall (s.b),
                          (double) -cimagl (s.b) };
}

/* outer·(first + last) + inner·middle */
static EphSpinor
blend (long double outer, EphSpinor first, EphSpinor last, long double inner, EphSpinor middle)
{
  return (EphSpinor){ outer * (first.a + last.a) + inner * middle.a,
                      outer * (first.b + last.b) + inner * middle.b };
}

EphSpinor
eph_spinor_root (const long double v[3])
{
  const long double square = v[1] * v[1] + v[2] * v[2];
  const long double modulus = sqrtl (v[0] * v[0] + square);
  const long double large = sqrtl ((modulus + fabsl (v[0])) / 2);

  if (large == 0)
    return spinor_of (0, 0, 0, 0);
  if (v[0] >= 0)
    return spinor_of (0, large, v[1] / (2 * large), v[2] / (2 * large));

  const long double across = sqrtl (square);

  if (across <= CUT_TOLERANCE * modulus)
    return spinor_of (-v[2] / (2 * large), v[1] / (2 * large), large, 0);
  return spinor_of (0, across / (2 * large), large * v[1] / across, large * v[2] / across);
}

EphSpinor
eph_spinor_turn (EphSpinor spinor, long double angle)
{
  /* The double nearest to π is exactly half a turn, so that planar data stays in its plane. */
  int half_turns;
  const long double rest = remquol (angle, EPH_PI, &half_turns);
  const Complex phase = (half_turns % 2 ? -1 : 1) * (cosl (rest) + sinl (rest) * I);

  return (EphSpinor){ spinor.a * phase, spinor.b * phase };
}

double
eph_spinor_angle (EphSpinor spinor, EphSpinor guide)
{
  const Complex product = conjl (spinor.a) * guide.a + conjl (spinor.b) * guide.b;

  return product == 0 ? 0 : (double) cargl (product);
}

EphStatus
eph_spatial_pose (const EphSpatialHermite *data, const EphSpace *space, EphSpatialProblem *problem)
{
  const EphStatus status =
      eph_check_vec3 ((const EphVec3[]){ data->p0, data->d0, data->p1, data->d1 }, 4);

  if (status != EPH_OK)
    return status;

  const long double p0[3] = { data->p0.x, data->p0.y, data->p0.z };
  const long double d0[3] = { data->d0.x, data->d0.y, data->d0.z };
  const long double p1[3] = { data->p1.x, data->p1.y, data->p1.z };
  const long double d1[3] = { data->d1.x, data->d1.y, data->d1.z };
  long double *gram = problem->gram;

  for (int i = 0; i < 4; i++)
    gram[i] = (long double) space->priv.gram[i] + space->priv.residue[i];
  for (int k = 0; k < 3; k++)
    problem->centre[k] =
        gram[3] * (p1[k] - p0[k]) + (gram[1] * gram[1] - gram[0] * gram[3]) * (d0[k] + d1[k]);
  problem->root0 = eph_spinor_root (d0);
  problem->root2 = eph_spinor_root (d1);
  return EPH_OK;
}

EphSpinor
eph_spatial_root_of_c (const EphSpatialProblem *problem, EphSpinor a2)
{
  const long double *gram = problem->gram, *centre = problem->centre;
  const long double weight = 2 * (gram[1] * gram[1] - gram[2] * gram[3]);
  const EphSpinor a0 = problem->root0;

  /* Half of A0·i·A2* + A2·i·A0* is (along, Im across, −Re across). */
  const long double along = creall (a0.a * conjl (a2.a) - a0.b * conjl (a2.b));
  const Complex across = a0.a * conjl (a2.b) + a2.a * conjl (a0.b);

  return eph_spinor_root ((const long double[]){ centre[0] + weight * along,
                                                 centre[1] + weight * cimagl (across),
                                                 centre[2] - weight * creall (across) });
}

void
eph_spatial_preimage (const EphSpatialProblem *problem, EphSpinor a0, EphSpinor hat, EphSpinor a2,
                      EphQuaternion preimage[3])
{
  const long double *gram = problem->gram;

  preimage[0] = to_quaternion (a0);
  preimage[1] = to_quaternion (blend (-gram[1] / gram[3], a0, a2, 1 / gram[3], hat));
  preimage[2] = to_quaternion (a2);
}

static EphSpinor
root_for_spread (const EphSpatialProblem *problem, long double spread)
{
  return eph_spatial_root_of_c (problem, eph_spinor_turn (problem->root2, spread));
}

EphStatus
eph_spatial_solve (const EphSpatialHermite *data, const EphSpace *space, const double eta[3],
                   EphSpatial *curve)
{
  EphSpatialProblem problem;
  EphQuaternion preimage[3];
  EphStatus status = eph_check_coordinates (eta, 3);

  if (status == EPH_OK)
    status = eph_spatial_pose (data, space, &problem);
  if (status != EPH_OK)
    return status;

  /* Whole turns go first, or a huge angle would swallow the other. */
  const long double spread = remainderl (eta[2], 2 * EPH_PI) - remainderl (eta[0], 2 * EPH_PI);

  eph_spatial_preimage (&problem, eph_spinor_turn (problem.root0, eta[0]),
                        eph_spinor_turn (root_for_spread (&problem, spread), eta[1]),
                        eph_spinor_turn (problem.root2, eta[2]), preimage);
  status = eph_spatial_init (space, EPH_ORDER_2, data->p0, preimage, curve);
  if (status == EPH_OK)
    curve->end = data->p1;
  return status;
}

static double
tidy_angle (double angle)
{
  return round (remainder (angle, 2 * EPH_PI) / ANGLE_QUANTUM) * ANGLE_QUANTUM + 0.0; /* no −0 */
}

EphStatus
eph_spatial_match (const EphSpatialHermite *data, const EphSpace *space,
                   const EphQuaternion preimage[3], double eta1, double eta[3])
{
  EphSpatialProblem problem;
  EphSpinor given[3];
  EphStatus status = eph_check_coordinates (&eta1, 1);

  for (int j = 0; j < 3 && status == EPH_OK; j++) {
    const EphQuaternion q = preimage[j];

    status = eph_check_coordinates ((const double[]){ q.w, q.x, q.y, q.z }, 4);
    given[j] = spinor_of (q.w, q.x, q.y, q.z);
  }
  if (status == EPH_OK)
    status = eph_spatial_pose (data, space, &problem);
  if (status != EPH_OK)
    return status;

  /* Near −x the root of c swings with the last bit of η2 − η0, so the solver must find exactly the
   * spread that is used here. */
  const double first = eph_spinor_angle (problem.root0, given[0]);
  const double spread = tidy_angle (eph_spinor_angle (problem.root2, given[2]) - first);
  const EphSpinor hat = blend (problem.gram[1], given[0], given[2], problem.gram[3], given[1]);
  const double middle = eph_spinor_angle (root_for_spread (&problem, spread), hat);

  eta[0] = tidy_angle (first - middle + remainder (eta1, 2 * EPH_PI));
  eta[1] = eta1;
  eta[2] = eta[0] + spread;
  return EPH_OK;
}
