/* With v = w/√h, each joint's v is a weighted mean of the middle coefficients beside it, so the
 * displacements are a tridiagonal system of quadratics in those. See "The C² spline" in
 * docs/mathematics.md. */
#include "eph/spline.h"

#include "eph/curve/space-private.h"
#include "eph/hermite/hermite-private.h"
#include "vector/vec2.h"

#include <string.h>

/* Newton's method is quadratic, so after a relative step this small the error is rounding. */
#define CONVERGED_STEP 1e-9

/* No step is longer than this share of the coefficients near it, which keeps the iteration with
 * the loop-free solution that it starts near. */
#define LONGEST_STEP 0.5

/* A root that is square to its guide, to within this angle, is no nearer than its opposite. */
#define TIE_ANGLE 1e-12

/* A wrap whose square is below this is dropped, or it would decay into slow subnormals. */
#define NEGLIGIBLE_WRAP 1e-200

enum {
  MAX_ITERATIONS = 60
};

/* The working state of a segment that is not a point. */
typedef struct {
  double h, stiffness, gram[4];
  EphVec2 velocity; /* chord / h */
  EphVec2 v;
  EphVec2 upper, step, wrap; /* of the elimination; wrap is the response to the closing unknown */
} Span;

_Static_assert(sizeof (Span) <= sizeof ((EphSplineSegment *) NULL)->priv.numbers, "a span fits");

typedef struct {
  const EphSplineOptions *options;
  EphSplineSegment *segments;
  size_t count;      /* of spans */
  double seam_sign;  /* v is periodic, or changes sign, round a closed spline */
  EphVec2 clamps[2]; /* v at the two ends */
} Spline;

/* v at one end of a span: fixed + own·v + other·(the neighbour's v). */
typedef struct {
  EphVec2 fixed;
  double own, other;
} Joint;

/* One equation's residual, and its derivatives by the three unknowns. */
typedef struct {
  EphVec2 ends[2];
  EphVec2 residual, lower, diagonal, upper;
} Row;

/* A span holds only doubles, so it may stand for the array that it lives in. */
static Span *
span_at (const Spline *spline, size_t i)
{
  return (Span *) spline->segments[i].priv.numbers;
}

/* Where the two roots are as near, as when the path doubles back, this turns left. */
static EphVec2
root_near (EphVec2 square, EphVec2 guide)
{
  const EphVec2 root = vec2_sqrt (square);
  const double along = vec2_dot (guide, root), across = vec2_cross (guide, root);

  return vec2_scale (root,
                     (fabs (along) > TIE_ANGLE * fabs (across) ? along : across) < 0 ? -1 : 1);
}

static Row
evaluate_row (const Spline *spline, size_t i)
{
  const size_t n = spline->count;
  const Span *span = span_at (spline, i);
  const Span *neighbours[2] = { span_at (spline, i > 0 ? i - 1 : n - 1),
                                span_at (spline, i + 1 < n ? i + 1 : 0) };
  const bool outer[2] = { i == 0, i == n - 1 },
             clamped[2] = { spline->options->clamp_start, spline->options->clamp_end };
  bool loose[2];
  Joint joints[2];
  EphVec2 pulls[2];
  Row row;

  for (int end = 0; end < 2; end++) {
    const double share = span->stiffness / (span->stiffness + neighbours[end]->stiffness);
    const double rest = neighbours[end]->stiffness / (span->stiffness + neighbours[end]->stiffness);

    loose[end] = outer[end] && !spline->options->closed && !clamped[end];
    if (outer[end] && !spline->options->closed)
      joints[end] = (Joint){ clamped[end] ? spline->clamps[end] : vec2 (0, 0), loose[end], 0 };
    else
      joints[end] = (Joint){ { 0, 0 }, share, rest * (outer[end] ? spline->seam_sign : 1) };
    row.ends[end] = vec2_step (vec2_step (joints[end].fixed, joints[end].own, span->v),
                               joints[end].other, neighbours[end]->v);
  }
  /* A free end has v0 − 2v1 + v2 = 0. */
  for (int end = 0; end < 2; end++)
    if (loose[end] && !loose[!end])
      row.ends[end] = vec2_sub (vec2_scale (span->v, 2), row.ends[!end]);
  for (int end = 0; end < 2; end++)
    pulls[end] =
        vec2_step (vec2_step (vec2_scale (row.ends[end], span->gram[0]), span->gram[1], span->v),
                   span->gram[2], row.ends[!end]);

  EphVec2 middle = vec2_step (vec2_scale (span->v, span->gram[3]), span->gram[1],
                              vec2_add (row.ends[0], row.ends[1]));

  row.residual =
      vec2_sub (vec2_add (vec2_mul (middle, span->v), vec2_add (vec2_mul (pulls[0], row.ends[0]),
                                                                vec2_mul (pulls[1], row.ends[1]))),
                span->velocity);
  for (int end = 0; end < 2; end++) {
    if (loose[end] && !loose[!end]) {
      middle = vec2_step (middle, 2, pulls[end]);
      pulls[!end] = vec2_sub (pulls[!end], pulls[end]);
      pulls[end] = vec2 (0, 0);
    }
  }
  row.lower = vec2_scale (pulls[0], 2 * joints[0].other);
  row.upper = vec2_scale (pulls[1], 2 * joints[1].other);
  row.diagonal = vec2_scale (
      vec2_step (vec2_step (middle, joints[0].own, pulls[0]), joints[1].own, pulls[1]), 2);
  return row;
}

