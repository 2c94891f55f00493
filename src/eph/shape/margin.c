/* A crossing appears or vanishes only through an end of the curve or at a tangency, and the margin
 * falls to zero in step with either. The search for bands uses it to know where to look closer. */
#include "eph/shape/shape-private.h"

/* A wider clearance says nothing more, and would cost more to measure. */
#define CLEARANCE_CAP 0.2

/* The clearance is measured to about this share of itself. */
#define CLEARANCE_ACCURACY 0.1

/* A stop is a vanishing loop, whose branches meet at 60°: this is the square of that sine. */
#define STOP_DEPTH 0.75

/* Places joined by less than this share of the circuit are one place. */
#define LEAST_WAY 1e-9

enum {
  MAX_VISITS = 600
};

typedef struct {
  const EphCurve *curve;
  double circuit; /* the length of the curve closed by its chord */
  double least;
  int visits;
} Gauge;

typedef struct {
  EphArc arc;
  EphInterval lengths;
} Stretch;

/* The shorter way round between two places, which keeps nearly closed curves from seeming tight. */
static double
way_between (const Gauge *gauge, double earlier, double later)
{
  return fmin (later - earlier, gauge->circuit - (later - earlier));
}

static double
measure_depth (const Gauge *gauge, const EphCrossing *crossing)
{
  const EphCurve *curve = gauge->curve;
  const double s1 = eph_curve_arc_length (curve, crossing->t1),
               s2 = eph_curve_arc_length (curve, crossing->t2);
  const double sine =
      vec2_cross (eph_curve_tangent (curve, crossing->t1), eph_curve_tangent (curve, crossing->t2));
  const double overhang = fmin (s1, curve->length - s2), way = way_between (gauge, s1, s2);

  return overhang < sine * sine * way ? overhang / way : sine * sine;
}

/* The distance between the chords, and the way along the curve between their nearest points. */
static double
chord_gap (const Gauge *gauge, const Stretch pair[2], double *way)
{
  double least = INFINITY;

  *way = 0;
  for (int i = 0; i < 4; i++) {
    const Stretch *own = &pair[i / 2], *other = &pair[1 - i / 2];
    const EphVec2 point = i % 2 ? own->arc.to.point : own->arc.from.point;
    const double share = vec2_project (point, other->arc.from.point, other->arc.to.point);
    const double distance =
        vec2_distance (point, vec2_mix (other->arc.from.point, other->arc.to.point, share));

    if (distance < least) {
      const double here = i % 2 ? own->lengths.high : own->lengths.low;
      const double there = other->lengths.low + share * (other->lengths.high - other->lengths.low);

      least = distance;
      *way = way_between (gauge, fmin (here, there), fmax (here, there));
    }
  }
  return least;
}

static bool
chords_cross (const EphArc *a, const EphArc *b)
{
  const EphVec2 along_a = eph_arc_chord (a), along_b = eph_arc_chord (b);

  return vec2_cross (along_a, vec2_sub (b->from.point, a->from.point)) *
                 vec2_cross (along_a, vec2_sub (b->to.point, a->from.point)) <
             0 &&
         vec2_cross (along_b, vec2_sub (a->from.point, b->from.point)) *
                 vec2_cross (along_b, vec2_sub (a->to.point, b->from.point)) <
             0;
}

/* Lowers gauge->least to the least ratio of distance to way along the curve. */
static void
measure_clearance (Gauge *gauge, const Stretch pair[2])
{
  const double longest = fmin (pair[1].lengths.high - pair[0].lengths.low,
                               gauge->circuit - (pair[1].lengths.low - pair[0].lengths.high));
  double way, heights[2];
  const double gap = chord_gap (gauge, pair, &way) * !chords_cross (&pair[0].arc, &pair[1].arc);

  for (int i = 0; i < 2; i++)
    heights[i] = vec2_distance_to_segment (eph_arc_apex (&pair[i].arc), pair[i].arc.from.point,
                                           pair[i].arc.to.point);
  if (gap - heights[0] - heights[1] >= gauge->least * longest ||
      way <= LEAST_WAY * gauge->circuit || ++gauge->visits > MAX_VISITS)
    return;
  if (heights[0] + heights[1] <= CLEARANCE_ACCURACY * gap ||
      gap - heights[0] - heights[1] >= 2 * CLEARANCE_CAP * way) {
    gauge->least = fmin (gauge->least, gap / way);
    return;
  }

  const int taller = heights[1] > heights[0];
  const EphCut cut =
      eph_curve_cut (gauge->curve, (pair[taller].arc.from.t + pair[taller].arc.to.t) / 2);
  const double length = eph_curve_arc_length (gauge->curve, cut.t);
  Stretch halves[2] = { pair[0], pair[1] };

  halves[taller] =
      (Stretch){ { pair[taller].arc.from, cut }, { pair[taller].lengths.low, length } };
  measure_clearance (gauge, halves);
  halves[taller] = (Stretch){ { cut, pair[taller].arc.to }, { length, pair[taller].lengths.high } };
  measure_clearance (gauge, halves);
}

static Stretch
stretch_of (const EphCurve *curve, const EphArcs *arcs, size_t i)
{
  return (Stretch){ eph_arcs_get (arcs, i),
                    { eph_curve_arc_length (curve, arcs->cuts[i].t),
                      eph_curve_arc_length (curve, arcs->cuts[i + 1].t) } };
}

double
eph_loops_margin (const EphCurve *curve, const EphLoops *loops)
{
  Gauge gauge = { curve, curve->length + vec2_distance (curve->start, curve->end), CLEARANCE_CAP,
                  0 };
  const EphArcs *arcs = &loops->arcs;

  if (!eph_loops_none (loops)) {
    double depth = loops->regular ? 0 : STOP_DEPTH;

    for (size_t i = 0; i < loops->n_crossings; i++)
      depth = fmax (depth, measure_depth (&gauge, &loops->crossings[i]));
    return depth;
  }
  for (size_t i = 0; i + 3 < arcs->n_cuts; i++)
    for (size_t j = i + 2; j + 1 < arcs->n_cuts; j++)
      if (eph_arcs_may_meet (arcs, i, j))
        measure_clearance (
            &gauge, (const Stretch[]){ stretch_of (curve, arcs, i), stretch_of (curve, arcs, j) });
  return gauge.least;
}
