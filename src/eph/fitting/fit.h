/* Turns a guide into few pieces. It is not installed. */
#pragma once

#include "eph/fitting/guide.h"

/* Give the guide this share of a tolerance. Its links are cheap: halving it adds a fifth to them.
 */
#define EPH_GUIDE_SHARE 0.02

/* Below this share of the coordinates or of the length, a tolerance drowns in rounding. */
#define EPH_FINEST_FIT 1e-12

typedef enum {
  EPH_FIT_CUBICS, /* and lines */
  EPH_FIT_ARCS,   /* and lines */
} EphFitKind;

typedef struct {
  EphFitKind kind;
  double tolerance;
  /* The directions in which the curve arrives at the guide's start and goes on from its end, where
   * the guide is closed or is only a part of it. Otherwise they are zero. */
  EphVec2 before, after;

  /* An arc with a radius or a chord below the first, or a radius above the second, is fitted as a
   * line, because machines cannot follow it. */
  double least_arc, greatest_radius;
} EphFitOptions;

/* Returning false stops the fit. */
typedef bool (*EphPieceFunc) (const EphPiece *piece, void *user_data);

/* Walks pieces that join end to end and are within tolerance of the guide both ways. They keep its
 * corners, and share their tangents elsewhere, except that a bend tighter than the tolerance may
 * become a corner. reached receives a bound on the distance. */
EphStatus eph_fit (const EphGuide *guide, const EphFitOptions *options, EphPieceFunc func,
                   void *user_data, double *reached);

/* A bound on the two-way distance between a piece and a stretch of the guide. It is refined until
 * it is within 1% of the truth or below precision.low, and is infinite above precision.high. */
double eph_fit_measure (const EphGuide *guide, EphInterval stretch, const EphPiece *piece,
                        EphInterval precision);
