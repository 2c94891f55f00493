/* What the window sees of an export. test-readers.py checks the files themselves. */
#include "io/eph/format.h"
#include "io/error.h"
#include "io/job.h"
#include "support/support.h"

#include <locale.h>

static HgExport *
export_as (HgDocument *document, const HgFileFormat *format, const HgExportOptions *options)
{
  g_autoptr (GError) error = NULL;
  HgExport *result = hg_export_to_memory (document, format, options, NULL, &error);

  g_assert_no_error (error);
  return result;
}

static HgDocument *
document_of (const HgPathInfo *info, const HgNode *nodes, guint count)
{
  g_autoptr (GPtrArray) paths = hg_path_array_new ();

  g_ptr_array_add (paths, hg_path_new (info, nodes, count));
  return hg_document_new (NULL, paths);
}

static void
test_preview (void)
{
  g_autoptr (HgDocument) document = hg_document_new_figure_1 ();
  const EphCurve *curve = hg_path_curve (hg_document_path (document, 0), 0);
  const HgExportOptions options = hg_export_defaults (HG_UNIT_MM);

  for (guint row = 0; hg_export_format_at (row); row++) {
    const HgFileFormat *format = hg_export_format_at (row);
    g_autoptr (HgExport) result = export_as (document, format, &options);
    g_autoptr (GArray) polylines = hg_export_preview (result, 1e-4);

    g_assert_true (hg_export_format_for_extension (format->extensions[0]) == format);
    g_assert_cmpuint (polylines->len, ==, result->n_pieces + result->n_stations > 0);
    if (polylines->len == 0)
      continue;

    const GArray *points = g_array_index (polylines, HgPolyline, 0).points;

    for (guint i = 0; i < points->len; i++) {
      const EphVec2 point = g_array_index (points, EphVec2, i);
      double t;

      assert_ok (eph_curve_nearest (curve, point, &t));
      assert_near (point, eph_curve_point (curve, t), result->error + 1e-12);
    }
  }
}

static void
check_joined_smoothly (const HgFigure *figure)
{
  for (guint i = 0; i < figure->pieces->len; i++) {
    const EphPiece *piece = hg_figure_piece (figure, i);
    const EphPiece *next = hg_figure_piece (figure, (i + 1) % figure->pieces->len);
    EphVec2 arriving, leaving;

    eph_piece_point (piece, 1, &arriving);
    eph_piece_point (next, 0, &leaving);
    g_assert_true (vec2_equal (piece->to, next->from));
    g_assert_cmpfloat (fabs (vec2_angle (arriving, leaving)), <=, 2e-4);
  }
}

/* It is long enough to be fitted in several stretches. */
static void
test_long_contour (void)
{
  const guint count = 1500;
  g_autofree HgNode *nodes = g_new0 (HgNode, count);
  const HgExportOptions options = hg_export_defaults (HG_UNIT_MM);

  for (guint i = 0; i < count; i++) {
    const EphVec2 outward = vec2_polar (1, 2 * G_PI * i / count);

    nodes[i].point = vec3_flat (vec2_scale (outward, 2400 + 8.0 * (i % 2)));
    nodes[i].in = nodes[i].out = vec3_flat (vec2_scale (vec2_perp (outward), 10));
  }

  g_autoptr (HgDocument) document = document_of (&(HgPathInfo){ .closed = TRUE }, nodes, count);
  HgPath *path = hg_document_path (document, 0);

  for (int arcs = 0; arcs < 2; arcs++) {
    g_autoptr (HgExport) result =
        export_as (document, hg_export_format_for_extension (arcs ? "dxf" : "svg"), &options);
    const HgFigure *figure = &g_array_index (result->figures, HgFigure, 0);

    g_assert_cmpfloat (result->error, <=, options.tolerance);
    check_joined_smoothly (figure);
    for (guint i = 0; i < figure->pieces->len; i++) {
      EphVec2 derivative;
      const EphVec2 point = eph_piece_point (hg_figure_piece (figure, i), 0.3, &derivative);
      const double turn = fmod (atan2 (point.y, point.x) / (2 * G_PI) + 1, 1);
      const EphCurve *curve = hg_path_curve (path, (guint) (turn * count));
      double t;

      assert_ok (eph_curve_nearest (curve, point, &t));
      assert_near (point, eph_curve_point (curve, t), result->error);
    }
  }
}

