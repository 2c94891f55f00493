#include "eph/spatial.h"

#include "eph/base/check-private.h"
#include "eph/curve/batch/batch-private.h"
#include "eph/curve/ph-private.h"
#include "vector/vec3.h"

#include <float.h>
#include <math.h>

enum {
  FORM_LENGTH = 3,
  N_PRODUCTS = 8
};

/* The hodograph A·i·A* of the paper's Section 2, as a sum of products of the components of A. */
static const struct {
  int axis, first, second;
  double weight;
} products[N_PRODUCTS] = {
  { 0, 0, 0, 1 }, { 0, 1, 1, 1 }, { 0, 2, 2, -1 }, { 0, 3, 3, -1 },
  { 1, 1, 2, 2 }, { 1, 0, 3, 2 }, { 2, 1, 3, 2 },  { 2, 0, 2, -2 },
};

/* A·i·B* + B·i·A* */
static EphVec3
sandwich (const double a[4], const double b[4])
{
  double sum[3] = { 0 };

  for (int i = 0; i < N_PRODUCTS; i++) {
    const int j = products[i].first, k = products[i].second;
    sum[products[i].axis] += products[i].weight * (a[j] * b[k] + a[k] * b[j]);
  }
  return (EphVec3){ sum[0], sum[1], sum[2] };
}

static EphVec3
evaluate (const EphSpatial *curve, double t)
{
  double terms[EPH_N_TERMS];

  eph_space_terms (&curve->priv.space, t, terms);
  return (EphVec3){
    curve->start.x + eph_form_value (curve->priv.forms[0], terms),
    curve->start.y + eph_form_value (curve->priv.forms[1], terms),
    curve->start.z + eph_form_value (curve->priv.forms[2], terms),
  };
}

EphStatus
eph_spatial_init (const EphSpace *space, EphOrder order, EphVec3 start,
                  const EphQuaternion *preimage, EphSpatial *curve)
{
  EphSpatial made = { .omega = space->omega, .order = order, .start = start };
  EphStatus status = eph_check_order (order);

  if (status == EPH_OK)
    status = eph_check_vec3 (&start, 1);
  for (int j = 0; status == EPH_OK && j <= (int) order; j++) {
    const double components[4] = { preimage[j].w, preimage[j].x, preimage[j].y, preimage[j].z };

    status = eph_check_coordinates (components, 4);
    made.preimage[j] = preimage[j];
    for (int k = 0; k < 4; k++)
      made.priv.waves[k][j] = components[k];
  }
  if (status != EPH_OK)
    return status;

  made.priv.space = eph_ph_working_space (space, order);
  for (int k = 0; k < 4 && order == EPH_ORDER_1; k++)
    eph_ph_lift (&made.priv.space, made.priv.waves[k]);
  for (int i = 0; i < N_PRODUCTS; i++)
    eph_space_add_product (&made.priv.space, products[i].weight, made.priv.waves[products[i].first],
                           made.priv.waves[products[i].second], made.priv.forms[products[i].axis]);
  for (int k = 0; k < 4; k++)
    eph_space_add_product (&made.priv.space, 1, made.priv.waves[k], made.priv.waves[k],
                           made.priv.forms[FORM_LENGTH]);
  made.length = eph_ph_length (&made.priv.space, (const double (*)[3]) made.priv.waves, 4);
  made.end = evaluate (&made, 1);
  *curve = made;
  return EPH_OK;
}

