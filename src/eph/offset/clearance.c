/* Which parts of a chord of the offset keep their distance from the path. The path is refined only
 * as far as that chord is, and only near it, so only the ends of the offset need flat chords. */
#include "eph/offset/offset-private.h"

/* A chord wider than this share of the radius is not worth trying to block whole. */
#define WIDEST_SHARE 0.5

static inline double
square_to_segment (EphVec2 point, EphVec2 a, EphVec2 b)
{
  const EphVec2 gap = vec2_sub (point, vec2_mix (a, b, vec2_project (point, a, b)));
  return vec2_dot (gap, gap);
}

static inline bool
straddles (EphVec2 a, EphVec2 b, EphVec2 p, EphVec2 q)
{
  const EphVec2 along = vec2_sub (b, a);
  return vec2_cross (along, vec2_sub (p, a)) * vec2_cross (along, vec2_sub (q, a)) < 0;
}

static bool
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
    shares->low = larger (shares->low, ((rate > 0 ? low : high) - start) / rate);
    shares->high = smaller (shares->high, ((rate > 0 ? high : low) - start) / rate);
  } else if (start < low || start > high) {
    shares->high = -INFINITY;
  }
}

/* Where the line is within the radius of an edge: of its sides, or of either end. */
static EphInterval
blocked_by (const EphClearance *self, EphVec2 p, EphVec2 q, double radius)
{
  const EphVec2 way = vec2_sub (self->b, self->a), axis = vec2_unit (vec2_sub (q, p));
  const EphVec2 start = vec2_sub (self->a, p);
  const double length = vec2_length (way);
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

      blocked.low = smaller (blocked.low, (along - half) / length);
      blocked.high = larger (blocked.high, (along + half) / length);
    }
  }
  return blocked;
}

static void
block (EphClearance *self, EphVec2 p, EphVec2 q, double radius)
{
  const EphInterval blocked = blocked_by (self, p, q, radius);

  for (size_t i = self->clear.count; blocked.low < blocked.high && i-- > 0;) {
    const EphInterval old = EPH_ITEMS (self->clear, EphInterval)[i];
    const bool before = old.low < blocked.low, after = blocked.high < old.high;

    if (blocked.high <= old.low || blocked.low >= old.high ||
        !eph_array_splice (&self->clear, i, 1, (size_t) before + after))
      continue;
    if (before)
      EPH_ITEMS (self->clear, EphInterval)[i] = (EphInterval){ old.low, blocked.low };
    if (after)
      EPH_ITEMS (self->clear, EphInterval)[i + before] = (EphInterval){ blocked.high, old.high };
  }
}

static bool
may_block (const EphClearance *self, EphVec2 p, EphVec2 q, double width)
{
  const EphInterval *clear = self->clear.items;

  if (self->touched && self->width > WIDEST_SHARE * self->radius)
    return false;
  for (size_t i = 0; i < self->clear.count; i++)
    if (is_within (vec2_mix (self->a, self->b, clear[i].low),
                   vec2_mix (self->a, self->b, clear[i].high), p, q,
                   self->radius + self->width + width))
      return true;
  return false;
}

static void
visit_chord (EphClearance *self, const EphSpan *span, const EphChord *chord)
{
  const EphVec2 p = chord->from.point, q = chord->to.point;
  const double width = chord->width > self->flatness ? chord->width : 0;

  if (!may_block (self, p, q, width))
    return;
  if (self->radius > self->width + width)
    block (self, p, q, self->radius - self->width - width);
  if (width <= self->width) {
    self->touched = true;
    return;
  }

  /* The nearer half is likelier to block everything, and so to end the search. */
  const int later = vec2_project (vec2_mix (self->a, self->b, 0.5), p, q) > 0.5;
  const EphVertex ends[3] = { chord->from, chord->farthest, chord->to };

  for (int i = 0; i < 2 && self->clear.count > 0; i++) {
    const EphChord half = eph_span_chord (span, ends[i ^ later], ends[(i ^ later) + 1]);

    visit_chord (self, span, &half);
  }
}

static void
visit (EphClearance *self, size_t at)
{
  const EphObstacles *obstacles = self->obstacles;

  if (at < obstacles->n_parts) {
    EphSpan span = obstacles->parts[at].span;

    span.distance = 0;
    if ((at + obstacles->n_parts - self->first_exempt) % obstacles->n_parts >= self->n_exempt)
      visit_chord (self, &span, &obstacles->parts[at].chord);
    return;
  }

  const EphBranch *branch = eph_obstacles_branch (obstacles, at);

  if (may_block (self, branch->bound.a, branch->bound.b, branch->bound.width)) {
    const bool later =
        (branch->upright ? self->a.y + self->b.y : self->a.x + self->b.x) > 2 * branch->split;

    visit (self, branch->children[later]);
    visit (self, branch->children[!later]);
  }
}

bool
eph_clearance_find (EphClearance *self, const EphChord *chord)
{
  self->a = chord->from.point;
  self->b = chord->to.point;
  self->width = chord->width > self->flatness ? chord->width : 0;
  self->touched = false;
  self->clear.count = 0;
  eph_array_append (&self->clear, &(EphInterval){ 0, 1 }, 1);
  if (self->radius > 0)
    visit (self, self->obstacles->root);

  const EphInterval *clear = self->clear.items;

  return self->width == 0 || self->clear.count == 0 ||
         (!self->touched && clear->low == 0 && clear->high == 1);
}
