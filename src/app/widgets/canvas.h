/* A drawing area that pans and zooms, and hands the primary button to its owner in the drawing's
 * own coordinates. It redraws when the workspace changes, and emits ::view-changed when the user
 * moves the view. */
#pragma once

#include "app/workspace.h"
#include "render/painter.h"

#define HG_TYPE_CANVAS (hg_canvas_get_type ())
G_DECLARE_FINAL_TYPE (HgCanvas, hg_canvas, HG, CANVAS, GtkDrawingArea)

typedef struct {
  HgCanvas *canvas;
  const HgView *view;
  EphVec2 point;
  EphVec2 start;     /* where the button went down */
  double reach;      /* how near counts as on something, in the drawing's units */
  HgGesture gesture; /* new at each press; the canvas ends it after the release, or takes it back */
  GdkModifierType modifiers;
  int n_clicks;
  gboolean inside;  /* FALSE once the pointer has left */
  gboolean dragged; /* whether it has moved enough since the press to be a drag */
} HgPointer;

/* Each gets the owner first. Only paint is required. A press ends in a release or a cancel. */
typedef struct {
  void (*paint) (gpointer owner, HgCanvas *canvas, HgPainter *painter);
  EphBox (*extent) (gpointer owner, HgCanvas *canvas); /* without it, the view is fixed */
  void (*hover) (gpointer owner, const HgPointer *pointer);
  void (*press) (gpointer owner, const HgPointer *pointer);
  void (*drag) (gpointer owner, const HgPointer *pointer);
  void (*release) (gpointer owner, const HgPointer *pointer);
  void (*cancel) (gpointer owner);
  gboolean (*key) (gpointer owner, HgCanvas *canvas, guint key, GdkModifierType modifiers);
  gboolean follows_segment; /* whether the view fits again for each new current segment */
} HgCanvasHandlers;

/* The handlers must outlive the canvas. The view is kept in the document's scene under the name. */
void hg_canvas_set_handlers (HgCanvas *self, const HgCanvasHandlers *handlers, gpointer owner,
                             HgViewName name);

/* Sends the pointer and the keys to other handlers from now on, and cancels any press. */
void hg_canvas_set_input (HgCanvas *self, const HgCanvasHandlers *handlers, gpointer owner);

gboolean hg_canvas_is_pressed (HgCanvas *self);

const HgView *hg_canvas_view (HgCanvas *self);

/* Takes the centre and scale. */
void hg_canvas_follow (HgCanvas *self, const HgView *view);

void hg_canvas_fit (HgCanvas *self);

/* Pans just enough to show a point. */
void hg_canvas_reveal (HgCanvas *self, EphVec2 point);

/* A CSS cursor name, or NULL. */
void hg_canvas_set_cursor (HgCanvas *self, const char *name);

/* The step of an arrow key in the drawing, with Shift for 10 times and Alt for half; else 0. */
EphVec2 hg_canvas_arrow_step (HgCanvas *self, guint key, GdkModifierType modifiers);
