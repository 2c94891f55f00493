#include "render/space/heat-map.h"

#include "render/format.h"

#include <glib/gi18n.h>

/* In pixels: the room round the map, and the height of the key's strip. */
#define LEFT 40.0
#define EDGE 7.0
#define BOTTOM 42.0
#define KEY_HEIGHT 8.0

/* A logarithmic scale spans at most this ratio, and none spans less than rounding does. */
#define GREATEST_RATIO 1e6
#define LEAST_SPREAD 1e-9

/* Points of viridis, from bright for the least to dark. It reads the same in grey. */
static const HgColour ramp[] = {
  { 0.99, 0.91, 0.14, 1 }, { 0.48, 0.82, 0.32, 1 }, { 0.13, 0.66, 0.52, 1 },
  { 0.16, 0.47, 0.56, 1 }, { 0.25, 0.27, 0.53, 1 }, { 0.27, 0.00, 0.33, 1 },
};

enum {
  LAST_STOP = G_N_ELEMENTS (ramp) - 1
};

static EphBox
map_box (const HgView *view, const HgTheme *theme)
{
  return (EphBox){ { round (LEFT * theme->weight), round (EDGE * theme->weight) },
                   { view->size.x - round (EDGE * theme->weight),
                     view->size.y - round (BOTTOM * theme->weight) } };
}

EphVec2
hg_heat_map_angles_at (const HgView *view, const HgTheme *theme, EphVec2 pixel)
{
  const EphBox box = map_box (view, theme);
  const double x = (pixel.x - box.min.x) / box_size (box).x,
               y = (box.max.y - pixel.y) / box_size (box).y;

  return vec2 (G_PI * (2 * CLAMP (x, 0, 1) - 1), G_PI * (2 * CLAMP (y, 0, 1) - 1));
}

static guint32
pixel_for (double value, EphInterval range)
{
  const double low = fmax (range.low, range.high / GREATEST_RATIO), spread = log (range.high / low);
  const double share =
      spread > LEAST_SPREAD ? log (fmax (value, low) / low) / spread : isinf (value) != 0;
  const double place = LAST_STOP * fmin (share, 1);
  const int stop = MIN ((int) place, LAST_STOP - 1);
  const HgColour colour = hg_colour_mix (ramp[stop], ramp[stop + 1], place - stop);

  return (guint32) (255 * colour.red) << 16 | (guint32) (255 * colour.green) << 8 |
         (guint32) (255 * colour.blue);
}

static void
add_box (cairo_t *cr, EphBox box)
{
  cairo_rectangle (cr, box.min.x, box.min.y, box_size (box).x, box_size (box).y);
}

static void
draw_cells (cairo_t *cr, EphBox box, const HgAngleMap *map)
{
  cairo_surface_t *image = cairo_image_surface_create (CAIRO_FORMAT_RGB24, map->size, map->size);
  guint32 *pixels = (guint32 *) cairo_image_surface_get_data (image);
  const guint stride = cairo_image_surface_get_stride (image) / sizeof *pixels;

  for (guint i = 0; i < map->size * map->size; i++)
    pixels[i / map->size * stride + i % map->size] = pixel_for (map->values[i], map->range);
  cairo_surface_mark_dirty (image);
  cairo_save (cr);
  add_box (cr, box);
  cairo_translate (cr, box.min.x, box.max.y);
  cairo_scale (cr, box_size (box).x / map->size, -box_size (box).y / map->size);
  cairo_set_source_surface (cr, image, 0, 0);
  cairo_pattern_set_extend (cairo_get_source (cr), CAIRO_EXTEND_PAD);
  cairo_pattern_set_filter (cairo_get_source (cr), CAIRO_FILTER_BILINEAR);
  cairo_fill (cr);
  cairo_restore (cr);
  cairo_surface_destroy (image);
}

static void
draw_key (HgPainter *painter, EphBox box, const HgAngleMap *map, HgColour ink)
{
  const double weight = painter->theme.weight, y = painter->view.size.y - 10 * weight;
  g_autofree char *most =
      g_strconcat (map->clipped ? "≥ " : "", hg_format (map->range.high, 4).text, NULL);

  if (isinf (map->range.low)) {
    hg_painter_text (painter, vec2 (box_centre (box).x, y), vec2 (0.5, 0.5), ink,
                     _ ("Infinite at all angles"));
    return;
  }

  const double left = hg_painter_text (painter, vec2 (box.min.x, y), vec2 (0, 0.5), ink,
                                       hg_format (map->range.low, 4).text)
                          .max.x +
                      6;
  const double right =
      hg_painter_text (painter, vec2 (box.max.x, y), vec2 (1, 0.5), ink, most).min.x - 6;
  cairo_pattern_t *gradient = cairo_pattern_create_linear (left, 0, right, 0);

  for (int i = 0; i <= LAST_STOP; i++)
    cairo_pattern_add_color_stop_rgb (gradient, (double) i / LAST_STOP, ramp[i].red, ramp[i].green,
                                      ramp[i].blue);
  cairo_rectangle (painter->cr, left, y - KEY_HEIGHT * weight / 2, right - left,
                   KEY_HEIGHT * weight);
  cairo_set_source (painter->cr, gradient);
  cairo_fill (painter->cr);
  cairo_pattern_destroy (gradient);
}

static void
draw_scales (HgPainter *painter, EphBox box, HgColour ink)
{
  const EphVec2 centre = box_centre (box);
  const double left = box.min.x - 4, below = box.max.y + 2;

  hg_painter_text (painter, vec2 (left, box.min.y), vec2 (1, 0.2), ink, "180°");
  hg_painter_text (painter, vec2 (left, centre.y), vec2 (1, 0.5), painter->theme.ink, "Δη");
  hg_painter_text (painter, vec2 (left, box.max.y), vec2 (1, 0.8), ink, "−180°");
  hg_painter_text (painter, vec2 (box.min.x, below), vec2 (0, 0), ink, "−180°");
  hg_painter_text (painter, vec2 (centre.x, below), vec2 (0.5, 0), painter->theme.ink, "ηₘ");
  hg_painter_text (painter, vec2 (box.max.x, below), vec2 (1, 0), ink, "180°");
}

void
hg_render_heat_map (HgPainter *painter, const HgAngleMap *map, HgAngles angles)
{
  const EphBox box = map_box (&painter->view, &painter->theme);
  const HgColour ink = hg_colour_fade (painter->theme.ink, 0.7);
  const EphVec2 mark = hg_view_from_pixel (
      &painter->view,
      vec2_add (box_centre (box), vec2 (angles.mean / (2 * G_PI) * box_size (box).x,
                                        -angles.difference / (2 * G_PI) * box_size (box).y)));

  if (map) {
    draw_cells (painter->cr, box, map);
    draw_key (painter, box, map, ink);
  } else {
    add_box (painter->cr, box);
    hg_painter_set_colour (painter, hg_colour_fade (painter->theme.ink, 0.1));
    cairo_fill (painter->cr);
  }
  draw_scales (painter, box, ink);
  hg_painter_add_marker (painter, mark, HG_MARKER_CIRCLE, 5);
  hg_painter_fill (painter, (HgColour){ 1, 1, 1, 1 }, hg_solid ((HgColour){ 0, 0, 0, 1 }, 1.5));
}
