#include "io/formats.h"

#include "io/eph/format.h"

#include <glib/gi18n.h>

#define FITTED (HG_USES_TOLERANCE | HG_USES_OFFSET)
#define TUBE (HG_USES_TOLERANCE | HG_USES_RADIUS)

/* The export dialog lists them in this order. Two rows may share an extension, if one is read and
 * the other written. */
/* clang-format off */
static const HgFileFormat formats[] = {
  { N_("SVG drawing"), { "svg" }, "image/svg+xml",
    .read = hg_import_svg, .read_uses = HG_USES_TOLERANCE, .recognise = hg_recognise_svg,
    .write = hg_export_svg, .uses = FITTED },
  { N_("DXF drawing"), { "dxf" }, "image/vnd.dxf", .write = hg_export_dxf, .uses = FITTED },
  { N_("G-code"), { "nc", "gcode" }, "text/x.gcode",
    .write = hg_export_gcode, .uses = FITTED | HG_USES_MACHINE, .for_machine = TRUE },
  { N_("CSV stations"), { "csv" }, "text/csv",
    .read = hg_import_points, .read_uses = HG_USES_SPLINE,
    .write = hg_export_csv, .uses = HG_USES_OFFSET | HG_USES_STEP, .for_machine = TRUE },
  { N_("Point list"), { "tsv", "txt", "dat" }, "text/plain",
    .read = hg_import_points, .read_uses = HG_USES_SPLINE },
  { N_("PDF page"), { "pdf" }, "application/pdf", .write = hg_export_pdf, .uses = FITTED },
  { N_("TikZ picture"), { "tex", "tikz" }, "text/x-tex", .write = hg_export_tikz, .uses = FITTED },
  { N_("STL tube"), { "stl" }, "model/stl", .write = hg_export_stl, .uses = TUBE },
  { N_("OBJ tube"), { "obj" }, "model/obj", .write = hg_export_obj, .uses = TUBE },
  { N_("Hodograph document"), { HG_EPH_EXTENSION }, HG_EPH_MIME_TYPE,
    .read = hg_import_eph, .write = hg_export_eph, .uses = FITTED },
  { 0 },
};
/* clang-format on */

const HgFileFormat *
hg_import_format_for_extension (const char *extension)
{
  for (const HgFileFormat *format = formats; format->name; format++)
    if (format->read && g_strv_contains (format->extensions, extension))
      return format;
  return NULL;
}

const HgFileFormat *
hg_export_format_for_extension (const char *extension)
{
  for (const HgFileFormat *format = formats; format->name; format++)
    if (format->write && g_strv_contains (format->extensions, extension))
      return format;
  return NULL;
}

const HgFileFormat *
hg_export_format_at (guint index)
{
  for (const HgFileFormat *format = formats; format->name; format++)
    if (format->write && index-- == 0)
      return format;
  return NULL;
}

static void
add_extensions (GStrvBuilder *builder, const HgFileFormat *format)
{
  for (const char *const *each = format->extensions; *each; each++)
    g_strv_builder_add (builder, *each);
}

GStrv
hg_import_extensions (void)
{
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  const HgFileFormat *own = hg_import_format_for_extension (HG_EPH_EXTENSION);

  add_extensions (builder, own);
  for (const HgFileFormat *format = formats; format->name; format++)
    if (format->read && format != own)
      add_extensions (builder, format);
  return g_strv_builder_end (builder);
}

GStrv
hg_export_extensions (void)
{
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();

  for (const HgFileFormat *format = formats; format->name; format++)
    if (format->write)
      add_extensions (builder, format);
  return g_strv_builder_end (builder);
}

char *
hg_extensions_in_words (GStrv extensions, const char *conjunction)
{
  GString *words = g_string_new (NULL);

  for (char **each = extensions; *each; each++) {
    if (each > extensions && !each[1] && conjunction)
      g_string_append_printf (words, " %s ", conjunction);
    else if (each > extensions)
      g_string_append (words, ", ");
    g_string_append_printf (words, ".%s", *each);
  }
  return g_string_free (words, FALSE);
}

const char **
hg_clipboard_mime_types (void)
{
  const char **types = g_new0 (const char *, G_N_ELEMENTS (formats) + 1), **next = types;

  for (const HgFileFormat *format = formats; format->name; format++)
    if (format->recognise)
      *next++ = format->mime_type;
  *next = HG_TEXT_MIME_TYPE;
  return types;
}

const HgFileFormat *
hg_clipboard_format (GBytes *contents)
{
  for (const HgFileFormat *format = formats; format->name; format++)
    if (format->recognise && format->recognise (contents))
      return format;
  return hg_import_format_for_extension (HG_EPH_EXTENSION);
}
