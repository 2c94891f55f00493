/* Whatever runs backwards is dropped outright. The rest is held against the path, and what comes
 * too near is cut out. That needs no reasoning about which crossing belongs to which loop, but it
 * leaves each slice a little too long; stitch.c then finds the exact crossings. */
#include "eph/offset/offset-private.h"

#include "eph/base/check-private.h"
#include "eph/path/path-private.h"

/* The path and the offset each count as their chords, and a hook may be ignored, so a good point
 * can seem three flatnesses too near. Its true distance may be two flatnesses less again. */
#define ALLOWED_FLATNESSES 3.25
#define SLACK_FLATNESSES (ALLOWED_FLATNESSES + 2)

/* A small offset is trimmed to this share of itself, if that is not far finer than was asked. */
#define DISTANCE_SHARE (1.0 / 8)
#define FINEST_SHARE (1.0 / 16)

/* A flatness below this share of the length and the distance drowns in rounding. */
#define FINEST_FLATNESS 1e-12

/* Shares of the work on one side. */
#define CUTTING_SHARE 0.4
#define CLIPPING_SHARE 0.45
#define STITCHING_SHARE 0.15

enum {
  PARTS_PER_TASK = 512,

  /* Further along than this, the tree tells as quickly that a part is far enough. */
  MOST_EXEMPT = 8
};

/* What is clear of one part. */
typedef struct {
  size_t part;
  EphInterval t;
} Kept;

typedef struct {
  const EphSide *side;
  EphObstacles obstacles;
} Trimming;

typedef struct {
  EphJob *job;
  EphClearance clearance;
  size_t part;
  EphArray *kept;
} Clipper;

/* A path that bends towards the offset by less than 1/distance, and stays within a right angle of
 * its tangent at a point, is a graph that lies below the circle which touches it there. So it
 * cannot trim the offset of that point. Counts such neighbours, after a part or before it. */
static size_t
count_harmless (const Trimming *trimming, size_t index, bool after)
{
  const EphPart *parts = trimming->obstacles.parts;
  const EphVec2 *own = parts[index].tangents;
  const size_t count = trimming->obstacles.n_parts;
  size_t n_harmless = 0;

  for (; n_harmless < MOST_EXEMPT; n_harmless++) {
    const bool wraps = index == (after ? count - 1 : 0);
    const size_t next = wraps ? count - 1 - index : after ? index + 1 : index - 1;
    const EphVec2 far = parts[next].tangents[after];

    if ((wraps && !trimming->side->path->closed) || !eph_part_has_offset (&parts[next]) ||
        parts[after ? index : next].ends_inside_corner || vec2_dot (own[0], far) <= 0 ||
        vec2_dot (own[1], far) <= 0)
      break;
    index = next;
  }
  return n_harmless;
}

static void
keep (Clipper *clipper, double t0, double t1)
{
  EphArray *kept = clipper->kept;
  Kept *last = kept->count > 0 ? &EPH_ITEMS (*kept, Kept)[kept->count - 1] : NULL;

  if (last && last->part == clipper->part && last->t.high == t0)
    last->t.high = t1;
  else
    eph_array_append (kept, &(Kept){ clipper->part, { t0, t1 } }, 1);
}

static double
parameter_on_chord (EphSpan span, const EphChord *chord, double share)
{
  if (share == 0 || share == 1)
    return share == 0 ? chord->from.t : chord->to.t;
  span.t0 = chord->from.t;
  span.t1 = chord->to.t;
  return eph_span_project (&span, vec2_mix (chord->from.point, chord->to.point, share));
}

static void
clip (Clipper *clipper, const EphSpan *span, EphVertex from, EphVertex to)
{
  const EphChord chord = eph_span_chord (span, from, to);
  const EphArray *clear = &clipper->clearance.clear;

  if (!eph_clearance_find (&clipper->clearance, &chord)) {
    if (eph_job_goes_on (clipper->job)) {
      clip (clipper, span, from, chord.farthest);
      clip (clipper, span, chord.farthest, to);
    }
    return;
  }
  for (size_t i = 0; i < clear->count; i++) {
    const EphInterval shares = EPH_ITEMS (*clear, EphInterval)[i];

    keep (clipper, parameter_on_chord (*span, &chord, shares.low),
          parameter_on_chord (*span, &chord, shares.high));
  }
}

