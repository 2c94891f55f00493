/* A curve cut into arcs that each turn one way and are monotone in x and y. Such an arc lies in the
 * box of its ends, and in the triangle of its chord and end tangents. */
#pragma once

#include "eph/curve/curve-private.h"

/* Two ends, two inflections, and two solutions for each of four directions. */
enum {
  EPH_MAX_CUTS = 12
};

typedef struct {
  double t;
  EphVec2 point;   /* relative to the curve's start, unless its user chooses another origin */
  EphVec2 tangent; /* of unit length */
} EphCut;

typedef struct {
  EphCut from, to;
} EphArc;

typedef struct {
  size_t n_cuts;
  EphCut cuts[EPH_MAX_CUTS];
} EphArcs;

void eph_arcs_init (const EphCurve *curve, EphArcs *arcs);

/* Writes the parameters at which the tangent is along the square of root, and returns how many. */
size_t eph_curve_heads_along (const EphCurve *curve, EphVec2 root, double t[2]);

/* The third corner of the arc's triangle. */
EphVec2 eph_arc_apex (const EphArc *arc);

static inline EphCut
eph_curve_cut (const EphCurve *curve, double t)
{
  return (EphCut){ t, eph_curve_offset (curve, t), eph_curve_tangent (curve, t) };
}

static inline EphArc
eph_arcs_get (const EphArcs *arcs, size_t i)
{
  return (EphArc){ arcs->cuts[i], arcs->cuts[i + 1] };
}

static inline EphBox
eph_arc_box (const EphArc *arc)
{
  return box_around (arc->from.point, arc->to.point);
}

static inline EphVec2
eph_arc_chord (const EphArc *arc)
{
  return vec2_sub (arc->to.point, arc->from.point);
}
