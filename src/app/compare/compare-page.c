/* The current segment's solutions side by side, overlaid or as a family, with their facts. */
#include "app/application.h"
#include "app/compare/facts-table.h"
#include "app/tools/grip-drag.h"
#include "app/widgets/number-entry.h"
#include "app/widgets/panel.h"
#include "app/widgets/snapshot.h"
#include "app/widgets/update.h"
#include "io/number.h"
#include "render/bands.h"
#include "render/comparison.h"
#include "render/solutions.h"

#include <glib/gi18n.h>

G_DECLARE_FINAL_TYPE (HgComparePage, hg_compare_page, HG, COMPARE_PAGE, AdwBin)

struct _HgComparePage {
  AdwBin parent_instance;

  HgWorkspace *workspace;
  GtkStack *stack, *views;
  GtkGrid *grid, *table;
  HgCanvas *single, *cells[EPH_N_SIGNS];
  GtkWidget *shown_row, *family_row, *alpha_row, *omega_bar, *note;
  GtkEditable *family;
  GtkDropDown *family_signs;
  GtkRange *alpha_slider;
  HgNumberEntry *alpha;
  GtkBox *plots;
  HgPanel *length_panel, *energy_panel;

  gboolean has_segment;
  HgComparison comparison;
  HgWorker *sweep;
  char shown_family[HG_SCENE_MAX_NUMBERS * sizeof (HgText)];
  HgPick hover;
  HgGripDrag drag;
};

G_DEFINE_FINAL_TYPE (HgComparePage, hg_compare_page, ADW_TYPE_BIN)

static int
cell_of (const HgComparePage *self, const HgCanvas *canvas)
{
  for (int i = 0; i < EPH_N_SIGNS; i++)
    if (self->cells[i] == canvas)
      return i;
  return HG_ALL_CELLS;
}

static void
paint (gpointer owner, HgCanvas *canvas, HgPainter *painter)
{
  HgComparePage *self = owner;
  const int cell = cell_of (self, canvas);

  if (!self->has_segment)
    return;
  hg_render_comparison (painter, &self->comparison,
                        hg_selection_segment (self->workspace->document), cell, &self->hover);
  if (cell == (int) self->comparison.active && !hg_is_being_saved (GTK_WIDGET (canvas)))
    hg_render_chosen_frame (painter, self->comparison.active);
}

static EphBox
extent (gpointer owner, HgCanvas *canvas)
{
  HgComparePage *self = owner;

  if (!self->has_segment)
    return box_empty ();

  const EphBox curves = hg_comparison_bounds (&self->comparison);

  if (hg_scene (self->workspace->document)->compare.close_up)
    return curves;
  return box_union (curves, hg_data_bounds (hg_selection_segment (self->workspace->document)));
}

static void
hover (gpointer owner, const HgPointer *pointer)
{
  HgComparePage *self = owner;

  hg_hover_data (self->workspace->document, pointer, &self->hover);
}

static void
link_views (HgComparePage *self, HgCanvas *moved)
{
  const HgView view = *hg_canvas_view (moved);

  for (int i = 0; cell_of (self, moved) != HG_ALL_CELLS && i < EPH_N_SIGNS; i++)
    hg_canvas_follow (self->cells[i], &view);
}

static void
press (gpointer owner, const HgPointer *pointer)
{
  HgComparePage *self = owner;

  link_views (self, pointer->canvas);
  hover (owner, pointer);
  self->drag = hg_grip_drag_begin (self->workspace->document, &self->hover, FALSE);
}

static void
drag (gpointer owner, const HgPointer *pointer)
{
  hg_grip_drag_update (&HG_COMPARE_PAGE (owner)->drag, pointer);
}

/* A click chooses the cell's solution, or in the overlay the curve under it. */
static void
release (gpointer owner, const HgPointer *pointer)
{
  HgComparePage *self = owner;
  const HgStudy *study = hg_document_study (self->workspace->document);
  EphSigns signs = (EphSigns) cell_of (self, pointer->canvas);

  if (!study || pointer->dragged || self->hover.kind == HG_PICK_GRIP)
    return;
  if (self->comparison.mode == HG_COMPARE_GRID ||
      (self->comparison.mode == HG_COMPARE_OVERLAY &&
       hg_pick_solution (study, pointer->point, pointer->reach,
                         hg_scene_shown_solutions (self->workspace->document), &signs)))
    hg_workspace_choose_signs (self->workspace, signs);
}

static gboolean
build_plot (gpointer owner, HgPanel *panel, const HgTheme *theme, HgPlot *plot)
{
  HgComparePage *self = owner;
  const HgMeasure measure = panel == self->length_panel ? HG_MEASURE_LENGTH : HG_MEASURE_ENERGY;
  const HgSweep *sweep = hg_worker_answer (self->sweep);
  HgDocument *document = self->workspace->document;

  if (self->has_segment)
    hg_plot_sweep (plot, theme, sweep, measure,
                   sweep->question.of_alpha ? hg_scene (document)->compare.alpha
                                            : hg_document_study (document)->omega);
  return self->has_segment;
}

