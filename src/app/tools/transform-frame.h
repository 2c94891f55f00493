/* The frame around a selection of three nodes or more: its corners scale, and its knob turns. */
#pragma once

#include "app/widgets/canvas.h"

typedef struct {
  gboolean active, turning;
  EphVec2 centre;
  EphVec2 applied; /* the complex factor so far */
} HgFrameDrag;

void hg_frame_draw (HgPainter *painter, HgDocument *document);

/* A dashed outline. */
void hg_frame_draw_box (HgPainter *painter, EphBox box);

/* NULL unless the pointer is on one of the frame's grips. */
const char *hg_frame_cursor (HgDocument *document, const HgPointer *pointer);

gboolean hg_frame_drag_begin (HgFrameDrag *self, HgDocument *document, const HgPointer *pointer);
void hg_frame_drag_update (HgFrameDrag *self, HgDocument *document, const HgPointer *pointer);
