#include "io/eph/format.h"
#include "model/fairest.h"
#include "model/reshape.h"
#include "support/drawing.h"

static const EphVec2 leaf[] = { { 0, 0 }, { 30, 22 }, { 80, 15 }, { 100, -2 }, { 45, -20 } };

static double
distance_to_path (HgPath *path, EphVec2 point)
{
  double least = INFINITY, t;

  for (guint i = 0; i < hg_path_n_segments (path); i++) {
    assert_ok (eph_curve_nearest (hg_path_curve (path, i), point, &t));
    least = fmin (least, vec2_distance (point, eph_curve_point (hg_path_curve (path, i), t)));
  }
  return least;
}

/* The second must be the first, mapped by z → factor·z or factor·z̄. */
static void
assert_same_shape (HgPath *before, HgPath *after, gboolean mirror, EphVec2 factor)
{
  assert_close (hg_path_length (after), vec2_length (factor) * hg_path_length (before),
                1e-10 * hg_path_length (after));
  for (guint i = 0; i < 3 * hg_path_n_segments (before); i++) {
    const EphVec3 point = hg_path_point (before, i / 3, 0.2 + 0.3 * (i % 3));
    g_assert_cmpfloat (
        distance_to_path (after, vec2_mul (factor, vec2 (point.x, mirror ? -point.y : point.y))),
        <=, 1e-10 * hg_path_length (after));
  }
}

static void
assert_curvature_continuous (HgPath *path)
{
  for (guint i = 0; i < hg_path_n_nodes (path); i++) {
    if (hg_path_node (path, i)->kind != HG_NODE_AUTOMATIC ||
        !hg_path_has_side (path, i, HG_PART_IN) || !hg_path_has_side (path, i, HG_PART_OUT))
      continue;

    const EphCurve *before = hg_path_curve (path, hg_path_previous (path, i)),
                   *after = hg_path_curve (path, i);
    const double curvature = eph_curve_curvature (after, 0);

    if (before->length == 0 || after->length == 0)
      continue;
    assert_near (eph_curve_tangent (before, 1), eph_curve_tangent (after, 0), 1e-9);
    assert_close (eph_curve_curvature (before, 1), curvature,
                  1e-6 * (fabs (curvature) + (1 + before->omega + after->omega) /
                                                 fmin (before->length, after->length)));
    g_assert_false (hg_path_is_rough (path, i));
  }
}

static HgDocument *
random_document (GRand *rand)
{
  HgDocument *document = hg_document_new (NULL, NULL);
  HgPath *path = draw_path (document, leaf, G_N_ELEMENTS (leaf), g_rand_boolean (rand));

  for (guint i = 0; i < hg_path_n_segments (path); i++) {
    const double omega = random_omega (rand, 40);

    hg_select_segment (document, (HgPlace){ path, i }, HG_SELECT_REPLACE);
    EDIT (document, hg_edit_set_omega (document, omega));
  }
  assert_curvature_continuous (path);
  EDIT (document, hg_edit_choose (document, (HgPlace){ path, 1 },
                                  (EphChoice){ (EphSigns) g_rand_int_range (rand, 0, 4), 2 }));
  return document;
}

static void
test_shape_preserving_edits (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (40);

  for (int i = 0; i < scaled_count (120); i++) {
    g_autoptr (HgDocument) document = random_document (rand);
    HgPath *path = hg_document_path (document, 0);
    g_autoptr (HgPath) before = hg_path_copy (path);
    const HgSimilarity similarity = { .mirror = i % 2,
                                      .factor = i % 4 < 2 ? vec2 (-1, 0) : random_vec2 (rand) };
    const HgPlace segment = { path, g_rand_int_range (rand, 0, (int) hg_path_n_segments (path)) };

    EDIT (document, hg_edit_insert (document, segment, g_rand_double_range (rand, 0.02, 0.98)));
    g_assert_cmpuint (hg_path_n_nodes (path), ==, G_N_ELEMENTS (leaf) + 1);
    assert_same_shape (before, path, FALSE, vec2 (1, 0));

    EDIT (document, g_assert_true (hg_edit_break (document, NULL)));
    path = hg_document_path (document, 0);
    g_assert_false (hg_path_info (path)->closed);
    EDIT (document, g_assert_true (hg_edit_join (document, NULL)));
    g_assert_cmpuint (hg_document_n_paths (document), ==, 1);
    g_assert_cmpint (hg_path_info (path)->closed, ==, hg_path_info (before)->closed);
    assert_same_shape (before, path, FALSE, vec2 (1, 0));

    EDIT (document, hg_edit_reverse (document));
    assert_same_shape (before, path, FALSE, vec2 (1, 0));

    hg_select_all (document);
    EDIT (document, g_assert_true (hg_edit_transform (document, &similarity, NULL)));
    assert_same_shape (before, path, similarity.mirror, similarity.factor);
    assert_curvature_continuous (path);
  }
}

