/* The curves and ribbons of a document in space, ready for GL or cairo to draw from any side. */
#pragma once

#include "model/scene.h"
#include "model/space/frames.h"
#include "render/theme.h"

gboolean hg_layer_is_on (HgDocument *document, HgLayer layer);

/* What frames and polygons are shown on: the current path, or only its current segment if it is
 * very long. The path is NULL if there is none. */
HgRun hg_layer_run (HgDocument *document);

typedef struct {
  double tolerance, turn;
} HgFineness;

/* One segment, or one member of the family. */
typedef struct {
  GArray *stations; /* EphSpinePoint */
  HgColour colour;
  double width; /* in pixels, before the theme's weight */
  HgPlace place;

  /* Private: what was traced. */
  EphSpatialHermite data;
  HgSegment settings;
  gboolean spatial;
  HgFineness fineness;
  EphBox3 bounds;
} HgStrand;

/* It runs from the curve, along the normals. */
typedef struct {
  GArray *poses; /* HgPose; NULL while it is off */
  HgColour colour;
} HgRibbon;

/* Starts as zeros. */
typedef struct {
  GArray *strands; /* HgStrand: the segments, and then the family */
  guint n_segments;
  HgRibbon ribbons[2]; /* by EphFrameKind */
  double ribbon_width;
  EphBox3 bounds; /* of the strands and nodes */
  gsize n_stations;
  guint64 serial; /* changes whenever any of the above does */

  /* Private. */
  guint64 ribbon_stamp;
  guint ribbon_first;
} HgSpaceFigure;

/* Traces again only what has changed. The scale is in pixels to a unit; 0 gives a rough figure. */
void hg_space_figure_update (HgSpaceFigure *self, HgDocument *document, const HgTheme *theme,
                             double scale);
void hg_space_figure_clear (HgSpaceFigure *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (HgSpaceFigure, hg_space_figure_clear)

/* The middle of the bounds, and their diagonal, which is never 0. */
EphVec3 hg_space_figure_centre (const HgSpaceFigure *self);
double hg_space_figure_size (const HgSpaceFigure *self);

static inline HgStrand *
hg_space_figure_strand (const HgSpaceFigure *self, guint index)
{
  return &g_array_index (self->strands, HgStrand, index);
}

static inline EphVec3
hg_ribbon_edge (const HgSpaceFigure *figure, const HgPose *pose)
{
  return vec3_step (pose->point, figure->ribbon_width, pose->frame.normal);
}
