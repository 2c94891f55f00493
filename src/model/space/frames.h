/* Where to show the frames along a run of segments, planar or spatial. */
#pragma once

#include "model/path.h"

typedef struct {
  HgPath *path;
  guint first, count; /* at least one */
} HgRun;

typedef struct {
  EphVec3 point;
  EphFrame frame;
} HgPose;

/* An array of `per_segment` HgPose for each segment, ends included, crowded into the end bends. */
GArray *hg_run_poses (HgRun run, EphFrameKind kind, guint per_segment);

/* At a share of the run's length. */
HgPose hg_run_pose (HgRun run, EphFrameKind kind, double share);
