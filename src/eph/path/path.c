/* The curves of a path, and the tree of bounds and lengths over them. */
#include "eph/path/path-private.h"

#include "eph/base/check-private.h"
#include "eph/curve/curve-private.h"
#include "vector/vec3.h"

#include <stdlib.h>

/* Segments are joined if their ends are within this share of their lengths and their place. */
#define JOINED_SHARE 1e-9

static EphExtent
extent_at (const EphPath *path, size_t at)
{
  const size_t n_leaves = path->branches.count;

  if (at < n_leaves)
    return EPH_ITEMS (path->branches, EphExtent)[at];
  return at - n_leaves < path->slots.count ? eph_path_slot (path, at - n_leaves)->extent
                                           : (EphExtent){ box_empty (), 0 };
}

/* Measures the branches above the leaves from first to last. */
static void
refresh (EphPath *path, size_t first, size_t last)
{
  const size_t n_leaves = path->branches.count;
  EphExtent *branches = path->branches.items;

  for (size_t low = (n_leaves + first) / 2, high = (n_leaves + last) / 2; low > 0;
       low /= 2, high /= 2) {
    for (size_t at = low; at <= high; at++) {
      const EphExtent a = extent_at (path, 2 * at), b = extent_at (path, 2 * at + 1);

      branches[at] = (EphExtent){ box_union (a.bounds, b.bounds), a.length + b.length };
    }
  }
}

EphStatus
eph_path_new (EphPathKind kind, size_t n_segments, EphPath **path)
{
  if ((unsigned) kind > EPH_PATH_SPATIAL)
    return EPH_ERROR_ARGUMENT;

  const EphPath empty = {
    .kind = kind,
    .slots = EPH_ARRAY_OF (EphSlot),
    .curves = kind == EPH_PATH_PLANAR ? EPH_ARRAY_OF (EphCurve) : EPH_ARRAY_OF (EphSpatial),
    .branches = EPH_ARRAY_OF (EphExtent),
    .crossings = EPH_ARRAY_OF (EphPathCrossing),
  };
  EphPath *made = eph_duplicate (&empty, sizeof empty);
  const EphStatus status = made ? eph_path_splice (made, 0, 0, n_segments) : EPH_ERROR_MEMORY;

  if (status == EPH_OK)
    *path = made;
  else
    eph_path_free (made);
  return status;
}

void
eph_path_free (EphPath *path)
{
  if (!path)
    return;
  eph_array_clear (&path->slots);
  eph_array_clear (&path->curves);
  eph_array_clear (&path->branches);
  eph_array_clear (&path->crossings);
  free (path);
}

static size_t
count_leaves (const EphPath *path, size_t n_segments)
{
  size_t count = path->branches.count > 0 ? path->branches.count : 1;

  while (count < n_segments)
    count *= 2;
  return count;
}

EphStatus
eph_path_splice (EphPath *path, size_t first, size_t n_removed, size_t n_added)
{
  const size_t before = path->slots.count, after = before - n_removed + n_added;
  const size_t old_leaves = path->branches.count;

  if (first > before || n_removed > before - first)
    return EPH_ERROR_ARGUMENT;

  /* All the room is found first, so that a failure changes nothing. */
  path->curves.failed = path->slots.failed = path->branches.failed = false;
  if (after < n_added || !eph_array_reserve (&path->curves, after) ||
      !eph_array_reserve (&path->slots, after) ||
      !eph_array_reserve (&path->branches, count_leaves (path, after)))
    return EPH_ERROR_MEMORY;

  /* A crossing at the end of the segment before may now have another owner. */
  for (size_t i = first - (first > 0); i < first + n_removed; i++)
    eph_path_forget_crossings (path, i);
  for (size_t i = 0; i < 2 * path->crossings.count; i++) {
    EphPathCrossing *crossing = &EPH_ITEMS (path->crossings, EphPathCrossing)[i / 2];
    EphPlace *place = i % 2 ? &crossing->second : &crossing->first;

    if (place->segment >= first)
      place->segment = place->segment - n_removed + n_added;
  }
  if (path->first_unsearched > first)
    path->first_unsearched = first;

  eph_array_splice (&path->curves, first, n_removed, n_added);
  eph_array_splice (&path->slots, first, n_removed, n_added);
  for (size_t i = first; i < first + n_added; i++)
    *eph_path_slot (path, i) = (EphSlot){ .extent.bounds = box_empty () };
  path->branches.count = count_leaves (path, after);
  if (path->branches.count != old_leaves)
    refresh (path, 0, path->branches.count - 1);
  else if (first < before || first < after)
    refresh (path, first, (before > after ? before : after) - 1);
  return EPH_OK;
}

