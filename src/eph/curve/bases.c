/* The paper's bases and constants (Sections 3.1 and 4.1), in terms of the evaluator. */
#include "eph/base/check-private.h"
#include "eph/curve/space-private.h"

#include <math.h>

static const double unit_wave[3][3] = { { 1, 0, 0 }, { 0, 1, 0 }, { 0, 0, 1 } };

double
eph_space_lift_share (const EphSpace *half)
{
  const double q = half->priv.decay;
  return 2 * q / ((1 + q) * (1 + q));
}

void
eph_space_constants (const EphSpace *space, EphConstants *constants)
{
  const double *gram = space->priv.gram;
  const double root = exp (-space->omega / 2);
  const double q = root * root;
  const double c1 = 2 * root / (1 + q);

  *constants = (EphConstants){
    .c1 = c1,
    .c2 = gram[0] + gram[1] + gram[2],
    .c3 = c1 * (2 * gram[1] + gram[3]),
    .q0 = (1 + q) * (1 + q) / (1 + 4 * q + q * q),
    .q1 = 2 * q / (1 + 4 * q + q * q),
    .q2 = gram[0],
    .q3 = 2 * gram[1],
    .q4 = 2 * gram[2],
    .i0 = gram[0],
    .i1 = gram[1],
    .i2 = gram[2],
    .i3 = gram[3],
  };
}

void
eph_space_polygon_form (const EphSpace *space, EphOrder order, const double *values,
                        double form[EPH_N_TERMS])
{
  const double *gram = space->priv.gram;

  for (int i = 0; i < EPH_N_TERMS; i++)
    form[i] = 0;

  /* The derivative is the sum of each leg times its varphi, over that varphi's integral, by
   * the antiderivatives in those sections. */
  if (order == EPH_ORDER_1) {
    const double outer = gram[0] + gram[1] + gram[2];
    const double hodograph[3] = {
      (values[1] - values[0]) / outer,
      (values[2] - values[1]) / (2 * gram[1] + gram[3]),
      (values[3] - values[2]) / outer,
    };

    eph_space_add_product (space, 1, hodograph, (const double[]){ 1, 1, 1 }, form);
    return;
  }

  const double middle = (values[3] - values[2]) / (2 * gram[2] + gram[3]);
  const double factors[3][3] = {
    { (values[1] - values[0]) / gram[0], (values[2] - values[1]) / gram[1], middle },
    { 0, middle, 0 },
    { middle, (values[4] - values[3]) / gram[1], (values[5] - values[4]) / gram[0] },
  };

  for (int i = 0; i < 3; i++)
    eph_space_add_product (space, 1, unit_wave[i], factors[i], form);
}

static void
fill_phi (const EphSpace *space, EphOrder order, double t, double phi[6])
{
  const int last = 2 * (int) order + 1;
  double terms[EPH_N_TERMS];

  /* Measuring from the nearer end makes the ends exact and the basis symmetric. */
  eph_space_terms (space, fmin (t, 1 - t), terms);
  for (int i = 0; i <= last; i++) {
    double values[6] = { 0 };
    double form[EPH_N_TERMS];

    values[i] = 1;
    eph_space_polygon_form (space, order, values, form);
    phi[t <= 0.5 ? i : last - i] = eph_clamp_parameter (values[0] + eph_form_value (form, terms));
  }
}

EphStatus
eph_space_bases (const EphSpace *space, EphOrder order, double t, EphBases *bases)
{
  EphStatus status = eph_check_order (order);

  if (status == EPH_OK)
    status = eph_check_parameters (&t, 1);
  if (status != EPH_OK)
    return status;

  const EphWeights weights = eph_space_weights (space, t);
  const double *psi = weights.psi;

  if (order == EPH_ORDER_1)
    *bases =
        (EphBases){ .psi = { sqrt (psi[0]), sqrt (psi[2]) }, .varphi = { psi[0], psi[1], psi[2] } };
  else
    *bases = (EphBases){
      .psi = { psi[0], psi[1], psi[2] },
      .varphi = { psi[0] * psi[0], 2 * psi[0] * psi[1], psi[1] * psi[1] + 2 * psi[0] * psi[2],
                  2 * psi[1] * psi[2], psi[2] * psi[2] },
    };
  fill_phi (space, order, t, bases->phi);
  return EPH_OK;
}
