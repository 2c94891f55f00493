#include "render/plot.h"

/* In pixels, before the theme's weight. */
#define PADDING 8.0
#define X_TICK_PITCH 56.0
#define Y_TICK_PITCH 30.0
#define SAMPLE_LENGTH 20.0

enum {
  MAX_TICKS = 32
};

typedef struct {
  guint count;
  double values[MAX_TICKS];
  HgText labels[MAX_TICKS];
} Ticks;

void
hg_plot_clear (HgPlot *plot)
{
  for (guint i = 0; i < plot->n_series; i++)
    g_array_unref (plot->series[i].points);
  plot->n_series = 0;
}

void
hg_plot_start (HgPlot *plot, HgStroke stroke, const char *name)
{
  g_assert (plot->n_series < HG_MAX_SERIES);

  HgSeries *series = &plot->series[plot->n_series++];

  *series = (HgSeries){ .stroke = stroke, .points = g_array_new (FALSE, FALSE, sizeof (EphVec2)) };
  g_strlcpy (series->name.text, name ? name : "", sizeof series->name.text);
}

void
hg_plot_add (HgPlot *plot, double x, double y)
{
  g_array_append_vals (plot->series[plot->n_series - 1].points, &(EphVec2){ x, y }, 1);
}

static double
straighten (HgScale scale, double value)
{
  if (scale == HG_SCALE_LINEAR)
    return value;
  return scale == HG_SCALE_LOG ? log10 (value) : asinh (value);
}

static double
share_of (const HgAxis *axis, double value)
{
  const double low = straighten (axis->scale, axis->range.low);

  return (straighten (axis->scale, value) - low) /
         (straighten (axis->scale, axis->range.high) - low);
}

static EphVec2
pixel_of (const HgPlotFrame *frame, EphVec2 point)
{
  const EphVec2 size = box_size (frame->pixels);

  return vec2 (frame->pixels.min.x + share_of (&frame->x, point.x) * size.x,
               frame->pixels.max.y - share_of (&frame->y, point.y) * size.y);
}

double
hg_plot_x_at (const HgPlotFrame *frame, double pixel)
{
  const HgAxis *axis = &frame->x;
  const double share =
      fmin (fmax ((pixel - frame->pixels.min.x) / box_size (frame->pixels).x, 0), 1);
  const double straight = (1 - share) * straighten (axis->scale, axis->range.low) +
                          share * straighten (axis->scale, axis->range.high);

  if (axis->scale == HG_SCALE_LINEAR)
    return straight;
  return axis->scale == HG_SCALE_LOG ? pow (10, straight) : sinh (straight);
}

/* A linear axis includes 0 unless it is tight, and a logarithmic one spans whole decades. */
static EphInterval
range_of_data (const HgPlot *plot)
{
  const gboolean logarithmic = plot->y.scale == HG_SCALE_LOG;
  EphInterval range = { INFINITY, -INFINITY };

  for (guint i = 0; i < plot->n_series; i++) {
    for (guint k = 0; k < plot->series[i].points->len; k++) {
      const double y =
          straighten (plot->y.scale, g_array_index (plot->series[i].points, EphVec2, k).y);

      if (isfinite (y))
        range = (EphInterval){ fmin (range.low, y), fmax (range.high, y) };
    }
  }
  if (logarithmic)
    return range.low <= range.high
               ? (EphInterval){ pow (10, floor (range.low)), pow (10, floor (range.high) + 1) }
               : (EphInterval){ 1, 10 };

  const double spread = range.high - range.low;

  if (plot->tight && spread > fmax (1e-5 * fabs (range.high), 1e-290))
    return (EphInterval){ range.low - 0.06 * spread, range.high + 0.06 * spread };
  range = (EphInterval){ fmin (range.low, 0), fmax (range.high, 0) };
  return range.high - range.low > 1e-290 ? (EphInterval){ 1.06 * range.low, 1.06 * range.high }
                                         : (EphInterval){ 0, 1 };
}

static void
add_tick (Ticks *ticks, const HgAxis *axis, double value, HgText label)
{
  if (ticks->count < MAX_TICKS && fabs (share_of (axis, value) - 0.5) <= 0.5 + 1e-9) {
    ticks->values[ticks->count] = value;
    ticks->labels[ticks->count++] = label;
  }
}

