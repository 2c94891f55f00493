#include "model/space/angles.h"
#include "model/space/frames.h"
#include "model/space/lift.h"
#include "space/documents.h"

static void
apply (HgDocument *document, void (*edit) (HgDocument *, HgPath *))
{
  hg_document_begin (document, "", HG_NO_GESTURE);
  edit (document, hg_document_path (document, 0));
  hg_document_commit (document);
}

static void
assert_same_shape (HgDocument *first, HgDocument *second)
{
  HgPath *a = hg_document_path (first, 0), *b = hg_document_path (second, 0);

  for (guint s = 0; s < hg_path_n_segments (a); s++)
    for (int i = 0; i <= 16; i++)
      assert_close (vec3_distance (hg_path_point (a, s, i / 16.0), hg_path_point (b, s, i / 16.0)),
                    0, 1e-13 * hg_path_length (a));
}

static void
test_lift_and_flatten (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (size_t i = 0; i < 4 * n_omega_sweep; i++) {
    g_autoptr (HgDocument) document = random_document (rand, FALSE, i % 2, omega_sweep[i / 4]);
    g_autoptr (HgDocument) before = hg_document_copy (document);

    apply (document, hg_edit_lift);
    g_assert_true (hg_path_info (hg_document_path (document, 0))->spatial);
    assert_same_shape (before, document);
    apply (document, hg_edit_flatten);
    g_assert_true (hg_document_equal (before, document));
    hg_document_undo (document);
    hg_document_undo (document);
    g_assert_true (hg_document_equal (before, document));
  }
}

static void
test_lift_a_spline (void)
{
  const HgSegment segment = { .omega = 2 };
  const HgNode nodes[] = {
    { .point = { 0, 0, 0 }, .kind = HG_NODE_AUTOMATIC, .segment = segment },
    { .point = { -5, 0, 0 }, .kind = HG_NODE_AUTOMATIC, .segment = segment },
    { .point = { -2, 4, 0 }, .kind = HG_NODE_AUTOMATIC, .segment = segment }
  };
  g_autoptr (GPtrArray) paths = hg_path_array_new ();

  g_ptr_array_add (paths, hg_path_new (&(HgPathInfo){ .name = "Loop", .closed = TRUE }, nodes, 3));
  hg_path_complete (paths->pdata[0], TRUE, NULL, NULL);

  g_autoptr (HgDocument) document = hg_document_new (NULL, paths);
  g_autoptr (HgDocument) before = hg_document_copy (document);

  apply (document, hg_edit_lift);
  assert_same_shape (before, document);
  g_assert_cmpstr (hg_path_info (paths->pdata[0])->name, ==, "Loop");
  for (guint i = 0; i < 3; i++)
    g_assert_cmpint (hg_path_node (paths->pdata[0], i)->kind, ==, HG_NODE_SMOOTH);

  g_autoptr (GBytes) saved = g_string_free_to_bytes (hg_eph_serialize (document, NULL));
  g_autoptr (HgDocument) opened = hg_eph_parse (saved, NULL, NULL);

  g_assert_true (hg_document_equal (document, opened));
}

static void
set_angles (HgDocument *document, HgPlace segment, HgAngles angles)
{
  hg_document_begin (document, "", HG_NO_GESTURE);
  hg_edit_set_angles (document, segment, angles);
  hg_document_commit (document);
}

static void
test_angles_name_the_same_curve (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);

  for (int i = 0; i < scaled_count (50); i++) {
    g_autoptr (HgDocument) document = random_document (rand, TRUE, FALSE, 3);
    g_autoptr (HgDocument) before = hg_document_copy (document);
    const HgPlace segment = hg_selection_segment (document);
    const HgAngles angles = hg_segment_angles (segment);

    g_assert_cmpfloat (fmax (fabs (angles.mean), fabs (angles.difference)), <=, G_PI);
    set_angles (document, segment, angles);
    assert_same_shape (before, document);

    /* A slider at its end must not jump to the other one. */
    set_angles (document, segment, (HgAngles){ angles.mean, G_PI, 0 });
    assert_close (hg_segment_angles (segment).difference, G_PI, 1e-14);
    set_angles (document, segment, (HgAngles){ -G_PI, angles.difference, 0 });
    assert_close (hg_segment_angles (segment).mean, -G_PI, 1e-14);
  }
}

static void
test_figure_4 (void)
{
  const char *const names[] = { "figure-4-left.eph", "figure-4-centre.eph", "figure-4-right.eph" };
  const double means[] = { -G_PI / 2, -G_PI / 10, 3 * G_PI / 10 };

  for (size_t i = 0; i < G_N_ELEMENTS (names); i++) {
    g_autoptr (HgDocument) document = load_example (names[i]);
    const HgAngles angles = hg_segment_angles (hg_selection_segment (document));

    assert_close (angles.mean, means[i], 1e-15);
    assert_close (angles.difference, G_PI / 3, 1e-15);
    assert_close (angles.middle, -G_PI / 2, 1e-15);
  }
}

static void
test_map (void)
{
  g_autoptr (HgDocument) document = load_example ("figure-4-left.eph");
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  const HgPlace segment = hg_selection_segment (document);
  const HgMapQuestion question = hg_map_question (segment, HG_MAP_ENERGY);
  g_autofree HgAngleMap *map = hg_angle_map_new (&question, 4, cancellable);

  set_angles (document, segment, (HgAngles){ 3 * G_PI / 4, -G_PI / 4, question.middle });
  assert_close (map->values[4 * 1 + 3] / eph_spatial_energy (hg_path_spatial (segment.path, 0)), 1,
                1e-12);

  const HgMapQuestion again = hg_map_question (segment, HG_MAP_ENERGY);

  g_assert_cmpint (hg_angle_map_worker.judge (&question, &again), ==, HG_ANSWER_GOOD);
  g_cancellable_cancel (cancellable);
  g_assert_null (hg_angle_map_new (&question, 4, cancellable));
}

static void
test_frames_go_on_across_nodes (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);

  for (int i = 0; i < scaled_count (20); i++) {
    g_autoptr (HgDocument) document = random_document (rand, i % 4 > 0, FALSE, 5);
    const HgRun run = { hg_document_path (document, 0), 0, 3 };
    const EphFrameKind kind = i % 3 == 0 ? EPH_FRAME_EULER : EPH_FRAME_MINIMAL;
    g_autoptr (GArray) poses = hg_run_poses (run, kind, 10);
    const HgPose *at = &g_array_index (poses, HgPose, 0), end = hg_run_pose (run, kind, 1);

    for (guint j = 0; j < poses->len; j++)
      assert_close (
          vec3_dot (vec3_cross (at[j].frame.tangent, at[j].frame.normal), at[j].frame.binormal), 1,
          1e-13);
    assert_close (vec3_distance (at[9].frame.normal, at[10].frame.normal), 0, 1e-12);
    assert_close (vec3_distance (end.point, at[29].point), 0, 1e-11);
    assert_close (vec3_distance (end.frame.normal, at[29].frame.normal), 0, 1e-8);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/edits/lift-and-flatten", test_lift_and_flatten);
  g_test_add_func ("/edits/lift-a-spline", test_lift_a_spline);
  g_test_add_func ("/edits/angles-name-the-same-curve", test_angles_name_the_same_curve);
  g_test_add_func ("/edits/figure-4", test_figure_4);
  g_test_add_func ("/edits/map", test_map);
  g_test_add_func ("/edits/frames-go-on-across-nodes", test_frames_go_on_across_nodes);
  return g_test_run ();
}
