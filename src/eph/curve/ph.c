#include "eph/curve/ph-private.h"

#include "eph/base/check-private.h"
#include "eph/curve/trig-private.h"

#include <float.h>
#include <math.h>

/* Enough for bisection alone to reach the resolution of t. */
enum {
  MAX_INVERSION_STEPS = 100
};

EphSpace
eph_ph_working_space (const EphSpace *space, EphOrder order)
{
  return order == EPH_ORDER_1 ? eph_space_of (space->omega / 2) : *space;
}

void
eph_ph_lift (const EphSpace *working, double u[3])
{
  u[2] = u[1];
  u[1] = eph_space_lift_share (working) * (u[0] + u[2]);
}

void
eph_ph_add_legs (const EphConstants *constants, EphOrder order, double weight, const double u[3],
                 const double v[3], double legs[5])
{
  const double outer = u[0] * v[2] + u[2] * v[0];

  if (order == EPH_ORDER_1) {
    legs[0] += weight * constants->c2 * u[0] * v[0];
    legs[1] += weight * constants->c3 * outer / 2;
    legs[2] += weight * constants->c2 * u[2] * v[2];
    return;
  }
  legs[0] += weight * constants->i0 * u[0] * v[0];
  legs[1] += weight * constants->i1 * (u[0] * v[1] + u[1] * v[0]);
  legs[2] += weight * (constants->i2 * outer + constants->i3 * u[1] * v[1]);
  legs[3] += weight * constants->i1 * (u[1] * v[2] + u[2] * v[1]);
  legs[4] += weight * constants->i0 * u[2] * v[2];
}

double
eph_ph_length (const EphSpace *space, const double (*waves)[3], size_t n_waves)
{
  const double *gram = space->priv.gram;
  double length = 0;

  for (size_t i = 0; i < n_waves; i++) {
    const double *u = waves[i];

    if (eph_space_is_trig (space))
      length += eph_trig_inner (space, u, u);
    else
      length += gram[0] * (u[0] * u[0] + u[2] * u[2]) + 2 * gram[1] * u[1] * (u[0] + u[2]) +
                2 * gram[2] * u[0] * u[2] + gram[3] * u[1] * u[1];
  }
  return length > 0 ? length : 0;
}

double
eph_odometer_speed (const EphOdometer *odometer, double t)
{
  const EphWeights weights = eph_space_weights (odometer->space, eph_clamp_parameter (t));
  double speed = 0;

  for (size_t i = 0; i < odometer->n_waves; i++) {
    const double value = eph_wave_value (odometer->waves[i], &weights);
    speed += value * value;
  }
  return speed;
}

double
eph_odometer_length (const EphOdometer *odometer, double t)
{
  double terms[EPH_N_TERMS];

  if (t >= 1)
    return odometer->total;
  eph_space_terms (odometer->space, eph_clamp_parameter (t), terms);

  const double length = eph_form_value (odometer->form, terms);

  if (length <= 0)
    return 0;
  return length < odometer->total ? length : odometer->total;
}

EphStatus
eph_odometer_invert (const EphOdometer *odometer, double length, double *t)
{
  if (!isfinite (length))
    return EPH_ERROR_NOT_FINITE;
  if (length < 0 || length > odometer->total)
    return EPH_ERROR_PARAMETER;

  double low = 0, high = 1;
  double guess = length > 0 ? length / odometer->total : 0;

  /* Newton's method, kept within a bracket because the speed may vanish. */
  for (int i = 0; i < MAX_INVERSION_STEPS; i++) {
    const double excess = eph_odometer_length (odometer, guess) - length;

    if (fabs (excess) <= DBL_EPSILON * odometer->total)
      break;
    if (excess > 0)
      high = guess;
    else
      low = guess;

    double next = guess - excess / eph_odometer_speed (odometer, guess);

    if (next == guess)
      break;
    if (!(next > low && next < high))
      next = (low + high) / 2;
    if (next == low || next == high)
      break;
    guess = next;
  }
  *t = guess;
  return EPH_OK;
}
