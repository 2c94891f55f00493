/* The side of the Space page: the current segment's angles and data, or the way to lift it. */
#include "app/application.h"
#include "app/widgets/update.h"
#include "app/workspace.h"
#include "model/space/angles.h"
#include "model/space/frames.h"
#include "model/space/lift.h"
#include "render/format.h"

#include <glib/gi18n.h>

G_DECLARE_FINAL_TYPE (HgSpacePanel, hg_space_panel, HG, SPACE_PANEL, AdwBin)

struct _HgSpacePanel {
  AdwBin parent_instance;

  HgWorkspace *workspace;
  GtkStack *stack;
  GtkLabel *facts;
  GtkWidget *flat_card, *angles, *flatten;
};

G_DEFINE_FINAL_TYPE (HgSpacePanel, hg_space_panel, ADW_TYPE_BIN)

static void
refresh (GtkWidget *widget)
{
  HgSpacePanel *self = HG_SPACE_PANEL (widget);
  HgDocument *document = self->workspace->document;
  const HgPlace segment = hg_selection_segment (document);

  gtk_stack_set_visible_child_name (self->stack, segment.path ? "segment" : "empty");
  if (!segment.path)
    return;

  const gboolean spatial = hg_path_info (segment.path)->spatial;
  const EphSpatial curve = hg_segment_in_space (segment.path, segment.index);

  gtk_widget_set_visible (self->flat_card, !spatial);
  gtk_widget_set_visible (self->angles, spatial);
  gtk_widget_set_visible (self->flatten, spatial);
  hg_label_printf (self->facts, _ ("length %s\nenergy %s"), hg_format (curve.length, 5).text,
                   hg_format (hg_measure (&curve, HG_MAP_ENERGY), 5).text);
}

/* The button that was pressed goes away, so the focus moves to what takes its place. */
static void
edit_path (HgSpacePanel *self, const char *label, void (*edit) (HgDocument *, HgPath *))
{
  HgDocument *document = self->workspace->document;

  if (!hg_selection_path (document))
    return;
  hg_document_begin (document, label, HG_NO_GESTURE);
  edit (document, hg_selection_path (document));
  hg_document_commit (document);
  gtk_widget_child_focus (gtk_widget_get_visible (self->angles) ? self->angles : self->flat_card,
                          GTK_DIR_TAB_FORWARD);
}

static void
lift_clicked (HgSpacePanel *self)
{
  edit_path (self, _ ("Lift into Space"), hg_edit_lift);
}

static void
flatten_clicked (HgSpacePanel *self)
{
  edit_path (self, _ ("Flatten Path"), hg_edit_flatten);
}

static void
hg_space_panel_class_init (HgSpacePanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, HG_RESOURCES "/ui/space-panel.ui");
  gtk_widget_class_bind_template_child (widget_class, HgSpacePanel, stack);
  gtk_widget_class_bind_template_child (widget_class, HgSpacePanel, facts);
  gtk_widget_class_bind_template_child (widget_class, HgSpacePanel, flat_card);
  gtk_widget_class_bind_template_child (widget_class, HgSpacePanel, angles);
  gtk_widget_class_bind_template_child (widget_class, HgSpacePanel, flatten);
  gtk_widget_class_bind_template_callback (widget_class, lift_clicked);
  gtk_widget_class_bind_template_callback (widget_class, flatten_clicked);
}

static void
hg_space_panel_init (HgSpacePanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  hg_workspace_watch (GTK_WIDGET (self), &self->workspace, refresh, NULL);
}
