#include "render/drawing.h"

#include "model/selection.h"
#include "render/comb.h"
#include "render/grid.h"
#include "render/solutions.h"

#include <glib/gi18n.h>

enum {
  MAX_POLYGONS = 200,
  MAX_NAMED_SPOTS = 3
};

typedef struct {
  HgPainter *painter;
  HgDocument *document;
  const HgDrawingOptions *options;
  HgPlace skipped;
  gboolean backed; /* whether a backdrop has all that is not selected */
  guint count;
} Pass;

EphBox
hg_picture_bounds (const HgPicture *picture, cairo_surface_t *image)
{
  const EphVec2 half = vec2_scale (vec2 (1, (double) cairo_image_surface_get_height (image) /
                                                cairo_image_surface_get_width (image)),
                                   picture->width / 2);

  return box_around (vec2_sub (picture->centre, half), vec2_add (picture->centre, half));
}

static void
draw_picture (HgPainter *painter, const HgPicture *picture, cairo_surface_t *image)
{
  cairo_save (painter->cr);
  if (hg_painter_enter_image (painter, hg_picture_bounds (picture, image),
                              cairo_image_surface_get_width (image))) {
    cairo_set_source_surface (painter->cr, image, 0, 0);
    cairo_pattern_set_filter (cairo_get_source (painter->cr), CAIRO_FILTER_BILINEAR);
    cairo_paint_with_alpha (painter->cr, picture->opacity);
  }
  cairo_restore (painter->cr);
}

static void
draw_paths (const Pass *pass)
{
  HgPainter *painter = pass->painter;
  HgPathFilter filter = { .area = hg_view_box (&painter->view, 8), .skipped = pass->skipped };

  if (pass->backed)
    hg_render_backdrop (painter, pass->options->backdrop, pass->document);
  for (guint i = 0; i < hg_document_n_paths (pass->document); i++) {
    HgPath *path = hg_document_path (pass->document, i);
    const gboolean spatial = hg_path_info (path)->spatial;

    filter.selected_only = FALSE;
    if (!pass->backed && (spatial || hg_path_n_selected (path) < hg_path_n_nodes (path)))
      hg_render_path (painter, path, &filter, hg_path_stroke (&painter->theme, path));
    filter.selected_only = TRUE;
    if (spatial)
      hg_painter_label (painter,
                        vec2 (box_centre (hg_path_bounds (path)).x, hg_path_bounds (path).max.y),
                        vec2 (0, 1), painter->theme.ink, _ ("In space, seen from above"));
    else if (hg_path_n_selected (path) >= MIN (2, hg_path_n_nodes (path)))
      hg_render_path (painter, path, &filter, hg_solid (painter->theme.accent, 2.5));
  }
}

static void
draw_offsets (HgPainter *painter, const HgOffsetView *offsets)
{
  const HgColour colour = painter->theme.extras[1];

  hg_render_polylines (painter, offsets->polylines, hg_solid (colour, 1.5));
  for (guint i = 0; i < MIN (offsets->tight_spots->len, HG_MAX_MARKED_NODES); i++) {
    const EphVec2 spot = g_array_index (offsets->tight_spots, EphVec2, i);

    hg_painter_add_marker (painter, spot, HG_MARKER_DIAMOND, 9);
    hg_painter_stroke (painter, hg_solid (colour, 1.5));
    if (i < MAX_NAMED_SPOTS)
      hg_painter_label (painter, spot, vec2 (1, 1), colour, _ ("tighter than the offset"));
  }
  if (offsets->vanished)
    hg_painter_legend (
        painter, (EphBox){ { 0, 0 }, painter->view.size }, vec2 (0.5, 0),
        &(HgLegendEntry){ .text = _ ("An offset is too large to fit inside its path") }, 1);
}

static void
draw_halo (HgPainter *painter, const EphCurve *curve, HgColour colour, double alpha, double width)
{
  hg_painter_curve (painter, curve, hg_solid (hg_colour_fade (colour, alpha), width));
}

/* Shows which segment of several the cards describe, and what the pointer is on. */
static void
draw_halos (HgPainter *painter, const HgStudy *study, const HgDrawingOptions *options)
{
  const HgPick *hover = &options->hover;
  const HgTheme *theme = &painter->theme;

  if (study && !options->plain && hg_path_n_segments (study->place.path) > 1)
    draw_halo (painter, &study->curves[study->active], theme->solutions[study->active], 0.16, 9);
  if (hover->kind == HG_PICK_SEGMENT)
    draw_halo (painter, hg_path_curve (hover->place.path, hover->place.index), theme->accent, 0.25,
               9);
  else if (hover->kind == HG_PICK_ALTERNATIVE && study)
    draw_halo (painter, &study->curves[hover->signs], theme->solutions[hover->signs], 0.3, 8);
}

static void
draw_solutions (HgPainter *painter, const HgStudy *study, guint shown)
{
  /* The active one comes last, on top. */
  for (guint i = 1; i <= EPH_N_SIGNS; i++) {
    const EphSigns signs = (study->active + i) % EPH_N_SIGNS;

    if (shown & 1U << signs)
      hg_painter_curve (painter, &study->curves[signs],
                        hg_solution_stroke (&painter->theme, signs, signs == study->active));
  }
}

static void
draw_polygon (HgPath *path, guint segment, gpointer user_data)
{
  Pass *pass = user_data;
  EphVec2 points[6];

  if (pass->count++ < MAX_POLYGONS)
    hg_render_polygon (pass->painter, points,
                       eph_curve_control_points (hg_path_curve (path, segment), points),
                       pass->painter->theme.solutions[hg_path_node (path, segment)->segment.signs]);
}

