/* Fills what was read, and compares it with librsvg's picture of the same file. */
#include "io/importing.h"

#include <cairo.h>
#include <gio/gio.h>

enum {
  SIDE = 800, /* pixels, for a page of 100 mm */

  /* Of 255. cairo flattens librsvg's curves to a tenth of a pixel and shades edges in 15 steps. An
   * outline that is 0.03 mm off exceeds this. */
  GREATEST_DIFFERENCE = 60
};

static const char *const bodies[][2] = {
  { "lines", "<path d='M10,10 40,12 H60V30L50 40zl5 40-9-3Zm60 50 10 0h9v9.5.5l-1e1+2E0z'/>" },
  { "cubics", "<path d='M10 50C10 10 40 10 40 40S80 60 70 20s20 0 20 40c0 30-20 9-30 30L40 80S20 "
              "99 9 70z'/>" },
  { "quadratics",
    "<path d='M5 50Q15 10 30 40T55 40t20 5 15 9q0 30-30 30T40 90C30 90 30 80 20 80T9 70z'/>" },
  { "arcs", "<path d='M20 20a12 8 30 0010 9zM60 20a12 8 30 0110 9zM20 60a12 8 30 1010 9zM60 70a12 "
            "8 30 11 10,9zM40 45A1 2 70 0 0 55 50z'/>" },
  { "shapes",
    "<rect x='5' y='5' width='20' height='10'/><rect x='30' y='5' width='30' height='20' rx='25'/>"
    "<rect x='65%' y='5' width='25%' height='20' rx='3' ry='7'/><circle cx='15' cy='45' r='9%'/>"
    "<ellipse cx='0.5in' cy='45' rx='4mm' ry='6pt'/><polygon points='5,70 30,75 20,95'/>"
    "<polyline points='50 70 90 70 80 95 70 80'/><rect width='0' height='50'/>" },
  { "transforms",
    "<g transform='translate(20) rotate(20 10 30)'><g transform='scale(1.5,.7) skewX(15)'>"
    "<circle cx='10' cy='20' r='8' transform='skewY(-10),translate(2 3)'/></g>"
    "<path transform='matrix(-1 .2 .3 1 40 40)' d='M0 0h20a9 9 0 01-9 20z'/></g>" },
  { "use", "<defs><path id='a' d='M0 0h9q0 9-9 12z' transform='rotate(10)'/></defs>"
           "<symbol id='s' viewBox='-1 -1 12 16'><use xlink:href='#a'/></symbol>"
           "<use xlink:href='#a' x='10' y='5' transform='scale(2)'/><use href='#s' x='50' y='50' "
           "width='40' height='30'/>" },
  { "viewports", "<svg x='5' y='5' width='40' height='20' viewBox='5 5 10 10' "
                 "preserveAspectRatio='xMaxYMin'><circle cx='10' cy='10' r='40%'/></svg>"
                 "<svg x='55' y='5' width='40' height='20' viewBox='0 0 10 10' "
                 "preserveAspectRatio='none'><circle cx='5' cy='5' r='4'/></svg>"
                 "<svg y='50' width='60%' height='40' viewBox='0 0 10 10' "
                 "preserveAspectRatio='xMinYMax slice'><circle cx='5' cy='7' r='2'/></svg>" },
  { "hidden",
    "<style>/* a { */ .off, #gone { display: none } circle.on { display: inline } ellipse { "
    "visibility: hidden }</style>"
    "<circle class='x off' cx='10' cy='10' r='5'/><circle class='on off' cx='30' cy='10' r='5'/>"
    "<circle id='gone' display='inline' cx='50' cy='10' r='5'/><ellipse cx='70' cy='10' rx='5' "
    "ry='3'/>"
    "<g style='fill:black; display : none'><circle display='inline' cx='10' cy='40' r='5'/></g>"
    "<g visibility='hidden'><circle cx='30' cy='40' r='5'/><circle visibility='visible' cx='50' "
    "cy='40' r='5'/></g>"
    "<clipPath><circle cx='70' cy='40' r='5'/></clipPath><switch><g "
    "requiredExtensions='urn:x'><circle cx='10' cy='70' r='5'/></g>"
    "<circle cx='30' cy='70' r='5'/><circle cx='50' cy='70' r='5'/></switch>" },
};

