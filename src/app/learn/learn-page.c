/* A lecture on the current segment: topics of two or three panels that share one t. */
#include "app/application.h"
#include "app/learn/diagram.h"
#include "app/widgets/number-entry.h"
#include "app/widgets/snapshot.h"
#include "app/widgets/update.h"

#include <glib/gi18n.h>

G_DECLARE_FINAL_TYPE (HgLearnPage, hg_learn_page, HG, LEARN_PAGE, AdwBin)

struct _HgLearnPage {
  AdwBin parent_instance;

  GtkStack *stack, *topics;
  GtkBox *tabs;
  GtkRange *t_slider, *step, *offset;
  GtkLabel *step_value;
  HgNumberEntry *t;
  GtkWidget *order, *reset, *step_row, *offset_row;

  HgClassroom *classroom; /* too large for a GObject to hold */
};

G_DEFINE_FINAL_TYPE (HgLearnPage, hg_learn_page, ADW_TYPE_BIN)

/* A topic's panels are made when it is first shown. */
static void
show_topic (HgLearnPage *self, HgTopicName index)
{
  const HgTopicPanel *panels = hg_topics[index].panels;

  if (!gtk_stack_get_child_by_name (self->topics, hg_topic_names[index])) {
    GtkGrid *row =
        g_object_new (GTK_TYPE_GRID, "column-homogeneous", TRUE, "column-spacing", 10, NULL);

    for (int i = 0; i < HG_MAX_TOPIC_PANELS && panels[i].title; i++)
      hg_panel_attach (hg_diagram_panel_new (self->classroom, &panels[i]), row, i);
    gtk_stack_add_named (self->topics, GTK_WIDGET (row), hg_topic_names[index]);
  }
  gtk_stack_set_visible_child_name (self->topics, hg_topic_names[index]);
}

static void
set_caption (HgLearnPage *self)
{
  const HgLesson *lesson = &self->classroom->lesson;
  g_autofree char *caption =
      g_strdup_printf ("ω = %s    t = %s", hg_format (lesson->space.omega, 6).text,
                       hg_format (lesson->now.t, 4).text);

  hg_subject_set_caption (GTK_WIDGET (self->topics), caption);
}

static void
refresh (GtkWidget *widget)
{
  HgLearnPage *self = HG_LEARN_PAGE (widget);
  const HgLesson *lesson = &self->classroom->lesson;
  const HgTopicName topic = hg_scene (self->classroom->document)->learn.topic;
  const HgTopicControls controls = hg_topics[topic].controls;

  self->classroom->has_segment =
      hg_lesson_update (&self->classroom->lesson, self->classroom->document);
  gtk_stack_set_visible_child_name (self->stack, self->classroom->has_segment ? "segment" : "none");
  if (!self->classroom->has_segment)
    return;
  if (topic == HG_TOPIC_STABILITY)
    hg_worker_ask (self->classroom->stability, &lesson->free);
  show_topic (self, topic);
  set_caption (self);
  gtk_widget_set_visible (self->order, (controls & HG_CONTROL_ORDER) != 0);
  gtk_widget_set_visible (self->reset, (controls & HG_CONTROL_POLYGON) != 0);
  gtk_widget_set_visible (self->step_row, (controls & HG_CONTROL_STEP) != 0);
  gtk_widget_set_visible (self->offset_row, (controls & HG_CONTROL_OFFSET) != 0);
  gtk_widget_set_sensitive (self->reset, lesson->polygon_moved);
  gtk_range_set_value (self->t_slider, lesson->now.t);
  hg_number_entry_set_value (self->t, round (1e4 * lesson->now.t) / 1e4);
  gtk_range_set_range (self->step, 0, (double) lesson->free.count - 1);
  gtk_range_set_value (self->step, lesson->step);
  hg_label_printf (self->step_value, "%d", lesson->step);
  gtk_range_set_value (self->offset,
                       lesson->curve.length > 0 ? lesson->offset / lesson->curve.length : 0);
}

