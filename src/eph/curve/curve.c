#include "eph/curve/curve-private.h"

#include "eph/base/check-private.h"
#include "eph/curve/batch/batch-private.h"
#include "eph/curve/ph-private.h"
#include "eph/curve/trig-private.h"

#include <float.h>
#include <string.h>

enum {
  FORM_X,
  FORM_Y,
  FORM_LENGTH
};

EphVec2
eph_curve_offset (const EphCurve *curve, double t)
{
  double terms[EPH_N_TERMS];

  eph_space_terms (&curve->priv.space, t, terms);
  return vec2 (eph_form_value (curve->priv.forms[FORM_X], terms),
               eph_form_value (curve->priv.forms[FORM_Y], terms));
}

void
eph_curve_prepare (const EphSpace *space, EphOrder order, EphVec2 start, const EphVec2 *end,
                   const EphVec2 *preimage, EphCurve *curve)
{
  EphCurve made = { .omega = space->omega, .order = order, .start = start };
  const EphSpace *working = &made.priv.space;
  double *u = made.priv.waves[0], *v = made.priv.waves[1];

  made.priv.space = eph_ph_working_space (space, order);
  for (int j = 0; j <= (int) order; j++) {
    made.preimage[j] = preimage[j];
    u[j] = preimage[j].x;
    v[j] = preimage[j].y;
  }
  if (order == EPH_ORDER_1) {
    eph_ph_lift (working, u);
    eph_ph_lift (working, v);
  }
  if (eph_space_is_trig (working))
    made.preimage[1] = vec2 (eph_trig_middle (working, u), eph_trig_middle (working, v));
  eph_space_square (working, u, v, made.priv.forms);
  made.length = eph_ph_length (working, (const double (*)[3]) made.priv.waves, 2);
  made.end = end ? *end : vec2_add (start, eph_curve_offset (&made, 1));
  *curve = made;
}

EphStatus
eph_curve_init (const EphSpace *space, EphOrder order, EphVec2 start, const EphVec2 *preimage,
                EphCurve *curve)
{
  EphStatus status = eph_check_order (order);

  if (status == EPH_OK)
    status = eph_check_vec2 (&start, 1);
  if (status == EPH_OK)
    status = eph_check_vec2 (preimage, (size_t) order + 1);
  if (status == EPH_OK)
    eph_curve_prepare (space, order, start, NULL, preimage, curve);
  return status;
}

/* The middle coefficient of the piece from t0 to t1, before scaling: the blossom of w. Taking it
 * from w and w′ at t0 would cancel when the middle of the curve is much slower than its ends. */
static EphVec2
blossom (const EphCurve *curve, double t0, double t1)
{
  const EphSpace *space = &curve->priv.space;

  if (eph_space_is_trig (space)) {
    const EphWeights halfway = eph_space_weights (space, (t0 + t1) / 2);
    return eph_curve_w (curve, &halfway);
  }

  const double link = exp (-space->omega * (t1 - t0) / 2);
  const double scale = 2 * link / (1 + link * link); /* 1/cosh */
  const EphWeights first = eph_space_weights (space, t0), second = eph_space_weights (space, t1);
  const double start_share = scale * sqrt (first.psi[0] * second.psi[0]);
  const double end_share = scale * sqrt (first.psi[2] * second.psi[2]);
  const EphVec2 middle = eph_curve_coefficient (curve, 1);

  return vec2_step (
      vec2_step (middle, start_share, vec2_sub (eph_curve_coefficient (curve, 0), middle)),
      end_share, vec2_sub (eph_curve_coefficient (curve, 2), middle));
}

EphStatus
eph_curve_piece (const EphCurve *curve, double t0, double t1, EphCurve *piece)
{
  const EphStatus status = eph_check_parameters ((const double[]){ t0, t1 }, 2);

  if (status != EPH_OK)
    return status;
  if (t1 <= t0)
    return EPH_ERROR_PARAMETER;

  const EphSpace space = eph_space_is_trig (&curve->priv.space)
                             ? eph_space_of_alpha (curve->priv.space.priv.alpha * (t1 - t0))
                             : eph_space_of (curve->omega * (t1 - t0));
  const EphWeights first = eph_space_weights (&curve->priv.space, t0);
  const EphWeights last = eph_space_weights (&curve->priv.space, t1);
  const double scale = sqrt (t1 - t0);
  const EphVec2 end = eph_curve_point (curve, t1);
  EphVec2 preimage[3] = { vec2_scale (eph_curve_w (curve, &first), scale),
                          vec2_scale (blossom (curve, t0, t1), scale) };

  preimage[curve->order] = vec2_scale (eph_curve_w (curve, &last), scale);
  eph_curve_prepare (&space, curve->order, eph_curve_point (curve, t0), &end, preimage, piece);
  return EPH_OK;
}

size_t
eph_curve_control_points (const EphCurve *curve, EphVec2 points[6])
{
  const EphSpace space =
      curve->order == EPH_ORDER_1 ? eph_space_of (curve->omega) : curve->priv.space;
  const size_t last = 2 * (size_t) curve->order + 1;
  double u[3], v[3], x[5] = { 0 }, y[5] = { 0 };
  EphConstants constants;

  memcpy (u, curve->priv.waves[0], sizeof u);
  memcpy (v, curve->priv.waves[1], sizeof v);
  if (eph_space_is_trig (&space)) {
    constants = eph_trig_constants (&space);
    u[1] = eph_trig_corner (&space, u);
    v[1] = eph_trig_corner (&space, v);
  } else {
    eph_space_constants (&space, &constants);
  }
  eph_ph_add_legs (&constants, curve->order, 1, u, u, x);
  eph_ph_add_legs (&constants, curve->order, -1, v, v, x);
  eph_ph_add_legs (&constants, curve->order, 2, u, v, y);
  points[0] = curve->start;
  points[last] = curve->end;
  for (size_t i = 1; i <= last / 2; i++) {
    points[i] = vec2_add (points[i - 1], vec2 (x[i - 1], y[i - 1]));
    points[last - i] = vec2_sub (points[last - i + 1], vec2 (x[last - i], y[last - i]));
  }
  return last + 1;
}

