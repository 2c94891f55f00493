#include "io/eph/scene.h"
#include "model/scene-keys.h"

/* Every key of the released format, in order, and none at its default. */
static const char every_key[] =
    "{\"compare_alpha\": 1.5, \"compare_atph\": true, \"compare_close_up\": true, "
    "\"compare_cosh\": true, \"compare_cubic\": true, \"compare_grid_view\": [9, 10, 11, 12], "
    "\"compare_mode\": \"family\", \"compare_order_1\": true, \"compare_quintic\": true, "
    "\"compare_view\": [5, 6, 7, 8], \"design_view\": [1, 2, 3, 4], \"family_alphas\": [0.5], "
    "\"family_of_alpha\": true, \"family_omegas\": [], \"learn_offset\": -0.25, "
    "\"learn_order\": \"1\", \"learn_polygon_4\": [1, 2, 3, 4, 5, 6, 7, 8], "
    "\"learn_polygon_6\": [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12], \"learn_step\": 2, "
    "\"learn_t\": 0.75, \"learn_topic\": \"evaluation\", \"page\": \"learn\", "
    "\"show_++\": false, \"show_+-\": false, \"show_-+\": false, \"show_--\": false, "
    "\"space_camera\": [-30, 60], \"space_euler_ribbon\": true, \"space_family\": true, "
    "\"space_frame\": true, \"space_frame_kind\": \"euler\", \"space_frame_place\": 0.125, "
    "\"space_measure\": \"product\", \"space_minimal_ribbon\": true, \"space_omegas\": [2, 7], "
    "\"space_polygon\": true, \"space_view\": [13, 14, 15, 16]}";

static HgDocument *
read_view (const char *text)
{
  g_autoptr (json_t) object = json_loads (text, 0, NULL);
  HgDocument *document = hg_document_new (NULL, NULL);

  g_assert_nonnull (object);
  hg_scene_read (document, object);
  return document;
}

static void
assert_view (HgDocument *document, const char *expected)
{
  g_autoptr (GString) text = g_string_new (NULL);

  hg_scene_append (text, document);
  g_assert_cmpstr (strchr (text->str, '{'), ==, expected);
}

static guint
count_changed_keys (HgDocument *document)
{
  guint count = 0;

  for (const HgSceneKey *key = hg_scene_keys; key->name; key++)
    count += hg_scene_key_differs (key, hg_scene (document), &hg_default_scene);
  return count;
}

static void
test_every_member_is_written (void)
{
  const HgScene scene = {
    .page = HG_PAGE_LEARN,
    .viewpoints = { { [HG_VIEW_DESIGN] = { { 1, 2 }, { 3, 4 } },
                      [HG_VIEW_COMPARE] = { { 5, 6 }, { 7, 8 } },
                      [HG_VIEW_COMPARE_GRID] = { { 9, 10 }, { 11, 12 } },
                      [HG_VIEW_SPACE] = { { 13, 14 }, { 15, 16 } } },
                    { -30, 60 } },
    .compare = { HG_COMPARE_FAMILY,
                 TRUE,
                 TRUE,
                 { 0 },
                 { 1, { 0.5 } },
                 TRUE,
                 TRUE,
                 TRUE,
                 TRUE,
                 TRUE,
                 1.5 },
    .learn = { HG_TOPIC_EVALUATION,
               0.75,
               2,
               -0.25,
               EPH_ORDER_1,
               { { 1, 2 }, { 3, 4 }, { 5, 6 }, { 7, 8 } },
               { { 1, 2 }, { 3, 4 }, { 5, 6 }, { 7, 8 }, { 9, 10 }, { 11, 12 } } },
    .space = { { TRUE, TRUE, TRUE, TRUE, TRUE },
               { 2, { 2, 7 } },
               EPH_FRAME_EULER,
               0.125,
               HG_MAP_PRODUCT },
  };
  g_autoptr (HgDocument) document = hg_document_new (NULL, NULL);

  assert_view (document, NULL);
  hg_scene_replace (document, &scene);
  assert_view (document, every_key);
}

