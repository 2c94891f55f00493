/* A guide stands in for a curve while it is fitted: a chain of flat cubics, far closer to it than
 * the tolerance, whose parameter u is nearly the arc length. So the fitter never meets the crowded
 * parameters of a large ω, a stop, or the seam between two segments. It is not installed. */
#pragma once

#include "eph/fitting/piece.h"
#include "eph/fitting/span.h"

typedef struct {
  EphCubicPiece cubic;
  double end;    /* u; it starts where the link before it ends, or at 0 */
  bool straight; /* the curve is exactly a line here */
} EphLink;

static inline EphVec2
eph_link_leaving (const EphLink *link)
{
  return vec2_sub (link->cubic.p[1], link->cubic.p[0]);
}

static inline EphVec2
eph_link_arriving (const EphLink *link)
{
  return vec2_sub (link->cubic.p[3], link->cubic.p[2]);
}

/* The links are the caller's. */
typedef struct {
  const EphLink *links;
  size_t n_links;
} EphGuide;

/* Any curve that can give points and tangents. Between t0 and t1 it should not wiggle so finely
 * that three samples miss it; turning one way only is enough. */
typedef struct {
  EphPose (*pose) (const void *curve, double t);
  const void *curve;
  double t0, t1;
  bool straight;
} EphSource;

/* Set the first four fields, and zero the rest. */
typedef struct {
  double tolerance;
  void (*func) (const EphLink *link, void *user_data);
  void *user_data;
  EphVec2 pen;

  double length;
  double reached; /* the greatest distance from the curve so far */
} EphTracer;

/* Continues the guide from the pen, by way of a line if the source starts elsewhere. */
void eph_tracer_add (EphTracer *tracer, const EphSource *source);
void eph_tracer_add_span (EphTracer *tracer, const EphSpan *span);

/* Ends the guide at this point, but for what is too near to tell. */
void eph_tracer_line_to (EphTracer *tracer, EphVec2 point);

/* The link that holds u; at a joint, the later one. */
size_t eph_guide_find (const EphGuide *guide, double u);

EphPose eph_guide_link_pose (const EphGuide *guide, size_t link, double u);

static inline EphPose
eph_guide_pose (const EphGuide *guide, double u)
{
  return eph_guide_link_pose (guide, eph_guide_find (guide, u), u);
}

static inline double
eph_guide_link_start (const EphGuide *guide, size_t link)
{
  return link > 0 ? guide->links[link - 1].end : 0;
}

static inline double
eph_guide_length (const EphGuide *guide)
{
  return eph_guide_link_start (guide, guide->n_links);
}
