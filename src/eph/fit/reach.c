/* A run is covered greedily, by the longest candidate that fits. The error grows as a known power
 * of the length, so a few estimates find that one, and only it is measured. */
#include "eph/fit/fit-private.h"

#include "eph/base/search-private.h"
#include "eph/curve/space-private.h"
#include "eph/hermite/hermite-private.h"
#include "eph/shape.h"

/* Directions within this angle are the same, as far as a machine or an eye can tell. */
#define SMOOTH_ANGLE 1e-4

/* Turning this far within a negligible length is a bend tighter than the tolerance. */
#define TIGHT_TURN 0.5

/* At a corner nothing depends on the tangent, so a much milder hook is ignored. */
#define HOOK_TURN 0.05

/* An estimate must be within this share of the tolerance, for the measure to agree as a rule. */
#define ESTIMATE_SHARE 0.98

/* The search for the longest candidate ends within this factor of it, and this angle of its end. */
#define LENGTH_PRECISION 1.02
#define TURN_PRECISION 0.1

/* No step of that search changes the length by more than this factor. */
#define GREATEST_STRIDE 4.0

/* With no estimate to go by, the first step is by this factor. */
#define BLIND_STRIDE 0.9

/* Between a length that fits and one that does not, a step goes at least this share of the way. */
#define LEAST_SHARE 0.2

/* The distance reached is not measured more finely than this share of the tolerance. */
#define REPORT_SHARE 0.01

/* An editable piece gives up this share of its length to end where a source does. */
#define SNAP_SHARE 0.25

enum {
  /* The tries after which the power is trusted less, and then not at all. */
  TRUSTING_TRIES = 2,
  BISECTING_TRIES = 4
};

/* Where the next candidate starts. */
typedef struct {
  EphFitter *fitter;
  const EphRun *run;
  double end;   /* of the run */
  double limit; /* for estimates */
  EphGap gap;
} Search;

/* A length, and the estimate of its error. */
typedef EphProbe Probe;

static bool
turns_by (EphVec2 a, EphVec2 b, double angle)
{
  return vec2_dot (a, b) < cos (angle);
}

/* The pose at u for a piece that lies ahead (side 1) or behind (−1), past any tight bend. It has
 * the tangent that is asked for, unless that is zero or comes from beyond such a bend. */
static EphPose
pose_facing (const Search *search, double u, int side, EphVec2 tangent)
{
  const EphRun *run = search->run;
  const bool at_corner = side > 0 ? run->start.corner && u <= run->trace.links->u.low
                                  : run->end.corner && u >= search->end;
  const EphTrace near = eph_trace_from (&search->gap.trace, u - search->fitter->negligible);
  const EphVec2 beyond = eph_trace_pose (&near, u + side * search->fitter->negligible).tangent;
  const EphPose pose = eph_trace_pose (&near, u);

  if (at_corner ? turns_by (pose.tangent, beyond, HOOK_TURN)
                : turns_by (pose.tangent, beyond, TIGHT_TURN))
    return (EphPose){ pose.point, beyond };
  return turns_by (pose.tangent, tangent, TIGHT_TURN / 2) ? pose : (EphPose){ pose.point, tangent };
}

static void
start_at (Search *search, double u, EphVec2 tangent)
{
  search->gap.trace = eph_trace_from (&search->gap.trace, u);
  search->gap.stretch.low = u;
  search->gap.from = pose_facing (search, u, 1, tangent);
  search->gap.speeds = vec2 (0, 0);
}

static bool
is_along (EphVec2 turn)
{
  return turn.x >= 0 && fabs (turn.y) <= SMOOTH_ANGLE;
}

