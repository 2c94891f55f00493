/* The joints of all biarcs between two poses lie on one circle. The joint is put where the guide
 * crosses that circle, which finds the place where a line meets an arc, if there is one. */
#include "eph/fitting/fit-private.h"

#include "eph/base/search-private.h"

/* A controller in single precision can mistake an arc that turns by less than this, in radians, for
 * a whole circle. */
#define FLATTEST_SWEEP 1e-5

/* A half turn, with room for rounding. Longer arcs are ill defined by their ends. */
#define WIDEST_SWEEP (EPH_PI + 1e-6)

/* Tangents that mirror each other to this angle belong to one circle, and any joint will do. */
#define MIRROR_TOLERANCE 1e-10

/* A joint within this share of an end is that end, found by a search that had no root. */
#define SHORTEST_SHARE 1e-6

/* In radians. A greater lean means that the curvature changes too unevenly for one to help. */
#define GREATEST_LEAN 0.1

typedef struct {
  const EphGap *gap;
  double half_turn;
} Locus;

bool
eph_arc_through (const EphFitOptions *options, EphPose from, EphVec2 to, EphPiece *arc)
{
  const EphVec2 chord = vec2_sub (to, from.point);
  const double sweep = 2 * vec2_angle (from.tangent, chord), length = vec2_length (chord);

  if (fabs (sweep) > WIDEST_SWEEP || length == 0)
    return false;
  *arc = eph_piece_line (from.point, to);
  if (fabs (sweep) >= FLATTEST_SWEEP) {
    const double radius = length / fabs (2 * sin (sweep / 2));

    if (fmin (length, radius) >= options->least_arc && radius <= options->greatest_radius)
      *arc = (EphPiece){ EPH_PIECE_ARC, from.point, to, .sweep = sweep };
  }
  return true;
}

/* The chords of a biarc meet at half of its whole turn. */
static double
excess_turn (double u, const void *context)
{
  const Locus *locus = context;
  const EphGap *gap = locus->gap;
  const EphVec2 joint = eph_guide_pose (gap->guide, u).point;
  const double excess =
      vec2_angle (vec2_sub (joint, gap->from.point), vec2_sub (gap->to.point, joint)) -
      locus->half_turn;

  return fabs (excess) < MIRROR_TOLERANCE ? 0 : excess;
}

static double
find_joint (const EphGap *gap)
{
  const EphVec2 chord = vec2_sub (gap->to.point, gap->from.point);
  const double leaving = vec2_angle (chord, gap->from.tangent);
  const double arriving = vec2_angle (chord, gap->to.tangent);
  const double skew = (leaving + arriving) / 2;

  if (fabs (skew) < MIRROR_TOLERANCE)
    return (gap->stretch.low + gap->stretch.high) / 2;
  return eph_search_zero (excess_turn, &(Locus){ gap, (arriving - leaving) / 2 },
                          (EphProbe){ gap->stretch.low, -skew },
                          (EphProbe){ gap->stretch.high, skew });
}

/* The joint that makes the chords equal, for a guide that does not cross the circle. */
static EphVec2
middle_joint (const EphGap *gap, double *u)
{
  const EphVec2 chord = vec2_sub (gap->to.point, gap->from.point);
  const double turn = vec2_angle (gap->from.tangent, chord) + vec2_angle (chord, gap->to.tangent);
  const EphVec2 joint = vec2_step (vec2_mix (gap->from.point, gap->to.point, 0.5),
                                   -tan (turn / 4) / 2, vec2_perp (chord));
  const double middle = (gap->stretch.low + gap->stretch.high) / 2;
  const double most = (gap->stretch.high - gap->stretch.low) / 4;
  const EphPose near = eph_guide_pose (gap->guide, middle);

  *u = middle + fmin (fmax (vec2_dot (vec2_sub (joint, near.point), near.tangent), -most), most);
  return joint;
}

/* False if the joint is not on the circle, or an arc would turn too far. */
static bool
make_biarc (const EphGap *gap, double u, EphVec2 point, EphBridge *bridge)
{
  const EphVec2 first = vec2_sub (point, gap->from.point), second = vec2_sub (gap->to.point, point);
  const double turn = 2 * vec2_angle (gap->from.tangent, first);
  const EphPose joint = { point, vec2_mul (gap->from.tangent, vec2_polar (1, turn)) };
  const double kink = vec2_angle (second, gap->to.tangent) - vec2_angle (joint.tangent, second);

  *bridge = (EphBridge){ 2, .stretches = { { gap->stretch.low, u }, { u, gap->stretch.high } } };
  return fabs (kink) <= FLATTEST_SWEEP / 2 &&
         fmin (u - gap->stretch.low, gap->stretch.high - u) >=
             SHORTEST_SHARE * (gap->stretch.high - gap->stretch.low) &&
         eph_arc_through (gap->options, gap->from, point, &bridge->pieces[0]) &&
         eph_arc_through (gap->options, joint, gap->to.point, &bridge->pieces[1]);
}

bool
eph_bridge_with_biarc (const EphGap *gap, EphBridge *bridge)
{
  double u = find_joint (gap);
  EphBridge made;

  if (!make_biarc (gap, u, eph_guide_pose (gap->guide, u).point, &made)) {
    const EphVec2 joint = middle_joint (gap, &u);

    if (!make_biarc (gap, u, joint, &made))
      return false;
  }
  if (!eph_gap_admits (gap, made.stretches[0], &made.pieces[0]) ||
      !eph_gap_admits (gap, made.stretches[1], &made.pieces[1]))
    return false;
  *bridge = made;
  return true;
}

/* The best chain of arcs is not tangent to the guide at its joints, but crosses it there and in the
 * middle of each arc. That takes a third of the error, so the end is given the heading of such an
 * arc. */
bool
eph_bridge_with_leaning_biarc (const EphGap *gap, EphBridge *bridge)
{
  const EphPose middle = eph_guide_pose (gap->guide, (gap->stretch.low + gap->stretch.high) / 2);
  const EphVec2 chord = vec2_sub (gap->to.point, middle.point);
  const double lean =
      -(vec2_angle (chord, middle.tangent) + vec2_angle (chord, gap->to.tangent)) / 2;
  EphGap leaning = *gap;

  if (fabs (lean) > GREATEST_LEAN)
    return false;
  leaning.to.tangent = vec2_mul (gap->to.tangent, vec2_polar (1, lean));
  if (!eph_bridge_with_biarc (&leaning, bridge))
    return false;
  bridge->lean = lean;
  return true;
}
