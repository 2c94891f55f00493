/* The trace and the piece are cut into parts that correspond in order, and each pair is bounded by
 * its control points. That bounds the Fréchet distance, both ways and between samples. */
#include "eph/fit/fit-private.h"

#include <float.h>

/* A bound within this factor of a distance that was really seen is not worth refining. */
#define CLOSE_ENOUGH 1.01

/* A foot that is off by this share of the distance overstates the distance by 0.1%. */
#define FOOT_SHARE 0.045

enum {
  /* Each halving gains a factor of 4 or more, so this reaches the finest tolerance. */
  MAX_DEPTH = 16,
  MAX_PROJECTION_STEPS = 12
};

typedef struct {
  EphEvaluator piece;
  EphInterval precision;
  double seen, bound;
} Measure;

typedef struct {
  double s;
  EphVec2 point, derivative;
} Foot;

double
eph_peak_error (const double *errors, int count)
{
  double peak = 0;

  for (int i = 0; i < count; i++) {
    /* Half a step past each end the error is zero. */
    const double middle = errors[i], near = i > 0 ? 1 : 0.5, far = i + 1 < count ? 1 : 0.5;
    const double rise = (middle - (i > 0 ? errors[i - 1] : 0)) / near;
    const double fall = (middle - (i + 1 < count ? errors[i + 1] : 0)) / far;
    double top = middle;

    if (rise * middle > 0 && fall * middle > 0) {
      const double slope = rise * far - fall * near;

      top += slope * slope / (4 * (rise + fall) * (near + far));
    }
    peak = larger (peak, fabs (top));
  }
  return peak;
}

static inline Foot
foot_at (const EphEvaluator *piece, double s)
{
  Foot foot = { .s = s };

  foot.point = eph_evaluator_point (piece, s, &foot.derivative);
  return foot;
}

/* The nearest place to the point within the bounds, from a guess. */
static Foot
project (const Measure *measure, EphVec2 point, EphInterval bounds, double guess)
{
  const double enough = FOOT_SHARE * FOOT_SHARE * measure->precision.low * measure->precision.low;
  Foot foot = foot_at (&measure->piece, guess);

  for (int i = 0; i < MAX_PROJECTION_STEPS; i++) {
    const EphVec2 gap = vec2_sub (point, foot.point);
    const double ahead = vec2_dot (gap, foot.derivative);
    const double square = vec2_dot (foot.derivative, foot.derivative);

    if (ahead * ahead <= square * larger (enough, FOOT_SHARE * FOOT_SHARE * vec2_dot (gap, gap)))
      break;
    *(ahead > 0 ? &bounds.low : &bounds.high) = foot.s;

    const double next = foot.s + ahead / square;

    if (next == foot.s)
      break;
    foot =
        foot_at (&measure->piece,
                 next >= bounds.low && next <= bounds.high ? next : (bounds.low + bounds.high) / 2);
  }
  return foot;
}

/* The part of the piece between two feet as a cubic, and how far that may be from it. */
static EphCubicPolygon
part_between (const EphEvaluator *piece, const Foot *from, const Foot *to, double *error)
{
  const double width = to->s - from->s;

  if (!piece->arc || width == 0) {
    /* Hermite's cubic errs by at most width⁴/384 of the fourth derivative. */
    const EphVec2 *c = piece->polynomial.c;
    const EphVec2 first = vec2_step (c[3], 5 * from->s, c[4]),
                  last = vec2_step (first, 5 * width, c[4]);

    *error = width * width * width * width / 16 *
             sqrt (larger (vec2_dot (first, first), vec2_dot (last, last)));
    return eph_cubic_between (from->point, from->derivative, to->point, to->derivative, width / 3);
  }

  /* The usual cubic for an arc errs by 2r·sin⁶/(27·cos²) of a quarter of the sweep. */
  const double first = vec2_length (from->derivative), last = vec2_length (to->derivative);
  const double mean = sqrt (first * last), chord = mean * width;
  const double cosine =
      sqrt ((1 + vec2_dot (from->derivative, to->derivative) / (first * last)) / 2 + DBL_EPSILON);
  const double sine = chord * fabs (piece->half_turn.y) / vec2_length (piece->chord);
  const double slope = sine / (1 + cosine), square = slope * slope;

  *error = chord * square * square * slope / 27;
  return eph_cubic_between (from->point, vec2_scale (from->derivative, 1 / first), to->point,
                            vec2_scale (to->derivative, 1 / last), 2 * chord / (3 * (1 + cosine)));
}

