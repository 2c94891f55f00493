#pragma once

#include "app/widgets/canvas.h"

/* In pixels: how near counts as on something. */
#define HG_CANVAS_REACH 9.0

typedef enum {
  HG_CANVAS_IDLE,
  HG_CANVAS_PANNING,
  HG_CANVAS_PRESSED, /* the owner has the pointer */
} HgCanvasMode;

struct _HgCanvas {
  GtkDrawingArea parent_instance;

  HgWorkspace *workspace;
  const HgCanvasHandlers *handlers, *input;
  gpointer owner, input_owner;
  HgViewName name;

  HgView view;
  gboolean placed;   /* whether the view has been set for this document */
  gboolean pristine; /* nobody has touched it since, so it is placed again on a resize */

  EphBox before_jump; /* the extent, if all of it was in view; otherwise empty */

  HgPlace segment; /* the one that the view was placed for; only ever compared */

  HgCanvasMode mode;
  HgPointer pointer;
  EphVec2 pixel, press_pixel;
  guint32 press_time;
  gboolean space_held;
  double pinch_scale;
  const char *cursor;
};

/* canvas.c; both do nothing to a fixed view. */
void hg_canvas_pan (HgCanvas *self, EphVec2 pixels);
void hg_canvas_zoom (HgCanvas *self, EphVec2 pixel, double factor);

/* canvas-input.c */
void hg_canvas_bind_input (GtkWidgetClass *widget_class);
void hg_canvas_cancel_press (HgCanvas *self);
