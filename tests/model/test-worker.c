#include "model/worker.h"

/* The answer is 10 × number + level. A thread stops at a gate until the test opens it. */
typedef struct {
  int number, detail;
  gboolean quick, detached;
} Question;

typedef struct {
  GObject *owner;
  HgWorker *worker;
} Fixture;

static GAsyncQueue *gate, *at_gate;
static int n_answers, n_copies, n_cancelled; /* atomic */
static int n_arrivals;

static HgAnswerState
judge (gconstpointer asked, gconstpointer wanted)
{
  const Question *a = asked, *b = wanted;

  if (a->number != b->number)
    return HG_ANSWER_STALE;
  return a->detail >= b->detail ? HG_ANSWER_GOOD : HG_ANSWER_ROUGH;
}

/* It answers even when cancelled, as one that has just finished would. */
static gpointer
solve (gconstpointer data, guint level, GCancellable *cancellable)
{
  const Question *question = data;
  const int answer = 10 * question->number + (int) level;

  if (question->detached) {
    g_async_queue_push (at_gate, &at_gate);
    g_async_queue_pop (gate);
  }
  g_atomic_int_add (&n_cancelled, g_cancellable_is_cancelled (cancellable));
  g_atomic_int_inc (&n_answers);
  return g_memdup2 (&answer, sizeof answer);
}

static void
free_answer (gpointer answer)
{
  g_atomic_int_add (&n_answers, -1);
  g_free (answer);
}

static gboolean
is_quick (gconstpointer question)
{
  return ((const Question *) question)->quick;
}

static void
detach (gpointer question)
{
  ((Question *) question)->detached = TRUE;
  g_atomic_int_inc (&n_copies);
}

static void
release (gpointer question)
{
  g_assert_true (((Question *) question)->detached);
  g_atomic_int_add (&n_copies, -1);
  g_main_context_wakeup (NULL);
}

static void
arrived (GObject *owner)
{
  g_assert_true (G_IS_OBJECT (owner));
  n_arrivals++;
}

static void
set_up (Fixture *fixture, gconstpointer settles)
{
  static HgWorkerKind kind = { .question_size = sizeof (Question),
                               .judge = judge,
                               .solve = solve,
                               .free_answer = free_answer,
                               .finest_level = 1,
                               .is_quick = is_quick,
                               .detach = detach,
                               .release = release };

  kind.settles = settles != NULL;
  gate = g_async_queue_new ();
  at_gate = g_async_queue_new ();
  n_arrivals = n_cancelled = 0;
  fixture->owner = g_object_new (G_TYPE_OBJECT, NULL);
  fixture->worker = hg_worker_new (&kind, fixture->owner, G_CALLBACK (arrived));
}

static void
open_gate (void)
{
  g_async_queue_push (gate, &gate);
}

static void
wait_for_copies (int count)
{
  while (g_atomic_int_get (&n_copies) > count)
    g_main_context_iteration (NULL, TRUE);
}

/* Every question and answer must be freed in the end. */
static void
tear_down (Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
  g_clear_object (&fixture->owner);
  open_gate ();
  wait_for_copies (0);
  while (g_atomic_int_get (&n_answers) > 0)
    g_thread_yield ();
  g_async_queue_unref (gate);
  g_async_queue_unref (at_gate);
}

static int
answer_of (const Fixture *fixture)
{
  const int *answer = hg_worker_answer (fixture->worker);

  return answer ? *answer : -1;
}

static int
next_answer (const Fixture *fixture)
{
  open_gate ();
  for (const int before = n_arrivals; n_arrivals == before;)
    g_main_context_iteration (NULL, TRUE);
  return answer_of (fixture);
}

static void
test_coarse_to_fine (Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
  hg_worker_ask (fixture->worker, &(Question){ .number = 1 });
  g_assert_cmpint (answer_of (fixture), ==, -1);
  g_assert_cmpint (next_answer (fixture), ==, 10);
  hg_worker_ask (fixture->worker, &(Question){ .number = 1 });
  g_assert_cmpint (next_answer (fixture), ==, 11);
  g_assert_cmpint (n_cancelled, ==, 0);
}

static void
test_only_stale_answers_are_dropped (Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
  test_coarse_to_fine (fixture, data);
  hg_worker_ask (fixture->worker, &(Question){ .number = 1, .detail = 1 });
  g_assert_cmpint (answer_of (fixture), ==, 11);
  g_assert_cmpint (next_answer (fixture), ==, 10);
  g_assert_cmpint (next_answer (fixture), ==, 11);
  hg_worker_ask (fixture->worker, &(Question){ .number = 2 });
  g_assert_cmpint (answer_of (fixture), ==, -1);
  g_assert_cmpint (next_answer (fixture), ==, 20);
  hg_worker_ask (fixture->worker, NULL);
  g_assert_cmpint (answer_of (fixture), ==, -1);
}

static void
test_late_answer_is_ignored (Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
  hg_worker_ask (fixture->worker, &(Question){ .number = 1 });
  g_async_queue_pop (at_gate);
  hg_worker_ask (fixture->worker, &(Question){ .number = 2, .quick = TRUE });
  open_gate ();
  g_assert_cmpint (next_answer (fixture), ==, 21);
  wait_for_copies (1);
  g_assert_cmpint (answer_of (fixture), ==, 21);
  g_assert_cmpint (n_arrivals, ==, 1);
  g_assert_cmpint (n_cancelled, ==, 1);
}

static void
test_owner_dies (Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
  hg_worker_ask (fixture->worker, &(Question){ .number = 1 });
  g_async_queue_pop (at_gate);
  g_clear_object (&fixture->owner);
  open_gate ();
  wait_for_copies (0);
  g_assert_cmpint (n_cancelled, ==, 1);
  g_assert_cmpint (n_arrivals, ==, 0);
}

static void
test_quick_start (Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
  hg_worker_ask (fixture->worker, &(Question){ .number = 1, .quick = TRUE });
  g_assert_cmpint (answer_of (fixture), ==, 10);
  g_assert_cmpint (n_arrivals, ==, 0);
  g_assert_cmpint (next_answer (fixture), ==, 11);
}

static void
test_passing_questions_start_no_thread (Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
  for (int number = 1; number <= 5; number++)
    hg_worker_ask (fixture->worker, &(Question){ .number = number });
  g_assert_cmpint (n_copies, ==, 1);
  g_assert_cmpint (next_answer (fixture), ==, 50);
  g_assert_cmpint (n_cancelled, ==, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add ("/worker/coarse-to-fine", Fixture, NULL, set_up, test_coarse_to_fine, tear_down);
  g_test_add ("/worker/stale", Fixture, NULL, set_up, test_only_stale_answers_are_dropped,
              tear_down);
  g_test_add ("/worker/late", Fixture, NULL, set_up, test_late_answer_is_ignored, tear_down);
  g_test_add ("/worker/owner-dies", Fixture, NULL, set_up, test_owner_dies, tear_down);
  g_test_add ("/worker/quick", Fixture, NULL, set_up, test_quick_start, tear_down);
  g_test_add ("/worker/settle", Fixture, "settles", set_up, test_passing_questions_start_no_thread,
              tear_down);
  return g_test_run ();
}
