#include "render/comparison.h"

#include "render/grid.h"
#include "render/labels.h"
#include "render/solutions.h"

#include <glib/gi18n.h>

HgStroke
hg_contender_stroke (const HgTheme *theme, const HgComparison *comparison,
                     const HgContender *contender)
{
  static const HgDash dashes[] = { HG_DASH_DOTS, HG_DASH_LONG, HG_DASH_SHORT, HG_DASH_MIXED };

  if (contender->kind == HG_CONTENDER_MEMBER)
    return hg_solid (hg_theme_family_colour (theme, contender->rank, comparison->family.count), 2);
  if (contender->kind == HG_CONTENDER_ORDER_1 && contender->rank > 0)
    return hg_solid (theme->warning, 1.2);
  if (contender->kind != HG_CONTENDER_SOLUTION)
    return (HgStroke){ theme->extras[contender->kind - HG_CONTENDER_CUBIC], 1.8,
                       dashes[contender->kind - HG_CONTENDER_CUBIC] };

  HgStroke stroke = hg_solution_stroke (theme, contender->signs,
                                        comparison->mode == HG_COMPARE_GRID ||
                                            contender->signs == comparison->active);

  stroke.width = CLAMP (stroke.width, 2, 2.6);
  return stroke;
}

HgText
hg_contender_name (const HgComparison *comparison, const HgContender *contender)
{
  const char *signs = hg_signs_label (contender->signs);

  switch (contender->kind) {
  case HG_CONTENDER_MEMBER:
    return hg_text_printf ("%s = %s", comparison->trigonometric ? "α" : "ω",
                           hg_format (contender->parameter, 6).text);
  case HG_CONTENDER_CUBIC:
    return hg_text_printf ("%s", _ ("Cubic"));
  case HG_CONTENDER_QUINTIC:
    return hg_text_printf (_ ("Quintic %s"), signs);
  case HG_CONTENDER_ATPH:
    return hg_text_printf (_ ("ATPH %s"), signs);
  case HG_CONTENDER_ORDER_1:
    return hg_text_printf (_ ("Order 1 %s"), signs);
  default:
    return hg_text_printf ("%s", signs);
  }
}

static gboolean
belongs_in (const HgContender *contender, int cell)
{
  return cell == HG_ALL_CELLS || (int) contender->signs == cell;
}

void
hg_render_contenders (HgPainter *painter, const HgComparison *comparison, int cell)
{
  if (comparison->has_cosh) {
    hg_painter_add_polyline (painter, comparison->cosh_graph, HG_N_COSH_POINTS);
    hg_painter_stroke (painter, hg_solid (hg_colour_fade (painter->theme.extras[1], 0.35), 9));
  }
  for (guint i = 0; i < comparison->count; i++) {
    const HgContender *contender = &comparison->contenders[i];

    if (!belongs_in (contender, cell))
      continue;
    if (contender->kind == HG_CONTENDER_CUBIC)
      hg_painter_add_bezier (painter, &contender->cubic);
    else
      hg_painter_add_curve (painter, &contender->curve);
    hg_painter_stroke (painter, hg_contender_stroke (&painter->theme, comparison, contender));
  }
}

/* It goes under the family, and so outlines a member that it equals. */
static HgStroke
current_stroke (const HgTheme *theme)
{
  return hg_solid (theme->ink, 4.5);
}

