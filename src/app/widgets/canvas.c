#include "app/widgets/canvas.h"

#include "render/format.h"

#include <glib/gi18n.h>

/* In pixels. */
#define REACH 9.0
#define DRAG_THRESHOLD 3.0
#define FIT_MARGIN 44.0
#define NUDGE 2.0
#define KEY_PAN 40.0

/* A jump that shrinks the drawing by more than this makes the view fit again. */
#define REFIT_SHRINKAGE 2.5

#define WHEEL_ZOOM 1.25
#define PIXELS_PER_WHEEL_STEP 25.0

typedef enum {
  IDLE,
  PANNING,
  PRESSED, /* the owner has the pointer */
} Mode;

struct _HgCanvas {
  GtkDrawingArea parent_instance;

  HgWorkspace *workspace;
  const HgCanvasHandlers *handlers;
  gpointer owner;
  const char *scene_key;

  HgView view;
  gboolean placed;   /* whether the view has been set for this document */
  gboolean pristine; /* nobody has touched it since, so it is placed again on a resize */

  EphBox before_jump; /* the extent, if all of it was in view; otherwise empty */

  gboolean follows_segment;
  HgPlace segment; /* the one that the view was placed for; only ever compared */

  Mode mode;
  HgPointer pointer;
  EphVec2 pixel, press_pixel;
  guint32 press_time;
  gboolean space_held;
  double pinch_scale;
  const char *cursor;
};

G_DEFINE_FINAL_TYPE (HgCanvas, hg_canvas, GTK_TYPE_DRAWING_AREA)

static guint view_changed_signal;

static void
describe_view (HgCanvas *self)
{
  const EphBox box = hg_view_box (&self->view, 0);
  g_autofree char *text = g_strdup_printf (
      _ ("Shows x from %s to %s and y from %s to %s"), hg_format (box.min.x, 6).text,
      hg_format (box.max.x, 6).text, hg_format (box.min.y, 6).text, hg_format (box.max.y, 6).text);

  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, text,
                                  -1);
}

