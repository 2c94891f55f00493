/* The untrimmed offset, with its joins, cut where it turns through an axis, inflects or reverses.
 */
#include "eph/offset/offset-private.h"

#include "eph/curve/arcs-private.h"
#include "eph/offset.h"
#include "eph/path/path-private.h"

/* A gap of this share of the flatness between two segments' offsets needs no join and no trimming.
 */
#define SEAMLESS_SHARE 5e-4

/* Within this angle of a half turn, the path doubles back, and both sides are outside. */
#define HALF_TURN_TOLERANCE 1e-9

/* A large ω bends a segment next to its node. If it turns by more than this, in radians, within one
 * flatness, that hook counts as part of a corner: it could hide a loop, which would throw a stretch
 * of the offset to the other side. */
#define HOOK_TURN 0.1

enum {
  SEGMENTS_PER_TASK = 256
};

/* A segment that is being cut, and how far that has come. */
typedef struct {
  const EphSide *side;
  EphSpan span;
  EphArcs arcs;
  size_t next_cut;
  EphCut reached;
  EphArray *parts;
} Cutter;

/* Segments that are one point have no direction, and are passed over. NULL at an open end. */
static const EphCurve *
find_neighbour (const EphPath *path, size_t segment, bool after)
{
  const size_t count = path->slots.count;

  do {
    if (!path->closed && segment == (after ? count - 1 : 0))
      return NULL;
    segment = (segment + (after ? 1 : count - 1)) % count;
  } while (eph_path_segment_length (path, segment) == 0);
  return eph_path_curve (path, segment);
}

/* The parameter past the hook at an end, which is that end if there is none. */
static double
skip_hook (const EphSide *side, const EphCurve *curve, double end)
{
  const EphVec2 w = eph_curve_coefficient (curve, end == 0 ? 0 : 2);
  const double size = vec2_length (w);
  double t = end, spread = 0;

  /* As a rule w cannot change enough within the time that one flatness takes. */
  for (int j = 0; j < 3; j++)
    spread += vec2_distance (w, eph_curve_coefficient (curve, j));
  if (curve->length <= 4 * side->flatness ||
      spread * (2 + curve->omega) * side->flatness < HOOK_TURN / 8 * size * size * size)
    return end;
  eph_curve_parameter_at_length (curve, end == 0 ? side->flatness : curve->length - side->flatness,
                                 &t);
  return vec2_dot (eph_curve_tangent (curve, end), eph_curve_tangent (curve, t)) < cos (HOOK_TURN)
             ? t
             : end;
}

static EphVertex
vertex_of (const EphCurve *curve, EphCut cut)
{
  return (EphVertex){ cut.t, cut.t == 1 ? curve->end : vec2_add (curve->start, cut.point) };
}

static void
cut_until (Cutter *cutter, double t, EphPartKind kind)
{
  const EphCurve *curve = cutter->span.curve;

  while (cutter->reached.t < t) {
    const EphCut from = cutter->reached, next = cutter->arcs.cuts[cutter->next_cut];
    const EphCut to = next.t <= t ? next : eph_curve_cut (curve, t);
    EphPart part = { cutter->span,
                     eph_span_chord (&cutter->span, vertex_of (curve, from), vertex_of (curve, to)),
                     { from.tangent, to.tangent },
                     kind,
                     false };

    part.span.distance = cutter->side->distance;
    part.span.t0 = from.t;
    part.span.t1 = to.t;
    eph_array_append (cutter->parts, &part, 1);
    cutter->next_cut += next.t <= t;
    cutter->reached = to;
  }
}

