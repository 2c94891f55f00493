#include "model/outlines/chain.h"

static void
measure_widths (HgChain *self, guint low, guint high)
{
  const guint middle = (low + high) / 2;

  if (high - low < 2)
    return;
  measure_widths (self, low, middle);
  measure_widths (self, middle, high);
  self->widths[middle] =
      vec2_distance_to_segment (self->points[middle], self->points[low], self->points[high]) +
      fmax (hg_chain_width (self, low, middle), hg_chain_width (self, middle, high));
}

/* Takes both arrays. */
static HgChain *
chain_new (guint n_links, EphVec2 *points, double *link_widths)
{
  HgChain *self = g_new (HgChain, 1);

  self->n_links = n_links;
  self->points = points;
  self->widths = g_new (double, n_links);
  self->link_widths = link_widths;
  measure_widths (self, 0, n_links);
  return self;
}

/* A curve lies in the hull of its control points. */
static double
hull_width (const EphCurve *curve)
{
  EphVec2 polygon[6];
  const size_t count = eph_curve_control_points (curve, polygon);
  double width = 0;

  for (size_t i = 1; i + 1 < count; i++)
    width = fmax (width, vec2_distance_to_segment (polygon[i], curve->start, curve->end));
  return width;
}

HgChain *
hg_chain_of_path (HgPath *path)
{
  const guint count = hg_path_n_segments (path);
  EphVec2 *points = g_new (EphVec2, count + 1);
  double *link_widths = g_new (double, count);

  points[0] = hg_path_curve (path, 0)->start;
  for (guint i = 0; i < count; i++) {
    const EphCurve *curve = hg_path_curve (path, i);

    points[i + 1] = curve->end;
    link_widths[i] = hull_width (curve);
  }
  return chain_new (count, points, link_widths);
}

static bool
add_vertex (double t, EphVec2 point, void *points)
{
  g_array_append_val (points, point);
  return true;
}

HgChain *
hg_chain_of_curve (const EphCurve *curve, double flatness)
{
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (EphVec2));

  eph_curve_flatten (curve, flatness, NULL, add_vertex, points, NULL);
  return chain_new (points->len - 1, g_memdup2 (points->data, points->len * sizeof (EphVec2)),
                    NULL);
}

void
hg_chain_free (HgChain *self)
{
  g_free (self->points);
  g_free (self->widths);
  g_free (self->link_widths);
  g_free (self);
}
