#include "io/importing.h"

static HgDocument *
read_list (const char *text)
{
  return import_text (text, "csv", HG_IMPORT_DEFAULTS, NULL);
}

static void
test_reference (void)
{
  g_autoptr (json_t) reference = load_reference ("polynomial.json");
  const json_t *spline = json_object_get (reference, "open_spline");
  const json_t *points = json_object_get (spline, "points"),
               *segments = json_object_get (spline, "segments");
  g_autoptr (GString) text = g_string_new (NULL);

  for (size_t i = 0; i < json_array_size (points); i++) {
    const EphVec2 point = json_to_vec2 (json_array_get (points, i));
    g_string_append_printf (text, "%.17g,%.17g\n", point.x, point.y);
  }

  g_autoptr (HgDocument) document = import_text (
      text->str, "csv", (HgImportOptions){ .tolerance = 1, .knots = EPH_KNOTS_UNIFORM }, NULL);
  HgPath *path = hg_document_path (document, 0);

  g_assert_cmpuint (hg_path_n_segments (path), ==, json_array_size (segments));
  for (guint i = 0; i < hg_path_n_segments (path); i++) {
    const json_t *expected = json_object_get (json_array_get (segments, i), "control_points");
    EphVec2 control[6];

    eph_curve_control_points (hg_path_curve (path, i), control);
    for (size_t j = 0; j < 6; j++)
      assert_near (control[j], json_to_vec2 (json_array_get (expected, j)), 1e-11);
    g_assert_cmpint (hg_path_node (path, i)->kind, ==, HG_NODE_AUTOMATIC);
  }
}

static const char clean[] = "0,0\n1.5,-2\n1200.25,3\n";

static void
test_forms (void)
{
  static const char *const forms[] = {
    "0,0\r1.5,-2\r1200.25,3",
    "\xef\xbb\xbfx,y\r\n0,0\r\n\r\n1.5,-2\r\n1200.25,3\r\n,\r\n\x1a",
    "sep=;\nX;Y\n0;0\n1,5;-2\n1.200,25;3\n",
    "0;0\n1,5;−2\n1\u00a0200,25;3\n",
    "0;0\n1.5;-2\n1'200.25;3\n",
    "0 0\n1,5 -2\n1200,25 3\n",
    "0,0\n\"1,5\",-2\n\"1200,25\",3\n",
    "\"0\",\"0\"\n\"1.5\",\"-2\"\n\"1,200.25\",\"3\"\n",
    "0 , 0\n1.5 , -2\n1200.25 , 3\n",
    "0,\t0\n1.5,\t-2\n1200.25,\t3\n",
    "0\t\t0\n1.5\t\t-2\n1200.25\t3\n",
    "NACA 2412\n  0.0  0.\n  +.15D+01 -2e0\n 1200.25   3\n",
    "Run 7 of 12\n3\n0 0\n1.5 -2\n1200.25 3\nEND\n",
    "# y x\n0 0 # start\n-2 1.5\n% pause\n3 1200.25\n",
    "# These are y and x\n0 0\n1.5 -2\n1200.25 3\n",
    "y (mm)  x (mm)\n0 0\n-2 1.5\n3 1200.25\n",
    ("Gr\xf6\xdf\x65 \x81\nDate,2024,5\n\nPoint #,Y [mm],x error,X "
     "[mm]\n1,0,9,0\n2,-2,9,1.5\n3,3,9,1200.25\n"),
    ",pos_x,pos_y\n,mm,mm\n0,0,0\n1,1.5,-2\n2,1200.25,3\n",
    "x,y,note\n0,0,Ring 1 2\n1.5,-2,Ring 1 2\n1200.25,3,Ring 1 2\n",
    "A,0,0\nB,1.5,-2\nC,1200.25,3\n",
    "(0, 0),\n(1.5, -2),\n(1200.25, 3)\n",
    "```\n| x | y |\n|---|---|\n| 0 | 0 |\n| １.５ | -2 |\n| 1200.25 | 3 |\n```\n",
    "0,0\n0,0\n1.5,-2\n1.5,-2\n1200.25,3\n",
    "x,y,dx,dy\n0,0,,\n1.5,-2\n1200.25,3,,\n",
  };
  g_autoptr (HgDocument) expected = read_list (clean);

  for (size_t i = 0; i < G_N_ELEMENTS (forms); i++) {
    g_autoptr (HgDocument) document = read_list (forms[i]);

    if (!hg_document_equal (document, expected))
      g_error ("Misread: %s", forms[i]);
  }
}

