#include "io/import.h"

#include "io/error.h"
#include "io/file.h"

#include <glib/gi18n.h>

void
hg_note (GString *notes, const char *format, ...)
{
  va_list arguments;

  if (!notes)
    return;
  va_start (arguments, format);
  g_string_append_vprintf (notes, format, arguments);
  va_end (arguments);
  g_string_append_c (notes, '\n');
}

static gboolean
check_job (const HgFileFormat *format, const HgImportJob *job, GError **error)
{
  const double omega = job->options->omega, tolerance = job->options->tolerance;

  if ((format->read_uses & HG_USES_SPLINE) && !(omega >= 0 && omega <= EPH_OMEGA_MAX))
    return hg_io_fail (error, HG_IO_ERROR_LIMIT, _ ("ω must be from 0 to 1e6"));
  if ((format->read_uses & HG_USES_TOLERANCE) && !(tolerance > 0 && tolerance <= HG_COORDINATE_MAX))
    return hg_io_fail (error, HG_IO_ERROR_LIMIT,
                       _ ("The tolerance must be above 0 and up to 1e12"));
  if (g_bytes_get_size (job->contents) > HG_MAX_FILE_SIZE)
    return hg_io_fail (error, HG_IO_ERROR_LIMIT,
                       _ ("The contents are larger than the limit of 64 MiB"));
  return TRUE;
}

HgDocument *
hg_import_from_memory (const HgFileFormat *format, const HgImportJob *job, GError **error)
{
  return check_job (format, job, error) ? format->read (job, error) : NULL;
}

HgDocument *
hg_import (const char *filename, const HgImportOptions *options, GString *notes,
           GCancellable *cancellable, GError **error)
{
  g_autofree char *extension = hg_file_extension (filename);
  const HgFileFormat *format = hg_import_format_for_extension (extension);

  if (!format) {
    g_auto (GStrv) extensions = hg_import_extensions ();
    /* Translators: this comes before the last of a list of file extensions. */
    g_autofree char *known = hg_extensions_in_words (extensions, _ ("and"));

    hg_io_fail (error, HG_IO_ERROR_FORMAT, _ ("Only %s files can be read"), known);
    return NULL;
  }

  g_autoptr (GBytes) contents = hg_file_read (filename, error);
  g_autofree char *name = hg_file_stem (filename);
  g_autofree char *folder = hg_file_folder (filename);
  const HgImportJob job = { contents, name, folder, options, notes, cancellable };

  return contents ? hg_import_from_memory (format, &job, error) : NULL;
}
