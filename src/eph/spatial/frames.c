/* Frames and torsion. The Euler–Rodrigues frame rolls about the tangent at the rate 2g/|A|², with g
 * the roll of A and A′; the other frames are that one, turned about the tangent. See
 * "Frames" in docs/spatial-mathematics.md. */
#include "eph/base/check-private.h"
#include "eph/spatial/half-private.h"

/* A normal within this angle of the tangent has only rounding across it. */
#define PARALLEL_TOLERANCE 1e-14

static EphFrame
frame_at (const EphHalf *half, double t)
{
  const EphJet jet = eph_half_jet (half, t);
  EphQuaternion q = jet.stops ? jet.slope : jet.value;

  for (int j = 0; j < 3 && quaternion_length (q) == 0; j++)
    q = half->a[t < 0.5 ? j : 2 - j];
  if (quaternion_length (q) == 0)
    q = (EphQuaternion){ 1, 0, 0, 0 };
  /* Twice, because the square of a tiny length is inexact. */
  for (int i = 0; i < 2; i++)
    q = quaternion_scale (q, 1 / quaternion_length (q));

  const double ww = q.w * q.w, xx = q.x * q.x, yy = q.y * q.y, zz = q.z * q.z;

  return (EphFrame){
    { ww + xx - yy - zz, 2 * (q.x * q.y + q.w * q.z), 2 * (q.x * q.z - q.w * q.y) },
    { 2 * (q.x * q.y - q.w * q.z), ww - xx + yy - zz, 2 * (q.y * q.z + q.w * q.x) },
    { 2 * (q.x * q.z + q.w * q.y), 2 * (q.y * q.z - q.w * q.x), ww - xx - yy + zz },
  };
}

EphFrame
eph_spatial_euler_frame (const EphSpatial *curve, double t)
{
  const EphHalf half = eph_half_of (curve, false);
  return frame_at (&half, eph_clamp_parameter (t));
}

EphVec3
eph_spatial_tangent (const EphSpatial *curve, double t)
{
  return eph_spatial_euler_frame (curve, t).tangent;
}

static double
roll_rate (EphQuaternion value, EphQuaternion slope)
{
  const double speed = quaternion_dot (value, value);
  return speed > 0 ? 2 * quaternion_roll (value, slope) / speed : 0;
}

double
eph_spatial_torsion (const EphSpatial *curve, double t)
{
  const EphHalf half = eph_half_of (curve, false);
  const EphJet jet = eph_half_jet (&half, eph_clamp_parameter (t));
  const EphVec2 swerve = quaternion_swerve (jet.value, jet.slope);

  if (jet.stops || vec2_is_zero (swerve) || eph_half_is_planar (&half) ||
      eph_half_is_straight (&half))
    return 0;

  /* In the Euler–Rodrigues frame, the binormal points along the swerve. */
  const double swing = vec2_cross (vec2_unit (swerve), quaternion_swerve (jet.value, jet.second)) /
                       vec2_length (swerve);

  return (roll_rate (jet.value, jet.slope) + swing) / quaternion_dot (jet.value, jet.value) /
         half.size / half.size;
}

static double
roll_between (const EphHalf *half, double t, double end)
{
  double roll = 0;

  while (t < end) {
    const EphJet jet = eph_half_jet (half, t);
    const double next = fmin (t + eph_half_panel_width (half, t, &jet, EPH_PANEL_SHARE), end);
    EphNode nodes[EPH_PANEL_NODES];

    eph_half_panel (half, t, next, nodes);
    for (int i = 0; i < EPH_PANEL_NODES; i++)
      roll += nodes[i].weight * roll_rate (nodes[i].value, nodes[i].slope);
    t = next;
  }
  return roll;
}

static double
angle_in_frame (EphFrame frame, EphVec3 normal)
{
  const EphVec3 unit = vec3_unit (normal);
  const EphVec2 across = vec2 (vec3_dot (unit, frame.normal), vec3_dot (unit, frame.binormal));

  return vec2_length (across) > PARALLEL_TOLERANCE ? atan2 (across.y, across.x) : 0;
}

static EphFrame
roll_frame (EphFrame frame, double angle)
{
  const EphVec2 phase = vec2_polar (1, angle);

  return (EphFrame){ frame.tangent,
                     vec3_step (vec3_scale (frame.normal, phase.x), phase.y, frame.binormal),
                     vec3_step (vec3_scale (frame.binormal, phase.x), -phase.y, frame.normal) };
}

EphStatus
eph_spatial_minimal_frames (const EphSpatial *curve, EphVec3 normal, const double *t, size_t count,
                            EphFrame *frames)
{
  EphStatus status = eph_check_vec3 (&normal, 1);

  if (status == EPH_OK)
    status = eph_check_parameters (t, count);
  for (size_t i = 1; i < count && status == EPH_OK; i++)
    status = t[i] < t[i - 1] ? EPH_ERROR_PARAMETER : EPH_OK;
  if (status != EPH_OK)
    return status;

  const EphHalf first = eph_half_of (curve, false), second = eph_half_of (curve, true);
  double angle = angle_in_frame (frame_at (&first, 0), normal);

  for (size_t i = 0; i < count; i++) {
    const double from = i > 0 ? t[i - 1] : 0;

    angle -= roll_between (&first, from, fmin (t[i], 0.5));
    angle += roll_between (&second, 1 - t[i], fmin (1 - from, 0.5));
    frames[i] = roll_frame (frame_at (&first, t[i]), angle);
  }
  return EPH_OK;
}
