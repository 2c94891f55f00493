/* What is drawn over the figure, and is never hidden by it. */
#include "model/selection.h"
#include "render/format.h"
#include "render/paths.h"
#include "render/solutions.h"
#include "render/space/grips.h"

#include <glib/gi18n.h>

/* In pixels. */
#define ARROW_HEAD 9.0
#define FRAME_LENGTH 72.0
#define COMPASS_LENGTH 24.0
#define COMPASS_INSET 50.0

static const char *const axis_names[] = { "x", "y", "z" };

typedef struct {
  HgPainter *painter;
  const HgSpaceScene *scene;
  HgPick active, hover;
  double pixel; /* its size in the camera's plane, times the theme's weight */
} Pass;

static EphVec2
seen (const Pass *pass, EphVec3 point)
{
  return hg_camera_project (&pass->scene->camera, point);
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
                hg_solid (hg_axis_colour (&pass->painter->theme, axis), 1.3), axis_names[axis]);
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
                hg_solid (colours[i], 2), names[i]);
  hg_painter_dot (pass->painter, seen (pass, pose.point), 3, theme->ink);
}

static void
draw_handle (HgPlace node, HgPart side, gpointer data)
{
  const Pass *pass = data;

  hg_render_handle (pass->painter, &pass->scene->camera, node, side,
                    hg_pick_names_grip (&pass->active, node, side), &pass->hover);
}

static void
draw_node (HgPlace node, HgPart part, gpointer data)
{
  const Pass *pass = data;
  const gboolean hot = hg_pick_names_grip (&pass->hover, node, part),
                 selected = hg_path_is_selected (node.path, node.index);

  hg_render_node_marker (pass->painter, seen (pass, hg_node_at (node)->point),
                         hg_node_at (node)->kind,
                         pass->scene->bare ? 3 : 5.5 + selected + 1.5 * hot, selected || hot);
}

static void
draw_axis_arrows (const Pass *pass)
{
  const HgSpacePick *hover = &pass->scene->hover;

  for (int axis = 0; axis < 3; axis++)
    draw_arrow (pass, hg_seen_grip (&pass->scene->camera, pass->active.place, pass->active.part),
                hg_space_arrow (&pass->scene->camera, axis, pass->pixel),
                hg_solid (hg_axis_colour (&pass->painter->theme, axis),
                          hover->on_arrow && hover->axis == axis ? 4 : 2),
                axis_names[axis]);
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

  for (guint i = 0; figure->n_segments + i < figure->strands->len; i++) {
    const HgStrand *member = hg_space_figure_strand (figure, figure->n_segments + i);

    texts[i] = hg_text_printf ("ω = %s", hg_format (omegas.values[i], 4).text);
    entries[count++] = (HgLegendEntry){ hg_solid (member->colour, 3), texts[i].text };
  }
  for (size_t i = 0; i < G_N_ELEMENTS (ribbon_names); i++)
    if (figure->ribbons[i].poses)
      entries[count++] =
          (HgLegendEntry){ hg_solid (figure->ribbons[i].colour, 7), ribbon_names[i] };
  hg_painter_legend (pass->painter, (EphBox){ { 0, 0 }, pass->painter->view.size }, vec2 (1, 0),
                     entries, count);
}

void
hg_render_marks (HgPainter *painter, const HgSpaceScene *scene)
{
  HgDocument *document = scene->document;
  const HgPlace current = hg_selection_segment (document);
  Pass pass = { painter, scene, hg_space_active_grip (document),
                scene->hover.on_arrow ? (HgPick){ 0 } : scene->hover.pick,
                painter->theme.weight / painter->view.scale };

  if (hg_layer_is_on (document, HG_LAYER_POLYGON))
    draw_polygons (&pass, hg_layer_run (document));
  if (!scene->bare) {
    draw_legend (&pass);
    draw_compass (&pass);
    if (current.path)
      hg_render_data_labels (painter, &scene->camera, current);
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
