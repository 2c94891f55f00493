/* What the pointer and the keys do in space: select, drag, nudge and orbit. */
#pragma once

#include "app/widgets/canvas.h"
#include "render/space/scene.h"

typedef struct {
  HgCanvas *canvas;
  HgDocument *document;
  HgSpacePick hover, held;
  HgGesture gesture;

  /* As they were at the press. */
  HgCamera camera;
  EphVec2 pixel;
  guint64 revision;
} HgSpaceTool;

/* Each takes the scene as it is on show. */
void hg_space_tool_hover (HgSpaceTool *self, const HgSpaceScene *scene, const HgPointer *pointer,
                          double weight);
void hg_space_tool_press (HgSpaceTool *self, const HgSpaceScene *scene, const HgPointer *pointer,
                          double weight);
void hg_space_tool_drag (HgSpaceTool *self, const HgSpaceScene *scene, const HgPointer *pointer);
void hg_space_tool_release (HgSpaceTool *self, const HgPointer *pointer);
void hg_space_tool_cancel (HgSpaceTool *self, const HgSpaceScene *scene);
gboolean hg_space_tool_key (HgSpaceTool *self, const HgSpaceScene *scene, guint key,
                            GdkModifierType modifiers);
