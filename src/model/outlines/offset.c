/* Whatever runs backwards is dropped outright. The rest is held against a polyline of the path, and
 * what comes too near is cut out. That needs no reasoning about which crossing belongs to which
 * loop, but it leaves each slice a little too long; stitch.c then finds the exact crossings. */
#include "model/outlines/offset.h"

#include "eph/fitting/fit.h"
#include "eph/offset.h"
#include "model/outlines/clearance.h"
#include "model/outlines/stitch.h"

#include <glib/gi18n.h>

/* The path and the offset are both flattened, and a hook may be ignored, so a good point can seem
 * three flatnesses too near. */
#define ALLOWED_FLATNESSES 3.25

/* And a point that seems that near can be two more nearer. */
#define SLACK_FLATNESSES (ALLOWED_FLATNESSES + 2)

/* A small offset is trimmed to this share of itself, if that is not far finer than was asked. */
#define DISTANCE_SHARE (1.0 / 8)
#define FINEST_SHARE (1.0 / 16)

/* A gap of this share of the slack between two segments' offsets needs no join and no trimming. */
#define SEAMLESS_SHARE 1e-4

/* Within this angle of a half turn, the path doubles back, and both sides are outside. */
#define HALF_TURN_TOLERANCE 1e-9

/* A large ω bends a segment within a speck of its node. If it turns by more than this, in radians,
 * within one flatness, that hook counts as part of a corner: it could hide a loop, which would
 * throw a stretch of the offset to the other side. */
#define HOOK_TURN 0.1

/* Points of the flattened path. This allows for the most nodes, and takes about half a minute. */
#define MAX_WORK 2e7

/* The part of a segment between its hooks. */
typedef struct {
  guint segment;
  const EphCurve *curve;
  EphInterval t;
} Body;

typedef struct {
  HgOutline *outline;
  HgClearance *clearance;
  double flatness;
  HgSlices slices;
  gboolean unbroken; /* whether the last slice reaches the place that the walk has come to */
  gboolean start_dropped;

  /* The span that is being clipped, and its last vertex. */
  EphSpan span;
  double t;
  EphVec2 point;
  gboolean span_kept; /* whether the last span of the slices is a part of it */
} Trimmer;

static void
drop (Trimmer *trimmer)
{
  trimmer->unbroken = FALSE;
  trimmer->start_dropped |= trimmer->slices.slices->len == 0;
}

static void
keep (Trimmer *trimmer, double t0, double t1)
{
  GArray *spans = trimmer->slices.spans, *slices = trimmer->slices.slices;

  if (!trimmer->unbroken) {
    const HgSlice slice = { spans->len, spans->len };
    g_array_append_val (slices, slice);
  }
  if (!trimmer->unbroken || !trimmer->span_kept) {
    g_array_append_val (spans, trimmer->span);
    g_array_index (spans, EphSpan, spans->len - 1).t0 = t0;
  }
  g_array_index (spans, EphSpan, spans->len - 1).t1 = t1;
  g_array_index (slices, HgSlice, slices->len - 1).last = spans->len - 1;
  trimmer->unbroken = trimmer->span_kept = TRUE;
}

static double
parameter_on_edge (const Trimmer *trimmer, double t, EphVec2 point, double share)
{
  EphSpan edge = trimmer->span;

  if (share == 0 || share == 1)
    return share == 0 ? trimmer->t : t;
  edge.t0 = trimmer->t;
  edge.t1 = t;
  return eph_span_project (&edge, vec2_mix (trimmer->point, point, share));
}

static bool
clip_edge (double t, EphVec2 point, void *data)
{
  Trimmer *trimmer = data;

  if (t > trimmer->span.t0) {
    const double radius = fabs (trimmer->span.distance) - ALLOWED_FLATNESSES * trimmer->flatness;
    const GArray *clear = hg_clearance_find (trimmer->clearance, trimmer->point, point, radius);
    double reached = 0;

    for (guint i = 0; i < clear->len; i++) {
      const EphInterval shares = g_array_index (clear, EphInterval, i);

      if (shares.low > reached)
        drop (trimmer);
      keep (trimmer, parameter_on_edge (trimmer, t, point, shares.low),
            parameter_on_edge (trimmer, t, point, shares.high));
      reached = shares.high;
    }
    if (reached < 1)
      drop (trimmer);
  }
  trimmer->t = t;
  trimmer->point = point;
  return true;
}

static void
clip (Trimmer *trimmer, EphSpan span, double t0, double t1)
{
  if (t0 >= t1)
    return;
  span.t0 = t0;
  span.t1 = t1;
  trimmer->span = span;
  trimmer->span_kept = FALSE;
  eph_span_flatten (&span, trimmer->flatness, clip_edge, trimmer);
}