/* Solves all rows but the last, leaving each unknown as step + wrap·(the last unknown). */
static void
eliminate (const Spline *spline)
{
  Span *closing = span_at (spline, spline->count - 1);
  const Span *before = closing, *after = closing;

  closing->upper = closing->step = vec2 (0, 0);
  closing->wrap = vec2 (1, 0);
  for (size_t i = 0; i + 1 < spline->count; i++) {
    const Row row = evaluate_row (spline, i);
    const EphVec2 pivot = vec2_sub (row.diagonal, vec2_mul (row.lower, before->upper));
    Span *span = span_at (spline, i);

    span->upper = vec2_div (row.upper, pivot);
    span->step = vec2_div (vec2_sub (row.residual, vec2_mul (row.lower, before->step)), pivot);
    span->wrap = vec2_div (vec2_scale (vec2_mul (row.lower, before->wrap), -1), pivot);
    if (vec2_dot (span->wrap, span->wrap) < NEGLIGIBLE_WRAP)
      span->wrap = vec2 (0, 0);
    before = span;
  }
  for (size_t i = spline->count - 1; i-- > 0;) {
    Span *span = span_at (spline, i);

    span->step = vec2_sub (span->step, vec2_mul (span->upper, after->step));
    span->wrap = vec2_sub (span->wrap, vec2_mul (span->upper, after->wrap));
    if (vec2_dot (span->wrap, span->wrap) < NEGLIGIBLE_WRAP)
      span->wrap = vec2 (0, 0);
    after = span;
  }
}

/* Returns the greatest relative step, or NaN if the system is singular. */
static double
newton_step (const Spline *spline)
{
  const size_t last = spline->count - 1;
  double greatest = 0;

  eliminate (spline);

  const Row row = evaluate_row (spline, last);
  const Span *before = span_at (spline, last > 0 ? last - 1 : 0), *first = span_at (spline, 0);
  const EphVec2 last_step = vec2_div (
      vec2_sub (row.residual,
                vec2_add (vec2_mul (row.lower, before->step), vec2_mul (row.upper, first->step))),
      vec2_add (row.diagonal,
                vec2_add (vec2_mul (row.lower, before->wrap), vec2_mul (row.upper, first->wrap))));

  for (size_t i = 0; i <= last; i++) {
    Span *span = span_at (spline, i);
    const EphVec2 step = vec2_add (span->step, vec2_mul (span->wrap, last_step));
    const double size =
        vec2_length (step) / (vec2_length (span->v) + sqrt (vec2_length (span->velocity)));

    if (!isfinite (size))
      return NAN;
    span->v = vec2_step (span->v, size > LONGEST_STEP ? -LONGEST_STEP / size : -1, step);
    greatest = fmax (greatest, size);
  }
  return greatest;
}

/* The first guess is the polygon itself: each v is the root of its chord's velocity, on the side
 * of the one before, so that the tangent turns as the polygon does. */
