/* The smooth parts that paths and their offsets are made of. It is not installed. */
#pragma once

#include "eph/spatial.h"
#include "vector/vec2.h"

typedef struct {
  EphVec2 point;
  EphVec2 tangent; /* of unit length, or zero where there is none */
} EphPose;

typedef enum {
  EPH_SPAN_CURVE,  /* the offset of a curve, which must not reverse in the span */
  EPH_SPAN_JOIN,   /* a circle round the end of a curve; t is the turn from its tangent there */
  EPH_SPAN_SHADOW, /* a spatial curve seen from above */
} EphSpanKind;

/* All but shadows turn one way, by a right angle at most. The curve is borrowed. */
typedef struct {
  EphSpanKind kind;
  unsigned segment; /* for the caller */
  union {
    const EphCurve *curve;
    const EphSpatial *spatial;
  };
  double distance; /* to the right; a join turns left if it is positive */
  double t0, t1;
} EphSpan;

#define EPH_MAX_SPAN_CUTS 12

/* Writes the parameters that cut a curve into spans, 0 and 1 included, and returns how many. */
size_t eph_span_cuts (const EphCurve *curve, double cuts[EPH_MAX_SPAN_CUTS]);

EphPose eph_span_pose (const EphSpan *span, double t);
bool eph_span_is_straight (const EphSpan *span);

/* Those below are not for shadows. */

double eph_span_curvature (const EphSpan *span, double t);

/* The exact length from t0 to t, and its inverse. */
double eph_span_length (const EphSpan *span, double t);
double eph_span_parameter_at_length (const EphSpan *span, double length);

/* The foot of the perpendicular from a point near the span, or the end beyond which it lies. */
double eph_span_project (const EphSpan *span, EphVec2 point);

/* Walks a polyline, ends included, that is within tolerance of the span both ways. Returns false if
 * func stopped it. */
bool eph_span_flatten (const EphSpan *span, double tolerance, EphVertexFunc func, void *user_data);
