#include "render/comb.h"

#include "model/comb.h"
#include "render/format.h"

#include <glib/gi18n.h>

/* In pixels. At a gain of 1, a bend whose radius is 60 has teeth 60 long. */
#define TOOTH_FACTOR 3600.0

static void
draw_scale (HgPainter *painter, double factor, HgColour colour, const char *unit)
{
  const double per_curvature = factor * painter->view.scale;
  const double curvature = hg_round_step (40 / per_curvature);
  const EphVec2 end =
      vec2 (painter->view.size.x - 14, painter->view.size.y - 30 * painter->theme.weight);
  const EphVec2 start = vec2 (end.x - curvature * per_curvature, end.y);
  /* Translators: a number and a unit, as in “curvature 0.5 / mm”. */
  g_autofree char *text =
      g_strdup_printf (_ ("curvature %s / %s"), hg_format (curvature, 2).text, unit);

  hg_painter_pixel_line (painter, start, end, hg_solid (colour, 2));
  hg_painter_reserve (painter, box_include (hg_painter_text (painter, vec2 (start.x - 8, end.y),
                                                             vec2 (1, 0.5), colour, text),
                                            end));
}

void
hg_render_comb (HgPainter *painter, HgPath *path, double gain, const char *unit)
{
  const HgColour colour = painter->theme.extras[2];
  g_autoptr (GArray) teeth = g_array_new (FALSE, FALSE, sizeof (EphVec2));
  g_autoptr (GArray) inflections = g_array_new (FALSE, FALSE, sizeof (EphVec2));
  HgComb comb = { .shown = hg_view_box (&painter->view, 0),
                  .scale = painter->view.scale,
                  .factor = gain * TOOTH_FACTOR / pow (painter->view.scale, 2),
                  .teeth = teeth,
                  .inflections = inflections };

  hg_comb_measure (&comb, path);
  for (guint i = 0; i < teeth->len; i += 2)
    hg_painter_add_polyline (painter, &g_array_index (teeth, EphVec2, i), 2);
  hg_painter_stroke (painter, hg_solid (hg_colour_fade (colour, 0.3), 1));
  for (guint i = 1; i < teeth->len; i += 2)
    hg_painter_line_to (painter, g_array_index (teeth, EphVec2, i));
  hg_painter_stroke (painter, hg_solid (hg_colour_fade (colour, 0.7), 1));
  draw_scale (painter, comb.factor, colour, unit);

  if (comb.greatest > 0) {
    g_autofree char *text =
        g_strdup_printf (_ ("tightest radius %s %s"), hg_format (1 / comb.greatest, 3).text, unit);

    hg_painter_dot (painter, comb.tightest, 5, colour);
    hg_painter_label (painter, comb.tightest, comb.outward, colour, text);
  }
  for (guint i = 0; i < inflections->len; i++) {
    hg_painter_add_marker (painter, g_array_index (inflections, EphVec2, i), HG_MARKER_DIAMOND,
                           4.5);
    hg_painter_fill (painter, painter->theme.paper, hg_solid (colour, 1.5));
    if (inflections->len <= 4)
      hg_painter_label (painter, g_array_index (inflections, EphVec2, i), vec2 (1, 1), colour,
                        _ ("inflection"));
  }
}