static void
test_own_format_is_exact (void)
{
  g_autoptr (HgDocument) document = hg_document_new_figure_1 ();
  const HgExportOptions options = hg_export_defaults (HG_UNIT_MM);
  g_autoptr (HgExport) result =
      export_as (document, hg_export_format_for_extension ("eph"), &options);
  g_autoptr (HgDocument) again = hg_eph_parse (result->contents, NULL, NULL);

  g_assert_true (hg_document_equal (document, again));
}

/* The offset of a point is a circle, whose least number of PH quintics test-fit.c derives. */
static void
test_own_format_has_few_pieces (void)
{
  g_autoptr (HgDocument) dot = document_of (&(HgPathInfo){ .closed = TRUE }, &(HgNode){ 0 }, 1);
  HgExportOptions options = hg_export_defaults (HG_UNIT_MM);

  options.override_offset = TRUE;
  options.offset = 1;
  for (int digits = 2; digits <= 9; digits++) {
    options.tolerance = pow (10, -digits);

    g_autoptr (HgExport) result = export_as (dot, hg_export_format_for_extension ("eph"), &options);
    g_autoptr (HgDocument) again = hg_eph_parse (result->contents, NULL, NULL);
    HgPath *path = hg_document_path (again, 0);

    g_assert_cmpuint (hg_path_n_segments (path), ==, result->n_pieces);
    g_assert_cmpfloat (result->n_pieces, <=,
                       2 * ceil (G_PI / pow (128000 * options.tolerance / 3, 1.0 / 6)));
    g_assert_cmpfloat (result->error, <=, options.tolerance);
    for (guint i = 0; i < 50 * hg_path_n_segments (path); i++)
      assert_close (vec3_length (hg_path_point (path, i / 50, (i % 50) / 50.0)), 1, result->error);
    for (guint i = 0; i < hg_path_n_nodes (path); i++)
      g_assert_cmpint (hg_path_node (path, i)->kind, !=, HG_NODE_CORNER);
  }
}

static void
test_coarsest_tolerance (void)
{
  g_autoptr (HgDocument) document = hg_document_new_figure_1 ();
  HgExportOptions options = hg_export_defaults (HG_UNIT_MM);

  options.override_offset = TRUE;
  options.offset = 0.1;
  options.tolerance = HG_COORDINATE_MAX;

  g_autoptr (HgExport) result =
      export_as (document, hg_export_format_for_extension ("eph"), &options);

  g_assert_cmpuint (result->n_pieces, >, 0);
}

static void
test_fixed_decimals (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);

  for (int i = 0; i < scaled_count (20000); i++) {
    const int decimals = g_rand_int_range (rand, 1, 30);
    const double size =
        i % 2 ? random_log (rand, 1e-25, 1e20) : g_rand_int_range (rand, 0, 4000) / 64.0;
    const double value = i % 3 ? size : -size;
    g_autofree char *expected = g_strdup_printf ("%.*f", decimals, value);
    g_autoptr (GString) text = g_string_new (NULL);
    char *end = expected + strlen (expected);

    while (end[-1] == '0')
      *--end = '\0';
    end[-1] = end[-1] == '.' ? '\0' : end[-1];
    hg_append_fixed (text, "", value, decimals);
    g_assert_cmpstr (text->str, ==, g_str_equal (expected, "-0") ? "0" : expected);
  }
}

static void
test_next_to_nothing (void)
{
  const HgNode node = { .point = { 1, 2, 0 } };
  g_autoptr (HgDocument) empty = hg_document_new (NULL, NULL);
  g_autoptr (HgDocument) lone = document_of (&(HgPathInfo){ .offset = 1 }, &node, 1);
  g_autoptr (HgDocument) shut =
      document_of (&(HgPathInfo){ .closed = TRUE, .offset = 1 }, &node, 1);
  HgDocument *const documents[] = { empty, lone, shut };
  HgExportOptions options = hg_export_defaults (HG_UNIT_MM);

  options.content = HG_EXPORT_BOTH;
  for (guint row = 0; hg_export_format_at (row); row++) {
    const HgFileFormat *format = hg_export_format_at (row);

    for (size_t i = 0; i < G_N_ELEMENTS (documents); i++) {
      g_autoptr (GError) error = NULL;
      g_autoptr (HgExport) result =
          hg_export_to_memory (documents[i], format, &options, NULL, &error);

      /* A mesh must enclose something. */
      if (format->uses & HG_USES_RADIUS)
        g_assert_cmpstr (error ? error->message : NULL, ==, "There is no curve to make a tube of");
      else
        g_assert_no_error (error);
    }
  }
}

