/* What the writers of all formats share. */
#pragma once

#include "io/export.h"
#include "io/number.h"
#include "model/runner.h"

/* The most pieces or stations that an export makes. */
#define HG_MAX_POINTS 10000000

/* A path, or its offset, that is to be written. */
typedef struct {
  HgPath *path;
  double offset; /* 0 for the path itself */
  gboolean both_sides;
} HgRoute;

/* One contour of a route, as it is written. */
typedef struct {
  const char *name;
  gboolean is_offset;
  gboolean closed; /* its last piece then ends exactly where its first starts */
  GArray *pieces;  /* EphPiece, one at least; NULL in a format of stations */
  GArray *points;  /* EphVec2, in a format of stations */
} HgFigure;

struct HgExportJob {
  HgDocument *document;
  HgUnit unit;
  const HgExportOptions *options;
  const char *folder; /* where the file will live, or NULL */
  GArray *routes;     /* HgRoute */
  GCancellable *cancellable;
  HgExport *result;
};

/* How a format wants its curves. */
typedef struct {
  EphFitOptions options; /* but for the tolerance */
  double reserve; /* the part of the tolerance that the writer will spend, mostly on rounding */
} HgFitting;

/* Each refuses a tolerance that is too small, without doing the work. The second is for fitting the
 * routes, and includes the first. */
gboolean hg_job_check_offsets (const HgExportJob *job, GError **error);
gboolean hg_job_check_tolerance (const HgExportJob *job, EphPieceKind kind, GError **error);

/* Checks the tolerance, and appends the figures of every route to the result. */
gboolean hg_job_fit (HgExportJob *job, const HgFitting *fitting, GError **error);

/* The two steps of that for one route. The first notes whatever the trimming of an offset did. In
 * the second, most_pieces limits the whole export. */
EphOutline *hg_job_outline (HgExportJob *job, const HgRoute *route, GError **error);
EphStatus hg_job_fit_outline (HgExportJob *job, const HgRoute *route, const EphOutline *outline,
                              const HgFitting *fitting);

/* Holds every route, and is not much larger. It is the origin if there are none. */
EphBox hg_job_bounds (const HgExportJob *job);

void hg_job_note (HgExportJob *job, const char *format, ...) G_GNUC_PRINTF (2, 3);

static inline const HgFigure *
hg_job_figure (const HgExportJob *job, guint index)
{
  return &g_array_index (job->result->figures, HgFigure, index);
}

static inline const EphPiece *
hg_figure_piece (const HgFigure *figure, guint index)
{
  return &g_array_index (figure->pieces, EphPiece, index);
}

/* The decimals whose last is at most a thousandth of the tolerance. */
int hg_decimals_for (double tolerance);

/* Appends at most `most` characters of a name: ASCII letters, digits, those of `also`, and an
 * underscore for each other one. */
void hg_append_plain_name (GString *text, const char *name, const char *also, gsize most);
