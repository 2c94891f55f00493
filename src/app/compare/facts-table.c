#include "app/compare/facts-table.h"

#include "app/widgets/update.h"
#include "render/comparison.h"

#include <glib/gi18n.h>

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
cell_at (GtkGrid *table, int column, guint row)
{
  return GTK_LABEL (gtk_grid_get_child_at (table, column, (int) row + 1));
}

static void
add_row (GtkGrid *table, guint row)
{
  for (int column = 0; column <= HG_N_MEASURES; column++)
    gtk_grid_attach (table,
                     g_object_new (GTK_TYPE_LABEL, "xalign", column > 0 ? 1.0 : 0.0, "width-chars",
                                   column > 0 ? 7 : -1, NULL),
                     column, (int) row + 1, 1, 1);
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
hg_facts_table_show (GtkGrid *table, const HgComparison *comparison, const HgTheme *theme)
{
  while (cell_at (table, 0, comparison->count))
    gtk_grid_remove_row (table, (int) comparison->count + 1);
  for (guint row = 0; row < comparison->count; row++) {
    const HgContender *contender = &comparison->contenders[row];

    if (!cell_at (table, 0, row))
      add_row (table, row);
    show_name (cell_at (table, 0, row), hg_contender_name (comparison, contender).text,
               hg_contender_stroke (theme, comparison, contender).colour);
    for (HgMeasure measure = 0; measure < HG_N_MEASURES; measure++) {
      GtkLabel *cell = cell_at (table, (int) measure + 1, row);

      hg_label_printf (cell, "%s",
                       hg_format (contender->measures[measure], columns[measure].digits).text);
      hg_widget_set_class (GTK_WIDGET (cell), "best", contender->best[measure]);
      hg_widget_set_class (GTK_WIDGET (cell), "looped", !contender->shape.loop_free);
      hg_widget_set_class (GTK_WIDGET (cell), "error",
                           measure == HG_MEASURE_CROSSINGS && contender->measures[measure] > 0);
    }
  }
}

void
hg_facts_table_init (GtkGrid *table)
{
  gtk_grid_attach (table, g_object_new (GTK_TYPE_LABEL, "hexpand", TRUE, NULL), 0, 0, 1, 1);
  for (HgMeasure measure = 0; measure < HG_N_MEASURES; measure++)
    gtk_grid_attach (table,
                     g_object_new (GTK_TYPE_LABEL, "label", _ (columns[measure].title),
                                   "tooltip-text", _ (columns[measure].tip), "xalign", 1.0,
                                   "yalign", 1.0, "justify", GTK_JUSTIFY_RIGHT, "css-classes",
                                   (const char *[]){ "dim-label", NULL }, NULL),
                     (int) measure + 1, 0, 1, 1);
}