static void
start_from_polygon (Spline *spline, size_t n_segments)
{
  EphSpace space = eph_space_of (0);
  EphVec2 guide = vec2 (1, 0);

  for (size_t i = 0; i < n_segments; i++) {
    const EphSplineSegment *segment = &spline->segments[i];
    const EphVec2 chord = vec2_sub (segment->data.p1, segment->data.p0);
    const double length = vec2_length (chord);
    Span span = { .h = 1 };

    if (length < 1 / EPH_COORDINATE_MAX)
      continue;
    if (segment->omega != space.omega)
      space = eph_space_of (segment->omega);
    if (spline->options->knots != EPH_KNOTS_UNIFORM)
      span.h = spline->options->knots == EPH_KNOTS_CHORD ? length : sqrt (length);
    memcpy (span.gram, space.priv.gram, sizeof span.gram);
    span.stiffness = eph_space_end_slope (&space) / span.h;
    span.velocity = vec2_scale (chord, 1 / span.h);
    span.v = guide = root_near (span.velocity, guide);
    spline->segments[spline->count].priv.source = i;
    *span_at (spline, spline->count++) = span;
  }
  if (spline->count == 0)
    return;

  const Span *first = span_at (spline, 0), *last = span_at (spline, spline->count - 1);

  spline->seam_sign = vec2_dot (root_near (first->velocity, last->v), first->v) < 0 ? -1 : 1;
  spline->clamps[0] = root_near (vec2_scale (spline->segments[0].data.d0, 1 / first->h), first->v);
  spline->clamps[1] =
      root_near (vec2_scale (spline->segments[n_segments - 1].data.d1, 1 / last->h), last->v);
}

static void
write_segments (const Spline *spline, size_t n_segments)
{
  EphSplineSegment *segments = spline->segments;
  const EphVec2 start = segments[0].data.d0, end = segments[n_segments - 1].data.d1;
  EphSpace space = eph_space_of (0);

  for (size_t i = 0; i < n_segments; i++) {
    segments[i].data.d0 = segments[i].data.d1 = vec2 (0, 0);
    segments[i].signs = EPH_PLUS_PLUS;
  }
  for (size_t i = 0; i < spline->count; i++) {
    EphSplineSegment *segment = &segments[segments[i].priv.source];
    const Span *span = span_at (spline, i);
    const Row row = evaluate_row (spline, i);
    const double scale = sqrt (span->h);
    const EphVec2 w[3] = { vec2_scale (row.ends[0], scale), vec2_scale (span->v, scale),
                           vec2_scale (row.ends[1], scale) };

    if (segment->omega != space.omega)
      space = eph_space_of (segment->omega);
    segment->data.d0 = vec2_mul (w[0], w[0]);
    segment->data.d1 = vec2_mul (w[2], w[2]);
    eph_hermite_match (&segment->data, &space, w, &segment->signs);
  }
  if (spline->options->clamp_start && !spline->options->closed)
    segments[0].data.d0 = start;
  if (spline->options->clamp_end && !spline->options->closed)
    segments[n_segments - 1].data.d1 = end;
}

static EphStatus
check_input (const EphSplineOptions *options, size_t count, const EphSplineSegment *segments)
{
  if (count == 0 || (unsigned) options->knots > EPH_KNOTS_UNIFORM)
    return EPH_ERROR_ARGUMENT;
  for (size_t i = 0; i < count; i++) {
    const EphSplineSegment *segment = &segments[i];
    const EphStatus status =
        isfinite (segment->omega) ? eph_hermite_check (&segment->data) : EPH_ERROR_NOT_FINITE;

    if (status != EPH_OK)
      return status;
    if (segment->omega < 0 || segment->omega > EPH_OMEGA_MAX)
      return EPH_ERROR_OMEGA;
    if ((i > 0 || options->closed) &&
        !vec2_equal (segment->data.p0, segments[(i + count - 1) % count].data.p1))
      return EPH_ERROR_ARGUMENT;
  }
  return EPH_OK;
}

EphStatus
eph_spline_solve (const EphSplineOptions *options, size_t count, EphSplineSegment *segments,
                  bool *converged)
{
  const EphStatus status = check_input (options, count, segments);
  Spline spline = { .options = options, .segments = segments };

  if (status != EPH_OK)
    return status;
  start_from_polygon (&spline, count);

  double step = spline.count > 0 ? INFINITY : 0;

  for (int i = 0; i < MAX_ITERATIONS && step > CONVERGED_STEP; i++)
    step = newton_step (&spline);
  *converged = step <= CONVERGED_STEP;
  if (!*converged) {
    spline.count = 0;
    start_from_polygon (&spline, count);
  }
  write_segments (&spline, count);
  return EPH_OK;
}
