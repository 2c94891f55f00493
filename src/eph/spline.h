/* Splines through given points: the planar C² EPH spline, and a C¹ one in space. */
#pragma once

#include "eph/hermite.h"
#include "eph/spatial-hermite.h"

/* A segment's knot interval is the root of its chord, its chord, or 1. */
typedef enum {
  EPH_KNOTS_CENTRIPETAL,
  EPH_KNOTS_CHORD,
  EPH_KNOTS_UNIFORM,
} EphKnots;

typedef struct {
  EphKnots knots;

  /* The last segment must then end where the first starts, and the clamps are ignored. */
  bool closed;

  /* Whether to keep the first segment's d0, and the last one's d1. Otherwise that end is free. */
  bool clamp_start, clamp_end;
} EphSplineOptions;

typedef struct {
  EphHermite data; /* the caller sets the points, and the solver the derivatives */
  double omega;    /* set by the caller */
  EphSigns signs;  /* set by the solver */

  /* Private: the solver's working storage. */
  struct {
    size_t source;
    double numbers[20];
  } priv;
} EphSplineSegment;

/* Each segment must start where the one before it ends. One whose ends coincide becomes a point,
 * and the spline runs on across it. If Newton's method fails, *converged is false and the result
 * is a spline whose tangent is continuous but whose curvature jumps somewhere. */
EPH_API EphStatus eph_spline_solve (const EphSplineOptions *options, size_t count,
                                    EphSplineSegment *segments, bool *converged);

typedef struct {
  EphVec3 point;
  EphVec3 in, out; /* the derivatives of the segments that arrive and leave */
  bool fixed;      /* whether the caller has set those; otherwise the solver does */
  double eta[3];   /* of the segment that leaves; set by the solver */

  /* Private: the solver's working storage. */
  struct {
    double numbers[4];
  } priv;
} EphSpatialNode;

/* The derivatives are those of the cubic spline, with free ends. The angles choose the solution
 * whose frame does not twist, which on a gentle bend is close to eph_spatial_fairest's. Neighbours
 * should differ, and a closed spline does not repeat its first node. */
EPH_API EphStatus eph_spatial_spline_solve (EphKnots knots, bool closed, const EphSpace *space,
                                            size_t count, EphSpatialNode *nodes);