static gboolean
takes_offset (const HgFileFormat *format)
{
  return !(format->uses & HG_USES_RADIUS);
}

static void
test_cancelled (void)
{
  g_autoptr (HgDocument) document = hg_document_new_figure_1 ();
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  HgExportOptions options = hg_export_defaults (HG_UNIT_MM);

  g_cancellable_cancel (cancellable);
  options.offset = 0.1;
  for (guint row = 0; hg_export_format_at (row); row++) {
    const HgFileFormat *format = hg_export_format_at (row);

    for (options.override_offset = 0; options.override_offset <= takes_offset (format);
         options.override_offset++) {
      g_autoptr (GError) error = NULL;

      g_assert_null (hg_export_to_memory (document, format, &options, cancellable, &error));
      g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    }
  }
}

static void
test_bad_options (void)
{
  g_autoptr (HgDocument) document = hg_document_new_figure_1 ();
  const HgExportOptions good = hg_export_defaults (HG_UNIT_MM);
  HgExportOptions options;
  double *const fields[] = { &options.tolerance,  &options.offset, &options.feed,
                             &options.power,      &options.safe_z, &options.cut_z,
                             &options.plunge_feed };

  for (size_t i = 0; i < 2 * G_N_ELEMENTS (fields); i++) {
    g_autoptr (GError) error = NULL;

    options = good;
    options.override_offset = TRUE;
    options.tool = HG_CUTTER_LIFT;
    *fields[i / 2] = i % 2 ? NAN : INFINITY;
    g_assert_null (hg_export_to_memory (document, hg_export_format_for_extension ("nc"), &options,
                                        NULL, &error));
    g_assert_error (error, HG_IO_ERROR, HG_IO_ERROR_LIMIT);
  }
}

static void
run (const char *const *command)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GSubprocess) process = g_subprocess_newv (command, G_SUBPROCESS_FLAGS_NONE, &error);

  if (process)
    g_subprocess_wait_check (process, NULL, &error);
  g_assert_no_error (error);
}

static void
test_decimal_comma (void)
{
  g_autofree char *folder = g_dir_make_tmp ("locale-XXXXXX", NULL);
  g_autofree char *locale = g_build_filename (folder, "it_IT", NULL);
  g_autoptr (HgDocument) document = hg_document_new_figure_1 ();
  HgExportOptions options = hg_export_defaults (HG_UNIT_INCH);

  options.tool = HG_CUTTER_LIFT;
  options.content = HG_EXPORT_BOTH;
  options.offset = 0.05;
  run ((const char *[]){ "localedef", "-i", "it_IT", "-f", "ISO-8859-1", locale, NULL });
  g_setenv ("LOCPATH", folder, TRUE);
  for (guint row = 0; hg_export_format_at (row); row++) {
    const HgFileFormat *format = hg_export_format_at (row);

    options.override_offset = takes_offset (format);

    g_autoptr (HgExport) plain = export_as (document, format, &options);

    g_assert_nonnull (setlocale (LC_NUMERIC, "it_IT"));
    g_assert_cmpstr (localeconv ()->decimal_point, ==, ",");

    g_autoptr (HgExport) italian = export_as (document, format, &options);

    setlocale (LC_NUMERIC, "C");
    g_assert_true (g_bytes_equal (plain->contents, italian->contents));
  }
  run ((const char *[]){ "rm", "-r", folder, NULL });
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/export/preview", test_preview);
  g_test_add_func ("/export/long-contour", test_long_contour);
  g_test_add_func ("/export/own-format-is-exact", test_own_format_is_exact);
  g_test_add_func ("/export/own-format-has-few-pieces", test_own_format_has_few_pieces);
  g_test_add_func ("/export/coarsest-tolerance", test_coarsest_tolerance);
  g_test_add_func ("/export/fixed-decimals", test_fixed_decimals);
  g_test_add_func ("/export/next-to-nothing", test_next_to_nothing);
  g_test_add_func ("/export/cancelled", test_cancelled);
  g_test_add_func ("/export/bad-options", test_bad_options);
  g_test_add_func ("/export/decimal-comma", test_decimal_comma);
  return g_test_run ();
}
