/* The smooth parts that paths and their offsets are made of. */
#pragma once

#include "eph/fit/piece-private.h"
#include "eph/spatial.h"

typedef enum {
  EPH_SPAN_CURVE,  /* the offset of a curve, which must not reverse in the span */
  EPH_SPAN_JOIN,   /* a circle round the end of a curve; t is the turn from its tangent there */
  EPH_SPAN_SHADOW, /* a spatial curve seen from above */
} EphSpanKind;

/* All but shadows turn one way, by a right angle at most. The curve is borrowed. */
typedef struct {
  EphSpanKind kind;
  size_t segment;
  union {
    const EphCurve *curve;
    const EphSpatial *spatial;
  };
  double distance; /* to the right; a join turns left if it is positive */
  double t0, t1;
} EphSpan;

typedef struct {
  double t;
  EphVec2 point;
} EphVertex;

/* A part of a span seen as a line. Halving it at its farthest point depends on the shape alone, so
 * the crowded parameters of a large ω cost nothing. */
typedef struct {
  EphVertex from, to, farthest;
  double width; /* the distance of the farthest point */
} EphChord;

EphPose eph_span_pose (const EphSpan *span, double t);

/* It borrows the span. */
EphSource eph_span_source (const EphSpan *span);

/* Those below are not for shadows. */

double eph_span_curvature (const EphSpan *span, double t);

/* The exact length from t0 to t, and its inverse. */
double eph_span_length (const EphSpan *span, double t);
double eph_span_parameter_at_length (const EphSpan *span, double length);

/* The foot of the perpendicular from a point near the span, or the end beyond which it lies. */
double eph_span_project (const EphSpan *span, EphVec2 point);

EphChord eph_span_chord (const EphSpan *span, EphVertex from, EphVertex to);