static void
test_wide_encodings (void)
{
  static const char *const encodings[] = { "UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32" };
  g_autoptr (HgDocument) expected = read_list (clean);

  for (size_t i = 0; i < G_N_ELEMENTS (encodings); i++) {
    gsize size;
    char *data = g_convert (clean, -1, encodings[i], "UTF-8", NULL, &size, NULL);
    g_autoptr (GBytes) contents = g_bytes_new_take (data, size);
    g_autoptr (HgDocument) document =
        import_bytes (contents, "txt", HG_IMPORT_DEFAULTS, NULL, NULL);

    g_assert_true (document && hg_document_equal (document, expected));
  }
}

static void
test_refusals (void)
{
  static const char *const cases[][2] = {
    { "", "no points" },
    { "x,y\n", "header on line 1" },
    { "0,0\n1,nan\n", "Line 2: y must be a finite" },
    { "0,0\r1,1\r2e12,0\r", "Line 3: x must be a finite number from −1e12 to 1e12" },
    { "x,y\n0,0\n#N/A,1\n2,2\n", "Line 3: x is “#N/A”" },
    { "x,y\n0,0\n1,\n2,2\n", "Line 3 has no value for y" },
    { "x,y\n0,0\n1,1\nn/a,n/a\n", "Line 4" },
    { "about 0,0\n1,1\n2,2\n", "Line 1: “about 0”" },
    { "0,0\n1,1,1\n", "Line 2" },
    { "1,5,2,5\n3,5,4,5\n", "Line 1 has 4 numbers" },
    { "x,y\n1,5,2,5\n", "Line 2 has more numbers" },
    { "1;2\n1,234;5\n", "Line 2: the mark in “1,234”" },
    { "1,5;2\n1.234;5\n", "Line 2: the mark in “1.234”" },
    { "x,x,y\n1,2,3\n", "more than one column could be “x”" },
    { "x,dx,dy\n1,2,3\n4,5,6\n", "no column “y”" },
    { "x,y,dx\n1,2,3\n", "“dy”" },
    { "x,y,z\n1,2,3\n4,5,\n", "Line 3" },
    { "x y z w\n1 2 3 4\n1 2 4\n", "Line 3" },
    { "0,0 10,20 30,0\n", "own line" },
  };

  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_refused (cases[i][0], "csv", cases[i][1]);
  assert_refused_with (clean, "csv", (HgImportOptions){ .tolerance = 1, .omega = NAN }, "1e6");
}

static void
test_node_limit (void)
{
  g_autofree char *text = repeat ("5,5\n", "0,0\n1,1\n", HG_MAX_NODES / 2, "");

  assert_refused (text, "csv", "200,000");
}

static void
test_closing (void)
{
  const HgImportOptions open = { .tolerance = 1, .omega = 3 },
                        closed = { .tolerance = 1, .omega = 3, .closed = TRUE };
  g_autoptr (HgDocument) repeated =
      import_text ("1,0\n0,2\n-1,0\n0,-1\n1,-2.4e-16\n", "csv", open, NULL);
  g_autoptr (HgDocument) asked = import_text ("1,0\n0,2\n-1,0\n0,-1\n", "csv", closed, NULL);
  g_autoptr (HgDocument) point = read_list ("1,1\n1,1\n1,1\n");
  HgPath *path = hg_document_path (repeated, 0);

  g_assert_true (hg_document_equal (repeated, asked));
  g_assert_cmpuint (hg_path_n_segments (path), ==, 4);
  for (guint i = 0; i < 4; i++) {
    g_assert_cmpfloat (hg_path_curve (path, i)->omega, ==, 3);
    assert_close (eph_curve_curvature (hg_path_curve (path, i), 1),
                  eph_curve_curvature (hg_path_curve (path, (i + 1) % 4), 0), 1e-11);
  }
  g_assert_cmpuint (hg_document_n_nodes (point), ==, 1);
}

static void
test_derivatives (void)
{
  g_autoptr (HgDocument) document = read_list ("dy,dx,x,y\n4,0,0,0\n,,2,2\n-1,3,4,0\n,,7,1\n");
  HgPath *path = hg_document_path (document, 0);

  assert_near (eph_curve_derivative (hg_path_curve (path, 0), 0), vec2 (0, 4), 1e-13);
  assert_near (eph_curve_derivative (hg_path_curve (path, 1), 1), vec2 (3, -1), 1e-13);
  assert_near (eph_curve_derivative (hg_path_curve (path, 2), 0), vec2 (3, -1), 1e-13);
  g_assert_cmpint (hg_path_node (path, 1)->kind, ==, HG_NODE_AUTOMATIC);
}

