#include "render/grid.h"
#include "render/labels.h"
#include "render/lesson.h"
#include "render/solutions.h"

#include <glib/gi18n.h>

/* In pixels: a step that ends this near the point at t is not numbered. */
#define CROWDED 14.0

enum {
  N_CIRCLE_POINTS = 180
};

EphVec2
hg_diagram_point (const HgLesson *lesson, HgDiagram diagram, const HgMoment *moment)
{
  if (diagram >= HG_DIAGRAM_POLYGON)
    return moment->free_point;
  if (diagram == HG_DIAGRAM_PREIMAGE)
    return moment->preimage;
  return diagram == HG_DIAGRAM_HODOGRAPH ? moment->hodograph : moment->point;
}

size_t
hg_diagram_corners (const HgLesson *lesson, HgDiagram diagram, const EphVec2 **corners)
{
  *corners = diagram == HG_DIAGRAM_PREIMAGE ? lesson->preimage : lesson->free.corners;
  if (diagram >= HG_DIAGRAM_POLYGON)
    return lesson->free.count;
  return diagram == HG_DIAGRAM_PREIMAGE ? 3 : 0;
}

EphBox
hg_diagram_bounds (const HgLesson *lesson, HgDiagram diagram)
{
  const EphVec2 *corners;
  const size_t n_corners = hg_diagram_corners (lesson, diagram, &corners);
  EphBox bounds = diagram < HG_DIAGRAM_CURVE ? box_around (vec2 (0, 0), vec2 (0, 0)) : box_empty ();

  for (int i = 0; i < HG_N_TRACE_POINTS; i++)
    bounds = box_include (bounds, hg_diagram_point (lesson, diagram, &lesson->trace[i]));
  for (size_t i = 0; i < n_corners; i++)
    bounds = box_include (bounds, corners[i]);
  if (diagram == HG_DIAGRAM_METHODS) /* room for the legend */
    bounds.max.x += 1.1 * fmax (box_size (bounds).x, box_size (bounds).y);
  if (diagram == HG_DIAGRAM_OFFSET)
    return box_grow (bounds, 2 * fabs (lesson->offset));
  return diagram == HG_DIAGRAM_CURVE ? box_union (bounds, hg_data_bounds (lesson->place)) : bounds;
}

static void
draw_legend (HgPainter *painter, const HgLesson *lesson, HgDiagram diagram,
             const HgLegendEntry *entries, size_t count)
{
  g_autoptr (GArray) obstacles = hg_obstacles_new ();
  const EphVec2 *corners;
  const size_t n_corners = hg_diagram_corners (lesson, diagram, &corners);

  if (diagram >= HG_DIAGRAM_POLYGON)
    hg_obstacles_add_bezier (obstacles, &lesson->bezier);
  else
    hg_obstacles_add_curve (obstacles, &painter->view, &lesson->curve);
  hg_obstacles_add_polyline (obstacles, corners, n_corners);
  for (size_t i = 0; i < n_corners; i++)
    hg_reserve_marker (painter, corners[i]);
  hg_legend_avoiding (painter, obstacles, (EphBox){ { 0, 0 }, painter->view.size }, entries, count);
}

static HgStroke
thin (HgColour colour, HgDash dash)
{
  return (HgStroke){ colour, 1.2, dash };
}

/* The preimage or the hodograph, with the ray from the origin to the present point. */
static void
draw_from_origin (HgPainter *painter, const HgLesson *lesson, HgDiagram diagram)
{
  const HgTheme *theme = &painter->theme;

  for (int i = 0; i < HG_N_TRACE_POINTS; i++)
    hg_painter_line_to (painter, hg_diagram_point (lesson, diagram, &lesson->trace[i]));
  hg_painter_stroke (painter, hg_solid (theme->solutions[lesson->signs], 2.6));
  hg_painter_add_line (painter, vec2 (0, 0), hg_diagram_point (lesson, diagram, &lesson->now));
  hg_painter_stroke (painter, thin (theme->accent, HG_DASH_NONE));
  hg_painter_dot (painter, vec2 (0, 0), 3.5, theme->warning);
}

static void
draw_curve (HgPainter *painter, const HgLesson *lesson, double width)
{
  hg_painter_curve (painter, &lesson->curve,
                    hg_solid (painter->theme.solutions[lesson->signs], width));
}

static void
draw_velocity (HgPainter *painter, const HgLesson *lesson, HgDiagram diagram)
{
  draw_curve (painter, lesson, 2.6);
  for (size_t i = 0; i < lesson->shape.n_crossings; i++)
    hg_render_crossing (painter, lesson->shape.crossings[i].point, painter->theme.warning);
  hg_painter_add_line (painter, lesson->now.point,
                       vec2_step (lesson->now.point, HG_HANDLE_SCALE, lesson->now.hodograph));
  hg_painter_stroke (painter, thin (painter->theme.accent, HG_DASH_NONE));
  hg_render_data_labels (painter, NULL, lesson->place);
}