static void
family_typed (HgComparePage *self)
{
  const gboolean trigonometric = self->comparison.trigonometric;
  const EphInterval limits = hg_family_limits (trigonometric);
  HgNumbers numbers;

  if (!hg_numbers_parse (gtk_editable_get_text (self->family), limits, &numbers))
    hg_workspace_notice (
        self->workspace, _ ("Type up to %d numbers from %s to %s, with spaces between"),
        HG_SCENE_MAX_NUMBERS, hg_format (limits.low, 6).text, hg_format (limits.high, 6).text);
  else if (trigonometric)
    HG_SCENE_SET (self->workspace->document, compare.alphas, numbers);
  else
    HG_SCENE_SET (self->workspace->document, compare.omegas, numbers);
}

static void
family_signs_chosen (HgComparePage *self)
{
  const EphSigns signs = (EphSigns) gtk_drop_down_get_selected (self->family_signs);

  if (self->has_segment && signs != self->comparison.active)
    hg_workspace_choose_signs (self->workspace, signs);
}

/* The views that are hidden change too. */
static void
close_up_clicked (HgComparePage *self)
{
  hg_canvas_fit (self->single);
  for (int i = 0; i < EPH_N_SIGNS; i++)
    hg_canvas_fit (self->cells[i]);
}

static void
alpha_committed (HgComparePage *self, double alpha)
{
  HG_SCENE_SET (self->workspace->document, compare.alpha, alpha);
}

static gboolean
alpha_slid (HgComparePage *self, GtkScrollType scroll, double alpha)
{
  alpha_committed (self, CLAMP (round (100 * alpha) / 100, 0.01, HG_GREATEST_ALPHA));
  return GDK_EVENT_STOP;
}

static void
pick_in_plot (gpointer owner, double x, HgGesture gesture)
{
  HgComparePage *self = owner;

  if (hg_comparison_is_of_alpha (&self->comparison))
    alpha_slid (self, GTK_SCROLL_JUMP, x);
  else
    hg_workspace_set_omega (self->workspace, hg_slider_omega (hg_slider_share (x)), gesture);
}

/* An ATPH family has α in place of ω, unless a curve of order 1 needs both. */
static void
show_parameters (HgComparePage *self)
{
  const HgScene *scene = hg_scene (self->workspace->document);
  const gboolean of_alpha = hg_comparison_is_of_alpha (&self->comparison);

  gtk_widget_set_visible (self->alpha_row, of_alpha || scene->compare.atph);
  gtk_widget_set_visible (self->omega_bar, !of_alpha || scene->compare.order_1);
  gtk_range_set_value (self->alpha_slider, scene->compare.alpha);
  hg_number_entry_set_value (self->alpha, scene->compare.alpha);
  hg_panel_set_title (self->length_panel,
                      of_alpha ? _ ("Length against α") : _ ("Length against ω"));
  hg_panel_set_title (self->energy_panel,
                      of_alpha ? _ ("Energy against α") : _ ("Energy against ω"));
}

/* What is being typed stays until the family itself changes. */
static void
show_family (HgComparePage *self)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < self->comparison.family.count; i++)
    g_string_append_printf (text, "%s%s", i > 0 ? "  " : "",
                            hg_format (self->comparison.family.values[i], 6).text);
  if (!g_str_equal (text->str, self->shown_family))
    gtk_editable_set_text (self->family, text->str);
  g_strlcpy (self->shown_family, text->str, sizeof self->shown_family);
  gtk_drop_down_set_selected (self->family_signs, self->comparison.active);
}

static void
set_caption (HgComparePage *self)
{
  HgDocument *document = self->workspace->document;
  g_autoptr (GString) caption = g_string_new (NULL);

  if (gtk_widget_get_visible (self->omega_bar))
    g_string_append_printf (caption, "ω = %s    ",
                            hg_format (hg_document_study (document)->omega, 6).text);
  if (gtk_widget_get_visible (self->alpha_row))
    g_string_append_printf (caption, "α = %s",
                            hg_format (hg_scene (document)->compare.alpha, 6).text);
  hg_subject_set_caption (GTK_WIDGET (self->views), caption->str);
  hg_subject_set_caption (gtk_stack_get_visible_child (self->views), caption->str);
}

static void
save_clicked (HgComparePage *self)
{
  hg_save_as_shown (gtk_stack_get_visible_child (self->views), _ ("Curves"));
}

