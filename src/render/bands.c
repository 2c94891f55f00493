#include "render/bands.h"

#include "render/format.h"

/* In pixels, before the theme's weight. */
#define ROW_PITCH 13.0
#define BAR_HEIGHT 8.0
#define TICKS_HEIGHT 20.0
#define REACH 7.0

double
hg_slider_share (double omega)
{
  return fmin (asinh (omega) / asinh (EPH_OMEGA_SEARCH_MAX), 1);
}

double
hg_slider_omega (double share)
{
  const double omega = sinh (CLAMP (share, 0, 1) * asinh (EPH_OMEGA_SEARCH_MAX));
  const double per_unit = pow (10, 2 - floor (log10 (fmax (omega, 1))));

  return fmin (round (omega * per_unit) / per_unit, EPH_OMEGA_SEARCH_MAX);
}

double
hg_strips_height (const HgTheme *theme)
{
  return (EPH_N_SIGNS * ROW_PITCH + TICKS_HEIGHT) * theme->weight;
}

static double
pixel_of (const HgStrips *strips, double omega)
{
  return strips->track.low + hg_slider_share (omega) * (strips->track.high - strips->track.low);
}

/* Its ends are the band's edges, but a narrow one is still wide enough to see. */
static void
draw_bar (HgPainter *painter, EphInterval span, double y, double height, HgColour colour)
{
  const double width = fmax (span.high - span.low, 3), radius = fmin (height, width) / 2;
  const double left = (span.low + span.high - width) / 2;

  hg_painter_add_plate (
      painter, (EphBox){ { left, y - height / 2 }, { left + width, y + height / 2 } }, radius);
  hg_painter_set_colour (painter, colour);
  cairo_fill (painter->cr);
}

void
hg_render_strips (HgPainter *painter, const HgStrips *strips)
{
  static const double ticks[] = { 0, 1, 3, 10, 30, 100, 300, 1000 };
  const HgTheme *theme = &painter->theme;
  const double pitch = ROW_PITCH * theme->weight, foot = strips->bands ? EPH_N_SIGNS * pitch : 0;
  double taken = -INFINITY;

  hg_painter_set_bold (painter, TRUE);
  for (EphSigns signs = 0; strips->bands && signs < EPH_N_SIGNS; signs++) {
    const double y = round ((signs + 0.5) * pitch);
    const double height = (BAR_HEIGHT + ((int) signs == strips->hovered ? 3 : 0)) * theme->weight;

    hg_painter_text (painter, vec2 (strips->track.low - 12, y - 1), vec2 (1, 0.5),
                     theme->solutions[signs], hg_signs_label (signs));
    draw_bar (painter, strips->track, y, BAR_HEIGHT * theme->weight,
              hg_colour_fade (theme->ink, 0.08));
    for (size_t i = 0; i < strips->bands[signs].count; i++) {
      const EphInterval band = strips->bands[signs].intervals[i];
      draw_bar (painter, (EphInterval){ pixel_of (strips, band.low), pixel_of (strips, band.high) },
                y, height, theme->solutions[signs]);
    }
  }
  hg_painter_set_bold (painter, FALSE);
  for (size_t i = 0; i < G_N_ELEMENTS (ticks); i++) {
    const HgText number = hg_format (ticks[i], 4);
    const double half = hg_painter_measure (painter, number.text).x / 2;
    const double x = fmin (pixel_of (strips, ticks[i]), painter->view.size.x - half);

    if (x - half > taken + 4)
      taken = hg_painter_text (painter, vec2 (x, foot + 3), vec2 (0.5, 0),
                               hg_colour_fade (theme->ink, 0.65), number.text)
                  .max.x;
  }

  const double x = floor (pixel_of (strips, strips->current.omega)) + 0.5;

  if (!strips->bands)
    return;
  hg_painter_pixel_line (painter, vec2 (x, 0), vec2 (x, foot + 2),
                         hg_solid (hg_colour_fade (theme->ink, 0.8), 1));
  cairo_arc (painter->cr, x, round ((strips->current.signs + 0.5) * pitch), 3.5 * theme->weight, 0,
             2 * G_PI);
  hg_painter_fill (painter, theme->paper, hg_solid (theme->ink, 1.5));
}

gboolean
hg_strips_pick (const HgStrips *strips, const HgTheme *theme, EphVec2 pixel, EphChoice *choice,
                EphInterval *band)
{
  const double row = floor (pixel.y / (ROW_PITCH * theme->weight));
  const double omega =
      hg_slider_omega ((pixel.x - strips->track.low) / (strips->track.high - strips->track.low));
  double least = REACH;

  if (!strips->bands || row < 0 || row >= EPH_N_SIGNS)
    return FALSE;
  choice->signs = (EphSigns) row;
  for (size_t i = 0; i < strips->bands[choice->signs].count; i++) {
    const EphInterval here = strips->bands[choice->signs].intervals[i];
    const double gap =
        fmax (pixel_of (strips, here.low) - pixel.x, pixel.x - pixel_of (strips, here.high));
    /* At the very edge the curve touches itself. */
    const double inset = fmin ((here.high - here.low) / 2, 0.02 * (1 + omega));

    if (gap < least) {
      least = gap;
      *band = here;
      choice->omega = omega >= here.low && omega <= here.high
                          ? omega
                          : CLAMP (omega, here.low + inset, here.high - inset);
    }
  }
  return least < REACH;
}
