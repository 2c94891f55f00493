#include "io/eph/format.h"
#include "io/number.h"
#include "model/comparison.h"
#include "model/lesson.h"
#include "support/drawing.h"

static HgDocument *
example (const char *name)
{
  g_autofree char *file = g_strdup_printf ("../data/examples/%s.eph", name);
  g_autofree char *text = NULL;
  gsize size;

  g_assert_true (
      g_file_get_contents (g_test_get_filename (G_TEST_DIST, file, NULL), &text, &size, NULL));

  g_autoptr (GBytes) contents = g_bytes_new (text, size);

  return hg_eph_parse (contents, NULL, NULL);
}

/* Every curve that the paper shows in Figure 2 is loop-free. */
static void
test_figure_2 (void)
{
  static const char *const panels[] = { "figure-2-atph-left", "figure-2-atph-right",
                                        "figure-2-eph-left", "figure-2-eph-right" };
  g_autofree HgComparison *comparison = g_new (HgComparison, 1);

  for (size_t i = 0; i < G_N_ELEMENTS (panels); i++) {
    g_autoptr (HgDocument) document = example (panels[i]);

    g_assert_true (hg_comparison_init (comparison, document, 0));
    g_assert_cmpuint (comparison->count, ==, i % 2 ? 3 : 7);
    g_assert_cmpint (comparison->trigonometric, ==, i < 2);
    for (guint k = 0; k < comparison->count; k++)
      g_assert_true (comparison->contenders[k].shape.loop_free);
  }
}

static void
test_figure_3 (void)
{
  g_autoptr (HgDocument) document = example ("figure-3");
  g_autofree HgComparison *comparison = g_new (HgComparison, 1);

  for (int i = 0; i < 3; i++) {
    g_assert_true (hg_comparison_init (comparison, document, 1) && comparison->has_cosh);
    g_assert_cmpfloat (comparison->cosh_error, <, 2e-15);
    hg_select_adjacent_segment (document, TRUE);
  }
  EDIT (document, hg_edit_set_omega (document, 3));
  g_assert_true (hg_comparison_init (comparison, document, 1));
  g_assert_cmpfloat (comparison->cosh_error, >, 1e-3);
}

static void
test_best_is_marked (void)
{
  static const guint expected[HG_N_MEASURES] = { 0x9, 0x4, 0x4, 0x2, 0x2 };
  g_autoptr (HgDocument) document = hg_document_new_figure_1 ();
  g_autofree HgComparison *comparison = g_new (HgComparison, 1);

  g_assert_true (hg_comparison_init (comparison, document, 0));
  for (guint i = 0; i < EPH_N_SIGNS * HG_N_MEASURES; i++)
    g_assert_cmpint (comparison->contenders[i % 4].best[i / 4], ==, expected[i / 4] >> i % 4 & 1);
}

/* The plot of length draws one line for each pair. */
static void
test_opposite_labels_are_equally_long (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (45);
  g_autofree HgComparison *comparison = g_new0 (HgComparison, 1);

  comparison->mode = HG_COMPARE_FAMILY;
  comparison->family = (HgNumbers){ 1, { 6 } };
  for (int i = 0; i < 60; i++) {
    const EphHermite data = { random_vec2 (rand), random_vec2 (rand), random_vec2 (rand),
                              random_vec2 (rand) };

    comparison->trigonometric = i % 2;

    const HgSweepQuestion question = hg_sweep_question (comparison, &data);
    g_autofree HgSweep *rough = hg_sweep_worker.solve (&question, 0, NULL);
    g_autofree HgSweep *sweep = hg_sweep_worker.solve (&question, 1, NULL);

    g_assert_cmpint (rough->count, <, HG_N_SWEEP_STEPS);
    g_assert_cmpint (sweep->count, ==, HG_N_SWEEP_STEPS);
    for (int k = 0; k < sweep->count; k++)
      for (int signs = 0; signs < 2; signs++)
        g_assert_cmpfloat_with_epsilon (sweep->length[signs][k] / sweep->length[3 - signs][k], 1,
                                        1e-9);
  }
}

static void
test_family_follows_omega (void)
{
  g_autoptr (HgDocument) document = example ("figure-2-eph-left");
  g_autofree HgComparison *comparison = g_new (HgComparison, 1);

  EDIT (document, hg_edit_set_omega (document, 15));
  g_assert_true (hg_comparison_init (comparison, document, 0) && comparison->has_current);
  g_assert_cmpfloat (comparison->current.curve.length, ==, comparison->contenders[2].curve.length);
}

static void
test_lesson (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (44);
  g_autoptr (HgDocument) document = hg_document_new_figure_1 ();
  g_autofree HgLesson *lesson = g_new0 (HgLesson, 1);

  g_assert_true (hg_lesson_update (lesson, document));
  for (int i = 0; i < 300; i++) {
    EphVec2 wanted[3];
    const EphVec2 corner = random_vec2 (rand);

    /* The dragged preimage must stay under the pointer, and not flip to its negative. */
    for (int j = 0; j < 3; j++)
      wanted[j] = vec2_step (lesson->preimage[j], j == i % 3 ? 0.7 : 0, random_vec2 (rand));
    EDIT (document, hg_edit_set_preimage (document, lesson->place, wanted));
    hg_lesson_move_corner (lesson, document, i % 6, &corner);
    g_assert_true (hg_lesson_update (lesson, document));
    for (int j = 0; j < 3; j++)
      assert_near (lesson->preimage[j], wanted[j], 1e-9);
    assert_near (vec2_mul (lesson->now.preimage, lesson->now.preimage), lesson->now.hodograph,
                 1e-11);

    const size_t count = lesson->n_hull;
    const EphVec2 *hull = lesson->hull;

    for (size_t k = 0; k < 6 * count; k++)
      g_assert_cmpfloat (vec2_cross (vec2_sub (hull[(k / 6 + 1) % count], hull[k / 6]),
                                     vec2_sub (lesson->free.corners[k % 6], hull[k / 6])),
                         >=, 0);
  }
}

