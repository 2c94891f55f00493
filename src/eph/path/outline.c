#include "eph/path/outline-private.h"

#include "eph/base/check-private.h"
#include "eph/curve/arcs-private.h"
#include "eph/path/path-private.h"

#include <stdlib.h>

/* A spatial curve is cut until each part is straight to this share of its length, so that a few
 * samples see all that its shadow does. */
#define SHADOW_FLATNESS 1e-3

EphOutline *
eph_outline_new (EphJob *job, const EphPath *path)
{
  const EphOutline empty = { path,
                             EPH_ARRAY_OF (EphSpan),
                             EPH_ARRAY_OF (EphSource),
                             EPH_ARRAY_OF (EphContour),
                             EPH_ARRAY_OF (EphTightBend),
                             0 };
  EphOutline *outline = job->status == EPH_OK ? eph_duplicate (&empty, sizeof empty) : NULL;

  if (!outline)
    eph_job_check (job, EPH_ERROR_MEMORY);
  return outline;
}

void
eph_outline_free (EphOutline *outline)
{
  if (!outline)
    return;
  eph_array_clear (&outline->spans);
  eph_array_clear (&outline->sources);
  eph_array_clear (&outline->contours);
  eph_array_clear (&outline->tight_bends);
  free (outline);
}

void
eph_outline_end_contour (EphOutline *outline, size_t first_span, bool closed)
{
  eph_array_append (&outline->contours,
                    &(EphContour){ NULL, outline->spans.count - first_span, closed }, 1);
}

EphStatus
eph_outline_finish (EphJob *job, EphOutline *made, EphOutline **outline)
{
  if (job->status == EPH_OK &&
      (made->spans.failed || made->contours.failed || made->tight_bends.failed ||
       !eph_array_splice (&made->sources, 0, 0, made->spans.count)))
    eph_job_check (job, EPH_ERROR_MEMORY);
  if (job->status != EPH_OK) {
    eph_outline_free (made);
    return job->status;
  }

  EphSource *sources = made->sources.items;
  EphContour *contours = made->contours.items;

  for (size_t i = 0; i < made->spans.count; i++)
    sources[i] = eph_span_source (EPH_ITEMS (made->spans, EphSpan) + i);
  for (size_t i = 0; i < made->contours.count; sources += contours[i++].n_sources)
    contours[i].sources = sources;
  *outline = made;
  return EPH_OK;
}

typedef struct {
  EphArray *spans;
  EphSpan next;
} Cutter;

static void
cut_at (Cutter *cutter, double t)
{
  cutter->next.t1 = t;
  if (t > cutter->next.t0)
    eph_array_append (cutter->spans, &cutter->next, 1);
  cutter->next.t0 = t;
}

static bool
cut_at_vertex (double t, EphVec3 point, void *cutter)
{
  (void) point;
  cut_at (cutter, t);
  return true;
}

/* It has no length yet. */
static EphSpan
start_of_segment (const EphPath *path, size_t segment)
{
  if (path->kind == EPH_PATH_SPATIAL)
    return (EphSpan){ EPH_SPAN_SHADOW, segment, .spatial = eph_path_spatial (path, segment) };
  return (EphSpan){ EPH_SPAN_CURVE, segment, .curve = eph_path_curve (path, segment) };
}

static void
add_segment (const EphPath *path, size_t segment, EphArray *spans)
{
  Cutter cutter = { spans, start_of_segment (path, segment) };
  EphArcs arcs;

  if (path->kind == EPH_PATH_SPATIAL) {
    eph_spatial_flatten (cutter.next.spatial, SHADOW_FLATNESS * cutter.next.spatial->length,
                         cut_at_vertex, &cutter, NULL);
    return;
  }
  eph_arcs_init (cutter.next.curve, &arcs);
  for (size_t i = 0; i < arcs.n_cuts; i++)
    cut_at (&cutter, arcs.cuts[i].t);
}

EphStatus
eph_path_outline (const EphPath *path, EphOutline **outline)
{
  EphJob job = { .status = eph_path_check (path) };
  EphOutline *made = eph_outline_new (&job, path);

  if (made && path->slots.count > 0) {
    const EphSpan dot = start_of_segment (path, 0);

    for (size_t i = 0; i < path->slots.count; i++)
      if (eph_path_segment_length (path, i) > 0)
        add_segment (path, i, &made->spans);
    if (made->spans.count == 0)
      eph_array_append (&made->spans, &dot, 1);
    eph_outline_end_contour (made, 0, path->closed);
  }
  return eph_outline_finish (&job, made, outline);
}

const EphContour *
eph_outline_contours (const EphOutline *outline, size_t *count)
{
  *count = outline->contours.count;
  return outline->contours.items;
}

const EphTightBend *
eph_outline_tight_bends (const EphOutline *outline, size_t *count)
{
  *count = outline->tight_bends.count;
  return outline->tight_bends.items;
}

double
eph_outline_error (const EphOutline *outline)
{
  return outline->error;
}

const EphSpan *
eph_outline_spans (const EphOutline *outline, size_t contour)
{
  if (contour >= outline->contours.count || outline->path->kind != EPH_PATH_PLANAR)
    return NULL;
  return eph_outline_contour (outline, contour)->sources->curve;
}

EphStatus
eph_outline_length (const EphOutline *outline, size_t contour, double *length)
{
  const EphSpan *spans = eph_outline_spans (outline, contour);

  if (!spans)
    return EPH_ERROR_ARGUMENT;
  *length = 0;
  for (size_t i = 0; i < eph_outline_contour (outline, contour)->n_sources; i++)
    *length += eph_span_length (&spans[i], spans[i].t1);
  return EPH_OK;
}

typedef struct {
  double tolerance;
  EphVertexFunc func;
  void *user_data;
  EphVec2 last;
} Walk;

static bool
walk_to (Walk *walk, EphVertex vertex)
{
  const bool repeated = vec2_equal (vertex.point, walk->last);

  walk->last = vertex.point;
  return repeated || walk->func (vertex.t, vertex.point, walk->user_data);
}

static bool
refine (Walk *walk, const EphSpan *span, EphVertex from, EphVertex to)
{
  const EphChord chord = eph_span_chord (span, from, to);

  if (chord.width > walk->tolerance)
    return refine (walk, span, from, chord.farthest) && refine (walk, span, chord.farthest, to);
  return walk_to (walk, to);
}

static EphVertex
vertex_at (const EphSpan *span, double t)
{
  return (EphVertex){ t, eph_span_pose (span, t).point };
}

EphStatus
eph_outline_flatten (const EphOutline *outline, size_t contour, double tolerance,
                     EphVertexFunc func, void *user_data)
{
  const EphSpan *spans = eph_outline_spans (outline, contour);
  Walk walk = { tolerance, func, user_data, { NAN, NAN } };
  double length;
  bool going = true;

  if (eph_outline_length (outline, contour, &length) != EPH_OK)
    return EPH_ERROR_ARGUMENT;

  const EphStatus status = eph_check_tolerance (tolerance, length);

  if (status != EPH_OK)
    return status;
  for (size_t i = 0; going && i < eph_outline_contour (outline, contour)->n_sources; i++) {
    const EphVertex from = vertex_at (&spans[i], spans[i].t0);

    going = walk_to (&walk, from) &&
            refine (&walk, &spans[i], from, vertex_at (&spans[i], spans[i].t1));
  }
  if (going && eph_outline_contour (outline, contour)->closed)
    walk_to (&walk, vertex_at (spans, spans->t0));
  return EPH_OK;
}
