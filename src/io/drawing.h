/* Chains of lines, cubics and conics, as a foreign drawing has them, and their way into paths. */
#pragma once

#include "model/path.h"

#include <gio/gio.h>

typedef struct {
  const char *name;
  gboolean closed;    /* its last piece then ends where the first starts */
  guint first, count; /* among the drawing's pieces */
} HgSubpath;

typedef struct {
  GArray *subpaths;
  GArray *pieces; /* EphPiece */
} HgDrawing;

HgDrawing hg_drawing_new (void);
void hg_drawing_clear (HgDrawing *drawing);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (HgDrawing, hg_drawing_clear)

/* A path for each subpath, within the tolerance of it both ways. Its corners are nodes, its lines
 * stay lines, and no segment has a loop. Coordinates must be within HG_COORDINATE_MAX. */
GPtrArray *hg_drawing_fit (const HgDrawing *drawing, double tolerance, GCancellable *cancellable,
                           GError **error);

/* A quintic's derivatives are up to four times its length, and must be within the model's limit. */
#define HG_LONGEST_QUINTIC (HG_COORDINATE_MAX / 4)

/* From lines and quintics. */
HgPath *hg_path_new_from_pieces (const char *name, gboolean closed, const EphPiece *pieces,
                                 size_t count);