static void
draw_dots (HgPainter *painter, const HgLesson *lesson, HgDiagram diagram)
{
  const EphVec2 *dots =
      diagram == HG_DIAGRAM_DOTS_BY_T ? lesson->dots_by_t : lesson->dots_by_length;

  draw_curve (painter, lesson, 1.4);
  for (int i = 0; i < HG_N_DOTS; i++)
    hg_painter_dot (painter, dots[i], 4, painter->theme.solutions[lesson->signs]);
}

static void
draw_offset (HgPainter *painter, const HgLesson *lesson, HgDiagram diagram)
{
  const HgMoment *now = &lesson->now;
  const double radius = 1 / now->curvature;
  g_autofree char *circle =
      g_strdup_printf (_ ("circle of radius %s"), hg_format (fabs (radius), 3).text);
  g_autofree char *offset =
      g_strdup_printf (_ ("offset by %s"), hg_format (lesson->offset, 3).text);
  const HgLegendEntry legend[] = { { hg_solid (painter->theme.extras[2], 2), offset },
                                   { thin (painter->theme.accent, HG_DASH_SHORT), circle } };

  draw_curve (painter, lesson, 2.6);
  for (int i = 0; i < HG_N_TRACE_POINTS; i++)
    hg_painter_line_to (
        painter, vec2_step (lesson->trace[i].point, lesson->offset, lesson->trace[i].normal));
  hg_painter_stroke (painter, legend[0].stroke);

  /* The points crowd towards the contact, so that a huge circle is smooth where it shows. */
  for (int i = 0; i <= N_CIRCLE_POINTS; i++) {
    const double share = 2.0 * i / N_CIRCLE_POINTS - 1;

    hg_painter_line_to (
        painter,
        vec2_add (lesson->centre,
                  vec2_mul (now->normal, vec2_polar (radius, G_PI * share * fabs (share)))));
  }
  hg_painter_stroke (painter, legend[1].stroke);
  hg_painter_add_line (painter, now->point, vec2_step (now->point, lesson->offset, now->normal));
  hg_painter_add_line (painter, now->point, lesson->centre);
  hg_painter_stroke (painter, thin (painter->theme.accent, HG_DASH_NONE));
  draw_legend (painter, lesson, diagram, legend, G_N_ELEMENTS (legend));
}

static void
draw_bezier (HgPainter *painter, const HgLesson *lesson, HgColour colour)
{
  hg_painter_add_bezier (painter, &lesson->bezier);
  hg_painter_stroke (painter, hg_solid (colour, 2.6));
}

static void
draw_hull (HgPainter *painter, const HgLesson *lesson, HgDiagram diagram)
{
  const HgColour colour = painter->theme.solutions[lesson->signs];
  const double defect = lesson->defect;

  hg_painter_fill_polygon (painter, lesson->hull, lesson->n_hull, hg_colour_fade (colour, 0.1));
  draw_bezier (painter, lesson, colour);

  g_autofree char *verdict = defect < 1e-9 ? g_strdup (_ ("This polygon is PH"))
                                           : g_strdup_printf (_ ("%s%% of its length away from PH"),
                                                              hg_format (100 * defect, 3).text);

  draw_legend (
      painter, lesson, diagram,
      (const HgLegendEntry[]){ { .text = verdict },
                               { hg_solid (hg_colour_fade (colour, 0.2), 8), _ ("convex hull") } },
      2);
}

/* Each step is numbered once, at its point farthest from the one at t. */
static void
number_steps (HgPainter *painter, const HgLesson *lesson, const EphConstruction *construction)
{
  const size_t n_corners = lesson->free.count;
  const EphVec2 now = lesson->now.free_point;

  for (size_t i = 0; i < n_corners; i++)
    hg_reserve_marker (painter, lesson->free.corners[i]);
  hg_reserve_marker (painter, now);
  for (int step = 1; step <= lesson->step; step++) {
    EphVec2 farthest = now;

    for (size_t i = n_corners; i < construction->count; i++) {
      const EphVec2 point = vec3_xy (construction->mixes[i].point);

      if (construction->mixes[i].step == step &&
          vec2_distance (point, now) > vec2_distance (farthest, now))
        farthest = point;
    }
    if (vec2_distance (farthest, now) * painter->view.scale > CROWDED * painter->theme.weight)
      hg_painter_label (
          painter, farthest, vec2_sub (farthest, now),
          hg_theme_family_colour (&painter->theme, (guint) step - 1, (guint) n_corners - 1),
          hg_format (step, 1).text);
  }
}

