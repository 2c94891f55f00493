#include "io/svg/pen.h"

/* Half of a circle must not become three pieces through rounding. */
#define QUARTER_SLACK 1e-6

static void
add (HgPen *pen, EphPiece piece)
{
  GArray *subpaths = pen->drawing->subpaths, *pieces = pen->drawing->pieces;
  EphVec2 *const points[] = { &piece.from, &piece.to, &piece.handles[0], &piece.handles[1] };

  pen->current = piece.to;
  for (int i = 0; i < (piece.kind == EPH_PIECE_LINE ? 2 : 4) && !pen->fault; i++) {
    cairo_matrix_transform_point (&pen->matrix, &points[i]->x, &points[i]->y);
    if (!(fabs (points[i]->x) <= HG_COORDINATE_MAX && fabs (points[i]->y) <= HG_COORDINATE_MAX))
      pen->fault = HG_PEN_TOO_FAR;
  }
  if (!pen->fault && pieces->len >= HG_MAX_NODES)
    pen->fault = HG_PEN_TOO_MANY;
  if (pen->fault)
    return;
  if (!pen->in_subpath) {
    const HgSubpath subpath = { .first = pieces->len };

    g_array_append_val (subpaths, subpath);
    pen->in_subpath = TRUE;
  }
  g_array_append_val (pieces, piece);
  g_array_index (subpaths, HgSubpath, subpaths->len - 1).count++;
}

void
hg_pen_move (HgPen *pen, EphVec2 to)
{
  pen->start = pen->current = to;
  pen->in_subpath = FALSE;
}

void
hg_pen_line (HgPen *pen, EphVec2 to)
{
  add (pen, (EphPiece){ EPH_PIECE_LINE, .from = pen->current, .to = to });
}

void
hg_pen_cubic (HgPen *pen, EphVec2 first, EphVec2 second, EphVec2 to)
{
  add (pen, (EphPiece){ EPH_PIECE_CUBIC, pen->current, to, .handles = { first, second } });
}

static void
add_conic (HgPen *pen, EphVec2 corner, double weight, EphVec2 to)
{
  add (pen, (EphPiece){ EPH_PIECE_CONIC, pen->current, to, .handles = { corner, corner },
                        .weight = weight });
}

void
hg_pen_quarter (HgPen *pen, EphVec2 corner, EphVec2 to)
{
  add_conic (pen, corner, G_SQRT2 / 2, to);
}

void
hg_pen_close (HgPen *pen)
{
  GArray *subpaths = pen->drawing->subpaths;

  if (!vec2_equal (pen->current, pen->start))
    hg_pen_line (pen, pen->start);
  if (pen->in_subpath)
    g_array_index (subpaths, HgSubpath, subpaths->len - 1).closed = TRUE;
  hg_pen_move (pen, pen->start);
}

/* From the plane in which the ellipse is the unit circle. */
static EphVec2
stretch (EphVec2 a, EphVec2 radii, EphVec2 axis)
{
  return vec2_mul (vec2 (a.x * radii.x, a.y * radii.y), axis);
}

/* This goes by chords and never finds the centre, which for a nearly straight arc is too far away
 * to measure from. */
void
hg_pen_arc (HgPen *pen, EphVec2 radii, double rotation, gboolean large, gboolean sweep, EphVec2 to)
{
  const EphVec2 from = pen->current, axis = vec2_polar (1, rotation * G_PI / 180);
  const EphVec2 turned = vec2_mul (vec2_sub (to, from), vec2 (axis.x, -axis.y));

  if (vec2_equal (from, to))
    return;
  if (radii.x == 0 || radii.y == 0) {
    hg_pen_line (pen, to);
    return;
  }
  radii = vec2 (fabs (radii.x), fabs (radii.y));

  const EphVec2 chord = vec2 (turned.x / radii.x, turned.y / radii.y);
  const double sine = vec2_length (chord) / 2, small = 2 * asin (fmin (sine, 1));
  const double angle = large ? 2 * G_PI - small : small, side = sweep ? 1 : -1;
  const int count = (int) fmax (ceil (angle / G_PI_2 - QUARTER_SLACK), 1);
  const double step = angle / count;
  const EphVec2 heading = vec2_mul (vec2_unit (chord), vec2_polar (1, -side * angle / 2));

  /* Radii that are too small grow until they span the chord. */
  if (sine > 1)
    radii = vec2_scale (radii, sine);
  for (int i = 0; i < count; i++) {
    const double reached = (i + 1) * step;
    const EphVec2 to_corner = vec2_mul (heading, vec2_polar (tan (step / 2), side * i * step));
    const EphVec2 to_end =
        vec2_mul (heading, vec2_polar (2 * sin (reached / 2), side * reached / 2));

    add_conic (pen, vec2_add (pen->current, stretch (to_corner, radii, axis)), cos (step / 2),
               i + 1 == count ? to : vec2_add (from, stretch (to_end, radii, axis)));
  }
}
