#include "app/design/design-page.h"

#include "app/application.h"
#include "app/design/layers.h"
#include "app/design/path-panel.h"
#include "app/design/segment-panel.h"
#include "app/tools/tools.h"
#include "app/widgets/omega-bar.h"
#include "app/widgets/update.h"
#include "render/drawing.h"
#include "render/format.h"

#include <glib/gi18n.h>

struct _HgDesignPage {
  AdwBin parent_instance;

  HgWorkspace *workspace;
  HgCanvas *canvas;
  GtkLabel *hint, *summary;
  GtkMenuButton *layers;
  GtkWidget *comb_row;
  GtkAdjustment *comb_zoom;

  HgTools tools;
  HgTool tool; /* the one whose state is in `tools` */
  gboolean pressed;
  HgWorker *picture, *region, *offsets;
  HgBackdrop backdrop;
};

G_DEFINE_FINAL_TYPE (HgDesignPage, hg_design_page, ADW_TYPE_BIN)

HgCanvas *
hg_design_page_canvas (HgDesignPage *self)
{
  return self->canvas;
}

static const HgCanvasHandlers *
tool_of (const HgDesignPage *self)
{
  static const HgCanvasHandlers *const tools[] = { [HG_TOOL_SELECT] = &hg_select_tool,
                                                   [HG_TOOL_PEN] = &hg_pen_tool,
                                                   [HG_TOOL_PICTURE] = &hg_picture_tool };

  return tools[self->tool];
}

static gboolean
setting (const char *key)
{
  return g_settings_get_boolean (hg_settings (), key);
}

static const char *
hint_for (HgDesignPage *self)
{
  const HgPath *path = hg_selection_path (self->tools.document);
  HgRegion region;

  if (self->tool == HG_TOOL_PICTURE)
    return _ ("Drag the picture to move it, or a corner to scale it. Enter finishes.");
  if (self->tool == HG_TOOL_PEN)
    return hg_pen_is_drawing (&self->tools)
               ? _ ("Click the first node to close the path. Enter or a double click finishes.")
               : _ ("Click for a node, drag for a handle, Shift+click for a corner.");
  if (hg_document_n_paths (self->tools.document) == 0)
    return _ ("Take the pen to draw a path.");
  if (path && hg_path_info (path)->spatial)
    return _ ("This path is in space. Shape it on the Space page.");
  if (setting ("show-region") && !hg_region_for_selection (self->tools.document, &region))
    return _ ("Click a handle to see where it keeps the curve loop-free.");
  return _ ("Drag a node, a handle or the curve. Double-click the curve to add a node.");
}

static void
show_status (HgDesignPage *self)
{
  HgPath *path = hg_selection_path (self->tools.document);

  hg_label_printf (self->hint, "%s", hint_for (self));
  if (path) /* Translators: the length of a path, and its unit. */
    hg_label_printf (self->summary, _ ("Length %s %s"), hg_format (hg_path_length (path), 7).text,
                     hg_unit_name (hg_document_settings (self->tools.document)->unit));
  else
    hg_label_printf (self->summary, "%s", "");
}

static HgDrawingOptions
drawing_options (HgDesignPage *self)
{
  const HgPick *hover = &self->tools.hover;
  const gboolean hover_holds =
      hg_document_has_node (self->tools.document, hover->place) &&
      (hover->kind == HG_PICK_GRIP ||
       (!self->pressed && hover->place.index < hg_path_n_segments (hover->place.path))) &&
      !hg_path_info (hover->place.path)->spatial;

  return (HgDrawingOptions){
    .grid = setting ("show-grid"),
    .polygon = setting ("show-polygon"),
    .comb = setting ("show-comb"),
    .crossings = setting ("show-crossings"),
    .comb_gain = exp2 (gtk_adjustment_get_value (self->comb_zoom)),
    .alternatives = hg_scene_shown_solutions (self->tools.document),
    .plain = self->tool != HG_TOOL_SELECT,
    .hover = hover_holds ? *hover : (HgPick){ 0 },
    .picture = self->tools.picture,
    .backdrop = &self->backdrop,
    .region = hg_worker_answer (self->region),
    .offsets = hg_worker_answer (self->offsets),
  };
}

