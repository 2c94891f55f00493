/* Reading text as if it were a file. */
#pragma once

#include "io/error.h"
#include "io/import.h"
#include "support/support.h"

#include <string.h>

static inline HgDocument *
import_bytes (GBytes *contents, const char *extension, HgImportOptions options, GString *notes,
              GError **error)
{
  const HgImportJob job = {
    .contents = contents, .name = "File", .options = &options, .notes = notes
  };

  return hg_import_from_memory (hg_import_format_for_extension (extension), &job, error);
}

static inline HgDocument *
import_text (const char *text, const char *extension, HgImportOptions options, GString *notes)
{
  g_autoptr (GBytes) contents = g_bytes_new (text, strlen (text));
  g_autoptr (GError) error = NULL;
  HgDocument *document = import_bytes (contents, extension, options, notes, &error);

  if (error)
    g_test_message ("Reading: %.500s", text);
  g_assert_no_error (error);
  return document;
}

/* One user unit is a millimetre, and the point (x, y) arrives as (x, −y). */
static inline char *
svg_around (const char *body)
{
  return g_strconcat (
      "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' "
      "width='200mm' height='200mm' viewBox='-100 -100 200 200'>",
      body, "</svg>", NULL);
}

static inline void
assert_contains (const char *text, const char *part)
{
  if (!strstr (text, part))
    g_error ("“%s” lacks “%s”", text, part);
}

static inline void
assert_refused_with (const char *text, const char *extension, HgImportOptions options,
                     const char *cause)
{
  g_autoptr (GBytes) contents = g_bytes_new (text, strlen (text));
  g_autoptr (GError) error = NULL;

  if (import_bytes (contents, extension, options, NULL, &error))
    g_error ("This was not refused: %.500s", text);
  g_assert_true (error->domain == HG_IO_ERROR);
  assert_contains (error->message, cause);
}

static inline void
assert_refused (const char *text, const char *extension, const char *cause)
{
  assert_refused_with (text, extension, HG_IMPORT_DEFAULTS, cause);
}

static inline char *
repeat (const char *start, const char *middle, guint count, const char *end)
{
  GString *text = g_string_new (start);

  for (guint i = 0; i < count; i++)
    g_string_append (text, middle);
  return g_string_free (g_string_append (text, end), FALSE);
}
