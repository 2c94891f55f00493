#include "fuzz.h"

#include "io/eph/format.h"

static void
check_document (HgDocument *document)
{
  GString *text = hg_eph_serialize (document, NULL);
  g_autoptr (GBytes) saved = g_string_free_to_bytes (text);
  g_autoptr (GError) error = NULL;
  g_autoptr (HgDocument) again = hg_eph_parse (saved, NULL, &error);

  g_assert_no_error (error);
  g_assert_cmpuint (hg_document_n_paths (again), ==, hg_document_n_paths (document));
  for (guint i = 0; i < hg_document_n_paths (document); i++) {
    HgPath *path = hg_document_path (document, i);

    g_assert_true (g_utf8_validate (hg_path_info (path)->name, -1, NULL));
    g_assert_true (isfinite (hg_path_length (path)));
    g_assert_cmpfloat (hg_path_length (hg_document_path (again, i)), ==, hg_path_length (path));
  }
}

void
check_reader (const uint8_t *data, size_t size, const char *extension, HgImportOptions options)
{
  g_autoptr (GBytes) contents = g_bytes_new (data, size);
  g_autoptr (GString) notes = g_string_new (NULL);
  g_autoptr (GError) error = NULL;
  const HgImportJob job = {
    .contents = contents, .name = "Case", .options = &options, .notes = notes
  };

  g_log_set_always_fatal (G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING);

  g_autoptr (HgDocument) document =
      hg_import_from_memory (hg_import_format_for_extension (extension), &job, &error);

  g_assert_true ((document == NULL) != (error == NULL));
  g_assert_true (g_utf8_validate (error ? error->message : notes->str, -1, NULL));
  if (document)
    check_document (document);
}
