#include "render/backdrop.h"
#include "render/bands.h"
#include "render/format.h"
#include "support/drawing.h"

enum {
  SIZE = 100
};

static guchar
darkness_at (cairo_surface_t *surface, EphVec2 pixel)
{
  cairo_surface_flush (surface);
  return cairo_image_surface_get_data (
      surface)[(gssize) pixel.y * cairo_image_surface_get_stride (surface) + (gssize) pixel.x];
}

/* At each zoom, the ink must be under the curve and nowhere beside it. */
static void
test_any_zoom (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (50);
  const HgTheme theme = hg_theme_get (FALSE, FALSE);

  for (int i = 0; i < 200; i++) {
    const EphCurve curve =
        solve (&figure_1, i % 2 ? 3.5 : 1e6, i % 2 ? EPH_PLUS_MINUS : EPH_PLUS_PLUS);
    const double t = g_rand_double_range (rand, 0.3, 0.7);
    const HgView view = { eph_curve_point (&curve, t),
                          random_log (rand, 1e3, 1e11),
                          { SIZE + 1, SIZE + 1 } };
    const EphVec2 aside =
        vec2_step (view.centre, 4 / view.scale, vec2_perp (eph_curve_tangent (&curve, t)));
    cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_A8, SIZE, SIZE);
    cairo_t *cr = cairo_create (surface);
    HgPainter painter;

    hg_painter_init (&painter, cr, &view, &theme);
    hg_painter_add_curve (&painter, &curve);
    hg_painter_stroke (&painter, (HgStroke){ theme.ink, 2, HG_DASH_NONE });
    hg_painter_clear (&painter);
    g_assert_cmpint (cairo_status (cr), ==, CAIRO_STATUS_SUCCESS);
    g_assert_cmpint (darkness_at (surface, hg_view_to_pixel (&view, view.centre)), >, 220);
    g_assert_cmpint (darkness_at (surface, hg_view_to_pixel (&view, aside)), ==, 0);
    cairo_destroy (cr);
    cairo_surface_destroy (surface);
  }
}

static void
test_zoom_keeps_its_anchor (void)
{
  HgView view = { { 3, -2 }, 40, { 800, 600 } };
  const EphVec2 pixel = { 123, 456 }, anchor = hg_view_from_pixel (&view, pixel);

  for (int i = 0; i < 400; i++) {
    hg_view_zoom (&view, pixel, 1.25);
    assert_near (hg_view_to_pixel (&view, anchor), pixel, 1);
  }
}

static cairo_surface_t *
draw_backdrop (HgBackdrop *backdrop, HgDocument *document)
{
  const HgTheme theme = hg_theme_get (FALSE, FALSE);
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_A8, SIZE, SIZE);
  cairo_t *cr = cairo_create (surface);
  HgPainter painter;

  hg_painter_init (&painter, cr, &(HgView){ { 40, 0 }, 1, { SIZE, SIZE } }, &theme);
  hg_render_backdrop (&painter, backdrop, document);
  hg_painter_clear (&painter);
  cairo_destroy (cr);
  return surface;
}

/* Redrawing only what changed must leave the picture that a full redraw gives. */
static void
test_backdrop (void)
{
  static const EphVec2 zigzag[] = { { 0, 0 }, { 20, 20 }, { 40, -20 }, { 60, 20 }, { 80, 0 } };
  g_autoptr (GRand) rand = g_rand_new_with_seed (51);
  g_autoptr (HgDocument) document = hg_document_new (NULL, NULL);
  HgBackdrop kept = { .device_scale = 1 };
  HgPath *path = draw_path (document, zigzag, G_N_ELEMENTS (zigzag), FALSE);

  hg_select_all (document);
  EDIT (document, hg_edit_set_kind (document, HG_NODE_SMOOTH));
  for (int step = 0; step < 40; step++) {
    HgBackdrop fresh = { .device_scale = 1 };
    const HgPlace node = { path, g_rand_int_range (rand, 0, (int) hg_path_n_segments (path)) };

    hg_select_node (document, node, HG_SELECT_REPLACE);
    if (step % 4 == 0)
      EDIT (document, hg_edit_insert (document, node, 0.5));
    else if (step % 4 == 1)
      EDIT (document, hg_edit_set_kind (document, HG_NODE_CORNER));
    else if (step % 4 == 2)
      EDIT (document, hg_edit_move (document, vec3_flat (vec2_scale (random_vec2 (rand), 20))));
    else
      EDIT (document, hg_edit_delete (document));

    cairo_surface_t *patched = draw_backdrop (&kept, document),
                    *whole = draw_backdrop (&fresh, document);

    for (int y = 0; y < SIZE; y++)
      for (int x = 0; x < SIZE; x++)
        g_assert_cmpint (
            ABS (darkness_at (patched, vec2 (x, y)) - darkness_at (whole, vec2 (x, y))), <, 80);
    cairo_surface_destroy (patched);
    cairo_surface_destroy (whole);
    hg_backdrop_clear (&fresh);
  }
  hg_backdrop_clear (&kept);
}

static void
test_numbers (void)
{
  g_assert_cmpstr (hg_format (-3.5, 6).text, ==, "−3.5");
  g_assert_cmpstr (hg_format (-0.0, 6).text, ==, "0");
  g_assert_cmpstr (hg_format (38626.41, 4).text, ==, "38626");
  g_assert_cmpstr (hg_format (1e6, 6).text, ==, "1000000");
  g_assert_cmpstr (hg_format (2.5e-7, 6).text, ==, "2.5e−7");
  g_assert_cmpstr (hg_format (INFINITY, 4).text, ==, "∞");
  g_assert_cmpstr (hg_format_tick (3 * 0.1, 0.1).text, ==, "0.3");
  g_assert_cmpstr (hg_format_tick (1000.00002, 2e-5).text, ==, "1000.00002");
  g_assert_cmpfloat (hg_slider_omega (hg_slider_share (22.6)), ==, 22.6);
  g_assert_cmpfloat (hg_slider_omega (1), ==, 1000);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/painter/any-zoom", test_any_zoom);
  g_test_add_func ("/painter/zoom-keeps-its-anchor", test_zoom_keeps_its_anchor);
  g_test_add_func ("/painter/backdrop", test_backdrop);
  g_test_add_func ("/painter/numbers", test_numbers);
  return g_test_run ();
}
