#include "app/design/design-page.h"

#include "app/application.h"
#include "app/design/layers.h"
#include "app/tools/tools.h"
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
  GtkBox *toolbar;
  GtkWidget *comb_row;
  GtkAdjustment *comb_zoom;

  GPtrArray *tools; /* the state of each */
  HgTool *tool;
  HgWorker *picture, *region, *offsets;
  HgBackdrop backdrop;
};

G_DEFINE_FINAL_TYPE (HgDesignPage, hg_design_page, ADW_TYPE_BIN)

HgCanvas *
hg_design_page_canvas (HgDesignPage *self)
{
  return self->canvas;
}

static gboolean
setting (const char *key)
{
  return g_settings_get_boolean (hg_settings (), key);
}

static void
show_status (HgDesignPage *self)
{
  HgPath *path = hg_selection_path (self->workspace->document);

  hg_label_printf (self->hint, "%s", self->tool->kind->hint (self->tool));
  if (path) /* Translators: the length of a path, and its unit. */
    hg_label_printf (self->summary, _ ("Length %s %s"), hg_format (hg_path_length (path), 7).text,
                     hg_unit_name (hg_document_settings (self->workspace->document)->unit));
  else
    hg_label_printf (self->summary, "%s", "");
}

static HgDrawingOptions
drawing_options (HgDesignPage *self)
{
  const HgPick *hover = &self->tool->hover;
  const gboolean hover_holds = hg_document_has_node (self->workspace->document, hover->place) &&
                               (hover->kind == HG_PICK_GRIP ||
                                (!hg_canvas_is_pressed (self->canvas) &&
                                 hover->place.index < hg_path_n_segments (hover->place.path))) &&
                               !hg_path_info (hover->place.path)->spatial;

  return (HgDrawingOptions){
    .grid = setting ("show-grid"),
    .polygon = setting ("show-polygon"),
    .comb = setting ("show-comb"),
    .crossings = setting ("show-crossings"),
    .comb_gain = exp2 (gtk_adjustment_get_value (self->comb_zoom)),
    .alternatives = hg_scene_shown_solutions (self->workspace->document),
    .plain = !self->tool->kind->marks_segment,
    .hover = hover_holds ? *hover : (HgPick){ 0 },
    .picture = self->tool->picture,
    .backdrop = &self->backdrop,
    .region = hg_worker_answer (self->region),
    .offsets = hg_worker_answer (self->offsets),
  };
}

static void
paint (gpointer owner, HgCanvas *canvas, HgPainter *painter)
{
  HgDesignPage *self = owner;
  HgDocument *document = self->workspace->document;
  const HgOffsetQuestion offsets = { document, hg_document_revision (document),
                                     1 / painter->view.scale };
  HgRegionQuestion region = { .view = painter->view, .held = hg_canvas_is_pressed (self->canvas) };
  const gboolean shaded =
      setting ("show-region") && hg_region_for_selection (document, &region.region);

  self->backdrop.device_scale = gtk_widget_get_scale_factor (GTK_WIDGET (canvas));
  hg_worker_ask (self->offsets, hg_offset_view_cost (document) > 0 ? &offsets : NULL);
  hg_worker_ask (self->region, shaded ? &region : NULL);

  const HgDrawingOptions options = drawing_options (self);

  hg_render_drawing (painter, self->workspace->document, &options);
  self->tool->kind->handlers.paint (self->tool, canvas, painter);
}

static EphBox
extent (gpointer owner, HgCanvas *canvas)
{
  HgDesignPage *self = owner;
  const HgDrawingOptions options = drawing_options (self);

  return hg_drawing_bounds (self->workspace->document, &options);
}

static void
change_tool (HgDesignPage *self, const HgToolKind *kind)
{
  HgTool *old = self->tool;

  for (guint i = 0; self->tool->kind != kind; i++)
    self->tool = g_ptr_array_index (self->tools, i);
  hg_canvas_set_input (self->canvas, &kind->handlers, self->tool);
  self->tool->hover = (HgPick){ 0 };
  hg_canvas_set_cursor (self->canvas, kind->cursor);
  gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
  if (old->kind->put_down)
    old->kind->put_down (old);
}