static void
add_join (const Cutter *cutter, EphVec2 arriving, const EphCurve *next)
{
  const EphSide *side = cutter->side;
  const EphCurve *curve = cutter->span.curve;
  const double turn = vec2_angle (arriving, eph_curve_tangent (next, skip_hook (side, next, 0)));

  if (fabs (turn * side->distance) <= SEAMLESS_SHARE * side->flatness || cutter->parts->failed)
    return;
  if (turn * side->distance < 0 && fabs (turn) < EPH_PI - HALF_TURN_TOLERANCE) {
    EPH_ITEMS (*cutter->parts, EphPart)[cutter->parts->count - 1].ends_inside_corner = true;
    return;
  }

  const double hook = vec2_angle (eph_curve_tangent (curve, 1), arriving);
  const double start = side->distance > 0 ? hook : -hook, sweep = fabs (turn);
  const int count = (int) ceil (sweep / (EPH_PI / 2));
  const EphVertex node = { 1, curve->end };

  for (int i = 0; i < count; i++) {
    const EphSpan span = {
      EPH_SPAN_JOIN,  cutter->span.segment,      .curve = curve,
      side->distance, start + sweep * i / count, start + sweep * (i + 1) / count
    };
    const EphPart part = { span,
                           { node, node, node, 0 },
                           { eph_span_pose (&span, span.t0).tangent,
                             eph_span_pose (&span, span.t1).tangent },
                           EPH_PART_FORWARD,
                           false };

    eph_array_append (cutter->parts, &part, 1);
  }
}

static void
cut_segment (const EphSide *side, size_t segment, EphArray *parts)
{
  const EphCurve *curve = eph_path_curve (side->path, segment);
  const EphCurve *next = find_neighbour (side->path, segment, true);
  const double start = find_neighbour (side->path, segment, false) ? skip_hook (side, curve, 0) : 0;
  const double end = next ? skip_hook (side, curve, 1) : 1;
  Cutter cutter = {
    side, { EPH_SPAN_CURVE, segment, .curve = curve }, .next_cut = 1, .parts = parts
  };
  EphInterval reversals[EPH_MAX_REVERSALS];
  const size_t n_reversals = eph_offset_reversals (curve, side->distance, reversals);

  eph_arcs_init (curve, &cutter.arcs);
  cutter.reached = cutter.arcs.cuts[0];
  cut_until (&cutter, start, EPH_PART_HOOK);
  for (size_t i = 0; i < n_reversals; i++) {
    cut_until (&cutter, fmin (reversals[i].low, end), EPH_PART_FORWARD);
    cut_until (&cutter, fmin (reversals[i].high, end), EPH_PART_BACKWARD);
  }
  cut_until (&cutter, end, EPH_PART_FORWARD);

  const EphVec2 arriving = cutter.reached.tangent;

  cut_until (&cutter, 1, EPH_PART_HOOK);
  if (next)
    add_join (&cutter, arriving, next);
  for (size_t i = 0; i < n_reversals; i++)
    eph_array_append (parts,
                      &(EphPart){ .span = { EPH_SPAN_CURVE, segment, .t0 = reversals[i].low,
                                            .t1 = reversals[i].high },
                                  .kind = EPH_PART_TIGHT_BEND },
                      1);
}

static void
cut_segments (EphJob *job, size_t first, size_t end, const void *context, EphArray *parts)
{
  const EphSide *side = context;

  for (size_t i = first; i < end && job->status == EPH_OK; i++)
    if (eph_path_segment_length (side->path, i) > 0)
      cut_segment (side, i, parts);
}

bool
eph_side_cut (EphJob *job, double share, const EphSide *side, EphArray *parts,
              EphArray *tight_bends)
{
  size_t n_kept = 0;

  eph_job_map (job, share, side->path->slots.count, SEGMENTS_PER_TASK, cut_segments, side, parts);
  for (size_t i = 0; i < parts->count; i++) {
    const EphPart part = EPH_ITEMS (*parts, EphPart)[i];

    if (part.kind == EPH_PART_TIGHT_BEND)
      eph_array_append (tight_bends,
                        &(EphTightBend){ part.span.segment, { part.span.t0, part.span.t1 } }, 1);
    else
      EPH_ITEMS (*parts, EphPart)[n_kept++] = part;
  }
  parts->count = n_kept;
  return job->status == EPH_OK;
}
