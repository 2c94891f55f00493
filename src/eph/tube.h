/* Closed triangle meshes round paths: the surface that a ball sweeps out.
 *
 * Every edge joins exactly two triangles. On the inside of a bend that is tighter than the radius
 * the surface folds into the solid, and where a path meets itself the tubes overlap. */
#pragma once

#include "eph/path.h"

#include <stdint.h>

/* It lies at centre + radius·normal. */
typedef struct {
  EphVec3 centre, normal;
} EphTubeVertex;

/* Only the library makes one, and later versions may add fields. */
typedef struct {
  const EphTubeVertex *vertices;
  size_t n_vertices;
  const uint32_t *corners; /* three vertices to a triangle, anticlockwise from outside */
  size_t n_corners;
} EphMesh;

/* A tube round each path that has any length, within the tolerance of the true surface, and with
 * round ends unless the path is closed. Fails with EPH_ERROR_LIMIT, before it takes their memory,
 * if there would be more vertices than `most_vertices` or than a corner can count. */
EPH_API EphStatus eph_mesh_new_tubes (const EphPath *const *paths, size_t count, double radius,
                                      double tolerance, size_t most_vertices,
                                      const EphRunner *runner, EphMesh **mesh);

EPH_API void eph_mesh_free (EphMesh *mesh);

/* The rest is for a view that makes its tubes a segment at a time, for any radius. */

typedef struct {
  EphVec3 point, tangent;
  double t;
} EphSpinePoint;

/* Returning false stops the walk. */
typedef bool (*EphSpineFunc) (const EphSpinePoint *point, void *user_data);

/* Walks a polyline within tolerance of a segment, whose tangent turns by at most `turn` radians,
 * and at least 1e-6, from point to point. Where the tangent jumps, a fan of points on the spot
 * takes it round. A segment of no length has no points. */
EPH_API EphStatus eph_path_spine (const EphPath *path, size_t segment, double tolerance,
                                  double turn, EphSpineFunc func, void *user_data);

/* A tube with round ends through those points. `sides` is a multiple of four. */
EPH_API EphStatus eph_mesh_new_around (const EphSpinePoint *spine, size_t count, size_t sides,
                                       EphMesh **mesh);
