/* What is drawn over the figure, and is never hidden by it. */
#include "model/selection.h"
#include "render/format.h"
#include "render/solutions.h"
#include "render/space/grips.h"

#include <glib/gi18n.h>

/* In pixels. */
#define ARROW_HEAD 9.0
#define FRAME_LENGTH 72.0
#define COMPASS_LENGTH 24.0
#define COMPASS_INSET 50.0

typedef struct {
  HgPainter *painter;
  const HgSpaceScene *scene;
  HgPick active;
  double pixel; /* its size in the camera's plane, times the theme's weight */
} Pass;

static EphVec2
seen (const Pass *pass, EphVec3 point)
{
  return hg_camera_project (&pass->scene->camera, point);
}

static EphVec2
seen_grip (const Pass *pass, HgPlace node, HgPart part)
{
  return seen (pass, hg_path_grip (node.path, node.index, part));
}

static gboolean
names_grip (const HgPick *pick, HgPlace node, HgPart part)
{
  return hg_pick_equal (pick, &(HgPick){ .kind = HG_PICK_GRIP, .place = node, .part = part });
}

static gboolean
is_hot (const Pass *pass, HgPlace node, HgPart part)
{
  return !pass->scene->hover.on_arrow && names_grip (&pass->scene->hover.pick, node, part);
}

static void
reserve_spot (const Pass *pass, EphVec2 point)
{
  const EphVec2 pixel = hg_view_to_pixel (&pass->painter->view, point);

  hg_painter_reserve (pass->painter,
                      box_grow (box_around (pixel, pixel), 5 * pass->painter->theme.weight));
}

static void
draw_arrow (const Pass *pass, EphVec2 root, EphVec2 arm, HgStroke stroke, const char *name)
{
  HgPainter *painter = pass->painter;
  const EphVec2 tip = vec2_add (root, arm);
  const EphVec2 head =
      vec2_scale (vec2_unit (arm), fmin (ARROW_HEAD * pass->pixel, vec2_length (arm) / 3));
  const EphVec2 neck = vec2_sub (tip, head), wing = vec2_scale (vec2_perp (head), 0.35);

  if (vec2_length (arm) < 2 * pass->pixel)
    return;
  hg_painter_add_line (painter, root, neck);
  hg_painter_stroke (painter, stroke);
  hg_painter_add_polyline (
      painter, (const EphVec2[]){ neck, vec2_add (neck, wing), tip, vec2_sub (neck, wing), neck },
      5);
  hg_painter_fill (painter, stroke.colour, stroke);
  if (!pass->scene->bare)
    hg_painter_label (painter, vec2_mix (neck, tip, 0.5), arm, stroke.colour, name);
}

static void
draw_compass (const Pass *pass)
{
  const HgView *view = &pass->painter->view;
  const double inset = COMPASS_INSET * pass->painter->theme.weight;
  const EphVec2 root = hg_view_from_pixel (view, vec2 (inset, inset));

  for (int axis = 0; axis < 3; axis++)
    draw_arrow (pass, root, vec2_scale (seen (pass, hg_axis (axis)), COMPASS_LENGTH * pass->pixel),
                (HgStroke){ hg_axis_colour (&pass->painter->theme, axis), 1.3, HG_DASH_NONE },
                hg_axis_name (axis));
}

static void
draw_polygons (const Pass *pass, HgRun run)
{
  for (guint s = 0; s < run.count; s++) {
    const EphSpatial curve = hg_segment_in_space (run.path, run.first + s);
    EphVec3 points[6];
    EphVec2 flat[6];
    const size_t count = eph_spatial_control_points (&curve, points);

    for (size_t i = 0; i < count; i++)
      flat[i] = seen (pass, points[i]);
    hg_render_polygon (pass->painter, flat, count, pass->painter->theme.extras[2]);
  }
}

static void
draw_frame (const Pass *pass, HgRun run)
{
  HgDocument *document = pass->scene->document;
  const HgTheme *theme = &pass->painter->theme;
  const EphFrameKind kind = hg_scene (document)->space.frame_kind;
  const HgPose pose = hg_run_pose (run, kind, hg_scene (document)->space.frame_place);
  const EphVec3 axes[] = { pose.frame.tangent, pose.frame.normal, pose.frame.binormal };
  const HgColour colours[] = {
    theme->ink, theme->solutions[kind == EPH_FRAME_MINIMAL ? EPH_MINUS_PLUS : EPH_PLUS_MINUS],
    theme->solutions[EPH_MINUS_MINUS]
  };
  const char *const names[] = { "t", "u", "v" };

  for (size_t i = 0; i < G_N_ELEMENTS (axes); i++)
    draw_arrow (pass, seen (pass, pose.point),
                vec2_scale (seen (pass, axes[i]), FRAME_LENGTH * pass->pixel),
                (HgStroke){ colours[i], 2, HG_DASH_NONE }, names[i]);
  hg_painter_dot (pass->painter, seen (pass, pose.point), 3, theme->ink);
}

static void
draw_handle (HgPlace node, HgPart side, gpointer data)
{
  const Pass *pass = data;
  const HgTheme *theme = &pass->painter->theme;
  const gboolean hot = is_hot (pass, node, side), selected = names_grip (&pass->active, node, side);

  hg_painter_add_line (pass->painter, seen_grip (pass, node, HG_PART_POINT),
                       seen_grip (pass, node, side));
  hg_painter_stroke (pass->painter,
                     (HgStroke){ hg_colour_fade (theme->ink, 0.6), 1, HG_DASH_NONE });
  hg_painter_add_marker (pass->painter, seen_grip (pass, node, side), HG_MARKER_CIRCLE,
                         hot ? 6.5 : 4.5);
  hg_painter_fill (pass->painter, selected ? theme->accent : theme->paper,
                   (HgStroke){ hot || selected ? theme->accent : hg_colour_fade (theme->ink, 0.8),
                               1.5, HG_DASH_NONE });
}

