/* The guide is cut into runs at its corners and its long lines. Each run is covered greedily by the
 * longest bridge that fits, wherever the segments of the curve happened to meet. */
#include "eph/fitting/fit-private.h"

/* A sharper change of direction, in radians, is a corner. A milder one is usually the rounding of
 * an imported drawing, and is smoothed over. */
#define CORNER_ANGLE 0.01

/* Directions within this angle are the same, as far as a machine or an eye can tell. */
#define SMOOTH_ANGLE 1e-4

/* An exact line this many tolerances long stays a line, and is not merged with the next bend. */
#define LONG_LINE 100.0

/* Lines that meet at a milder angle than this, and are short enough for a curve to pass well within
 * the tolerance of them, are the facets of a curve. */
#define FACET_ANGLE 0.2
#define FACET_SHARE 0.5

/* A stretch this many tolerances long is within tolerance of its chord, whatever its shape. */
#define SPECK 0.5

/* Turning this far within a speck is a bend tighter than the tolerance. */
#define TIGHT_TURN 0.5

/* At a corner nothing depends on the tangent, so a much milder hook is ignored. */
#define HOOK_TURN 0.05

/* The search for the longest bridge ends within this factor of it, and this angle of its end. */
#define LENGTH_PRECISION 1.02
#define TURN_PRECISION 0.1

/* The first step from the previous bridge's length. Later steps square it. */
#define FIRST_STRIDE 1.2

/* The distance reached is not measured more finely than this share of the tolerance. */
#define REPORT_SHARE 0.01

typedef struct {
  const EphGuide *guide;
  const EphFitOptions *options;
  EphPieceFunc func;
  void *user_data;
  double speck;
  double lean; /* of the last bridge */
  double reached;
} Fit;

typedef struct {
  EphInterval stretch;
  size_t last_link;
  bool free_start, free_end; /* whether there is a corner */
} Run;

static double
turn_between (EphVec2 a, EphVec2 b)
{
  return fabs (vec2_angle (a, b));
}

static EphPose
pose_in (const Fit *fit, const Run *run, double u)
{
  if (u >= run->stretch.high)
    return eph_guide_link_pose (fit->guide, run->last_link, run->stretch.high);
  return eph_guide_pose (fit->guide, fmax (u, run->stretch.low));
}

/* The pose at u for a piece that lies ahead (side 1) or behind (−1), past any tight bend. */
static EphPose
pose_facing (const Fit *fit, const Run *run, double u, int side)
{
  const bool at_corner =
      side > 0 ? run->free_start && u <= run->stretch.low : run->free_end && u >= run->stretch.high;
  const EphVec2 beyond = pose_in (fit, run, u + side * fit->speck).tangent;
  EphPose pose = pose_in (fit, run, u);

  if (turn_between (pose.tangent, beyond) > (at_corner ? HOOK_TURN : TIGHT_TURN))
    pose.tangent = beyond;
  else if (side > 0 && fit->lean != 0)
    pose.tangent = vec2_mul (pose.tangent, vec2_polar (1, fit->lean));
  return pose;
}

bool
eph_bridge_with_piece (const EphGap *gap, EphPiece piece, EphBridge *bridge)
{
  if (!eph_gap_admits (gap, gap->stretch, &piece))
    return false;
  *bridge = (EphBridge){ 1, { piece }, { gap->stretch }, 0 };
  return true;
}

static bool
try_bridge (const Fit *fit, const Run *run, double u, double end, EphBridge *bridge)
{
  const EphGap gap = { fit->guide,
                       fit->options,
                       { u, end },
                       pose_facing (fit, run, u, 1),
                       pose_facing (fit, run, end, -1) };
  const EphVec2 chord = vec2_sub (gap.to.point, gap.from.point);
  const double leaving = vec2_angle (gap.from.tangent, chord);
  const double arriving = vec2_angle (chord, gap.to.tangent);
  const bool free_start = run->free_start && u <= run->stretch.low;
  const bool free_end = run->free_end && end >= run->stretch.high;
  EphPiece arc;

  if ((free_start || fabs (leaving) <= SMOOTH_ANGLE) &&
      (free_end || fabs (arriving) <= SMOOTH_ANGLE) &&
      eph_bridge_with_piece (&gap, eph_piece_line (gap.from.point, gap.to.point), bridge))
    return true;
  if (fit->options->kind == EPH_FIT_CUBICS)
    return eph_bridge_with_cubic (&gap, bridge);
  if ((free_end || fabs (arriving - leaving) <= SMOOTH_ANGLE) &&
      eph_arc_through (fit->options, gap.from, gap.to.point, &arc) &&
      eph_bridge_with_piece (&gap, arc, bridge))
    return true;
  return (end < run->stretch.high && eph_bridge_with_leaning_biarc (&gap, bridge)) ||
         eph_bridge_with_biarc (&gap, bridge);
}

static bool
is_narrow (const Fit *fit, const Run *run, double u, double good, double bad)
{
  return bad - good <= fit->speck ||
         (bad <= LENGTH_PRECISION * good &&
          turn_between (pose_in (fit, run, u + good).tangent,
                        pose_in (fit, run, u + bad).tangent) <= TURN_PRECISION);
}

