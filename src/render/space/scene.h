/* The document as the Space page shows it: the ground, then the figure, then the marks. */
#pragma once

#include "model/pick.h"
#include "render/painter.h"
#include "render/space/camera.h"
#include "render/space/figure.h"

typedef struct {
  HgPick pick;
  gboolean on_arrow; /* of the active grip, which `pick` then names */
  int axis;          /* of that arrow */
} HgSpacePick;

/* All that a picture depends on, but for the painter's view and theme. */
typedef struct {
  HgDocument *document;
  const HgSpaceFigure *figure;
  HgCamera camera;
  gboolean bare;    /* without handles and text, as for a thumbnail */
  gboolean editing; /* with the arrows to drag the active grip by */
  HgSpacePick hover;
} HgSpaceScene;

/* The paper, the grid, the axes, the shadows and the drop lines. */
void hg_render_ground (HgPainter *painter, const HgSpaceScene *scene);
void hg_render_ground_labels (HgPainter *painter, const HgSpaceScene *scene);

/* The z of the ground: 0, unless the figure is far from there. */
double hg_ground_level (const HgSpaceFigure *figure);

/* The figure without GL: lines that leave a gap in those they pass in front of. */
void hg_render_wire (HgPainter *painter, const HgSpaceScene *scene);

/* Nodes, handles, polygons, the moving frame and all text. */
void hg_render_marks (HgPainter *painter, const HgSpaceScene *scene);

/* What Fit should show, in the camera's plane. */
EphBox hg_space_extent (HgDocument *document, const HgCamera *camera, gboolean bare);

/* The document's spatial scene, from its saved camera and with its saved layers. It fits the
 * painter's view to the scene, so only the view's size need be set. */
void hg_render_space (HgPainter *painter, HgDocument *document, gboolean bare);

HgColour hg_axis_colour (const HgTheme *theme, int axis);
