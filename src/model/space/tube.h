#pragma once

#include "model/document.h"
#include "model/runner.h"

#define HG_MAX_MESH_POINTS 10000000

/* A tube round each path that has any length, within the tolerance of the true surface. Fails, in
 * HG_EDIT_ERROR, if there is no such path or it would take more than HG_MAX_MESH_POINTS. */
EphMesh *hg_mesh_new_tubes (HgDocument *document, double radius, double tolerance,
                            GCancellable *cancellable, GError **error);

static inline EphVec3
hg_mesh_point (const EphMesh *mesh, size_t index, double radius)
{
  return vec3_step (mesh->vertices[index].centre, radius, mesh->vertices[index].normal);
}