static void
paint (gpointer owner, HgCanvas *canvas, HgPainter *painter)
{
  HgDesignPage *self = owner;
  HgDocument *document = self->tools.document;
  const HgOffsetQuestion offsets = { document, hg_document_revision (document),
                                     1 / painter->view.scale };
  HgRegionQuestion region = { .view = painter->view, .held = self->pressed };
  const gboolean shaded =
      setting ("show-region") && hg_region_for_selection (document, &region.region);

  self->backdrop.device_scale = gtk_widget_get_scale_factor (GTK_WIDGET (canvas));
  hg_worker_ask (self->offsets, hg_offset_view_cost (document) > 0 ? &offsets : NULL);
  hg_worker_ask (self->region, shaded ? &region : NULL);

  const HgDrawingOptions options = drawing_options (self);

  hg_render_drawing (painter, self->tools.document, &options);
  tool_of (self)->paint (&self->tools, canvas, painter);
}

static EphBox
extent (gpointer owner, HgCanvas *canvas)
{
  HgDesignPage *self = owner;
  const HgDrawingOptions options = drawing_options (self);

  return hg_drawing_bounds (self->tools.document, &options);
}

static void
hover (gpointer owner, const HgPointer *pointer)
{
  HgDesignPage *self = owner;

  tool_of (self)->hover (&self->tools, pointer);
}

static void
press (gpointer owner, const HgPointer *pointer)
{
  HgDesignPage *self = owner;

  self->pressed = TRUE;
  self->tools.gesture = hg_document_new_gesture (self->tools.document);
  tool_of (self)->press (&self->tools, pointer);
}

static void
drag (gpointer owner, const HgPointer *pointer)
{
  HgDesignPage *self = owner;

  if (self->pressed)
    tool_of (self)->drag (&self->tools, pointer);
}

static void
release (gpointer owner, const HgPointer *pointer)
{
  HgDesignPage *self = owner;

  if (self->pressed && tool_of (self)->release)
    tool_of (self)->release (&self->tools, pointer);
  self->pressed = FALSE;
  hg_document_end_gesture (self->tools.document, self->tools.gesture);
  show_status (self);
  gtk_widget_queue_draw (GTK_WIDGET (self->canvas));
}

static void
cancel (gpointer owner)
{
  HgDesignPage *self = owner;

  self->pressed = FALSE;
  if (tool_of (self)->cancel)
    tool_of (self)->cancel (&self->tools);
  hg_document_cancel_gesture (self->tools.document, self->tools.gesture);
}

static gboolean
key (gpointer owner, HgCanvas *canvas, guint keyval, GdkModifierType modifiers)
{
  HgDesignPage *self = owner;
  const gboolean handled = tool_of (self)->key (&self->tools, canvas, keyval, modifiers);

  show_status (self);
  return handled;
}

static void
change_tool (HgDesignPage *self, HgTool tool)
{
  self->tool = tool;
  self->pressed = self->tools.pen.aiming = FALSE;
  self->tools.hover = (HgPick){ 0 };
  hg_canvas_set_cursor (self->canvas, tool == HG_TOOL_PEN ? "crosshair" : NULL);
  gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
  hg_pen_finish (&self->tools);
}

static void
follow_picture (HgDesignPage *self)
{
  const char *file = hg_document_settings (self->tools.document)->picture.file;

  hg_worker_ask (self->picture, file ? &file : NULL);

  const HgPictureAnswer *answer = hg_worker_answer (self->picture);

  self->tools.picture = answer ? answer->surface : NULL;
}