static void
draw_node (HgPlace node, HgPart part, gpointer data)
{
  static const HgMarker markers[] = { [HG_NODE_CORNER] = HG_MARKER_DIAMOND,
                                      [HG_NODE_SMOOTH] = HG_MARKER_SQUARE,
                                      [HG_NODE_SYMMETRIC] = HG_MARKER_SQUARE,
                                      [HG_NODE_AUTOMATIC] = HG_MARKER_CIRCLE };
  const Pass *pass = data;
  const HgTheme *theme = &pass->painter->theme;
  const gboolean hot = is_hot (pass, node, part),
                 selected = hg_path_is_selected (node.path, node.index);

  hg_painter_add_marker (pass->painter, seen_grip (pass, node, part),
                         markers[hg_path_node (node.path, node.index)->kind],
                         pass->scene->bare ? 3 : 5.5 + selected + 1.5 * hot);
  hg_painter_fill (pass->painter, selected || hot ? theme->accent : theme->ink,
                   (HgStroke){ theme->paper, 1, HG_DASH_NONE });
}

static void
draw_axis_arrows (const Pass *pass)
{
  const HgSpacePick *hover = &pass->scene->hover;

  for (int axis = 0; axis < 3; axis++)
    draw_arrow (pass, seen_grip (pass, pass->active.place, pass->active.part),
                hg_space_arrow (&pass->scene->camera, axis, pass->pixel),
                (HgStroke){ hg_axis_colour (&pass->painter->theme, axis),
                            hover->on_arrow && hover->axis == axis ? 4 : 2, HG_DASH_NONE },
                hg_axis_name (axis));
}

static void
label_data (const Pass *pass, HgPlace start)
{
  const HgPlace end = { start.path, hg_path_next (start.path, start.index) };
  const EphVec2 grips[] = { seen_grip (pass, start, HG_PART_POINT),
                            seen_grip (pass, end, HG_PART_POINT),
                            seen_grip (pass, start, HG_PART_OUT),
                            seen_grip (pass, end, HG_PART_IN) };
  const gboolean backward = hg_path_grip_scale (end.path, end.index, HG_PART_IN) < 0;
  const char *const names[] = { _ ("p0"), _ ("p1"), _ ("d0 / 5"),
                                backward ? _ ("−d1 / 5") : _ ("d1 / 5") };

  for (int i = 0; i < 4; i++)
    reserve_spot (pass, grips[i]);
  for (int i = 0; i < 4; i++) {
    const EphVec2 arm = vec2_sub (grips[2 + i % 2], grips[i % 2]);
    const double side = vec2_cross (arm, vec2_sub (grips[1 - i % 2], grips[i % 2])) > 0 ? -1 : 1;

    hg_painter_label (pass->painter, grips[i], i < 2 ? vec2_scale (vec2_perp (arm), side) : arm,
                      hg_colour_fade (pass->painter->theme.ink, 0.85), names[i]);
  }
}

static void
draw_legend (const Pass *pass)
{
  const HgSpaceFigure *figure = pass->scene->figure;
  const char *const ribbon_names[] = { _ ("Rotation-minimising"), _ ("Euler–Rodrigues") };
  const HgNumbers omegas = hg_scene (pass->scene->document)->space.omegas;
  HgLegendEntry entries[HG_SCENE_MAX_NUMBERS + G_N_ELEMENTS (ribbon_names)];
  HgText texts[HG_SCENE_MAX_NUMBERS];
  size_t count = 0;

  for (guint i = 0; i < figure->family->len; i++) {
    g_snprintf (texts[i].text, sizeof texts[i].text, "ω = %s",
                hg_format (omegas.values[i], 4).text);
    entries[count++] =
        (HgLegendEntry){ { g_array_index (figure->family, HgStrand, i).colour, 3, HG_DASH_NONE },
                         texts[i].text };
  }
  for (size_t i = 0; i < G_N_ELEMENTS (ribbon_names); i++)
    if (figure->ribbons[i].poses)
      entries[count++] =
          (HgLegendEntry){ { figure->ribbons[i].colour, 7, HG_DASH_NONE }, ribbon_names[i] };
  hg_painter_legend (pass->painter, (EphBox){ { 0, 0 }, pass->painter->view.size }, vec2 (1, 0),
                     entries, count);
}

void
hg_render_marks (HgPainter *painter, const HgSpaceScene *scene)
{
  HgDocument *document = scene->document;
  const HgPlace current = hg_selection_segment (document);
  Pass pass = { painter, scene, hg_space_active_grip (document),
                painter->theme.weight / painter->view.scale };

  if (hg_layer_is_on (document, HG_LAYER_POLYGON))
    draw_polygons (&pass, hg_layer_run (document));
  if (!scene->bare) {
    draw_legend (&pass);
    draw_compass (&pass);
    if (current.path)
      label_data (&pass, current);
  }
  if (hg_layer_is_on (document, HG_LAYER_FRAME))
    draw_frame (&pass, hg_layer_run (document));
  if (scene->editing && pass.active.kind == HG_PICK_GRIP)
    draw_axis_arrows (&pass);
  if (!scene->bare) {
    hg_render_ground_labels (painter, scene);
    hg_space_foreach_handle (document, draw_handle, &pass);
  }
  hg_space_foreach_node (document, draw_node, &pass);
}
