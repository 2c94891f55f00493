/* A segment is flattened when a line first comes near it, and forgotten once lines have moved on.
 * A polyline of the whole path would take more memory than the path. */
#include "model/outlines/clearance.h"

#include "model/outlines/chain.h"

/* The edges that may be flattened between two sweeps, besides half of those that the last kept. */
#define EDGES_PER_SWEEP 100000

typedef struct {
  HgChain *edges; /* or NULL */
  gboolean used;  /* since the last sweep */
} Flattened;

struct HgClearance {
  HgPath *path;
  double flatness;
  HgChain *segments;
  Flattened *flattened; /* one for each segment */
  GArray *held;         /* guint: the segments that have their edges */
  gint64 allowance;     /* of edges, until the next sweep */

  /* The question in hand. */
  EphVec2 a, b;
  double radius;
  GArray *clear;
  EphVec2 first, last; /* the ends of what is still clear */
  EphVec2 blocker[2];  /* the edge that last blocked a whole line */
};

HgClearance *
hg_clearance_new (HgPath *path, double flatness)
{
  HgClearance *self = g_new0 (HgClearance, 1);

  self->path = path;
  self->flatness = flatness;
  self->segments = hg_chain_of_path (path);
  self->flattened = g_new0 (Flattened, self->segments->n_links);
  self->held = g_array_new (FALSE, FALSE, sizeof (guint));
  self->allowance = EDGES_PER_SWEEP;
  self->clear = g_array_new (FALSE, FALSE, sizeof (EphInterval));
  self->blocker[0] = self->blocker[1] = self->segments->points[0];
  return self;
}

void
hg_clearance_free (HgClearance *self)
{
  for (guint i = 0; i < self->held->len; i++)
    hg_chain_free (self->flattened[g_array_index (self->held, guint, i)].edges);
  hg_chain_free (self->segments);
  g_free (self->flattened);
  g_array_unref (self->held);
  g_array_unref (self->clear);
  g_free (self);
}

static const HgChain *
edges_of (HgClearance *self, guint segment)
{
  Flattened *flattened = &self->flattened[segment];

  if (!flattened->edges) {
    flattened->edges = hg_chain_of_curve (hg_path_curve (self->path, segment), self->flatness);
    self->allowance -= flattened->edges->n_links;
    g_array_append_val (self->held, segment);
  }
  flattened->used = TRUE;
  return flattened->edges;
}

static void
sweep (HgClearance *self)
{
  self->allowance = EDGES_PER_SWEEP;
  for (guint i = self->held->len; i-- > 0;) {
    Flattened *flattened = &self->flattened[g_array_index (self->held, guint, i)];

    if (flattened->used) {
      flattened->used = FALSE;
      self->allowance += flattened->edges->n_links / 2;
    } else {
      g_clear_pointer (&flattened->edges, hg_chain_free);
      g_array_remove_index_fast (self->held, i);
    }
  }
}

static inline double
square_to_segment (EphVec2 point, EphVec2 a, EphVec2 b)
{
  const EphVec2 gap = vec2_sub (point, vec2_mix (a, b, vec2_project (point, a, b)));
  return vec2_dot (gap, gap);
}

static inline gboolean
straddles (EphVec2 a, EphVec2 b, EphVec2 p, EphVec2 q)
{
  const EphVec2 along = vec2_sub (b, a);
  return vec2_cross (along, vec2_sub (p, a)) * vec2_cross (along, vec2_sub (q, a)) < 0;
}

static gboolean
is_within (EphVec2 a, EphVec2 b, EphVec2 p, EphVec2 q, double reach)
{
  const double square = reach * reach, from_a = square_to_segment (a, p, q);
  const double loose = reach + fabs (b.x - a.x) + fabs (b.y - a.y);

  if (from_a < square || from_a >= loose * loose)
    return from_a < square;
  return square_to_segment (b, p, q) < square || square_to_segment (p, a, b) < square ||
         square_to_segment (q, a, b) < square || (straddles (a, b, p, q) && straddles (p, q, a, b));
}

/* Narrows an interval of s to where start + s·rate lies between low and high. */
static void
narrow (EphInterval *shares, double start, double rate, double low, double high)
{
  if (rate != 0) {
    shares->low = fmax (shares->low, ((rate > 0 ? low : high) - start) / rate);
    shares->high = fmin (shares->high, ((rate > 0 ? high : low) - start) / rate);
  } else if (start < low || start > high) {
    shares->high = -INFINITY;
  }
}

