#include "render/backdrop.h"

#include "render/paths.h"

/* In pixels, before the theme's weight: how far a line or a marker reaches from its place. */
#define INK_REACH 16.0

enum {
  LEAST_NODES = 200
};

/* Enough to tell that a node or its segment looks different. */
typedef struct {
  EphBox bounds;
  EphQuaternion middle;
  HgNodeKind kind;
} Footprint;

typedef struct {
  guint64 stamp;
  GArray *footprints;
} DrawnPath;

gboolean
hg_backdrop_pays (HgDocument *document)
{
  return hg_document_n_nodes (document) >= LEAST_NODES;
}

static void
clear_drawn_path (gpointer data)
{
  g_clear_pointer (&((DrawnPath *) data)->footprints, g_array_unref);
}

void
hg_backdrop_clear (HgBackdrop *backdrop)
{
  g_clear_pointer (&backdrop->surface, cairo_surface_destroy);
  g_clear_pointer (&backdrop->paths, g_array_unref);
}

static Footprint
footprint_of (HgPath *path, guint index)
{
  const HgNode *node = hg_path_node (path, index);
  EphQuaternion preimage[3];

  if (index >= hg_path_n_segments (path))
    return (Footprint){ .bounds = box_around (vec3_xy (node->point), vec3_xy (node->point)),
                        .kind = node->kind };
  hg_path_preimage (path, index, preimage);
  return (Footprint){ hg_path_segment_bounds (path, index), preimage[1], node->kind };
}

static gboolean
same_footprint (const Footprint *a, const Footprint *b)
{
  return vec2_equal (a->bounds.min, b->bounds.min) && vec2_equal (a->bounds.max, b->bounds.max) &&
         a->middle.w == b->middle.w && a->middle.x == b->middle.x && a->middle.y == b->middle.y &&
         a->middle.z == b->middle.z && a->kind == b->kind;
}

/* Brings the record up to date with a path, which is NULL if it has gone. Returns what changed. */
static EphBox
compare_path (DrawnPath *drawn, HgPath *path)
{
  const guint count = path ? hg_path_n_nodes (path) : 0;
  EphBox changed = box_empty ();

  if (path && drawn->stamp == hg_path_stamp (path))
    return changed;
  if (!drawn->footprints)
    drawn->footprints = g_array_new (FALSE, FALSE, sizeof (Footprint));
  for (guint i = 0; i < MAX (count, drawn->footprints->len); i++) {
    const Footprint now =
        i < count ? footprint_of (path, i) : (Footprint){ .bounds = box_empty () };

    if (i == drawn->footprints->len)
      g_array_append_vals (drawn->footprints, &(Footprint){ .bounds = box_empty () }, 1);

    Footprint *then = &g_array_index (drawn->footprints, Footprint, i);

    if (!same_footprint (then, &now))
      changed = box_union (changed, box_union (then->bounds, now.bounds));
    *then = now;
  }
  g_array_set_size (drawn->footprints, count);
  drawn->stamp = path ? hg_path_stamp (path) : 0;
  return changed;
}

static EphBox
compare_paths (HgBackdrop *backdrop, HgDocument *document)
{
  const guint count = hg_document_n_paths (document);
  EphBox changed = box_empty ();

  if (!backdrop->paths) {
    backdrop->paths = g_array_new (FALSE, TRUE, sizeof (DrawnPath));
    g_array_set_clear_func (backdrop->paths, clear_drawn_path);
  }
  g_array_set_size (backdrop->paths, MAX (count, backdrop->paths->len));
  for (guint i = 0; i < backdrop->paths->len; i++)
    changed = box_union (changed, compare_path (&g_array_index (backdrop->paths, DrawnPath, i),
                                                i < count ? hg_document_path (document, i) : NULL));
  g_array_set_size (backdrop->paths, count);
  return changed;
}

static gboolean
fits (const HgBackdrop *backdrop, const HgPainter *painter)
{
  const HgView *then = &backdrop->view, *now = &painter->view;
  double scale_x = 0, scale_y;

  if (backdrop->surface)
    cairo_surface_get_device_scale (backdrop->surface, &scale_x, &scale_y);
  return scale_x == backdrop->device_scale && vec2_equal (then->centre, now->centre) &&
         then->scale == now->scale && vec2_equal (then->size, now->size) &&
         backdrop->theme.weight == painter->theme.weight &&
         backdrop->theme.ink.red == painter->theme.ink.red;
}

static void
redraw (const HgBackdrop *backdrop, HgDocument *document, EphBox changed)
{
  const HgView *view = &backdrop->view;
  const double reach = INK_REACH * backdrop->theme.weight / view->scale;
  const EphBox pixels = box_around (hg_view_to_pixel (view, box_grow (changed, reach).min),
                                    hg_view_to_pixel (view, box_grow (changed, reach).max));
  const EphVec2 low = vec2 (floor (CLAMP (pixels.min.x, 0, view->size.x)),
                            floor (CLAMP (pixels.min.y, 0, view->size.y)));
  const EphVec2 high = vec2 (ceil (CLAMP (pixels.max.x, 0, view->size.x)),
                             ceil (CLAMP (pixels.max.y, 0, view->size.y)));
  const HgPathFilter filter = { .area = box_grow (box_around (hg_view_from_pixel (view, low),
                                                              hg_view_from_pixel (view, high)),
                                                  reach) };
  g_autoptr (GArray) nodes = hg_nodes_in (document, backdrop->marked ? filter.area : box_empty ());
  cairo_t *cr = cairo_create (backdrop->surface);
  HgPainter painter;

  cairo_rectangle (cr, low.x, low.y, high.x - low.x, high.y - low.y);
  cairo_clip (cr);
  cairo_set_operator (cr, CAIRO_OPERATOR_CLEAR);
  cairo_paint (cr);
  cairo_set_operator (cr, CAIRO_OPERATOR_OVER);
  hg_painter_init (&painter, cr, view, &backdrop->theme);
  for (guint i = 0; i < hg_document_n_paths (document); i++)
    hg_render_path (&painter, hg_document_path (document, i), &filter,
                    hg_path_stroke (&backdrop->theme, hg_document_path (document, i)));
  for (guint i = 0; i < nodes->len; i++)
    hg_render_node (&painter, g_array_index (nodes, HgPlace, i), FALSE, FALSE);
  hg_painter_clear (&painter);
  cairo_destroy (cr);
}

void
hg_render_backdrop (HgPainter *painter, HgBackdrop *backdrop, HgDocument *document)
{
  const EphBox all = hg_view_box (&painter->view, 0);
  g_autoptr (GArray) nodes = hg_nodes_in (document, all);
  const gboolean marked = nodes->len <= HG_MAX_MARKED_NODES;
  EphBox changed = compare_paths (backdrop, document);

  if (!fits (backdrop, painter) || marked != backdrop->marked) {
    const EphVec2 size = vec2_scale (painter->view.size, backdrop->device_scale);

    g_clear_pointer (&backdrop->surface, cairo_surface_destroy);
    backdrop->surface =
        cairo_image_surface_create (CAIRO_FORMAT_ARGB32, (int) size.x, (int) size.y);
    cairo_surface_set_device_scale (backdrop->surface, backdrop->device_scale,
                                    backdrop->device_scale);
    backdrop->view = painter->view;
    backdrop->theme = painter->theme;
    backdrop->marked = marked;
    changed = all;
  }
  if (!box_is_empty (changed))
    redraw (backdrop, document, changed);
  cairo_set_source_surface (painter->cr, backdrop->surface, 0, 0);
  cairo_paint (painter->cr);
}