/* Two keys that shared a member would change together. */
static void
test_every_key_is_read (void)
{
  g_autoptr (json_t) all = json_loads (every_key, 0, NULL);
  size_t count = 0;

  for (const HgSceneKey *key = hg_scene_keys; key->name; key++, count++) {
    g_autoptr (json_t) one = json_pack ("{sO}", key->name, json_object_get (all, key->name));
    g_autoptr (GString) text = g_string_new (NULL);

    hg_json_append (text, one);

    g_autoptr (HgDocument) document = read_view (text->str);

    g_assert_cmpuint (count_changed_keys (document), ==, 1);
    hg_scene_set_source (document, NULL);
    assert_view (document, text->str);
  }
  g_assert_cmpuint (count, ==, json_object_size (all));
}

static void
test_nonsense_reads_as_the_default (void)
{
  static const char *const views[] = {
    "{\"learn_order\": 1, \"page\": \"atlas\", \"show_++\": 0, \"space_frame\": \"true\"}",
    "{\"compare_alpha\": 0, \"learn_offset\": [0.5], \"learn_step\": 6, \"learn_t\": -0.5}",
    "{\"compare_view\": [0, 0, 1, 1e+16], \"design_view\": [0, 0, 1], \"space_view\": []}",
    "{\"learn_polygon_4\": [1, 2], \"space_camera\": [400, 0], \"space_omegas\": 3}",
    "{\"family_alphas\": [1, \"2\"], \"family_omegas\": [1, -1], \"learn_topic\": null}",
    "{\"space_omegas\": [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17]}",
  };

  for (size_t i = 0; i < G_N_ELEMENTS (views); i++) {
    g_autoptr (HgDocument) document = read_view (views[i]);
    g_autoptr (GString) text = g_string_new (NULL);
    g_autoptr (json_t) object = json_loads (views[i], 0, NULL);

    g_assert_cmpuint (count_changed_keys (document), ==, 0);
    hg_json_append (text, object);
    assert_view (document, text->str);
  }
}

static void
test_unknown_keys_survive (void)
{
  g_autoptr (HgDocument) read = read_view (
      "{\"page\": \"design\", \"later\": {\"x\": [true]}, \"design_view\": [0, 0, 1, 1]}");
  g_autoptr (HgDocument) document = hg_document_new (NULL, NULL);

  hg_document_load (document, read);
  HG_SCENE_SET (document, learn.t, 0.5);
  hg_scene_viewpoints (document)->boxes[HG_VIEW_DESIGN].min.x = NAN;

  g_autoptr (HgDocument) copy = hg_document_copy (document);

  assert_view (copy, "{\"design_view\": [], \"later\": {\"x\": [true]}, \"learn_t\": 0.5, "
                     "\"page\": \"design\"}");
}

static void
count_signal (int *count)
{
  ++*count;
}

static void
test_only_news_is_announced (void)
{
  g_autoptr (HgDocument) document = hg_document_new_figure_1 ();
  int count = 0;

  g_signal_connect_swapped (document, "changed", G_CALLBACK (count_signal), &count);
  HG_SCENE_SET (document, shown[EPH_MINUS_PLUS], FALSE);
  HG_SCENE_SET (document, shown[EPH_MINUS_PLUS], FALSE);
  g_assert_cmpint (count, ==, 1);
  g_assert_cmpuint (hg_scene_shown_solutions (document), ==, 0xB);
  g_assert_false (hg_document_is_modified (document));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/scene/written", test_every_member_is_written);
  g_test_add_func ("/scene/read", test_every_key_is_read);
  g_test_add_func ("/scene/nonsense", test_nonsense_reads_as_the_default);
  g_test_add_func ("/scene/unknown-keys", test_unknown_keys_survive);
  g_test_add_func ("/scene/signal", test_only_news_is_announced);
  return g_test_run ();
}
