#include "io/export.h"

#include "io/error.h"
#include "io/file.h"
#include "io/job.h"

#include <glib/gi18n.h>

#define DEFAULT_TOLERANCE 0.01

/* Speeds and powers outside these limits are slips, and would not fit on a line of G-code. */
#define LEAST_FEED 1e-3
#define MACHINE_MAX 1e6

/* Enough for a piece as wide as a screen, so that a deep zoom cannot exhaust the memory. */
#define MAX_PREVIEW_STEPS 256

HgExportOptions
hg_export_defaults (HgUnit unit)
{
  const gboolean inches = unit == HG_UNIT_INCH;

  return (HgExportOptions){ .tolerance = DEFAULT_TOLERANCE,
                            .radius = inches ? 0.04 : 1,
                            .feed = inches ? 24 : 600,
                            .power = 1000,
                            .safe_z = inches ? 0.2 : 5,
                            .cut_z = inches ? -0.04 : -1,
                            .plunge_feed = inches ? 8 : 200 };
}

static gboolean
within (double value, double low, double high)
{
  return value >= low && value <= high;
}

static const char *
machine_fault (const HgExportOptions *options)
{
  if (!within (options->feed, LEAST_FEED, MACHINE_MAX))
    return _ ("The feed is outside the limits, 0.001 to 1e6");
  if (!within (options->power, 0, MACHINE_MAX))
    return _ ("The power is outside the limits, 0 to 1e6");
  if (options->tool != HG_CUTTER_LIFT)
    return NULL;
  if (!within (options->plunge_feed, LEAST_FEED, MACHINE_MAX))
    return _ ("The plunge feed is outside the limits, 0.001 to 1e6");
  if (!within (options->safe_z, -MACHINE_MAX, MACHINE_MAX) ||
      !within (options->cut_z, -MACHINE_MAX, MACHINE_MAX))
    return _ ("A height is outside the limits, −1e6 to 1e6");
  return options->safe_z > options->cut_z ? NULL
                                          : _ ("The safe height must be above the cutting height");
}

static const char *
options_fault (const HgFileFormat *format, const HgExportOptions *options)
{
  if (!within (options->tolerance, G_MINDOUBLE, HG_COORDINATE_MAX))
    return _ ("The tolerance is outside the limits, above 0 and up to 1e12");
  if (options->override_offset && !within (options->offset, -HG_COORDINATE_MAX, HG_COORDINATE_MAX))
    return _ ("The offset is outside the limits, −1e12 to 1e12");
  if ((format->uses & HG_USES_STEP) && !within (options->step, 0, HG_COORDINATE_MAX))
    return _ ("The step is outside the limits, above 0 and up to 1e12");
  if ((format->uses & HG_USES_RADIUS) && !within (options->radius, G_MINDOUBLE, HG_COORDINATE_MAX))
    return _ ("The radius is outside the limits, above 0 and up to 1e12");
  if (options->override_offset && !(format->uses & HG_USES_OFFSET))
    return _ ("A tube has a radius, and no offset");
  return format->uses & HG_USES_MACHINE ? machine_fault (options) : NULL;
}

static HgExportContent
content_for (const HgFileFormat *format, const HgExportOptions *options)
{
  if (!(format->uses & HG_USES_OFFSET))
    return HG_EXPORT_PATH;
  if (options->content != HG_EXPORT_USUAL)
    return options->content;
  if (options->override_offset || format->for_machine)
    return HG_EXPORT_OFFSET;

  /* Our own file holds an offset as a number on its path. */
  return format->write == hg_export_eph ? HG_EXPORT_PATH : HG_EXPORT_BOTH;
}

static gboolean
plan_routes (HgExportJob *job, HgExportContent content, GError **error)
{
  const HgExportOptions *options = job->options;

  for (guint i = 0; i < hg_document_n_paths (job->document); i++) {
    const HgRoute plain = { .path = hg_document_path (job->document, i) };
    const HgPathInfo *info = hg_path_info (plain.path);
    const HgRoute offset =
        options->override_offset
            ? (HgRoute){ plain.path, options->offset, options->both_sides }
            : (HgRoute){ plain.path, info->spatial ? 0 : info->offset, info->offset_both_sides };
    const gboolean has_offset = offset.offset != 0 && content != HG_EXPORT_PATH;

    /* Passing the path off as its offset would have a tool cut into it. */
    if (has_offset && info->spatial)
      return hg_io_fail (error, HG_IO_ERROR_INVALID,
                         _ ("Path %u is spatial, and only a planar path has an offset"), i + 1);
    if (!has_offset || content == HG_EXPORT_BOTH)
      g_array_append_val (job->routes, plain);
    if (has_offset)
      g_array_append_val (job->routes, offset);
  }
  return TRUE;
}

static void
clear_figure (gpointer data)
{
  HgFigure *figure = data;

  g_clear_pointer (&figure->pieces, g_array_unref);
  g_clear_pointer (&figure->points, g_array_unref);
}

