/* Curves as polylines that a tube can follow. */
#pragma once

#include "eph/tube.h"
#include "vector/vec3.h"

/* Set the first four fields, and zero the rest. */
typedef struct {
  double tolerance, turn;
  EphSpineFunc func;
  void *user_data;

  bool stopped;
  size_t count;
  EphSpinePoint last;
} EphSpine;

void eph_spine_add_segment (EphSpine *spine, const EphPath *path, size_t segment);

/* Leads the last point round to the first, unless it is that already, and says if so. */
bool eph_spine_close (EphSpine *spine, EphSpinePoint first);

/* Some unit vector at right angles to a unit one: the z axis, if that is. */
EphVec3 eph_across (EphVec3 tangent);
