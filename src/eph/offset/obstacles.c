#include "eph/offset/offset-private.h"

/* Places that crowd towards a point would make the tree as deep as they are many. */
enum {
  MAX_DEPTH_BY_PLACE = 48
};

typedef struct {
  EphVec2 centre;
  size_t part;
} Item;

static EphCapsule
bound_of (const EphObstacles *self, size_t at)
{
  if (at >= self->n_parts)
    return eph_obstacles_branch (self, at)->bound;

  const EphChord *chord = &self->parts[at].chord;

  return (EphCapsule){ chord->from.point, chord->to.point, chord->width };
}

/* Its line joins the two ends that are furthest apart. */
static EphCapsule
enclose (EphCapsule first, EphCapsule second)
{
  const EphVec2 ends[4] = { first.a, first.b, second.a, second.b };
  EphCapsule both = { first.a, first.b, 0 };
  double longest = 0;

  for (int i = 0; i < 3; i++) {
    for (int k = i + 1; k < 4; k++) {
      const EphVec2 way = vec2_sub (ends[k], ends[i]);

      if (vec2_dot (way, way) > longest) {
        longest = vec2_dot (way, way);
        both = (EphCapsule){ ends[i], ends[k], 0 };
      }
    }
  }
  for (int i = 0; i < 4; i++)
    both.width = larger (both.width, vec2_distance_to_segment (ends[i], both.a, both.b) +
                                         (i < 2 ? first : second).width);
  return both;
}

static size_t
build (EphObstacles *self, Item *items, size_t count, int depth)
{
  EphBox box = box_empty ();
  size_t n_low = 0;

  if (count == 1)
    return items->part;
  for (size_t i = 0; i < count; i++)
    box = box_include (box, items[i].centre);

  EphBranch branch = { .upright = box_size (box).y > box_size (box).x };

  branch.split = branch.upright ? box_centre (box).y : box_centre (box).x;
  for (size_t i = 0; i < count; i++) {
    const Item item = items[i];

    if ((branch.upright ? item.centre.y : item.centre.x) < branch.split) {
      items[i] = items[n_low];
      items[n_low++] = item;
    }
  }
  if (n_low == 0 || n_low == count || depth > MAX_DEPTH_BY_PLACE)
    n_low = count / 2;
  branch.children[0] = build (self, items, n_low, depth + 1);
  branch.children[1] = build (self, items + n_low, count - n_low, depth + 1);
  branch.bound = enclose (bound_of (self, branch.children[0]), bound_of (self, branch.children[1]));
  eph_array_append (&self->branches, &branch, 1);
  return self->n_parts + self->branches.count - 1;
}

EphStatus
eph_obstacles_init (const EphPart *parts, size_t count, EphObstacles *obstacles)
{
  EphArray storage = EPH_ARRAY_OF (Item);

  *obstacles = (EphObstacles){ parts, count, 0, EPH_ARRAY_OF (EphBranch) };
  if (!eph_array_reserve (&obstacles->branches, count) || !eph_array_reserve (&storage, count))
    return EPH_ERROR_MEMORY;

  Item *items = storage.items;

  for (size_t i = 0; i < count; i++)
    items[i] = (Item){ vec2_mix (parts[i].chord.from.point, parts[i].chord.to.point, 0.5), i };
  obstacles->root = build (obstacles, items, count, 0);
  eph_array_clear (&storage);
  return EPH_OK;
}
