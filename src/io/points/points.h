/* Point lists; docs/import.md describes them. */
#pragma once

#include "io/import.h"

typedef struct {
  EphVec3 point, derivative;
  gboolean has_z, has_derivative;
  const char *starts_path; /* the name of the path that starts here, or NULL */
} HgListedPoint;

/* The splines through an array of HgListedPoint, as an array of paths. */
GPtrArray *hg_points_interpolate (const GArray *points, const HgImportOptions *options,
                                  GString *notes, GCancellable *cancellable, GError **error);
