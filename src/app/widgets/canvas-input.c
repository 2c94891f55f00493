/* The pointer and keys of a canvas, which either move its view or go to its owner. */
#include "app/widgets/canvas-private.h"

#include "render/format.h"

/* In pixels. */
#define DRAG_THRESHOLD 3.0
#define NUDGE 2.0
#define KEY_PAN 40.0

#define WHEEL_ZOOM 1.25
#define PIXELS_PER_WHEEL_STEP 25.0

static void
update_cursor (HgCanvas *self)
{
  const char *name = self->space_held ? "grab" : self->cursor;
  GdkCursor *current = gtk_widget_get_cursor (GTK_WIDGET (self));

  if (self->mode == HG_CANVAS_PANNING)
    name = "grabbing";
  if (g_strcmp0 (name, current ? gdk_cursor_get_name (current) : NULL) != 0)
    gtk_widget_set_cursor_from_name (GTK_WIDGET (self), name);
}

void
hg_canvas_set_cursor (HgCanvas *self, const char *name)
{
  self->cursor = name;
  update_cursor (self);
}

static void
tell (HgCanvas *self, void (*handler) (gpointer, const HgPointer *))
{
  self->pointer.canvas = self;
  self->pointer.view = hg_canvas_view (self);
  self->pointer.point = hg_view_from_pixel (&self->view, self->pixel);
  self->pointer.reach =
      HG_CANVAS_REACH * hg_workspace_theme (self->workspace).weight / self->view.scale;
  if (handler)
    handler (self->input_owner, &self->pointer);
}

static void
track (HgCanvas *self, GtkEventController *controller, EphVec2 pixel)
{
  self->pixel = pixel;
  self->pointer.modifiers = gtk_event_controller_get_current_event_state (controller);
}

static void
pointer_moved (HgCanvas *self, double x, double y, GtkEventController *controller)
{
  /* GTK also reports a pointer that has not moved, after every change of layout. */
  if (self->mode != HG_CANVAS_IDLE ||
      (self->pointer.inside && vec2_equal (self->pixel, vec2 (x, y))))
    return;
  if (self->space_held)
    hg_canvas_pan (self, vec2_sub (vec2 (x, y), self->pixel));
  track (self, controller, vec2 (x, y));
  self->pointer.inside = TRUE;
  tell (self, self->input->hover);
}

static void
pointer_left (HgCanvas *self)
{
  self->pointer.inside = self->space_held = FALSE;
  if (self->mode == HG_CANVAS_IDLE)
    tell (self, self->input->hover);
}

static void
count_click (HgCanvas *self, guint32 time)
{
  int interval, distance;

  g_object_get (gtk_widget_get_settings (GTK_WIDGET (self)), "gtk-double-click-time", &interval,
                "gtk-double-click-distance", &distance, NULL);

  const gboolean again = !self->pointer.dragged && time - self->press_time <= (guint32) interval &&
                         vec2_distance (self->pixel, self->press_pixel) <= distance;

  self->pointer.n_clicks = again ? self->pointer.n_clicks + 1 : 1;
  self->press_time = time;
  self->press_pixel = self->pixel;
  self->pointer.dragged = FALSE;
}

static void
drag_began (HgCanvas *self, double x, double y, GtkGestureSingle *gesture)
{
  const guint button = gtk_gesture_single_get_current_button (gesture);

  gtk_widget_grab_focus (GTK_WIDGET (self));
  track (self, GTK_EVENT_CONTROLLER (gesture), vec2 (x, y));
  count_click (self, gtk_event_controller_get_current_event_time (GTK_EVENT_CONTROLLER (gesture)));
  self->pointer.start = hg_view_from_pixel (hg_canvas_view (self), self->pixel);
  self->pristine = FALSE;
  if (button == GDK_BUTTON_MIDDLE || self->space_held) {
    self->mode = HG_CANVAS_PANNING;
  } else if (button == GDK_BUTTON_PRIMARY) {
    self->mode = HG_CANVAS_PRESSED;
    self->pointer.gesture = hg_document_new_gesture (self->workspace->document);
    tell (self, self->input->press);
  } else if (self->input->key) {
    /* As in Inkscape, the other button ends what is being drawn. */
    self->input->key (self->input_owner, self, GDK_KEY_Return, 0);
  }
  update_cursor (self);
}

static void
drag_moved (HgCanvas *self, double x, double y, GtkEventController *controller)
{
  const EphVec2 pixel = vec2_add (self->press_pixel, vec2 (x, y));

  if (vec2_equal (pixel, self->pixel))
    return;
  if (self->mode == HG_CANVAS_PANNING)
    hg_canvas_pan (self, vec2_sub (pixel, self->pixel));
  track (self, controller, pixel);
  self->pointer.dragged = self->pointer.dragged || hypot (x, y) > DRAG_THRESHOLD;
  if (self->mode == HG_CANVAS_PRESSED && self->pointer.dragged)
    tell (self, self->input->drag);
}