static void
test_delete_undoes_insert (void)
{
  g_autoptr (HgDocument) document = hg_document_new_figure_1 ();
  HgPath *path = hg_document_path (document, 0);
  g_autoptr (HgPath) before = hg_path_copy (path);

  EDIT (document, hg_edit_insert (document, (HgPlace){ path, 0 }, 0.3));
  EDIT (document, hg_edit_delete (document));
  assert_same_shape (before, path, FALSE, vec2 (1, 0));
}

static HgPath *
add_wave (HgDocument *document, guint n_nodes, gboolean closed)
{
  g_autofree HgNode *nodes = g_new0 (HgNode, n_nodes);

  for (guint i = 0; i < n_nodes; i++)
    nodes[i] = (HgNode){ .point = vec3_flat (vec2_polar (
                             1000 + 3 * sin (i), 2 * G_PI * (i + 0.3 * cos (3.0 * i)) / n_nodes)),
                         .kind = HG_NODE_AUTOMATIC,
                         .segment.omega = i % 3 };

  g_autoptr (HgPath) path = hg_path_new (&(HgPathInfo){ .closed = closed }, nodes, n_nodes);

  hg_path_complete (path, TRUE, NULL, NULL);
  EDIT (document, hg_document_insert_path (document, 0, path));
  return hg_document_path (document, 0);
}

/* A drag solves and records only the nodes near it, yet gives the spline of the whole path. */
static void
test_edits_are_local (void)
{
  for (guint moved = 0; moved < 1000; moved += 333) {
    g_autoptr (HgDocument) document = hg_document_new (NULL, NULL);
    HgPath *path = add_wave (document, 1000, moved % 2);
    const HgGesture gesture = hg_document_new_gesture (document);

    hg_select_node (document, (HgPlace){ path, moved }, HG_SELECT_REPLACE);
    for (int frame = 1; frame <= 20; frame++) {
      hg_document_begin (document, "drag", gesture);
      hg_edit_move (document, vec3 (frame, frame / 2.0, 0));
      hg_document_commit (document);
    }
    hg_document_end_gesture (document, gesture);
    g_assert_cmpuint (hg_document_undo_size (document), <, 160 * sizeof (HgNode));

    g_autoptr (HgPath) whole = hg_path_copy (path);

    hg_path_complete (whole, TRUE, NULL, NULL);
    for (guint i = 0; i < 1000; i++)
      g_assert_cmpfloat (vec3_distance (hg_path_node (whole, i)->out, hg_path_node (path, i)->out),
                         <=, 1e-11);
    assert_curvature_continuous (path);
  }
}

static void
test_gestures (void)
{
  g_autoptr (HgDocument) document = hg_document_new_figure_1 ();
  g_autoptr (HgDocument) original = hg_document_copy (document);

  EDIT (document, hg_edit_set_omega (document, 9));
  hg_document_undo (document);
  hg_select_all (document);
  for (int cancelled = 0; cancelled < 2; cancelled++) {
    const HgGesture gesture = hg_document_new_gesture (document);

    for (int frame = 3; frame >= cancelled; frame--) {
      hg_document_begin (document, "drag", gesture);
      hg_edit_move (document, vec3 (0.1 * frame, 0, 0));
      hg_document_commit (document);
    }
    (cancelled ? hg_document_cancel_gesture : hg_document_end_gesture) (document, gesture);
    g_assert_true (hg_document_equal (document, original));
    g_assert_false (hg_document_is_modified (document));
    g_assert_null (hg_document_undo_label (document));
    g_assert_nonnull (hg_document_redo_label (document));
  }
}

