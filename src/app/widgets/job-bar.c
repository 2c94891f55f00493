/* Shows the progress of a slow job, with a button that cancels it. */
#include "app/application.h"
#include "app/jobs.h"
#include "app/widgets/update.h"

/* In milliseconds. Quicker jobs come and go unseen. */
enum {
  PATIENCE = 500,
  POLL_INTERVAL = 100
};

G_DECLARE_FINAL_TYPE (HgJobBar, hg_job_bar, HG, JOB_BAR, AdwBin)

struct _HgJobBar {
  AdwBin parent_instance;

  HgWorkspace *workspace;
  guint poll;
  GtkWidget *content;
  GtkLabel *label;
  GtkProgressBar *progress;
};

G_DEFINE_FINAL_TYPE (HgJobBar, hg_job_bar, ADW_TYPE_BIN)

static gboolean
poll_job (gpointer data)
{
  HgJobBar *self = data;
  HgJob *job = hg_jobs_oldest (self->workspace);

  gtk_widget_set_visible (self->content, job && g_get_monotonic_time () - job->start_time >
                                                    PATIENCE * G_TIME_SPAN_MILLISECOND);
  if (!job) {
    self->poll = 0;
    return G_SOURCE_REMOVE;
  }

  const int permille = g_atomic_int_get (&job->permille);

  hg_label_printf (self->label, "%s", job->label);
  if (permille < 0)
    gtk_progress_bar_pulse (self->progress);
  else
    gtk_progress_bar_set_fraction (self->progress, permille / 1000.0);
  return G_SOURCE_CONTINUE;
}

static void
refresh (GtkWidget *widget)
{
  HgJobBar *self = HG_JOB_BAR (widget);

  if (self->poll == 0 && hg_jobs_oldest (self->workspace))
    self->poll = g_timeout_add (POLL_INTERVAL, poll_job, self);
}

static void
cancel_clicked (HgJobBar *self)
{
  const HgJob *job = hg_jobs_oldest (self->workspace);

  if (job)
    g_cancellable_cancel (job->cancellable);
}

static void
hg_job_bar_dispose (GObject *object)
{
  g_clear_handle_id (&HG_JOB_BAR (object)->poll, g_source_remove);
  G_OBJECT_CLASS (hg_job_bar_parent_class)->dispose (object);
}

static void
hg_job_bar_class_init (HgJobBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = hg_job_bar_dispose;
  gtk_widget_class_set_template_from_resource (widget_class, HG_RESOURCES "/ui/job-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, HgJobBar, content);
  gtk_widget_class_bind_template_child (widget_class, HgJobBar, label);
  gtk_widget_class_bind_template_child (widget_class, HgJobBar, progress);
  gtk_widget_class_bind_template_callback (widget_class, cancel_clicked);
}

static void
hg_job_bar_init (HgJobBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  hg_workspace_watch (GTK_WIDGET (self), &self->workspace, refresh, NULL);
}
