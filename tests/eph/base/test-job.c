/* What all long calls promise: runners change no result, and failures leave nothing behind. The
 * sanitizers find whatever is leaked here. */
#include "support/paths.h"

void *__real_realloc (void *memory, size_t size);
void *__wrap_realloc (void *memory, size_t size);

static int allocations_left = -1;

void *
__wrap_realloc (void *memory, size_t size)
{
  return allocations_left >= 0 && allocations_left-- == 0 ? NULL : __real_realloc (memory, size);
}

typedef struct {
  size_t n_contours, n_pieces, n_vertices, n_crossings;
  double checksum;
} Summary;

static EphStatus
fit_outline (const EphOutline *outline, const EphRunner *runner, Summary *summary)
{
  const EphContour *contours = eph_outline_contours (outline, &summary->n_contours);
  g_autoptr (EphFit) fit = NULL;
  const EphStatus status =
      eph_fit (contours, summary->n_contours, &(EphFitOptions){ EPH_PIECE_ARC, .tolerance = 0.01 },
               runner, &fit);

  g_assert_true ((status == EPH_OK) == (fit != NULL));
  for (size_t i = 0; fit && i < fit->n_chains; i++)
    for (size_t k = 0; k < fit->chains[i].n_pieces; k++)
      summary->checksum += (double) ++summary->n_pieces * fit->chains[i].pieces[k].to.y;
  return status;
}

static EphStatus
copy_path (const EphPath *path, EphPath **copy)
{
  EphStatus status = eph_path_new (EPH_PATH_PLANAR, 1, copy);

  if (status == EPH_OK)
    status = eph_path_splice (*copy, 0, 1, eph_path_n_segments (path));
  for (size_t i = 0; status == EPH_OK && i < eph_path_n_segments (path); i++)
    status = eph_path_set_curve (*copy, i, eph_path_curve (path, i));
  return status;
}

static EphStatus
do_everything (const EphPath *original, const EphRunner *runner, Summary *summary)
{
  g_autoptr (EphPath) path = NULL;
  g_autoptr (EphOutline) outline = NULL;
  g_autoptr (EphOutline) offset = NULL;
  g_autoptr (EphMesh) mesh = NULL;
  EphStatus status = copy_path (original, &path);

  *summary = (Summary){ 0 };
  if (status == EPH_OK)
    status = eph_path_find_crossings (path, SIZE_MAX, runner);
  if (status == EPH_OK)
    status = eph_path_outline (path, &outline);
  if (status == EPH_OK)
    status = fit_outline (outline, runner, summary);
  if (status == EPH_OK)
    status =
        eph_path_offset (path, &(EphOffsetOptions){ 3, true, .tolerance = 0.01 }, runner, &offset);
  if (status == EPH_OK)
    status = fit_outline (offset, runner, summary);
  if (status == EPH_OK)
    status = eph_mesh_new_tubes (&original, 1, 1, 0.5, SIZE_MAX, runner, &mesh);
  if (status == EPH_OK) {
    eph_path_crossings (path, &summary->n_crossings);
    summary->n_vertices = mesh->n_vertices;
  }
  return status;
}

static void
assert_same (const Summary *a, const Summary *b)
{
  g_assert_cmpuint (a->n_contours, ==, b->n_contours);
  g_assert_cmpuint (a->n_pieces, ==, b->n_pieces);
  g_assert_cmpuint (a->n_vertices, ==, b->n_vertices);
  g_assert_cmpuint (a->n_crossings, ==, b->n_crossings);
  g_assert_cmpfloat (a->checksum, ==, b->checksum);
}

static EphPath *
tangle (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (11);

  return random_path (rand, 200, false);
}

static void
test_out_of_memory (void)
{
  g_autoptr (EphPath) path = tangle ();
  Summary whole, summary;
  int n_allowed = 0;

  assert_ok (do_everything (path, NULL, &whole));
  g_assert_cmpuint (whole.n_crossings, >, 0);
  for (;; n_allowed++) {
    allocations_left = n_allowed;

    const EphStatus status = do_everything (path, NULL, &summary);

    if (allocations_left >= 0) {
      assert_ok (status);
      break;
    }
    g_assert_cmpint (status, ==, EPH_ERROR_MEMORY);
  }
  allocations_left = -1;
  assert_same (&summary, &whole);
  g_assert_cmpint (n_allowed, >, 50);
}

static bool
count_down (double share, void *data)
{
  int *left = data;

  g_assert_true (share >= 0 && share <= 1);
  return (*left)-- != 0;
}

static void
test_cancelled (void)
{
  g_autoptr (EphPath) path = tangle ();
  Summary summary;

  for (int n_polls = 0;; n_polls += 1 + n_polls / 16) {
    int left = n_polls;
    const EphStatus status =
        do_everything (path, &(EphRunner){ .progress = count_down, .user_data = &left }, &summary);

    g_assert_cmpint (status, ==, left < 0 ? EPH_ERROR_CANCELLED : EPH_OK);
    if (left >= 0) {
      g_assert_cmpint (n_polls, >, 50);
      break;
    }
  }
}

static bool
check_rising (double share, void *data)
{
  double *last = data;

  g_assert_cmpfloat (share, >=, *last - 1e-12);
  *last = share;
  return true;
}

static void
test_progress (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (12);
  g_autoptr (EphPath) path = random_wave (rand, 1000);
  g_autoptr (EphOutline) offset = NULL;
  double share = 0;
  const EphRunner runner = { .progress = check_rising, .user_data = &share };

  assert_ok (
      eph_path_offset (path, &(EphOffsetOptions){ 3, true, .tolerance = 0.01 }, &runner, &offset));
  assert_close (share, 1, 1e-9);
  share = 0;
  assert_ok (fit_outline (offset, &runner, &(Summary){ 0 }));
  assert_close (share, 1, 1e-9);
}

typedef struct {
  EphTaskFunc task;
  void *data;
} Tasks;

static void
run_task (gpointer number, gpointer data)
{
  const Tasks *tasks = data;

  tasks->task (GPOINTER_TO_SIZE (number) - 1, tasks->data);
}

static void
spread_backwards (size_t count, EphTaskFunc task, void *task_data, void *n_calls)
{
  Tasks tasks = { task, task_data };
  GThreadPool *pool = g_thread_pool_new (run_task, &tasks, 3, TRUE, NULL);

  for (size_t number = count; number > 0; number--)
    g_thread_pool_push (pool, GSIZE_TO_POINTER (number), NULL);
  g_thread_pool_free (pool, FALSE, TRUE);
  ++*(int *) n_calls;
}

static void
test_threads_change_nothing (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (13);
  g_autoptr (EphPath) path = random_wave (rand, 1500);
  Summary alone, together;
  int n_calls = 0;

  assert_ok (do_everything (path, NULL, &alone));
  assert_ok (do_everything (path, &(EphRunner){ NULL, spread_backwards, &n_calls }, &together));
  assert_same (&alone, &together);
  g_assert_cmpint (n_calls, >=, 8);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/job/out-of-memory", test_out_of_memory);
  g_test_add_func ("/job/cancelled", test_cancelled);
  g_test_add_func ("/job/progress", test_progress);
  g_test_add_func ("/job/threads-change-nothing", test_threads_change_nothing);
  return g_test_run ();
}