static void
test_bend_follows_the_pointer (void)
{
  g_autoptr (HgDocument) document = hg_document_new (NULL, NULL);
  HgPath *path = draw_path (document, leaf, G_N_ELEMENTS (leaf), TRUE);
  const EphVec2 start = vec3_xy (hg_path_point (path, 1, 0.4)), shift = { 3, 12 };

  EDIT (document, hg_edit_bend (document, (HgPlace){ path, 1 }, 0.4, shift));
  assert_near (vec3_xy (hg_path_point (path, 1, 0.4)), vec2_add (start, shift), 1e-6);
  assert_curvature_continuous (path);
}

static guint
count_crossings (HgPath *path)
{
  while (!hg_path_find_crossings (path, 3))
    continue;
  return hg_path_n_crossings (path);
}

static void
test_crossings_between_segments (void)
{
  static const EphVec2 eight[] = { { -2, 1 }, { 2, -1 }, { 2, 1 }, { -2, -1 } };
  g_autoptr (HgDocument) document = hg_document_new (NULL, NULL);
  HgPath *path = draw_path (document, eight, G_N_ELEMENTS (eight), TRUE);

  g_assert_cmpuint (count_crossings (path), ==, 1);
  assert_near (hg_path_crossings (path, &(guint){ 0 })->point, vec2 (0, 0), 1e-12);
  /* A node right on the crossing must not make it count twice. */
  EDIT (document, hg_edit_insert (document, (HgPlace){ path, 0 }, 0.5));
  g_assert_cmpuint (count_crossings (path), ==, 1);
  g_assert_cmpuint (count_crossings (draw_path (document, leaf, G_N_ELEMENTS (leaf), TRUE)), ==, 0);
}

static void
select_at_random (GRand *rand, HgDocument *document)
{
  hg_select_none (document);
  for (int i = g_rand_int_range (rand, 1, 5); i > 0; i--) {
    HgPath *path = hg_document_path (
        document, g_rand_int_range (rand, 0, (int) hg_document_n_paths (document)));
    const guint index = g_rand_int_range (rand, -1, (int) hg_path_n_nodes (path) + 1);

    hg_select_node (document, (HgPlace){ path, index < hg_path_n_nodes (path) ? index : 0 },
                    HG_SELECT_ADD);
  }
}

static void
edit_at_random (GRand *rand, HgDocument *document)
{
  const HgPlace segment = hg_selection_segment (document);
  const EphVec2 vector = vec2_scale (random_vec2 (rand), 60);
  const int pick = g_rand_int_range (rand, 0, 12);
  HgPath *path = hg_selection_path (document);

  switch (g_rand_int_range (rand, segment.path ? 0 : 6, 17)) {
  case 0:
    hg_edit_insert (document, segment, g_rand_double_range (rand, 0.1, 0.9));
    break;
  case 1:
    hg_edit_choose (document, segment, (EphChoice){ (EphSigns) (pick % 4), pick });
    break;
  case 2:
    hg_edit_set_part (document, segment, HG_PART_OUT,
                      pick < 3 ? vec3 (0, 0, 0) : vec3_flat (vector));
    break;
  case 3:
    hg_edit_set_target_length (document, segment, pick * 10);
    break;
  case 4:
    hg_edit_bend (document, segment, 0.5, vec2_scale (vector, 0.1));
    break;
  case 5:
    hg_edit_set_closed (document, path, pick % 2);
    break;
  case 6:
    hg_edit_move (document, vec3_flat (vector));
    break;
  case 7:
    hg_edit_set_kind (document, (HgNodeKind) (pick % 4));
    break;
  case 8:
    hg_edit_set_omega (document, pick * pick);
    break;
  case 9:
    hg_edit_delete (document);
    break;
  case 10:
    hg_edit_reverse (document);
    break;
  case 11:
    hg_edit_join (document, NULL);
    break;
  case 12:
    hg_edit_break (document, NULL);
    break;
  case 13:
    hg_edit_transform (document, &(HgSimilarity){ vector, pick % 2, vec2_polar (1.1, pick) }, NULL);
    break;
  case 14:
    hg_edit_set_knots (document, path, (EphKnots) (pick % 3));
    break;
  case 15:
    if (!hg_path_info (path)->closed)
      hg_edit_extend (document, path, pick % 2, vector);
    break;
  default: {
    g_autoptr (GPtrArray) copies = hg_edit_copy (document);
    hg_edit_paste (document, copies, vector, NULL);
  }
  }
}

