/* The joints of all biarcs between two poses lie on one circle. The joint is put where the trace
 * crosses that circle, which finds the place where a line meets an arc, if there is one.
 *
 * Angles are kept as unit complex numbers until an arc is chosen. */
#include "eph/fit/fit-private.h"

#include "eph/base/search-private.h"

/* A controller in single precision can mistake an arc that turns by less than this, in radians, for
 * a whole circle. */
#define FLATTEST_SWEEP 1e-5

/* The cosine of half the widest sweep: a half turn, with room for rounding. Longer arcs are ill
 * defined by their ends. */
#define WIDEST_COSINE (-5e-7)

/* Tangents that mirror each other to this angle belong to one circle, and any joint will do. */
#define MIRROR_TOLERANCE 1e-10

/* The joint is sought to this share of the angle by which they do not. */
#define JOINT_SHARE 1e-3

/* A joint within this share of an end is that end, found by a search that had no root. */
#define SHORTEST_SHARE 1e-6

/* In radians. A greater lean means that the curvature changes too unevenly for one to help. */
#define GREATEST_LEAN 0.1

enum {
  N_SAMPLES = 4
};

/* An arc, or the line that stands for it, whose half_turn is then 1. */
typedef struct {
  EphVec2 from, to;
  double length; /* of the chord */
  EphVec2 axis, half_turn;
} Arc;

/* The joints from which the chords to both ends meet at half of the biarc's whole turn. */
typedef struct {
  const EphGap *gap;
  EphVec2 half_turn;
  double precision;
} Locus;

static Arc
line_between (EphVec2 from, EphVec2 to)
{
  return (Arc){ from, to, vec2_distance (from, to), vec2_unit (vec2_sub (to, from)), { 1, 0 } };
}

/* False if the arc would turn too far. The pose moves to its end. */
static bool
advance (const EphFitOptions *options, EphPose *pose, EphVec2 to, Arc *arc)
{
  *arc = line_between (pose->point, to);

  const EphVec2 half_turn = vec2_relative (pose->tangent, arc->axis);
  const double sine = fabs (half_turn.y);

  if (sine >= FLATTEST_SWEEP / 2 && arc->length >= options->least_arc * larger (1, 2 * sine) &&
      (options->greatest_radius == 0 || arc->length <= 2 * sine * options->greatest_radius))
    arc->half_turn = half_turn;
  *pose = (EphPose){ to, vec2_mul (arc->axis, half_turn) };
  return half_turn.x >= WIDEST_COSINE && arc->length > 0;
}

static double
estimate (const EphGap *gap, EphInterval stretch, const Arc *arc)
{
  const EphVec2 tangent = vec2_relative (arc->half_turn, arc->axis);
  const double curvature = arc->length > 0 ? 2 * arc->half_turn.y / arc->length : 0;
  EphVec2 points[N_SAMPLES];
  double errors[N_SAMPLES];

  eph_trace_samples (&gap->trace, stretch, N_SAMPLES, points);
  for (int i = 0; i < N_SAMPLES; i++) {
    const EphVec2 way = vec2_sub (points[i], arc->from);

    /* The circle's equation, which near the circle is the distance from it. */
    errors[i] = arc->length > 0 ? vec2_cross (tangent, way) - curvature * vec2_dot (way, way) / 2
                                : vec2_length (way);
  }
  return eph_peak_error (errors, N_SAMPLES);
}

/* The joint is at u, which for one arc is the end. */
static void
propose (const EphGap *gap, const Arc *arcs, size_t count, double u, EphCandidate *best)
{
  const EphInterval stretches[2] = { { gap->stretch.low, u }, { u, gap->stretch.high } };
  double error = 0;

  for (size_t i = 0; i < count; i++)
    error = larger (error, estimate (gap, stretches[i], &arcs[i]));
  if (!(error < best->error))
    return;
  best->error = error;
  best->n_pieces = count;
  best->heading = gap->to.tangent;
  for (size_t i = 0; i < count; i++) {
    const EphVec2 half_turn = arcs[i].half_turn;

    best->stretches[i] = stretches[i];
    best->pieces[i] = (EphPiece){ half_turn.y != 0 ? EPH_PIECE_ARC : EPH_PIECE_LINE, arcs[i].from,
                                  arcs[i].to, .sweep = 2 * atan2 (half_turn.y, half_turn.x) };
  }
}

void
eph_propose_line (const EphGap *gap, EphCandidate *best)
{
  const Arc line = line_between (gap->from.point, gap->to.point);

  propose (gap, &line, 1, gap->stretch.high, best);
}

void
eph_propose_arc (const EphGap *gap, EphCandidate *best)
{
  EphPose pose = gap->from;
  Arc arc;

  if (advance (gap->options, &pose, gap->to.point, &arc))
    propose (gap, &arc, 1, gap->stretch.high, best);
}

