/* Outlines and fits the routes of an export, and keeps the account of its tolerance: the writer's
 * rounding and the trimming of an offset are paid first, and the fit has the rest. */
#include "io/job.h"

#include "io/error.h"

#include <glib/gi18n.h>

/* The share of the tolerance that the trimming of an offset may use. */
#define TRIMMING_SHARE 0.25

/* Below this share of the coordinates or of the length, a tolerance drowns in rounding. */
#define FINEST_FIT 1e-12

/* A gently bent segment takes about this many arcs times the cube root of its length in tolerances.
 * Other pieces are far fewer, and never near the limit. */
#define ARCS_PER_ROOT 0.3

enum {
  MAX_NOTED_NAME = 40
};

static EphOffsetOptions
offset_options (const HgExportJob *job, const HgRoute *route)
{
  return (EphOffsetOptions){ route->offset, route->both_sides,
                             .tolerance = TRIMMING_SHARE * job->options->tolerance };
}

static gboolean
refuse_pieces (GError **error)
{
  return hg_io_fail (error, HG_IO_ERROR_LIMIT,
                     _ ("The tolerance is too small: the export would pass the limit of 10 "
                        "million points"));
}

static gboolean
check_arc_count (const HgExportJob *job, GError **error)
{
  double count = 0;

  for (guint i = 0; i < job->routes->len; i++) {
    HgPath *path = g_array_index (job->routes, HgRoute, i).path;

    for (guint k = 0; k < hg_path_n_segments (path); k++)
      count += ARCS_PER_ROOT * cbrt (hg_path_segment_length (path, k) / job->options->tolerance);
  }
  return count <= HG_MAX_POINTS || refuse_pieces (error);
}

gboolean
hg_job_check_offsets (const HgExportJob *job, GError **error)
{
  double total = 0, cost = 0;

  for (guint i = 0; i < job->routes->len; i++) {
    const HgRoute *route = &g_array_index (job->routes, HgRoute, i);
    const EphOffsetOptions options = offset_options (job, route);

    if (route->offset == 0)
      continue;
    if (eph_path_offset_cost (hg_path_geometry (route->path), &options, &cost) != EPH_OK)
      return hg_io_fail (error, HG_IO_ERROR_LIMIT,
                         _ ("The tolerance is too small for an offset of this size: the limit is "
                            "about 1e-10 of its length"));
    total += cost;
  }
  return total <= HG_MAX_OFFSET_COST ||
         hg_io_fail (error, HG_IO_ERROR_LIMIT,
                     _ ("The tolerance is too small: trimming the offset would pass the limit of "
                        "20 million points"));
}

gboolean
hg_job_check_tolerance (const HgExportJob *job, EphPieceKind kind, GError **error)
{
  const EphBox bounds = hg_job_bounds (job);
  double size = fmax (fmax (-bounds.min.x, -bounds.min.y), fmax (bounds.max.x, bounds.max.y));

  for (guint i = 0; i < job->routes->len; i++)
    size = fmax (size, hg_path_length (g_array_index (job->routes, HgRoute, i).path));
  if (job->options->tolerance < FINEST_FIT * size)
    return hg_io_fail (error, HG_IO_ERROR_LIMIT,
                       _ ("The tolerance is too small: the limit is 1e-12 of the drawing's size, "
                          "here %.2g"),
                       FINEST_FIT * size);
  return hg_job_check_offsets (job, error) &&
         (kind != EPH_PIECE_ARC || check_arc_count (job, error));
}

static void
note_trimming (HgExportJob *job, const HgRoute *route, const EphOutline *outline)
{
  const char *whole = hg_path_info (route->path)->name;
  g_autofree char *name =
      g_utf8_substring (whole, 0, MIN (g_utf8_strlen (whole, -1), MAX_NOTED_NAME));
  size_t n_spots, n_parts;
  const EphContour *contours = eph_outline_contours (outline, &n_parts);
  gboolean opened = FALSE;

  eph_outline_tight_bends (outline, &n_spots);
  if (n_parts == 0) {
    hg_job_note (job, _ ("The offset of “%s” is left out: there is no room for it."), name);
    return;
  }
  if (n_spots > 0)
    hg_job_note (job,
                 ngettext ("The offset of “%s” is trimmed at %u bend that is tighter than it.",
                           "The offset of “%s” is trimmed at %u bends that are tighter than it.",
                           n_spots),
                 name, (guint) n_spots);
  for (guint i = 0; i < n_parts; i++)
    opened |= hg_path_info (route->path)->closed && !contours[i].closed;
  if (opened)
    hg_job_note (job, _ ("The offset of “%s” is not closed, because the path crosses itself."),
                 name);
  if (n_parts > (route->both_sides ? 2 : 1))
    hg_job_note (job,
                 ngettext ("The offset of “%s” is in %u part, to keep clear of the path.",
                           "The offset of “%s” is in %u parts, to keep clear of the path.",
                           n_parts),
                 name, (guint) n_parts);
}

