/* The slow parts of the Design page's picture, each a kind of HgWorker. */
#pragma once

#include "model/offset-view.h"
#include "model/worker.h"
#include "render/region.h"

/* Where the selected handle keeps its curve loop-free. The answer is an HgRegionImage. */
typedef struct {
  HgRegion region;
  HgView view;
  gboolean held; /* while the handle is, its own movement changes nothing */
} HgRegionQuestion;

extern const HgWorkerKind hg_region_layer;

/* The offsets of all paths. The answer is an HgOffsetView. */
typedef struct {
  HgDocument *document;
  guint64 revision;
  double pixel; /* the size of one in the drawing */
} HgOffsetQuestion;

extern const HgWorkerKind hg_offset_layer;

/* The picture behind the drawing. The question is its interned file name. */
typedef struct {
  cairo_surface_t *surface; /* NULL after an error */
  GError *error;
} HgPictureAnswer;

extern const HgWorkerKind hg_picture_layer;
