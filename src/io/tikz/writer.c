/* A tikzpicture to \input in a document that loads TikZ. */
#include "io/sheet.h"

/* In millimetres. TeX's greatest length is 5758 mm, and handles reach beyond their curves. */
#define LARGEST_DRAWING 2000.0

enum {
  MAX_NAME = 72
};

static void
append_figure (const HgSheet *sheet, GString *text, const HgFigure *figure)
{
  /* Not even a comment is safe from ^^M, so no punctuation of TeX's gets in. */
  g_string_append (text, figure->is_offset ? "  % Offset: " : "  % Path: ");
  hg_append_plain_name (text, figure->name, " -.,+()", MAX_NAME);
  g_string_append (text, "\n  \\draw");
  if (figure->is_offset)
    g_string_append_printf (text, "[color={rgb,255:red,%d;green,%d;blue,%d}]", HG_OFFSET_RED,
                            HG_OFFSET_GREEN, HG_OFFSET_BLUE);
  hg_sheet_append_point (sheet, text, " (", hg_figure_piece (figure, 0)->from, ",");
  for (guint i = 0; i < figure->pieces->len; i++) {
    const EphPiece *piece = hg_figure_piece (figure, i);

    if (piece->kind == EPH_PIECE_CUBIC) {
      hg_sheet_append_point (sheet, text, ")\n    .. controls (", piece->handles[0], ",");
      hg_sheet_append_point (sheet, text, ") and (", piece->handles[1], ",");
    }
    hg_sheet_append_point (sheet, text, piece->kind == EPH_PIECE_CUBIC ? ") .. (" : ")\n    -- (",
                           piece->to, ",");
  }
  g_string_append (text, figure->closed ? ") -- cycle;\n" : ");\n");
}

gboolean
hg_export_tikz (HgExportJob *job, GString *text, GError **error)
{
  const char *unit = hg_unit_name (job->unit);
  const EphBox reach = box_grow ((EphBox){ 0 }, LARGEST_DRAWING / hg_unit_millimetres (job->unit));
  HgSheet sheet;

  if (!hg_sheet_init (&sheet, job, LARGEST_DRAWING, error))
    return FALSE;

  /* The document's own coordinates make the picture easy to annotate, if TeX can hold them. */
  if (!box_contains (reach, vec2_scale (sheet.page.min, sheet.scale)) ||
      !box_contains (reach, vec2_scale (sheet.page.max, sheet.scale)))
    sheet.origin = box_centre (sheet.page);
  g_string_append_printf (text, "%% Needs \\usepackage{tikz}\n\\begin{tikzpicture}[x=1%s, y=1%s, ",
                          unit, unit);
  hg_append_fixed (text, "line width=", HG_SHEET_STROKE, sheet.decimals);
  g_string_append (text, "mm, line cap=round, line join=round]\n");

  /* TikZ would count the handles in, and leave a wide border. */
  hg_sheet_append_point (&sheet, text, "  \\useasboundingbox (", sheet.page.min, ",");
  hg_sheet_append_point (&sheet, text, ") rectangle (", sheet.page.max, ",");
  g_string_append (text, ");\n");
  for (guint i = 0; i < job->result->figures->len; i++)
    append_figure (&sheet, text, hg_job_figure (job, i));
  g_string_append (text, "\\end{tikzpicture}\n");
  return TRUE;
}