static void
follow_picture (HgDesignPage *self)
{
  const char *file = hg_document_settings (self->workspace->document)->picture.file;

  hg_worker_ask (self->picture, file ? &file : NULL);

  const HgPictureAnswer *answer = hg_worker_answer (self->picture);

  self->tool->picture = answer ? answer->surface : NULL;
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

  if (self->tool->kind != self->workspace->tool)
    change_tool (self, self->workspace->tool);
  if (self->tool->kind->is_usable && !self->tool->kind->is_usable (self->tool))
    hg_workspace_set_tool (self->workspace, &hg_select_tool);
  follow_picture (self);
  hg_document_find_crossings (self->workspace->document);
  show_status (self);
}

static void
focus_canvas (GtkWidget *widget, const char *action, GVariant *parameter)
{
  gtk_widget_grab_focus (GTK_WIDGET (HG_DESIGN_PAGE (widget)->canvas));
}

static void
joined (GtkWidget *widget)
{
  HgDesignPage *self = HG_DESIGN_PAGE (widget);

  self->tools = g_ptr_array_new_with_free_func ((GDestroyNotify) hg_tool_free);
  for (const HgToolKind *const *kind = hg_tools; *kind; kind++)
    g_ptr_array_add (self->tools, hg_tool_new (*kind, self->workspace, self->canvas));
  self->tool = g_ptr_array_index (self->tools, 0);
  hg_canvas_set_input (self->canvas, &self->tool->kind->handlers, self->tool);
}

static void
add_tool_buttons (HgDesignPage *self)
{
  GtkWidget *previous = NULL;

  for (const HgToolKind *const *kind = hg_tools; *kind; kind++) {
    if (!(*kind)->icon)
      continue;

    GtkWidget *button =
        g_object_new (GTK_TYPE_TOGGLE_BUTTON, "icon-name", (*kind)->icon, "tooltip-text",
                      _ ((*kind)->tooltip), "focus-on-click", FALSE, "action-target",
                      g_variant_new_string ((*kind)->name), "action-name", "win.tool", NULL);

    hg_widget_set_accessible_name (button, _ ((*kind)->tooltip));
    gtk_box_insert_child_after (self->toolbar, button, previous);
    previous = button;
  }
}

static void
hg_design_page_finalize (GObject *object)
{
  HgDesignPage *self = HG_DESIGN_PAGE (object);

  g_clear_pointer (&self->tools, g_ptr_array_unref);
  hg_backdrop_clear (&self->backdrop);
  G_OBJECT_CLASS (hg_design_page_parent_class)->finalize (object);
}

static void
hg_design_page_class_init (HgDesignPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = hg_design_page_finalize;
  gtk_widget_class_install_action (widget_class, "page.focus-canvas", NULL, focus_canvas);
  gtk_widget_class_set_template_from_resource (widget_class, HG_RESOURCES "/ui/design-page.ui");
  gtk_widget_class_bind_template_child (widget_class, HgDesignPage, canvas);
  gtk_widget_class_bind_template_child (widget_class, HgDesignPage, hint);
  gtk_widget_class_bind_template_child (widget_class, HgDesignPage, summary);
  gtk_widget_class_bind_template_child (widget_class, HgDesignPage, layers);
  gtk_widget_class_bind_template_child (widget_class, HgDesignPage, toolbar);
  gtk_widget_class_bind_template_child (widget_class, HgDesignPage, comb_row);
  gtk_widget_class_bind_template_child (widget_class, HgDesignPage, comb_zoom);
}

static void
hg_design_page_init (HgDesignPage *self)
{
  static const HgCanvasHandlers handlers = { .paint = paint, .extent = extent };

  gtk_widget_init_template (GTK_WIDGET (self));
  add_tool_buttons (self);
  gtk_popover_menu_add_child (GTK_POPOVER_MENU (gtk_menu_button_get_popover (self->layers)),
                              self->comb_row, "comb");
  self->picture = hg_worker_new (&hg_picture_layer, self, G_CALLBACK (picture_arrived));
  self->region = hg_worker_new (&hg_region_layer, self->canvas, G_CALLBACK (gtk_widget_queue_draw));
  self->offsets =
      hg_worker_new (&hg_offset_layer, self->canvas, G_CALLBACK (gtk_widget_queue_draw));
  hg_canvas_set_handlers (self->canvas, &handlers, self, HG_VIEW_DESIGN);
  g_settings_bind (hg_settings (), "comb-zoom", self->comb_zoom, "value", G_SETTINGS_BIND_DEFAULT);
  hg_workspace_watch (GTK_WIDGET (self), &self->workspace, refresh, joined);
}