static void
fill_slot (EphPath *path, size_t segment, EphExtent extent)
{
  eph_path_forget_crossings (path, segment);
  *eph_path_slot (path, segment) = (EphSlot){ .extent = extent, .set = true };
  refresh (path, segment, segment);
}

EphStatus
eph_path_set_curve (EphPath *path, size_t segment, const EphCurve *curve)
{
  if (path->kind != EPH_PATH_PLANAR || segment >= path->slots.count)
    return EPH_ERROR_ARGUMENT;
  EPH_ITEMS (path->curves, EphCurve)[segment] = *curve;
  fill_slot (path, segment, (EphExtent){ eph_curve_bounds (curve), curve->length });
  return EPH_OK;
}

EphStatus
eph_path_set_spatial (EphPath *path, size_t segment, const EphSpatial *curve)
{
  if (path->kind != EPH_PATH_SPATIAL || segment >= path->slots.count)
    return EPH_ERROR_ARGUMENT;

  const EphBox3 bounds = eph_spatial_bounds (curve);

  EPH_ITEMS (path->curves, EphSpatial)[segment] = *curve;
  fill_slot (path, segment,
             (EphExtent){ { vec3_xy (bounds.min), vec3_xy (bounds.max) }, curve->length });
  return EPH_OK;
}

void
eph_path_set_closed (EphPath *path, bool closed)
{
  if (closed != path->closed && path->slots.count > 0)
    eph_path_forget_crossings (path, path->slots.count - 1);
  path->closed = closed;
}

size_t
eph_path_n_segments (const EphPath *path)
{
  return path->slots.count;
}

static bool
holds (const EphPath *path, size_t segment, EphPathKind kind)
{
  return path->kind == kind && segment < path->slots.count && eph_path_slot (path, segment)->set;
}

const EphCurve *
eph_path_curve (const EphPath *path, size_t segment)
{
  return holds (path, segment, EPH_PATH_PLANAR) ? EPH_ITEMS (path->curves, EphCurve) + segment
                                                : NULL;
}

const EphSpatial *
eph_path_spatial (const EphPath *path, size_t segment)
{
  return holds (path, segment, EPH_PATH_SPATIAL) ? EPH_ITEMS (path->curves, EphSpatial) + segment
                                                 : NULL;
}

EphStatus
eph_path_lift (const EphPath *path, size_t segment, EphSpatial *curve)
{
  const EphCurve *planar = eph_path_curve (path, segment);
  EphQuaternion preimage[3];

  if (eph_path_spatial (path, segment)) {
    *curve = *eph_path_spatial (path, segment);
    return EPH_OK;
  }
  if (!planar || eph_space_is_trig (&planar->priv.space))
    return EPH_ERROR_ARGUMENT;
  for (int j = 0; j < 3; j++)
    preimage[j] = (EphQuaternion){ 0, planar->preimage[j].x, planar->preimage[j].y, 0 };

  const EphSpace space = eph_space_of (planar->omega);

  return eph_spatial_init (&space, planar->order, vec3_flat (planar->start), preimage, curve);
}

EphVec3
eph_path_point (const EphPath *path, EphPlace place)
{
  return path->kind == EPH_PATH_SPATIAL
             ? eph_spatial_point (eph_path_spatial (path, place.segment), place.t)
             : vec3_flat (eph_curve_point (eph_path_curve (path, place.segment), place.t));
}

EphVec3
eph_path_tangent (const EphPath *path, EphPlace place)
{
  return path->kind == EPH_PATH_SPATIAL
             ? eph_spatial_tangent (eph_path_spatial (path, place.segment), place.t)
             : vec3_flat (eph_curve_tangent (eph_path_curve (path, place.segment), place.t));
}