/* The simplest that seems to fit, or else the nearest miss. */
static EphCandidate
propose (Search *search, double end)
{
  const EphRun *run = search->run;
  const EphFitOptions *options = &search->fitter->options;
  const bool last = end >= search->end;
  EphGap *gap = &search->gap;
  EphCandidate best = { .error = INFINITY };

  gap->stretch.high = smaller (end, search->end);
  gap->to = pose_facing (search, gap->stretch.high, -1, last ? run->end.tangent : vec2 (0, 0));

  const EphVec2 axis = vec2_unit (vec2_sub (gap->to.point, gap->from.point));
  const EphVec2 leaving = vec2_relative (gap->from.tangent, axis);
  const EphVec2 arriving = vec2_relative (axis, gap->to.tangent);
  const bool free_start = run->start.corner && gap->stretch.low <= run->trace.links->u.low;
  const bool free_end = run->end.corner && last;

  if (options->longest_piece > 0 && gap->stretch.high - gap->stretch.low > options->longest_piece)
    return best;
  if (options->kind != EPH_PIECE_QUINTIC && (free_start || is_along (leaving)) &&
      (free_end || is_along (arriving)))
    eph_propose_line (gap, &best);
  if (options->kind != EPH_PIECE_ARC) {
    if (best.error > search->limit)
      eph_propose_handles (gap, &best);
    return best;
  }
  if (best.error > search->limit && (free_end || is_along (vec2_relative (leaving, arriving))))
    eph_propose_arc (gap, &best);
  if (best.error > search->limit && !last)
    eph_propose_leaning_biarc (gap, &best);
  if (best.error > search->limit)
    eph_propose_biarc (gap, &best);
  return best;
}

static bool
has_loop (const EphPiece *quintic)
{
  const EphSpace space = eph_space_of (0);
  const EphHermite data = eph_piece_hermite (quintic);
  EphCurve curve;

  eph_hermite_curve (&data, &space, EPH_PLUS_PLUS, &curve);
  return !eph_curve_is_loop_free (&curve);
}

/* If it does fit, its error becomes a bound. */
static bool
confirm (const Search *search, EphCandidate *candidate)
{
  const double tolerance = search->fitter->options.tolerance;
  const double harmless = larger (search->fitter->reached, REPORT_SHARE * tolerance);
  double bound = 0;

  if (!(candidate->error <= search->limit))
    return false;
  for (size_t i = 0; i < candidate->n_pieces && bound <= tolerance; i++)
    bound = larger (bound, eph_measure_piece (
                               &search->gap.trace, candidate->stretches[i], &candidate->pieces[i],
                               (EphInterval){ larger (harmless, bound), tolerance }));
  if (bound > tolerance ||
      (candidate->pieces->kind == EPH_PIECE_QUINTIC && has_loop (candidate->pieces)))
    bound = INFINITY;
  candidate->error = bound;
  return bound <= tolerance;
}

static double
end_of (const EphCandidate *candidate)
{
  return candidate->stretches[candidate->n_pieces - 1].high;
}

/* The end of a source that is within the bounds and nearest to u, or else u. */
static double
snap (const Search *search, double u, EphInterval bounds)
{
  double nearest = INFINITY;

  for (const EphLink *link = eph_trace_find (&search->gap.trace, bounds.low);
       link->u.high <= bounds.high && link->u.high < search->end; link++)
    if (link->ends_source && fabs (link->u.high - u) < fabs (nearest - u))
      nearest = link->u.high;
  return isinf (nearest) ? u : nearest;
}

/* A shorter candidate that ends with a source, or shares the rest of the run evenly. */
static bool
find_tidier (Search *search, double end, EphCandidate *tidier)
{
  const double u = search->gap.stretch.low, halfway = (u + search->end) / 2;
  const double play = SNAP_SHARE * (smaller (halfway, end) - u);
  const double target =
      halfway < end
          ? snap (search, halfway, (EphInterval){ halfway - play, smaller (halfway + play, end) })
          : snap (search, end, (EphInterval){ end - play, end });
  Search rest = *search;

  if (target >= end)
    return false;
  if (halfway < end) {
    start_at (&rest, target, vec2 (0, 0));
    if (propose (&rest, search->end).error > search->limit)
      return false;
  }
  *tidier = propose (search, target);
  return confirm (search, tidier);
}

/* The power of the length by which the error grows. */
static double
order_of (const Search *search)
{
  return search->fitter->options.kind == EPH_PIECE_ARC ? 3 : 6;
}

static bool
is_longest (const Search *search, Probe good, Probe bad, double enough)
{
  const double u = search->gap.stretch.low;

  return good.value >= enough || bad.x - good.x <= search->fitter->negligible ||
         (bad.x <= LENGTH_PRECISION * good.x &&
          !turns_by (eph_trace_pose (&search->gap.trace, u + good.x).tangent,
                     eph_trace_pose (&search->gap.trace, u + bad.x).tangent, TURN_PRECISION));
}

