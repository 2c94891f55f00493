/* Where to show the frames along a run of segments, planar or spatial. */
#pragma once

#include "model/path.h"

typedef EphFrameKind HgFrameKind;
#define HG_FRAME_MINIMAL EPH_FRAME_MINIMAL
#define HG_FRAME_EULER EPH_FRAME_EULER

typedef struct {
  HgPath *path;
  guint first, count; /* at least one */
} HgRun;

typedef struct {
  EphVec3 point;
  EphFrame frame;
} HgPose;

/* An array of `per_segment` HgPose for each segment, ends included, crowded into the end bends. */
GArray *hg_run_poses (HgRun run, HgFrameKind kind, guint per_segment);

/* At a share of the run's length. */
HgPose hg_run_pose (HgRun run, HgFrameKind kind, double share);
