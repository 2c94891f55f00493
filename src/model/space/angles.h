/* The angles that choose a spatial segment's solution, and how the solution varies with them. */
#pragma once

#include "model/scene.h"
#include "model/worker.h"

/* In radians, each from −π to π. */
typedef struct {
  double mean;       /* η_m = (η0 + η2)/2 */
  double difference; /* Δη = η2 − η0 */
  double middle;     /* η1 */
} HgAngles;

HgAngles hg_segment_angles (HgPlace segment);

/* An edit. It does nothing to a planar segment. */
void hg_edit_set_angles (HgDocument *document, HgPlace segment, HgAngles angles);

double hg_measure (const EphSpatial *curve, HgMapMeasure measure);

/* All that a map depends on: a plain value, for handing to a worker. */
typedef struct {
  EphSpatialHermite data;
  double omega, middle;
  HgMapMeasure measure;
} HgMapQuestion;

HgMapQuestion hg_map_question (HgPlace segment, HgMapMeasure measure);

/* The measure at the centres of size × size cells. η_m grows along a row, and Δη with the rows. */
typedef struct {
  guint size;
  EphInterval range; /* from the least to the worst worth telling apart; infinite if all are */
  gboolean clipped;  /* whether any value is above the range */
  double values[];
} HgAngleMap;

/* NULL if cancelled. Free it with g_free. */
HgAngleMap *hg_angle_map_new (const HgMapQuestion *question, guint size, GCancellable *cancellable);

/* From an HgMapQuestion to an HgAngleMap. */
extern const HgWorkerKind hg_angle_map_worker;
