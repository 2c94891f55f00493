/* A trace stands in for a curve while it is fitted: a chain of flat cubics, its links, far closer
 * to it than the tolerance, whose parameter u is nearly the arc length. So the fitter never meets
 * the crowded parameters of a large ω, a stop, or the seam between two sources. */
#pragma once

#include "eph/base/job-private.h"
#include "eph/fit/piece-private.h"

typedef struct {
  EphCubicPolygon cubic;
  EphInterval u;
  bool straight;    /* the curve is exactly a line here */
  bool ends_source; /* or what is left of it is too short for a link */
} EphLink;

/* Searches start from the first link, so a trace is cut down to the part in hand. */
typedef struct {
  const EphLink *links;
  size_t n_links;
} EphTrace;

/* Set the first four fields, and zero the rest. */
typedef struct {
  EphJob *job;
  double tolerance;
  EphArray links;
  EphVec2 pen;

  double length;
  double reached; /* the greatest distance from the curve so far */
} EphTracer;

/* Where the derivative vanishes at an end, the tangent is taken from just inside. */
EphPose eph_source_pose (const EphSource *source, double t);

/* Continues the trace from the pen, by way of a line if the source starts elsewhere. */
void eph_tracer_add (EphTracer *tracer, const EphSource *source);

/* Ends the trace exactly at this point, unless it has no links. */
void eph_tracer_end (EphTracer *tracer, EphVec2 point);

static inline EphVec2
eph_link_leaving (const EphLink *link)
{
  return vec2_sub (link->cubic.p[link->straight ? 3 : 1], link->cubic.p[0]);
}

static inline EphVec2
eph_link_arriving (const EphLink *link)
{
  return vec2_sub (link->cubic.p[3], link->cubic.p[link->straight ? 0 : 2]);
}

/* The link that holds u; at a joint, the later one. */
static inline const EphLink *
eph_trace_find (const EphTrace *trace, double u)
{
  const EphLink *link = trace->links, *last = link + trace->n_links - 1;

  while (link < last && link->u.high <= u) {
    size_t stride = 1;

    while (4 * stride <= (size_t) (last - link) && link[4 * stride - 1].u.high <= u)
      stride *= 4;
    link += stride;
  }
  return link;
}

/* The part from the link that holds u on. */
static inline EphTrace
eph_trace_from (const EphTrace *trace, double u)
{
  const EphLink *link = eph_trace_find (trace, u);

  return (EphTrace){ link, trace->n_links - (size_t) (link - trace->links) };
}

static inline double
eph_link_parameter (const EphLink *link, double u)
{
  return smaller (larger ((u - link->u.low) / (link->u.high - link->u.low), 0), 1);
}

static inline EphVec2
eph_trace_point (const EphTrace *trace, double u, EphVec2 *derivative)
{
  const EphLink *link = eph_trace_find (trace, u);

  return eph_cubic_point (&link->cubic, eph_link_parameter (link, u), derivative);
}

static inline EphPose
eph_trace_pose (const EphTrace *trace, double u)
{
  EphVec2 derivative;
  const EphVec2 point = eph_trace_point (trace, u, &derivative);

  return (EphPose){ point, vec2_unit (derivative) };
}

/* The points at the middles of equal steps along a stretch. */
static inline void
eph_trace_samples (const EphTrace *trace, EphInterval stretch, int count, EphVec2 *points)
{
  const double step = (stretch.high - stretch.low) / count;
  EphTrace rest = *trace;
  EphVec2 derivative;

  for (int i = 0; i < count; i++) {
    const double u = stretch.low + (i + 0.5) * step;

    rest = eph_trace_from (&rest, u);
    points[i] = eph_trace_point (&rest, u, &derivative);
  }
}