static void
draw_crossings (HgPainter *painter, HgPath *path, HgPlace skipped)
{
  guint count;
  const EphPathCrossing *crossings = hg_path_crossings (path, &count);

  for (guint i = 0; i < count; i++) {
    const EphPathCrossing *crossing = &crossings[i];

    if (path != skipped.path || crossing->first.segment != skipped.index ||
        crossing->second.segment != skipped.index)
      hg_render_crossing (painter, crossing->point, painter->theme.warning);
  }
}

static void
draw_handle (HgPlace node, HgPart side, gpointer user_data)
{
  const Pass *pass = user_data;
  HgPart selected_side;
  const HgPlace selected = hg_selection_handle (pass->document, &selected_side);

  hg_render_handle (pass->painter, NULL, node, side,
                    selected.path == node.path && selected.index == node.index &&
                        selected_side == side,
                    &pass->options->hover);
}

static void
draw_nodes (const Pass *pass)
{
  HgPainter *painter = pass->painter;
  const HgPick *hover = &pass->options->hover;
  g_autoptr (GArray) nodes = hg_nodes_in (pass->document, hg_view_box (&painter->view, 8));
  guint n_drawn = 0;

  for (int selected = pass->backed; selected < 2; selected++) {
    for (guint i = 0; i < nodes->len && n_drawn < HG_MAX_MARKED_NODES; i++) {
      const HgPlace node = g_array_index (nodes, HgPlace, i);

      if (hg_path_is_selected (node.path, node.index) != selected)
        continue;
      hg_render_node (painter, node, selected, FALSE);
      n_drawn++;
      if (hg_path_is_rough (node.path, node.index))
        hg_painter_label (painter, vec3_xy (hg_node_at (node)->point), vec2 (1, 1),
                          painter->theme.warning, _ ("curvature jumps here"));
    }
  }
  if (hover->kind == HG_PICK_GRIP && hover->part == HG_PART_POINT)
    hg_render_node (painter, hover->place,
                    hg_path_is_selected (hover->place.path, hover->place.index), TRUE);
}

/* The solutions that are drawn in colour: the active one, and the others when they are on offer. */
static guint
coloured_solutions (HgDocument *document, const HgStudy *study, const HgDrawingOptions *options)
{
  if (!study || options->plain || !hg_selection_is_in_focus (document))
    return 0;
  return options->alternatives &
         (hg_selection_offers_alternatives (document) ? ~0U : 1U << study->active);
}

void
hg_render_drawing (HgPainter *painter, HgDocument *document, const HgDrawingOptions *options)
{
  const HgSettings *settings = hg_document_settings (document);
  const HgStudy *study = hg_document_study (document);
  const guint shown = coloured_solutions (document, study, options);
  const gboolean offered = study && !options->plain && hg_selection_offers_alternatives (document);
  HgPath *current = hg_selection_path (document);
  Pass pass = { .painter = painter,
                .document = document,
                .options = options,
                .backed = options->backdrop && hg_backdrop_pays (document) };

  if (study && (shown & 1U << study->active || (offered && hg_path_n_segments (current) == 1)))
    pass.skipped = study->place;
  hg_painter_fill_background (painter);
  if (options->grid)
    hg_render_grid (painter);
  if (options->picture)
    draw_picture (painter, &settings->picture, options->picture);
  if (options->region)
    hg_render_region (painter, options->region);
  if (study && options->polygon)
    hg_path_foreach_in_box (current, hg_view_box (&painter->view, painter->view.size.x),
                            draw_polygon, &pass);
  if (options->offsets)
    draw_offsets (painter, options->offsets);
  draw_halos (painter, study, options);
  draw_paths (&pass);
  if (study)
    draw_solutions (painter, study, shown);
  if (offered)
    hg_render_data_labels (painter, NULL, study->place);
  if (study && options->comb)
    hg_render_comb (painter, current, options->comb_gain, hg_unit_name (settings->unit));

  for (guint i = 0; options->crossings && i < hg_document_n_paths (document); i++)
    draw_crossings (painter, hg_document_path (document, i), pass.skipped);
  for (EphSigns signs = 0; study && signs < EPH_N_SIGNS; signs++) {
    if (!(shown & 1U << signs))
      continue;
    for (size_t i = 0; options->crossings && i < study->shapes[signs].n_crossings; i++)
      hg_render_crossing (painter, study->shapes[signs].crossings[i].point,
                          signs == study->active
                              ? painter->theme.warning
                              : hg_colour_fade (painter->theme.solutions[signs], 0.55));
    if (offered)
      hg_render_solution_name (painter, study, signs, shown);
  }
  hg_pick_foreach_handle (document, draw_handle, &pass);
  draw_nodes (&pass);
}

EphBox
hg_drawing_bounds (HgDocument *document, const HgDrawingOptions *options)
{
  const HgStudy *study = hg_document_study (document);
  const guint shown = coloured_solutions (document, study, options);
  EphBox bounds = box_empty ();

  for (guint i = 0; i < hg_document_n_paths (document); i++) {
    HgPath *path = hg_document_path (document, i);
    bounds =
        box_union (bounds, box_grow (hg_path_bounds (path), fabs (hg_path_info (path)->offset)));
  }

  if (options->picture)
    bounds = box_union (
        bounds, hg_picture_bounds (&hg_document_settings (document)->picture, options->picture));
  if (study && !options->plain && hg_selection_is_in_focus (document))
    bounds = box_union (bounds, hg_data_bounds (study->place));
  for (EphSigns signs = 0; study && signs < EPH_N_SIGNS; signs++)
    if (shown & 1U << signs)
      bounds = box_union (bounds, study->bounds[signs]);
  return bounds;
}