static Ticks
find_ticks (const HgAxis *axis, double room)
{
  static const double slider_ticks[] = { 0, 1, 3, 10, 30, 100, 300, 1000 };
  const double low = straighten (axis->scale, axis->range.low);
  const double least_step =
      (straighten (axis->scale, axis->range.high) - low) / CLAMP (room, 2, MAX_TICKS - 1);
  const double step = axis->scale == HG_SCALE_LOG ? ceil (least_step) : hg_round_step (least_step);
  Ticks ticks = { 0 };

  for (int i = 0; i < MAX_TICKS; i++) {
    const double at = (ceil (low / step - 1e-9) + i) * step;

    if (axis->scale == HG_SCALE_LINEAR)
      add_tick (&ticks, axis, at, hg_format_tick (at, step));
    else if (axis->scale == HG_SCALE_LOG)
      add_tick (&ticks, axis, pow (10, at), hg_format_power ((int) at));
    else if (i < (int) G_N_ELEMENTS (slider_ticks) && (room >= 6 || i % 2 == 1))
      add_tick (&ticks, axis, slider_ticks[i], hg_format (slider_ticks[i], 4));
  }
  return ticks;
}

/* In rows along the top, where it covers no data. Returns the pixel below it. */
static double
draw_legend (HgPainter *painter, const HgPlot *plot)
{
  const double gap = PADDING * painter->theme.weight,
               sample = SAMPLE_LENGTH * painter->theme.weight;
  const double pitch = hg_painter_measure (painter, "0").y + 2;
  EphVec2 at = vec2 (gap, pitch / 2 + 2);
  gboolean any = FALSE;

  for (guint i = 0; i < plot->n_series; i++) {
    const HgSeries *series = &plot->series[i];

    if (!*series->name.text)
      continue;
    if (any && at.x + sample + 4 + hg_painter_measure (painter, series->name.text).x >
                   painter->view.size.x)
      at = vec2 (gap, at.y + pitch);
    hg_painter_pixel_line (painter, at, vec2 (at.x + sample, at.y), series->stroke);
    at.x = hg_painter_text (painter, vec2 (at.x + sample + 4, at.y), vec2 (0, 0.5),
                            painter->theme.ink, series->name.text)
               .max.x +
           1.5 * gap;
    any = TRUE;
  }
  return any ? at.y + pitch : pitch / 2;
}

static void
draw_rule (HgPainter *painter, EphBox box, gboolean upright, double pixel, HgStroke stroke)
{
  const double at = floor (pixel) + 0.5;

  hg_painter_pixel_line (painter, upright ? vec2 (at, box.min.y) : vec2 (box.min.x, at),
                         upright ? vec2 (at, box.max.y) : vec2 (box.max.x, at), stroke);
}

static HgPlotFrame
draw_axes (HgPainter *painter, const HgPlot *plot, double top)
{
  const HgTheme *theme = &painter->theme;
  const HgColour faint = hg_colour_fade (theme->ink, 0.65);
  const double gap = PADDING * theme->weight;
  const EphVec2 name_size = hg_painter_measure (painter, plot->x.name);
  HgPlotFrame frame = { plot->x,
                        plot->y,
                        { { 0, top },
                          { painter->view.size.x - name_size.x - 2 * gap,
                            fmax (painter->view.size.y - name_size.y - gap, top + 10) } } };

  if (frame.y.range.low == frame.y.range.high)
    frame.y.range = range_of_data (plot);

  const Ticks y = find_ticks (&frame.y, box_size (frame.pixels).y / (Y_TICK_PITCH * theme->weight));

  frame.pixels.min.x = 4 * gap;
  for (guint i = 0; i < y.count; i++)
    frame.pixels.min.x =
        fmax (frame.pixels.min.x, hg_painter_measure (painter, y.labels[i].text).x + 1.5 * gap);

  const Ticks x = find_ticks (&frame.x, box_size (frame.pixels).x / (X_TICK_PITCH * theme->weight));

  for (guint i = 0; i < y.count; i++) {
    const double pixel = pixel_of (&frame, vec2 (frame.x.range.low, y.values[i])).y;

    hg_painter_text (painter, vec2 (frame.pixels.min.x - gap / 2, pixel), vec2 (1, 0.5), faint,
                     y.labels[i].text);
    draw_rule (painter, frame.pixels, FALSE, pixel,
               hg_solid (hg_colour_fade (theme->ink, y.values[i] == 0 ? 0.35 : 0.09), 1));
  }
  for (guint i = 0; i < x.count; i++) {
    const double pixel = pixel_of (&frame, vec2 (x.values[i], frame.y.range.low)).x;

    hg_painter_text (painter, vec2 (pixel, frame.pixels.max.y + gap / 2), vec2 (0.5, 0), faint,
                     x.labels[i].text);
    draw_rule (painter, frame.pixels, TRUE, pixel, hg_solid (hg_colour_fade (theme->ink, 0.09), 1));
  }
  hg_painter_text (painter, vec2 (frame.pixels.max.x + gap, frame.pixels.max.y), vec2 (0, 0.8),
                   theme->ink, plot->x.name);
  return frame;
}

