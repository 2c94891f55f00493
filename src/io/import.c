#include "io/import.h"

#include "io/eph/format.h"
#include "io/error.h"
#include "io/file.h"
#include "io/points/points.h"
#include "io/svg/svg.h"

#include <glib/gi18n.h>
#include <string.h>

const char *const *
hg_import_extensions (void)
{
  static const char *const extensions[] = { "eph", "svg", "csv", "tsv", "txt", "dat", NULL };
  return extensions;
}

static gboolean
check_request (const char *extension, const HgImportOptions *options, GError **error)
{
  if (!g_strv_contains (hg_import_extensions (), extension))
    return hg_io_fail (error, HG_IO_ERROR_FORMAT,
                       _ ("Only .eph, .svg, .csv, .tsv, .txt and .dat files can be read"));
  if (!(options->omega >= 0 && options->omega <= EPH_OMEGA_MAX))
    return hg_io_fail (error, HG_IO_ERROR_LIMIT, _ ("ω must be from 0 to 1e6"));
  if (!(options->tolerance > 0 && options->tolerance <= HG_COORDINATE_MAX))
    return hg_io_fail (error, HG_IO_ERROR_LIMIT,
                       _ ("The tolerance must be above 0 and up to 1e12"));
  return TRUE;
}

HgDocument *
hg_import_bytes (GBytes *contents, const char *extension, const char *name,
                 const HgImportOptions *options, GString *notes, GError **error)
{
  if (!check_request (extension, options, error))
    return NULL;
  if (g_bytes_get_size (contents) > HG_MAX_FILE_SIZE) {
    hg_io_fail (error, HG_IO_ERROR_LIMIT, _ ("The contents are larger than the limit of 64 MiB"));
    return NULL;
  }
  if (strcmp (extension, "eph") == 0)
    return hg_eph_parse (contents, NULL, error);
  if (strcmp (extension, "svg") == 0)
    return hg_svg_parse (contents, name, options, notes, error);
  return hg_points_parse (contents, name, options, notes, error);
}

HgDocument *
hg_import (const char *filename, const HgImportOptions *options, GString *notes, GError **error)
{
  g_autofree char *extension = hg_file_extension (filename);
  g_autofree char *name = hg_file_stem (filename);

  if (!check_request (extension, options, error))
    return NULL;
  if (strcmp (extension, "eph") == 0)
    return hg_eph_load (filename, error);

  g_autoptr (GBytes) contents = hg_file_read (filename, error);

  return contents ? hg_import_bytes (contents, extension, name, options, notes, error) : NULL;
}
