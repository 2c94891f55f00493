/* The current segment: its four solutions, its data, and what a drag must keep. */
#include "app/application.h"
#include "app/design/solution-card.h"
#include "app/widgets/number-entry.h"
#include "app/widgets/update.h"
#include "app/workspace.h"
#include "model/keeper.h"
#include "model/study.h"
#include "render/format.h"

#include <glib/gi18n.h>

G_DECLARE_FINAL_TYPE (HgSegmentPanel, hg_segment_panel, HG, SEGMENT_PANEL, AdwBin)

struct _HgSegmentPanel {
  AdwBin parent_instance;

  HgWorkspace *workspace;
  GtkStack *stack;
  GtkLabel *note;
  GtkGrid *cards;
  GtkSwitch *keep;
  HgNumberEntry *target;
};

G_DEFINE_FINAL_TYPE (HgSegmentPanel, hg_segment_panel, ADW_TYPE_BIN)

static char *
describe_lengths (const EphLengthChoices *possible)
{
  const EphInterval first = possible->reachable[0],
                    last = possible->reachable[possible->n_reachable - 1];

  if (possible->n_reachable == 1)
    return g_strdup_printf (
        _ ("No tension gives that length. These points and handles allow %s to %s."),
        hg_format (first.low, 5).text, hg_format (first.high, 5).text);
  return g_strdup_printf (
      _ ("No tension gives that length. These points and handles allow %s to %s, or %s to %s."),
      hg_format (first.low, 5).text, hg_format (first.high, 5).text, hg_format (last.low, 5).text,
      hg_format (last.high, 5).text);
}

/* Says why what the user asked to keep is not kept; NULL if all is well. */
static char *
find_trouble (HgDocument *document, const HgStudy *study)
{
  EphLengthChoices possible;

  if (hg_keeper_misses_target (study->place, &possible))
    return describe_lengths (&possible);
  if (!hg_document_keeps_loop_free (document))
    return NULL;
  if (hg_path_is_splined (study->place.path, study->place.index))
    return g_strdup (
        _ ("Automatic nodes shape this segment. Make them smooth to keep it loop-free."));
  if (study->shapes[study->active].loop_free)
    return hg_path_n_crossings (study->place.path) > 0
               ? g_strdup (_ ("This segment has no loop, but the path crosses itself."))
               : NULL;
  if (hg_node_at (study->place)->segment.target_length > 0)
    return g_strdup (_ ("This curve of the target length has a loop."));
  return g_strdup (_ ("This choice has a loop. Dragging will pull it out if any tension can."));
}

static void
refresh (GtkWidget *widget)
{
  HgSegmentPanel *self = HG_SEGMENT_PANEL (widget);
  HgDocument *document = self->workspace->document;
  const HgStudy *study = hg_document_study (document);

  if (!study) {
    gtk_stack_set_visible_child_name (self->stack,
                                      hg_selection_segment (document).path ? "spatial" : "empty");
    return;
  }

  g_autofree char *trouble = find_trouble (document, study);

  gtk_stack_set_visible_child_name (self->stack, "segment");

  gtk_switch_set_active (self->keep, hg_document_keeps_loop_free (document));
  hg_number_entry_set_value (self->target, hg_node_at (study->place)->segment.target_length);
  gtk_widget_set_visible (GTK_WIDGET (self->note), trouble != NULL);
  if (trouble)
    hg_label_printf (self->note, "%s", trouble);
}

static void
keep_toggled (HgSegmentPanel *self)
{
  HgDocument *document = self->workspace->document;
  const HgPlace segment = hg_selection_segment (document);
  const gboolean keep = gtk_switch_get_active (self->keep);

  if (keep == hg_document_keeps_loop_free (document))
    return;
  hg_document_begin (document, _ ("Keep Loop-Free"), HG_NO_GESTURE);
  hg_document_set_keeps_loop_free (document, keep);
  if (keep && segment.path)
    hg_edit_make_loop_free (document, segment);
  hg_document_commit (document);
}

static void
target_committed (HgSegmentPanel *self, double length)
{
  hg_workspace_set_target_length (self->workspace, length);
}

static void
hg_segment_panel_class_init (HgSegmentPanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, HG_RESOURCES "/ui/segment-panel.ui");
  gtk_widget_class_bind_template_child (widget_class, HgSegmentPanel, stack);

  gtk_widget_class_bind_template_child (widget_class, HgSegmentPanel, note);

  gtk_widget_class_bind_template_child (widget_class, HgSegmentPanel, cards);
  gtk_widget_class_bind_template_child (widget_class, HgSegmentPanel, keep);
  gtk_widget_class_bind_template_child (widget_class, HgSegmentPanel, target);
  gtk_widget_class_bind_template_callback (widget_class, keep_toggled);
  gtk_widget_class_bind_template_callback (widget_class, target_committed);
}

static void
hg_segment_panel_init (HgSegmentPanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  for (EphSigns signs = 0; signs < EPH_N_SIGNS; signs++)
    gtk_grid_attach (self->cards, hg_solution_card_new (signs), (int) signs % 2, (int) signs / 2, 1,
                     1);
  hg_workspace_watch (GTK_WIDGET (self), &self->workspace, refresh, NULL);
}
