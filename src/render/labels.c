/* The text half of the painter. */
#include "render/labels.h"

/* In pixels, before the theme's weight. */
#define TYPE_SIZE 12.0
#define LABEL_GAP 9.0
#define LEGEND_PADDING 7.0
#define LEGEND_SAMPLE 26.0
#define MARKER_RADIUS 5.0

/* Hiding a marker or a label is as bad as hiding this many pixels of line. */
#define RESERVED_COST 400.0

enum {
  N_BEZIER_OBSTACLES = 49
};

/* Making a context costs more than all the text of a frame, so each thread keeps one layout. */
static PangoLayout *
shared_layout (cairo_t *cr)
{
  static GPrivate kept = G_PRIVATE_INIT (g_object_unref);

  if (!g_private_get (&kept))
    g_private_set (&kept, pango_cairo_create_layout (cr));
  return g_object_ref (g_private_get (&kept));
}

void
hg_painter_set_bold (HgPainter *self, gboolean bold)
{
  PangoFontDescription *font = pango_font_description_from_string ("Cantarell, Sans");

  if (!self->layout) {
    self->layout = shared_layout (self->cr);
    pango_cairo_update_layout (self->cr, self->layout);
  }
  pango_font_description_set_weight (font, bold ? PANGO_WEIGHT_ULTRABOLD : PANGO_WEIGHT_NORMAL);
  pango_font_description_set_absolute_size (font, (TYPE_SIZE + (bold ? 2 : 0)) *
                                                      self->theme.weight * PANGO_SCALE);
  pango_layout_set_font_description (self->layout, font);
  pango_font_description_free (font);
}

EphVec2
hg_painter_measure (HgPainter *self, const char *text)
{
  int width, height;

  if (!self->layout)
    hg_painter_set_bold (self, FALSE);
  pango_layout_set_text (self->layout, text, -1);
  pango_layout_get_pixel_size (self->layout, &width, &height);
  return vec2 (width, height);
}

static void
show_layout (HgPainter *self, EphVec2 corner, HgColour colour)
{
  hg_painter_set_colour (self, colour);
  cairo_move_to (self->cr, round (corner.x), round (corner.y));
  pango_cairo_show_layout (self->cr, self->layout);
  cairo_new_path (self->cr);
}

static EphBox
place_box (EphVec2 pixel, EphVec2 anchor, EphVec2 size)
{
  const EphVec2 corner = vec2 (pixel.x - anchor.x * size.x, pixel.y - anchor.y * size.y);

  return (EphBox){ corner, vec2_add (corner, size) };
}

EphBox
hg_painter_text (HgPainter *self, EphVec2 pixel, EphVec2 anchor, HgColour colour, const char *text)
{
  const EphBox box = place_box (pixel, anchor, hg_painter_measure (self, text));

  show_layout (self, box.min, colour);
  return box;
}

void
hg_painter_reserve (HgPainter *self, EphBox pixels)
{
  if (self->n_taken < HG_MAX_LABELS)
    self->taken[self->n_taken++] = pixels;
}

static gboolean
is_free (const HgPainter *self, EphBox box)
{
  for (guint i = 0; i < self->n_taken; i++)
    if (box_overlaps (box, self->taken[i]))
      return FALSE;
  return self->n_taken < HG_MAX_LABELS && box.min.x >= 2 && box.min.y >= 2 &&
         box.max.x <= self->view.size.x - 2 && box.max.y <= self->view.size.y - 2;
}

GArray *
hg_obstacles_new (void)
{
  return g_array_new (FALSE, FALSE, sizeof (EphVec2));
}

void
hg_obstacles_add_polyline (GArray *obstacles, const EphVec2 *points, size_t count)
{
  g_array_append_vals (obstacles, points, (guint) count);
  g_array_append_vals (obstacles, &(EphVec2){ NAN, NAN }, 1);
}

static bool
add_obstacle (double t, EphVec2 point, void *obstacles)
{
  g_array_append_val (obstacles, point);
  return true;
}

void
hg_obstacles_add_curve (GArray *obstacles, const HgView *view, const EphCurve *curve)
{
  const EphBox window = hg_view_box (view, 0);

  eph_curve_flatten (curve, fmax (1 / view->scale, 1e-12 * curve->length), &window, add_obstacle,
                     obstacles, NULL);
  hg_obstacles_add_polyline (obstacles, NULL, 0);
}

void
hg_obstacles_add_bezier (GArray *obstacles, const EphBezier *curve)
{
  EphVec2 points[N_BEZIER_OBSTACLES];

  for (int i = 0; i < N_BEZIER_OBSTACLES; i++)
    points[i] = vec3_xy (eph_bezier_point (curve, i / (N_BEZIER_OBSTACLES - 1.0)));
  hg_obstacles_add_polyline (obstacles, points, N_BEZIER_OBSTACLES);
}

void
hg_reserve_marker (HgPainter *painter, EphVec2 point)
{
  const EphVec2 pixel = hg_view_to_pixel (&painter->view, point);

  hg_painter_reserve (painter,
                      box_grow (box_around (pixel, pixel), MARKER_RADIUS * painter->theme.weight));
}

/* How many pixels of the obstacles, which may be NULL, lie in a box of pixels. */
static double
hidden_by (const HgPainter *self, const GArray *obstacles, EphBox box)
{
  double length = 0;

  for (guint i = 1; obstacles && i < obstacles->len; i++) {
    const EphVec2 from = hg_view_to_pixel (&self->view, g_array_index (obstacles, EphVec2, i - 1)),
                  to = hg_view_to_pixel (&self->view, g_array_index (obstacles, EphVec2, i));
    const EphInterval shares = hg_clip_line (box, from, to);

    if (shares.low < shares.high)
      length += vec2_distance (from, to) * (shares.high - shares.low);
  }
  return length;
}