static void
draw_construction (HgPainter *painter, const HgLesson *lesson, HgDiagram diagram)
{
  const EphMethod method = EPH_METHOD_DE_CASTELJAU + (diagram - HG_DIAGRAM_DE_CASTELJAU);
  const guint n_steps = (guint) lesson->free.count - 1;
  const EphConstruction *construction = &lesson->constructions[method];

  draw_bezier (painter, lesson, hg_colour_fade (painter->theme.ink, 0.25));
  for (int dots = 0; dots < 2; dots++) {
    for (size_t i = lesson->free.count;
         i < construction->count && construction->mixes[i].step <= lesson->step; i++) {
      const EphMix *mix = &construction->mixes[i];
      const HgColour colour =
          hg_theme_family_colour (&painter->theme, (guint) mix->step - 1, n_steps);
      /* A weight outside [0, 1] puts the new point beyond the leg. */
      const EphVec3 from = mix->weight < 0 ? mix->point : construction->mixes[mix->from].point,
                    to = mix->weight > 1 ? mix->point : construction->mixes[mix->to].point;

      if (dots) {
        hg_painter_dot (painter, vec3_xy (mix->point), 3.5, colour);
        hg_reserve_marker (painter, vec3_xy (mix->point));
      } else {
        hg_painter_add_line (painter, vec3_xy (from), vec3_xy (to));
        hg_painter_stroke (painter, hg_solid (colour, mix->step == lesson->step ? 2.2 : 1.3));
      }
    }
  }
  number_steps (painter, lesson, construction);
}

static void
draw_methods (HgPainter *painter, const HgLesson *lesson, HgDiagram diagram)
{
  g_autoptr (GPtrArray) notes = g_ptr_array_new_with_free_func (g_free);
  HgLegendEntry legend[EPH_N_METHODS];

  for (EphMethod method = 0; method < EPH_N_METHODS; method++) {
    const HgStroke stroke = hg_method_stroke (&painter->theme, method);
    const HgTrial *trial = &lesson->trials[method];

    g_ptr_array_add (notes, g_strdup_printf ("%s: %s", hg_method_title (method),
                                             trial->works ? hg_format (trial->error, 1).text
                                                          : _ ("breaks down")));
    legend[method] = (HgLegendEntry){ stroke, g_ptr_array_index (notes, method) };
    if (method == EPH_METHOD_AUTO) {
      draw_bezier (painter, lesson, stroke.colour);
    } else if (trial->works &&
               trial->error > 1e-4) { /* a better one would only hide the true curve */
      for (int i = 0; i < HG_N_TRIAL_POINTS; i++)
        hg_painter_line_to (painter, vec3_xy (trial->points[i]));
      hg_painter_stroke (painter, stroke);
    }
  }
  draw_legend (painter, lesson, diagram, legend, EPH_N_METHODS);
}

static void
draw_corners (HgPainter *painter, const HgLesson *lesson, HgDiagram diagram, int hovered)
{
  const HgTheme *theme = &painter->theme;
  const EphVec2 *corners;
  const size_t count = hg_diagram_corners (lesson, diagram, &corners);

  for (size_t i = 0; i < count; i++) {
    const gboolean hot = (int) i == hovered;
    const char name[] = { diagram == HG_DIAGRAM_PREIMAGE ? 'w' : 'r', (char) ('0' + i), '\0' };

    hg_painter_mark (painter, corners[i], HG_MARKER_SQUARE, hot ? 6 : 4.5,
                     hot ? theme->accent : theme->ink);
    if (diagram <= HG_DIAGRAM_POLYGON)
      hg_painter_label (painter, corners[i], vec2_sub (corners[i], painter->view.centre),
                        theme->ink, name);
  }
}

void
hg_render_diagram (HgPainter *painter, const HgLesson *lesson, HgDiagram diagram,
                   const HgDiagramHover *hover)
{
  static void (*const draw[]) (HgPainter *, const HgLesson *, HgDiagram) = {
    [HG_DIAGRAM_PREIMAGE] = draw_from_origin,
    [HG_DIAGRAM_HODOGRAPH] = draw_from_origin,
    [HG_DIAGRAM_CURVE] = draw_velocity,
    [HG_DIAGRAM_DOTS_BY_T] = draw_dots,
    [HG_DIAGRAM_DOTS_BY_LENGTH] = draw_dots,
    [HG_DIAGRAM_OFFSET] = draw_offset,
    [HG_DIAGRAM_POLYGON] = draw_hull,
    [HG_DIAGRAM_DE_CASTELJAU] = draw_construction,
    [HG_DIAGRAM_WOZNY_CHUDY] = draw_construction,
    [HG_DIAGRAM_ROMANI_VISCARDI] = draw_construction,
    [HG_DIAGRAM_METHODS] = draw_methods,
  };
  const EphVec2 now = hg_diagram_point (lesson, diagram, &lesson->now), *corners;
  const size_t n_corners = hg_diagram_corners (lesson, diagram, &corners);

  hg_painter_fill_background (painter);
  if (diagram <= HG_DIAGRAM_POLYGON)
    hg_render_grid (painter);
  hg_painter_add_polyline (painter, corners, n_corners);
  hg_painter_stroke (painter, hg_solid (hg_colour_fade (painter->theme.ink, 0.45), 1));
  draw[diagram](painter, lesson, diagram);
  if (hg_diagram_shows_data (diagram))
    hg_render_data (painter, lesson->place, &hover->data);
  hg_painter_dot (painter, now, hover->on_t ? 8 : 6.5, painter->theme.accent);
  draw_corners (painter, lesson, diagram, hover->corner);
  hg_painter_label (painter, now, vec2 (-1, 1), painter->theme.accent, "t");
}
