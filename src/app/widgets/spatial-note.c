/* Stands in for a view of the current segment when there is none, or it is in space. */
#include "app/application.h"
#include "app/workspace.h"

#include <glib/gi18n.h>

G_DECLARE_FINAL_TYPE (HgSpatialNote, hg_spatial_note, HG, SPATIAL_NOTE, AdwBin)

struct _HgSpatialNote {
  AdwBin parent_instance;

  HgWorkspace *workspace;
  AdwStatusPage *status;
  GtkButton *button;
};

G_DEFINE_FINAL_TYPE (HgSpatialNote, hg_spatial_note, ADW_TYPE_BIN)

static void
refresh (GtkWidget *widget)
{
  HgSpatialNote *self = HG_SPATIAL_NOTE (widget);
  const gboolean spatial = hg_selection_segment (self->workspace->document).path != NULL;

  adw_status_page_set_title (self->status,
                             spatial ? _ ("This Path Is in Space") : _ ("No Segment Yet"));
  adw_status_page_set_description (
      self->status, spatial ? _ ("Only a flat segment has the four solutions shown here. One in "
                                 "space has a whole family, chosen by two angles.")
                            : _ ("This page shows one segment of the drawing, so draw one first."));
  gtk_button_set_label (self->button, spatial ? _ ("Go to Space") : _ ("Go to Design"));
  gtk_actionable_set_action_target (GTK_ACTIONABLE (self->button), "s",
                                    hg_page_names[spatial ? HG_PAGE_SPACE : HG_PAGE_DESIGN]);
}

static void
hg_spatial_note_class_init (HgSpatialNoteClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, HG_RESOURCES "/ui/spatial-note.ui");
  gtk_widget_class_bind_template_child (widget_class, HgSpatialNote, status);
  gtk_widget_class_bind_template_child (widget_class, HgSpatialNote, button);
}

static void
hg_spatial_note_init (HgSpatialNote *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  hg_workspace_watch (GTK_WIDGET (self), &self->workspace, refresh, NULL);
}
