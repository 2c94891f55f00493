/* The untrimmed offset with its joins, cut where it heads along an axis, inflects or reverses. */
#include "eph/offset/offset-private.h"

#include "eph/curve/arcs-private.h"
#include "eph/offset.h"
#include "eph/path/path-private.h"

/* A gap of this share of the flatness between two offsets needs no join and no trimming. */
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
  EphInterval body; /* between the hooks */
  EphArcs arcs;
  size_t next_cut;
  EphCut reached;
  EphVec2 arriving; /* the tangent at the end of the body */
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
cut_until (Cutter *cutter, double t, bool backward)
{
  const EphCurve *curve = cutter->span.curve;
  const EphInterval body = cutter->body;

  while (cutter->reached.t < t) {
    const EphCut from = cutter->reached, next = cutter->arcs.cuts[cutter->next_cut];
    const double stop = fmin (t, from.t < body.low ? body.low : from.t < body.high ? body.high : 1);
    const EphCut to = next.t <= stop ? next : eph_curve_cut (curve, stop);
    EphPart part = { cutter->span,
                     eph_span_chord (&cutter->span, vertex_of (curve, from), vertex_of (curve, to)),
                     { from.tangent, to.tangent },
                     backward,
                     .hook = from.t < body.low || to.t > body.high };

    part.span.distance = cutter->side->distance;
    part.span.t0 = from.t;
    part.span.t1 = to.t;
    eph_array_append (cutter->parts, &part, 1);
    cutter->next_cut += next.t <= stop;
    cutter->reached = to;
    if (to.t <= body.high)
      cutter->arriving = to.tangent;
  }
}

static void
add_join (const Cutter *cutter, const EphCurve *next)
{
  const EphSide *side = cutter->side;
  const EphCurve *curve = cutter->span.curve;
  const EphVec2 arriving = cutter->arriving;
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
    EphPart part = { cutter->span, .chord = { node, node, node, 0 } };

    part.span.kind = EPH_SPAN_JOIN;
    part.span.distance = side->distance;
    part.span.t0 = start + sweep * i / count;
    part.span.t1 = start + sweep * (i + 1) / count;
    part.tangents[0] = eph_span_pose (&part.span, part.span.t0).tangent;
    part.tangents[1] = eph_span_pose (&part.span, part.span.t1).tangent;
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
    side, { EPH_SPAN_CURVE, segment, .curve = curve }, { start, end }, .next_cut = 1, .parts = parts
  };
  EphInterval reversals[EPH_MAX_REVERSALS];
  const size_t n_reversals = eph_offset_reversals (curve, side->distance, reversals);

  eph_arcs_init (curve, &cutter.arcs);
  cutter.reached = cutter.arcs.cuts[0];
  for (size_t i = 0; i < n_reversals; i++) {
    cut_until (&cutter, reversals[i].low, false);
    cut_until (&cutter, reversals[i].high, true);
  }
  cut_until (&cutter, 1, false);
  if (next)
    add_join (&cutter, next);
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
  if (!eph_job_map (job, share, side->path->slots.count, SEGMENTS_PER_TASK, cut_segments, side,
                    parts))
    return false;

  const EphPart *end = EPH_ITEMS (*parts, EphPart) + parts->count;

  for (const EphPart *part = parts->items; part < end; part++) {
    const EphSpan *first = &part->span;

    if (!part->backward)
      continue;
    while (part + 1 < end && part[1].backward && part[1].span.segment == first->segment)
      part++;
    eph_array_append (tight_bends, &(EphTightBend){ first->segment, { first->t0, part->span.t1 } },
                      1);
  }
  return true;
}