/* The length at which the error should be `aim`. Later tries stride further, and trust less. */
static double
next_length (const Search *search, Probe good, Probe bad, double aim, int n_tries)
{
  if (good.x > 0 && isfinite (bad.x)) {
    const double share = log (aim / good.value) / log (bad.value / good.value);
    const double least = n_tries > BISECTING_TRIES ? 0.5 : LEAST_SHARE;

    return good.x * pow (bad.x / good.x, share > 0 ? fmin (fmax (share, least), 1 - least) : 0.5);
  }

  const Probe known = good.x > 0 ? good : bad;
  const double ratio =
      isfinite (known.value) ? aim / known.value : pow (BLIND_STRIDE, order_of (search));
  const double stride =
      pow (ratio, fmax (ldexp (1, n_tries - TRUSTING_TRIES), 1) / order_of (search));

  return larger (known.x * fmin (fmax (stride, 1 / GREATEST_STRIDE), GREATEST_STRIDE),
                 search->fitter->negligible / 2);
}

/* Below the length `bad`. A careful search confirms each candidate before it believes it. */
static EphCandidate
search_longest (Search *search, double length, Probe bad, bool careful)
{
  const double u = search->gap.stretch.low, rest = search->end - u;
  const double enough = search->limit / pow (LENGTH_PRECISION, order_of (search));
  EphCandidate longest = { .error = INFINITY };
  Probe good = { 0, 0 };

  for (int n_tries = 1; good.x < rest && !is_longest (search, good, bad, enough); n_tries++) {
    EphCandidate candidate = propose (search, length < rest ? u + length : search->end);
    const Probe probe = { smaller (length, rest), candidate.error };

    if (careful ? confirm (search, &candidate) : candidate.error <= search->limit) {
      good = probe;
      longest = candidate;
      search->gap.speeds = candidate.speeds;
    } else {
      bad = (Probe){ probe.x, candidate.error };
    }
    length = next_length (search, good, bad, (enough + search->limit) / 2, n_tries);
  }
  return longest;
}

static EphCandidate
find_longest (Search *search, double guess)
{
  const double u = search->gap.stretch.low, rest = search->end - u;
  Probe bad = { INFINITY, INFINITY };
  EphCandidate longest, tidier;

  /* A longer candidate can fit where a shorter one does not, and ending the run saves a piece. */
  if (rest <= GREATEST_STRIDE * guess) {
    longest = propose (search, search->end);
    if (confirm (search, &longest))
      return longest;
    bad = (Probe){ rest, longest.error };
    guess = smaller (guess, next_length (search, (Probe){ 0, 0 }, bad, search->limit / 2, 1));
  }
  longest = search_longest (search, guess, bad, false);
  if (longest.n_pieces > 0) {
    const double length = end_of (&longest) - u;

    if (search->fitter->options.editable && length < rest &&
        find_tidier (search, end_of (&longest), &tidier))
      return tidier;
    if (confirm (search, &longest))
      return longest;
    longest = search_longest (search, length / LENGTH_PRECISION, (Probe){ length, INFINITY }, true);
  }
  if (longest.n_pieces > 0)
    return longest;

  const EphInterval stretch = { u, smaller (u + search->fitter->negligible, search->end) };
  const EphPiece line = eph_piece_line (search->gap.from.point,
                                        eph_trace_pose (&search->gap.trace, stretch.high).point);

  return (EphCandidate){ search->fitter->negligible, 1, { line }, { stretch }, { 0, 0 }, { 0, 0 } };
}

void
eph_fit_run (EphFitter *fitter, const EphRun *run)
{
  Search search = { fitter,
                    run,
                    run->trace.links[run->trace.n_links - 1].u.high,
                    ESTIMATE_SHARE * fitter->options.tolerance,
                    { .trace = run->trace, .options = &fitter->options } };
  double u = run->trace.links->u.low, guess = search.end - u;
  EphVec2 heading = run->start.tangent;

  while (u < search.end && fitter->job->status == EPH_OK) {
    start_at (&search, u, heading);

    const EphCandidate longest = find_longest (&search, larger (guess, fitter->negligible));

    for (size_t i = 0; i < longest.n_pieces; i++)
      eph_fitter_add (fitter, &longest.pieces[i]);
    fitter->reached = larger (fitter->reached, longest.error);
    heading = longest.heading;
    guess = end_of (&longest) - u;
    u = end_of (&longest);
  }
}