static double
steepest_leg (const EphCubicPolygon *cubic, EphVec2 axis)
{
  double across = 0, ahead = INFINITY;

  for (int i = 0; i < 3; i++) {
    const EphVec2 leg = vec2_relative (axis, vec2_sub (cubic->p[i + 1], cubic->p[i]));

    across = larger (across, fabs (leg.y));
    ahead = smaller (ahead, leg.x);
  }
  return ahead > 0 ? across / ahead : INFINITY;
}

static double
bound_between (const EphCubicPolygon *a, const EphCubicPolygon *b)
{
  const EphVec2 axis = vec2_unit (vec2_sub (a->p[3], a->p[0]));
  const double slope = larger (steepest_leg (a, axis), steepest_leg (b, axis));
  double square = 0, across = 0, along[4];

  for (int i = 0; i < 4; i++) {
    const EphVec2 gap = vec2_sub (a->p[i], b->p[i]);

    square = larger (square, vec2_dot (gap, gap));
    across = larger (across, fabs (vec2_cross (axis, gap)));
    along[i] = fabs (vec2_dot (axis, gap));
  }
  if (isinf (slope))
    return sqrt (square);

  /* Both are graphs over the axis, so a lag along it counts only through their slope. */
  const double overhang = larger (along[0], along[3]);
  const double height = across + slope * larger (overhang, larger (along[1], along[2]));

  return sqrt (smaller (square, height * height + overhang * overhang));
}

static bool
compare (Measure *measure, const EphCubicPolygon *part, const Foot *from, const Foot *to, int depth)
{
  measure->seen = larger (measure->seen, vec2_distance (to->point, part->p[3]));
  if (!(measure->seen <= measure->precision.high))
    return false;

  double error;
  const EphCubicPolygon own = part_between (&measure->piece, from, to, &error);
  const double bound = bound_between (part, &own) + error;
  const bool within = bound <= measure->precision.high;

  if (depth == MAX_DEPTH ||
      (within && bound <= larger (measure->precision.low, CLOSE_ENOUGH * measure->seen))) {
    measure->bound = larger (measure->bound, bound);
    return within;
  }

  const EphCubicPolygon first = eph_cubic_part (part, 0, 0.5),
                        second = eph_cubic_part (part, 0.5, 1);
  const Foot middle =
      project (measure, first.p[3], (EphInterval){ from->s, to->s }, (from->s + to->s) / 2);

  return compare (measure, &first, from, &middle, depth + 1) &&
         compare (measure, &second, &middle, to, depth + 1);
}

double
eph_measure_piece (const EphTrace *trace, EphInterval stretch, const EphPiece *piece,
                   EphInterval precision)
{
  Measure measure = { eph_evaluator_of (piece), precision, 0, 0 };
  Foot foot = foot_at (&measure.piece, 0);
  double u = stretch.low;

  for (const EphLink *link = eph_trace_find (trace, u); u < stretch.high; link++) {
    const double end = smaller (link->u.high, stretch.high);
    const EphCubicPolygon part =
        eph_cubic_part (&link->cubic, eph_link_parameter (link, u), eph_link_parameter (link, end));
    const double guess = foot.s + (1 - foot.s) * (end - u) / (stretch.high - u);
    const Foot next = end < stretch.high
                          ? project (&measure, part.p[3], (EphInterval){ foot.s, 1 }, guess)
                          : foot_at (&measure.piece, 1);

    if (!compare (&measure, &part, &foot, &next, 0))
      return INFINITY;
    u = end;
    foot = next;
  }
  return measure.bound;
}
