#pragma once

#include "eph/base/job-private.h"
#include "eph/outline.h"
#include "eph/path/span-private.h"

struct EphOutline {
  const EphPath *path;
  EphArray spans;    /* EphSpan, of one contour after another */
  EphArray sources;  /* EphSource, one for each span */
  EphArray contours; /* EphContour */
  EphArray tight_bends;
  double error;
};

/* With no contours yet. NULL if the job has failed, or fails here. */
EphOutline *eph_outline_new (EphJob *job, const EphPath *path);

/* Makes a contour of the spans from this one on. */
void eph_outline_end_contour (EphOutline *outline, size_t first_span, bool closed);

/* Gives the outline its sources and hands it over, or frees it if the job has failed. */
EphStatus eph_outline_finish (EphJob *job, EphOutline *made, EphOutline **outline);

/* NULL unless there is such a contour and it is planar. */
const EphSpan *eph_outline_spans (const EphOutline *outline, size_t contour);

static inline const EphContour *
eph_outline_contour (const EphOutline *outline, size_t contour)
{
  return &EPH_ITEMS (outline->contours, EphContour)[contour];
}
