#include "render/solutions.h"

#include "render/labels.h"

#include <glib/gi18n.h>

enum {
  N_NAME_SAMPLES = 24
};

HgStroke
hg_solution_stroke (const HgTheme *theme, EphSigns signs, gboolean active)
{
  static const HgDash dashes[EPH_N_SIGNS] = { HG_DASH_NONE, HG_DASH_LONG, HG_DASH_SHORT,
                                              HG_DASH_MIXED };

  if (active)
    return (HgStroke){ theme->solutions[signs], 3, HG_DASH_NONE };
  return (HgStroke){ hg_colour_fade (theme->solutions[signs], 0.8), 1.4, dashes[signs] };
}

static double
name_sample (int i)
{
  return (i + 0.5) / N_NAME_SAMPLES;
}

void
hg_render_solution_name (HgPainter *painter, const HgStudy *study, EphSigns signs, guint shown)
{
  const EphCurve *curve = &study->curves[signs];
  EphVec2 others[EPH_N_SIGNS * N_NAME_SAMPLES + 2] = { curve->start, curve->end };
  size_t n_others = 2;
  double best_t = 0.5, widest = 0;

  for (EphSigns other = 0; other < EPH_N_SIGNS; other++)
    for (int i = 0; i < N_NAME_SAMPLES && other != signs && shown & 1U << other; i++)
      others[n_others++] = eph_curve_point (&study->curves[other], name_sample (i));
  for (int i = 0; i < N_NAME_SAMPLES; i++) {
    const EphVec2 point = eph_curve_point (curve, name_sample (i));
    double gap = INFINITY;

    for (size_t k = 0; k < n_others; k++)
      gap = fmin (gap, vec2_distance (point, others[k]));
    if (gap > widest && hg_painter_shows (painter, point)) {
      widest = gap;
      best_t = name_sample (i);
    }
  }

  const EphVec2 left = vec2_perp (eph_curve_tangent (curve, best_t));
  g_autoptr (GArray) active = hg_obstacles_new ();

  hg_obstacles_add_curve (active, &painter->view, &study->curves[study->active]);
  hg_painter_set_bold (painter, TRUE);
  hg_label_avoiding (painter, active, eph_curve_point (curve, best_t),
                     vec2_scale (left, eph_curve_curvature (curve, best_t) > 0 ? -1 : 1),
                     painter->theme.solutions[signs], hg_signs_label (signs));
  hg_painter_set_bold (painter, FALSE);
}

void
hg_render_crossing (HgPainter *painter, EphVec2 point, HgColour colour)
{
  hg_painter_add_marker (painter, point, HG_MARKER_CIRCLE, 8);
  hg_painter_stroke (painter, (HgStroke){ colour, 1.5, HG_DASH_NONE });
}

void
hg_render_polygon (HgPainter *painter, const EphVec2 *points, size_t count, HgColour colour)
{
  const HgStroke stroke = { hg_colour_fade (colour, 0.7), 1, HG_DASH_NONE };

  hg_painter_add_polyline (painter, points, count);
  hg_painter_stroke (painter, stroke);
  for (size_t i = 1; i + 1 < count; i++)
    hg_painter_add_marker (painter, points[i], HG_MARKER_CIRCLE, 2.5);
  hg_painter_fill (painter, colour, stroke);
}

static gboolean
is_hovered (const HgPick *hover, HgPlace node, HgPart part)
{
  return hover &&
         hg_pick_equal (hover, &(HgPick){ .kind = HG_PICK_GRIP, .place = node, .part = part });
}

static EphVec2
grip_of (HgPlace node, HgPart part)
{
  return vec3_xy (hg_path_grip (node.path, node.index, part));
}

void
hg_render_handle (HgPainter *painter, HgPlace node, HgPart side, gboolean selected,
                  const HgPick *hover)
{
  const HgTheme *theme = &painter->theme;
  const gboolean hot = is_hovered (hover, node, side);

  hg_painter_add_line (painter, grip_of (node, HG_PART_POINT), grip_of (node, side));
  hg_painter_stroke (painter, (HgStroke){ hg_colour_fade (theme->ink, 0.6), 1, HG_DASH_NONE });
  hg_painter_add_marker (painter, grip_of (node, side), HG_MARKER_CIRCLE, hot ? 6.5 : 4.5);
  hg_painter_fill (painter, selected ? theme->accent : theme->paper,
                   (HgStroke){ hot || selected ? theme->accent : hg_colour_fade (theme->ink, 0.8),
                               1.5, HG_DASH_NONE });
}

