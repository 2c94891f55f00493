#include "model/worker.h"

enum {
  FRAME_SHARE_US = 10000,
  SETTLE_MS = 120
};

/* The work on one question. Its thread shares it, and may outlive the worker. */
typedef struct {
  const HgWorkerKind *kind;
  gpointer question;
  gboolean detached;
  GCancellable *cancellable;
  guint level;
  gboolean slow; /* whether level 0 took too long for a frame */
} Work;

struct HgWorker {
  const HgWorkerKind *kind;
  gpointer owner;
  void (*arrived) (gpointer owner);
  Work *work;
  gpointer answer;
  guint timer;
  gboolean slow; /* as the last work that gave an answer was */
};

static void
clear_work (gpointer data)
{
  Work *work = data;

  if (work->detached)
    work->kind->release (work->question);
  g_free (work->question);
  g_object_unref (work->cancellable);
}

static void
release_work (gpointer work)
{
  g_atomic_rc_box_release_full (work, clear_work);
}

static gpointer
solve (Work *work)
{
  const gint64 start = g_get_monotonic_time ();
  gpointer answer = work->kind->solve (work->question, work->level, work->cancellable);

  if (work->level++ == 0)
    work->slow = g_get_monotonic_time () - start > FRAME_SHARE_US;
  return answer;
}

/* Returns whether a finer level is to follow. */
static gboolean
take_answer (HgWorker *self, gpointer answer)
{
  g_clear_pointer (&self->answer, self->kind->free_answer);
  self->answer = answer;
  self->slow = self->work->slow;
  return answer && self->work->level <= self->kind->finest_level;
}

static void
solve_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Work *work = data;
  gpointer answer = solve (work);

  g_task_return_pointer (task, answer, answer ? work->kind->free_answer : NULL);
}

static void start_thread (gpointer worker);

static void
solved (GObject *source, GAsyncResult *result, gpointer worker)
{
  HgWorker *self = worker;
  gpointer answer = g_task_propagate_pointer (G_TASK (result), NULL);

  /* A cancelled task gives nothing, and its worker may be gone. */
  if (!answer)
    return;
  if (take_answer (self, answer))
    start_thread (self);
  self->arrived (self->owner);
}

static void
start_thread (gpointer worker)
{
  HgWorker *self = worker;
  g_autoptr (GTask) task = g_task_new (NULL, self->work->cancellable, solved, self);

  self->timer = 0;
  g_task_set_task_data (task, g_atomic_rc_box_acquire (self->work), release_work);
  g_task_run_in_thread (task, solve_in_thread);
}

static void
start_work (HgWorker *self, gconstpointer question)
{
  const HgWorkerKind *kind = self->kind;
  Work *work = self->work = g_atomic_rc_box_new0 (Work);

  work->kind = kind;
  work->question = g_memdup2 (question, kind->question_size);
  work->cancellable = g_cancellable_new ();

  const gboolean on_the_spot =
      kind->starts_on_the_spot || (!self->slow && kind->is_quick && kind->is_quick (question));

  if (on_the_spot && !take_answer (self, solve (work)))
    return;
  work->detached = kind->detach != NULL;
  if (work->detached)
    kind->detach (work->question);
  if (kind->settles)
    self->timer = g_timeout_add_once (SETTLE_MS, start_thread, self);
  else
    start_thread (self);
}

void
hg_worker_ask (HgWorker *self, gconstpointer question)
{
  const HgAnswerState state =
      question && self->work ? self->kind->judge (self->work->question, question) : HG_ANSWER_STALE;

  if (state == HG_ANSWER_GOOD)
    return;
  if (state == HG_ANSWER_STALE)
    g_clear_pointer (&self->answer, self->kind->free_answer);
  if (self->work)
    g_cancellable_cancel (self->work->cancellable);
  g_clear_pointer (&self->work, release_work);
  g_clear_handle_id (&self->timer, g_source_remove);
  if (question)
    start_work (self, question);
}

gconstpointer
hg_worker_answer (const HgWorker *self)
{
  return self->answer;
}

static void
owner_disposed (gpointer worker, GObject *owner)
{
  hg_worker_ask (worker, NULL);
  g_free (worker);
}

HgWorker *
hg_worker_new (const HgWorkerKind *kind, gpointer owner, GCallback arrived)
{
  HgWorker *self = g_new (HgWorker, 1);

  *self = (HgWorker){ .kind = kind, .owner = owner, .arrived = (void (*) (gpointer)) arrived };
  g_object_weak_ref (owner, owner_disposed, self);
  return self;
}