static void
draw_legend (HgPainter *painter, const HgComparison *comparison, HgPlace segment, int cell)
{
  const char *family_title = comparison->trigonometric ? _ ("ATPH") : _ ("EPH");
  g_autofree char *heading =
      g_strdup_printf ("%s %s", family_title, hg_signs_label (comparison->active));
  g_autofree char *error =
      g_strdup_printf (_ ("distance from it: %s"), hg_format (comparison->cosh_error, 2).text);
  g_autofree char *current =
      g_strdup_printf (_ ("now %s"), hg_contender_name (comparison, &comparison->current).text);
  g_autoptr (GArray) obstacles = hg_obstacles_new ();
  HgLegendEntry entries[HG_MAX_CONTENDERS + 4];
  HgText names[HG_MAX_CONTENDERS];
  size_t count = 0;

  hg_avoid_data (painter, obstacles, segment);
  if (comparison->has_cosh)
    hg_obstacles_add_polyline (obstacles, comparison->cosh_graph, HG_N_COSH_POINTS);
  if (comparison->mode == HG_COMPARE_FAMILY)
    entries[count++] = (HgLegendEntry){ .text = heading };
  if (comparison->has_current) {
    hg_obstacles_add_curve (obstacles, &painter->view, &comparison->current.curve);
    entries[count++] = (HgLegendEntry){ current_stroke (&painter->theme), current };
  }
  for (guint i = 0; i < comparison->count; i++) {
    const HgContender *contender = &comparison->contenders[i];

    if (!belongs_in (contender, cell))
      continue;
    if (contender->kind == HG_CONTENDER_CUBIC)
      hg_obstacles_add_bezier (obstacles, &contender->cubic);
    else
      hg_obstacles_add_curve (obstacles, &painter->view, &contender->curve);
    names[i] = hg_contender_name (comparison, contender);
    entries[count++] =
        (HgLegendEntry){ hg_contender_stroke (&painter->theme, comparison, contender),
                         names[i].text };
  }
  if (comparison->has_cosh && (cell == HG_ALL_CELLS || cell == (int) comparison->active)) {
    entries[count++] =
        (HgLegendEntry){ hg_solid (hg_colour_fade (painter->theme.extras[1], 0.35), 9),
                         _ ("graph of cosh") };
    entries[count++] = (HgLegendEntry){ .text = error };
  }
  /* The grid's numbers run along the left and the bottom. */
  hg_legend_avoiding (
      painter, obstacles,
      (EphBox){ { 36 * painter->theme.weight, 0 },
                { painter->view.size.x, painter->view.size.y - 16 * painter->theme.weight } },
      entries, count);
}

void
hg_render_comparison (HgPainter *painter, const HgComparison *comparison, HgPlace segment, int cell,
                      const HgPick *hover)
{
  hg_painter_fill_background (painter);
  hg_render_grid (painter);
  if (comparison->has_current)
    hg_painter_curve (painter, &comparison->current.curve, current_stroke (&painter->theme));
  hg_render_contenders (painter, comparison, cell);
  for (guint i = 0; i < comparison->count; i++) {
    const HgContender *contender = &comparison->contenders[i];

    for (size_t k = 0; belongs_in (contender, cell) && k < contender->shape.n_crossings; k++)
      hg_render_crossing (painter, contender->shape.crossings[k].point, painter->theme.warning);
  }
  draw_legend (painter, comparison, segment, cell);
  if (cell == HG_ALL_CELLS)
    hg_render_data_labels (painter, NULL, segment);
  hg_render_data (painter, segment, hover);
}

void
hg_render_chosen_frame (HgPainter *painter, EphSigns signs)
{
  cairo_rectangle (painter->cr, 0, 0, painter->view.size.x, painter->view.size.y);
  hg_painter_stroke (painter, hg_solid (painter->theme.solutions[signs], 4));
}

void
hg_plot_sweep (HgPlot *plot, const HgTheme *theme, const HgSweep *sweep, HgMeasure measure,
               double mark)
{
  static const HgDash dashes[EPH_N_SIGNS] = { HG_DASH_NONE, HG_DASH_NONE, HG_DASH_SHORT,
                                              HG_DASH_SHORT };
  const gboolean of_length = measure == HG_MEASURE_LENGTH;

  plot->x = (HgAxis){ sweep->question.of_alpha ? HG_SCALE_LINEAR : HG_SCALE_SLIDER,
                      { 0, sweep->question.reach },
                      sweep->question.of_alpha ? "α" : "ω" };
  plot->y.scale = of_length ? HG_SCALE_LINEAR : HG_SCALE_LOG;
  plot->tight = TRUE;
  plot->mark = mark;

  /* Negating both w0 and w2 keeps the length, so opposite labels share a line. */
  for (EphSigns signs = 0; signs < (of_length ? EPH_N_SIGNS / 2 : EPH_N_SIGNS); signs++) {
    g_autofree char *pair = g_strdup_printf ("%s = %s", hg_signs_label (signs),
                                             hg_signs_label (EPH_N_SIGNS - 1 - signs));

    hg_plot_start (plot, (HgStroke){ theme->solutions[signs], 1.8, dashes[signs] },
                   of_length ? pair : hg_signs_label (signs));
    for (int i = 0; i < sweep->count; i++)
      hg_plot_add (plot, sweep->parameter[i],
                   (of_length ? sweep->length : sweep->energy)[signs][i]);
  }
}
