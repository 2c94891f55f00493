#include "app/compare/facts-table.h"

#include "app/widgets/update.h"
#include "app/workspace.h"
#include "render/comparison.h"

#include <glib/gi18n.h>

struct _HgFactsTable {
  GtkGrid parent_instance;

  guint n_rows;
};

G_DEFINE_FINAL_TYPE (HgFactsTable, hg_facts_table, GTK_TYPE_GRID)

static const struct {
  const char *title, *tip;
  int digits;
} columns[HG_N_MEASURES] = {
  [HG_MEASURE_LENGTH] = { N_ ("Length"), N_ ("The exact length"), 5 },
  [HG_MEASURE_ENERGY] = { N_ ("Energy"),
                          N_ ("The squared curvature, summed along the curve: less is fairer"), 4 },
  [HG_MEASURE_TURNING] = { N_ ("Turns"),
                           N_ ("How far the tangent turns, left or right, in whole turns"), 3 },
  [HG_MEASURE_RADIUS] = { N_ ("Tightest\nradius"),
                          N_ ("The radius of the tightest bend: more is easier to cut"), 3 },
  [HG_MEASURE_CROSSINGS] = { N_ ("Crossings"), N_ ("How often the curve crosses itself"), 1 },
};

static GtkLabel *
cell_at (HgFactsTable *self, int column, guint row)
{
  return GTK_LABEL (gtk_grid_get_child_at (GTK_GRID (self), column, (int) row + 1));
}

static void
add_row (HgFactsTable *self)
{
  self->n_rows++;
  for (int column = 0; column <= HG_N_MEASURES; column++)
    gtk_grid_attach (GTK_GRID (self),
                     g_object_new (GTK_TYPE_LABEL, "xalign", column > 0 ? 1.0 : 0.0, "width-chars",
                                   column > 0 ? 7 : -1, NULL),
                     column, (int) self->n_rows, 1, 1);
}

static void
show_name (GtkLabel *label, const char *name, HgColour colour)
{
  g_autofree char *markup = g_markup_printf_escaped (
      "<span color='#%02x%02x%02x'>●</span> %s", (guint) (255 * colour.red),
      (guint) (255 * colour.green), (guint) (255 * colour.blue), name);

  if (!g_str_equal (markup, gtk_label_get_label (label)))
    gtk_label_set_markup (label, markup);
}

void
hg_facts_table_show (HgFactsTable *self, const HgComparison *comparison, const HgTheme *theme)
{
  while (self->n_rows < comparison->count)
    add_row (self);
  while (self->n_rows > comparison->count)
    gtk_grid_remove_row (GTK_GRID (self), (int) self->n_rows--);
  for (guint row = 0; row < self->n_rows; row++) {
    const HgContender *contender = &comparison->contenders[row];

    show_name (cell_at (self, 0, row), hg_contender_name (comparison, contender).text,
               hg_contender_stroke (theme, comparison, contender).colour);
    for (HgMeasure measure = 0; measure < HG_N_MEASURES; measure++) {
      GtkLabel *cell = cell_at (self, (int) measure + 1, row);

      hg_label_printf (cell, "%s",
                       hg_format (contender->measures[measure], columns[measure].digits).text);
      hg_widget_set_class (GTK_WIDGET (cell), "best", contender->best[measure]);
      hg_widget_set_class (GTK_WIDGET (cell), "looped", !contender->shape.loop_free);
      hg_widget_set_class (GTK_WIDGET (cell), "error",
                           measure == HG_MEASURE_CROSSINGS && contender->measures[measure] > 0);
    }
  }
}

static void
hg_facts_table_class_init (HgFactsTableClass *klass)
{
}

static void
hg_facts_table_init (HgFactsTable *self)
{
  gtk_widget_add_css_class (GTK_WIDGET (self), "facts");
  gtk_widget_add_css_class (GTK_WIDGET (self), "numeric");
  gtk_grid_attach (GTK_GRID (self), g_object_new (GTK_TYPE_LABEL, "hexpand", TRUE, NULL), 0, 0, 1,
                   1);
  for (HgMeasure measure = 0; measure < HG_N_MEASURES; measure++)
    gtk_grid_attach (GTK_GRID (self),
                     g_object_new (GTK_TYPE_LABEL, "label", _ (columns[measure].title),
                                   "tooltip-text", _ (columns[measure].tip), "xalign", 1.0,
                                   "yalign", 1.0, "justify", GTK_JUSTIFY_RIGHT, "css-classes",
                                   (const char *[]){ "dim-label", NULL }, NULL),
                     (int) measure + 1, 0, 1, 1);
}