static double
skip_hook (const Trimmer *trimmer, const EphCurve *curve, double end)
{
  const double length = end == 0 ? trimmer->flatness : curve->length - trimmer->flatness;
  double t = end;

  if (curve->length > 4 * trimmer->flatness)
    eph_curve_parameter_at_length (curve, length, &t);
  return fabs (vec2_angle (eph_curve_tangent (curve, end), eph_curve_tangent (curve, t))) >
                 HOOK_TURN
             ? t
             : end;
}

static Body
body_of (const Trimmer *trimmer, guint segment, gboolean joined_before, gboolean joined_after)
{
  const EphCurve *curve = hg_path_curve (trimmer->outline->path, segment);

  return (Body){ segment,
                 curve,
                 { joined_before ? skip_hook (trimmer, curve, 0) : 0,
                   joined_after ? skip_hook (trimmer, curve, 1) : 1 } };
}

static void
add_body (Trimmer *trimmer, const Body *body)
{
  const EphSpan span = { EPH_SPAN_CURVE, body->segment, .curve = body->curve,
                         .distance = trimmer->slices.distance };
  EphInterval reversals[EPH_MAX_REVERSALS];
  double cuts[EPH_MAX_SPAN_CUTS], from = body->t.low;
  const size_t n_reversals = eph_offset_reversals (body->curve, span.distance, reversals);
  const size_t n_cuts = eph_span_cuts (body->curve, cuts);

  for (size_t i = 0; i <= n_reversals; i++) {
    const double to = i < n_reversals ? fmin (reversals[i].low, body->t.high) : body->t.high;

    for (size_t k = 1; k < n_cuts; k++)
      clip (trimmer, span, fmax (cuts[k - 1], from), fmin (cuts[k], to));
    if (i == n_reversals)
      break;

    const EphInterval t = reversals[i];
    const HgTightSpot spot = { body->segment, t,
                               eph_curve_point (body->curve, (t.low + t.high) / 2) };

    g_array_append_val (trimmer->outline->tight_spots, spot);
    if (t.high >= body->t.low && t.low <= body->t.high)
      drop (trimmer);
    from = fmax (from, t.high);
  }
}

static void
add_join (Trimmer *trimmer, const Body *before, const Body *after)
{
  const double distance = trimmer->slices.distance;
  const EphVec2 arriving = eph_curve_tangent (before->curve, before->t.high);
  const double turn = vec2_angle (arriving, eph_curve_tangent (after->curve, after->t.low));

  if (fabs (turn * distance) <= SEAMLESS_SHARE * trimmer->slices.slack)
    return;
  if (turn * distance < 0 && fabs (turn) < G_PI - HALF_TURN_TOLERANCE) {
    drop (trimmer);
    return;
  }

  const EphSpan span = { EPH_SPAN_JOIN, before->segment, .curve = before->curve,
                         .distance = distance };
  const double hook = vec2_angle (eph_curve_tangent (before->curve, 1), arriving);
  const double start = distance > 0 ? hook : -hook, sweep = fabs (turn);
  const int count = (int) ceil (sweep / G_PI_2);

  for (int i = 0; i < count; i++)
    clip (trimmer, span, start + sweep * i / count, start + sweep * (i + 1) / count);
}

/* Makes one slice of those that meet at the seam. Returns whether it goes all the way round. */
static gboolean
close_seam (Trimmer *trimmer)
{
  GArray *spans = trimmer->slices.spans, *slices = trimmer->slices.slices;

  if (trimmer->start_dropped || !trimmer->unbroken)
    return FALSE;
  if (slices->len == 1)
    return TRUE;

  HgSlice *first = &g_array_index (slices, HgSlice, 0);

  for (guint i = first->first; i <= first->last; i++) {
    const EphSpan span = g_array_index (spans, EphSpan, i);
    g_array_append_val (spans, span);
  }
  *first = (HgSlice){ first[slices->len - 1].first, spans->len - 1 };
  g_array_set_size (slices, slices->len - 1);
  return FALSE;
}