static void
refresh (GtkWidget *widget)
{
  HgComparePage *self = HG_COMPARE_PAGE (widget);
  HgDocument *document = self->workspace->document;
  const HgComparison *comparison = &self->comparison;
  const HgTheme theme = hg_workspace_theme (self->workspace);

  self->has_segment = hg_comparison_init (&self->comparison, document,
                                          hg_scene_shown_solutions (self->workspace->document));
  gtk_stack_set_visible_child_name (self->stack, self->has_segment ? "segment" : "none");
  if (!self->has_segment)
    return;

  const HgSweepQuestion question =
      hg_sweep_question (comparison, &hg_document_study (document)->data);

  hg_worker_ask (self->sweep, &question);
  gtk_stack_set_visible_child (self->views, comparison->mode == HG_COMPARE_GRID
                                                ? GTK_WIDGET (self->grid)
                                                : GTK_WIDGET (self->single));
  gtk_widget_set_visible (self->shown_row, comparison->mode == HG_COMPARE_OVERLAY);
  gtk_widget_set_visible (self->family_row, comparison->mode == HG_COMPARE_FAMILY);
  gtk_widget_set_visible (self->note, comparison->lacks_order_1);
  show_parameters (self);
  show_family (self);
  set_caption (self);
  hg_facts_table_show (self->table, comparison, &theme);
}

static void
joined (GtkWidget *widget)
{
  HgComparePage *self = HG_COMPARE_PAGE (widget);

  self->sweep =
      hg_worker_new (&hg_sweep_worker, self->workspace, G_CALLBACK (hg_workspace_changed));
}

static void
hg_compare_page_class_init (HgComparePageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, HG_RESOURCES "/ui/compare-page.ui");
  gtk_widget_class_bind_template_child (widget_class, HgComparePage, stack);
  gtk_widget_class_bind_template_child (widget_class, HgComparePage, views);
  gtk_widget_class_bind_template_child (widget_class, HgComparePage, grid);
  gtk_widget_class_bind_template_child (widget_class, HgComparePage, single);
  gtk_widget_class_bind_template_child (widget_class, HgComparePage, shown_row);
  gtk_widget_class_bind_template_child (widget_class, HgComparePage, family_row);
  gtk_widget_class_bind_template_child (widget_class, HgComparePage, alpha_row);
  gtk_widget_class_bind_template_child (widget_class, HgComparePage, omega_bar);
  gtk_widget_class_bind_template_child (widget_class, HgComparePage, note);
  gtk_widget_class_bind_template_child (widget_class, HgComparePage, family);
  gtk_widget_class_bind_template_child (widget_class, HgComparePage, family_signs);
  gtk_widget_class_bind_template_child (widget_class, HgComparePage, alpha_slider);
  gtk_widget_class_bind_template_child (widget_class, HgComparePage, alpha);
  gtk_widget_class_bind_template_child (widget_class, HgComparePage, table);
  gtk_widget_class_bind_template_child (widget_class, HgComparePage, plots);
  gtk_widget_class_bind_template_callback (widget_class, alpha_committed);
  gtk_widget_class_bind_template_callback (widget_class, alpha_slid);
  gtk_widget_class_bind_template_callback (widget_class, close_up_clicked);
  gtk_widget_class_bind_template_callback (widget_class, family_signs_chosen);
  gtk_widget_class_bind_template_callback (widget_class, family_typed);
  gtk_widget_class_bind_template_callback (widget_class, save_clicked);
}

static HgPanel *
add_plot (HgComparePage *self)
{
  static const HgPlotHandlers handlers = { build_plot, pick_in_plot };
  HgPanel *panel = hg_panel_new ("", NULL, NULL);

  hg_panel_set_plot (panel, &handlers, self);
  gtk_box_append (self->plots, GTK_WIDGET (panel));
  return panel;
}

static void
hg_compare_page_init (HgComparePage *self)
{
  static const HgCanvasHandlers handlers = {
    paint, extent, hover, press, drag, release, .follows_segment = TRUE
  };

  gtk_widget_init_template (GTK_WIDGET (self));
  hg_facts_table_init (self->table);
  hg_canvas_set_handlers (self->single, &handlers, self, HG_VIEW_COMPARE);
  for (EphSigns signs = 0; signs < EPH_N_SIGNS; signs++) {
    HgCanvas *cell = self->cells[signs] = g_object_new (HG_TYPE_CANVAS, NULL);
    g_autofree char *name = g_strdup_printf (_ ("Solution %s"), hg_signs_label (signs));

    hg_canvas_set_handlers (cell, &handlers, self, HG_VIEW_COMPARE_GRID);
    hg_widget_set_accessible_name (GTK_WIDGET (cell), name);
    g_signal_connect_swapped (cell, "view-changed", G_CALLBACK (link_views), self);
    gtk_grid_attach (self->grid, GTK_WIDGET (cell), (int) signs % 2, (int) signs / 2, 1, 1);
  }
  self->length_panel = add_plot (self);
  self->energy_panel = add_plot (self);
  hg_subject_set_side (GTK_WIDGET (self->views), GTK_WIDGET (self->plots));
  hg_workspace_watch (GTK_WIDGET (self), &self->workspace, refresh, joined);
}
