/* A slice overshoots its crossings by up to the slack, and stray leftovers survive within the slack
 * too. The true outline leaves each slice at its first crossing and enters each at its last, so
 * choosing those joins the slices and leaves the leftovers out. */
#include "eph/offset/offset-private.h"

#include <float.h>
#include <stdint.h>
#include <stdlib.h>

#define NONE SIZE_MAX

/* A curve that grazes the limit stays within the slack of it for √(2·distance·slack) each way. */
#define REACH_FACTOR 3.0

/* Slices cross where they come within this share of the slack. */
#define CROSSING_SHARE 1e-6

/* Slices that do not cross still join if they are this many slacks apart, one from each. */
#define OVERLAP_SLACKS 2.0

/* The rounding of an exact distance, as a share of the numbers that it comes from. */
#define EXACT_SHARE 1e-12

enum {
  SLICES_PER_TASK = 128,

  /* The points of an open contour that are held against the exact path. */
  N_WITNESSES = 5,

  /* Newton's method needs five or so, but only halves the gap where slices nearly touch. */
  MAX_CROSSING_STEPS = 24,

  /* Only a degenerate offset, such as that of a circle at its centre, has more in one place. */
  MAX_CANDIDATES = 64,

  /* More slices than two segments can leave at one node. */
  MAX_NEIGHBOURS = 8,
};

typedef struct {
  size_t span;
  double t;
} Place;

typedef struct {
  size_t from, to; /* slices */
  Place exit, entry;
  double gap; /* 0 for a crossing */
} Joint;

typedef struct {
  Joint out; /* `to` is NONE if there is none */
  size_t in;
  bool used;
} Links;

/* The start of a slice, sorted by column and then by height. */
typedef struct {
  double column;
  EphVec2 point;
  size_t slice;
} Start;

typedef struct {
  const EphSpan *spans;
  const EphSlice *slices;
  size_t n_slices;
  double distance, slack;
  double reach; /* how far apart the ends of slices that join can be */
  Start *starts;
  Links *links;
} Stitcher;

static bool
is_before (Place a, Place b)
{
  return a.span < b.span || (a.span == b.span && a.t < b.t);
}

static Place
start_of (const Stitcher *self, size_t slice)
{
  return (Place){ self->slices[slice].first, self->spans[self->slices[slice].first].t0 };
}

static Place
end_of (const Stitcher *self, size_t slice)
{
  return (Place){ self->slices[slice].last, self->spans[self->slices[slice].last].t1 };
}

static EphPose
pose_at (const Stitcher *self, Place place)
{
  return eph_span_pose (&self->spans[place.span], place.t);
}

/* Slides along a slice to the foot of the perpendicular from a point. */
static Place
slide (const Stitcher *self, size_t slice, Place place, EphVec2 point)
{
  const EphPose pose = pose_at (self, place);
  const bool forward = vec2_dot (vec2_sub (point, pose.point), pose.tangent) > 0;
  const size_t limit = forward ? self->slices[slice].last : self->slices[slice].first;

  for (;; place.span += forward ? 1 : -1) {
    const EphSpan *span = &self->spans[place.span];

    place.t = eph_span_project (span, point);
    if (place.span == limit || place.t != (forward ? span->t1 : span->t0))
      return place;
  }
}

/* Newton's method on the tangent lines, which does not mind how the spans are parametrised. */
static bool
find_crossing (const Stitcher *self, Joint *joint)
{
  double last_gap = INFINITY;

  for (int i = 0; i < MAX_CROSSING_STEPS; i++) {
    const EphPose a = pose_at (self, joint->exit), b = pose_at (self, joint->entry);
    const EphVec2 between = vec2_sub (b.point, a.point);
    const double turn = vec2_cross (a.tangent, b.tangent), gap = vec2_length (between);
    const double noise = 16 * DBL_EPSILON * (vec2_length (a.point) + fabs (self->distance));

    /* A trimmed corner always turns away from the path. */
    if (gap <= CROSSING_SHARE * self->slack + noise)
      return turn * self->distance <= 0;
    if (turn == 0 || gap == last_gap)
      break;

    const EphVec2 meeting = vec2_step (a.point, vec2_cross (between, b.tangent) / turn, a.tangent);

    joint->exit = slide (self, joint->from, joint->exit, meeting);
    joint->entry = slide (self, joint->to, joint->entry, meeting);
    last_gap = gap;
  }
  return false;
}

/* For slices that overlap side by side, too nearly parallel to cross. */
static bool
find_side_by_side (const Stitcher *self, Joint *joint)
{
  const EphVec2 entry = pose_at (self, joint->entry).point;

  joint->exit = slide (self, joint->from, joint->exit, entry);
  joint->gap = fmax (vec2_distance (pose_at (self, joint->exit).point, entry), DBL_MIN);
  return joint->gap <= OVERLAP_SLACKS * self->slack;
}

