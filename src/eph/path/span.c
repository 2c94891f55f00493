#include "eph/path/span-private.h"

#include "eph/base/search-private.h"
#include "eph/curve/arcs-private.h"

#include <float.h>

EphPose
eph_span_pose (const EphSpan *span, double t)
{
  EphPose pose;

  if (span->kind == EPH_SPAN_SHADOW) {
    const EphVec3 point = eph_spatial_point (span->spatial, t);
    const EphVec3 tangent = eph_spatial_tangent (span->spatial, t);

    return (EphPose){ vec2 (point.x, point.y), vec2_unit (vec2 (tangent.x, tangent.y)) };
  }
  if (span->kind == EPH_SPAN_JOIN)
    pose = (EphPose){ span->curve->end, vec2_mul (eph_curve_tangent (span->curve, 1),
                                                  vec2_polar (1, span->distance > 0 ? t : -t)) };
  else
    pose = (EphPose){ eph_curve_point (span->curve, t), eph_curve_tangent (span->curve, t) };
  pose.point = vec2_step (pose.point, -span->distance, vec2_perp (pose.tangent));
  return pose;
}

static EphVec2
evaluate_span (const void *span, double t, EphVec2 *derivative)
{
  const EphPose pose = eph_span_pose (span, t);

  *derivative = pose.tangent;
  return pose.point;
}

EphSource
eph_span_source (const EphSpan *span)
{
  return (EphSource){ evaluate_span, span, span->t0, span->t1,
                      span->kind == EPH_SPAN_CURVE && eph_curve_is_straight (span->curve) };
}

double
eph_span_curvature (const EphSpan *span, double t)
{
  if (span->kind == EPH_SPAN_JOIN)
    return 1 / span->distance;

  const double curvature = eph_curve_curvature (span->curve, t);

  return curvature == 0 ? 0 : 1 / (1 / curvature + span->distance);
}

double
eph_span_length (const EphSpan *span, double t)
{
  const EphCurve *curve = span->curve;

  if (span->kind == EPH_SPAN_JOIN)
    return fabs (span->distance) * (t - span->t0);

  const double turn =
      vec2_angle (eph_curve_tangent (curve, span->t0), eph_curve_tangent (curve, t));

  return fmax (0, eph_curve_arc_length (curve, t) - eph_curve_arc_length (curve, span->t0) +
                      span->distance * turn);
}

typedef struct {
  const EphSpan *span;
  double length;
  EphVec2 point;
} Goal;

/* For a function that rises along the span. */
static double
zero_or_end (EphScalarFunc func, const Goal *goal)
{
  const EphProbe first = { goal->span->t0, func (goal->span->t0, goal) };
  const EphProbe last = { goal->span->t1, func (goal->span->t1, goal) };

  if (first.value >= 0)
    return first.x;
  return last.value <= 0 ? last.x : eph_search_zero (func, goal, first, last);
}

static double
excess_length (double t, const void *context)
{
  const Goal *goal = context;
  return eph_span_length (goal->span, t) - goal->length;
}

double
eph_span_parameter_at_length (const EphSpan *span, double length)
{
  return zero_or_end (excess_length, &(Goal){ .span = span, .length = length });
}

static double
recession (double t, const void *context)
{
  const Goal *goal = context;
  const EphPose pose = eph_span_pose (goal->span, t);
  const double ahead = vec2_dot (vec2_sub (pose.point, goal->point), pose.tangent);

  /* Below the rounding of the point, the search would only wander. */
  return fabs (ahead) > DBL_EPSILON * (fabs (pose.point.x) + fabs (pose.point.y)) ? ahead : 0;
}

double
eph_span_project (const EphSpan *span, EphVec2 point)
{
  return zero_or_end (recession, &(Goal){ .span = span, .point = point });
}

/* An offset is parallel to its curve, so both head along the chord at the same parameter. */
EphChord
eph_span_chord (const EphSpan *span, EphVertex from, EphVertex to)
{
  const EphVec2 heading = vec2_unit (vec2_sub (to.point, from.point));
  const EphVec2 root =
      heading.x >= 0 ? vec2 (1 + heading.x, heading.y) : vec2 (heading.y, 1 - heading.x);
  double t[2] = { (from.t + to.t) / 2 };
  const size_t count =
      span->kind == EPH_SPAN_JOIN ? 1 : eph_curve_heads_along (span->curve, root, t);
  EphChord chord = { from, to, from, 0 };

  for (size_t i = 0; i < count; i++) {
    if (t[i] > from.t && t[i] < to.t) {
      const EphVec2 point = span->kind == EPH_SPAN_CURVE && span->distance == 0
                                ? eph_curve_point (span->curve, t[i])
                                : eph_span_pose (span, t[i]).point;
      const double distance = vec2_distance_to_segment (point, from.point, to.point);

      if (distance > chord.width)
        chord = (EphChord){ from, to, { t[i], point }, distance };
    }
  }
  return chord;
}
