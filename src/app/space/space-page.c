/* The view of the drawing in space, with its toolbar and its panel.
 *
 * Cairo draws the ground, GL the figure over that, and a clear HgCanvas on top draws the marks and
 * takes the input. Without GL, the figure is drawn with the ground. */
#include "app/application.h"
#include "app/space/gl-view.h"
#include "app/space/space-tool.h"
#include "app/widgets/update.h"
#include "render/format.h"
#include "render/space/grips.h"

#include <glib/gi18n.h>

/* The time that the moving frame takes to run along its path. */
#define RUN_SECONDS 8.0

G_DECLARE_FINAL_TYPE (HgSpacePage, hg_space_page, HG, SPACE_PAGE, AdwBin)

struct _HgSpacePage {
  AdwBin parent_instance;

  HgWorkspace *workspace;
  GtkDrawingArea *ground;
  HgGlView *gl;
  HgCanvas *canvas;
  GtkLabel *hint, *summary, *frame_name;
  GtkWidget *frame_bar;
  GtkRange *frame_slider;
  GtkToggleButton *frame_play;

  HgSpaceTool tool;
  guint tick;
  gint64 tick_time;
};

G_DEFINE_FINAL_TYPE (HgSpacePage, hg_space_page, ADW_TYPE_BIN)

static void
redraw (HgSpacePage *self)
{
  gtk_widget_queue_draw (GTK_WIDGET (self->ground));
  gtk_widget_queue_draw (GTK_WIDGET (self->gl));
}

/* This runs first in a frame, so it also tells the GL view what to draw. */
static void
draw_ground (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  HgSpacePage *self = data;
  const HgSpaceScene scene = hg_space_tool_scene (&self->tool);
  const HgTheme theme = hg_workspace_theme (self->workspace);
  g_auto (HgPainter) painter;

  hg_painter_init (&painter, cr, hg_canvas_view (self->canvas), &theme);
  hg_render_ground (&painter, &scene);
  if (!hg_gl_view_prepare (self->gl, &scene, &painter.view, theme.weight))
    hg_render_wire (&painter, &scene);
}

static void
look (GtkWidget *page, const char *action, GVariant *parameter)
{
  static const struct {
    const char *name;
    double azimuth, elevation;
  } sides[] = { { "front", 0, 0 }, { "top", 0, 90 }, { "side", 90, 0 } };
  HgSpacePage *self = HG_SPACE_PAGE (page);
  const double *usual = hg_default_scene.viewpoints.camera;
  HgCamera camera = hg_camera_at (usual[0], usual[1]);

  for (size_t i = 0; i < G_N_ELEMENTS (sides); i++)
    if (g_str_equal (sides[i].name, g_variant_get_string (parameter, NULL)))
      camera = hg_camera_at (sides[i].azimuth, sides[i].elevation);
  hg_camera_store (&camera, self->workspace->document);
  hg_canvas_fit (self->canvas);
  redraw (self);
}

static void
focus_canvas (GtkWidget *page, const char *action, GVariant *parameter)
{
  gtk_widget_grab_focus (page);
}

static gboolean
frame_slider_moved (HgSpacePage *self, GtkScrollType scroll, double share)
{
  gtk_toggle_button_set_active (self->frame_play, FALSE);
  HG_SCENE_SET (self->workspace->document, space.frame_place, CLAMP (share, 0, 1));
  return GDK_EVENT_STOP;
}

static gboolean
run_frame (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  HgSpacePage *self = HG_SPACE_PAGE (widget);
  const gint64 now = gdk_frame_clock_get_frame_time (clock);

  if (self->tick_time > 0)
    HG_SCENE_SET (self->workspace->document, space.frame_place,
                  fmod (hg_scene (self->workspace->document)->space.frame_place +
                            (double) (now - self->tick_time) / G_USEC_PER_SEC / RUN_SECONDS,
                        1));
  self->tick_time = now;
  return G_SOURCE_CONTINUE;
}

static void
frame_play_toggled (HgSpacePage *self)
{
  const gboolean playing = gtk_toggle_button_get_active (self->frame_play);

  gtk_button_set_icon_name (GTK_BUTTON (self->frame_play), playing
                                                               ? "media-playback-pause-symbolic"
                                                               : "media-playback-start-symbolic");
  self->tick_time = 0;
  if (playing)
    self->tick = gtk_widget_add_tick_callback (GTK_WIDGET (self), run_frame, NULL, NULL);
  else
    gtk_widget_remove_tick_callback (GTK_WIDGET (self), self->tick);
}

static void
frame_bar_unmapped (HgSpacePage *self)
{
  gtk_toggle_button_set_active (self->frame_play, FALSE);
}