static void
joined (GtkWidget *widget)
{
  HgClassroom *classroom = HG_LEARN_PAGE (widget)->classroom;

  classroom->document = classroom->workspace->document;
  classroom->stability =
      hg_worker_new (&hg_stability_worker, classroom->workspace, G_CALLBACK (hg_workspace_changed));
}

static void
t_committed (HgLearnPage *self, double t)
{
  hg_classroom_set_t (self->classroom, t);
}

static gboolean
slid (HgLearnPage *self, GtkScrollType scroll, double value, GtkRange *slider)
{
  GtkAdjustment *range = gtk_range_get_adjustment (slider);

  value = CLAMP (value, gtk_adjustment_get_lower (range), gtk_adjustment_get_upper (range));
  if (slider == self->step)
    HG_SCENE_SET (self->classroom->document, learn.step, round (value));
  else if (slider == self->offset)
    HG_SCENE_SET (self->classroom->document, learn.offset, round (1000 * value) / 1000);
  else
    hg_classroom_set_t (self->classroom, round (1000 * value) / 1000);
  return GDK_EVENT_STOP;
}

static void
reset_clicked (HgLearnPage *self)
{
  hg_lesson_move_corner (&self->classroom->lesson, self->classroom->document, 0, NULL);
  hg_workspace_zoom (self->classroom->workspace, 0);
}

static void
hg_learn_page_finalize (GObject *object)
{
  g_free (HG_LEARN_PAGE (object)->classroom);
  G_OBJECT_CLASS (hg_learn_page_parent_class)->finalize (object);
}

static void
hg_learn_page_class_init (HgLearnPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = hg_learn_page_finalize;
  gtk_widget_class_set_template_from_resource (widget_class, HG_RESOURCES "/ui/learn-page.ui");
  gtk_widget_class_bind_template_child (widget_class, HgLearnPage, stack);
  gtk_widget_class_bind_template_child (widget_class, HgLearnPage, topics);
  gtk_widget_class_bind_template_child (widget_class, HgLearnPage, tabs);
  gtk_widget_class_bind_template_child (widget_class, HgLearnPage, t_slider);
  gtk_widget_class_bind_template_child (widget_class, HgLearnPage, step);
  gtk_widget_class_bind_template_child (widget_class, HgLearnPage, step_value);
  gtk_widget_class_bind_template_child (widget_class, HgLearnPage, offset);
  gtk_widget_class_bind_template_child (widget_class, HgLearnPage, t);
  gtk_widget_class_bind_template_child (widget_class, HgLearnPage, order);
  gtk_widget_class_bind_template_child (widget_class, HgLearnPage, reset);
  gtk_widget_class_bind_template_child (widget_class, HgLearnPage, step_row);
  gtk_widget_class_bind_template_child (widget_class, HgLearnPage, offset_row);
  gtk_widget_class_bind_template_callback (widget_class, reset_clicked);
  gtk_widget_class_bind_template_callback (widget_class, slid);
  gtk_widget_class_bind_template_callback (widget_class, t_committed);
}

static void
hg_learn_page_init (HgLearnPage *self)
{
  self->classroom = g_new0 (HgClassroom, 1);
  gtk_widget_init_template (GTK_WIDGET (self));
  for (int i = 0; i < HG_N_TOPICS; i++) {
    GtkWidget *tab = gtk_toggle_button_new_with_label (_ (hg_topics[i].title));

    gtk_actionable_set_action_target (GTK_ACTIONABLE (tab), "s", hg_topic_names[i]);
    gtk_actionable_set_action_name (GTK_ACTIONABLE (tab), "win.learn-topic");
    gtk_widget_add_css_class (tab, "flat");
    gtk_box_append (self->tabs, tab);
  }
  hg_workspace_watch (GTK_WIDGET (self), &self->classroom->workspace, refresh, joined);
}