/* Finds a free box of this size at a gap from the pixel. */
static gboolean
place_label (const HgPainter *self, const GArray *obstacles, EphVec2 pixel, EphVec2 away,
             EphVec2 size, double gap, EphBox *box)
{
  static const int turns[] = { 0, 1, -1, 2, -2, 3, -3, 4 }; /* eighths, nearest first */

  for (size_t i = 0; i < G_N_ELEMENTS (turns); i++) {
    const EphVec2 side = vec2_polar (1, atan2 (-away.y, away.x) + turns[i] * G_PI / 4);
    const EphVec2 anchor =
        vec2_step (vec2 (0.5, 0.5), -0.5 / fmax (fabs (side.x), fabs (side.y)), side);

    *box = place_box (vec2_step (pixel, gap * self->theme.weight, side), anchor, size);
    if (is_free (self, *box) &&
        hidden_by (self, obstacles, box_grow (*box, 2 + 2 * self->theme.weight)) == 0)
      return TRUE;
  }
  return FALSE;
}

void
hg_label_avoiding (HgPainter *painter, const GArray *obstacles, EphVec2 point, EphVec2 away,
                   HgColour colour, const char *text)
{
  const EphVec2 pixel = hg_view_to_pixel (&painter->view, point);
  EphBox box;

  if (!hg_painter_shows (painter, point))
    return;

  const EphVec2 size = hg_painter_measure (painter, text);

  if (place_label (painter, obstacles, pixel, away, size, LABEL_GAP, &box) ||
      (obstacles && place_label (painter, obstacles, pixel, away, size, 2 * LABEL_GAP, &box))) {
    hg_painter_add_plate (
        painter, (EphBox){ { box.min.x - 2, box.min.y }, { box.max.x + 2, box.max.y } }, 4);
    hg_painter_set_colour (painter, hg_colour_fade (painter->theme.paper, 0.75));
    cairo_fill (painter->cr);
  } else if (!obstacles || !place_label (painter, NULL, pixel, away, size, LABEL_GAP, &box)) {
    return;
  }
  show_layout (painter, box.min, colour);
  hg_painter_reserve (painter, box_grow (box, 2));
}

void
hg_painter_label (HgPainter *self, EphVec2 point, EphVec2 away, HgColour colour, const char *text)
{
  hg_label_avoiding (self, NULL, point, away, colour, text);
}

static EphVec2
measure_legend (HgPainter *self, const HgLegendEntry *entries, size_t count)
{
  const double padding = LEGEND_PADDING * self->theme.weight,
               sample = LEGEND_SAMPLE * self->theme.weight;
  double width = 0, pitch = 0;

  for (size_t i = 0; i < count; i++) {
    const EphVec2 size = hg_painter_measure (self, entries[i].text);

    width = fmax (width, size.x + (entries[i].stroke.width > 0 ? sample + padding : 0));
    pitch = fmax (pitch, size.y + 1);
  }
  return vec2 (width + 2 * padding, (double) count * pitch + padding);
}

static EphBox
place_legend (const HgPainter *self, EphBox area, EphVec2 corner, EphVec2 size)
{
  area = box_grow (area, -LEGEND_PADDING * self->theme.weight);
  return place_box (
      vec2 (area.min.x + corner.x * box_size (area).x, area.min.y + corner.y * box_size (area).y),
      corner, size);
}

static void
draw_legend (HgPainter *self, EphBox box, const HgLegendEntry *entries, size_t count)
{
  const double padding = LEGEND_PADDING * self->theme.weight,
               sample = LEGEND_SAMPLE * self->theme.weight;

  if (count == 0)
    return;

  const double pitch = (box_size (box).y - padding) / (double) count;

  hg_painter_add_plate (self, box, 6);
  hg_painter_fill (self, self->theme.paper, hg_solid (hg_colour_fade (self->theme.ink, 0.15), 1));
  hg_painter_reserve (self, box);
  for (size_t i = 0; i < count; i++) {
    EphVec2 at =
        vec2 (box.min.x + padding, round (box.min.y + padding / 2 + ((double) i + 0.5) * pitch));

    if (entries[i].stroke.width > 0) {
      hg_painter_pixel_line (self, at, vec2 (at.x + sample, at.y), entries[i].stroke);
      at.x += sample + padding;
    }
    hg_painter_text (self, at, vec2 (0, 0.5), self->theme.ink, entries[i].text);
  }
}

void
hg_painter_legend (HgPainter *self, EphBox area, EphVec2 corner, const HgLegendEntry *entries,
                   size_t count)
{
  draw_legend (self, place_legend (self, area, corner, measure_legend (self, entries, count)),
               entries, count);
}

void
hg_legend_avoiding (HgPainter *painter, const GArray *obstacles, EphBox area,
                    const HgLegendEntry *entries, size_t count)
{
  static const EphVec2 corners[] = { { 1, 0 }, { 1, 1 }, { 0, 0 }, { 0, 1 } };
  const EphVec2 size = measure_legend (painter, entries, count);
  EphBox best = place_legend (painter, area, corners[0], size);
  double least = INFINITY;

  for (size_t i = 0; i < G_N_ELEMENTS (corners); i++) {
    const EphBox box = place_legend (painter, area, corners[i], size);
    double cost = hidden_by (painter, obstacles, box);

    for (guint k = 0; k < painter->n_taken; k++)
      cost += box_overlaps (box, painter->taken[k]) ? RESERVED_COST : 0;
    if (cost < least) {
      least = cost;
      best = box;
    }
  }
  draw_legend (painter, best, entries, count);
}
