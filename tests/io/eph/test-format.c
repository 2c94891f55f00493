#include "io/eph/format.h"
#include "io/error.h"
#include "io/number.h"
#include "model/path-private.h"
#include "support/drawing.h"

#include <string.h>

static const char arch[] = "{\"format\": \"eph\", \"version\": 1, \"unit\": \"mm\",\n"
                           " \"paths\": [{\"name\": \"Arch\", \"closed\": false,\n"
                           "   \"nodes\": [{\"point\": [0, 0], \"out\": [60, 120]},\n"
                           "             {\"point\": [100, 0], \"in\": [60, -120]}],\n"
                           "   \"segments\": [{\"omega\": 3.5, \"signs\": \"+-\"}]}]}\n";

static HgDocument *
parse (const char *text, gsize size, GError **error)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, size);
  return hg_eph_parse (bytes, "/drawings", error);
}

static HgDocument *
parse_changed (const char *old, const char *new, GError **error)
{
  g_autoptr (GString) text = g_string_new (arch);

  g_assert_cmpuint (g_string_replace (text, old, new, 1), ==, 1);
  return parse (text->str, text->len, error);
}

/* The fixture holds every key of its version, and unknown ones at every level. It must never
 * change. */
static void
test_version_1 (void)
{
  g_autofree char *text = NULL;

  g_assert_true (g_file_get_contents (
      g_test_get_filename (G_TEST_DIST, "data", "version-1.eph", NULL), &text, NULL, NULL));

  g_autoptr (HgDocument) document = parse (text, strlen (text), NULL);
  g_autoptr (GString) saved = hg_eph_serialize (document, "/drawings");

  g_assert_cmpstr (saved->str, ==, text);
  g_assert_cmpstr (hg_document_settings (document)->picture.file, ==, "/drawings/scan.png");
  assert_close (hg_path_length (hg_document_path (document, 2)), 2.097219775257144, 1e-14);
}

static void
test_omitted_choices (void)
{
  g_autoptr (HgDocument) fairest = parse_changed (", \"signs\": \"+-\"", "", NULL);
  g_autoptr (HgDocument) automatic =
      parse_changed ("\"out\": [60, 120]", "\"kind\": \"automatic\"", NULL);

  g_assert_cmpint (hg_path_node (hg_document_path (fairest, 0), 0)->segment.signs, ==,
                   EPH_PLUS_PLUS);
  g_assert_cmpfloat (hg_path_node (hg_document_path (automatic, 0), 0)->out.y, >, 0);
}

static void
test_encodings (void)
{
  static const char *const encodings[] = { "UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE" };
  g_autoptr (HgDocument) plain = parse (arch, strlen (arch), NULL);

  for (size_t i = 0; i < 2 * G_N_ELEMENTS (encodings) - 1; i++) {
    g_autoptr (GString) text = g_string_new (i % 2 ? "" : "\xef\xbb\xbf");
    gsize size;

    g_string_replace (g_string_append (text, arch), "\n", "\r\n", 0);

    g_autofree char *encoded =
        g_convert (text->str, -1, encodings[i / 2], "UTF-8", NULL, &size, NULL);
    g_autoptr (HgDocument) document = parse (encoded, size, NULL);

    g_assert_true (document && hg_document_equal (document, plain));
  }
}

