#include "model/runner.h"

#include <glib/gi18n.h>

/* Each thread reserves some 70 MB of address space for its stack and its heap. */
enum {
  MAX_THREADS = 4
};

typedef struct {
  size_t count, next;
  EphTaskFunc task;
  void *task_data;
} Queue;

static gpointer
take_tasks (gpointer data)
{
  Queue *queue = data;

  for (size_t i; (i = (size_t) g_atomic_pointer_add (&queue->next, 1)) < queue->count;)
    queue->task (i, queue->task_data);
  return NULL;
}

static void
spread (size_t count, EphTaskFunc task, void *task_data, void *user_data)
{
  const size_t n_helpers = MIN (MIN (g_get_num_processors (), MAX_THREADS), count) - 1;
  Queue queue = { count, 0, task, task_data };
  GThread *helpers[MAX_THREADS] = { NULL };

  for (size_t i = 0; i < n_helpers; i++)
    helpers[i] = g_thread_try_new ("geometry", take_tasks, &queue, NULL);
  take_tasks (&queue);
  for (size_t i = 0; i < n_helpers; i++)
    g_clear_pointer (&helpers[i], g_thread_join);
}

static bool
goes_on (double share, void *cancellable)
{
  return !g_cancellable_is_cancelled (cancellable);
}

EphRunner
hg_runner (GCancellable *cancellable)
{
  return (EphRunner){ goes_on, spread, cancellable };
}

gboolean
hg_check_status (EphStatus status, GError **error)
{
  if (status == EPH_ERROR_CANCELLED)
    g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_CANCELLED, _ ("Cancelled"));
  else if (status != EPH_OK)
    g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_FAILED,
                         status == EPH_ERROR_MEMORY ? _ ("There is not enough memory")
                                                    : eph_status_message (status));
  return status == EPH_OK;
}

void
hg_expect_ok (EphStatus status)
{
  if (status != EPH_OK)
    g_error ("%s", eph_status_message (status));
}
