/* Entries for the current segment's two points and two derivatives, with z for a spatial one. */
#include "app/widgets/number-entry.h"
#include "app/widgets/update.h"
#include "app/workspace.h"

#include <glib/gi18n.h>

enum {
  N_ROWS = 4,
  N_AXES = 3
};

static const struct {
  const char *title, *symbol;
  gboolean at_end;
  HgPart part;
} rows[N_ROWS] = {
  { N_ ("Start p0"), "p0", FALSE, HG_PART_POINT },
  { N_ ("Derivative d0"), "d0", FALSE, HG_PART_OUT },
  { N_ ("End p1"), "p1", TRUE, HG_PART_POINT },
  { N_ ("Derivative d1"), "d1", TRUE, HG_PART_IN },
};

G_DECLARE_FINAL_TYPE (HgDataFields, hg_data_fields, HG, DATA_FIELDS, GtkGrid)

struct _HgDataFields {
  GtkGrid parent_instance;

  HgWorkspace *workspace;
  GtkLabel *titles[N_ROWS];
  HgNumberEntry *entries[N_ROWS][N_AXES];
};

G_DEFINE_FINAL_TYPE (HgDataFields, hg_data_fields, GTK_TYPE_GRID)

static HgPlace
node_of (HgPlace segment, int row)
{
  return rows[row].at_end ? hg_segment_end (segment) : segment;
}

static double *
axis_of (EphVec3 *vector, int axis)
{
  double *const axes[N_AXES] = { &vector->x, &vector->y, &vector->z };
  return axes[axis];
}

static void
refresh (GtkWidget *widget)
{
  HgDataFields *self = HG_DATA_FIELDS (widget);
  const HgPlace segment = hg_selection_segment (self->workspace->document);

  for (int row = 0; segment.path && row < N_ROWS; row++) {
    const gboolean spatial = hg_path_info (segment.path)->spatial;
    EphVec3 value = hg_node_get (hg_node_at (node_of (segment, row)), rows[row].part);

    hg_label_printf (self->titles[row], "%s", spatial ? rows[row].symbol : _ (rows[row].title));
    gtk_widget_set_visible (GTK_WIDGET (self->entries[row][2]), spatial);
    for (int axis = 0; axis < N_AXES; axis++)
      hg_number_entry_set_value (self->entries[row][axis], *axis_of (&value, axis));
  }
}

static void
committed (HgDataFields *self, double number, HgNumberEntry *entry)
{
  HgDocument *document = self->workspace->document;
  const HgPlace segment = hg_selection_segment (document);
  int column, row;

  if (!segment.path)
    return;
  gtk_grid_query_child (GTK_GRID (self), GTK_WIDGET (entry), &column, &row, NULL, NULL);

  const HgPlace node = node_of (segment, row);
  EphVec3 value = hg_node_get (hg_node_at (node), rows[row].part);

  *axis_of (&value, column - 1) = number;
  hg_workspace_before_jump (self->workspace);
  hg_document_begin (document,
                     rows[row].part == HG_PART_POINT ? _ ("Move Nodes") : _ ("Move Handle"),
                     HG_NO_GESTURE);
  hg_edit_set_part (document, node, rows[row].part, value);
  hg_document_commit (document);
  hg_workspace_after_jump (self->workspace);
}

static void
hg_data_fields_class_init (HgDataFieldsClass *klass)
{
}

static void
hg_data_fields_init (HgDataFields *self)
{
  g_object_set (self, "row-spacing", 6, "column-spacing", 6, NULL);
  for (int row = 0; row < N_ROWS; row++) {
    self->titles[row] = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "hexpand", TRUE, NULL);
    gtk_grid_attach (GTK_GRID (self), GTK_WIDGET (self->titles[row]), 0, row, 1, 1);
    for (int axis = 0; axis < N_AXES; axis++) {
      HgNumberEntry *entry =
          g_object_new (HG_TYPE_NUMBER_ENTRY, "length", TRUE, "visible", axis < 2, NULL);
      g_autofree char *name = g_strdup_printf ("%s %c", _ (rows[row].title), "xyz"[axis]);

      self->entries[row][axis] = entry;
      hg_widget_set_accessible_name (GTK_WIDGET (entry), name);
      gtk_widget_set_tooltip_text (GTK_WIDGET (entry), name);
      g_signal_connect_swapped (entry, "committed", G_CALLBACK (committed), self);
      gtk_grid_attach (GTK_GRID (self), GTK_WIDGET (entry), axis + 1, row, 1, 1);
    }
  }
  hg_workspace_watch (GTK_WIDGET (self), &self->workspace, refresh, NULL);
}
