/* The view of a canvas: where it looks, and when it fits again. */
#include "app/widgets/canvas-private.h"

#include "app/application.h"
#include "render/format.h"

#include <glib/gi18n.h>

/* In pixels. */
#define FIT_MARGIN 44.0

/* A jump that shrinks the drawing by more than this makes the view fit again. */
#define REFIT_SHRINKAGE 2.5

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

/* NULL if the view is not saved. */
static EphBox *
saved_box (HgCanvas *self)
{
  HgViewpoints *viewpoints = hg_scene_viewpoints (self->workspace->document);

  return self->name == HG_VIEW_UNSAVED ? NULL : &viewpoints->boxes[self->name];
}

static void
note_view (HgCanvas *self)
{
  self->placed = TRUE;
  self->pristine = FALSE;
  if (saved_box (self))
    *saved_box (self) = hg_view_box (&self->view, 0);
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
  const EphBox *saved = saved_box (self);

  self->placed = self->pristine = TRUE;
  self->segment = hg_selection_segment (self->workspace->document);
  if (!self->handlers->extent)
    return;
  if (saved && !isnan (saved->min.x))
    hg_view_fit (&self->view, box_around (saved->min, saved->max), 0);
  else
    hg_view_fit (&self->view, self->handlers->extent (self->owner, self), margin);
  describe_view (self);
}

void
hg_canvas_fit (HgCanvas *self)
{
  if (saved_box (self))
    saved_box (self)->min.x = NAN;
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

void
hg_canvas_pan (HgCanvas *self, EphVec2 pixels)
{
  if (!self->handlers->extent)
    return;
  hg_view_pan (&self->view, pixels);
  view_moved (self);
}

void
hg_canvas_zoom (HgCanvas *self, EphVec2 pixel, double factor)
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
  const EphBox inner = box_grow ((EphBox){ { 0, 0 }, self->view.size }, -HG_CANVAS_REACH);

  if (!box_contains (inner, pixel))
    hg_canvas_pan (self,
                   vec2 (CLAMP (pixel.x, FIT_MARGIN, self->view.size.x - FIT_MARGIN) - pixel.x,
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
      self->mode != HG_CANVAS_IDLE || (done && box_is_empty (before)))
    return;

  const EphBox extent = self->handlers->extent (self->owner, self);
  const double size = box_is_empty (extent) ? 0 : vec2_length (box_size (extent));

  if (size == 0)
    return;
  if (!done && shows_all (self, extent))
    self->before_jump = extent;
  if (done &&
      (!shows_all (self, extent) || REFIT_SHRINKAGE * size < vec2_length (box_size (before))))
    hg_canvas_fit (self);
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

static void
refresh (GtkWidget *widget)
{
  HgCanvas *self = HG_CANVAS (widget);
  const HgPlace segment = hg_selection_segment (self->workspace->document);

  if (self->handlers->follows_segment && self->placed &&
      (segment.path != self->segment.path || segment.index != self->segment.index))
    hg_canvas_fit (self);
  gtk_widget_queue_draw (widget);
}

/* The segment may have been reshaped on another page. */
static void
hg_canvas_map (GtkWidget *widget)
{
  HgCanvas *self = HG_CANVAS (widget);

  self->placed = self->placed && !(self->handlers->follows_segment && self->pristine);
  GTK_WIDGET_CLASS (hg_canvas_parent_class)->map (widget);
}

static void
document_loaded (HgCanvas *self)
{
  hg_canvas_cancel_press (self);
  self->placed = FALSE;
}

static void
joined (GtkWidget *widget)
{
  HgWorkspace *workspace = HG_CANVAS (widget)->workspace;

  g_signal_connect_object (workspace, "zoom", G_CALLBACK (zoom_requested), widget,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (workspace, "jump", G_CALLBACK (jumped), widget, G_CONNECT_SWAPPED);
  g_signal_connect_object (workspace->document, "loaded", G_CALLBACK (document_loaded), widget,
                           G_CONNECT_SWAPPED);
}

void
hg_canvas_set_handlers (HgCanvas *self, const HgCanvasHandlers *handlers, gpointer owner,
                        HgViewName name)
{
  self->handlers = self->input = handlers;
  self->owner = self->input_owner = owner;
  self->name = name;
}

static void
hg_canvas_class_init (HgCanvasClass *klass)
{
  GTK_DRAWING_AREA_CLASS (klass)->resize = hg_canvas_resize;
  GTK_WIDGET_CLASS (klass)->map = hg_canvas_map;
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_IMG);
  gtk_widget_class_set_template_from_resource (GTK_WIDGET_CLASS (klass),
                                               HG_RESOURCES "/ui/canvas.ui");
  hg_canvas_bind_input (GTK_WIDGET_CLASS (klass));
  view_changed_signal = g_signal_new ("view-changed", HG_TYPE_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL,
                                      NULL, NULL, G_TYPE_NONE, 0);
}

static void
hg_canvas_init (HgCanvas *self)
{
  GtkWidget *widget = GTK_WIDGET (self);

  self->view.scale = 1;
  self->before_jump = box_empty ();
  gtk_widget_init_template (widget);
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self), draw, NULL, NULL);
  hg_workspace_watch (widget, &self->workspace, refresh, joined);
}