static double
excess_turn (double u, const void *context)
{
  const Locus *locus = context;
  const EphGap *gap = locus->gap;
  EphVec2 derivative;
  const EphVec2 joint = eph_trace_point (&gap->trace, u, &derivative);
  const EphVec2 turn =
      vec2_relative (vec2_sub (joint, gap->from.point), vec2_sub (gap->to.point, joint));
  const double excess = vec2_cross (locus->half_turn, vec2_unit (turn));

  return fabs (excess) < locus->precision ? 0 : excess;
}

/* The nearest point of the locus, along the normal that it has nearby. */
static EphVec2
onto_locus (const Locus *locus, EphVec2 point)
{
  const EphVec2 from = locus->gap->from.point, chord = vec2_sub (locus->gap->to.point, from);
  const EphVec2 tangent = vec2_relative (locus->half_turn, chord);
  const double square = vec2_dot (chord, chord), bend = locus->half_turn.y;
  const EphVec2 way = vec2_sub (point, from);
  const double value = vec2_cross (tangent, way) - bend * vec2_dot (way, way);
  const EphVec2 gradient = vec2_step (vec2_perp (tangent), -2 * bend, way);
  const double slope = vec2_length (gradient);

  return slope > 0 ? vec2_step (point, -2 * value / (slope * (slope + sqrt (square))), gradient)
                   : point;
}

/* False if an arc would turn too far, or be next to nothing. */
static bool
make_biarc (const EphGap *gap, double u, EphVec2 joint, Arc arcs[2])
{
  EphPose pose = gap->from;

  return smaller (u - gap->stretch.low, gap->stretch.high - u) >=
             SHORTEST_SHARE * (gap->stretch.high - gap->stretch.low) &&
         advance (gap->options, &pose, joint, &arcs[0]) &&
         advance (gap->options, &pose, gap->to.point, &arcs[1]) &&
         vec2_dot (pose.tangent, gap->to.tangent) > 0 &&
         fabs (vec2_cross (pose.tangent, gap->to.tangent)) <= FLATTEST_SWEEP / 2;
}

void
eph_propose_biarc (const EphGap *gap, EphCandidate *best)
{
  const EphVec2 chord = vec2_sub (gap->to.point, gap->from.point), axis = vec2_unit (chord);
  const EphVec2 leaving = vec2_sqrt (vec2_relative (axis, gap->from.tangent));
  const EphVec2 arriving = vec2_sqrt (vec2_relative (axis, gap->to.tangent));
  const double skew = vec2_mul (leaving, arriving).y;
  const double middle = (gap->stretch.low + gap->stretch.high) / 2;
  const Locus locus = { gap, vec2_relative (leaving, arriving), JOINT_SHARE * fabs (skew) };
  double u = fabs (skew) < MIRROR_TOLERANCE
                 ? middle
                 : eph_search_zero (excess_turn, &locus, (EphProbe){ gap->stretch.low, -skew },
                                    (EphProbe){ gap->stretch.high, skew });
  EphVec2 derivative;
  Arc arcs[2];

  if (!make_biarc (gap, u, onto_locus (&locus, eph_trace_point (&gap->trace, u, &derivative)),
                   arcs)) {
    /* The trace does not cross the locus, so take the joint that makes the chords equal. */
    const EphVec2 joint =
        vec2_step (vec2_mix (gap->from.point, gap->to.point, 0.5),
                   -locus.half_turn.y / (2 + 2 * locus.half_turn.x), vec2_perp (chord));
    const EphPose near = eph_trace_pose (&gap->trace, middle);
    const double most = (gap->stretch.high - gap->stretch.low) / 4;

    u = middle + fmin (fmax (vec2_dot (vec2_sub (joint, near.point), near.tangent), -most), most);
    if (!make_biarc (gap, u, joint, arcs))
      return;
  }
  propose (gap, arcs, 2, u, best);
}

/* The best chain of arcs is not tangent to the trace at its joints, but crosses it there and in the
 * middle of each arc. That takes a third of the error, so the end is given the heading of such an
 * arc. */
void
eph_propose_leaning_biarc (const EphGap *gap, EphCandidate *best)
{
  const EphPose middle = eph_trace_pose (&gap->trace, (gap->stretch.low + gap->stretch.high) / 2);
  const EphVec2 axis = vec2_unit (vec2_sub (gap->to.point, middle.point));
  const EphVec2 lean = vec2_sqrt (
      vec2_mul (vec2_relative (middle.tangent, axis), vec2_relative (gap->to.tangent, axis)));
  EphGap leaning = *gap;

  leaning.to.tangent = vec2_mul (gap->to.tangent, lean);
  if (lean.x >= cos (GREATEST_LEAN))
    eph_propose_biarc (&leaning, best);
}
