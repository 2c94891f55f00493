#include "model/offset-view.h"

#include "model/runner.h"

/* As shares of an offset's size, the finest trimming and flattening that a zoom may ask for. */
#define FINEST_TRIMMING 2e-5
#define FINEST_FLATTENING 1e-7

static void
clear_polyline (gpointer data)
{
  g_array_unref (((HgPolyline *) data)->points);
}

GArray *
hg_polylines_new (void)
{
  GArray *polylines = g_array_new (FALSE, FALSE, sizeof (HgPolyline));

  g_array_set_clear_func (polylines, clear_polyline);
  return polylines;
}

GArray *
hg_polylines_add (GArray *polylines, gboolean closed)
{
  const HgPolyline polyline = { g_array_new (FALSE, FALSE, sizeof (EphVec2)), closed };

  g_array_append_val (polylines, polyline);
  return polyline.points;
}

static gboolean
has_offset (const HgPath *path)
{
  return hg_path_info (path)->offset != 0 && !hg_path_info (path)->spatial &&
         hg_path_n_segments (path) > 0;
}

guint
hg_offset_view_cost (HgDocument *document)
{
  guint cost = 0;

  for (guint i = 0; i < hg_document_n_paths (document); i++)
    cost += has_offset (hg_document_path (document, i))
                ? hg_path_n_segments (hg_document_path (document, i))
                : 0;
  return cost;
}

static bool
add_point (double t, EphVec2 point, void *points)
{
  g_array_append_val (points, point);
  return true;
}

static void
add_offset (HgOffsetView *self, HgPath *path, double pixel, GCancellable *cancellable)
{
  const HgPathInfo *info = hg_path_info (path);
  const double size = vec2_length (box_size (hg_path_bounds (path))) + fabs (info->offset);
  const EphOffsetOptions options = { info->offset, info->offset_both_sides,
                                     .tolerance = fmax (fmin (pixel / 2, fabs (info->offset) / 20),
                                                        FINEST_TRIMMING * size) };
  const EphRunner runner = hg_runner (cancellable);
  g_autoptr (EphOutline) outline = NULL;
  size_t n_contours = 0, n_bends = 0;
  double cost;

  if (eph_path_offset_cost (hg_path_geometry (path), &options, &cost) == EPH_OK &&
      cost <= HG_MAX_OFFSET_COST)
    eph_path_offset (hg_path_geometry (path), &options, &runner, &outline);

  const EphContour *contours = outline ? eph_outline_contours (outline, &n_contours) : NULL;
  const EphTightBend *bends = outline ? eph_outline_tight_bends (outline, &n_bends) : NULL;

  self->vanished = self->vanished || n_contours == 0;
  for (size_t i = 0; i < n_contours; i++)
    eph_outline_flatten (outline, i, fmax (pixel / 10, FINEST_FLATTENING * size), add_point,
                         hg_polylines_add (self->polylines, contours[i].closed));
  for (size_t i = 0; i < n_bends; i++)
    add_point (0,
               eph_curve_point (hg_path_curve (path, bends[i].segment),
                                (bends[i].t.low + bends[i].t.high) / 2),
               self->tight_spots);
}

HgOffsetView *
hg_offset_view_new (HgDocument *document, double pixel, GCancellable *cancellable)
{
  HgOffsetView *self = g_new (HgOffsetView, 1);

  *self =
      (HgOffsetView){ hg_polylines_new (), g_array_new (FALSE, FALSE, sizeof (EphVec2)), FALSE };
  for (guint i = 0; i < hg_document_n_paths (document); i++)
    if (has_offset (hg_document_path (document, i)))
      add_offset (self, hg_document_path (document, i), pixel, cancellable);
  if (g_cancellable_is_cancelled (cancellable))
    g_clear_pointer (&self, hg_offset_view_free);
  return self;
}

void
hg_offset_view_free (HgOffsetView *self)
{
  g_array_unref (self->polylines);
  g_array_unref (self->tight_spots);
  g_free (self);
}
