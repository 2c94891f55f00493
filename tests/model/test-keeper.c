#include "model/keeper.h"
#include "model/region.h"
#include "model/study.h"
#include "support/drawing.h"

static const HgStudy *
drag_handle (HgDocument *document, HgGesture gesture, EphVec2 derivative)
{
  hg_document_begin (document, "drag", gesture);
  hg_edit_set_part (document, hg_selection_segment (document), HG_PART_OUT, vec3_flat (derivative));
  hg_document_commit (document);
  return hg_document_study (document);
}

/* How far a step moved the curve, as a share of its length. */
static double
movement (const EphCurve *a, const EphCurve *b)
{
  double greatest = 0;

  for (int i = 1; i < 8; i++)
    greatest =
        fmax (greatest, vec2_distance (eph_curve_point (a, i / 8.0), eph_curve_point (b, i / 8.0)));
  return greatest / a->length;
}

static void
test_labels_swap_without_a_jump (void)
{
  g_autoptr (HgDocument) document = hg_document_new_figure_1 ();
  const HgGesture gesture = hg_document_new_gesture (document);
  EphCurve last = hg_document_study (document)->curves[EPH_PLUS_MINUS];
  guint labels = 0;

  for (int degrees = 1; degrees <= 720; degrees++) {
    const HgStudy *study = drag_handle (
        document, gesture, vec2_mul (figure_1.d0, vec2_polar (1, degrees * G_PI / 180)));

    g_assert_cmpfloat (movement (&last, &study->curves[study->active]), <, 0.02);
    last = study->curves[study->active];
    labels |= 1U << study->active;
  }
  g_assert_cmpuint (labels, !=, 1U << EPH_PLUS_MINUS);
}

/* A hand that trembles by a step along the way must not make the shape flicker. */
static void
test_loop_free_drags (void)
{
  enum {
    N_STEPS = 60
  };
  g_autoptr (GRand) rand = g_rand_new_with_seed (42);

  for (int run = 0; run < scaled_count (10); run++) {
    g_autoptr (HgDocument) document = hg_document_new_figure_1 ();

    if (run % 2)
      EDIT (document, hg_edit_choose (document, hg_selection_segment (document),
                                      (EphChoice){ EPH_PLUS_PLUS, 7.2 }));

    g_autoptr (HgDocument) original = hg_document_copy (document);
    const EphVec2 way = vec2_scale (random_vec2 (rand), 12.0 / N_STEPS);
    const HgGesture gesture = hg_document_new_gesture (document);

    hg_document_set_keeps_loop_free (document, TRUE);
    for (int step = 1; step <= 2 * N_STEPS; step++) {
      const double along = MIN (step, 2 * N_STEPS - step);
      const HgStudy here = *drag_handle (document, gesture, vec2_step (figure_1.d0, along, way));
      const HgStudy *back = drag_handle (
          document, gesture,
          vec2_step (figure_1.d0, fmax (along + (step > N_STEPS ? 0.1 : -0.1) * (along > 0), 0),
                     way));

      g_assert_true (here.shapes[here.active].loop_free && back->shapes[back->active].loop_free);
      g_assert_cmpfloat (movement (&here.curves[here.active], &back->curves[back->active]), <,
                         0.03);
    }
    g_assert_true (hg_document_equal (document, original));
  }
}

static void
test_omega_rests_inside_a_band (void)
{
  g_autoptr (HgDocument) document = hg_document_new_figure_1 ();

  hg_document_set_keeps_loop_free (document, TRUE);
  g_assert_cmpfloat (drag_handle (document, HG_NO_GESTURE, vec2 (-3.52, 10))->omega, ==, 3.5);
  EDIT (document, hg_edit_choose (document, hg_selection_segment (document),
                                  (EphChoice){ EPH_PLUS_PLUS, 1 }));
  EDIT (document, hg_edit_make_loop_free (document, hg_selection_segment (document)));
  g_assert_cmpint (hg_document_study (document)->active, ==, EPH_PLUS_PLUS);
  assert_close (hg_document_study (document)->omega, 8, 0.5);
}

static void
test_target_length (void)
{
  g_autoptr (HgDocument) document = hg_document_new_figure_1 ();
  const HgPlace segment = hg_selection_segment (document);
  const HgGesture gesture = hg_document_new_gesture (document);
  EphLengthChoices possible;

  EDIT (document, hg_edit_set_target_length (document, segment, 3));
  for (int step = 0; step < 30; step++) {
    const HgStudy *study =
        drag_handle (document, gesture, vec2 (-3.5 + 0.1 * step, 10 + 0.2 * step));

    assert_close (study->curves[study->active].length, 3, 1e-12);
    g_assert_cmpint (study->active, ==, EPH_PLUS_MINUS);
    g_assert_false (hg_keeper_misses_target (segment, &possible));
  }
  EDIT (document, hg_edit_set_target_length (document, segment, 0.5));
  g_assert_true (hg_keeper_misses_target (segment, &possible));
  assert_close (possible.reachable[0].low, vec2_distance (figure_1.p0, figure_1.p1), 1e-4);
}

static void
test_region_predicts_a_drag (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (43);
  g_autoptr (HgDocument) document = hg_document_new_figure_1 ();
  const EphSpace space = space_of (3.5);
  HgRegion region;
  int n_inside = 0;

  hg_select_handle (document, hg_selection_segment (document), HG_PART_OUT);
  g_assert_true (hg_region_for_selection (document, &region));
  for (int i = 0; i < 500; i++) {
    const EphVec2 derivative = vec2_scale (random_vec2 (rand), 15);
    const HgStudy *study = drag_handle (document, HG_NO_GESTURE, derivative);
    const gboolean inside =
        hg_region_contains (&region, &space, vec2_step (figure_1.p0, 0.2, derivative));

    g_assert_cmpint (inside, ==, study->shapes[study->active].loop_free);
    n_inside += inside;
    hg_document_undo (document);
  }
  g_assert_true (n_inside > 25 && n_inside < 475);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/keeper/labels-swap-without-a-jump", test_labels_swap_without_a_jump);
  g_test_add_func ("/keeper/loop-free-drags", test_loop_free_drags);
  g_test_add_func ("/keeper/omega-rests-inside-a-band", test_omega_rests_inside_a_band);
  g_test_add_func ("/keeper/target-length", test_target_length);
  g_test_add_func ("/keeper/region-predicts-a-drag", test_region_predicts_a_drag);
  return g_test_run ();
}
