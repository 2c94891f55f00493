/* One user unit is one unit of the document. SVG's y points down, so y is negated: a transform
 * would do the same, but some cutters' programs ignore those. */
#include "io/sheet.h"

static void
append_point (const HgSheet *sheet, GString *text, const char *before, EphVec2 point)
{
  hg_sheet_append_point (sheet, text, before, vec2 (point.x, -point.y), " ");
}

/* XML has no way to write most control characters, escaped or not. */
static char *
escape_name (const char *name)
{
  g_autoptr (GString) legal = g_string_new (NULL);

  for (const char *at = name; *at; at = g_utf8_next_char (at)) {
    const gunichar c = g_utf8_get_char (at);
    g_string_append_unichar (legal, g_unichar_iscntrl (c) || c == 0xfffe || c == 0xffff ? ' ' : c);
  }
  return g_markup_escape_text (legal->str, -1);
}

static void
append_data (const HgSheet *sheet, GString *text, const HgFigure *figure)
{
  append_point (sheet, text, "M ", hg_figure_piece (figure, 0)->from);
  for (guint i = 0; i < figure->pieces->len; i++) {
    const EphPiece *piece = hg_figure_piece (figure, i);

    if (piece->kind == EPH_PIECE_CUBIC) {
      append_point (sheet, text, "\n    C ", piece->handles[0]);
      append_point (sheet, text, " ", piece->handles[1]);
    }
    append_point (sheet, text, piece->kind == EPH_PIECE_CUBIC ? " " : "\n    L ", piece->to);
  }
  if (figure->closed)
    g_string_append (text, " Z");
}

/* Each path carries its whole style, which then survives being pasted elsewhere. */
static void
append_figure (const HgSheet *sheet, GString *text, const HgFigure *figure, guint index)
{
  g_autofree char *name = escape_name (figure->name);

  g_string_append_printf (text, "  <path id=\"%s%u\" inkscape:label=\"%s\" fill=\"none\" stroke=\"",
                          figure->is_offset ? "offset" : "path", index + 1, name);
  if (figure->is_offset)
    g_string_append_printf (text, "#%02x%02x%02x", HG_OFFSET_RED, HG_OFFSET_GREEN, HG_OFFSET_BLUE);
  else
    g_string_append (text, "#000000");
  hg_append_fixed (text, "\" stroke-width=\"", sheet->stroke, sheet->decimals);
  g_string_append (text, "\"\n    stroke-linecap=\"round\" stroke-linejoin=\"round\" d=\"");
  append_data (sheet, text, figure);
  g_string_append_printf (text, "\"><title>%s</title></path>\n", name);
}

gboolean
hg_export_svg (HgExportJob *job, GString *text, GError **error)
{
  const char *unit = hg_unit_name (job->unit);
  HgSheet sheet;

  if (!hg_sheet_init (&sheet, job, INFINITY, error))
    return FALSE;

  const EphVec2 size = hg_sheet_size (&sheet);

  g_string_append (text, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                         "<svg xmlns=\"http://www.w3.org/2000/svg\" version=\"1.1\"\n"
                         "  xmlns:inkscape=\"http://www.inkscape.org/namespaces/inkscape\"\n");
  hg_append_fixed (text, "  width=\"", size.x, sheet.decimals);
  hg_append_fixed (g_string_append (text, unit), "\" height=\"", size.y, sheet.decimals);
  append_point (&sheet, g_string_append (text, unit), "\" viewBox=\"",
                vec2 (sheet.page.min.x, sheet.page.max.y));
  hg_sheet_append_point (&sheet, text, " ", size, " ");
  g_string_append (text, "\">\n");
  for (guint i = 0; i < job->result->figures->len; i++)
    append_figure (&sheet, text, hg_job_figure (job, i), i);
  g_string_append (text, "</svg>\n");
  return TRUE;
}
