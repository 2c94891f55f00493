#include "render/paths.h"

#include "model/offset-view.h"
#include "model/pick.h"

/* Cairo slows down on a path that overlaps itself a lot, so long ones are stroked in runs. */
enum {
  SEGMENTS_PER_STROKE = 64
};

typedef struct {
  HgPainter *painter;
  const HgPathFilter *filter;
  HgStroke stroke;
  guint count;
} Pass;

static void
add_segment (HgPath *path, guint segment, gpointer user_data)
{
  Pass *pass = user_data;
  const HgPathFilter *filter = pass->filter;

  if ((path == filter->skipped.path && segment == filter->skipped.index) ||
      (filter->selected_only && !hg_path_segment_is_selected (path, segment)))
    return;
  if (hg_path_info (path)->spatial)
    hg_painter_add_spatial_from_above (pass->painter, hg_path_spatial (path, segment));
  else
    hg_painter_add_curve (pass->painter, hg_path_curve (path, segment));
  if (++pass->count % SEGMENTS_PER_STROKE == 0)
    hg_painter_stroke (pass->painter, pass->stroke);
}

void
hg_render_path (HgPainter *painter, HgPath *path, const HgPathFilter *filter, HgStroke stroke)
{
  hg_path_foreach_in_box (path, filter->area, add_segment, &(Pass){ painter, filter, stroke, 0 });
  hg_painter_stroke (painter, stroke);
}

HgStroke
hg_path_stroke (const HgTheme *theme, const HgPath *path)
{
  if (hg_path_info (path)->spatial)
    return (HgStroke){ hg_colour_fade (theme->ink, 0.6), 1.5, HG_DASH_SHORT };
  return hg_solid (theme->ink, 2);
}

void
hg_render_outlines (HgPainter *painter, HgDocument *document, HgStroke stroke)
{
  const HgPathFilter filter = { .area = hg_view_box (&painter->view, 8 + stroke.width) };

  for (guint i = 0; i < hg_document_n_paths (document); i++)
    hg_render_path (painter, hg_document_path (document, i), &filter, stroke);
}

void
hg_render_polylines (HgPainter *painter, const GArray *polylines, HgStroke stroke)
{
  for (guint i = 0; i < polylines->len; i++) {
    const GArray *points = g_array_index (polylines, HgPolyline, i).points;
    hg_painter_add_polyline (painter, (const EphVec2 *) points->data, points->len);
  }
  hg_painter_stroke (painter, stroke);
}

static void
collect_node (HgPlace node, HgPart part, gpointer nodes)
{
  g_array_append_val (nodes, node);
}

GArray *
hg_nodes_in (HgDocument *document, EphBox area)
{
  GArray *nodes = g_array_new (FALSE, FALSE, sizeof (HgPlace));

  for (guint i = 0; i < hg_document_n_paths (document); i++)
    if (!hg_path_info (hg_document_path (document, i))->spatial)
      hg_pick_foreach_node (hg_document_path (document, i), area, collect_node, nodes);
  return nodes;
}

/* The shapes are Inkscape's. */
void
hg_render_node_marker (HgPainter *painter, EphVec2 point, HgNodeKind kind, double radius,
                       gboolean lit)
{
  static const HgMarker markers[] = { [HG_NODE_CORNER] = HG_MARKER_DIAMOND,
                                      [HG_NODE_SMOOTH] = HG_MARKER_SQUARE,
                                      [HG_NODE_SYMMETRIC] = HG_MARKER_SQUARE,
                                      [HG_NODE_AUTOMATIC] = HG_MARKER_CIRCLE };

  hg_painter_mark (painter, point, markers[kind], radius,
                   lit ? painter->theme.accent : painter->theme.ink);
}

void
hg_render_node (HgPainter *painter, HgPlace place, gboolean selected, gboolean hot)
{
  const HgNode *node = hg_node_at (place);

  if (hg_path_is_rough (place.path, place.index)) {
    hg_painter_add_marker (painter, vec3_xy (node->point), HG_MARKER_DIAMOND, 10);
    hg_painter_stroke (painter, hg_solid (painter->theme.warning, 1.5));
  }
  hg_render_node_marker (painter, vec3_xy (node->point), node->kind, 5 + selected + 1.5 * hot,
                         selected || hot);
}