static bool
goes_somewhere (const Stitcher *self, const Joint *joint)
{
  const EphVec2 exit = pose_at (self, joint->exit).point;

  if (joint->from != joint->to)
    return is_before (start_of (self, joint->from), joint->exit) &&
           is_before (joint->entry, end_of (self, joint->to));

  /* A slice meets itself everywhere, but only a loop has a span that ends well away. */
  for (size_t i = joint->entry.span; i < joint->exit.span; i++)
    if (vec2_distance (eph_span_pose (&self->spans[i], self->spans[i].t1).point, exit) >
        OVERLAP_SLACKS * self->slack)
      return true;
  return false;
}

static bool
find_joint (const Stitcher *self, size_t from, size_t to, Joint *joint)
{
  const Joint ends = { from, to, end_of (self, from), start_of (self, to), 0 };

  *joint = ends;
  if (find_crossing (self, joint) && goes_somewhere (self, joint))
    return true;
  *joint = ends;
  return find_side_by_side (self, joint) && goes_somewhere (self, joint);
}

static int
compare_starts (const void *first, const void *second)
{
  const Start *a = first, *b = second;

  if (a->column != b->column)
    return a->column < b->column ? -1 : 1;
  if (a->point.y != b->point.y)
    return a->point.y < b->point.y ? -1 : 1;
  return (a->slice > b->slice) - (a->slice < b->slice);
}