static void
picture_arrived (HgDesignPage *self)
{
  const HgPictureAnswer *answer = hg_worker_answer (self->picture);

  if (answer->error)
    hg_workspace_notice (self->workspace, _ ("Could not show the picture: %s"),
                         answer->error->message);
  hg_workspace_changed (self->workspace);
}

static void
refresh (GtkWidget *widget)
{
  HgDesignPage *self = HG_DESIGN_PAGE (widget);

  if (hg_workspace_tool (self->workspace) == HG_TOOL_PICTURE &&
      !hg_document_settings (self->tools.document)->picture.file)
    hg_workspace_set_tool (self->workspace, HG_TOOL_SELECT);
  if (self->tool != hg_workspace_tool (self->workspace))
    change_tool (self, hg_workspace_tool (self->workspace));
  follow_picture (self);
  hg_document_find_crossings (self->tools.document);
  show_status (self);
}

static void
focus_canvas (GtkWidget *widget, const char *action, GVariant *parameter)
{
  gtk_widget_grab_focus (GTK_WIDGET (HG_DESIGN_PAGE (widget)->canvas));
}

static void
hg_design_page_realize (GtkWidget *widget)
{
  HgDesignPage *self = HG_DESIGN_PAGE (widget);

  self->tools.workspace = self->workspace;
  self->tools.document = hg_workspace_document (self->workspace);
  GTK_WIDGET_CLASS (hg_design_page_parent_class)->realize (widget);
}

static void
hg_design_page_dispose (GObject *object)
{
  HgDesignPage *self = HG_DESIGN_PAGE (object);

  g_clear_pointer (&self->tools.pen.path, hg_path_unref);
  hg_backdrop_clear (&self->backdrop);
  G_OBJECT_CLASS (hg_design_page_parent_class)->dispose (object);
}

static void
hg_design_page_class_init (HgDesignPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = hg_design_page_dispose;
  widget_class->realize = hg_design_page_realize;
  gtk_widget_class_install_action (widget_class, "page.focus-canvas", NULL, focus_canvas);
  g_type_ensure (HG_TYPE_OMEGA_BAR);
  g_type_ensure (HG_TYPE_PATH_PANEL);
  g_type_ensure (HG_TYPE_SEGMENT_PANEL);
  g_type_ensure (HG_TYPE_CANVAS);
  gtk_widget_class_set_template_from_resource (widget_class, HG_RESOURCES "/ui/design-page.ui");
  gtk_widget_class_bind_template_child (widget_class, HgDesignPage, canvas);
  gtk_widget_class_bind_template_child (widget_class, HgDesignPage, hint);
  gtk_widget_class_bind_template_child (widget_class, HgDesignPage, summary);
  gtk_widget_class_bind_template_child (widget_class, HgDesignPage, layers);
  gtk_widget_class_bind_template_child (widget_class, HgDesignPage, comb_row);
  gtk_widget_class_bind_template_child (widget_class, HgDesignPage, comb_zoom);
}

static void
hg_design_page_init (HgDesignPage *self)
{
  static const HgCanvasHandlers handlers = {
    paint, extent, hover, press, drag, release, cancel, key
  };

  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_popover_menu_add_child (GTK_POPOVER_MENU (gtk_menu_button_get_popover (self->layers)),
                              self->comb_row, "comb");
  self->tools.canvas = self->canvas;
  self->picture = hg_worker_new (&hg_picture_layer, self, G_CALLBACK (picture_arrived));
  self->region = hg_worker_new (&hg_region_layer, self->canvas, G_CALLBACK (gtk_widget_queue_draw));
  self->offsets =
      hg_worker_new (&hg_offset_layer, self->canvas, G_CALLBACK (gtk_widget_queue_draw));
  hg_canvas_set_handlers (self->canvas, &handlers, self, HG_VIEW_DESIGN);
  g_settings_bind (hg_settings (), "comb-zoom", self->comb_zoom, "value", G_SETTINGS_BIND_DEFAULT);
  hg_workspace_watch (GTK_WIDGET (self), &self->workspace, refresh, NULL);
}