/* A lesson that keeps what it can must agree with one that is made afresh. */
static void
test_lesson_follows_its_inputs (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (46);
  g_autoptr (HgDocument) document = hg_document_new_figure_1 ();
  g_autofree HgLesson *kept = g_new0 (HgLesson, 1);

  g_assert_true (hg_lesson_update (kept, document));
  for (int i = 0; i < 100; i++) {
    const EphVec2 point = random_vec2 (rand);
    const int change = g_rand_int_range (rand, 0, 6);
    g_autofree HgLesson *fresh = g_new0 (HgLesson, 1);

    if (change == 0)
      EDIT (document, hg_edit_set_omega (document, g_rand_double_range (rand, 0, 20)));
    else if (change == 1)
      EDIT (document, hg_edit_set_part (document, kept->place, HG_PART_POINT, vec3_flat (point)));
    else if (change == 2)
      HG_SCENE_SET (document, learn.order, i % 2 ? EPH_ORDER_1 : EPH_ORDER_2);
    else if (change == 3)
      HG_SCENE_SET (document, learn.t, g_rand_double (rand));
    else
      hg_lesson_move_corner (kept, document, 1, change == 4 ? &point : NULL);
    g_assert_true (hg_lesson_update (kept, document) && hg_lesson_update (fresh, document));
    assert_near (kept->trace[70].point, fresh->trace[70].point, 0);
    assert_near (kept->trace[70].free_point, fresh->trace[70].free_point, 0);
    assert_near (kept->dots_by_length[7], fresh->dots_by_length[7], 0);
    g_assert_cmpfloat (kept->bases[70].phi[1], ==, fresh->bases[70].phi[1]);
    g_assert_cmpfloat (kept->defect, ==, fresh->defect);
    g_assert_cmpfloat (kept->trials[EPH_METHOD_AUTO].points[9].x, ==,
                       fresh->trials[EPH_METHOD_AUTO].points[9].x);

    const EphConstruction *cuts = &kept->constructions[EPH_METHOD_DE_CASTELJAU];

    assert_near (vec3_xy (cuts->mixes[cuts->count - 1].point), fresh->now.free_point, 1e-6);
  }
}

static void
test_stability (void)
{
  g_autoptr (HgDocument) document = hg_document_new_figure_1 ();
  g_autofree HgLesson *lesson = g_new0 (HgLesson, 1);

  g_assert_true (hg_lesson_update (lesson, document));

  g_autofree HgStability *stability = hg_stability_worker.solve (&lesson->free, 1, NULL);
  const HgFreePolygon asked = lesson->free;

  g_assert_cmpint (stability->count, ==, HG_N_STABILITY_STEPS);
  for (int i = 0; i < stability->count; i++)
    g_assert_cmpfloat (stability->error[EPH_METHOD_AUTO][i], <, 1e-14);
  g_assert_false (stability->error[EPH_METHOD_DIRECT][0] < 1e-6);

  g_assert_cmpint (hg_stability_worker.judge (&asked, &lesson->free), ==, HG_ANSWER_GOOD);
  hg_lesson_move_corner (lesson, document, 5, &(EphVec2){ 3, 3 });
  g_assert_true (hg_lesson_update (lesson, document));
  g_assert_cmpint (hg_stability_worker.judge (&asked, &lesson->free), ==, HG_ANSWER_STALE);
}

static void
test_typed_lists (void)
{
  static const char *const lists[] = { "3 3.5 4", "3,3.5,4", "3, 3.5, 4", " 3;3,5;4 ",
                                       "3  3,5  4" };
  const EphInterval limits = hg_family_limits (FALSE);
  HgNumbers numbers;

  for (size_t i = 0; i < G_N_ELEMENTS (lists); i++)
    g_assert_true (hg_numbers_parse (lists[i], limits, &numbers) && numbers.count == 3 &&
                   numbers.values[1] == 3.5);
  g_assert_false (hg_numbers_parse ("", limits, &numbers) ||
                  hg_numbers_parse ("1 nan", limits, &numbers) ||
                  hg_numbers_parse ("1 -2", limits, &numbers));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/comparison/figure-2", test_figure_2);
  g_test_add_func ("/comparison/figure-3", test_figure_3);
  g_test_add_func ("/comparison/best-is-marked", test_best_is_marked);
  g_test_add_func ("/comparison/equal-lengths", test_opposite_labels_are_equally_long);
  g_test_add_func ("/comparison/family-follows-omega", test_family_follows_omega);
  g_test_add_func ("/comparison/lesson", test_lesson);
  g_test_add_func ("/comparison/lesson-follows", test_lesson_follows_its_inputs);
  g_test_add_func ("/comparison/stability", test_stability);
  g_test_add_func ("/comparison/typed-lists", test_typed_lists);
  return g_test_run ();
}
