#include "app/space/space-view.h"

#include "app/application.h"
#include "app/space/gl-view.h"
#include "app/space/space-tool.h"

struct _HgSpaceView {
  AdwBin parent_instance;

  HgWorkspace *workspace;
  GtkDrawingArea *ground;
  HgGlView *gl;
  HgCanvas *canvas;

  HgSpaceTool tool;
  HgSpaceFigure figure;
  double figure_scale; /* 0 once the figure is out of date */
};

G_DEFINE_FINAL_TYPE (HgSpaceView, hg_space_view, ADW_TYPE_BIN)

HgCanvas *
hg_space_view_canvas (HgSpaceView *self)
{
  return self->canvas;
}

gboolean
hg_space_view_lacks_gl (HgSpaceView *self)
{
  return hg_gl_view_has_failed (self->gl);
}

static double
weight_of (HgSpaceView *self)
{
  return hg_workspace_theme (self->workspace).weight;
}

static HgSpaceScene
current_scene (HgSpaceView *self)
{
  HgDocument *document = hg_workspace_document (self->workspace);
  const HgTheme theme = hg_workspace_theme (self->workspace);
  const double scale = hg_canvas_view (self->canvas)->scale;

  if (self->figure_scale != scale)
    hg_space_figure_update (&self->figure, document, &theme, scale);
  self->figure_scale = scale;
  return (HgSpaceScene){ .document = document,
                         .figure = &self->figure,
                         .camera = hg_camera_load (document),
                         .editing = TRUE,
                         .hover = self->tool.hover };
}

static void
redraw (HgSpaceView *self)
{
  gtk_widget_queue_draw (GTK_WIDGET (self->ground));
  gtk_widget_queue_draw (GTK_WIDGET (self->gl));
}

static void
refresh (GtkWidget *widget)
{
  HG_SPACE_VIEW (widget)->figure_scale = 0;
  redraw (HG_SPACE_VIEW (widget));
}

void
hg_space_view_look (HgSpaceView *self, const HgCamera *camera)
{
  hg_camera_store (camera, hg_workspace_document (self->workspace));
  hg_canvas_fit (self->canvas);
  redraw (self);
}

/* This runs first in a frame, so it also tells the GL view what to draw. */
static void
draw_ground (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  HgSpaceView *self = data;
  const HgSpaceScene scene = current_scene (self);
  const HgTheme theme = hg_workspace_theme (self->workspace);
  g_auto (HgPainter) painter;

  hg_painter_init (&painter, cr, hg_canvas_view (self->canvas), &theme);
  hg_render_ground (&painter, &scene);
  if (!hg_gl_view_prepare (self->gl, &scene, &painter.view, theme.weight))
    hg_render_wire (&painter, &scene);
}

static void
paint_marks (gpointer self, HgCanvas *canvas, HgPainter *painter)
{
  const HgSpaceScene scene = current_scene (self);

  hg_render_marks (painter, &scene);
}

static EphBox
extent (gpointer owner, HgCanvas *canvas)
{
  HgDocument *document = hg_workspace_document (HG_SPACE_VIEW (owner)->workspace);
  const HgCamera camera = hg_camera_load (document);

  return hg_space_extent (document, &camera, FALSE);
}

static HgSpaceTool *
tool_of (gpointer owner)
{
  return &HG_SPACE_VIEW (owner)->tool;
}

static void
hover (gpointer owner, const HgPointer *pointer)
{
  /* The pointer also leaves when the page is hidden, and the figure is not kept up after that. */
  if (!gtk_widget_get_mapped (owner))
    return;

  const HgSpaceScene scene = current_scene (owner);

  hg_space_tool_hover (tool_of (owner), &scene, pointer, weight_of (owner));
}

static void
press (gpointer owner, const HgPointer *pointer)
{
  const HgSpaceScene scene = current_scene (owner);

  hg_space_tool_press (tool_of (owner), &scene, pointer, weight_of (owner));
}

static void
drag (gpointer owner, const HgPointer *pointer)
{
  const HgSpaceScene scene = current_scene (owner);

  hg_space_tool_drag (tool_of (owner), &scene, pointer);
}

static void
release (gpointer owner, const HgPointer *pointer)
{
  hg_space_tool_release (tool_of (owner), pointer);
}

static void
cancel (gpointer owner)
{
  const HgSpaceScene scene = current_scene (owner);

  hg_space_tool_cancel (tool_of (owner), &scene);
}

static gboolean
key (gpointer owner, HgCanvas *canvas, guint keyval, GdkModifierType modifiers)
{
  const HgSpaceScene scene = current_scene (owner);

  return hg_space_tool_key (tool_of (owner), &scene, keyval, modifiers);
}

static void
hg_space_view_realize (GtkWidget *widget)
{
  HgSpaceView *self = HG_SPACE_VIEW (widget);

  GTK_WIDGET_CLASS (hg_space_view_parent_class)->realize (widget);
  self->tool =
      (HgSpaceTool){ .canvas = self->canvas, .document = hg_workspace_document (self->workspace) };
  g_signal_connect_object (self->workspace, "zoom", G_CALLBACK (redraw), self, G_CONNECT_SWAPPED);
}

static void
hg_space_view_unrealize (GtkWidget *widget)
{
  g_signal_handlers_disconnect_by_func (HG_SPACE_VIEW (widget)->workspace, redraw, widget);
  GTK_WIDGET_CLASS (hg_space_view_parent_class)->unrealize (widget);
}

static void
hg_space_view_finalize (GObject *object)
{
  hg_space_figure_clear (&HG_SPACE_VIEW (object)->figure);
  G_OBJECT_CLASS (hg_space_view_parent_class)->finalize (object);
}

static void
hg_space_view_class_init (HgSpaceViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = hg_space_view_finalize;
  widget_class->realize = hg_space_view_realize;
  widget_class->unrealize = hg_space_view_unrealize;
  g_type_ensure (HG_TYPE_CANVAS);
  g_type_ensure (HG_TYPE_GL_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class, HG_RESOURCES "/ui/space-view.ui");
  gtk_widget_class_bind_template_child (widget_class, HgSpaceView, ground);
  gtk_widget_class_bind_template_child (widget_class, HgSpaceView, gl);
  gtk_widget_class_bind_template_child (widget_class, HgSpaceView, canvas);
  gtk_widget_class_bind_template_callback (widget_class, redraw);
}

static void
hg_space_view_init (HgSpaceView *self)
{
  static const HgCanvasHandlers handlers = { paint_marks, extent,  hover,  press,
                                             drag,        release, cancel, key };

  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_drawing_area_set_draw_func (self->ground, draw_ground, self, NULL);
  hg_canvas_set_handlers (self->canvas, &handlers, self, HG_VIEW_SPACE);
  hg_workspace_watch (GTK_WIDGET (self), &self->workspace, refresh, NULL);
}
