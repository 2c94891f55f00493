#pragma once

#include "io/import/outline.h"

#include <gio/gio.h>

/* A path for each outline, within the tolerance of it both ways. Its corners are nodes, its lines
 * stay lines, and no segment has a loop. Coordinates must be within HG_COORDINATE_MAX. */
GPtrArray *hg_drawing_fit (const HgDrawing *drawing, double tolerance, GCancellable *cancellable,
                           GError **error);