void
hg_render_data_labels (HgPainter *painter, HgPlace segment)
{
  const HgPlace ends[2] = { segment, { segment.path, hg_path_next (segment.path, segment.index) } };
  const EphVec2 grips[4] = { grip_of (ends[0], HG_PART_POINT), grip_of (ends[1], HG_PART_POINT),
                             grip_of (ends[0], HG_PART_OUT), grip_of (ends[1], HG_PART_IN) };
  const gboolean backward = hg_path_grip_scale (segment.path, ends[1].index, HG_PART_IN) < 0;
  const char *const names[4] = { _ ("p0"), _ ("p1"), _ ("d0 / 5"),
                                 backward ? _ ("−d1 / 5") : _ ("d1 / 5") };

  for (int i = 0; i < 4; i++)
    hg_reserve_marker (painter, grips[i]);
  for (int i = 0; i < 4; i++) {
    const EphVec2 arm = vec2_sub (grips[2 + i % 2], grips[i % 2]);
    const EphVec2 across = vec2_scale (
        vec2_perp (arm), vec2_cross (arm, vec2_sub (grips[1 - i % 2], grips[i % 2])) > 0 ? -1 : 1);

    hg_painter_label (painter, grips[i], i < 2 ? across : arm,
                      hg_colour_fade (painter->theme.ink, 0.85), names[i]);
  }
}

void
hg_render_data (HgPainter *painter, HgPlace segment, const HgPick *hover)
{
  for (int end = 0; end < 2; end++) {
    const HgPlace node = { segment.path,
                           end ? hg_path_next (segment.path, segment.index) : segment.index };
    const gboolean hot = is_hovered (hover, node, HG_PART_POINT);

    hg_render_handle (painter, node, end ? HG_PART_IN : HG_PART_OUT, FALSE, hover);
    hg_painter_add_marker (painter, grip_of (node, HG_PART_POINT), HG_MARKER_SQUARE, hot ? 6 : 4.5);
    hg_painter_fill (painter, hot ? painter->theme.accent : painter->theme.ink,
                     (HgStroke){ painter->theme.paper, 1, HG_DASH_NONE });
  }
}

void
hg_avoid_data (HgPainter *painter, GArray *obstacles, HgPlace segment)
{
  const HgPlace end = { segment.path, hg_path_next (segment.path, segment.index) };
  const EphVec2 grips[4] = { grip_of (segment, HG_PART_POINT), grip_of (segment, HG_PART_OUT),
                             grip_of (end, HG_PART_POINT), grip_of (end, HG_PART_IN) };

  hg_obstacles_add_polyline (obstacles, &grips[0], 2);
  hg_obstacles_add_polyline (obstacles, &grips[2], 2);
  for (int i = 0; i < 4; i++)
    hg_reserve_marker (painter, grips[i]);
}

EphBox
hg_data_bounds (HgPlace segment)
{
  const HgPlace end = { segment.path, hg_path_next (segment.path, segment.index) };

  return box_union (box_around (grip_of (segment, HG_PART_POINT), grip_of (segment, HG_PART_OUT)),
                    box_around (grip_of (end, HG_PART_POINT), grip_of (end, HG_PART_IN)));
}

void
hg_render_thumbnail (HgPainter *painter, const HgStudy *study, EphSigns signs)
{
  const EphShape *shape = &study->shapes[signs];

  hg_view_fit (&painter->view, study->bounds[signs], 6);
  hg_painter_add_curve (painter, &study->curves[signs]);
  hg_painter_stroke (painter, (HgStroke){ painter->theme.solutions[signs], 2, HG_DASH_NONE });
  for (size_t i = 0; i < shape->n_crossings; i++)
    hg_painter_add_marker (painter, shape->crossings[i].point, HG_MARKER_CIRCLE, 4);
  hg_painter_stroke (painter, (HgStroke){ painter->theme.warning, 1, HG_DASH_NONE });
}