static HgExport *
export_new (void)
{
  HgExport *self = g_rc_box_new0 (HgExport);

  self->notes = g_string_new (NULL);
  self->figures = g_array_new (FALSE, FALSE, sizeof (HgFigure));
  g_array_set_clear_func (self->figures, clear_figure);
  return self;
}

static HgExport *
run (HgDocument *document, const HgFileFormat *format, const HgExportOptions *options,
     const char *folder, GCancellable *cancellable, GError **error)
{
  const char *fault = options_fault (format, options);

  if (fault) {
    hg_io_fail (error, HG_IO_ERROR_LIMIT, "%s", fault);
    return NULL;
  }

  g_autoptr (HgExport) self = export_new ();
  g_autoptr (GArray) routes = g_array_new (FALSE, FALSE, sizeof (HgRoute));
  g_autoptr (GString) text = g_string_new (NULL);
  HgExportJob job = {
    document, hg_document_settings (document)->unit, options, folder, routes, cancellable, self
  };

  if (!plan_routes (&job, content_for (format, options), error) ||
      !format->write (&job, text, error) ||
      g_cancellable_set_error_if_cancelled (cancellable, error))
    return NULL;
  if (format->uses & HG_USES_RADIUS)
    hg_job_note (&job, _ ("Each path is a tube of radius %g %s, to within %g."), options->radius,
                 hg_unit_name (job.unit), options->tolerance);
  self->contents = g_string_free_to_bytes (g_steal_pointer (&text));
  return g_steal_pointer (&self);
}

HgExport *
hg_export_to_memory (HgDocument *document, const HgFileFormat *format,
                     const HgExportOptions *options, GCancellable *cancellable, GError **error)
{
  return run (document, format, options, NULL, cancellable, error);
}

HgExport *
hg_export_to_file (HgDocument *document, const char *filename, const HgExportOptions *options,
                   GCancellable *cancellable, GError **error)
{
  g_autofree char *extension = hg_file_extension (filename);
  const HgFileFormat *format = hg_export_format_for_extension (extension);

  if (!format) {
    g_auto (GStrv) extensions = hg_export_extensions ();
    g_autofree char *known = hg_extensions_in_words (extensions, NULL);

    hg_io_fail (error, HG_IO_ERROR_FORMAT, _ ("The name must end in one of %s"), known);
    return NULL;
  }

  g_autofree char *folder = hg_file_folder (filename);
  g_autoptr (HgExport) self = run (document, format, options, folder, cancellable, error);

  if (!self || !hg_file_write (filename, g_bytes_get_data (self->contents, NULL),
                               g_bytes_get_size (self->contents), error))
    return NULL;
  return g_steal_pointer (&self);
}

void
hg_export_free (HgExport *self)
{
  g_clear_pointer (&self->contents, g_bytes_unref);
  g_string_free (self->notes, TRUE);
  g_array_unref (self->figures);
  g_rc_box_release (self);
}

static void
flatten_figure (const HgFigure *figure, double tolerance, GArray *points)
{
  g_array_append_val (points, hg_figure_piece (figure, 0)->from);
  for (guint i = 0; i < figure->pieces->len; i++) {
    const EphPiece *piece = hg_figure_piece (figure, i);
    const int steps = (int) fmin (eph_piece_steps (piece, tolerance), MAX_PREVIEW_STEPS);

    for (int k = 1; k < steps; k++) {
      const EphVec2 point = eph_piece_point (piece, (double) k / steps, NULL);

      g_array_append_val (points, point);
    }
    g_array_append_val (points, piece->to);
  }
}

GArray *
hg_export_preview (const HgExport *self, double tolerance)
{
  GArray *polylines = hg_polylines_new ();

  for (guint i = 0; i < self->figures->len; i++) {
    const HgFigure *figure = &g_array_index (self->figures, HgFigure, i);
    GArray *points = hg_polylines_add (polylines, figure->closed);

    if (figure->pieces)
      flatten_figure (figure, tolerance, points);
    else
      g_array_append_vals (points, figure->points->data, figure->points->len);
  }
  return polylines;
}

/* To three digits, and upwards, so that it stays a bound. */
static double
round_up (double value)
{
  const double last_digit = value > 0 ? pow (10, floor (log10 (value)) - 2) : 1;
  return ceil (value / last_digit * (1 - 1e-12)) * last_digit;
}

char *
hg_export_summary (const HgExport *self, HgUnit unit)
{
  const guint n_stations = (guint) self->n_stations, n_pieces = (guint) self->n_pieces;

  if (n_stations > 0)
    return g_strdup_printf (ngettext ("%u station", "%u stations", n_stations), n_stations);
  if (n_pieces == 0)
    return g_strdup ("");
  return g_strdup_printf (
      ngettext ("%u piece, error at most %.3g %s", "%u pieces, error at most %.3g %s", n_pieces),
      n_pieces, round_up (self->error), hg_unit_name (unit));
}
