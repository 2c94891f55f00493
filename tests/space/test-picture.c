#include "model/edit.h"
#include "render/space/heat-map.h"
#include "render/space/scene.h"
#include "space/documents.h"

enum {
  WIDTH = 400,
  HEIGHT = 300
};

static void
test_matrix_agrees_with_projection (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (6);
  const EphVec3 centre = { 1e9, -3e8, 5 };

  for (int i = 0; i < scaled_count (100); i++) {
    const EphVec3 angles = random_vec3 (rand, 90, FALSE), at = random_vec3 (rand, 1, TRUE);
    const HgCamera camera = hg_camera_at (2 * angles.x, angles.y);
    const HgView view = { vec2_add (hg_camera_project (&camera, centre), vec2 (3, -2)),
                          12,
                          { WIDTH, HEIGHT } };
    const EphVec2 pixel =
        hg_view_to_pixel (&view, hg_camera_project (&camera, vec3_step (centre, 10, at)));
    graphene_matrix_t matrix;
    graphene_point3d_t clip;

    hg_camera_matrix (&camera, &view, centre, 10, 20, &matrix);
    graphene_matrix_transform_point3d (
        &matrix, &(graphene_point3d_t){ (float) at.x, (float) at.y, (float) at.z }, &clip);
    assert_near (vec2 ((1 + clip.x) * WIDTH / 2, (1 - clip.y) * HEIGHT / 2), pixel, 1e-3);
    assert_close (clip.z, -vec3_dot (at, camera.toward) / 2, 1e-6);
  }
}

static void
test_figure_changes_only_with_the_document (void)
{
  g_autoptr (HgDocument) document = load_example ("figure-4-left.eph");
  const HgTheme theme = hg_theme_get (FALSE, FALSE);
  g_auto (HgSpaceFigure) figure = { 0 };

  HG_SCENE_SET (document, space.layers[HG_LAYER_EULER_RIBBON], TRUE);
  hg_space_figure_update (&figure, document, &theme, 300);

  const guint64 serial = figure.serial;

  g_assert_cmpuint (figure.strands->len, ==, 6);
  hg_space_figure_update (&figure, document, &theme, 310);
  g_assert_cmpuint (figure.serial, ==, serial);
  hg_document_begin (document, "", HG_NO_GESTURE);
  hg_edit_set_omega (document, 7);
  hg_document_commit (document);
  hg_space_figure_update (&figure, document, &theme, 310);
  g_assert_cmpuint (figure.serial, !=, serial);
}

/* Returns the pixel in which the middle of the first segment was drawn, if there is one. */
static guint32
draw (HgDocument *document, gboolean bare)
{
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_RGB24, WIDTH, HEIGHT);
  cairo_t *cr = cairo_create (surface);
  const HgTheme theme = hg_theme_get (FALSE, FALSE);
  const HgCamera camera = hg_camera_load (document);
  const HgPlace segment = hg_selection_segment (document);
  guint32 colour = 0;
  HgPainter painter;

  hg_painter_init (&painter, cr, &(HgView){ .size = { WIDTH, HEIGHT } }, &theme);
  hg_render_space (&painter, document, bare);
  cairo_surface_flush (surface);
  g_assert_cmpint (cairo_status (cr), ==, CAIRO_STATUS_SUCCESS);
  if (segment.path) {
    const EphVec2 at = hg_view_to_pixel (
        &painter.view, hg_camera_project (&camera, hg_path_point (segment.path, 0, 0.5)));

    g_assert_true (box_contains ((EphBox){ { 0, 0 }, { WIDTH - 1, HEIGHT - 1 } }, at));
    colour = ((guint32 *) cairo_image_surface_get_data (surface))[(int) at.y * WIDTH + (int) at.x];
  }
  hg_painter_clear (&painter);
  cairo_destroy (cr);
  cairo_surface_destroy (surface);
  return colour & 0xffffff;
}

static void
test_curve_is_where_the_camera_puts_it (void)
{
  g_autoptr (HgDocument) document = load_example ("figure-4-left.eph");

  HG_SCENE_SET (document, space.layers[HG_LAYER_FAMILY], FALSE);
  g_assert_cmphex (draw (document, TRUE), ==, 0x3584e4);
}

static void
test_odd_documents (void)
{
  const HgNode nodes[][2] = {
    { { .point = { 1, 2, 3 } }, { .point = { 1, 2, 3 } } },
    { { .point = { 1e12, -1e12, 1e12 } }, { .point = { 1e12, -1e12, 1e12 - 1 } } },
    { { .out = { 1e12, 0, 0 }, .segment.omega = 1e6 }, { .point = { 0, 0, 1e-12 } } },
    { { .out = { 1e-200, 0, 0 } }, { .point = { 0, 1e-200, 0 } } },
  };
  g_autoptr (HgDocument) empty = hg_document_new (NULL, NULL);

  draw (empty, FALSE);
  for (size_t i = 0; i < 3 * G_N_ELEMENTS (nodes); i++) {
    g_autoptr (HgDocument) document =
        document_of_nodes ((HgPathInfo){ .spatial = TRUE }, nodes[i / 3], 2);
    const HgCamera camera = hg_camera_at (0, 45.0 * (double) (i % 3));

    hg_camera_store (&camera, document);
    for (HgLayer layer = 0; layer < HG_N_LAYERS; layer++)
      HG_SCENE_SET (document, space.layers[layer], TRUE);
    draw (document, FALSE);
  }
}

/* Straight, bent, and with a zero derivative, which makes every energy infinite. */
static void
test_odd_heat_maps (void)
{
  const EphSpatialHermite cases[] = { { .d0 = { 1, 0, 0 }, .p1 = { 1, 0, 0 }, .d1 = { 1, 0, 0 } },
                                      { .d0 = { 0, 1, 0 }, .p1 = { 1, 0, 0 } },
                                      { .p0 = { 0, 0, 0 } } };
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_RGB24, WIDTH, HEIGHT);
  cairo_t *cr = cairo_create (surface);
  const HgTheme theme = hg_theme_get (TRUE, TRUE);

  for (size_t i = 0; i < 3 * G_N_ELEMENTS (cases); i++) {
    g_autofree HgAngleMap *map =
        hg_angle_map_new (&(HgMapQuestion){ cases[i / 3], 2, 0, i % 3 }, 5, NULL);
    g_auto (HgPainter) painter;

    hg_painter_init (&painter, cr, &(HgView){ .scale = 1, .size = { WIDTH, HEIGHT } }, &theme);
    g_assert_cmpfloat (map->range.low, <=, map->range.high);
    hg_render_heat_map (&painter, map, (HgAngles){ 0 });
    g_assert_cmpint (cairo_status (cr), ==, CAIRO_STATUS_SUCCESS);
  }
  cairo_destroy (cr);
  cairo_surface_destroy (surface);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/picture/matrix-agrees-with-projection", test_matrix_agrees_with_projection);
  g_test_add_func ("/picture/figure-changes-only-with-the-document",
                   test_figure_changes_only_with_the_document);
  g_test_add_func ("/picture/curve-is-where-the-camera-puts-it",
                   test_curve_is_where_the_camera_puts_it);
  g_test_add_func ("/picture/odd-documents", test_odd_documents);
  g_test_add_func ("/picture/odd-heat-maps", test_odd_heat_maps);
  return g_test_run ();
}
