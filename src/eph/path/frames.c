#include "eph/path/path-private.h"

#include "eph/base/check-private.h"
#include "vector/vec3.h"

/* Minimal frames are integrated from the start of a segment, so many are asked for at once. */
enum {
  BATCH = 128
};

static EphFrame
roll (EphFrame frame, EphVec2 phase)
{
  return (EphFrame){ frame.tangent,
                     vec3_step (vec3_scale (frame.normal, phase.x), phase.y, frame.binormal),
                     vec3_step (vec3_scale (frame.binormal, phase.x), -phase.y, frame.normal) };
}

/* `arriving` is the frame at the end of the curve before, or zero. */
static void
find_frames (const EphSpatial *curve, EphFrameKind kind, EphFrame arriving, const double *t,
             size_t count, EphFrame *frames)
{
  const EphFrame first = eph_spatial_euler_frame (curve, 0);
  /* At a corner the normal makes the least turn that the tangent does: two reflections. */
  const EphVec3 between = vec3_unit (vec3_add (arriving.tangent, first.tangent));
  const EphVec3 normal =
      vec3_step (arriving.normal, -2 * vec3_dot (arriving.normal, between), between);
  const EphVec2 across = vec2 (vec3_dot (normal, first.normal), vec3_dot (normal, first.binormal));

  if (kind == EPH_FRAME_MINIMAL)
    eph_spatial_minimal_frames (curve, normal, t, count, frames);
  for (size_t i = 0; kind == EPH_FRAME_EULER && i < count; i++)
    frames[i] = roll (eph_spatial_euler_frame (curve, t[i]),
                      vec2_is_zero (across) ? vec2 (1, 0) : vec2_unit (across));
}

static EphStatus
check_places (EphPlace last, const EphPlace *places, size_t count)
{
  for (size_t i = 0; i < count; last = places[i++]) {
    const EphStatus status = eph_check_parameters (&places[i].t, 1);

    if (status != EPH_OK)
      return status;
    if (places[i].segment < last.segment ||
        (places[i].segment == last.segment && places[i].t < last.t))
      return EPH_ERROR_PARAMETER;
  }
  return EPH_OK;
}

EphStatus
eph_path_frames (const EphPath *path, EphFrameKind kind, size_t first, const EphPlace *places,
                 size_t count, EphFrame *frames)
{
  EphStatus status = (unsigned) kind > EPH_FRAME_EULER
                         ? EPH_ERROR_ARGUMENT
                         : check_places ((EphPlace){ first, 0 }, places, count);
  EphFrame arriving = { 0 };
  EphSpatial curve;

  for (size_t segment = first, done = 0; status == EPH_OK && done < count; segment++) {
    double t[BATCH] = { 0 };

    status = eph_path_lift (path, segment, &curve);
    while (status == EPH_OK && done < count && places[done].segment == segment) {
      size_t n = 0;

      for (; n < BATCH && done + n < count && places[done + n].segment == segment; n++)
        t[n] = places[done + n].t;
      find_frames (&curve, kind, arriving, t, n, &frames[done]);
      done += n;
    }
    if (done > 0 && places[done - 1].segment == segment && places[done - 1].t == 1)
      arriving = frames[done - 1];
    else if (status == EPH_OK && done < count)
      find_frames (&curve, kind, arriving, (const double[]){ 1 }, 1, &arriving);
  }
  return status;
}