/* What each path keeps between edits must be what a fresh copy works out. */
static void
check_caches (HgDocument *document)
{
  for (guint i = 0; i < hg_document_n_paths (document); i++) {
    HgPath *path = hg_document_path (document, i);
    g_autoptr (HgPath) fresh = hg_path_copy (path);

    g_assert_cmpfloat (hg_path_length (path), ==, hg_path_length (fresh));
    g_assert_true (vec2_equal (hg_path_bounds (path).max, hg_path_bounds (fresh).max));
    g_assert_cmpuint (count_crossings (path), ==, count_crossings (fresh));
  }
}

static void
check_round_trip (HgDocument *document)
{
  g_autoptr (GString) text = hg_eph_serialize (document, NULL);
  g_autoptr (GBytes) bytes = g_bytes_new (text->str, text->len);
  g_autoptr (HgDocument) loaded = hg_eph_parse (bytes, NULL, NULL);
  g_autoptr (GString) again = hg_eph_serialize (loaded, NULL);

  g_assert_true (hg_document_equal (document, loaded));
  g_assert_cmpstr (text->str, ==, again->str);
}

static void
test_random_edits (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (41);

  for (int run = 0; run < scaled_count (30); run++) {
    g_autoptr (HgDocument) document = hg_document_new (NULL, NULL);
    g_autoptr (GPtrArray) states = g_ptr_array_new_with_free_func (g_object_unref);

    g_ptr_array_add (states, hg_document_copy (document));
    hg_document_set_keeps_loop_free (document, run % 8 == 0);
    for (int step = 0; step < 40; step++) {
      hg_document_set_modified (document, FALSE);
      if (hg_document_n_paths (document) == 0) {
        draw_path (document, leaf, G_N_ELEMENTS (leaf), step % 2);
      } else {
        select_at_random (rand, document);
        EDIT (document, edit_at_random (rand, document));
      }
      if (hg_document_is_modified (document))
        g_ptr_array_add (states, hg_document_copy (document));
      check_caches (document);
    }
    check_round_trip (document);
    for (guint i = states->len - 1; i-- > 0;) {
      hg_document_undo (document);
      g_assert_true (hg_document_equal (document, g_ptr_array_index (states, i)));
      check_caches (document);
    }
    for (guint i = 1; i < states->len; i++) {
      hg_document_redo (document);
      g_assert_true (hg_document_equal (document, g_ptr_array_index (states, i)));
    }
  }
}

static double
cost_of (HgPath *path)
{
  double energy = 0;

  for (guint i = 0; i < hg_path_n_segments (path); i++) {
    EphShape shape;

    eph_curve_shape (hg_path_curve (path, i), &shape);
    energy += shape.energy;
  }
  return energy * hg_path_length (path);
}

static void
test_fairest_spline (void)
{
  g_autoptr (HgDocument) document = hg_document_new (NULL, NULL);
  HgPath *path = draw_path (document, leaf, G_N_ELEMENTS (leaf), TRUE);

  EDIT (document, hg_edit_set_omega (document, 80));
  EDIT (document, g_assert_true (hg_fairest_apply (document, NULL, NULL)));
  assert_curvature_continuous (path);

  const double least = cost_of (path);

  for (int omega = 0; omega < 12; omega++) {
    EDIT (document, hg_edit_set_omega (document, omega));
    g_assert_cmpfloat (least, <=, cost_of (path) * (1 + 1e-6));
  }
}

