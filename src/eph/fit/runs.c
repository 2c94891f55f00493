/* Cuts a trace into runs at its corners, and at the lines that are to stay lines. */
#include "eph/fit/fit-private.h"

/* A sharper change of direction, in radians, is a corner. A milder one is usually the rounding of a
 * drawing that was imported, and is smoothed over. Files round more than we do. */
#define CORNER_ANGLE 0.01
#define EDITABLE_CORNER_ANGLE (EPH_PI / 180)

/* Lines that turn by less than this are one line but for rounding. */
#define COLLINEAR_ANGLE 1e-12

/* An exact line this many tolerances long stays a line, and is not merged with the next bend. */
#define LONG_LINE 100.0

/* Lines that meet at a milder angle than this, and are short enough for a curve to pass well within
 * the tolerance of them, are the facets of a curve. */
#define FACET_ANGLE 0.2
#define FACET_SHARE 0.5

enum {
  PIECES_PER_POLL = 64
};

typedef struct {
  bool ends_run;
  bool collinear;
  EphRunEnd end;
} Joint;

void
eph_fitter_add (EphFitter *fitter, const EphPiece *piece)
{
  const size_t most = fitter->options.most_pieces;

  if (!eph_array_append (fitter->pieces, piece, 1))
    eph_job_check (fitter->job, EPH_ERROR_MEMORY);
  else if (most > 0 && ++*fitter->n_pieces > most)
    eph_job_check (fitter->job, EPH_ERROR_LIMIT);
  else if (fitter->pieces->count % PIECES_PER_POLL == 0)
    eph_job_goes_on (fitter->job);
}

static bool
stays_a_line (const EphFitter *fitter, EphNeighbour side)
{
  return side.line_length > (fitter->options.editable ? 0 : LONG_LINE * fitter->options.tolerance);
}

static Joint
joint_between (const EphFitter *fitter, EphNeighbour before, EphNeighbour after)
{
  const EphFitOptions *options = &fitter->options;
  const EphVec2 turn = vec2_relative (before.direction, after.direction);
  const double slope = turn.x > 0 ? fabs (turn.y) / turn.x : INFINITY;
  const bool lines = before.line_length > 0 && after.line_length > 0;
  const double sagitta = slope * larger (before.line_length, after.line_length) / 8;
  Joint joint = { .collinear = lines && slope <= COLLINEAR_ANGLE };

  joint.end.corner = slope > (options->editable ? tan (EDITABLE_CORNER_ANGLE) : tan (CORNER_ANGLE));
  joint.ends_run =
      joint.end.corner || stays_a_line (fitter, before) || stays_a_line (fitter, after);
  if (joint.collinear || (lines && !options->editable && slope <= tan (FACET_ANGLE) &&
                          sagitta <= FACET_SHARE * options->tolerance))
    joint.ends_run = false;

  /* A line stays as it is, so a curve beside it takes its direction. */
  if (!joint.end.corner)
    joint.end.tangent = stays_a_line (fitter, before) ? before.direction : after.direction;
  return joint;
}

static EphNeighbour
side_of (const EphLink *link, EphVec2 direction)
{
  return (EphNeighbour){ direction, link->straight ? link->u.high - link->u.low : 0 };
}

static void
fit_line (EphFitter *fitter, EphVec2 from, EphVec2 to)
{
  const double longest = fitter->options.longest_piece;
  const double count = longest > 0 ? fmax (1, ceil (vec2_distance (from, to) / longest)) : 1;
  EphPiece line = eph_piece_line (from, from);

  for (size_t i = 1; (double) i <= count && fitter->job->status == EPH_OK; i++) {
    line =
        eph_piece_line (line.to, (double) i < count ? vec2_mix (from, to, (double) i / count) : to);
    eph_fitter_add (fitter, &line);
  }
}

void
eph_fit_trace (EphFitter *fitter, const EphTrace *trace, EphNeighbour before, EphNeighbour after)
{
  const EphLink *first = trace->links, *last = first + trace->n_links - 1;
  EphRun run = {
    .start = joint_between (fitter, before, side_of (first, eph_link_leaving (first))).end
  };
  bool is_line = first->straight;

  for (const EphLink *link = first; link <= last && fitter->job->status == EPH_OK; link++) {
    const EphLink *next = link < last ? link + 1 : link;
    const Joint joint =
        joint_between (fitter, side_of (link, eph_link_arriving (link)),
                       link < last ? side_of (next, eph_link_leaving (next)) : after);
    const bool sliver =
        smaller (link->u.high - first->u.low, last->u.high - link->u.high) < fitter->negligible &&
        !(fitter->options.editable && (link->straight || next->straight));

    if (link < last && (!joint.ends_run || sliver)) {
      is_line = is_line && joint.collinear;
      continue;
    }
    run.trace = (EphTrace){ first, (size_t) (link - first) + 1 };
    run.end = joint.end;
    run.start.tangent = vec2_unit (run.start.tangent);
    run.end.tangent = vec2_unit (run.end.tangent);
    if (is_line)
      fit_line (fitter, first->cubic.p[0], link->cubic.p[3]);
    else
      eph_fit_run (fitter, &run);
    run.start = run.end;
    first = next;
    is_line = next->straight;
  }
}
