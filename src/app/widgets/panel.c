#include "app/widgets/panel.h"

#include "app/application.h"
#include "app/widgets/snapshot.h"
#include "app/widgets/update.h"

struct _HgPanel {
  AdwBin parent_instance;

  GtkLabel *title, *formula, *text;
  GtkWidget *notes;
  HgCanvas *canvas;

  const HgPlotHandlers *plot;
  gpointer owner;
  HgPlotFrame frame;
  gboolean hovered;
  EphVec2 pixel;
};

G_DEFINE_FINAL_TYPE (HgPanel, hg_panel, ADW_TYPE_BIN)

static void
paint (gpointer panel, HgCanvas *canvas, HgPainter *painter)
{
  HgPanel *self = panel;
  const gboolean read_out = self->hovered && !hg_is_being_saved (GTK_WIDGET (canvas));
  g_auto (HgPlot) plot = { 0 };

  if (self->plot->build (self->owner, self, &painter->theme, &plot))
    self->frame = hg_render_plot (painter, &plot, read_out ? &self->pixel : NULL);
}

static void
hover (gpointer panel, const HgPointer *pointer)
{
  HgPanel *self = panel;

  self->hovered = pointer->inside;
  self->pixel = hg_view_to_pixel (pointer->view, pointer->point);
  gtk_widget_queue_draw (GTK_WIDGET (self->canvas));
}

static void
drag (gpointer panel, const HgPointer *pointer)
{
  HgPanel *self = panel;

  hover (panel, pointer);
  if (self->frame.x.name)
    self->plot->pick (self->owner, hg_plot_x_at (&self->frame, self->pixel.x), pointer->gesture);
}

void
hg_panel_set_plot (HgPanel *self, const HgPlotHandlers *handlers, gpointer owner)
{
  static const HgCanvasHandlers plot_handlers = {
    .paint = paint, .hover = hover, .press = drag, .drag = drag
  };

  self->plot = handlers;
  self->owner = owner;
  hg_canvas_set_handlers (self->canvas, &plot_handlers, self, HG_VIEW_UNSAVED);
  hg_canvas_set_cursor (self->canvas, "crosshair");
}

void
hg_panel_set_title (HgPanel *self, const char *title)
{
  if (g_str_equal (title, gtk_label_get_text (self->title)))
    return;
  gtk_label_set_text (self->title, title);
  hg_widget_set_accessible_name (GTK_WIDGET (self->canvas), title);
}

HgCanvas *
hg_panel_canvas (HgPanel *self)
{
  return self->canvas;
}

void
hg_panel_attach (HgPanel *self, GtkGrid *grid, int column)
{
  gtk_grid_attach (grid, GTK_WIDGET (self), column, 0, 1, 1);
  gtk_grid_attach (grid, self->notes, column, 1, 1, 1);
}

static void
save_clicked (HgPanel *self)
{
  hg_save_as_shown (GTK_WIDGET (self->canvas), gtk_label_get_text (self->title));
}

static void
hg_panel_class_init (HgPanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, HG_RESOURCES "/ui/panel.ui");
  gtk_widget_class_bind_template_child (widget_class, HgPanel, title);
  gtk_widget_class_bind_template_child (widget_class, HgPanel, formula);
  gtk_widget_class_bind_template_child (widget_class, HgPanel, text);
  gtk_widget_class_bind_template_child (widget_class, HgPanel, notes);
  gtk_widget_class_bind_template_child (widget_class, HgPanel, canvas);
  gtk_widget_class_bind_template_callback (widget_class, save_clicked);
}

static void
hg_panel_init (HgPanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

/* Unicode's raised and lowered letters come from several fonts, and are too small to project. */
static char *
formula_markup (const char *formula)
{
  GString *markup = g_string_new (NULL);

  for (const char *at = formula; at && *at; at++) {
    if (*at != '_' && *at != '^') {
      g_string_append_c (markup, *at);
      continue;
    }

    const char *tag = *at == '_' ? "sub" : "sup";
    const gboolean braced = at[1] == '{';
    const int length = braced ? (int) strcspn (at + 2, "}") : 1;

    g_string_append_printf (markup, "<%s>%.*s</%s>", tag, length, at + 1 + braced, tag);
    at += length + 2 * braced;
  }
  return g_string_free (markup, FALSE);
}

HgPanel *
hg_panel_new (const char *title, const char *formula, const char *text)
{
  HgPanel *self = g_object_new (HG_TYPE_PANEL, NULL);
  g_autofree char *markup = formula_markup (formula);

  hg_panel_set_title (self, title);
  gtk_label_set_markup (self->formula, markup);
  gtk_label_set_text (self->text, text);
  return self;
}