static const char *
hint_for (HgDocument *document)
{
  const HgPick grip = hg_space_active_grip (document);

  if (grip.kind != HG_PICK_GRIP)
    return _ ("Drag the background to orbit. Click a node or a handle for arrows to move it by.");
  if (hg_path_info (grip.place.path)->spatial)
    return _ ("Drag an arrow to move along its axis, or the point to move across the view.");
  return _ (
      "Drag the z arrow to lift this path into space, or the point to slide it on the ground.");
}

static void
show_status (HgSpacePage *self)
{
  HgDocument *document = self->workspace->document;
  HgPath *path = hg_selection_path (document);

  if (hg_gl_view_has_failed (self->gl)) /* Translators: %s is a hint on using the pointer. */
    hg_label_printf (self->hint, _ ("Wireframe, as there is no OpenGL. %s"), hint_for (document));
  else
    hg_label_printf (self->hint, "%s", hint_for (document));
  if (path)
    hg_label_printf (self->summary, _ ("Length %s %s"), hg_format (hg_path_length (path), 7).text,
                     hg_unit_name (hg_document_settings (document)->unit));
  else
    hg_label_printf (self->summary, "%s", "");
}

static void
refresh (GtkWidget *widget)
{
  HgSpacePage *self = HG_SPACE_PAGE (widget);
  HgDocument *document = self->workspace->document;
  const EphFrameKind kind = hg_scene (document)->space.frame_kind;

  gtk_widget_set_visible (self->frame_bar, hg_layer_is_on (document, HG_LAYER_FRAME));
  gtk_range_set_value (self->frame_slider, hg_scene (document)->space.frame_place);
  hg_label_printf (self->frame_name, "%s",
                   kind == EPH_FRAME_MINIMAL ? _ ("Rotation-minimising frame")
                                             : _ ("Euler–Rodrigues frame"));
  show_status (self);
  self->tool.figure_scale = 0;
  redraw (self);
}

static void
joined (GtkWidget *widget)
{
  HgSpacePage *self = HG_SPACE_PAGE (widget);

  self->tool = (HgSpaceTool){ .workspace = self->workspace,
                              .canvas = self->canvas,
                              .document = self->workspace->document };
  g_signal_connect_object (self->workspace, "zoom", G_CALLBACK (redraw), self, G_CONNECT_SWAPPED);
}

/* The view is what the keys should go to, rather than the first button of the toolbar. */
static gboolean
hg_space_page_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (HG_SPACE_PAGE (widget)->canvas));
}

static void
hg_space_page_finalize (GObject *object)
{
  hg_space_figure_clear (&HG_SPACE_PAGE (object)->tool.figure);
  G_OBJECT_CLASS (hg_space_page_parent_class)->finalize (object);
}

static void
hg_space_page_class_init (HgSpacePageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = hg_space_page_finalize;
  widget_class->grab_focus = hg_space_page_grab_focus;
  gtk_widget_class_install_action (widget_class, "page.focus-canvas", NULL, focus_canvas);
  gtk_widget_class_install_action (widget_class, "page.look", "s", look);
  gtk_widget_class_set_template_from_resource (widget_class, HG_RESOURCES "/ui/space-page.ui");
  gtk_widget_class_bind_template_child (widget_class, HgSpacePage, ground);
  gtk_widget_class_bind_template_child (widget_class, HgSpacePage, gl);
  gtk_widget_class_bind_template_child (widget_class, HgSpacePage, canvas);
  gtk_widget_class_bind_template_child (widget_class, HgSpacePage, hint);
  gtk_widget_class_bind_template_child (widget_class, HgSpacePage, summary);
  gtk_widget_class_bind_template_child (widget_class, HgSpacePage, frame_name);
  gtk_widget_class_bind_template_child (widget_class, HgSpacePage, frame_bar);
  gtk_widget_class_bind_template_child (widget_class, HgSpacePage, frame_slider);
  gtk_widget_class_bind_template_child (widget_class, HgSpacePage, frame_play);
  gtk_widget_class_bind_template_callback (widget_class, frame_bar_unmapped);
  gtk_widget_class_bind_template_callback (widget_class, frame_play_toggled);
  gtk_widget_class_bind_template_callback (widget_class, frame_slider_moved);
  gtk_widget_class_bind_template_callback (widget_class, redraw);
}

static void
hg_space_page_init (HgSpacePage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_drawing_area_set_draw_func (self->ground, draw_ground, self, NULL);
  hg_canvas_set_handlers (self->canvas, &hg_space_tool_handlers, &self->tool, HG_VIEW_SPACE);
  hg_workspace_watch (GTK_WIDGET (self), &self->workspace, refresh, joined);
}