static size_t
count_starts_before (const Stitcher *self, Start key)
{
  size_t low = 0, high = self->n_slices;

  while (low < high) {
    const size_t middle = (low + high) / 2;

    if (compare_starts (&self->starts[middle], &key) < 0)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

static void
consider (const Stitcher *self, size_t from, size_t to, Joint *best)
{
  Joint joint;

  if (find_joint (self, from, to, &joint) &&
      (best->to == NONE || joint.gap < best->gap ||
       (joint.gap == best->gap && is_before (joint.exit, best->exit))))
    *best = joint;
}

static Joint
choose_exit (const Stitcher *self, size_t from)
{
  const EphVec2 end = pose_at (self, end_of (self, from)).point;
  const size_t next = (from + 1) % self->n_slices;
  Joint best = { .from = from, .to = NONE };

  /* The usual answer, which a crowd of candidates must not hide. */
  if (vec2_distance (pose_at (self, start_of (self, next)).point, end) <= self->reach)
    consider (self, from, next, &best);
  for (int side = -1; side <= 1; side++) {
    const Start low = { floor (end.x / self->reach) + side, { 0, end.y - self->reach }, 0 };
    const Start high = { low.column, { 0, end.y + self->reach }, 0 };
    const size_t first = count_starts_before (self, low);
    const size_t last = count_starts_before (self, high);

    for (size_t i = first; i < last && i < first + MAX_CANDIDATES; i++) {
      const Start *start = &self->starts[i];

      if (start->slice != next && vec2_distance (start->point, end) <= self->reach)
        consider (self, from, start->slice, &best);
    }
  }
  return best;
}

static void
link_slices (Stitcher *self, Joint joint)
{
  const size_t rival = self->links[joint.to].in;

  if (rival != NONE) {
    Joint *held = &self->links[rival].out;

    if (held->gap < joint.gap || (held->gap == joint.gap && !is_before (held->entry, joint.entry)))
      return;
    held->to = NONE;
  }
  self->links[joint.from].out = joint;
  self->links[joint.to].in = joint.from;
}

/* Where a bend is smaller than the slack, the offsets on either side of it fan out along nearly the
 * same circle, and overlap for any length. */
static bool
find_overlap (const Stitcher *self, size_t from, size_t to, Joint *joint)
{
  const Joint ends = { from, to, end_of (self, from), start_of (self, to), 0 };
  const EphVec2 end = pose_at (self, ends.exit).point;

  if (vec2_distance (end, pose_at (self, ends.entry).point) >
      2 * fabs (self->distance) + self->reach)
    return false;
  for (int attempt = 0; attempt < 2; attempt++) {
    *joint = ends;
    if (attempt > 0)
      joint->entry = slide (self, to, joint->entry, end);
    if (find_side_by_side (self, joint) && goes_somewhere (self, joint) &&
        vec2_dot (pose_at (self, joint->exit).tangent, pose_at (self, joint->entry).tangent) > 0)
      return true;
  }
  return false;
}

/* The furthest comes first, since the slices before it are leftovers of the same overlap. */
static void
link_overlap (Stitcher *self, size_t from)
{
  for (size_t i = self->n_slices < MAX_NEIGHBOURS ? self->n_slices : MAX_NEIGHBOURS; i > 0; i--) {
    const size_t to = (from + i) % self->n_slices;
    Joint joint;

    if (self->links[from].out.to == NONE && self->links[to].in == NONE &&
        find_overlap (self, from, to, &joint))
      link_slices (self, joint);
  }
}

/* Returns the length of what it appends. */
static double
append_slice (const Stitcher *self, size_t slice, EphArray *spans)
{
  const Links *links = &self->links[slice];
  const Place from = links->in == NONE ? start_of (self, slice) : self->links[links->in].out.entry;
  const Place to = links->out.to == NONE ? end_of (self, slice) : links->out.exit;
  double length = 0;

  for (size_t i = from.span; i <= to.span; i++) {
    EphSpan span = self->spans[i];

    span.t0 = i == from.span ? from.t : span.t0;
    span.t1 = i == to.span ? to.t : span.t1;
    if (span.t0 < span.t1) {
      eph_array_append (spans, &span, 1);
      length += eph_span_length (&span, span.t1);
    }
  }
  return length;
}

/* Trimming spares whatever is only slightly too near the path: a piece of offset that grazes the
 * limit, or that a tiny hook has thrown to the other side. Each of a few points along such a
 * leftover is too near the exact path. */
static bool
is_leftover (const Stitcher *self, const EphOutline *outline, size_t first, double length)
{
  const EphSpan *span = EPH_ITEMS (outline->spans, EphSpan) + first;
  const EphSpan *last = EPH_ITEMS (outline->spans, EphSpan) + outline->spans.count - 1;
  const double radius = fabs (self->distance);
  double passed = 0;

  for (int i = 0; i < N_WITNESSES; i++) {
    const double s = length * (i + 0.5) / N_WITNESSES;

    for (; span < last && passed + eph_span_length (span, span->t1) < s; span++)
      passed += eph_span_length (span, span->t1);

    const EphVec2 point =
        eph_span_pose (span, eph_span_parameter_at_length (span, s - passed)).point;
    const double noise = EXACT_SHARE * (radius + vec2_length (point) + span->curve->length);
    double distance = INFINITY;
    EphPlace place;

    /* A join may go round a hook, and then is not exact, but a long one is no mere graze. */
    if (span->kind == EPH_SPAN_JOIN && length > self->reach)
      return false;
    eph_path_nearest (outline->path, point, radius - noise, &place, &distance);
    if (isinf (distance))
      return false;
  }
  return true;
}

static void
add_chain (Stitcher *self, size_t first, EphOutline *outline)
{
  const size_t first_span = outline->spans.count;
  const bool closed = self->links[first].in != NONE;
  double length = 0;

  for (size_t i = first; i != NONE && !self->links[i].used; i = self->links[i].out.to) {
    self->links[i].used = true;
    length += append_slice (self, i, &outline->spans);
  }
  if (length > 0 && !outline->spans.failed &&
      (closed || !is_leftover (self, outline, first_span, length)))
    eph_outline_end_contour (outline, first_span, closed);
  else
    outline->spans.count = first_span;
}

static void
choose_exits (EphJob *job, size_t first, size_t end, const void *stitcher, EphArray *links)
{
  for (size_t i = first; i < end && eph_job_goes_on (job); i++)
    eph_array_append (links, &(Links){ choose_exit (stitcher, i), NONE, false }, 1);
}

static void
join_slices (EphJob *job, Stitcher *self, EphOutline *outline)
{
  for (size_t i = 0; i < self->n_slices; i++) {
    const Joint wanted = self->links[i].out;

    self->links[i].out.to = NONE;
    if (wanted.to != NONE)
      link_slices (self, wanted);
  }
  for (size_t i = 0; i < self->n_slices; i++)
    link_overlap (self, i);
  for (size_t i = 0; i < self->n_slices && eph_job_goes_on (job); i++)
    if (self->links[i].in == NONE)
      add_chain (self, i, outline);
  for (size_t i = 0; i < self->n_slices && job->status == EPH_OK; i++)
    if (!self->links[i].used)
      add_chain (self, i, outline);
}

void
eph_stitch (EphJob *job, double share, const EphSlices *slices, EphOutline *outline)
{
  const double slack = outline->error;
  EphArray starts = EPH_ARRAY_OF (Start), links = EPH_ARRAY_OF (Links);
  Stitcher self = {
    .spans = slices->spans.items,
    .slices = slices->slices.items,
    .n_slices = slices->slices.count,
    .distance = slices->distance,
    .slack = slack,
    .reach = REACH_FACTOR * (sqrt (fabs (slices->distance) * slack) + slack),
  };

  for (size_t i = 0; i < self.n_slices; i++) {
    const EphVec2 point = pose_at (&self, start_of (&self, i)).point;

    eph_array_append (&starts, &(Start){ floor (point.x / self.reach), point, i }, 1);
  }
  self.starts = starts.items;
  if (eph_job_check (job, eph_array_status (&starts)) && self.n_slices > 0) {
    qsort (self.starts, self.n_slices, sizeof (Start), compare_starts);
    if (eph_job_map (job, share, self.n_slices, SLICES_PER_TASK, choose_exits, &self, &links)) {
      self.links = links.items;
      join_slices (job, &self, outline);
    }
  }
  eph_array_clear (&starts);
  eph_array_clear (&links);
}
