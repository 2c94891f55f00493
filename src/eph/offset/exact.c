/* Cusps are the zeros of 1 + dκ. It is scanned on a grid that follows the preimage, and each
 * extreme between samples is looked into, since a pair of zeros may hide there. */
#include "eph/offset.h"

#include "eph/base/search-private.h"
#include "eph/curve/curve-private.h"

/* Between samples w changes by at most this share of itself, so κ has one extreme at most. */
#define GREATEST_CHANGE 0.2

/* Beyond this many decay lengths 1/ω from both ends, a curve is straight to rounding. */
#define BEND_DECAYS 40.0

/* Where the curve stops no step is short enough. This one, in decay lengths, ends the search. */
#define SHORTEST_STEP 1e-9

/* Samples this near the ends, in decay lengths, reveal an extreme in the first or last step. */
#define END_STEP 1e-4

typedef struct {
  const EphCurve *curve;
  double distance;
  double sign; /* −1 while a maximum is sought as a minimum */
  EphProbe older, last;
  EphInterval *reversals;
  size_t count;
} Scan;

EphVec2
eph_offset_point (const EphCurve *curve, double distance, double t)
{
  return vec2_step (eph_curve_point (curve, t), -distance,
                    vec2_perp (eph_curve_tangent (curve, t)));
}

/* Has the sign and the extremes of 1 + dκ, but stays finite. */
static double
headway (double t, const void *context)
{
  const Scan *scan = context;
  const double bend = scan->distance * eph_curve_curvature (scan->curve, t);

  return scan->sign * (isinf (bend) ? copysign (1, bend) : (1 + bend) / (2 + fabs (bend)));
}

static void
add_cusp (Scan *scan, EphProbe before, EphProbe after)
{
  const double t = eph_search_zero (headway, scan, before, after);

  if (before.value < 0)
    scan->reversals[scan->count - 1].high = t;
  else if (scan->count < EPH_MAX_REVERSALS)
    scan->reversals[scan->count++] = (EphInterval){ t, 1 };
  else /* only the noise at a stop makes so many */
    scan->reversals[scan->count - 1].high = 1;
}

static void
look_between (Scan *scan, EphProbe next)
{
  const double sign = scan->last.value < 0 ? -1 : 1;
  const EphProbe start = { scan->last.x, sign * scan->last.value };
  Scan turned = *scan;

  if (start.value >= sign * scan->older.value || start.value > sign * next.value)
    return;
  turned.sign = sign;

  EphProbe extreme = eph_search_minimum (headway, &turned, scan->older.x, start, next.x,
                                         1e-4 * (next.x - scan->older.x));

  if (extreme.value < 0) {
    extreme.value *= sign;
    add_cusp (scan, scan->older, extreme);
    add_cusp (scan, extreme, next);
  }
}

static void
visit (Scan *scan, double t)
{
  const EphProbe next = { t, headway (t, scan) };

  if ((next.value < 0) != (scan->last.value < 0))
    add_cusp (scan, scan->last, next);
  else
    look_between (scan, next);
  scan->older = scan->last;
  scan->last = next;
}

static EphVec2
w_at (const EphCurve *curve, double t)
{
  const EphWeights weights = eph_space_weights (&curve->priv.space, t);
  return eph_curve_w (curve, &weights);
}

static void
sweep (Scan *scan, double t0, EphVec2 w0, double t1, EphVec2 w1)
{
  const double omega = scan->curve->omega, middle = (t0 + t1) / 2;
  const EphVec2 w = w_at (scan->curve, middle);
  const bool hides_bend = omega * (t1 - t0) > 2 && omega * fmin (t0, 1 - t1) < BEND_DECAYS;
  const bool changes =
      fmax (vec2_distance (w, w0), vec2_distance (w, w1)) > GREATEST_CHANGE * vec2_length (w);

  if ((hides_bend || changes || t1 - t0 > 0.25) && (1 + omega) * (t1 - t0) > SHORTEST_STEP) {
    sweep (scan, t0, w0, middle, w);
    sweep (scan, middle, w, t1, w1);
  } else {
    visit (scan, middle);
    visit (scan, t1);
  }
}

size_t
eph_offset_reversals (const EphCurve *curve, double distance,
                      EphInterval reversals[EPH_MAX_REVERSALS])
{
  const double margin = END_STEP / (1 + curve->omega);
  Scan scan = { .curve = curve, .distance = distance, .sign = 1, .reversals = reversals };

  if (distance == 0 || !isfinite (distance) || eph_curve_is_straight (curve))
    return 0;
  scan.older = scan.last = (EphProbe){ 0, headway (0, &scan) };
  if (scan.last.value < 0)
    reversals[scan.count++] = (EphInterval){ 0, 1 };
  visit (&scan, margin);
  sweep (&scan, margin, w_at (curve, margin), 1 - margin, w_at (curve, 1 - margin));
  visit (&scan, 1);
  return scan.count;
}
