#include "eph/path/outline-private.h"

#include "eph/path/path-private.h"
#include "vector/vec3.h"

/* A last step below this share of the length is the rounding of a step that divides it. */
#define REMAINDER_TOLERANCE 1e-12

/* A finer step, as a share of the length, drowns in rounding. */
#define FINEST_STEP 1e-12

/* The segments of a path, or the spans of a contour. */
typedef struct {
  const EphPath *path;
  const EphSpan *spans;
  size_t n_parts;
  bool closed;
  double length;
} Track;

static double
part_length (const Track *track, size_t part)
{
  return track->spans ? eph_span_length (&track->spans[part], track->spans[part].t1)
                      : eph_path_segment_length (track->path, part);
}

static EphStation
on_span (const EphSpan *span, double length)
{
  const double t = eph_span_parameter_at_length (span, length);
  const EphPose pose = eph_span_pose (span, t);

  return (EphStation){ 0,
                       { span->segment, span->kind == EPH_SPAN_JOIN ? 1 : t },
                       vec3_flat (pose.point),
                       vec3_flat (pose.tangent),
                       eph_span_curvature (span, t) };
}

static EphStation
on_segment (const EphPath *path, size_t segment, double length)
{
  const EphSpatial *spatial = eph_path_spatial (path, segment);
  const EphCurve *planar = eph_path_curve (path, segment);
  EphPlace place = { segment, 1 };

  if (spatial && length < spatial->length)
    eph_spatial_parameter_at_length (spatial, length, &place.t);
  else if (planar && length < planar->length)
    eph_curve_parameter_at_length (planar, length, &place.t);
  return (EphStation){ 0, place, eph_path_point (path, place), eph_path_tangent (path, place),
                       spatial ? eph_spatial_curvature (spatial, place.t)
                               : eph_curve_curvature (planar, place.t) };
}

static EphStation
on_part (const Track *track, size_t part, double length)
{
  return track->spans ? on_span (&track->spans[part], length)
                      : on_segment (track->path, part, length);
}

static EphStatus
walk (const Track *track, double step, EphStationFunc func, void *user_data)
{
  if (!isfinite (step))
    return EPH_ERROR_NOT_FINITE;
  if (step < FINEST_STEP * track->length || (step == 0 && track->length > 0))
    return EPH_ERROR_TOLERANCE;

  const size_t n_steps =
      track->length > 0 ? (size_t) ceil (track->length / step * (1 - REMAINDER_TOLERANCE)) : 0;
  size_t part = 0, last = track->n_parts - 1;
  double passed = 0, length = part_length (track, 0);

  /* A segment that is one point has no heading to give. */
  while (last > 0 && part_length (track, last) == 0)
    last--;
  for (size_t i = 0; i < n_steps; i++) {
    const double s = (double) i * step;

    while (part < last && s >= passed + length) {
      passed += length;
      length = part_length (track, ++part);
    }

    EphStation station = on_part (track, part, s - passed);

    station.s = s;
    if (!func (&station, user_data))
      return EPH_OK;
  }

  EphStation end = on_part (track, last, part_length (track, last));

  end.s = track->length;
  if (track->closed)
    end.point = on_part (track, 0, 0).point;
  func (&end, user_data);
  return EPH_OK;
}

EphStatus
eph_path_stations (const EphPath *path, double step, EphStationFunc func, void *user_data)
{
  const Track track = { path, NULL, path->slots.count, path->closed, eph_path_length (path) };
  const EphStatus status = eph_path_check (path);

  return status == EPH_OK && track.n_parts > 0 ? walk (&track, step, func, user_data) : status;
}

EphStatus
eph_outline_stations (const EphOutline *outline, size_t contour, double step, EphStationFunc func,
                      void *user_data)
{
  Track track = { .spans = eph_outline_spans (outline, contour) };
  const EphStatus status = eph_outline_length (outline, contour, &track.length);

  if (status != EPH_OK)
    return status;
  track.n_parts = eph_outline_contour (outline, contour)->n_sources;
  track.closed = eph_outline_contour (outline, contour)->closed;
  return walk (&track, step, func, user_data);
}
