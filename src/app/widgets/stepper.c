/* Names the current segment, with buttons to the one before and after. It is empty while the
 * document has only one. */
#include "app/application.h"
#include "app/widgets/update.h"
#include "app/workspace.h"

#include <glib/gi18n.h>

G_DECLARE_FINAL_TYPE (HgStepper, hg_stepper, HG, STEPPER, AdwBin)

struct _HgStepper {
  AdwBin parent_instance;

  HgWorkspace *workspace;
  GtkWidget *content;
  GtkLabel *position;
};

G_DEFINE_FINAL_TYPE (HgStepper, hg_stepper, ADW_TYPE_BIN)

static void
refresh (GtkWidget *widget)
{
  HgStepper *self = HG_STEPPER (widget);
  HgDocument *document = self->workspace->document;
  const HgPlace segment = hg_selection_segment (document);
  const guint n_segments = segment.path ? hg_path_n_segments (segment.path) : 0;

  gtk_widget_set_visible (
      self->content, n_segments > 1 || (n_segments == 1 && hg_document_n_paths (document) > 1));
  if (n_segments == 1)
    hg_label_printf (self->position, "%s", hg_path_info (segment.path)->name);
  else
    hg_label_printf (self->position, _ ("Segment %u of %u"), segment.index + 1, n_segments);
}

static void
hg_stepper_class_init (HgStepperClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, HG_RESOURCES "/ui/stepper.ui");
  gtk_widget_class_bind_template_child (widget_class, HgStepper, content);
  gtk_widget_class_bind_template_child (widget_class, HgStepper, position);
}

static void
hg_stepper_init (HgStepper *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  hg_workspace_watch (GTK_WIDGET (self), &self->workspace, refresh, NULL);
}
