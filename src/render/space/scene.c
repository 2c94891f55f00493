#include "render/space/scene.h"

#include "model/selection.h"
#include "render/space/grips.h"

/* In pixels. */
#define MARGIN 44.0
#define BARE_MARGIN 6.0

/* About how far the grid runs on beyond the figure, as a share of its size. */
#define GROUND_MARGIN 0.07

typedef struct {
  const HgCamera *camera;
  EphBox box;
} Extent;

HgColour
hg_axis_colour (const HgTheme *theme, int axis)
{
  const HgColour colours[] = { theme->warning, theme->solutions[EPH_MINUS_PLUS],
                               theme->solutions[EPH_PLUS_PLUS] };

  return colours[axis];
}

static void
include (Extent *extent, EphVec3 point)
{
  extent->box = box_include (extent->box, hg_camera_project (extent->camera, point));
}

static void
include_grip (HgPlace node, HgPart part, gpointer extent)
{
  include (extent, hg_path_grip (node.path, node.index, part));
}

static void
include_ground (Extent *extent, const HgSpaceFigure *figure, double margin)
{
  const EphBox below =
      box_grow ((EphBox){ vec3_xy (figure->bounds.min), vec3_xy (figure->bounds.max) },
                margin * hg_space_figure_size (figure));

  for (int i = 0; i < 4; i++)
    include (extent, vec3 (i % 2 ? below.min.x : below.max.x, i / 2 ? below.min.y : below.max.y,
                           hg_ground_level (figure)));
}

EphBox
hg_space_extent (HgDocument *document, const HgCamera *camera, gboolean bare)
{
  const HgTheme theme = hg_theme_get (FALSE, FALSE);
  const HgRun run = hg_layer_run (document);
  g_auto (HgSpaceFigure) figure = { 0 };
  Extent extent = { camera, box_empty () };

  hg_space_figure_update (&figure, document, &theme, 0);
  include_ground (&extent, &figure, bare ? 0 : GROUND_MARGIN);
  for (guint s = 0; s < figure.strands->len; s++) {
    const GArray *stations = hg_space_figure_strand (&figure, s)->stations;

    for (guint i = 0; i < stations->len; i++)
      include (&extent, g_array_index (stations, EphSpinePoint, i).point);
  }
  for (size_t r = 0; r < G_N_ELEMENTS (figure.ribbons); r++)
    for (guint i = 0; figure.ribbons[r].poses && i < figure.ribbons[r].poses->len; i++)
      include (&extent,
               hg_ribbon_edge (&figure, &g_array_index (figure.ribbons[r].poses, HgPose, i)));
  for (guint s = 0; hg_layer_is_on (document, HG_LAYER_POLYGON) && s < run.count; s++) {
    const EphSpatial curve = hg_segment_in_space (run.path, run.first + s);
    EphVec3 points[6];

    for (size_t i = eph_spatial_control_points (&curve, points); i-- > 0;)
      include (&extent, points[i]);
  }
  hg_space_foreach_node (document, include_grip, &extent);
  if (!bare)
    hg_space_foreach_handle (document, include_grip, &extent);
  return extent.box;
}

void
hg_render_space (HgPainter *painter, HgDocument *document, gboolean bare)
{
  g_auto (HgSpaceFigure) figure = { 0 };
  const HgSpaceScene scene = {
    .document = document, .figure = &figure, .camera = hg_camera_load (document), .bare = bare
  };

  hg_view_fit (&painter->view, hg_space_extent (document, &scene.camera, bare),
               (bare ? BARE_MARGIN : MARGIN) * painter->theme.weight);
  hg_space_figure_update (&figure, document, &painter->theme, painter->view.scale);
  hg_render_ground (painter, &scene);
  hg_render_wire (painter, &scene);
  hg_render_marks (painter, &scene);
}