EphVec2
eph_curve_point (const EphCurve *curve, double t)
{
  if (t >= 1)
    return curve->end;
  return t > 0 ? vec2_add (curve->start, eph_curve_offset (curve, t)) : curve->start;
}

EphStatus
eph_curve_points (const EphCurve *curve, const double *t, size_t count, EphVec2 *points)
{
  const EphBatch batch = { &curve->priv.space,
                           curve->priv.forms,
                           2,
                           { curve->start.x, curve->start.y },
                           { curve->end.x, curve->end.y } };

  return eph_batch_points (&batch, eph_kernel_best (), t, count, points);
}

static EphWeights
weights_at (const EphCurve *curve, double t)
{
  return eph_space_weights (&curve->priv.space, eph_clamp_parameter (t));
}

EphVec2
eph_curve_derivative (const EphCurve *curve, double t)
{
  const EphWeights weights = weights_at (curve, t);
  const EphVec2 w = eph_curve_w (curve, &weights);

  return vec2_mul (w, w);
}

EphVec2
eph_curve_second_derivative (const EphCurve *curve, double t)
{
  const EphWeights weights = weights_at (curve, t);

  return vec2_scale (vec2_mul (eph_curve_w (curve, &weights), eph_curve_w_slope (curve, &weights)),
                     2);
}

static double
taxicab (EphVec2 a)
{
  return fabs (a.x) + fabs (a.y);
}

static bool
stops (const EphCurve *curve, double t, const EphWeights *weights)
{
  /* Inside the curve, the rounding of t moves w too. */
  double noise = t < 1 ? t * taxicab (eph_curve_w_slope (curve, weights)) / 32 : 0;

  for (int j = 0; j < 3; j++)
    noise += fabs (weights->psi[j]) * taxicab (eph_curve_coefficient (curve, j));
  return taxicab (eph_curve_w (curve, weights)) <= EPH_STOP_TOLERANCE * noise;
}

bool
eph_curve_stops_at (const EphCurve *curve, double t)
{
  const EphWeights weights = weights_at (curve, t);

  return stops (curve, t, &weights);
}

EphVec2
eph_curve_tangent (const EphCurve *curve, double t)
{
  const EphWeights weights = weights_at (curve, t);
  EphVec2 root = stops (curve, t, &weights) ? eph_curve_w_slope (curve, &weights)
                                            : eph_curve_w (curve, &weights);

  for (int j = 0; j < 3 && vec2_is_zero (root); j++)
    root = eph_curve_coefficient (curve, t < 0.5 ? j : 2 - j);
  if (vec2_is_zero (root))
    return vec2 (1, 0);
  root = vec2_unit (root);
  return vec2_mul (root, root);
}

void
eph_curve_bending (const EphCurve *curve, double bending[3])
{
  static const int pairs[3][2] = { { 0, 1 }, { 0, 2 }, { 1, 2 } };
  const EphSpace *space = &curve->priv.space;
  const double outer = eph_space_end_slope (space);
  const double factors[3] = { outer,
                              space->priv.rate * 2 * space->priv.decay / (1 + space->priv.decay),
                              outer };
  double crosses[3];
  bool straight = true;

  for (int i = 0; i < 3; i++) {
    const EphVec2 a = eph_curve_coefficient (curve, pairs[i][0]);
    const EphVec2 b = eph_curve_coefficient (curve, pairs[i][1]);
    const double cross = vec2_cross (a, b);

    straight = straight && fabs (cross) <= EPH_STRAIGHT_TOLERANCE * fabs (vec2_dot (a, b));
    crosses[i] = cross;
    bending[i] = factors[i] * cross;
  }
  if (eph_space_is_trig (space))
    eph_trig_bending (space, crosses, bending);
  if (straight)
    bending[0] = bending[1] = bending[2] = 0;
}

bool
eph_curve_is_straight (const EphCurve *curve)
{
  double bending[3];

  eph_curve_bending (curve, bending);
  return bending[0] == 0 && bending[1] == 0 && bending[2] == 0;
}

double
eph_curve_curvature (const EphCurve *curve, double t)
{
  const EphWeights weights = weights_at (curve, t);
  const EphVec2 w = eph_curve_w (curve, &weights);
  const double speed = vec2_dot (w, w);
  double bending[3];

  eph_curve_bending (curve, bending);
  if (speed > DBL_MIN)
    return 2 * eph_wave_value (bending, &weights) / speed / speed;

  const double side = bending[0] + bending[1] + bending[2];

  return side == 0 ? 0 : copysign (INFINITY, side);
}

static EphOdometer
odometer_of (const EphCurve *curve)
{
  return (EphOdometer){ &curve->priv.space, curve->priv.waves, 2, curve->priv.forms[FORM_LENGTH],
                        curve->length };
}

double
eph_curve_speed (const EphCurve *curve, double t)
{
  const EphOdometer odometer = odometer_of (curve);
  return eph_odometer_speed (&odometer, t);
}

double
eph_curve_arc_length (const EphCurve *curve, double t)
{
  const EphOdometer odometer = odometer_of (curve);
  return eph_odometer_length (&odometer, t);
}

EphStatus
eph_curve_parameter_at_length (const EphCurve *curve, double length, double *t)
{
  const EphOdometer odometer = odometer_of (curve);
  return eph_odometer_invert (&odometer, length, t);
}
