/* parts.c cuts the untrimmed offset into parts, and obstacles.c indexes the path under them. trim.c
 * keeps what clearance.c finds clear of it, and stitch.c joins that into contours. */
#pragma once

#include "eph/path/outline-private.h"

/* A span of the untrimmed offset, and the path beside it. */
typedef struct {
  EphSpan span;
  EphChord chord; /* of the path; a point, for a join */
  EphVec2 tangents[2];
  bool backward; /* the offset runs backwards here */
  bool hook;     /* it counts as part of a corner, and has no offset of its own */
  bool ends_inside_corner;
} EphPart;

static inline bool
eph_part_has_offset (const EphPart *part)
{
  return !part->backward && !part->hook;
}

/* One side of an offset. */
typedef struct {
  const EphPath *path;
  double distance;
  double flatness; /* within this of its chord, a curve counts as that chord */
} EphSide;

/* Appends the EphPart of the whole path, which must have some length, and its EphTightBend. */
bool eph_side_cut (EphJob *job, double share, const EphSide *side, EphArray *parts,
                   EphArray *tight_bends);

/* The points within `width` of a line. */
typedef struct {
  EphVec2 a, b;
  double width;
} EphCapsule;

typedef struct {
  EphCapsule bound;
  size_t children[2]; /* a part, or from n_parts on a branch */
  bool upright;       /* whether they are parted by y, and not by x */
  double split;
} EphBranch;

/* A tree over the parts, by their place. Boxes would not do: an offset runs beside its path, at
 * just the distance that is asked about, and would touch the boxes of a long stretch of it. */
typedef struct {
  const EphPart *parts;
  size_t n_parts, root;
  EphArray branches;
} EphObstacles;

/* Clear its branches afterwards, whatever the status. */
EphStatus eph_obstacles_init (const EphPart *parts, size_t count, EphObstacles *obstacles);

static inline const EphBranch *
eph_obstacles_branch (const EphObstacles *obstacles, size_t at)
{
  return &EPH_ITEMS (obstacles->branches, EphBranch)[at - obstacles->n_parts];
}

/* Set the first four fields, and zero the rest. */
typedef struct {
  const EphObstacles *obstacles;
  double flatness, radius;
  EphArray clear; /* EphInterval, of the way along the last chord */

  size_t first_exempt, n_exempt; /* parts that the caller knows to be far enough, wrapping round */

  /* The question in hand. */
  EphVec2 a, b;
  double width;
  bool touched;
} EphClearance;

/* Finds what is at least the radius from the path. False if the chord is too coarse to tell. */
bool eph_clearance_find (EphClearance *self, const EphChord *chord);

/* Spans that follow each other smoothly. */
typedef struct {
  size_t first, last;
} EphSlice;

typedef struct {
  EphArray spans, slices;
  double distance;
} EphSlices;

/* The ends of the slices may be too near the path by the outline's error. */
void eph_stitch (EphJob *job, double share, const EphSlices *slices, EphOutline *outline);
