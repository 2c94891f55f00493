/* Fits the routes of an export, and keeps the account of its tolerance: the writer's rounding, the
 * trimming of an offset and the guide are paid first, and the fit has the rest. */
#include "io/job.h"

#include "io/error.h"

#include <glib/gi18n.h>

/* A long contour is traced and fitted in stretches of this many links, which would otherwise take
 * more memory than the drawing. Each stretch costs one piece more at most. */
#define LINKS_PER_STRETCH 8192

typedef struct {
  HgExportJob *job;
  EphFitOptions options;
  double spent; /* of the tolerance, before the guide */
  EphTracer tracer;
  GArray *links; /* those not yet fitted */
  EphVec2 first_direction;
  GArray *pieces;
} Fitter;

static void
collect_link (const EphLink *link, void *data)
{
  Fitter *fitter = data;

  if (vec2_is_zero (fitter->first_direction))
    fitter->first_direction = eph_link_leaving (link);
  g_array_append_vals (fitter->links, link, 1);
}

static bool
collect_piece (const EphPiece *piece, void *data)
{
  Fitter *fitter = data;

  g_array_append_vals (fitter->pieces, piece, 1);
  return ++fitter->job->result->n_pieces <= HG_MAX_POINTS &&
         !g_cancellable_is_cancelled (fitter->job->cancellable);
}

static EphLink *
link_at (const Fitter *fitter, guint index)
{
  return &g_array_index (fitter->links, EphLink, index);
}

/* Fits the first `count` links. */
static gboolean
fit_stretch (Fitter *fitter, guint count, EphVec2 after, GError **error)
{
  const HgExportJob *job = fitter->job;
  const EphGuide guide = { (gconstpointer) fitter->links->data, count };
  const double spent = fitter->spent + fitter->tracer.reached;
  double reached = 0;

  fitter->options.tolerance = job->options->tolerance - spent;
  fitter->options.after = after;

  const EphStatus status = eph_fit (&guide, &fitter->options, collect_piece, fitter, &reached);

  if (g_cancellable_set_error_if_cancelled (job->cancellable, error))
    return FALSE;
  if (status != EPH_OK)
    return hg_io_fail (error, HG_IO_ERROR_LIMIT,
                       _ ("The tolerance is too small: the limit is 1e-12 of a curve's length"));
  job->result->error = fmax (job->result->error, fmin (spent + reached, job->options->tolerance));
  return hg_job_check_pieces ((double) job->result->n_pieces, error);
}

/* The last link stays, to start the next stretch, since it gives the direction to end in. */
static gboolean
fit_all_but_last (Fitter *fitter, GError **error)
{
  const guint count = fitter->links->len - 1;

  if (!fit_stretch (fitter, count, eph_link_leaving (link_at (fitter, count)), error))
    return FALSE;
  fitter->options.before = eph_link_arriving (link_at (fitter, count - 1));
  link_at (fitter, count)->end -= link_at (fitter, count - 1)->end;
  fitter->tracer.length = link_at (fitter, count)->end;
  g_array_remove_range (fitter->links, 0, count);
  return TRUE;
}

static void
close_guide (Fitter *fitter, EphVec2 start)
{
  eph_tracer_line_to (&fitter->tracer, start);

  EphCubicPiece *last = &link_at (fitter, fitter->links->len - 1)->cubic;
  const EphVec2 gap = vec2_sub (start, last->p[3]);

  last->p[2] = vec2_add (last->p[2], gap);
  last->p[3] = start;
  fitter->spent += vec2_length (gap);
}

static EphVec2
closing_direction (const HgContour *contour)
{
  if (!contour->closed || contour->spans->len == 0)
    return vec2 (0, 0);

  const EphSpan *last = &g_array_index (contour->spans, EphSpan, contour->spans->len - 1);

  return eph_span_pose (last, last->t1).tangent;
}

static gboolean
fit_contour (HgExportJob *job, const HgContour *contour, const HgFitting *fitting, double spent,
             GArray *pieces, GError **error)
{
  g_autoptr (GArray) links = g_array_new (FALSE, FALSE, sizeof (EphLink));
  Fitter fitter = {
    .job = job,
    .options = { .kind = fitting->kind,
                 .before = closing_direction (contour),
                 .least_arc = fitting->least_arc,
                 .greatest_radius = fitting->greatest_radius },
    .spent = spent,
    .tracer = { EPH_GUIDE_SHARE * job->options->tolerance, collect_link, &fitter,
                .pen = contour->start },
    .links = links,
    .pieces = pieces,
  };

  for (guint i = 0; i < contour->spans->len; i++) {
    if (links->len > LINKS_PER_STRETCH && !fit_all_but_last (&fitter, error))
      return FALSE;
    eph_tracer_add_span (&fitter.tracer, &g_array_index (contour->spans, EphSpan, i));
  }
  if (contour->closed && links->len > 0)
    close_guide (&fitter, contour->start);
  if (!fit_stretch (&fitter, links->len, contour->closed ? fitter.first_direction : vec2 (0, 0),
                    error))
    return FALSE;

  /* A line of no length is how every format draws a dot. */
  if (pieces->len == 0) {
    const EphPiece dot = eph_piece_line (contour->start, contour->start);
    collect_piece (&dot, &fitter);
  }
  return TRUE;
}

gboolean
hg_job_fit_route (HgExportJob *job, const HgRoute *route, const HgFitting *fitting, GError **error)
{
  g_autoptr (HgOutline) outline = hg_job_outline (job, route, error);

  for (guint i = 0; outline && i < outline->contours->len; i++) {
    const HgContour *contour = &g_array_index (outline->contours, HgContour, i);
    HgFigure figure = { .name = hg_path_info (route->path)->name,
                        .is_offset = route->offset != 0,
                        .pieces = g_array_new (FALSE, FALSE, sizeof (EphPiece)) };
    const gboolean fitted = fit_contour (job, contour, fitting, fitting->reserve + outline->error,
                                         figure.pieces, error);

    figure.closed = contour->closed;
    g_array_append_val (job->result->figures, figure);
    if (!fitted)
      return FALSE;
  }
  return outline != NULL;
}

gboolean
hg_job_fit (HgExportJob *job, const HgFitting *fitting, GError **error)
{
  gboolean any_spatial = FALSE;

  if (!hg_job_check_tolerance (job, fitting->kind, error))
    return FALSE;
  for (guint i = 0; i < job->routes->len; i++)
    any_spatial |= hg_path_info (g_array_index (job->routes, HgRoute, i).path)->spatial;
  if (any_spatial)
    hg_job_note (job, "%s", _ ("Spatial paths are seen from above: their z is left out."));
  for (guint i = 0; i < job->routes->len; i++)
    if (!hg_job_fit_route (job, &g_array_index (job->routes, HgRoute, i), fitting, error))
      return FALSE;
  return TRUE;
}
