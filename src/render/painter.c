#include "render/painter.h"

/* In pixels: how far a polyline may stray from its curve, and how far lines run on unseen. */
#define FLATNESS 0.1
#define OVERSCAN 16.0

#define LIFTED vec2 (NAN, NAN)

void
hg_painter_init (HgPainter *self, cairo_t *cr, const HgView *view, const HgTheme *theme)
{
  *self = (HgPainter){ .cr = cr, .view = *view, .theme = *theme, .pen = LIFTED };
  cairo_save (cr);
  cairo_rectangle (cr, 0, 0, view->size.x, view->size.y);
  cairo_clip (cr);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
}

void
hg_painter_clear (HgPainter *self)
{
  g_clear_object (&self->layout);
  cairo_restore (self->cr);
}

void
hg_painter_set_colour (HgPainter *self, HgColour colour)
{
  cairo_set_source_rgba (self->cr, colour.red, colour.green, colour.blue, colour.alpha);
}

void
hg_painter_fill_background (HgPainter *self)
{
  hg_painter_set_colour (self, self->theme.paper);
  cairo_paint (self->cr);
}

static EphBox
pixel_box (const HgPainter *self)
{
  return box_grow ((EphBox){ { 0, 0 }, self->view.size }, OVERSCAN);
}

EphInterval
hg_clip_line (EphBox box, EphVec2 from, EphVec2 to)
{
  const EphVec2 step = vec2_sub (to, from);

  if (!isfinite (step.x + step.y) || !box_overlaps (box, box_around (from, to)))
    return (EphInterval){ 1, 0 };
  if (box_contains (box, from) && box_contains (box, to))
    return (EphInterval){ 0, 1 };

  /* The shares at the box's sides. Along an axis they are infinite, as they should be. */
  const EphBox shares =
      box_around (vec2 ((box.min.x - from.x) / step.x, (box.min.y - from.y) / step.y),
                  vec2 ((box.max.x - from.x) / step.x, (box.max.y - from.y) / step.y));

  return (EphInterval){ fmax (fmax (shares.min.x, shares.min.y), 0),
                        fmin (fmin (shares.max.x, shares.max.y), 1) };
}

void
hg_painter_line_to_pixel (HgPainter *self, EphVec2 pixel)
{
  const EphVec2 from = self->pen, step = vec2_sub (pixel, from);
  const EphInterval shares = hg_clip_line (pixel_box (self), from, pixel);

  self->pen = pixel;
  if (shares.low > shares.high)
    return;

  const EphVec2 start = vec2_step (from, shares.low, step);

  if (!self->pen_down || !vec2_equal (start, self->drawn))
    cairo_move_to (self->cr, start.x, start.y);
  self->drawn = shares.high < 1 ? vec2_step (from, shares.high, step) : pixel;
  self->pen_down = TRUE;
  cairo_line_to (self->cr, self->drawn.x, self->drawn.y);
}

void
hg_painter_move_to (HgPainter *self, EphVec2 point)
{
  self->pen = hg_view_to_pixel (&self->view, point);
}

void
hg_painter_line_to (HgPainter *self, EphVec2 point)
{
  hg_painter_line_to_pixel (self, hg_view_to_pixel (&self->view, point));
}

void
hg_painter_add_line (HgPainter *self, EphVec2 from, EphVec2 to)
{
  hg_painter_add_polyline (self, (const EphVec2[]){ from, to }, 2);
}

void
hg_painter_add_polyline (HgPainter *self, const EphVec2 *points, size_t count)
{
  for (size_t i = 0; i < count; i++)
    (i == 0 ? hg_painter_move_to : hg_painter_line_to) (self, points[i]);
}

static bool
add_vertex (double t, EphVec2 point, void *painter)
{
  (t == 0 ? hg_painter_move_to : hg_painter_line_to) (painter, point);
  return true;
}

