/* The diagrams of the Learn page. */
#pragma once

#include "model/lesson.h"
#include "model/pick.h"
#include "render/plot.h"

typedef enum {
  HG_DIAGRAM_PREIMAGE,
  HG_DIAGRAM_HODOGRAPH,
  HG_DIAGRAM_CURVE,
  HG_DIAGRAM_DOTS_BY_T,
  HG_DIAGRAM_DOTS_BY_LENGTH,
  HG_DIAGRAM_OFFSET,

  /* These are of the free polygon. The three constructions are in EphMethod's order. */
  HG_DIAGRAM_POLYGON,
  HG_DIAGRAM_DE_CASTELJAU,
  HG_DIAGRAM_WOZNY_CHUDY,
  HG_DIAGRAM_ROMANI_VISCARDI,
  HG_DIAGRAM_METHODS,

  /* These are plots. */
  HG_DIAGRAM_SPEED,
  HG_DIAGRAM_ARC_LENGTH,
  HG_DIAGRAM_CURVATURE,
  HG_DIAGRAM_PSI,
  HG_DIAGRAM_VARPHI,
  HG_DIAGRAM_PHI,
  HG_DIAGRAM_STABILITY,
} HgDiagram;

/* What the pointer is on in a diagram. */
typedef struct {
  HgPick data;
  int corner; /* of the free polygon, or a coefficient of the preimage; −1 for none */
  gboolean on_t;
} HgDiagramHover;

void hg_render_diagram (HgPainter *painter, const HgLesson *lesson, HgDiagram diagram,
                        const HgDiagramHover *hover);
EphBox hg_diagram_bounds (const HgLesson *lesson, HgDiagram diagram);

/* Where a diagram draws a moment of the lesson. */
EphVec2 hg_diagram_point (const HgLesson *lesson, HgDiagram diagram, const HgMoment *moment);

/* The points of a diagram that can be dragged, other than the segment's data. Returns how many. */
size_t hg_diagram_corners (const HgLesson *lesson, HgDiagram diagram, const EphVec2 **corners);

/* `stability` is only read for that diagram. */
void hg_plot_diagram (HgPlot *plot, const HgTheme *theme, const HgLesson *lesson, HgDiagram diagram,
                      const HgStability *stability);

HgStroke hg_method_stroke (const HgTheme *theme, EphMethod method);
const char *hg_method_title (EphMethod method);

static inline gboolean
hg_diagram_is_plot (HgDiagram diagram)
{
  return diagram >= HG_DIAGRAM_SPEED;
}

static inline gboolean
hg_diagram_shows_data (HgDiagram diagram)
{
  return diagram >= HG_DIAGRAM_CURVE && diagram < HG_DIAGRAM_POLYGON;
}