static void
test_convert_unit (void)
{
  g_autoptr (HgDocument) document =
      hg_document_new (&(HgSettings){ .picture = { "/scan.png", { 254, 0 }, 127, 1, NULL } }, NULL);
  HgPath *path = draw_path (document, leaf, G_N_ELEMENTS (leaf), TRUE);
  HgPathInfo info = *hg_path_info (path);
  g_autoptr (GError) error = NULL;

  info.offset = 2.54;
  EDIT (document, hg_document_set_path_info (document, path, &info));

  g_autoptr (HgDocument) metric = hg_document_copy (document);

  EDIT (document, g_assert_true (hg_edit_convert_unit (document, HG_UNIT_INCH, NULL)));
  assert_same_shape (hg_document_path (metric, 0), path, FALSE, vec2 (1 / 25.4, 0));
  assert_close (hg_path_info (path)->offset, 0.1, 1e-16);
  assert_close (hg_document_settings (document)->picture.width, 5, 1e-14);
  assert_near (hg_document_settings (document)->picture.centre, vec2 (10, 0), 1e-14);
  hg_document_undo (document);
  g_assert_true (hg_document_equal (document, metric));

  hg_document_redo (document);
  EDIT (document,
        hg_edit_set_part (document, (HgPlace){ path, 0 }, HG_PART_POINT, vec3 (1e11, 0, 0)));

  g_autoptr (HgDocument) huge = hg_document_copy (document);

  EDIT (document, g_assert_false (hg_edit_convert_unit (document, HG_UNIT_MM, &error)));
  g_assert_error (error, HG_EDIT_ERROR, HG_EDIT_ERROR_LIMIT);
  g_assert_true (hg_document_equal (document, huge));
}

static void
count_signal (int *count)
{
  ++*count;
}

static void
test_end_of_search_for_crossings_is_announced (void)
{
  g_autoptr (HgDocument) document = hg_document_new (NULL, NULL);
  EphVec2 coil[800];
  int n_signals = 0;

  for (size_t i = 0; i < G_N_ELEMENTS (coil); i++)
    coil[i] = vec2_add (vec2 (0.3 * (double) i, 0), vec2_polar (1, (double) i));

  HgPath *path = draw_path (document, coil, G_N_ELEMENTS (coil), FALSE);
  g_autoptr (HgPath) twin = hg_path_copy (path);

  g_signal_connect_swapped (document, "crossings-found", G_CALLBACK (count_signal), &n_signals);
  hg_document_find_crossings (document);
  g_assert_false (hg_path_find_crossings (path, 0));
  while (g_main_context_iteration (NULL, FALSE))
    continue;
  g_assert_cmpint (n_signals, ==, 1);
  g_assert_true (hg_path_find_crossings (path, 0) && hg_path_find_crossings (twin, G_MAXUINT));
  g_assert_cmpuint (hg_path_n_crossings (path), >, 100);
  g_assert_cmpuint (hg_path_n_crossings (path), ==, hg_path_n_crossings (twin));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/edit/shape-preserving", test_shape_preserving_edits);
  g_test_add_func ("/edit/delete-undoes-insert", test_delete_undoes_insert);
  g_test_add_func ("/edit/local", test_edits_are_local);
  g_test_add_func ("/edit/gestures", test_gestures);
  g_test_add_func ("/edit/bend", test_bend_follows_the_pointer);
  g_test_add_func ("/edit/crossings-between-segments", test_crossings_between_segments);
  g_test_add_func ("/edit/convert-unit", test_convert_unit);
  g_test_add_func ("/edit/random", test_random_edits);
  g_test_add_func ("/edit/fairest-spline", test_fairest_spline);
  g_test_add_func ("/edit/crossings-announced", test_end_of_search_for_crossings_is_announced);
  return g_test_run ();
}
