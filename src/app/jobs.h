/* Slow work that the user asked for. It runs in a worker, and shows in the window's job bar once it
 * has taken a while. The workspace emits ::changed when a job starts or ends. */
#pragma once

#include "app/workspace.h"

typedef struct HgJob HgJob;

struct HgJob {
  const char *label; /* NULL for a chore, which is never shown and never announced */

  /* In the worker: it must leave the workspace alone. */
  void (*work) (HgJob *job);

  /* Back in the main loop, unless the job was cancelled. */
  void (*finish) (HgJob *job);

  /* What the work takes and gives. The job frees them all, and any may be NULL. */
  HgDocument *document;
  char *filename;
  GBytes *contents;
  gpointer data;
  GDestroyNotify free_data;

  /* Set by hg_job_start. */
  HgWorkspace *workspace;
  GCancellable *cancellable;
  guint64 revision; /* of the workspace's document */
  gint64 start_time;
  int permille; /* atomic; negative while unknown */
  GString *notes;
  GError *error;
};

void hg_job_start (HgWorkspace *workspace, const HgJob *description);

/* The labelled one that has run longest, or NULL. */
HgJob *hg_jobs_oldest (HgWorkspace *workspace);

void hg_jobs_cancel_all (HgWorkspace *workspace);