static EphVertex
offset_vertex (const EphSpan *span, double t, EphVec2 point, EphVec2 tangent)
{
  return (EphVertex){ t, vec2_step (point, -span->distance, vec2_perp (tangent)) };
}

static void
clip_parts (EphJob *job, size_t first, size_t end, const void *context, EphArray *kept)
{
  const Trimming *trimming = context;
  const EphSide *side = trimming->side;
  const size_t count = trimming->obstacles.n_parts;
  Clipper clipper = { job,
                      { &trimming->obstacles, side->flatness,
                        fabs (side->distance) - ALLOWED_FLATNESSES * side->flatness,
                        .clear = EPH_ARRAY_OF (EphInterval) },
                      first,
                      kept };

  for (; clipper.part < end && job->status == EPH_OK; clipper.part++) {
    const EphPart *part = &trimming->obstacles.parts[clipper.part];
    const EphSpan *span = &part->span;

    if (!eph_part_has_offset (part))
      continue;

    const size_t n_before = count_harmless (trimming, clipper.part, false);

    clipper.clearance.first_exempt = (clipper.part + count - n_before % count) % count;
    clipper.clearance.n_exempt = n_before + 1 + count_harmless (trimming, clipper.part, true);
    clip (&clipper, span, offset_vertex (span, span->t0, part->chord.from.point, part->tangents[0]),
          offset_vertex (span, span->t1, part->chord.to.point, part->tangents[1]));
    eph_job_check (job, eph_array_status (&clipper.clearance.clear));
  }
  eph_array_clear (&clipper.clearance.clear);
}

/* Whether nothing but hooks lies between the two, going forwards. */
static bool
is_unbroken (const EphObstacles *obstacles, const Kept *before, const Kept *after)
{
  const EphPart *parts = obstacles->parts;
  size_t at = before->part;

  if (before->t.high != parts[at].span.t1 || after->t.low != parts[after->part].span.t0)
    return false;
  do {
    if (parts[at].ends_inside_corner)
      return false;
    at = (at + 1) % obstacles->n_parts;
  } while (parts[at].hook);
  return at == after->part;
}

/* A slice that crosses the seam of a closed path comes first. Returns whether it goes all the way
 * round. */
static bool
make_slices (const Trimming *trimming, const EphArray *storage, EphSlices *slices)
{
  const Kept *kept = storage->items;
  const size_t count = storage->count;
  size_t n_late = 0;

  while (trimming->side->path->closed && n_late < count &&
         is_unbroken (&trimming->obstacles, &kept[count - 1 - n_late],
                      &kept[(count - n_late) % count]))
    n_late++;
  for (size_t i = 0; i < count && !slices->slices.failed; i++) {
    const size_t at = (count - n_late + i) % count;
    EphSpan span = trimming->obstacles.parts[kept[at].part].span;

    span.t0 = kept[at].t.low;
    span.t1 = kept[at].t.high;
    eph_array_append (&slices->spans, &span, 1);
    if (i > 0 && is_unbroken (&trimming->obstacles, &kept[(at + count - 1) % count], &kept[at]))
      EPH_ITEMS (slices->slices, EphSlice)[slices->slices.count - 1].last = i;
    else
      eph_array_append (&slices->slices, &(EphSlice){ i, i }, 1);
  }
  return count > 0 && n_late == count;
}

