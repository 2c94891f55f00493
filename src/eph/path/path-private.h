#pragma once

#include "eph/base/array-private.h"
#include "eph/path.h"

typedef struct {
  EphBox bounds;
  double length;
} EphExtent;

typedef struct {
  EphExtent extent;
  bool set;
  bool searched; /* for crossings with every other searched segment */
} EphSlot;

struct EphPath {
  EphPathKind kind;
  bool closed;
  EphArray slots;  /* EphSlot, one for each segment */
  EphArray curves; /* EphCurve or EphSpatial, likewise; not even touched until set */

  /* EphExtent: a binary tree with its root at 1. Its count is a power of two, and the slots stand
   * for the leaves from there on. Neighbours in a path are near each other, so it is an index. */
  EphArray branches;

  EphArray crossings; /* EphPathCrossing */
  size_t first_unsearched;
};

/* Whether the segments are all set and joined. */
EphStatus eph_path_check (const EphPath *path);

void eph_path_forget_crossings (EphPath *path, size_t segment);

/* For a segment of either kind that is set. */
EphVec3 eph_path_point (const EphPath *path, EphPlace place);
EphVec3 eph_path_tangent (const EphPath *path, EphPlace place);

static inline EphSlot *
eph_path_slot (const EphPath *path, size_t segment)
{
  return &EPH_ITEMS (path->slots, EphSlot)[segment];
}

static inline double
eph_path_segment_length (const EphPath *path, size_t segment)
{
  return eph_path_slot (path, segment)->extent.length;
}
