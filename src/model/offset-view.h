/* The offsets of all of a document's paths, as polylines that no longer depend on it. */
#pragma once

#include "model/document.h"

#include <gio/gio.h>

/* The most points that trimming may have to look at. It allows for the most nodes. */
#define HG_MAX_OFFSET_COST 2e7

typedef struct {
  GArray *points; /* EphVec2; a closed polyline ends on its first point */
  gboolean closed;
} HgPolyline;

/* An array that owns the points of its HgPolyline, and the points of one more. */
GArray *hg_polylines_new (void);
GArray *hg_polylines_add (GArray *polylines, gboolean closed);

typedef struct {
  GArray *polylines;   /* HgPolyline */
  GArray *tight_spots; /* EphVec2 */
  gboolean vanished;   /* whether trimming left nothing of some offset */
} HgOffsetView;

/* How many segments have an offset, which is a measure of the work. */
guint hg_offset_view_cost (HgDocument *document);

/* `pixel` is the size of one in the drawing. NULL if cancelled. */
HgOffsetView *hg_offset_view_new (HgDocument *document, double pixel, GCancellable *cancellable);
void hg_offset_view_free (HgOffsetView *self);
