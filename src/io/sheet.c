#include "io/sheet.h"

#include <glib/gi18n.h>

/* In mm. It keeps the stroke on the page, and a dot's page above the least that PDF takes. */
#define MARGIN 1.0

/* Enough for the margin and the stroke, in inches, whatever the tolerance. */
#define LEAST_DECIMALS 4

/* The page is measured from points that miss this share of the margin at most. */
#define BOUNDS_SHARE 0.01
#define MAX_BOUNDS_STEPS 1000

static EphBox
bounds_of_figures (const HgExportJob *job, double tolerance)
{
  EphBox bounds = box_empty ();

  for (guint i = 0; i < job->result->figures->len; i++) {
    const HgFigure *figure = hg_job_figure (job, i);

    for (guint k = 0; k < figure->pieces->len; k++) {
      const EphPiece *piece = hg_figure_piece (figure, k);
      const int steps = (int) fmin (eph_piece_steps (piece, tolerance), MAX_BOUNDS_STEPS);

      for (int j = 0; j <= steps; j++)
        bounds = box_include (bounds, eph_piece_point (piece, (double) j / steps, NULL));
    }
  }
  return box_is_empty (bounds) ? (EphBox){ 0 } : bounds;
}

/* Outwards to whole units of the last decimal, so that the page's corner needs no rounding. */
static EphBox
round_out (EphBox box, int decimals)
{
  const double factor = pow (10, decimals);

  return (EphBox){ { floor (box.min.x * factor) / factor, floor (box.min.y * factor) / factor },
                   { ceil (box.max.x * factor) / factor, ceil (box.max.y * factor) / factor } };
}

gboolean
hg_sheet_init (HgSheet *sheet, HgExportJob *job, double largest, GError **error)
{
  const double unit = hg_unit_millimetres (job->unit);
  const int decimals = MAX (hg_decimals_for (job->options->tolerance), LEAST_DECIMALS);

  /* A cubic moves no further than its control points do. */
  if (!hg_job_fit (job, &(HgFitting){ { .kind = EPH_PIECE_CUBIC }, pow (10, -decimals) }, error))
    return FALSE;

  const EphBox bounds = bounds_of_figures (job, BOUNDS_SHARE * MARGIN / unit);
  const double side = fmax (box_size (bounds).x, box_size (bounds).y) * unit;
  const int shrink = side > largest ? (int) ceil (log10 (side / largest)) : 0;
  const double divisor = pow (10, shrink);

  if (shrink > 0)
    hg_job_note (job, _ ("The drawing is too large for this format, and is at a scale of 1:%.0f."),
                 divisor);
  *sheet = (HgSheet){ .page = round_out (box_grow (bounds, divisor * MARGIN / unit), 2),
                      .scale = 1 / divisor,
                      .stroke = HG_SHEET_STROKE / unit,
                      .decimals = decimals + shrink };
  return TRUE;
}

EphVec2
hg_sheet_size (const HgSheet *sheet)
{
  return vec2_scale (box_size (sheet->page), sheet->scale);
}

void
hg_sheet_append_point (const HgSheet *sheet, GString *text, const char *before, EphVec2 point,
                       const char *between)
{
  const EphVec2 place = vec2_scale (vec2_sub (point, sheet->origin), sheet->scale);

  hg_append_fixed (text, before, place.x, sheet->decimals);
  hg_append_fixed (text, between, place.y, sheet->decimals);
}