size_t
eph_spatial_control_points (const EphSpatial *curve, EphVec3 points[6])
{
  const EphSpace space = eph_space_of (curve->omega);
  const size_t last = 2 * (size_t) curve->order + 1;
  double legs[3][5] = { { 0 } };
  EphConstants constants;

  eph_space_constants (&space, &constants);
  for (int i = 0; i < N_PRODUCTS; i++)
    eph_ph_add_legs (&constants, curve->order, products[i].weight,
                     curve->priv.waves[products[i].first], curve->priv.waves[products[i].second],
                     legs[products[i].axis]);
  points[0] = curve->start;
  points[last] = curve->end;
  for (size_t i = 1; i <= last / 2; i++) {
    const size_t k = last - i;

    points[i] = vec3_add (points[i - 1], vec3 (legs[0][i - 1], legs[1][i - 1], legs[2][i - 1]));
    points[k] = vec3_sub (points[k + 1], vec3 (legs[0][k], legs[1][k], legs[2][k]));
  }
  return last + 1;
}

EphVec3
eph_spatial_point (const EphSpatial *curve, double t)
{
  if (t >= 1)
    return curve->end;
  return t > 0 ? evaluate (curve, t) : curve->start;
}

EphStatus
eph_spatial_points (const EphSpatial *curve, const double *t, size_t count, EphVec3 *points)
{
  const EphBatch batch = { &curve->priv.space,
                           curve->priv.forms,
                           3,
                           { curve->start.x, curve->start.y, curve->start.z },
                           { curve->end.x, curve->end.y, curve->end.z } };

  return eph_batch_points (&batch, eph_kernel_best (), t, count, points);
}

/* A and A′ at one parameter. */
typedef struct {
  double value[4], slope[4];
} Jet;

static Jet
jet_at (const EphSpatial *curve, double t)
{
  const EphWeights weights = eph_space_weights (&curve->priv.space, eph_clamp_parameter (t));
  Jet jet;

  for (int k = 0; k < 4; k++) {
    jet.value[k] = eph_wave_value (curve->priv.waves[k], &weights);
    jet.slope[k] = eph_wave_slope (curve->priv.waves[k], &weights);
  }
  return jet;
}

EphVec3
eph_spatial_derivative (const EphSpatial *curve, double t)
{
  const Jet jet = jet_at (curve, t);
  return vec3_scale (sandwich (jet.value, jet.value), 0.5);
}

EphVec3
eph_spatial_second_derivative (const EphSpatial *curve, double t)
{
  const Jet jet = jet_at (curve, t);
  return sandwich (jet.value, jet.slope);
}

/* The size of the j and k part of A*·B, which is the part that turns the tangent. */
static double
swerve (const double a[4], const double b[4])
{
  return hypot (a[0] * b[2] - a[2] * b[0] + a[1] * b[3] - a[3] * b[1],
                a[0] * b[3] - a[3] * b[0] + a[2] * b[1] - a[1] * b[2]);
}

double
eph_spatial_curvature (const EphSpatial *curve, double t)
{
  const Jet jet = jet_at (curve, t);
  const double speed = eph_spatial_speed (curve, t);

  if (speed > DBL_MIN)
    return 2 * swerve (jet.value, jet.slope) / speed / speed;

  /* The curve stops here; it is straight if it does not swerve elsewhere. */
  const Jet elsewhere = jet_at (curve, t < 0.5 ? 1 : 0);

  return swerve (elsewhere.value, elsewhere.slope) > 0 ? INFINITY : 0;
}

static EphOdometer
odometer_of (const EphSpatial *curve)
{
  return (EphOdometer){ &curve->priv.space, curve->priv.waves, 4, curve->priv.forms[FORM_LENGTH],
                        curve->length };
}

double
eph_spatial_speed (const EphSpatial *curve, double t)
{
  const EphOdometer odometer = odometer_of (curve);
  return eph_odometer_speed (&odometer, t);
}

double
eph_spatial_arc_length (const EphSpatial *curve, double t)
{
  const EphOdometer odometer = odometer_of (curve);
  return eph_odometer_length (&odometer, t);
}

EphStatus
eph_spatial_parameter_at_length (const EphSpatial *curve, double length, double *t)
{
  const EphOdometer odometer = odometer_of (curve);
  return eph_odometer_invert (&odometer, length, t);
}