static void
note_view (HgCanvas *self)
{
  const EphBox box = hg_view_box (&self->view, 0);

  self->placed = TRUE;
  self->pristine = FALSE;
  if (self->scene_key)
    hg_scene_note_numbers (hg_workspace_document (self->workspace), self->scene_key,
                           &(HgNumbers){ 4, { box.min.x, box.min.y, box.max.x, box.max.y } });
  describe_view (self);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
view_moved (HgCanvas *self)
{
  note_view (self);
  g_signal_emit (self, view_changed_signal, 0);
}

static void
place_view (HgCanvas *self)
{
  const double margin = fmin (FIT_MARGIN * hg_workspace_theme (self->workspace).weight,
                              fmin (self->view.size.x, self->view.size.y) / 8);
  HgNumbers saved = { 0 };

  self->placed = self->pristine = TRUE;
  self->segment = hg_selection_segment (hg_workspace_document (self->workspace));
  if (!self->handlers->extent)
    return;
  if (self->scene_key)
    hg_scene_numbers (hg_workspace_document (self->workspace), self->scene_key,
                      (EphInterval){ -1e15, 1e15 }, &saved);
  if (saved.count == 4)
    hg_view_fit (&self->view,
                 box_around (vec2 (saved.values[0], saved.values[1]),
                             vec2 (saved.values[2], saved.values[3])),
                 0);
  else
    hg_view_fit (&self->view, self->handlers->extent (self->owner, self), margin);
  describe_view (self);
}

/* In the scene, an empty list stands for a view that fits, whatever the size of the window. */
void
hg_canvas_fit (HgCanvas *self)
{
  if (self->scene_key)
    hg_scene_note_numbers (hg_workspace_document (self->workspace), self->scene_key,
                           &(HgNumbers){ 0 });
  self->placed = FALSE;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

const HgView *
hg_canvas_view (HgCanvas *self)
{
  if (!self->placed && self->view.size.x > 0)
    place_view (self);
  return &self->view;
}

void
hg_canvas_follow (HgCanvas *self, const HgView *view)
{
  self->view.centre = view->centre;
  self->view.scale = view->scale;
  note_view (self);
}

static void
pan (HgCanvas *self, EphVec2 pixels)
{
  if (!self->handlers->extent)
    return;
  hg_view_pan (&self->view, pixels);
  view_moved (self);
}

static void
zoom (HgCanvas *self, EphVec2 pixel, double factor)
{
  if (!self->handlers->extent)
    return;
  hg_view_zoom (&self->view, pixel, factor);
  view_moved (self);
}

void
hg_canvas_reveal (HgCanvas *self, EphVec2 point)
{
  const EphVec2 pixel = hg_view_to_pixel (hg_canvas_view (self), point);
  const EphBox inner = box_grow ((EphBox){ { 0, 0 }, self->view.size }, -REACH);

  if (!box_contains (inner, pixel))
    pan (self, vec2 (CLAMP (pixel.x, FIT_MARGIN, self->view.size.x - FIT_MARGIN) - pixel.x,
                     CLAMP (pixel.y, FIT_MARGIN, self->view.size.y - FIT_MARGIN) - pixel.y));
}

static void
zoom_requested (HgCanvas *self, double factor)
{
  if (!gtk_widget_get_mapped (GTK_WIDGET (self)) || !self->handlers->extent)
    return;
  if (factor == 0) {
    hg_canvas_fit (self);
  } else {
    /* Linked views each get the request, so none passes it on. */
    hg_view_zoom (&self->view, vec2_scale (hg_canvas_view (self)->size, 0.5), factor);
    note_view (self);
  }
}

static gboolean
shows_all (const HgCanvas *self, EphBox extent)
{
  const EphBox shown = hg_view_box (&self->view, 0);

  return box_contains (shown, extent.min) && box_contains (shown, extent.max);
}

static void
jumped (HgCanvas *self, gboolean done)
{
  const EphBox before = self->before_jump;

  self->before_jump = box_empty ();
  if (!gtk_widget_get_mapped (GTK_WIDGET (self)) || !self->handlers->extent || !self->placed ||
      self->mode != IDLE)
    return;

  const EphBox extent = self->handlers->extent (self->owner, self);
  const double size = box_is_empty (extent) ? 0 : vec2_length (box_size (extent));

  if (size == 0)
    return;
  if (!done && shows_all (self, extent))
    self->before_jump = extent;
  if (done && !box_is_empty (before) &&
      (!shows_all (self, extent) || REFIT_SHRINKAGE * size < vec2_length (box_size (before))))
    hg_canvas_fit (self);
}

static void
update_cursor (HgCanvas *self)
{
  const char *name = self->space_held ? "grab" : self->cursor;
  GdkCursor *current = gtk_widget_get_cursor (GTK_WIDGET (self));

  if (self->mode == PANNING)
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
  self->pointer.reach = REACH * hg_workspace_theme (self->workspace).weight / self->view.scale;
  if (handler)
    handler (self->owner, &self->pointer);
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
  if (self->mode != IDLE || (self->pointer.inside && vec2_equal (self->pixel, vec2 (x, y))))
    return;
  if (self->space_held)
    pan (self, vec2_sub (vec2 (x, y), self->pixel));
  track (self, controller, vec2 (x, y));
  self->pointer.inside = TRUE;
  tell (self, self->handlers->hover);
}

static void
pointer_left (HgCanvas *self)
{
  self->pointer.inside = self->space_held = FALSE;
  if (self->mode == IDLE)
    tell (self, self->handlers->hover);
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
    self->mode = PANNING;
  } else if (button == GDK_BUTTON_PRIMARY) {
    self->mode = PRESSED;
    tell (self, self->handlers->press);
  } else if (self->handlers->key) {
    /* As in Inkscape, the other button ends what is being drawn. */
    self->handlers->key (self->owner, self, GDK_KEY_Return, 0);
  }
  update_cursor (self);
}

static void
drag_moved (HgCanvas *self, double x, double y, GtkEventController *controller)
{
  const EphVec2 pixel = vec2_add (self->press_pixel, vec2 (x, y));

  if (vec2_equal (pixel, self->pixel))
    return;
  if (self->mode == PANNING)
    pan (self, vec2_sub (pixel, self->pixel));
  track (self, controller, pixel);
  self->pointer.dragged = self->pointer.dragged || hypot (x, y) > DRAG_THRESHOLD;
  if (self->mode == PRESSED && self->pointer.dragged)
    tell (self, self->handlers->drag);
}

static void
drag_ended (HgCanvas *self, double x, double y, GtkEventController *controller)
{
  drag_moved (self, x, y, controller);

  const Mode mode = self->mode;

  self->mode = IDLE;
  if (mode == PRESSED)
    tell (self, self->handlers->release);
  tell (self, self->handlers->hover);
  update_cursor (self);
}

static void
cancel_press (HgCanvas *self)
{
  const Mode mode = self->mode;

  self->mode = IDLE;
  if (mode == PRESSED && self->handlers->cancel)
    self->handlers->cancel (self->owner);
}

static gboolean
scrolled (HgCanvas *self, double x, double y, GtkEventControllerScroll *controller)
{
  const GdkModifierType state =
      gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (controller));
  const gboolean touchpad =
      gtk_event_controller_scroll_get_unit (controller) == GDK_SCROLL_UNIT_SURFACE;

  if (touchpad && !(state & GDK_CONTROL_MASK))
    pan (self, vec2 (-x, -y));
  else if (state & GDK_SHIFT_MASK || y == 0)
    pan (self, vec2 (-KEY_PAN * (x + y), 0));
  else
    zoom (self, self->pixel, pow (WHEEL_ZOOM, touchpad ? -y / PIXELS_PER_WHEEL_STEP : -y));
  return self->handlers->extent != NULL;
}

