#include "eph/fitting/span.h"

#include "eph/base/search-private.h"
#include "eph/curve/arcs-private.h"

_Static_assert(EPH_MAX_SPAN_CUTS == EPH_MAX_CUTS, "spans are the arcs of a curve");

size_t
eph_span_cuts (const EphCurve *curve, double cuts[EPH_MAX_SPAN_CUTS])
{
  EphArcs arcs;

  eph_arcs_init (curve, &arcs);
  for (size_t i = 0; i < arcs.n_cuts; i++)
    cuts[i] = arcs.cuts[i].t;
  return arcs.n_cuts;
}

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

bool
eph_span_is_straight (const EphSpan *span)
{
  return span->kind == EPH_SPAN_CURVE && eph_curve_is_straight (span->curve);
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

  return vec2_dot (vec2_sub (pose.point, goal->point), pose.tangent);
}

double
eph_span_project (const EphSpan *span, EphVec2 point)
{
  return zero_or_end (recession, &(Goal){ .span = span, .point = point });
}

typedef struct {
  const EphSpan *span;
  double tolerance;
  EphVertexFunc func;
  void *user_data;
} Walk;

typedef struct {
  double t;
  EphVec2 point;
} Vertex;

/* An offset is parallel to its curve, so both head along the chord at the same parameter. */
static double
find_farthest (const EphSpan *span, Vertex from, Vertex to, Vertex *farthest)
{
  const EphVec2 heading = vec2_unit (vec2_sub (to.point, from.point));
  const EphVec2 root =
      heading.x >= 0 ? vec2 (1 + heading.x, heading.y) : vec2 (heading.y, 1 - heading.x);
  double t[2] = { (from.t + to.t) / 2 }, greatest = 0;
  const size_t count =
      span->kind == EPH_SPAN_JOIN ? 1 : eph_curve_heads_along (span->curve, root, t);

  for (size_t i = 0; i < count; i++) {
    if (t[i] > from.t && t[i] < to.t) {
      const EphVec2 point = eph_span_pose (span, t[i]).point;
      const double distance = vec2_distance_to_segment (point, from.point, to.point);

      if (distance > greatest) {
        greatest = distance;
        *farthest = (Vertex){ t[i], point };
      }
    }
  }
  return greatest;
}

static bool
refine (const Walk *walk, Vertex from, Vertex to)
{
  Vertex farthest = from;

  if (find_farthest (walk->span, from, to, &farthest) > walk->tolerance)
    return refine (walk, from, farthest) && refine (walk, farthest, to);
  return walk->func (to.t, to.point, walk->user_data);
}

bool
eph_span_flatten (const EphSpan *span, double tolerance, EphVertexFunc func, void *user_data)
{
  const Vertex from = { span->t0, eph_span_pose (span, span->t0).point };
  const Vertex to = { span->t1, eph_span_pose (span, span->t1).point };

  return func (from.t, from.point, user_data) &&
         refine (&(Walk){ span, tolerance, func, user_data }, from, to);
}
