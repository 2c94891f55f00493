#include "app/jobs.h"

static void
run_job (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  HgJob *job = data;

  job->work (job);
  g_task_return_boolean (task, TRUE);
}

static void
end_job (GObject *source, GAsyncResult *result, gpointer data)
{
  HgJob *job = data;

  g_queue_remove (&job->workspace->jobs, job);
  if (!g_cancellable_is_cancelled (job->cancellable))
    job->finish (job);
  if (job->label)
    hg_workspace_changed (job->workspace);
  g_clear_pointer (&job->data, job->free_data);
  g_clear_object (&job->document);
  g_free (job->filename);
  g_bytes_unref (job->contents);
  g_string_free (job->notes, TRUE);
  g_clear_error (&job->error);
  g_object_unref (job->cancellable);
  g_object_unref (job->workspace);
  g_free (job);
  g_application_release (g_application_get_default ());
}

void
hg_job_start (HgWorkspace *workspace, const HgJob *description)
{
  HgJob *job = g_memdup2 (description, sizeof *description);
  g_autoptr (GTask) task = g_task_new (NULL, NULL, end_job, job);

  job->workspace = g_object_ref (workspace);
  job->cancellable = g_cancellable_new ();
  job->start_time = g_get_monotonic_time ();
  job->revision = hg_document_revision (workspace->document);
  job->permille = -1;
  job->notes = g_string_new (NULL);
  g_queue_push_tail (&workspace->jobs, job);
  g_application_hold (g_application_get_default ());
  g_task_set_task_data (task, job, NULL);
  g_task_run_in_thread (task, run_job);
  if (job->label)
    hg_workspace_changed (workspace);
}

HgJob *
hg_jobs_oldest (HgWorkspace *workspace)
{
  for (const GList *link = workspace->jobs.head; link; link = link->next) {
    HgJob *job = link->data;

    if (job->label && !g_cancellable_is_cancelled (job->cancellable))
      return job;
  }
  return NULL;
}

void
hg_jobs_cancel_all (HgWorkspace *workspace)
{
  for (const GList *link = workspace->jobs.head; link; link = link->next)
    g_cancellable_cancel (((HgJob *) link->data)->cancellable);
}