/* NaN off the series, or in a gap. */
static double
value_at (const HgPlotFrame *frame, const HgSeries *series, double x)
{
  const EphVec2 *points = &g_array_index (series->points, EphVec2, 0);

  for (guint i = 1; i < series->points->len; i++) {
    if (x >= points[i - 1].x && x <= points[i].x && points[i].x > points[i - 1].x) {
      const double start = share_of (&frame->x, points[i - 1].x);
      const double share =
          (share_of (&frame->x, x) - start) / (share_of (&frame->x, points[i].x) - start);

      return frame->y.scale == HG_SCALE_LOG
                 ? points[i - 1].y * pow (points[i].y / points[i - 1].y, share)
                 : points[i - 1].y + share * (points[i].y - points[i - 1].y);
    }
  }
  return NAN;
}

static void
draw_mark (HgPainter *painter, const HgPlot *plot, const HgPlotFrame *frame, double x,
           HgStroke stroke)
{
  if (!(x >= frame->x.range.low && x <= frame->x.range.high))
    return;
  draw_rule (painter, frame->pixels, TRUE, pixel_of (frame, vec2 (x, frame->y.range.low)).x,
             stroke);
  for (guint i = 0; i < plot->n_series; i++) {
    const EphVec2 pixel = pixel_of (frame, vec2 (x, value_at (frame, &plot->series[i], x)));

    if (*plot->series[i].name.text && box_contains (box_grow (frame->pixels, 1), pixel))
      hg_painter_dot (painter, hg_view_from_pixel (&painter->view, pixel), 3.5,
                      hg_colour_fade (plot->series[i].stroke.colour, 1));
  }
}

static void
draw_read_out (HgPainter *painter, const HgPlot *plot, const HgPlotFrame *frame, double pixel)
{
  const double x = hg_plot_x_at (frame, pixel);
  g_autoptr (GPtrArray) lines = g_ptr_array_new_with_free_func (g_free);
  HgLegendEntry entries[HG_MAX_SERIES + 1] = { 0 };

  draw_mark (painter, plot, frame, x,
             (HgStroke){ hg_colour_fade (painter->theme.ink, 0.5), 1, HG_DASH_SHORT });
  g_ptr_array_add (lines, g_strdup_printf ("%s = %s", plot->x.name, hg_format (x, 3).text));
  for (guint i = 0; i < plot->n_series; i++)
    if (*plot->series[i].name.text)
      g_ptr_array_add (lines,
                       g_strdup_printf ("%s:  %s", plot->series[i].name.text,
                                        hg_format (value_at (frame, &plot->series[i], x), 3).text));
  for (guint i = 0; i < lines->len; i++)
    entries[i].text = g_ptr_array_index (lines, i);
  hg_painter_legend (painter, frame->pixels, vec2 (pixel < box_centre (frame->pixels).x, 0.5),
                     entries, lines->len);
}

HgPlotFrame
hg_render_plot (HgPainter *painter, const HgPlot *plot, const EphVec2 *pointer)
{
  hg_painter_fill_background (painter);

  const HgPlotFrame frame = draw_axes (painter, plot, draw_legend (painter, plot));
  const EphBox clip = box_grow (frame.pixels, 2);

  cairo_save (painter->cr);
  cairo_rectangle (painter->cr, floor (clip.min.x), floor (clip.min.y), ceil (box_size (clip).x),
                   ceil (box_size (clip).y));
  cairo_clip (painter->cr);
  for (guint i = 0; i < plot->n_series; i++) {
    const GArray *points = plot->series[i].points;

    for (guint k = 0; k < points->len; k++)
      hg_painter_line_to_pixel (painter, pixel_of (&frame, g_array_index (points, EphVec2, k)));
    hg_painter_stroke (painter, plot->series[i].stroke);
  }
  cairo_restore (painter->cr);
  draw_mark (painter, plot, &frame, plot->mark, hg_solid (painter->theme.ink, 1));
  if (pointer && box_contains (clip, *pointer))
    draw_read_out (painter, plot, &frame, pointer->x);
  return frame;
}