void
hg_painter_add_curve (HgPainter *self, const EphCurve *curve)
{
  const EphBox window = hg_view_box (&self->view, OVERSCAN);
  const double tolerance = FLATNESS / self->view.scale;
  const double chord = vec2_distance (curve->start, curve->end);

  /* A curve lies in the ellipse whose foci are its ends, so most in a dense drawing are lines. */
  if ((curve->length - chord + 1e-15 * chord) * (curve->length + chord) <=
      16 * tolerance * tolerance)
    hg_painter_add_line (self, curve->start, curve->end);
  else
    eph_curve_flatten (curve, fmax (tolerance, 1e-12 * curve->length), &window, add_vertex, self,
                       NULL);
}

/* Halves a stretch until its middle is on its chord, and a few times anyway. */
static void
refine_bezier (HgPainter *self, const EphBezier *curve, EphInterval t, EphVec2 from, EphVec2 to,
               int depth)
{
  const double middle = (t.low + t.high) / 2;
  const EphVec2 point = vec3_xy (eph_bezier_point (curve, middle));
  const gboolean in_bend = (t.low == 0 || t.high == 1) && (t.high - t.low) * curve->omega > 0.5;
  const gboolean in_sight =
      box_overlaps (box_grow (box_around (from, to), vec2_distance (from, point)),
                    hg_view_box (&self->view, OVERSCAN));

  if (depth < 4 || in_bend ||
      (depth < 40 && in_sight &&
       vec2_distance_to_segment (point, from, to) * self->view.scale > FLATNESS)) {
    refine_bezier (self, curve, (EphInterval){ t.low, middle }, from, point, depth + 1);
    refine_bezier (self, curve, (EphInterval){ middle, t.high }, point, to, depth + 1);
  } else {
    hg_painter_line_to (self, to);
  }
}

void
hg_painter_add_bezier (HgPainter *self, const EphBezier *curve)
{
  hg_painter_move_to (self, vec3_xy (curve->points[0]));
  refine_bezier (self, curve, (EphInterval){ 0, 1 }, vec3_xy (curve->points[0]),
                 vec3_xy (eph_bezier_point (curve, 1)), 0);
}

static bool
add_spatial_vertex (double t, EphVec3 point, void *painter)
{
  return add_vertex (t, vec3_xy (point), painter);
}

void
hg_painter_add_spatial_from_above (HgPainter *self, const EphSpatial *curve)
{
  eph_spatial_flatten (curve, fmax (FLATNESS / self->view.scale, 1e-6 * curve->length),
                       add_spatial_vertex, self, NULL);
}

void
hg_painter_stroke (HgPainter *self, HgStroke stroke)
{
  static const double patterns[][4] = {
    [HG_DASH_LONG] = { 9, 4, 9, 4 },
    [HG_DASH_SHORT] = { 4, 4, 4, 4 },
    [HG_DASH_MIXED] = { 9, 4, 1, 4 },
    [HG_DASH_DOTS] = { 1, 4, 1, 4 },
  };
  double dashes[4];

  for (int i = 0; i < 4; i++)
    dashes[i] = patterns[stroke.dash][i] * self->theme.weight * fmax (1, stroke.width / 2);
  cairo_set_dash (self->cr, dashes, stroke.dash == HG_DASH_NONE ? 0 : 4, 0);
  cairo_set_line_cap (self->cr, stroke.width > 1.25 ? CAIRO_LINE_CAP_ROUND : CAIRO_LINE_CAP_BUTT);
  cairo_set_line_width (self->cr, stroke.width * self->theme.weight);
  hg_painter_set_colour (self, stroke.colour);
  cairo_stroke (self->cr);
  self->pen = LIFTED;
  self->pen_down = FALSE;
}

void
hg_painter_pixel_line (HgPainter *self, EphVec2 from, EphVec2 to, HgStroke stroke)
{
  self->pen = from;
  hg_painter_line_to_pixel (self, to);
  hg_painter_stroke (self, stroke);
}

void
hg_painter_curve (HgPainter *self, const EphCurve *curve, HgStroke stroke)
{
  hg_painter_add_curve (self, curve);
  hg_painter_stroke (self, stroke);
}

gboolean
hg_painter_shows (const HgPainter *self, EphVec2 point)
{
  return box_contains (pixel_box (self), hg_view_to_pixel (&self->view, point));
}