static void
test_broken_files (void)
{
  static const char *const cases[][3] = {
    { "\"version\": 1", "\"version\": 2", "format version 2" },
    { "\"format\": \"eph\"", "\"format\": 3", "not a Hodograph drawing" },
    { "[100, 0]", "[100 0]", "Line 4, column" },
    { "[100, 0]", "[NaN, 0]", "Line 4, column 25: “NaN” is NaN or infinite" },
    { "[100, 0]", "[1e999, 0]", "Line 4, column 25: “1e999” is NaN or infinite" },
    { "[100, 0]", "[0,-Infinity]", "Line 4, column 27: “-Infinity” is NaN or infinite" },
    { "3.5", "inf", "must be finite, and coordinates within the limit of 1e12" },
    { "\"omega\"", "inf", "string or '}' expected near 'inf'" },
    { "3.5", "0x1p99999", "'}' expected near 'x'" },
    { "120]},", "120]}", "Line 4, column 14: ']' expected near '{'" },
    { "\"out\"", "\"point\"", "Line 3, column 38: duplicate" },
    { "3.5", "1000000.5", "Path 1, segment 1: “omega” is outside its limits" },
    { "[100, 0]", "[2e12, 0]", "Path 1, node 2: “point” is larger than the limit of 1e12" },
    { "[100, 0]", "[100000000000000000000, 0]", "limit of 1e12" },
    { "[100, 0]", "[100, 0, 1]", "Path 1, node 2: “point” must be a list of 2 numbers" },
    { "\"in\"", "\"inn\"", "Path 1, node 2: “in” is missing" },
    { "3.5", "-1", "Path 1, segment 1: “omega” is outside its limits, 0 to 1e6" },
    { "3.5", "\"3.5\"", "“omega” must be a number" },
    { "+-", "+", "“signs” must be one of" },
    { "\"signs\": \"+-\"", "\"eta\": [0, 0, 0]", "takes “signs”" },
    { "false", "true", "Path 1: “segments” has 1, but the nodes need 2" },
    { "\"mm\"", "\"cm\"", "“unit” must be one of" },
    { "\"unit\"", "\"paths\"", "duplicate" },
    { "Arch", "Arc\xe9", "Line 2 is not UTF-8" },
    { "\"paths\": [", "\"paths\": [7, ", "Path 1: expected an object" },
    { arch, " \n", "empty" },
  };

  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GError) error = NULL;

    g_assert_null (parse_changed (cases[i][0], cases[i][1], &error));
    if (!strstr (error->message, cases[i][2]))
      g_error ("expected “%s” in “%s”", cases[i][2], error->message);
  }
  for (gsize size = 0; size < strlen (arch) - 1; size++) {
    g_autoptr (GError) error = NULL;

    g_assert_null (parse (arch, size, &error));
    g_assert_error (error, HG_IO_ERROR, HG_IO_ERROR_INVALID);
  }
}

/* Nodes are parsed one at a time, which must not change what is said of a fault, or where. */
static void
test_syntax_as_a_whole (void)
{
  static const char marks[] = "\"\\{}[],: \n7x";
  g_autoptr (GString) base = g_string_new (arch);

  g_string_replace (base, "\"out\"", "\"é\\\"]\": [{},\n \"ω\"], \"out\"", 1);
  for (gsize i = 0; i < base->len * sizeof marks; i++) {
    const gsize place = i / sizeof marks;
    g_autoptr (GString) text = g_string_erase (g_string_new (base->str), (gssize) place, 1);
    g_autoptr (GError) error = NULL;
    json_error_t problem;

    if (marks[i % sizeof marks])
      g_string_insert_c (text, (gssize) place, marks[i % sizeof marks]);
    if (!g_utf8_validate (text->str, -1, NULL))
      continue;

    g_autoptr (json_t) whole =
        json_loads (text->str, JSON_REJECT_DUPLICATES | JSON_DECODE_ANY, &problem);
    g_autoptr (HgDocument) document = parse (text->str, text->len, &error);

    if (whole) {
      g_assert_true (document || !g_str_has_prefix (error->message, "Line"));
    } else {
      g_autofree char *cause = g_utf8_make_valid (problem.text, -1);
      g_autofree char *expected =
          g_strdup_printf ("Line %d, column %d: %s", problem.line, problem.column, cause);

      g_assert_null (document);
      g_assert_cmpstr (error->message, ==, expected);
    }
  }
}

static void
test_unusual_layouts (void)
{
  static const char *const cases[][3] = {
    { "\"nodes\"", "\"n\\u006fdes\"", "[100, 0]" },
    { "\"paths\"", "\"x\": [{\"nodes\": [5, {}]}], \"paths\"", "\"x\": [{\"nodes\": [5, {}]}]" },
    { "\"Arch\"", "\"nodes\", \"x\": [3, 4]", "\"x\": [3, 4]" },
    { "\"Arch\"", "\"[NaN, 1e999]\"", "\"[NaN, 1e999]\"" },
    { "\"unit\"", "\"x\": 100000000000000000000, \"unit\"", "\"x\": 1e+20" },
    { "\"in\"", "\"x\": [2e12, null], \"in\"", "\"x\": [2000000000000, null]" },
  };

  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GError) error = NULL;
    g_autoptr (HgDocument) document = parse_changed (cases[i][0], cases[i][1], &error);

    g_assert_no_error (error);

    g_autoptr (GString) saved = hg_eph_serialize (document, NULL);

    g_assert_nonnull (strstr (saved->str, cases[i][2]));
  }
}

static void
check_number (double value)
{
  g_autoptr (GString) text = g_string_new (NULL);
  char expected[G_ASCII_DTOSTR_BUF_SIZE];

  for (int digits = 15; digits <= 17; digits++) {
    g_snprintf (expected, sizeof expected, "%.*g", digits, value);
    if (g_ascii_strtod (expected, NULL) == value)
      break;
  }
  hg_number_append (text, value);
  g_assert_cmpstr (text->str, ==, expected);
}