EphOutline *
hg_job_outline (HgExportJob *job, const HgRoute *route, GError **error)
{
  const EphOffsetOptions options = offset_options (job, route);
  const EphRunner runner = hg_runner (job->cancellable);
  const EphPath *path = hg_path_geometry (route->path);
  EphOutline *outline = NULL;

  if (route->offset == 0)
    hg_check_status (eph_path_outline (path, &outline), error);
  else if (hg_check_status (eph_path_offset (path, &options, &runner, &outline), error))
    note_trimming (job, route, outline);
  return outline;
}

static void
add_figure (HgExportJob *job, const HgRoute *route, gboolean closed, const EphChain *chain)
{
  const HgFigure figure = { hg_path_info (route->path)->name, route->offset != 0, closed,
                            .pieces = g_array_sized_new (FALSE, FALSE, sizeof (EphPiece),
                                                         chain->n_pieces) };

  g_array_append_vals (figure.pieces, chain->pieces, chain->n_pieces);
  g_array_append_val (job->result->figures, figure);
  job->result->n_pieces += chain->n_pieces;
}

EphStatus
hg_job_fit_outline (HgExportJob *job, const HgRoute *route, const EphOutline *outline,
                    const HgFitting *fitting)
{
  const double spent = fitting->reserve + eph_outline_error (outline);
  const EphRunner runner = hg_runner (job->cancellable);
  EphFitOptions options = fitting->options;
  g_autoptr (EphFit) fit = NULL;
  size_t count;
  const EphContour *contours = eph_outline_contours (outline, &count);

  options.tolerance = job->options->tolerance - spent;
  if (options.longest_piece > 0)
    options.tolerance = fmin (options.tolerance, options.longest_piece);
  if (job->result->n_pieces >= options.most_pieces)
    return EPH_ERROR_LIMIT;
  options.most_pieces -= job->result->n_pieces;

  const EphStatus status = eph_fit (contours, count, &options, &runner, &fit);

  for (size_t i = 0; status == EPH_OK && i < count; i++) {
    add_figure (job, route, contours[i].closed, &fit->chains[i]);
    job->result->error =
        fmax (job->result->error, fmin (spent + fit->error, job->options->tolerance));
  }
  return status;
}

static gboolean
fit_route (HgExportJob *job, const HgRoute *route, const HgFitting *fitting, GError **error)
{
  g_autoptr (EphOutline) outline = hg_job_outline (job, route, error);

  if (!outline)
    return FALSE;

  const EphStatus status = hg_job_fit_outline (job, route, outline, fitting);

  /* A line of no length is how every format draws a dot. */
  if (route->offset == 0 && hg_path_n_segments (route->path) == 0) {
    const EphVec2 point = vec3_xy (hg_path_node (route->path, 0)->point);

    add_figure (job, route, FALSE, &(EphChain){ &(EphPiece){ .from = point, .to = point }, 1 });
    job->result->error = fmax (job->result->error, fitting->reserve);
  }
  if (status == EPH_ERROR_TOLERANCE)
    return hg_io_fail (error, HG_IO_ERROR_LIMIT,
                       _ ("The tolerance is too small: the limit is 1e-12 of a curve's length"));
  return status == EPH_ERROR_LIMIT ? refuse_pieces (error) : hg_check_status (status, error);
}

gboolean
hg_job_fit (HgExportJob *job, const HgFitting *fitting, GError **error)
{
  HgFitting limited = *fitting;
  gboolean any_spatial = FALSE;

  limited.options.most_pieces = HG_MAX_POINTS;
  if (!hg_job_check_tolerance (job, fitting->options.kind, error))
    return FALSE;
  for (guint i = 0; i < job->routes->len; i++)
    any_spatial |= hg_path_info (g_array_index (job->routes, HgRoute, i).path)->spatial;
  if (any_spatial)
    hg_job_note (job, "%s", _ ("Spatial paths are seen from above: their z is left out."));
  for (guint i = 0; i < job->routes->len; i++)
    if (!fit_route (job, &g_array_index (job->routes, HgRoute, i), &limited, error))
      return FALSE;
  return TRUE;
}