void
hg_painter_add_plate (HgPainter *self, EphBox box, double radius)
{
  const EphBox inner = box_grow (box, -radius);

  cairo_new_sub_path (self->cr);
  cairo_arc (self->cr, inner.max.x, inner.max.y, radius, 0, G_PI / 2);
  cairo_arc (self->cr, inner.min.x, inner.max.y, radius, G_PI / 2, G_PI);
  cairo_arc (self->cr, inner.min.x, inner.min.y, radius, G_PI, 3 * G_PI / 2);
  cairo_arc (self->cr, inner.max.x, inner.min.y, radius, 3 * G_PI / 2, 2 * G_PI);
  cairo_close_path (self->cr);
}

void
hg_painter_add_marker (HgPainter *self, EphVec2 point, HgMarker marker, double radius)
{
  const EphVec2 at = hg_view_to_pixel (&self->view, point);
  const double size = radius * self->theme.weight;

  if (!hg_painter_shows (self, point))
    return;
  cairo_new_sub_path (self->cr);
  if (marker == HG_MARKER_CIRCLE)
    cairo_arc (self->cr, at.x, at.y, size, 0, 2 * G_PI);
  for (int i = 0; i < 4 && marker != HG_MARKER_CIRCLE; i++) {
    const EphVec2 corner = vec2_add (
        at, vec2_polar (size * 1.35, (i + (marker == HG_MARKER_SQUARE ? 0.5 : 0)) * G_PI / 2));
    cairo_line_to (self->cr, corner.x, corner.y);
  }
  cairo_close_path (self->cr);
  self->pen_down = FALSE;
}

void
hg_painter_fill (HgPainter *self, HgColour fill, HgStroke outline)
{
  hg_painter_set_colour (self, fill);
  cairo_fill_preserve (self->cr);
  hg_painter_stroke (self, outline);
}

/* Keeps the part of a convex polygon where dot (p, normal) ≤ limit. It gains a corner at most. */
static size_t
cut_polygon (const EphVec2 *corners, size_t count, EphVec2 normal, double limit, EphVec2 *kept)
{
  size_t n_kept = 0;

  for (size_t i = 0; i < count; i++) {
    const EphVec2 next = corners[(i + 1) % count];
    const double here = vec2_dot (corners[i], normal) - limit,
                 there = vec2_dot (next, normal) - limit;

    if (here <= 0 && n_kept <= count)
      kept[n_kept++] = corners[i];
    if ((here <= 0) != (there <= 0) && n_kept <= count)
      kept[n_kept++] = vec2_mix (corners[i], next, here / (here - there));
  }
  return n_kept;
}

void
hg_painter_fill_polygon (HgPainter *self, const EphVec2 *corners, size_t count, HgColour fill)
{
  EphVec2 pixels[12], cut[12];

  for (size_t i = 0; i < count; i++)
    pixels[i] = hg_view_to_pixel (&self->view, corners[i]);
  count = cut_polygon (pixels, count, vec2 (-1, 0), 0, cut);
  count = cut_polygon (cut, count, vec2 (0, -1), 0, pixels);
  count = cut_polygon (pixels, count, vec2 (1, 0), self->view.size.x, cut);
  count = cut_polygon (cut, count, vec2 (0, 1), self->view.size.y, pixels);
  for (size_t i = 0; i < count; i++)
    cairo_line_to (self->cr, pixels[i].x, pixels[i].y);
  hg_painter_set_colour (self, fill);
  cairo_fill (self->cr);
}

void
hg_painter_mark (HgPainter *self, EphVec2 point, HgMarker marker, double radius, HgColour colour)
{
  hg_painter_add_marker (self, point, marker, radius);
  hg_painter_fill (self, colour, hg_solid (self->theme.paper, 1));
}

void
hg_painter_dot (HgPainter *self, EphVec2 point, double radius, HgColour colour)
{
  hg_painter_mark (self, point, HG_MARKER_CIRCLE, radius + 0.5, colour);
}
