#include "render/space/figure.h"

#include "model/selection.h"

/* In pixels. */
#define FLATNESS 0.2
#define CURRENT_WIDTH 9.0
#define OTHER_WIDTH 7.0
#define FAMILY_WIDTH 4.5

/* Bounds on the tolerance as a share of a segment's length. Between them, it is kept coarse enough
 * for the whole figure to have about STATION_BUDGET stations at any zoom. */
#define FINEST_SHARE 1e-6
#define ROUGH_SHARE 1e-2
#define STATION_BUDGET 2e4

#define TURN (G_PI / 12)

/* As a share of the size of the ribbon's own curve. */
#define RIBBON_WIDTH 0.04

enum {
  MAX_RUN = 200,
  MAX_ROUNDED_SEGMENTS = 2000, /* more are drawn as lines, which need no stations in their bends */
  RIBBON_POSES = 4000,
  MOST_POSES_PER_SEGMENT = 129
};

gboolean
hg_layer_is_on (HgDocument *document, HgLayer layer)
{
  return hg_selection_segment (document).path && hg_scene (document)->space.layers[layer];
}

HgRun
hg_layer_run (HgDocument *document)
{
  const HgPlace current = hg_selection_segment (document);

  if (current.path && hg_path_n_segments (current.path) <= MAX_RUN)
    return (HgRun){ current.path, 0, hg_path_n_segments (current.path) };
  return (HgRun){ current.path, current.index, 1 };
}

static EphBox3
empty_bounds (void)
{
  return (EphBox3){ { INFINITY, INFINITY, INFINITY }, { -INFINITY, -INFINITY, -INFINITY } };
}

static void
clear_strand (gpointer data)
{
  g_clear_pointer (&((HgStrand *) data)->stations, g_array_unref);
}

static void
resize_strands (HgSpaceFigure *self, HgDocument *document)
{
  guint count =
      hg_layer_is_on (document, HG_LAYER_FAMILY) ? hg_scene (document)->space.omegas.count : 0;

  if (!self->strands) {
    self->strands = g_array_new (FALSE, TRUE, sizeof (HgStrand));
    g_array_set_clear_func (self->strands, clear_strand);
  }
  self->n_segments = 0;
  for (guint p = 0; p < hg_document_n_paths (document); p++)
    self->n_segments += hg_path_n_segments (hg_document_path (document, p));
  count += self->n_segments;
  self->serial += self->strands->len != count;
  g_array_set_size (self->strands, count);
}

static gboolean
same_colour (HgColour a, HgColour b)
{
  return a.red == b.red && a.green == b.green && a.blue == b.blue;
}

static HgFineness
fineness_for (HgPlace place, double scale, guint n_segments)
{
  const double length = hg_path_segment_length (place.path, place.index);
  const double share = CLAMP (pow (n_segments / STATION_BUDGET, 2), FINEST_SHARE, ROUGH_SHARE);
  /* In powers of four, so that most steps of a zoom need no new figure. */
  const double wanted =
      scale > 0 ? exp2 (2 * floor (log2 (FLATNESS / scale) / 2)) : ROUGH_SHARE * length;

  return (HgFineness){ fmax (wanted, share * length),
                       n_segments > MAX_ROUNDED_SEGMENTS ? G_PI : TURN };
}

static bool
collect_station (const EphSpinePoint *point, void *stations)
{
  g_array_append_vals (stations, point, 1);
  return true;
}

static void
trace (HgSpaceFigure *self, HgStrand *strand, HgPlace place, HgFineness fineness)
{
  const EphSpatialHermite data = hg_path_spatial_hermite (place.path, place.index);
  const HgSegment *settings = &hg_node_at (place)->segment;
  const gboolean spatial = hg_path_info (place.path)->spatial;

  if (!strand->stations || strand->spatial != spatial ||
      strand->fineness.tolerance != fineness.tolerance || strand->fineness.turn != fineness.turn ||
      !hg_segment_equal (&strand->settings, settings) || !vec3_equal (strand->data.p0, data.p0) ||
      !vec3_equal (strand->data.d0, data.d0) || !vec3_equal (strand->data.p1, data.p1) ||
      !vec3_equal (strand->data.d1, data.d1)) {
    clear_strand (strand);
    *strand = (HgStrand){ .stations = g_array_new (FALSE, FALSE, sizeof (EphSpinePoint)),
                          .data = data,
                          .settings = *settings,
                          .spatial = spatial,
                          .fineness = fineness,
                          .bounds = { data.p0, data.p0 } };
    eph_path_spine (hg_path_geometry (place.path), place.index, fineness.tolerance, fineness.turn,
                    collect_station, strand->stations);
    for (guint i = 0; i < strand->stations->len; i++)
      strand->bounds =
          box3_include (strand->bounds, g_array_index (strand->stations, EphSpinePoint, i).point);
    self->serial++;
  }
  self->bounds = box3_include (box3_include (self->bounds, strand->bounds.min), strand->bounds.max);
  self->n_stations += strand->stations->len;
}

static void
dress (HgSpaceFigure *self, HgStrand *strand, HgColour colour, double width)
{
  self->serial += !same_colour (strand->colour, colour) || strand->width != width;
  strand->colour = colour;
  strand->width = width;
}

