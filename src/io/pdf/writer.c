/* One page of PDF 1.6. Cairo would round every point to 1/256 pt, which is 0.0014 mm, and so break
 * a finer tolerance. */
#include "io/sheet.h"

#define POINTS_PER_MILLIMETRE (72 / HG_MM_PER_INCH)

/* Viewers take pages of up to 200 inches, or 5080 mm with the margins. */
#define LARGEST_DRAWING 5000.0

enum {
  SCALE_DECIMALS = 15,
  N_OBJECTS = 4
};

static void
append_figure (const HgSheet *sheet, GString *text, const HgFigure *figure)
{
  static const double offset_colour[] = { HG_OFFSET_RED, HG_OFFSET_GREEN, HG_OFFSET_BLUE };

  for (int i = 0; i < 3; i++)
    hg_append_fixed (text, i > 0 ? " " : "", figure->is_offset ? offset_colour[i] / 255 : 0, 3);
  hg_sheet_append_point (sheet, text, " RG\n", hg_figure_piece (figure, 0)->from, " ");
  g_string_append (text, " m\n");
  for (guint i = 0; i < figure->pieces->len; i++) {
    const EphPiece *piece = hg_figure_piece (figure, i);

    for (int k = 0; k < 2 && piece->kind == EPH_PIECE_CUBIC; k++) {
      hg_sheet_append_point (sheet, text, "", piece->handles[k], " ");
      g_string_append_c (text, ' ');
    }
    hg_sheet_append_point (sheet, text, "", piece->to, " ");
    g_string_append (text, piece->kind == EPH_PIECE_CUBIC ? " c\n" : " l\n");
  }
  g_string_append (text, figure->closed ? "h S\n" : "S\n");
}

static GString *
draw_page (const HgExportJob *job, const HgSheet *sheet, double points_per_unit)
{
  GString *page = g_string_new (NULL);

  hg_append_fixed (page, "", points_per_unit, SCALE_DECIMALS);
  hg_append_fixed (page, " 0 0 ", points_per_unit, SCALE_DECIMALS);
  hg_append_fixed (page, " 0 0 cm\n1 J 1 j ", sheet->stroke, sheet->decimals);
  g_string_append (page, " w\n");
  for (guint i = 0; i < job->result->figures->len; i++)
    append_figure (sheet, page, hg_job_figure (job, i));
  return page;
}

static void
append_trailer (GString *text, const gsize offsets[N_OBJECTS])
{
  const gsize start = text->len;

  /* Each entry must be exactly 20 bytes long. */
  g_string_append_printf (text, "xref\n0 %d\n0000000000 65535 f \n", N_OBJECTS + 1);
  for (int i = 0; i < N_OBJECTS; i++)
    g_string_append_printf (text, "%010zu 00000 n \n", offsets[i]);
  g_string_append_printf (text, "trailer\n<< /Size %d /Root 1 0 R >>\nstartxref\n%zu\n%%%%EOF\n",
                          N_OBJECTS + 1, start);
}

gboolean
hg_export_pdf (HgExportJob *job, GString *text, GError **error)
{
  const double points_per_unit = POINTS_PER_MILLIMETRE * hg_unit_millimetres (job->unit);
  gsize offsets[N_OBJECTS];
  HgSheet sheet;

  if (!hg_sheet_init (&sheet, job, LARGEST_DRAWING, error))
    return FALSE;
  sheet.origin = sheet.page.min;

  g_autoptr (GString) page = draw_page (job, &sheet, points_per_unit);
  const EphVec2 size = vec2_scale (hg_sheet_size (&sheet), points_per_unit);

  offsets[0] = g_string_append (text, "%PDF-1.6\n")->len;
  g_string_append (text, "1 0 obj\n<< /Type /Catalog /Pages 2 0 R"
                         " /ViewerPreferences << /PrintScaling /None >> >>\nendobj\n");
  offsets[1] = text->len;
  g_string_append (text, "2 0 obj\n<< /Type /Pages /Kids [3 0 R] /Count 1 >>\nendobj\n");
  offsets[2] = text->len;
  g_string_append (text, "3 0 obj\n<< /Type /Page /Parent 2 0 R /Resources << >> /Contents 4 0 R");
  hg_append_fixed (text, " /MediaBox [0 0 ", size.x, sheet.decimals);
  hg_append_fixed (text, " ", size.y, sheet.decimals);
  offsets[3] = g_string_append (text, "] >>\nendobj\n")->len;
  g_string_append_printf (text, "4 0 obj\n<< /Length %zu >>\nstream\n", page->len);
  g_string_append_len (text, page->str, (gssize) page->len);
  g_string_append (text, "\nendstream\nendobj\n");
  append_trailer (text, offsets);
  return TRUE;
}