/* Where the line is within the radius of an edge: of its sides, or of either end. */
static EphInterval
blocked_by (const HgClearance *self, EphVec2 p, EphVec2 q)
{
  const EphVec2 way = vec2_sub (self->b, self->a), axis = vec2_unit (vec2_sub (q, p));
  const EphVec2 start = vec2_sub (self->a, p);
  const double length = vec2_length (way), radius = self->radius;
  EphInterval blocked = { -INFINITY, INFINITY };

  if (length == 0)
    return blocked;
  narrow (&blocked, vec2_dot (axis, start), vec2_dot (axis, way), 0, vec2_distance (p, q));
  narrow (&blocked, vec2_cross (axis, start), vec2_cross (axis, way), -radius, radius);
  if (blocked.low >= blocked.high || vec2_is_zero (axis))
    blocked = (EphInterval){ INFINITY, -INFINITY };
  for (int i = 0; i < 2; i++) {
    const EphVec2 centre = vec2_sub (i == 0 ? p : q, self->a);
    const double along = vec2_dot (way, centre) / length;
    const double across = fabs (vec2_cross (way, centre)) / length;

    if (across < radius) {
      const double half = sqrt ((radius - across) * (radius + across));

      blocked.low = fmin (blocked.low, (along - half) / length);
      blocked.high = fmax (blocked.high, (along + half) / length);
    }
  }
  return blocked;
}

static void
block (HgClearance *self, EphInterval blocked)
{
  GArray *clear = self->clear;

  for (guint i = clear->len; blocked.low < blocked.high && i-- > 0;) {
    const EphInterval old = g_array_index (clear, EphInterval, i);
    const EphInterval before = { old.low, blocked.low }, after = { blocked.high, old.high };

    if (blocked.high <= old.low || blocked.low >= old.high)
      continue;
    g_array_remove_index (clear, i);
    if (after.low < after.high)
      g_array_insert_val (clear, i, after);
    if (before.low < before.high)
      g_array_insert_val (clear, i, before);
  }
  if (clear->len > 0) {
    self->first = vec2_mix (self->a, self->b, g_array_index (clear, EphInterval, 0).low);
    self->last =
        vec2_mix (self->a, self->b, g_array_index (clear, EphInterval, clear->len - 1).high);
  }
}

static gboolean
may_block (const HgClearance *self, EphVec2 p, EphVec2 q, double width)
{
  return self->clear->len > 0 && is_within (self->first, self->last, p, q, self->radius + width);
}

static void
visit (HgClearance *self, const HgChain *chain, guint low, guint high)
{
  const EphVec2 p = chain->points[low], q = chain->points[high];
  const guint middle = (low + high) / 2;

  if (!may_block (self, p, q, hg_chain_width (chain, low, high)))
    return;
  if (high - low == 1 && chain == self->segments) {
    const HgChain *edges = edges_of (self, low);

    visit (self, edges, 0, edges->n_links);
    return;
  }
  if (high - low == 1) {
    block (self, blocked_by (self, p, q));
    if (self->clear->len == 0) {
      self->blocker[0] = p;
      self->blocker[1] = q;
    }
    return;
  }

  /* The nearer half is likelier to block everything, and so to end the search. */
  const EphVec2 between = chain->points[middle];

  if (square_to_segment (self->first, p, between) <= square_to_segment (self->first, between, q)) {
    visit (self, chain, low, middle);
    visit (self, chain, middle, high);
  } else {
    visit (self, chain, middle, high);
    visit (self, chain, low, middle);
  }
}

const GArray *
hg_clearance_find (HgClearance *self, EphVec2 a, EphVec2 b, double radius)
{
  self->a = self->first = a;
  self->b = self->last = b;
  self->radius = radius;
  g_array_set_size (self->clear, 1);
  g_array_index (self->clear, EphInterval, 0) = (EphInterval){ 0, 1 };
  if (radius <= 0)
    return self->clear;

  if (self->allowance < 0)
    sweep (self);

  /* Lines come in order along a curve, so what blocked the last is likely to block this one. */
  if (may_block (self, self->blocker[0], self->blocker[1], 0))
    block (self, blocked_by (self, self->blocker[0], self->blocker[1]));
  visit (self, self->segments, 0, self->segments->n_links);
  return self->clear;
}