static void
test_units (void)
{
  g_autoptr (HgDocument) inches = read_list ("x (in),y (in)\n0,0\n3,4\n");
  g_autoptr (HgDocument) centimetres = read_list ("x,y\ncm,cm\n0,0\n3,4\n");

  g_assert_cmpint (hg_document_settings (inches)->unit, ==, HG_UNIT_INCH);
  assert_close (hg_path_length (hg_document_path (inches, 0)), 5, 1e-13);
  assert_close (hg_path_length (hg_document_path (centimetres, 0)), 50, 1e-12);
}

static void
test_stations (void)
{
  g_autoptr (HgDocument) document = read_list (
      "s,t,x,y,z,heading,curvature,path\n"
      "0,0,0,0,,0,,\"a, \"\"b\"\"\nc\"\n1,1,1,0,,0,inf,\"a, \"\"b\"\"\nc\"\n"
      "0,0,0,0,,0,0,\"'=1\"\n1,0,1,0,,0,0,\"'=1\"\n2,0,1,1,,0,0,\"'=1\"\n3,0,0,0,,0,0,\"'=1\"\n"
      "0,0,5,5,1,0,0,\"'=1\"\n1,0,5,5,2,0,0,\"'=1\"\n");
  static const HgPathInfo expected[] = { { .name = "a, \"b\"\nc" },
                                         { .name = "=1", .closed = TRUE },
                                         { .name = "=1", .spatial = TRUE } };

  g_assert_cmpuint (hg_document_n_paths (document), ==, 3);
  g_assert_cmpuint (hg_document_n_nodes (document), ==, 7);
  for (guint i = 0; i < 3; i++) {
    const HgPathInfo *info = hg_path_info (hg_document_path (document, i));

    g_assert_cmpstr (info->name, ==, expected[i].name);
    g_assert_cmpint (info->closed, ==, expected[i].closed);
    g_assert_cmpint (info->spatial, ==, expected[i].spatial);
  }
}

/* The natural cubic spline through 0, 1, 0 at equal steps has the slopes 1.5, 0 and −1.5. */
static void
test_spatial_spline (void)
{
  g_autoptr (HgDocument) document =
      import_text ("0 0 0\n1 2 1\n2 4 0\n", "dat",
                   (HgImportOptions){ .tolerance = 1, .knots = EPH_KNOTS_UNIFORM }, NULL);
  HgPath *path = hg_document_path (document, 0);

  for (guint i = 0; i < 3; i++) {
    const HgNode *node = hg_path_node (path, i);

    g_assert_cmpint (node->kind, ==, HG_NODE_SMOOTH);
    assert_close (vec3_gap (i < 2 ? node->out : node->in, vec3 (1, 2, 1.5 - 1.5 * i)), 0, 1e-14);
  }
}

/* A list too long to search gets angles that are all but the fairest, and follows its helix. */
static void
test_long_helix (void)
{
  g_autoptr (GString) text = g_string_new (NULL);
  const EphSpace space = space_of (0);

  for (int i = 0; i < 400; i++)
    g_string_append_printf (text, "%.17g %.17g %.17g\n", cos (0.4 * i), sin (0.4 * i), 0.1 * i);

  g_autoptr (HgDocument) document = read_list (text->str);
  HgPath *path = hg_document_path (document, 0);

  for (guint i = 20; i < 380; i += 9) {
    const EphSpatialHermite data = hg_path_spatial_hermite (path, i);
    const EphSpatial *curve = hg_path_spatial (path, i);
    const double middle = i + 0.5;
    EphSpatial fairest;
    double eta[3];

    assert_close (vec3_gap (eph_spatial_point (curve, 0.5),
                            vec3 (cos (0.4 * middle), sin (0.4 * middle), 0.1 * middle)),
                  0, 1e-3);
    assert_ok (eph_spatial_fairest (&data, &space, 0, eta));
    assert_ok (eph_spatial_solve (&data, &space, eta, &fairest));
    g_assert_cmpfloat (eph_spatial_energy (curve) * curve->length, <,
                       1.01 * eph_spatial_energy (&fairest) * fairest.length);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/points/reference", test_reference);
  g_test_add_func ("/points/forms", test_forms);
  g_test_add_func ("/points/wide-encodings", test_wide_encodings);
  g_test_add_func ("/points/refusals", test_refusals);
  g_test_add_func ("/points/node-limit", test_node_limit);
  g_test_add_func ("/points/closing", test_closing);
  g_test_add_func ("/points/derivatives", test_derivatives);
  g_test_add_func ("/points/units", test_units);
  g_test_add_func ("/points/stations", test_stations);
  g_test_add_func ("/points/spatial-spline", test_spatial_spline);
  g_test_add_func ("/points/long-helix", test_long_helix);
  return g_test_run ();
}
