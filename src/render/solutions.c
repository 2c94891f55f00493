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
    return hg_solid (theme->solutions[signs], 3);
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
  hg_painter_stroke (painter, hg_solid (colour, 1.5));
}

void
hg_render_polygon (HgPainter *painter, const EphVec2 *points, size_t count, HgColour colour)
{
  const HgStroke stroke = hg_solid (hg_colour_fade (colour, 0.7), 1);

  hg_painter_add_polyline (painter, points, count);
  hg_painter_stroke (painter, stroke);
  for (size_t i = 1; i + 1 < count; i++)
    hg_painter_add_marker (painter, points[i], HG_MARKER_CIRCLE, 2.5);
  hg_painter_fill (painter, colour, stroke);
}

gboolean
hg_pick_names_grip (const HgPick *pick, HgPlace node, HgPart part)
{
  return hg_pick_equal (pick, &(HgPick){ .kind = HG_PICK_GRIP, .place = node, .part = part });
}

EphVec2
hg_seen_grip (const HgCamera *camera, HgPlace node, HgPart part)
{
  const EphVec3 grip = hg_path_grip (node.path, node.index, part);

  return camera ? hg_camera_project (camera, grip) : vec3_xy (grip);
}

/* Those of p0, p1, d0 and d1. */
static void
find_grips (const HgCamera *camera, HgPlace segment, EphVec2 grips[4])
{
  static const HgPart parts[] = { HG_PART_POINT, HG_PART_POINT, HG_PART_OUT, HG_PART_IN };

  for (int i = 0; i < 4; i++)
    grips[i] = hg_seen_grip (camera, i % 2 ? hg_segment_end (segment) : segment, parts[i]);
}

void
hg_render_handle (HgPainter *painter, const HgCamera *camera, HgPlace node, HgPart side,
                  gboolean selected, const HgPick *hover)
{
  const HgTheme *theme = &painter->theme;
  const gboolean hot = hg_pick_names_grip (hover, node, side);
  const EphVec2 tip = hg_seen_grip (camera, node, side);

  hg_painter_add_line (painter, hg_seen_grip (camera, node, HG_PART_POINT), tip);
  hg_painter_stroke (painter, hg_solid (hg_colour_fade (theme->ink, 0.6), 1));
  hg_painter_add_marker (painter, tip, HG_MARKER_CIRCLE, hot ? 6.5 : 4.5);
  hg_painter_fill (
      painter, selected ? theme->accent : theme->paper,
      hg_solid (hot || selected ? theme->accent : hg_colour_fade (theme->ink, 0.8), 1.5));
}

void
hg_render_data_labels (HgPainter *painter, const HgCamera *camera, HgPlace segment)
{
  const gboolean backward =
      hg_path_grip_scale (segment.path, hg_segment_end (segment).index, HG_PART_IN) < 0;
  const char *const names[4] = { _ ("p0"), _ ("p1"), _ ("d0 / 5"),
                                 backward ? _ ("−d1 / 5") : _ ("d1 / 5") };
  EphVec2 grips[4];

  find_grips (camera, segment, grips);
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
    const HgPlace node = end ? hg_segment_end (segment) : segment;
    const gboolean hot = hg_pick_names_grip (hover, node, HG_PART_POINT);

    hg_render_handle (painter, NULL, node, end ? HG_PART_IN : HG_PART_OUT, FALSE, hover);
    hg_painter_mark (painter, vec3_xy (hg_node_at (node)->point), HG_MARKER_SQUARE, hot ? 6 : 4.5,
                     hot ? painter->theme.accent : painter->theme.ink);
  }
}

void
hg_avoid_data (HgPainter *painter, GArray *obstacles, HgPlace segment)
{
  EphVec2 grips[4];

  find_grips (NULL, segment, grips);
  for (int i = 0; i < 2; i++)
    hg_obstacles_add_polyline (obstacles, (const EphVec2[]){ grips[i], grips[i + 2] }, 2);
  for (int i = 0; i < 4; i++)
    hg_reserve_marker (painter, grips[i]);
}

EphBox
hg_data_bounds (HgPlace segment)
{
  EphVec2 grips[4];

  find_grips (NULL, segment, grips);
  return box_union (box_around (grips[0], grips[1]), box_around (grips[2], grips[3]));
}

void
hg_render_thumbnail (HgPainter *painter, const HgStudy *study, EphSigns signs)
{
  const EphShape *shape = &study->shapes[signs];

  hg_view_fit (&painter->view, study->bounds[signs], 6);
  hg_painter_curve (painter, &study->curves[signs], hg_solid (painter->theme.solutions[signs], 2));
  for (size_t i = 0; i < shape->n_crossings; i++)
    hg_painter_add_marker (painter, shape->crossings[i].point, HG_MARKER_CIRCLE, 4);
  hg_painter_stroke (painter, hg_solid (painter->theme.warning, 1));
}