static void
pinch_began (HgCanvas *self)
{
  cancel_press (self);
  self->pinch_scale = 1;
}

static void
pinched (HgCanvas *self, double scale, GtkGesture *gesture)
{
  EphVec2 centre = self->pixel;

  gtk_gesture_get_bounding_box_center (gesture, &centre.x, &centre.y);
  zoom (self, centre, scale / self->pinch_scale);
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
  if (self->mode == PRESSED) {
    if (key == GDK_KEY_Escape)
      cancel_press (self);
  } else if (key == GDK_KEY_space && !(state & GDK_CONTROL_MASK)) {
    self->space_held = self->pointer.inside;
    update_cursor (self);
  } else if (state & GDK_CONTROL_MASK && !vec2_is_zero (arrow)) {
    pan (self, vec2 (-KEY_PAN * arrow.x, KEY_PAN * arrow.y));
  } else {
    return self->handlers->key && self->handlers->key (self->owner, self, key, state);
  }
  return GDK_EVENT_STOP;
}

static void
key_released (HgCanvas *self, guint key)
{
  self->space_held = self->space_held && key != GDK_KEY_space;
  update_cursor (self);
}

static void
draw (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  HgCanvas *self = HG_CANVAS (area);
  const HgTheme theme = hg_workspace_theme (self->workspace);
  g_auto (HgPainter) painter;

  hg_painter_init (&painter, cr, hg_canvas_view (self), &theme);
  self->handlers->paint (self->owner, self, &painter);
}

static void
hg_canvas_resize (GtkDrawingArea *area, int width, int height)
{
  HgCanvas *self = HG_CANVAS (area);

  if (vec2_equal (self->view.size, vec2 (width, height)))
    return;
  self->view.size = vec2 (width, height);
  self->placed = self->placed && !self->pristine;
  if (self->placed)
    describe_view (self);
}

void
hg_canvas_follow_segment (HgCanvas *self)
{
  self->follows_segment = TRUE;
}

static void
refresh (GtkWidget *widget)
{
  HgCanvas *self = HG_CANVAS (widget);
  const HgPlace segment = hg_selection_segment (hg_workspace_document (self->workspace));

  if (self->follows_segment && self->placed &&
      (segment.path != self->segment.path || segment.index != self->segment.index))
    hg_canvas_fit (self);
  gtk_widget_queue_draw (widget);
}

/* The segment may have been reshaped on another page. */
static void
hg_canvas_map (GtkWidget *widget)
{
  HgCanvas *self = HG_CANVAS (widget);

  self->placed = self->placed && !(self->follows_segment && self->pristine);
  GTK_WIDGET_CLASS (hg_canvas_parent_class)->map (widget);
}

