/* Lines, markers and labels on a cairo context.
 *
 * Positions are in the drawing unless they are called pixels. Everything is transformed and clipped
 * in doubles first, because cairo misplaces what lies far off its surface. Sizes are in pixels,
 * before the theme's weight. */
#pragma once

#include "render/theme.h"
#include "render/view.h"

#include <pango/pangocairo.h>

enum {
  HG_MAX_LABELS = 96
};

typedef struct {
  cairo_t *cr;
  HgView view;
  HgTheme theme;

  /* Private. */
  PangoLayout *layout;
  EphVec2 pen, drawn; /* pixels: where the line has got to, and where cairo's has */
  gboolean pen_down;
  guint n_taken;
  EphBox taken[HG_MAX_LABELS];
} HgPainter;

typedef enum {
  HG_DASH_NONE,
  HG_DASH_LONG,
  HG_DASH_SHORT,
  HG_DASH_MIXED,
  HG_DASH_DOTS,
} HgDash;

typedef struct {
  HgColour colour;
  double width;
  HgDash dash;
} HgStroke;

static inline HgStroke
hg_solid (HgColour colour, double width)
{
  return (HgStroke){ .colour = colour, .width = width };
}

typedef enum {
  HG_MARKER_CIRCLE,
  HG_MARKER_SQUARE,
  HG_MARKER_DIAMOND,
} HgMarker;

/* The context's origin is the view's top left corner. */
void hg_painter_init (HgPainter *self, cairo_t *cr, const HgView *view, const HgTheme *theme);
void hg_painter_clear (HgPainter *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (HgPainter, hg_painter_clear)

void hg_painter_set_colour (HgPainter *self, HgColour colour);
void hg_painter_fill_background (HgPainter *self);

/* The shares of a line that lie in a box. If none does, `low` is above `high`. */
EphInterval hg_clip_line (EphBox box, EphVec2 from, EphVec2 to);

/* These add to the path that hg_painter_stroke then draws. A line to a point that is not finite
 * leaves a gap, and the first line after a stroke only sets the pen down. */
void hg_painter_line_to_pixel (HgPainter *self, EphVec2 pixel);
void hg_painter_move_to (HgPainter *self, EphVec2 point);
void hg_painter_line_to (HgPainter *self, EphVec2 point);
void hg_painter_add_line (HgPainter *self, EphVec2 from, EphVec2 to);
void hg_painter_add_polyline (HgPainter *self, const EphVec2 *points, size_t count);
void hg_painter_add_curve (HgPainter *self, const EphCurve *curve);
void hg_painter_add_bezier (HgPainter *self, const EphBezier *curve);
void hg_painter_add_spatial_from_above (HgPainter *self, const EphSpatial *curve);
void hg_painter_stroke (HgPainter *self, HgStroke stroke);

/* These add one thing, and stroke. */
void hg_painter_pixel_line (HgPainter *self, EphVec2 from, EphVec2 to, HgStroke stroke);
void hg_painter_curve (HgPainter *self, const EphCurve *curve, HgStroke stroke);

gboolean hg_painter_shows (const HgPainter *self, EphVec2 point);

/* These add an outline, for hg_painter_fill to draw. A plate is a rounded box of pixels. */
void hg_painter_add_plate (HgPainter *self, EphBox box, double radius);
void hg_painter_add_marker (HgPainter *self, EphVec2 point, HgMarker marker, double radius);
void hg_painter_fill (HgPainter *self, HgColour fill, HgStroke outline);

/* For a convex polygon of up to 8 corners. */
void hg_painter_fill_polygon (HgPainter *self, const EphVec2 *corners, size_t count, HgColour fill);

/* Filled, with a rim of paper. */
void hg_painter_mark (HgPainter *self, EphVec2 point, HgMarker marker, double radius,
                      HgColour colour);
void hg_painter_dot (HgPainter *self, EphVec2 point, double radius, HgColour colour);

/* Text is plain, never markup. These are in labels.c. */

void hg_painter_set_bold (HgPainter *self, gboolean bold);
EphVec2 hg_painter_measure (HgPainter *self, const char *text);

/* `anchor` says which point of the text is at the pixel, from (0, 0) at its top left to (1, 1).
 * Returns where it went. */
EphBox hg_painter_text (HgPainter *self, EphVec2 pixel, EphVec2 anchor, HgColour colour,
                        const char *text);

/* Keeps later labels out of a box of pixels. */
void hg_painter_reserve (HgPainter *self, EphBox pixels);

/* Puts the text beside the point, on the side of `away` if there is room. It never covers another
 * label or leaves the view; with no room anywhere, it is left out. */
void hg_painter_label (HgPainter *self, EphVec2 point, EphVec2 away, HgColour colour,
                       const char *text);

typedef struct {
  HgStroke stroke; /* a width of 0 gives text alone */
  const char *text;
} HgLegendEntry;

/* In a corner of a box of pixels, given as an anchor is. */
void hg_painter_legend (HgPainter *self, EphBox area, EphVec2 corner, const HgLegendEntry *entries,
                        size_t count);
