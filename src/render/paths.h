/* Paths and their nodes. `area` is the box of the drawing to cover. */
#pragma once

#include "model/document.h"
#include "render/painter.h"

/* With more in view, markers would hide the curve; only the selected ones are drawn then. */
enum {
  HG_MAX_MARKED_NODES = 1500
};

typedef struct {
  EphBox area;
  gboolean selected_only;
  HgPlace skipped; /* a segment to leave out; its path may be NULL */
} HgPathFilter;

void hg_render_path (HgPainter *painter, HgPath *path, const HgPathFilter *filter, HgStroke stroke);

/* In ink, or dashed if it is in space. */
HgStroke hg_path_stroke (const HgTheme *theme, const HgPath *path);

/* Only the curves of all paths, in one stroke. */
void hg_render_outlines (HgPainter *painter, HgDocument *document, HgStroke stroke);

/* An array of HgPolyline. */
void hg_render_polylines (HgPainter *painter, const GArray *polylines, HgStroke stroke);

/* The HgPlace of each planar node in an area. */
GArray *hg_nodes_in (HgDocument *document, EphBox area);

void hg_render_node_marker (HgPainter *painter, EphVec2 point, HgNodeKind kind, double radius,
                            gboolean lit);
void hg_render_node (HgPainter *painter, HgPlace place, gboolean selected, gboolean hot);
