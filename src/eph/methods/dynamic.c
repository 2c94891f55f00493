/* Yang and Hong's dynamic evaluation, with the matrices of the paper's Section 6.2. */
#include "eph/methods/methods-private.h"

#include "eph/curve/space-private.h"

#include <float.h>
#include <math.h>
#include <string.h>

/* R2 counts as singular when its columns, scaled to unit length, span less volume than this, which
 * is the rounding of its determinant. */
#define LEAST_VOLUME (8 * DBL_EPSILON)

typedef struct {
  double at[6][6];
} Matrix;

/* The rates, in units of ω, of the exponentials that follow 1 and t. */
static const double rates[4] = { 1, -1, 2, -2 };

static Matrix
multiply (int size, const Matrix *a, const Matrix *b)
{
  Matrix product = { { { 0 } } };

  for (int i = 0; i < size; i++)
    for (int k = 0; k < size; k++)
      for (int j = 0; j < size; j++)
        product.at[i][j] += a->at[i][k] * b->at[k][j];
  return product;
}

static void
swap_rows (Matrix *matrix, int i, int j)
{
  for (int k = 0; k < 6; k++) {
    const double kept = matrix->at[i][k];

    matrix->at[i][k] = matrix->at[j][k];
    matrix->at[j][k] = kept;
  }
}

/* Turns x into a⁻¹x by Gaussian elimination, and returns |det a|. If that is 0, x is spoilt. */
static double
divide (int size, Matrix a, Matrix *x)
{
  double determinant = 1;

  for (int k = 0; k < size; k++) {
    int pivot = k;

    for (int i = k + 1; i < size; i++)
      pivot = fabs (a.at[i][k]) > fabs (a.at[pivot][k]) ? i : pivot;
    swap_rows (&a, k, pivot);
    swap_rows (x, k, pivot);
    determinant *= fabs (a.at[k][k]);
    for (int i = k + 1; i < size; i++) {
      const double factor = a.at[i][k] / a.at[k][k];

      for (int j = 0; j < 6; j++) {
        a.at[i][j] -= factor * a.at[k][j];
        x->at[i][j] -= factor * x->at[k][j];
      }
    }
  }
  for (int i = size - 1; i >= 0; i--) {
    for (int j = 0; j < 6; j++) {
      for (int k = i + 1; k < size; k++)
        x->at[i][j] -= a.at[i][k] * x->at[k][j];
      x->at[i][j] /= a.at[i][i];
    }
  }
  return determinant;
}

/* Each row holds the control values of 1, t or an exponential. Those near an end follow from the
 * function's value and derivatives there. The paper gives B for order 1 only. */
static Matrix
make_b (const EphBezier *curve)
{
  const int n = eph_bezier_degree (curve);
  const double slope = eph_space_end_slope (&curve->priv.space);
  Matrix b = { { { 0 } } };
  EphConstants constants;

  eph_space_constants (&curve->priv.space, &constants);
  for (int i = 0; i <= n; i++) {
    const double rate = i < 2 ? 0 : rates[i - 2] * curve->omega;

    for (int end = 0; end < 2; end++) {
      const int way = end ? -1 : 1;
      double *value = &b.at[i][end ? n : 0];

      *value = i == 1 ? end : exp (rate * end);

      const double inward = way * (i == 1 ? 1 : rate * *value);

      value[way] = *value + inward * (n == 3 ? constants.c2 : constants.q2);
      if (n == 5)
        value[way + way] = value[way] + inward * constants.q3 * (1 + way * rate / (2 * slope));
    }
  }
  return b;
}

/* C = B⁻¹ĈB, which moves the basis on by one step. */
static Matrix
make_c (const EphBezier *curve, double step)
{
  const int size = eph_bezier_degree (curve) + 1;
  const Matrix b = make_b (curve);
  Matrix shift = { { { 1 }, { step, 1 } } };

  for (int i = 2; i < size; i++)
    shift.at[i][i] = exp (rates[i - 2] * curve->omega * step);

  Matrix c = multiply (size, &shift, &b);

  divide (size, b, &c);
  return c;
}

static bool
make_r (const EphBezier *curve, int dimension, Matrix *r, Matrix *inverse)
{
  const int size = eph_bezier_degree (curve) + 1, spare = size - dimension;
  Matrix r2 = { { { 0 } } }, lower = { { { 0 } } };
  double lengths[3];

  *r = *inverse = lower;
  for (int j = 0; j < size; j++) {
    const double point[3] = { curve->points[j].x, curve->points[j].y, curve->points[j].z };

    if (j >= spare)
      lengths[j - spare] = hypot (hypot (point[0], point[1]), point[2]);
    else
      r->at[dimension + j][j] = inverse->at[j][dimension + j] = 1;
    for (int i = 0; i < dimension; i++) {
      r->at[i][j] = point[i];
      lower.at[i][i] = 1;
      if (j >= spare)
        r2.at[i][j - spare] = point[i] / lengths[j - spare];
      else
        lower.at[i][dimension + j] = -point[i]; /* the paper omits this minus */
    }
  }
  if (!(divide (dimension, r2, &lower) > LEAST_VOLUME))
    return false;
  for (int i = 0; i < dimension; i++)
    for (int j = 0; j < size; j++)
      inverse->at[spare + i][j] = lower.at[i][j] / lengths[i];
  return true;
}

EphStatus
eph_dynamic_init (const EphBezier *curve, double step, EphDynamic *dynamic)
{
  const int size = eph_bezier_degree (curve) + 1, dimension = eph_bezier_is_planar (curve) ? 2 : 3;
  Matrix r, inverse;

  if (!make_r (curve, dimension, &r, &inverse))
    return EPH_ERROR_SINGULAR;

  const Matrix c = make_c (curve, step), rc = multiply (size, &r, &c);
  const Matrix m = multiply (size, &rc, &inverse);

  *dynamic = (EphDynamic){ .size = size, .dimension = dimension };
  memcpy (dynamic->m, m.at, sizeof m.at);
  for (int i = 0; i < size; i++)
    dynamic->z[i] = r.at[i][0];
  return EPH_OK;
}

EPH_INLINE void
advance (int size, EphDynamic *dynamic)
{
  double next[6] = { 0 };

  EPH_UNROLL
  for (int i = 0; i < size; i++) {
    EPH_UNROLL
    for (int j = 0; j < size; j++)
      next[i] += dynamic->m[i][j] * dynamic->z[j];
  }
  memcpy (dynamic->z, next, sizeof next);
}

EphVec3
eph_dynamic_next (EphDynamic *dynamic)
{
  const EphVec3 point = { dynamic->z[0], dynamic->z[1],
                          dynamic->dimension == 3 ? dynamic->z[2] : 0 };

  if (dynamic->size == 4)
    advance (4, dynamic);
  else
    advance (6, dynamic);
  return point;
}
