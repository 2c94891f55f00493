/* What the Learn page shows of the current segment. Its options are in the document's scene. */
#pragma once

#include "model/scene.h"
#include "model/study.h"
#include "model/worker.h"

enum {
  HG_N_TRACE_POINTS = 241,
  HG_N_DOTS = 21,
  HG_N_STABILITY_STEPS = 65,
  HG_N_TRIAL_POINTS = 41
};

/* Everything about the curve at one parameter. */
typedef struct {
  double t;
  EphVec2 preimage, hodograph, point;
  EphVec2 normal; /* to the right of travel */
  double speed, arc_length, curvature;
  EphVec2 free_point; /* of the free polygon's curve */
} HgMoment;

typedef struct {
  EphOrder order;
  size_t count; /* of its corners */
  EphVec2 corners[6];
} HgFreePolygon;

/* What one method of evaluation makes of the free polygon. */
typedef struct {
  gboolean works;
  double error;
  EphVec3 points[HG_N_TRIAL_POINTS];
} HgTrial;

typedef struct {
  HgPlace place;
  EphHermite data;
  EphSigns signs;
  EphCurve curve;
  EphVec2 preimage[3];
  EphShape shape;
  EphSpace space;
  HgMoment now;
  HgMoment trace[HG_N_TRACE_POINTS]; /* crowded where the curve changes fast */
  EphBases bases[HG_N_TRACE_POINTS], bernstein[HG_N_TRACE_POINTS]; /* along the trace */
  EphVec2 dots_by_t[HG_N_DOTS], dots_by_length[HG_N_DOTS];
  double offset;  /* a distance in the drawing */
  EphVec2 centre; /* of the osculating circle */

  /* The free polygon, which starts as the curve's own. */
  HgFreePolygon free;
  gboolean polygon_moved;
  EphBezier bezier;
  size_t n_hull;
  EphVec2 hull[6];
  double defect; /* how far it is from PH, as a share of its length */
  HgTrial trials[EPH_N_METHODS];
  EphConstruction constructions[EPH_N_METHODS]; /* at t; empty for a method that cuts no corners */
  int step;                                     /* the last one of a construction to show */
} HgLesson;

/* The lesson starts zeroed, and measures again only what has changed. Of the preimages w and −w, it
 * keeps the one nearer to that which it had. FALSE if there is no planar segment. */
gboolean hg_lesson_update (HgLesson *self, HgDocument *document);

/* Moves a corner of the free polygon; or, with NULL, gives up the changes to it. */
void hg_lesson_move_corner (const HgLesson *self, HgDocument *document, size_t corner,
                            const EphVec2 *point);

/* The error of each method on the free polygon, for ω from 1e-4 to 1e4; NaN where it breaks down.
 */
typedef struct {
  int count; /* a rough one has fewer steps */
  double omega[HG_N_STABILITY_STEPS];
  double error[EPH_N_METHODS][HG_N_STABILITY_STEPS];
} HgStability;

/* From an HgFreePolygon to an HgStability. */
extern const HgWorkerKind hg_stability_worker;
