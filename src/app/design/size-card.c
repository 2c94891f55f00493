/* The width and height of the selection, with typed scaling and rotation. */
#include "app/application.h"
#include "app/widgets/number-entry.h"
#include "app/widgets/update.h"
#include "app/workspace.h"

#include <glib/gi18n.h>

G_DECLARE_FINAL_TYPE (HgSizeCard, hg_size_card, HG, SIZE_CARD, GtkGrid)

struct _HgSizeCard {
  GtkGrid parent_instance;

  HgWorkspace *workspace;
  GtkLabel *width_title, *height_title;
  HgNumberEntry *width, *height, *scale;
};

G_DEFINE_FINAL_TYPE (HgSizeCard, hg_size_card, GTK_TYPE_GRID)

/* Of what the window's scale action would act on. */
static EphVec2
subject_size (HgSizeCard *self)
{
  HgDocument *document = self->workspace->document;
  HgPath *path = hg_selection_path (document);

  if (!path)
    return vec2 (0, 0);
  return box_size (hg_selection_n_nodes (document) < 2 ? hg_path_bounds (path)
                                                       : hg_selection_bounds (document));
}

static void
refresh (GtkWidget *widget)
{
  HgSizeCard *self = HG_SIZE_CARD (widget);
  const char *unit = hg_unit_name (hg_document_settings (self->workspace->document)->unit);
  const EphVec2 size = subject_size (self);

  hg_label_printf (self->width_title, "%s (%s)", _ ("Width"), unit);
  hg_label_printf (self->height_title, "%s (%s)", _ ("Height"), unit);
  hg_number_entry_set_value (self->width, size.x);
  hg_number_entry_set_value (self->height, size.y);
}

static void
transform (HgSizeCard *self, const char *action, double amount)
{
  hg_workspace_before_jump (self->workspace);
  gtk_widget_activate_action (GTK_WIDGET (self), action, "d", amount);
  hg_workspace_after_jump (self->workspace);
}

static void
size_committed (HgSizeCard *self, double value, HgNumberEntry *entry)
{
  const double factor =
      value / (entry == self->width ? subject_size (self).x : subject_size (self).y);

  if (isfinite (factor))
    transform (self, "win.scale", factor);
  else
    hg_workspace_notice (self->workspace, "%s", _ ("No scaling can change a size of 0"));
  refresh (GTK_WIDGET (self));
}

/* These two entries are commands, and clear themselves. */
static void
transform_committed (HgSizeCard *self, double value, HgNumberEntry *entry)
{
  hg_number_entry_set_value (entry, 0);
  if (value != 0 && entry == self->scale)
    transform (self, "win.scale", value / 100);
  else if (value != 0)
    transform (self, "win.rotate", value);
}

static void
hg_size_card_class_init (HgSizeCardClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, HG_RESOURCES "/ui/size-card.ui");
  gtk_widget_class_bind_template_child (widget_class, HgSizeCard, width_title);
  gtk_widget_class_bind_template_child (widget_class, HgSizeCard, height_title);
  gtk_widget_class_bind_template_child (widget_class, HgSizeCard, width);
  gtk_widget_class_bind_template_child (widget_class, HgSizeCard, height);
  gtk_widget_class_bind_template_child (widget_class, HgSizeCard, scale);
  gtk_widget_class_bind_template_callback (widget_class, size_committed);
  gtk_widget_class_bind_template_callback (widget_class, transform_committed);
}

static void
hg_size_card_init (HgSizeCard *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  hg_workspace_watch (GTK_WIDGET (self), &self->workspace, refresh, NULL);
}