static cairo_status_t
read_png (void *stream, unsigned char *data, unsigned size)
{
  gsize n_read = 0;

  g_input_stream_read_all (stream, data, size, &n_read, NULL, NULL);
  return n_read == size ? CAIRO_STATUS_SUCCESS : CAIRO_STATUS_READ_ERROR;
}

static cairo_surface_t *
render_with_librsvg (const char *text)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *side = g_strdup_printf ("%d", SIDE);
  g_autoptr (GBytes) input = g_bytes_new (text, strlen (text));
  g_autoptr (GBytes) png = NULL;
  g_autoptr (GSubprocess) process =
      g_subprocess_new (G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE, &error,
                        "rsvg-convert", "-w", side, "-h", side, NULL);

  g_assert_no_error (error);
  g_subprocess_communicate (process, input, NULL, &png, NULL, &error);
  g_assert_no_error (error);

  g_autoptr (GInputStream) stream = g_memory_input_stream_new_from_bytes (png);

  return cairo_image_surface_create_from_png_stream (read_png, stream);
}

static cairo_surface_t *
render_document (HgDocument *document)
{
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, SIDE, SIDE);
  cairo_t *cr = cairo_create (surface);

  cairo_translate (cr, 0, SIDE);
  cairo_scale (cr, SIDE / 100.0, -SIDE / 100.0);
  for (guint p = 0; p < hg_document_n_paths (document); p++) {
    HgPath *path = hg_document_path (document, p);

    cairo_new_sub_path (cr);
    for (guint i = 0; i < hg_path_n_segments (path); i++) {
      for (int j = 0; j <= 100; j++) {
        const EphVec3 point = hg_path_point (path, i, j / 100.0);
        cairo_line_to (cr, point.x, point.y);
      }
    }
  }
  cairo_fill (cr);
  cairo_destroy (cr);
  cairo_surface_flush (surface);
  return surface;
}

static int
alpha_at (cairo_surface_t *surface, int x, int y)
{
  guint32 pixel;

  memcpy (&pixel,
          cairo_image_surface_get_data (surface) +
              (size_t) y * cairo_image_surface_get_stride (surface) + x * sizeof pixel,
          sizeof pixel);
  return (int) (pixel >> 24);
}

static void
test_picture (gconstpointer body)
{
  g_autofree char *text = g_strconcat (
      "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' "
      "width='100mm' height='100mm' viewBox='0 0 100 100'>",
      body, "</svg>", NULL);
  g_autoptr (HgDocument) document =
      import_text (text, "svg", (HgImportOptions){ .tolerance = 0.001 }, NULL);
  cairo_surface_t *expected = render_with_librsvg (text), *actual = render_document (document);
  int worst = 0, n_filled = 0;

  g_assert_cmpint (cairo_image_surface_get_width (expected), ==, SIDE);
  for (int y = 0; y < SIDE; y++) {
    for (int x = 0; x < SIDE; x++) {
      const int alpha = alpha_at (expected, x, y),
                difference = abs (alpha - alpha_at (actual, x, y));

      worst = MAX (worst, difference);
      n_filled += alpha > 0;
    }
  }
  g_test_message ("The greatest difference is %d", worst);
  g_assert_cmpint (n_filled, >, 1000);
  g_assert_cmpint (worst, <=, GREATEST_DIFFERENCE);
  cairo_surface_destroy (expected);
  cairo_surface_destroy (actual);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (size_t i = 0; i < G_N_ELEMENTS (bodies); i++) {
    g_autofree char *name = g_strconcat ("/svg-render/", bodies[i][0], NULL);
    g_test_add_data_func (name, bodies[i][1], test_picture);
  }
  return g_test_run ();
}