EphStatus
eph_path_check (const EphPath *path)
{
  const size_t count = path->slots.count;

  for (size_t i = 0; i < count; i++)
    if (!eph_path_slot (path, i)->set)
      return EPH_ERROR_ARGUMENT;
  for (size_t i = 0; i + !path->closed < count; i++) {
    const size_t next = (i + 1) % count;
    const EphVec3 end = eph_path_point (path, (EphPlace){ i, 1 });
    const double size = eph_path_segment_length (path, i) + eph_path_segment_length (path, next);

    if (vec3_distance (end, eph_path_point (path, (EphPlace){ next, 0 })) >
        JOINED_SHARE * (size + vec3_length (end)))
      return EPH_ERROR_ARGUMENT;
  }
  return EPH_OK;
}

double
eph_path_length (const EphPath *path)
{
  return extent_at (path, 1).length;
}

EphBox
eph_path_bounds (const EphPath *path, size_t first, size_t count)
{
  const size_t rest = first < path->slots.count ? path->slots.count - first : 0;
  size_t low = path->branches.count + first, high = low + (count < rest ? count : rest);
  EphBox bounds = box_empty ();

  for (; low < high; low = (low + 1) / 2, high /= 2)
    bounds = box_union (
        bounds, box_union (extent_at (path, low).bounds, extent_at (path, high - 1).bounds));
  return bounds;
}

static void
visit (const EphPath *path, size_t at, EphBox box, EphSegmentFunc func, void *user_data)
{
  const EphBox bounds = extent_at (path, at).bounds;

  if (box_is_empty (bounds) || !box_overlaps (bounds, box))
    return;
  if (at >= path->branches.count) {
    func (at - path->branches.count, user_data);
  } else {
    visit (path, 2 * at, box, func, user_data);
    visit (path, 2 * at + 1, box, func, user_data);
  }
}

void
eph_path_foreach_in_box (const EphPath *path, EphBox box, EphSegmentFunc func, void *user_data)
{
  visit (path, 1, box, func, user_data);
}

typedef struct {
  const EphPath *path;
  EphVec2 point;
  double within, distance;
  EphPlace *place;
} Hunt;

static double
distance_to_branch (const Hunt *hunt, size_t at)
{
  const EphBox box = extent_at (hunt->path, at).bounds;

  return vec2_length (vec2 (fmax (0, fmax (box.min.x - hunt->point.x, hunt->point.x - box.max.x)),
                            fmax (0, fmax (box.min.y - hunt->point.y, hunt->point.y - box.max.y))));
}

static void
hunt_below (Hunt *hunt, size_t at)
{
  const size_t n_leaves = hunt->path->branches.count;

  if (distance_to_branch (hunt, at) >= hunt->within)
    return;
  if (at < n_leaves) {
    const bool later = distance_to_branch (hunt, 2 * at + 1) < distance_to_branch (hunt, 2 * at);

    hunt_below (hunt, 2 * at + later);
    hunt_below (hunt, 2 * at + !later);
    return;
  }

  const EphCurve *curve = eph_path_curve (hunt->path, at - n_leaves);
  double t = 0;

  eph_curve_nearest (curve, hunt->point, &t);

  const double distance = vec2_distance (hunt->point, eph_curve_point (curve, t));

  if (distance < hunt->within) {
    hunt->within = hunt->distance = distance;
    *hunt->place = (EphPlace){ at - n_leaves, t };
  }
}

EphStatus
eph_path_nearest (const EphPath *path, EphVec2 point, double within, EphPlace *place,
                  double *distance)
{
  const EphStatus status = isnan (within) ? EPH_ERROR_NOT_FINITE : eph_check_vec2 (&point, 1);
  Hunt hunt = { path, point, within, INFINITY, place };

  if (status != EPH_OK || path->kind != EPH_PATH_PLANAR)
    return status != EPH_OK ? status : EPH_ERROR_ARGUMENT;
  hunt_below (&hunt, 1);
  *distance = hunt.distance;
  return EPH_OK;
}

bool
eph_path_is_clockwise (const EphPath *path)
{
  const int steps = 8;
  EphVec2 from = { 0, 0 };
  double twice_area = 0;

  if (path->slots.count == 0 || eph_path_check (path) != EPH_OK)
    return false;

  const EphVec3 origin = eph_path_point (path, (EphPlace){ 0, 0 });

  for (size_t i = 0; i < path->slots.count; i++) {
    for (int k = 1; k <= steps; k++) {
      const EphVec3 point = eph_path_point (path, (EphPlace){ i, (double) k / steps });
      const EphVec2 to = vec3_xy (vec3_sub (point, origin));

      twice_area += vec2_cross (from, to);
      from = to;
    }
  }
  return twice_area < 0;
}