static void
add_side (EphJob *job, double share, const EphSide *side, EphOutline *outline)
{
  EphArray parts = EPH_ARRAY_OF (EphPart), kept = EPH_ARRAY_OF (Kept);
  EphSlices slices = { EPH_ARRAY_OF (EphSpan), EPH_ARRAY_OF (EphSlice), side->distance };
  Trimming trimming = { .side = side };
  const bool whole =
      eph_side_cut (job, CUTTING_SHARE * share, side, &parts, &outline->tight_bends) &&
      eph_job_check (job, eph_obstacles_init (parts.items, parts.count, &trimming.obstacles)) &&
      eph_job_map (job, CLIPPING_SHARE * share, parts.count, PARTS_PER_TASK, clip_parts, &trimming,
                   &kept) &&
      make_slices (&trimming, &kept, &slices);
  const size_t first_span = outline->spans.count;

  eph_array_clear (&trimming.obstacles.branches);
  eph_array_clear (&parts);
  eph_array_clear (&kept);
  eph_job_check (job, slices.spans.failed ? EPH_ERROR_MEMORY : eph_array_status (&slices.slices));
  if (whole && eph_array_append (&outline->spans, slices.spans.items, slices.spans.count))
    eph_outline_end_contour (outline, first_span, true);
  else if (job->status == EPH_OK)
    eph_stitch (job, STITCHING_SHARE * share, &slices, outline);
  eph_array_clear (&slices.spans);
  eph_array_clear (&slices.slices);
}

/* A point has no sides. A tool goes round it. */
static void
add_circle (EphOutline *outline, double distance)
{
  for (int i = 0; i < 4; i++)
    eph_array_append (&outline->spans,
                      &(EphSpan){ EPH_SPAN_JOIN, 0, .curve = eph_path_curve (outline->path, 0),
                                  distance, i * EPH_PI / 2, (i + 1) * EPH_PI / 2 },
                      1);
  eph_outline_end_contour (outline, 0, true);
}

static double
flatness_for (const EphOffsetOptions *options)
{
  return fmin (fmax (DISTANCE_SHARE * fabs (options->distance), FINEST_SHARE * options->tolerance),
               options->tolerance) /
         SLACK_FLATNESSES;
}

static EphStatus
check_arguments (const EphPath *path, const EphOffsetOptions *options)
{
  const EphStatus status = isfinite (options->tolerance)
                               ? eph_check_coordinates (&options->distance, 1)
                               : EPH_ERROR_NOT_FINITE;

  if (status != EPH_OK)
    return status;
  if (path->kind != EPH_PATH_PLANAR || options->distance == 0)
    return EPH_ERROR_ARGUMENT;
  if (!(flatness_for (options) >
        FINEST_FLATNESS * (eph_path_length (path) + fabs (options->distance))))
    return EPH_ERROR_TOLERANCE;
  return eph_path_check (path);
}

EphStatus
eph_path_offset_cost (const EphPath *path, const EphOffsetOptions *options, double *points)
{
  const EphStatus status = check_arguments (path, options);

  if (status != EPH_OK)
    return status;

  /* An arc needs √(length·turn / 8·flatness) edges, and its end tangents tell its turn. */
  *points = 0;
  for (size_t i = 0; i < path->slots.count; i++) {
    const EphCurve *curve = eph_path_curve (path, i);
    const EphVec2 chord = vec2_sub (curve->end, curve->start), *w = curve->preimage;
    const double turn = fabs (vec2_angle (vec2_mul (w[0], w[0]), chord)) +
                        fabs (vec2_angle (chord, vec2_mul (w[curve->order], w[curve->order])));
    const double length = curve->length + turn * fabs (options->distance);

    *points += 1 + sqrt (length * turn / (8 * flatness_for (options)));
  }
  return EPH_OK;
}

EphStatus
eph_path_offset (const EphPath *path, const EphOffsetOptions *options, const EphRunner *runner,
                 EphOutline **outline)
{
  EphJob job = { .runner = runner, .status = check_arguments (path, options) };
  EphOutline *made = eph_outline_new (&job, path);
  const int n_sides = options->both_sides ? 2 : 1;

  if (made && eph_path_length (path) > 0) {
    made->error = SLACK_FLATNESSES * flatness_for (options);
    for (int i = 0; i < n_sides; i++)
      add_side (&job, 1.0 / n_sides,
                &(EphSide){ path, i == 0 ? options->distance : -options->distance,
                            flatness_for (options) },
                made);
  } else if (made && path->slots.count > 0) {
    add_circle (made, options->distance);
  }
  return eph_outline_finish (&job, made, outline);
}
