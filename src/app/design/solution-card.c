#include "app/design/solution-card.h"

#include "app/application.h"
#include "app/widgets/canvas.h"
#include "app/widgets/update.h"
#include "render/format.h"
#include "render/solutions.h"

#include <glib/gi18n.h>

struct _HgSolutionCard {
  AdwBin parent_instance;

  HgWorkspace *workspace;
  EphSigns signs;
  GtkToggleButton *button;
  GtkButton *eye;
  GtkLabel *name, *verdict, *length, *energy;
  HgCanvas *thumbnail;
};

G_DEFINE_FINAL_TYPE (HgSolutionCard, hg_solution_card, ADW_TYPE_BIN)

static gboolean
is_shown (HgSolutionCard *self)
{
  return hg_scene (self->workspace->document)->shown[self->signs];
}

static void
paint (gpointer owner, HgCanvas *canvas, HgPainter *painter)
{
  HgSolutionCard *self = owner;
  const HgStudy *study = hg_document_study (self->workspace->document);

  if (study)
    hg_render_thumbnail (painter, study, self->signs);
}

static void
explain (HgSolutionCard *self, const EphShape *shape)
{
  hg_widget_set_tooltip (GTK_WIDGET (self->verdict),
                         shape->regular
                             ? NULL
                             : _ ("This curve comes to a stop on the way. That is a loop shrunk to "
                                  "a point, and the slightest change opens it."));
  hg_widget_set_tooltip (
      GTK_WIDGET (self->energy),
      isinf (shape->energy)
          ? _ ("The curve bends without limit where it stops, or where a handle lies on its node")
          : _ ("The squared curvature, summed along the curve: less is fairer"));
}

static void
refresh (GtkWidget *widget)
{
  HgSolutionCard *self = HG_SOLUTION_CARD (widget);
  const HgStudy *study = hg_document_study (self->workspace->document);
  const char *icon = is_shown (self) ? "view-reveal-symbolic" : "view-conceal-symbolic";

  if (!study)
    return;

  const EphShape *shape = &study->shapes[self->signs];

  gtk_toggle_button_set_active (self->button, study->active == self->signs);
  hg_label_printf (self->verdict, "%s%s", shape->loop_free ? "✓ " : "",
                   hg_format_verdict (shape->regular, shape->n_crossings).text);
  hg_widget_set_class (GTK_WIDGET (self->verdict), "success", shape->loop_free);
  hg_widget_set_class (GTK_WIDGET (self->verdict), "error", !shape->loop_free);
  hg_label_printf (self->length, _ ("length %s"),
                   hg_format (study->curves[self->signs].length, 5).text);
  hg_label_printf (self->energy, _ ("energy %s"), hg_format (shape->energy, 4).text);
  explain (self, shape);
  hg_widget_set_class (widget, "concealed", !is_shown (self));
  if (g_strcmp0 (icon, gtk_button_get_icon_name (self->eye)) != 0)
    gtk_button_set_icon_name (self->eye, icon);
}

static void
card_clicked (HgSolutionCard *self)
{
  hg_workspace_choose_signs (self->workspace, self->signs);
}

static void
eye_clicked (HgSolutionCard *self)
{
  HG_SCENE_SET (self->workspace->document, shown[self->signs], !is_shown (self));
}

static void
hg_solution_card_class_init (HgSolutionCardClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, HG_RESOURCES "/ui/solution-card.ui");
  gtk_widget_class_bind_template_child (widget_class, HgSolutionCard, button);
  gtk_widget_class_bind_template_child (widget_class, HgSolutionCard, eye);
  gtk_widget_class_bind_template_child (widget_class, HgSolutionCard, name);
  gtk_widget_class_bind_template_child (widget_class, HgSolutionCard, verdict);
  gtk_widget_class_bind_template_child (widget_class, HgSolutionCard, length);
  gtk_widget_class_bind_template_child (widget_class, HgSolutionCard, energy);
  gtk_widget_class_bind_template_child (widget_class, HgSolutionCard, thumbnail);
  gtk_widget_class_bind_template_callback (widget_class, card_clicked);
  gtk_widget_class_bind_template_callback (widget_class, eye_clicked);
}

static void
hg_solution_card_init (HgSolutionCard *self)
{
  static const HgCanvasHandlers handlers = { .paint = paint };

  gtk_widget_init_template (GTK_WIDGET (self));
  hg_canvas_set_handlers (self->thumbnail, &handlers, self, HG_VIEW_UNSAVED);
  hg_workspace_watch (GTK_WIDGET (self), &self->workspace, refresh, NULL);
}

GtkWidget *
hg_solution_card_new (EphSigns signs)
{
  HgSolutionCard *self = g_object_new (HG_TYPE_SOLUTION_CARD, NULL);
  g_autofree char *css_class = g_strdup_printf ("solution-%u", signs);
  g_autofree char *name = g_strdup_printf (_ ("Solution %s"), hg_signs_label (signs));
  g_autofree char *toggle = g_strdup_printf (_ ("Show or Hide %s"), hg_signs_label (signs));

  self->signs = signs;
  gtk_widget_add_css_class (GTK_WIDGET (self), css_class);
  gtk_label_set_text (self->name, hg_signs_label (signs));
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->eye), toggle);
  hg_widget_set_accessible_name (GTK_WIDGET (self->eye), toggle);
  hg_widget_set_accessible_name (GTK_WIDGET (self->button), name);
  return GTK_WIDGET (self);
}