static EphBridge
longest_bridge (const Fit *fit, const Run *run, double u, double guess)
{
  const double end = run->stretch.high, rest = end - u;
  double good = 0, bad = INFINITY, stride = FIRST_STRIDE;
  double length = fmax (guess, fit->speck);
  EphBridge bridge;

  /* A longer bridge can fit where a shorter one does not, and ending the run saves a piece. */
  if (rest <= 4 * length) {
    if (try_bridge (fit, run, u, end, &bridge))
      return bridge;
    bad = rest;
    length = fmin (length, rest / FIRST_STRIDE);
  }
  while (!is_narrow (fit, run, u, good, bad)) {
    if (!try_bridge (fit, run, u, length < rest ? u + length : end, &bridge))
      bad = length;
    else if (length < rest)
      good = length;
    else
      return bridge;
    if (isinf (bad))
      length = fmin (good * stride, rest);
    else
      length = good > 0 ? sqrt (good * bad) : fmax (bad / stride, fit->speck / 2);
    stride = fmin (stride * stride, 4);
  }
  if (good > 0)
    return bridge;

  const EphInterval speck = { u, fmin (u + fit->speck, end) };
  const EphPiece line =
      eph_piece_line (pose_in (fit, run, u).point, pose_in (fit, run, speck.high).point);

  return (EphBridge){ 1, { line }, { speck }, 0 };
}

static bool
fit_run (Fit *fit, const Run *run)
{
  const double tolerance = fit->options->tolerance;
  double u = run->stretch.low, guess = run->stretch.high - u;

  while (u < run->stretch.high) {
    const EphBridge bridge = longest_bridge (fit, run, u, guess);

    guess = 0;
    fit->lean = bridge.lean;
    for (size_t i = 0; i < bridge.n_pieces; i++) {
      const EphInterval precision = { fmax (fit->reached, REPORT_SHARE * tolerance), tolerance };
      const double distance =
          eph_fit_measure (fit->guide, bridge.stretches[i], &bridge.pieces[i], precision);

      /* The bridge is known to be within the tolerance, though cut otherwise it may not show it. */
      fit->reached = fmax (fit->reached, fmin (distance, tolerance));
      if (!fit->func (&bridge.pieces[i], fit->user_data))
        return false;
      guess += bridge.stretches[i].high - u;
      u = bridge.stretches[i].high;
    }
  }
  return true;
}

static bool
is_corner (EphVec2 arriving, EphVec2 leaving)
{
  return vec2_is_zero (arriving) || vec2_is_zero (leaving) ||
         turn_between (arriving, leaving) > CORNER_ANGLE;
}

static double
chord_of (const EphLink *link)
{
  return vec2_distance (link->cubic.p[0], link->cubic.p[3]);
}

static bool
is_long_line (const Fit *fit, const EphLink *link)
{
  return link->straight && chord_of (link) >= LONG_LINE * fit->options->tolerance;
}

static bool
ends_run (const Fit *fit, const EphLink *before, const EphLink *after, double turn)
{
  const double sagitta = turn * fmax (chord_of (before), chord_of (after)) / 8;

  if (before->straight && after->straight && turn <= FACET_ANGLE &&
      sagitta <= FACET_SHARE * fit->options->tolerance)
    return false;
  return turn > CORNER_ANGLE || is_long_line (fit, before) || is_long_line (fit, after);
}

EphStatus
eph_fit (const EphGuide *guide, const EphFitOptions *options, EphPieceFunc func, void *user_data,
         double *reached)
{
  const double length = eph_guide_length (guide);
  Fit fit = { guide, options, func, user_data, SPECK * options->tolerance, 0, 0 };

  if (!isfinite (options->tolerance))
    return EPH_ERROR_NOT_FINITE;

  /* Half, because the caller has spent some of a tolerance that it held to the same limit. */
  if (options->tolerance <= 0 || options->tolerance < EPH_FINEST_FIT / 2 * length)
    return EPH_ERROR_TOLERANCE;
  *reached = 0;
  if (guide->n_links == 0)
    return EPH_OK;

  const EphLink *links = guide->links;
  const size_t last = guide->n_links - 1;
  const bool free_end = is_corner (eph_link_arriving (&links[last]), options->after);
  Run run = { .free_start = is_corner (options->before, eph_link_leaving (links)) };

  for (size_t i = 0; i <= last; i++) {
    const double u = links[i].end;
    const double turn =
        i < last ? turn_between (eph_link_arriving (&links[i]), eph_link_leaving (&links[i + 1]))
                 : 0;

    if (i < last && (fmin (u - run.stretch.low, length - u) < fit.speck ||
                     !ends_run (&fit, &links[i], &links[i + 1], turn)))
      continue;
    run.stretch.high = u;
    run.last_link = i;
    run.free_end = i < last ? turn > CORNER_ANGLE : free_end;
    if (!fit_run (&fit, &run))
      break;
    run = (Run){ .stretch.low = u, .free_start = run.free_end };
  }
  *reached = fit.reached;
  return EPH_OK;
}
