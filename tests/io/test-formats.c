#include "io/importing.h"

static void
test_unknown_extension (void)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (hg_import ("points.xlsx", &HG_IMPORT_DEFAULTS, NULL, NULL, &error));
  g_assert_error (error, HG_IO_ERROR, HG_IO_ERROR_FORMAT);
  g_assert_cmpstr (error->message, ==,
                   "Only .eph, .svg, .csv, .tsv, .txt and .dat files can be read");
  g_assert_null (hg_import_format_for_extension ("pdf"));
  g_assert_null (hg_export_format_for_extension ("tsv"));
}

static void
assert_mentioned (GStrv extensions, const char *name)
{
  g_autofree char *text = NULL;

  g_assert_true (g_file_get_contents (g_test_get_filename (G_TEST_DIST, "..", "data", name, NULL),
                                      &text, NULL, NULL));
  for (char **each = extensions; *each; each++) {
    g_autofree char *pattern = g_strdup_printf ("[.|('] *%s\\b", *each);

    if (!g_regex_match_simple (pattern, text, 0, 0))
      g_error ("data/%s does not mention .%s", name, *each);
  }
}

/* These files cannot read the table. */
static void
test_installed_lists (void)
{
  g_auto (GStrv) read = hg_import_extensions ();
  g_auto (GStrv) written = hg_export_extensions ();

  assert_mentioned (read, "hodograph.1");
  assert_mentioned (read, "completion/hodograph");
  assert_mentioned (read, "eph.1");
  assert_mentioned (read, "completion/eph");
  assert_mentioned (written, "eph.1");
  assert_mentioned (written, "completion/eph");
}

static const char *
pasted_as (const char *text)
{
  g_autoptr (GBytes) contents = g_bytes_new (text, strlen (text));

  return hg_clipboard_format (contents)->extensions[0];
}

static void
test_clipboard (void)
{
  g_autofree const char **types = hg_clipboard_mime_types ();

  g_assert_cmpstrv (types, ((const char *[]){ "image/svg+xml", HG_TEXT_MIME_TYPE, NULL }));
  g_assert_cmpstr (pasted_as ("<?xml version='1.0'?><svg/>"), ==, "svg");
  g_assert_cmpstr (pasted_as ("{\"name\": \"<svg>\"}"), ==, "eph");
  g_assert_cmpstr (pasted_as (""), ==, "eph");
}

static void
assert_cancelled (const char *text, const char *extension)
{
  g_autoptr (GBytes) contents = g_bytes_new (text, strlen (text));
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GError) error = NULL;
  const HgImportJob job = {
    .contents = contents, .name = "File", .options = &HG_IMPORT_DEFAULTS, .cancellable = cancellable
  };

  g_cancellable_cancel (cancellable);
  g_assert_null (hg_import_from_memory (hg_import_format_for_extension (extension), &job, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

/* Each broken file has its fault at the end, which a reader that stops never meets. */
static void
test_cancelled (void)
{
  g_autofree char *rows = repeat ("x,y\n", "1,2\n3,4\n", 10000, "5,oops\n");
  g_autofree char *elements = repeat ("<svg>", "<g/>", 10000, "</oops>");
  g_autofree char *values = repeat ("{\"x\": [", "1, ", 10000, "oops]}");

  assert_refused (values, "eph", "oops");
  assert_cancelled (values, "eph");
  assert_refused (rows, "csv", "oops");
  assert_cancelled (rows, "csv");
  assert_refused (elements, "svg", "oops");
  assert_cancelled (elements, "svg");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/formats/unknown-extension", test_unknown_extension);
  g_test_add_func ("/formats/installed-lists", test_installed_lists);
  g_test_add_func ("/formats/clipboard", test_clipboard);
  g_test_add_func ("/formats/cancelled", test_cancelled);
  return g_test_run ();
}
