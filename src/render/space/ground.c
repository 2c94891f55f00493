/* What tells how high and how far away things are. */
#include "render/format.h"
#include "render/space/grips.h"

/* In pixels: the least spacing of the grid. */
#define SPACING 42.0

/* The ground leaves z = 0 when the figure is this many times its own size away. */
#define FAR 3.0

/* The grid goes no further than this many lines from the middle of the view. */
#define REACH 40.0

enum {
  MAX_SHADOW_STATIONS = 40000
};

typedef struct {
  HgPainter *painter;
  const HgCamera *camera;
  double level, step;
  EphInterval cells[2]; /* along x and y, in steps */
} Ground;

double
hg_ground_level (const HgSpaceFigure *figure)
{
  const double size = hg_space_figure_size (figure), step = hg_round_step (size / 4);

  return fabs (hg_space_figure_centre (figure).z) > FAR * size
             ? step * floor (figure->bounds.min.z / step)
             : 0;
}

static EphInterval
span (double low, double high, double middle, double step)
{
  return (EphInterval){ fmax (floor (low / step - 0.3), round (middle / step) - REACH),
                        fmin (ceil (high / step + 0.3), round (middle / step) + REACH) };
}

static Ground
lay_out (HgPainter *painter, const HgSpaceScene *scene)
{
  const EphBox3 bounds = scene->figure->bounds;
  const double level = hg_ground_level (scene->figure);
  const double step = hg_round_step (SPACING * painter->theme.weight * (scene->bare ? 0.4 : 1) /
                                     painter->view.scale);
  const EphVec3 centre = hg_space_figure_centre (scene->figure),
                below = vec3 (centre.x, centre.y, level);
  const EphVec3 middle = vec3_add (
      below,
      hg_camera_shift_level (&scene->camera, vec2_sub (painter->view.centre,
                                                       hg_camera_project (&scene->camera, below))));
  const EphInterval x = span (bounds.min.x, bounds.max.x, middle.x, step),
                    y = span (bounds.min.y, bounds.max.y, middle.y, step);

  return (Ground){ painter, &scene->camera, level, step, { x, y } };
}

static gboolean
is_in_view (const Ground *ground)
{
  return ground->cells[0].low < ground->cells[0].high &&
         ground->cells[1].low < ground->cells[1].high;
}

/* A point of the grid, by its count of steps along an axis and across it. */
static EphVec2
grid_point (const Ground *ground, int axis, double along, double across)
{
  const EphVec2 cell = axis == 0 ? vec2 (along, across) : vec2 (across, along);

  return hg_camera_project (ground->camera,
                            vec3 (cell.x * ground->step, cell.y * ground->step, ground->level));
}

static gboolean
has_zero (EphInterval interval)
{
  return interval.low <= 0 && interval.high >= 0;
}

static EphVec2
upright_point (const Ground *ground, double steps)
{
  return hg_camera_project (ground->camera, vec3 (0, 0, steps * ground->step));
}

/* The steps that the z axis spans; FALSE if it is off the grid. */
static gboolean
find_upright (const Ground *ground, const HgSpaceFigure *figure, EphInterval *steps)
{
  *steps = (EphInterval){ floor (fmin (figure->bounds.min.z, ground->level) / ground->step),
                          ceil (fmax (figure->bounds.max.z, ground->level) / ground->step + 0.01) };
  return has_zero (ground->cells[0]) && has_zero (ground->cells[1]) &&
         hg_camera_shows_axis (ground->camera, hg_axis (2));
}

static void
stroke_axis (HgPainter *painter, int axis)
{
  hg_painter_stroke (painter,
                     hg_solid (hg_colour_fade (hg_axis_colour (&painter->theme, axis), 0.55), 1.2));
}

static void
draw_grid (const Ground *ground, const HgSpaceFigure *figure)
{
  HgPainter *painter = ground->painter;
  const HgStroke faint = hg_solid (hg_colour_fade (painter->theme.ink, 0.13), 1);
  EphInterval steps;

  for (int axis = 0; axis < 2; axis++) {
    const EphInterval along = ground->cells[axis], across = ground->cells[1 - axis];

    for (int i = 0; i <= across.high - across.low; i++) {
      hg_painter_add_line (painter, grid_point (ground, axis, along.low, across.low + i),
                           grid_point (ground, axis, along.high, across.low + i));
      if (across.low + i == 0 && ground->level == 0)
        stroke_axis (painter, axis);
      else
        hg_painter_stroke (painter, faint);
    }
  }
  if (find_upright (ground, figure, &steps)) {
    hg_painter_add_line (painter, upright_point (ground, steps.low),
                         upright_point (ground, steps.high));
    stroke_axis (painter, 2);
  }
}

