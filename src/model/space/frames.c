#include "model/space/frames.h"

/* The bends are 1/ω long. */
static double
crowd (double share, double omega)
{
  const double rate = asinh (1 + omega / 4);
  const double from_end = 0.5 * sinh (2 * rate * fmin (share, 1 - share)) / sinh (rate);

  return share <= 0.5 ? from_end : 1 - from_end;
}

GArray *
hg_run_poses (HgRun run, EphFrameKind kind, guint per_segment)
{
  const guint count = run.count * per_segment;
  GArray *poses = g_array_sized_new (FALSE, FALSE, sizeof (HgPose), count);
  g_autofree EphPlace *places = g_new0 (EphPlace, count);
  g_autofree EphFrame *frames = g_new0 (EphFrame, count);

  for (guint i = 0; i < count; i++) {
    const guint segment = run.first + i / per_segment;

    places[i] = (EphPlace){ segment, crowd ((double) (i % per_segment) / (per_segment - 1),
                                            hg_path_node (run.path, segment)->segment.omega) };
  }
  eph_path_frames (hg_path_geometry (run.path), kind, run.first, places, count, frames);
  for (guint i = 0; i < count; i++)
    g_array_append_vals (
        poses, &(HgPose){ hg_path_point (run.path, places[i].segment, places[i].t), frames[i] }, 1);
  return poses;
}

HgPose
hg_run_pose (HgRun run, EphFrameKind kind, double share)
{
  EphPlace place = { run.first, 1 };
  EphFrame frame = { 0 };
  double left = 0;

  for (guint i = 0; i < run.count; i++)
    left += share * hg_path_segment_length (run.path, run.first + i);
  while (place.segment + 1 < run.first + run.count &&
         left > hg_path_segment_length (run.path, place.segment))
    left -= hg_path_segment_length (run.path, place.segment++);

  const EphSpatial curve = hg_segment_in_space (run.path, place.segment);

  if (left < curve.length)
    eph_spatial_parameter_at_length (&curve, left, &place.t);
  eph_path_frames (hg_path_geometry (run.path), kind, run.first, &place, 1, &frame);
  return (HgPose){ eph_spatial_point (&curve, place.t), frame };
}
