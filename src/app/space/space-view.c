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

static void
redraw (HgSpaceView *self)
{
  gtk_widget_queue_draw (GTK_WIDGET (self->ground));
  gtk_widget_queue_draw (GTK_WIDGET (self->gl));
}

static void
refresh (GtkWidget *widget)
{
  HG_SPACE_VIEW (widget)->tool.figure_scale = 0;
  redraw (HG_SPACE_VIEW (widget));
}

void
hg_space_view_look (HgSpaceView *self, const HgCamera *camera)
{
  hg_camera_store (camera, self->workspace->document);
  hg_canvas_fit (self->canvas);
  redraw (self);
}

/* This runs first in a frame, so it also tells the GL view what to draw. */
static void
draw_ground (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  HgSpaceView *self = data;
  const HgSpaceScene scene = hg_space_tool_scene (&self->tool);
  const HgTheme theme = hg_workspace_theme (self->workspace);
  g_auto (HgPainter) painter;

  hg_painter_init (&painter, cr, hg_canvas_view (self->canvas), &theme);
  hg_render_ground (&painter, &scene);
  if (!hg_gl_view_prepare (self->gl, &scene, &painter.view, theme.weight))
    hg_render_wire (&painter, &scene);
}

static void
joined (GtkWidget *widget)
{
  HgSpaceView *self = HG_SPACE_VIEW (widget);

  self->tool = (HgSpaceTool){ .workspace = self->workspace,
                              .canvas = self->canvas,
                              .document = self->workspace->document };
  g_signal_connect_object (self->workspace, "zoom", G_CALLBACK (redraw), self, G_CONNECT_SWAPPED);
}

static void
hg_space_view_finalize (GObject *object)
{
  hg_space_figure_clear (&HG_SPACE_VIEW (object)->tool.figure);
  G_OBJECT_CLASS (hg_space_view_parent_class)->finalize (object);
}

static void
hg_space_view_class_init (HgSpaceViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = hg_space_view_finalize;
  gtk_widget_class_set_template_from_resource (widget_class, HG_RESOURCES "/ui/space-view.ui");
  gtk_widget_class_bind_template_child (widget_class, HgSpaceView, ground);
  gtk_widget_class_bind_template_child (widget_class, HgSpaceView, gl);
  gtk_widget_class_bind_template_child (widget_class, HgSpaceView, canvas);
  gtk_widget_class_bind_template_callback (widget_class, redraw);
}

static void
hg_space_view_init (HgSpaceView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_drawing_area_set_draw_func (self->ground, draw_ground, self, NULL);
  hg_canvas_set_handlers (self->canvas, &hg_space_tool_handlers, &self->tool, HG_VIEW_SPACE);
  hg_workspace_watch (GTK_WIDGET (self), &self->workspace, refresh, joined);
}