/* Among the family, the current segment has the colour of its ω, or else none. */
static HgColour
current_colour (HgDocument *document, HgPlace current, const HgTheme *theme)
{
  const HgSegment *segment = &hg_node_at (current)->segment;
  const HgNumbers omegas = hg_scene (document)->space.omegas;

  if (!hg_layer_is_on (document, HG_LAYER_FAMILY))
    return hg_path_info (current.path)->spatial ? theme->accent : theme->solutions[segment->signs];
  for (guint i = 0; i < omegas.count; i++)
    if (omegas.values[i] == segment->omega)
      return hg_theme_family_colour (theme, i, omegas.count);
  return theme->extras[0];
}

static void
update_segments (HgSpaceFigure *self, HgDocument *document, const HgTheme *theme, double scale)
{
  const HgPlace current = hg_selection_segment (document);
  const HgColour plain = hg_colour_mix (theme->extras[0], theme->paper, 0.25);
  guint next = 0;

  for (guint p = 0; p < hg_document_n_paths (document); p++) {
    HgPath *path = hg_document_path (document, p);

    self->bounds = box3_include (self->bounds, hg_path_node (path, 0)->point);
    for (guint i = 0; i < hg_path_n_segments (path); i++) {
      HgStrand *strand = hg_space_figure_strand (self, next++);
      const HgPlace place = { path, i };

      trace (self, strand, place, fineness_for (place, scale, self->n_segments));
      strand->place = place;
      if (path == current.path && i == current.index)
        dress (self, strand, current_colour (document, current, theme), CURRENT_WIDTH);
      else
        dress (self, strand, hg_path_segment_is_selected (path, i) ? theme->accent : plain,
               OTHER_WIDTH);
    }
  }
}

static void
update_family (HgSpaceFigure *self, HgDocument *document, const HgTheme *theme, double scale)
{
  const HgPlace current = hg_selection_segment (document);
  const HgNumbers omegas = hg_scene (document)->space.omegas;

  for (guint i = 0; self->n_segments + i < self->strands->len; i++) {
    HgStrand *strand = hg_space_figure_strand (self, self->n_segments + i);
    HgNode nodes[] = { *hg_node_at (current), *hg_node_at (hg_segment_end (current)) };

    nodes[0].segment.omega = omegas.values[i];

    g_autoptr (HgPath) member =
        hg_path_new (&(HgPathInfo){ .spatial = hg_path_info (current.path)->spatial }, nodes, 2);
    const HgPlace place = { member, 0 };

    trace (self, strand, place, fineness_for (place, scale, omegas.count));
    dress (self, strand, hg_theme_family_colour (theme, i, omegas.count), FAMILY_WIDTH);
  }
}

static double
ribbon_width (const GArray *poses)
{
  EphBox3 bounds = empty_bounds ();

  for (guint i = 0; i < poses->len; i++)
    bounds = box3_include (bounds, g_array_index (poses, HgPose, i).point);
  return RIBBON_WIDTH * vec3_distance (bounds.min, bounds.max);
}

static void
update_ribbons (HgSpaceFigure *self, HgDocument *document, const HgTheme *theme)
{
  const HgRun run = hg_layer_run (document);
  const guint64 stamp = run.path ? hg_path_stamp (run.path) : 0;
  const gboolean moved = stamp != self->ribbon_stamp || run.first != self->ribbon_first;

  for (EphFrameKind kind = EPH_FRAME_MINIMAL; kind <= EPH_FRAME_EULER; kind++) {
    HgRibbon *ribbon = &self->ribbons[kind];
    const gboolean minimal = kind == EPH_FRAME_MINIMAL;
    const gboolean on =
        hg_layer_is_on (document, minimal ? HG_LAYER_MINIMAL_RIBBON : HG_LAYER_EULER_RIBBON);
    const HgColour colour = theme->solutions[minimal ? EPH_MINUS_PLUS : EPH_PLUS_MINUS];

    if (on ? ribbon->poses && !moved && same_colour (colour, ribbon->colour) : !ribbon->poses)
      continue;
    g_clear_pointer (&ribbon->poses, g_array_unref);
    self->serial++;
    if (on) {
      *ribbon = (HgRibbon){
        hg_run_poses (run, kind, MIN (RIBBON_POSES / run.count, MOST_POSES_PER_SEGMENT)), colour
      };
      self->ribbon_width = ribbon_width (ribbon->poses);
    }
  }
  self->ribbon_stamp = stamp;
  self->ribbon_first = run.first;
}

void
hg_space_figure_update (HgSpaceFigure *self, HgDocument *document, const HgTheme *theme,
                        double scale)
{
  const EphBox3 old = self->bounds;

  self->bounds = empty_bounds ();
  self->n_stations = 0;
  resize_strands (self, document);
  update_segments (self, document, theme, scale);
  update_family (self, document, theme, scale);
  update_ribbons (self, document, theme);
  if (hg_document_n_paths (document) == 0)
    self->bounds = (EphBox3){ { 0, 0, 0 }, { 100, 100, 50 } };
  self->serial +=
      !vec3_equal (old.min, self->bounds.min) || !vec3_equal (old.max, self->bounds.max);
}

void
hg_space_figure_clear (HgSpaceFigure *self)
{
  g_clear_pointer (&self->strands, g_array_unref);
  for (size_t i = 0; i < G_N_ELEMENTS (self->ribbons); i++)
    g_clear_pointer (&self->ribbons[i].poses, g_array_unref);
}

EphVec3
hg_space_figure_centre (const HgSpaceFigure *self)
{
  return vec3_mix (self->bounds.min, self->bounds.max, 0.5);
}

double
hg_space_figure_size (const HgSpaceFigure *self)
{
  const double size = vec3_distance (self->bounds.min, self->bounds.max);

  return size > 0 ? size : 1;
}