/* Returns whether the slices are one that goes all the way round. */
static gboolean
trim (Trimmer *trimmer, GCancellable *cancellable)
{
  HgPath *path = trimmer->outline->path;
  const gboolean closed = hg_path_info (path)->closed;
  guint count = hg_path_n_segments (path);
  Body first = { 0 }, last = { 0 };

  /* Segments that are one point have no direction, and are passed over. */
  while (hg_path_segment_length (path, count - 1) == 0)
    count--;
  for (guint i = 0; i < count; i++) {
    if (g_cancellable_is_cancelled (cancellable))
      return FALSE;
    if (hg_path_segment_length (path, i) == 0)
      continue;

    const Body body = body_of (trimmer, i, closed || last.curve, closed || i + 1 < count);

    if (last.curve)
      add_join (trimmer, &last, &body);
    else
      first = body;
    add_body (trimmer, &body);
    last = body;
  }
  if (closed)
    add_join (trimmer, &last, &first);
  return closed && close_seam (trimmer);
}

static void
add_side (HgOutline *outline, double distance, double flatness, GCancellable *cancellable)
{
  g_autoptr (HgClearance) clearance = hg_clearance_new (outline->path, flatness);
  g_autoptr (GArray) spans = g_array_new (FALSE, FALSE, sizeof (EphSpan));
  g_autoptr (GArray) slices = g_array_new (FALSE, FALSE, sizeof (HgSlice));
  Trimmer trimmer = { .outline = outline,
                      .clearance = clearance,
                      .flatness = flatness,
                      .slices = { spans, slices, distance, outline->error } };

  if (trim (&trimmer, cancellable))
    hg_outline_add_contour (outline, g_steal_pointer (&spans), TRUE);
  else if (!g_cancellable_is_cancelled (cancellable))
    hg_stitch (&trimmer.slices, outline, cancellable);
}

static double
flatness_for (const HgOffsetOptions *options)
{
  return CLAMP (DISTANCE_SHARE * fabs (options->distance), FINEST_SHARE * options->tolerance,
                options->tolerance) /
         SLACK_FLATNESSES;
}

static double
estimate_points (HgPath *path, const HgOffsetOptions *options)
{
  const double flatness = flatness_for (options);
  double count = 0;

  /* An arc needs √(length·turn / 8·flatness) edges, and the control polygon turns about as far. */
  for (guint i = 0; i < hg_path_n_segments (path); i++) {
    const EphHermite data = hg_path_hermite (path, i);
    const EphVec2 chord = vec2_sub (data.p1, data.p0);
    const double turn = fabs (vec2_angle (data.d0, chord)) + fabs (vec2_angle (chord, data.d1));
    const double length = hg_path_segment_length (path, i) + turn * fabs (options->distance);

    count += 1 + sqrt (length * turn / (8 * flatness));
  }
  return count;
}

gboolean
hg_offset_check (HgPath *path, const HgOffsetOptions *options, double *work, GError **error)
{
  const char *cause = NULL;

  *work += estimate_points (path, options);
  if (!(flatness_for (options) >=
        EPH_FINEST_FIT * (hg_path_length (path) + fabs (options->distance))))
    cause = _ ("The tolerance is too small for an offset of this size: the limit is about 1e-10 of "
               "its length");
  else if (*work > MAX_WORK)
    cause = _ ("The tolerance is too small: trimming the offset would pass the limit of 20 "
               "million points");
  if (cause)
    g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_INVALID_ARGUMENT, cause);
  return !cause;
}

/* A point has no sides. A tool goes round it. */
static void
add_circle (HgOutline *outline, double distance)
{
  GArray *spans = g_array_new (FALSE, FALSE, sizeof (EphSpan));

  for (int i = 0; i < 4; i++) {
    const EphSpan span = { EPH_SPAN_JOIN,
                           0,
                           .curve = hg_path_curve (outline->path, 0),
                           .distance = distance,
                           .t0 = i * G_PI_2,
                           .t1 = (i + 1) * G_PI_2 };
    g_array_append_val (spans, span);
  }
  hg_outline_add_contour (outline, spans, TRUE);
}

HgOutline *
hg_offset_new (HgPath *path, const HgOffsetOptions *options, GCancellable *cancellable,
               GError **error)
{
  g_return_val_if_fail (!hg_path_info (path)->spatial && options->distance != 0, NULL);

  double work = 0;

  if (!hg_offset_check (path, options, &work, error))
    return NULL;

  g_autoptr (HgOutline) outline = hg_outline_new (path);

  if (hg_path_length (path) == 0) {
    if (hg_path_n_segments (path) > 0)
      add_circle (outline, options->distance);
    return g_steal_pointer (&outline);
  }

  const double flatness = flatness_for (options);

  outline->error = SLACK_FLATNESSES * flatness;
  add_side (outline, options->distance, flatness, cancellable);
  if (options->both_sides)
    add_side (outline, -options->distance, flatness, cancellable);
  if (g_cancellable_set_error_if_cancelled (cancellable, error))
    return NULL;
  return g_steal_pointer (&outline);
}