static void
document_loaded (GtkWidget *widget)
{
  cancel_press (HG_CANVAS (widget));
  HG_CANVAS (widget)->placed = FALSE;
}

static void
hg_canvas_realize (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (hg_canvas_parent_class)->realize (widget);
  g_signal_connect_object (HG_CANVAS (widget)->workspace, "zoom", G_CALLBACK (zoom_requested),
                           widget, G_CONNECT_SWAPPED);
  g_signal_connect_object (HG_CANVAS (widget)->workspace, "jump", G_CALLBACK (jumped), widget,
                           G_CONNECT_SWAPPED);
}

static void
hg_canvas_unrealize (GtkWidget *widget)
{
  g_signal_handlers_disconnect_by_func (HG_CANVAS (widget)->workspace, zoom_requested, widget);
  g_signal_handlers_disconnect_by_func (HG_CANVAS (widget)->workspace, jumped, widget);
  GTK_WIDGET_CLASS (hg_canvas_parent_class)->unrealize (widget);
}

void
hg_canvas_set_handlers (HgCanvas *self, const HgCanvasHandlers *handlers, gpointer owner,
                        const char *scene_key)
{
  self->handlers = handlers;
  self->owner = owner;
  self->scene_key = scene_key;
}

static void
hg_canvas_class_init (HgCanvasClass *klass)
{
  GTK_DRAWING_AREA_CLASS (klass)->resize = hg_canvas_resize;
  GTK_WIDGET_CLASS (klass)->map = hg_canvas_map;
  GTK_WIDGET_CLASS (klass)->realize = hg_canvas_realize;
  GTK_WIDGET_CLASS (klass)->unrealize = hg_canvas_unrealize;
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_IMG);
  view_changed_signal = g_signal_new ("view-changed", HG_TYPE_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL,
                                      NULL, NULL, G_TYPE_NONE, 0);
}

static void
hg_canvas_init (HgCanvas *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  GtkEventController *motion = gtk_event_controller_motion_new (),
                     *keys = gtk_event_controller_key_new ();
  GtkEventController *scroll =
      gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);
  GtkGesture *drag = gtk_gesture_drag_new (), *pinch = gtk_gesture_zoom_new ();

  self->view.scale = 1;
  self->before_jump = box_empty ();
  g_object_set (self, "focusable", TRUE, "hexpand", TRUE, "vexpand", TRUE, NULL);
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self), draw, NULL, NULL);
  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (drag), 0);
  g_signal_connect_swapped (motion, "motion", G_CALLBACK (pointer_moved), self);
  g_signal_connect_swapped (motion, "enter", G_CALLBACK (pointer_moved), self);
  g_signal_connect_swapped (motion, "leave", G_CALLBACK (pointer_left), self);
  g_signal_connect_swapped (drag, "drag-begin", G_CALLBACK (drag_began), self);
  g_signal_connect_swapped (drag, "drag-update", G_CALLBACK (drag_moved), self);
  g_signal_connect_swapped (drag, "drag-end", G_CALLBACK (drag_ended), self);
  g_signal_connect_swapped (drag, "cancel", G_CALLBACK (cancel_press), self);
  g_signal_connect_swapped (scroll, "scroll", G_CALLBACK (scrolled), self);
  g_signal_connect_swapped (pinch, "begin", G_CALLBACK (pinch_began), self);
  g_signal_connect_swapped (pinch, "scale-changed", G_CALLBACK (pinched), self);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (key_pressed), self);
  g_signal_connect_swapped (keys, "key-released", G_CALLBACK (key_released), self);
  gtk_widget_add_controller (widget, motion);
  gtk_widget_add_controller (widget, keys);
  gtk_widget_add_controller (widget, scroll);
  gtk_widget_add_controller (widget, GTK_EVENT_CONTROLLER (drag));
  gtk_widget_add_controller (widget, GTK_EVENT_CONTROLLER (pinch));
  hg_workspace_watch (widget, &self->workspace, refresh, document_loaded);
}
