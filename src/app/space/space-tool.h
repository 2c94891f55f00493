/* What the pointer and the keys do in space: select, drag, nudge and orbit. */
#pragma once

#include "app/widgets/canvas.h"
#include "render/space/scene.h"

typedef struct {
  HgWorkspace *workspace;
  HgDocument *document;
  HgCanvas *canvas;
  HgSpaceFigure figure;
  double figure_scale; /* 0 once the figure is out of date */
  HgSpacePick hover, held;

  /* As they were at the press. */
  HgCamera camera;
  EphVec2 pixel;
  guint64 revision;
} HgSpaceTool;

/* Their owner is an HgSpaceTool. They paint only the marks. */
extern const HgCanvasHandlers hg_space_tool_handlers;

/* The scene as it is on show. */
HgSpaceScene hg_space_tool_scene (HgSpaceTool *self);