static EphVec2
shadow_of (const Ground *ground, EphVec3 point)
{
  return hg_camera_project (ground->camera, vec3 (point.x, point.y, ground->level));
}

/* The colour is opaque, so that shadows do not darken where they meet. */
static void
draw_shadow (const Ground *ground, const HgStrand *strand)
{
  HgPainter *painter = ground->painter;

  for (guint i = 0; i < strand->stations->len; i++)
    hg_painter_line_to (
        painter, shadow_of (ground, g_array_index (strand->stations, EphSpinePoint, i).point));
  hg_painter_stroke (painter,
                     hg_solid (hg_colour_mix (painter->theme.paper, painter->theme.ink, 0.13),
                               0.6 * strand->width));
}

static void
draw_drop_line (HgPlace node, HgPart part, gpointer data)
{
  const Ground *ground = data;
  const EphVec3 point = hg_path_grip (node.path, node.index, part);
  const HgColour colour =
      hg_colour_fade (ground->painter->theme.ink, part == HG_PART_POINT ? 0.45 : 0.25);

  if (point.z == ground->level)
    return;
  hg_painter_add_line (ground->painter, hg_camera_project (ground->camera, point),
                       shadow_of (ground, point));
  hg_painter_stroke (ground->painter, (HgStroke){ colour, 1, HG_DASH_SHORT });
  hg_painter_dot (ground->painter, shadow_of (ground, point), 2, colour);
}

void
hg_render_ground (HgPainter *painter, const HgSpaceScene *scene)
{
  const HgSpaceFigure *figure = scene->figure;
  Ground ground = lay_out (painter, scene);

  hg_painter_fill_background (painter);
  for (guint i = 0; figure->n_stations <= MAX_SHADOW_STATIONS && i < figure->strands->len; i++)
    draw_shadow (&ground, hg_space_figure_strand (figure, i));
  if (is_in_view (&ground))
    draw_grid (&ground, figure);
  hg_space_foreach_node (scene->document, draw_drop_line, &ground);
  if (!scene->bare)
    hg_space_foreach_handle (scene->document, draw_drop_line, &ground);
}

/* Along the edge that is nearer to the viewer. Foreshortened ticks are labelled more sparsely. */
static void
label_edge (const Ground *ground, int axis)
{
  const EphInterval along = ground->cells[axis], across = ground->cells[1 - axis];
  const gboolean high = vec3_dot (hg_axis (1 - axis), ground->camera->toward) > 1e-9;
  const EphVec2 seen = hg_camera_project (ground->camera, hg_axis (axis));
  const EphVec2 outward =
      vec2_scale (hg_camera_project (ground->camera, hg_axis (1 - axis)), high ? 1 : -1);
  const double stride = hg_round_step (fmax (1, 0.7 / vec2_length (seen)));

  for (int i = 0; i <= along.high - along.low; i++)
    if (fmod (along.low + i, stride) == 0)
      hg_painter_label (ground->painter,
                        grid_point (ground, axis, along.low + i, high ? across.high : across.low),
                        vec2_is_zero (outward) ? vec2 (0, -1) : outward,
                        hg_colour_fade (ground->painter->theme.ink, 0.6),
                        hg_format_tick ((along.low + i) * ground->step, ground->step).text);
}

void
hg_render_ground_labels (HgPainter *painter, const HgSpaceScene *scene)
{
  const Ground ground = lay_out (painter, scene);
  EphInterval steps;

  if (!is_in_view (&ground))
    return;
  for (int axis = 0; axis < 2; axis++)
    if (hg_camera_shows_axis (&scene->camera, hg_axis (axis)))
      label_edge (&ground, axis);
  if (find_upright (&ground, scene->figure, &steps)) {
    const HgText top = hg_format_tick (steps.high * ground.step, ground.step);

    hg_painter_label (painter, upright_point (&ground, steps.high), vec2 (0, 1),
                      hg_colour_fade (painter->theme.ink, 0.6),
                      hg_text_printf ("z = %s", top.text).text);
  }
}