static void
test_numbers (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (int power = -60; power <= 60; power++) {
    for (int base = 2; base <= 10; base += 8) {
      check_number (pow (base, power));
      check_number (nextafter (pow (base, power), 0));
      check_number (nextafter (pow (base, power), INFINITY));
    }
  }
  for (int i = 0; i < scaled_count (50000); i++) {
    const double value = random_log (rand, 1e-6, 1e16);

    check_number (i % 2 ? value : -value);
    check_number (ceil (value * 1000) / 1000);
    check_number (ceil (value * 64) / 64); /* some lie halfway between two decimals */
  }
}

static void
test_quantities (void)
{
  static const struct {
    const char *text;
    double unit, value;
  } cases[] = {
    { "1/16", 0, 0.0625 }, { " −1,5 / 3 ", 0, -0.5 }, { "3mm", 1, 3 },       { "2 CM", 1, 20 },
    { "1/8\"", 1, 3.175 }, { "12.7 mm", 25.4, 0.5 },  { "2 in", 25.4, 2 },   { "3mm", 0, NAN },
    { "1/0", 1, NAN },     { "1/", 1, NAN },          { "mm", 1, NAN },      { "1/2/3", 1, NAN },
    { "1 mm/2", 1, NAN },  { "nan", 1, NAN },         { "inf/inf", 1, NAN }, { "1 1/2", 1, NAN },
  };

  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    double value;

    g_assert_cmpint (hg_quantity_parse (cases[i].text, cases[i].unit, &value), ==,
                     !isnan (cases[i].value));
    if (!isnan (cases[i].value))
      assert_close (value, cases[i].value, 1e-15);
  }
}

static void
test_limits (void)
{
  g_autoptr (GString) nodes = g_string_new ("\"nodes\": [");
  g_autofree char *deep = g_strnfill (100000, '[');
  g_autoptr (GError) error = NULL;

  for (int i = 0; i < HG_MAX_NODES - 1; i++)
    g_string_append (nodes, "{},");
  g_assert_null (parse_changed ("\"nodes\": [", nodes->str, &error));
  g_assert_nonnull (strstr (error->message, "200001 nodes, and the limit is 200,000"));
  g_assert_null (parse (deep, strlen (deep), NULL));
}

static void
test_handle_on_its_node (void)
{
  g_autoptr (HgDocument) document = hg_document_new_figure_1 ();

  EDIT (document,
        hg_edit_set_part (document, hg_selection_segment (document), HG_PART_OUT, vec3 (0, 0, 0)));

  g_autoptr (GString) text = hg_eph_serialize (document, NULL);
  g_autoptr (HgDocument) reopened = parse (text->str, text->len, NULL);

  g_assert_true (reopened && hg_document_equal (document, reopened));
}

/* A path keeps its curves in another form once it is spatial. */
static void
test_path_moved_into_space (void)
{
  g_autoptr (HgDocument) document = hg_document_new_figure_1 ();
  HgPath *path = hg_document_path (document, 0);
  HgPathInfo info = *hg_path_info (path);

  hg_path_set_selected (path, 1, TRUE);
  for (int i = 0; i < 2; i++) {
    hg_path_length (path);
    info.spatial = !info.spatial;
    hg_path_set_info (path, &info);
    g_assert_true (hg_path_is_selected (path, 1));

    g_autoptr (GString) text = hg_eph_serialize (document, NULL);
    g_autoptr (HgDocument) reopened = parse (text->str, text->len, NULL);

    g_assert_cmpfloat (hg_path_length (hg_document_path (reopened, 0)), ==, hg_path_length (path));
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/eph-format/version-1", test_version_1);
  g_test_add_func ("/eph-format/omitted-choices", test_omitted_choices);
  g_test_add_func ("/eph-format/encodings", test_encodings);
  g_test_add_func ("/eph-format/broken-files", test_broken_files);
  g_test_add_func ("/eph-format/syntax-as-a-whole", test_syntax_as_a_whole);
  g_test_add_func ("/eph-format/unusual-layouts", test_unusual_layouts);
  g_test_add_func ("/eph-format/numbers", test_numbers);
  g_test_add_func ("/eph-format/quantities", test_quantities);
  g_test_add_func ("/eph-format/limits", test_limits);
  g_test_add_func ("/eph-format/handle-on-its-node", test_handle_on_its_node);
  g_test_add_func ("/eph-format/path-moved-into-space", test_path_moved_into_space);
  return g_test_run ();
}
