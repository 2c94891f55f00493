#include "io/text.h"

#include "io/error.h"

#include <glib/gi18n.h>
#include <string.h>

/* Finds a wide encoding by its mark, or by the zero bytes of a first character that is ASCII. */
static const char *
detect_encoding (const char *data, gsize size, gsize *mark_size)
{
  static const struct {
    const char *mark;
    gsize size;
    const char *encoding;
  } marks[] = {
    { "\xff\xfe\0\0", 4, "UTF-32LE" }, { "\0\0\xfe\xff", 4, "UTF-32BE" },
    { "\xff\xfe", 2, "UTF-16LE" },     { "\xfe\xff", 2, "UTF-16BE" },
    { "\xef\xbb\xbf", 3, NULL },
  };

  *mark_size = 0;
  for (size_t i = 0; i < G_N_ELEMENTS (marks); i++) {
    if (size >= marks[i].size && memcmp (data, marks[i].mark, marks[i].size) == 0) {
      *mark_size = marks[i].size;
      return marks[i].encoding;
    }
  }
  if (size >= 4 && (data[0] == 0) != (data[1] == 0) && (data[2] == 0) == (data[0] == 0) &&
      (data[3] == 0) == (data[1] == 0))
    return data[0] == 0 ? "UTF-16BE" : "UTF-16LE";
  return NULL;
}

static guint
line_of (const char *start, const char *place)
{
  guint line = 1;

  for (; start < place; start++)
    line += *start == '\n' || (*start == '\r' && start[1] != '\n');
  return line;
}

char *
hg_text_decode (GBytes *contents, const char *fallback, GError **error)
{
  gsize size, mark_size;
  const char *data = g_bytes_get_data (contents, &size), *end;
  g_autofree char *converted = NULL;

  if (size == 0)
    return g_strdup ("");

  const char *encoding = detect_encoding (data, size, &mark_size);

  data += mark_size;
  size -= mark_size;
  if (!encoding && fallback && !g_utf8_validate_len (data, size, &end) && *end != '\0')
    encoding = fallback;
  if (encoding) {
    const char *source = data;
    const gssize source_size = (gssize) size;

    data = converted = g_convert (source, source_size, "UTF-8", encoding, NULL, &size, NULL);
    /* A code page has gaps, which text in another one may fall into. Latin-1 has none. */
    if (!converted && encoding == fallback)
      data = converted = g_convert (source, source_size, "UTF-8", "ISO-8859-1", NULL, &size, NULL);
    if (!converted) {
      hg_io_fail (error, HG_IO_ERROR_INVALID,
                  _ ("The file looks like %s text, but is damaged or cut short"), encoding);
      return NULL;
    }
  }
  if (!g_utf8_validate_len (data, size, &end)) {
    if (*end == '\0')
      hg_io_fail (error, HG_IO_ERROR_INVALID,
                  _ ("Line %u has a zero byte, so this is not a text file"), line_of (data, end));
    else
      hg_io_fail (error, HG_IO_ERROR_INVALID,
                  _ ("Line %u is not UTF-8 text; save the file as UTF-8"), line_of (data, end));
    return NULL;
  }
  /* A tool that keeps the mark as a character adds a second one. */
  while (size >= 3 && memcmp (data, "\xef\xbb\xbf", 3) == 0) {
    data += 3;
    size -= 3;
  }
  return g_strndup (data, size);
}