static void
drag_ended (HgCanvas *self, double x, double y, GtkEventController *controller)
{
  drag_moved (self, x, y, controller);

  const HgCanvasMode mode = self->mode;

  self->mode = HG_CANVAS_IDLE;
  if (mode == HG_CANVAS_PRESSED) {
    tell (self, self->input->release);
    hg_document_end_gesture (self->workspace->document, self->pointer.gesture);
    gtk_widget_queue_draw (GTK_WIDGET (self));
  }
  tell (self, self->input->hover);
  update_cursor (self);
}

void
hg_canvas_cancel_press (HgCanvas *self)
{
  const HgCanvasMode mode = self->mode;

  self->mode = HG_CANVAS_IDLE;
  if (mode != HG_CANVAS_PRESSED)
    return;
  if (self->input->cancel)
    self->input->cancel (self->input_owner);
  hg_document_cancel_gesture (self->workspace->document, self->pointer.gesture);
}

gboolean
hg_canvas_is_pressed (HgCanvas *self)
{
  return self->mode == HG_CANVAS_PRESSED;
}

void
hg_canvas_set_input (HgCanvas *self, const HgCanvasHandlers *handlers, gpointer owner)
{
  hg_canvas_cancel_press (self);
  self->input = handlers;
  self->input_owner = owner;
}

static gboolean
scrolled (HgCanvas *self, double x, double y, GtkEventControllerScroll *controller)
{
  const GdkModifierType state =
      gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (controller));
  const gboolean touchpad =
      gtk_event_controller_scroll_get_unit (controller) == GDK_SCROLL_UNIT_SURFACE;

  if (touchpad && !(state & GDK_CONTROL_MASK))
    hg_canvas_pan (self, vec2 (-x, -y));
  else if (state & GDK_SHIFT_MASK || y == 0)
    hg_canvas_pan (self, vec2 (-KEY_PAN * (x + y), 0));
  else
    hg_canvas_zoom (self, self->pixel,
                    pow (WHEEL_ZOOM, touchpad ? -y / PIXELS_PER_WHEEL_STEP : -y));
  return self->handlers->extent != NULL;
}

static void
pinch_began (HgCanvas *self)
{
  hg_canvas_cancel_press (self);
  self->pinch_scale = 1;
}

static void
pinched (HgCanvas *self, double scale, GtkGesture *gesture)
{
  EphVec2 centre = self->pixel;

  gtk_gesture_get_bounding_box_center (gesture, &centre.x, &centre.y);
  hg_canvas_zoom (self, centre, scale / self->pinch_scale);
  self->pinch_scale = scale;
}

EphVec2
hg_canvas_arrow_step (HgCanvas *self, guint key, GdkModifierType modifiers)
{
  const double pixels =
      NUDGE * (modifiers & GDK_SHIFT_MASK ? 10 : 1) * (modifiers & GDK_ALT_MASK ? 0.5 : 1);
  const EphVec2 way = vec2 ((key == GDK_KEY_Right) - (key == GDK_KEY_Left),
                            (key == GDK_KEY_Up) - (key == GDK_KEY_Down));

  /* A round step keeps typed numbers round. */
  return vec2_scale (way, pixels * hg_round_step (0.7 / hg_canvas_view (self)->scale));
}

static gboolean
key_pressed (HgCanvas *self, guint key, guint code, GdkModifierType state)
{
  const EphVec2 arrow = vec2_unit (hg_canvas_arrow_step (self, key, 0));

  /* No command may change the document under a drag. */
  if (self->mode == HG_CANVAS_PRESSED) {
    if (key == GDK_KEY_Escape)
      hg_canvas_cancel_press (self);
  } else if (key == GDK_KEY_space && !(state & GDK_CONTROL_MASK)) {
    self->space_held = self->pointer.inside;
    update_cursor (self);
  } else if (state & GDK_CONTROL_MASK && !vec2_is_zero (arrow)) {
    hg_canvas_pan (self, vec2 (-KEY_PAN * arrow.x, KEY_PAN * arrow.y));
  } else {
    return self->input->key && self->input->key (self->input_owner, self, key, state);
  }
  return GDK_EVENT_STOP;
}

static void
key_released (HgCanvas *self, guint key)
{
  self->space_held = self->space_held && key != GDK_KEY_space;
  update_cursor (self);
}

void
hg_canvas_bind_input (GtkWidgetClass *widget_class)
{
  gtk_widget_class_bind_template_callback (widget_class, pointer_moved);
  gtk_widget_class_bind_template_callback (widget_class, pointer_left);
  gtk_widget_class_bind_template_callback (widget_class, key_pressed);
  gtk_widget_class_bind_template_callback (widget_class, key_released);
  gtk_widget_class_bind_template_callback (widget_class, scrolled);
  gtk_widget_class_bind_template_callback (widget_class, drag_began);
  gtk_widget_class_bind_template_callback (widget_class, drag_moved);
  gtk_widget_class_bind_template_callback (widget_class, drag_ended);
  gtk_widget_class_bind_template_callback (widget_class, hg_canvas_cancel_press);
  gtk_widget_class_bind_template_callback (widget_class, pinch_began);
  gtk_widget_class_bind_template_callback (widget_class, pinched);
}
