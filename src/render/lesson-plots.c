#include "render/lesson.h"

#include <glib/gi18n.h>

HgStroke
hg_method_stroke (const HgTheme *theme, EphMethod method)
{
  const HgStroke strokes[EPH_N_METHODS] = {
    [EPH_METHOD_AUTO] = { theme->ink, 2.6, HG_DASH_NONE },
    [EPH_METHOD_DIRECT] = { theme->extras[1], 1.6, HG_DASH_NONE },
    [EPH_METHOD_LARGE_OMEGA] = { theme->extras[3], 1.6, HG_DASH_DOTS },
    [EPH_METHOD_TAYLOR] = { theme->extras[2], 1.6, HG_DASH_LONG },
    [EPH_METHOD_DE_CASTELJAU] = { theme->solutions[0], 1.6, HG_DASH_NONE },
    [EPH_METHOD_WOZNY_CHUDY] = { theme->solutions[2], 1.6, HG_DASH_SHORT },
    [EPH_METHOD_ROMANI_VISCARDI] = { theme->solutions[1], 1.6, HG_DASH_NONE },
    [EPH_METHOD_YANG_HONG] = { theme->solutions[3], 1.6, HG_DASH_MIXED },
  };

  return strokes[method];
}

const char *
hg_method_title (EphMethod method)
{
  static const char *const titles[EPH_N_METHODS] = {
    [EPH_METHOD_AUTO] = N_ ("Hodograph"),
    [EPH_METHOD_DIRECT] = N_ ("direct"),
    [EPH_METHOD_LARGE_OMEGA] = N_ ("large-ω form"),
    [EPH_METHOD_TAYLOR] = N_ ("Taylor"),
    [EPH_METHOD_DE_CASTELJAU] = N_ ("de Casteljau-like"),
    [EPH_METHOD_WOZNY_CHUDY] = N_ ("Woźny–Chudy"),
    [EPH_METHOD_ROMANI_VISCARDI] = N_ ("Romani–Viscardi"),
    [EPH_METHOD_YANG_HONG] = N_ ("Yang–Hong"),
  };

  return _ (titles[method]);
}

static void
plot_stability (HgPlot *plot, const HgTheme *theme, const HgLesson *lesson,
                const HgStability *stability)
{
  plot->x = (HgAxis){ HG_SCALE_LOG,
                      { stability->omega[0], stability->omega[stability->count - 1] },
                      "ω" };
  plot->y = (HgAxis){ HG_SCALE_LOG, { 1e-17, 10 }, NULL };
  plot->mark = lesson->space.omega;
  for (EphMethod method = 0; method < EPH_N_METHODS; method++) {
    hg_plot_start (plot, hg_method_stroke (theme, method), hg_method_title (method));
    for (int i = 0; i < stability->count; i++)
      hg_plot_add (plot, stability->omega[i], stability->error[method][i]);
  }
}

static void
plot_basis (HgPlot *plot, const HgTheme *theme, const HgLesson *lesson, HgDiagram diagram,
            gboolean limit)
{
  static const char *const symbols[] = { "ψ", "φ", "ϕ" }, *const subscripts[] = { "₀", "₁", "₂",
                                                                                  "₃", "₄", "₅" };
  const guint order = lesson->free.order, which = diagram - HG_DIAGRAM_PSI;
  const guint count = which == 0 ? order + 1 : 2 * order + which;
  const EphBases *bases = limit ? lesson->bernstein : lesson->bases;

  for (guint k = 0; k < count; k++) {
    const HgColour colour = hg_theme_family_colour (theme, k, count);
    g_autofree char *name = g_strconcat (symbols[which], subscripts[k], NULL);

    hg_plot_start (plot,
                   limit ? (HgStroke){ hg_colour_fade (colour, 0.6), 1, HG_DASH_SHORT }
                         : hg_solid (colour, 2),
                   limit ? NULL : name);
    for (int i = 0; i < HG_N_TRACE_POINTS; i++) {
      const double *const values[] = { bases[i].psi, bases[i].varphi, bases[i].phi };
      hg_plot_add (plot, lesson->trace[i].t, values[which][k]);
    }
  }
}

static void
plot_trace (HgPlot *plot, const HgTheme *theme, const HgLesson *lesson, HgDiagram diagram)
{
  static const char *const names[] = { "σ", "s", "κ" };

  hg_plot_start (plot, hg_solid (theme->solutions[lesson->signs], 2.2),
                 names[diagram - HG_DIAGRAM_SPEED]);
  for (int i = 0; i < HG_N_TRACE_POINTS; i++) {
    const HgMoment *moment = &lesson->trace[i];
    const double values[] = { moment->speed, moment->arc_length, moment->curvature };

    hg_plot_add (plot, moment->t, values[diagram - HG_DIAGRAM_SPEED]);
  }
}

void
hg_plot_diagram (HgPlot *plot, const HgTheme *theme, const HgLesson *lesson, HgDiagram diagram,
                 const HgStability *stability)
{
  plot->x = (HgAxis){ HG_SCALE_LINEAR, { 0, 1 }, "t" };
  plot->mark = lesson->now.t;
  if (diagram == HG_DIAGRAM_STABILITY) {
    plot_stability (plot, theme, lesson, stability);
  } else if (diagram >= HG_DIAGRAM_PSI) {
    plot->y.range = (EphInterval){ 0, 1 };
    plot_basis (plot, theme, lesson, diagram, TRUE);
    plot_basis (plot, theme, lesson, diagram, FALSE);
  } else {
    plot_trace (plot, theme, lesson, diagram);
  }
}
