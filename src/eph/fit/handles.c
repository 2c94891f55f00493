/* A cubic or a PH quintic. The ends and their tangents are given, which leaves the speed at each
 * end. Gauss–Newton finds them from the distances of a few points, measured across the piece. */
#include "eph/fit/fit-private.h"

#include "eph/hermite/hermite-private.h"

/* In speeds, which are multiples of the length. */
#define LONGEST_STEP 0.45

/* Speeding one end up and slowing the other hardly changes a symmetric arc, so the normal equations
 * need this share of their trace added to the diagonal. */
#define DAMPING 1e-9

/* A step that promises to leave this share of the squared errors is not worth taking. */
#define SETTLED_SHARE 0.95

/* Another local minimum is never better than the first by more than about this factor. */
#define HOPELESS_FACTOR 10.0

/* A foot that lags by a share x of the length misjudges a distance by up to this times x² of it. */
#define LAG_FACTOR 2.0

/* That is ignored below this share of the distance or of the tolerance. */
#define LAG_SHARE 0.02

enum {
  N_SAMPLES = 12,
  MAX_STEPS = 8,
  MAX_PROJECTIONS = 4
};

/* The slowest cubic still gives its end a direction. Outside its range, a quintic's handles would
 * be awkward to edit. */
static const EphInterval cubic_speeds = { 0.003, 6 }, quintic_speeds = { 0.05, 4 };

/* Relative to the start of the gap, and laid out for the compiler to use vectors. */
typedef struct {
  const EphGap *gap;
  double length;
  double x[N_SAMPLES], y[N_SAMPLES];
} Target;

/* A piece, and its derivatives with respect to the two speeds. */
typedef struct {
  EphPolynomial curve, effects[2];
} Trial;

/* For each sample: the parameter of its foot, the distance across from there, and the curve's
 * derivative there with the inverse of its length. */
typedef struct {
  double s[N_SAMPLES], error[N_SAMPLES];
  double dx[N_SAMPLES], dy[N_SAMPLES], slowness[N_SAMPLES];
} Feet;

static EphHermite
data_with (const Target *target, EphVec2 speeds)
{
  const EphPose from = target->gap->from, to = target->gap->to;

  return (EphHermite){ from.point, vec2_scale (from.tangent, speeds.x * target->length), to.point,
                       vec2_scale (to.tangent, speeds.y * target->length) };
}

static Trial
cubic_with (const EphHermite *data, EphVec2 speeds)
{
  const EphVec2 zero = { 0, 0 };

  return (Trial){ eph_hermite_cubic (vec2_sub (data->p1, data->p0), data->d0, data->d1),
                  { eph_hermite_cubic (zero, vec2_scale (data->d0, 1 / speeds.x), zero),
                    eph_hermite_cubic (zero, zero, vec2_scale (data->d1, 1 / speeds.y)) } };
}

/* w0 grows as the root of its speed, and w1 follows so that the end, ∫w², stays where it is. */
static Trial
quintic_with (const EphHermite *data, EphVec2 speeds)
{
  const EphVec2 zero = { 0, 0 };
  EphVec2 w[3];

  eph_quintic_preimage (data, w);

  const EphVec2 middle = vec2_step (vec2_scale (vec2_add (w[0], w[2]), -3), -4, w[1]);
  const EphVec2 first = vec2_scale (w[0], 1 / speeds.x), last = vec2_scale (w[2], 1 / speeds.y);
  const EphVec2 changes[2][3] = {
    { first, vec2_div (vec2_mul (first, vec2_step (vec2_step (w[2], 3, w[1]), 6, w[0])), middle),
      zero },
    { zero, vec2_div (vec2_mul (last, vec2_step (vec2_step (w[0], 3, w[1]), 6, w[2])), middle),
      last },
  };

  return (
      Trial){ eph_integrate_product (w, w),
              { eph_integrate_product (w, changes[0]), eph_integrate_product (w, changes[1]) } };
}

/* One step of Newton's method for each foot. Returns by how much the errors may still be off. */
static double
project (const Target *restrict target, const EphPolynomial *restrict curve, Feet *restrict feet)
{
  double lags[N_SAMPLES], worst = 0;

  for (int i = 0; i < N_SAMPLES; i++) {
    const EphVec2 slope = eph_polynomial_slope (curve, feet->s[i]);
    const EphVec2 miss =
        vec2_sub (vec2 (target->x[i], target->y[i]), eph_polynomial_value (curve, feet->s[i]));
    const double slowness = 1 / sqrt (vec2_dot (slope, slope));

    lags[i] = vec2_dot (slope, miss) * slowness;
    feet->error[i] = vec2_cross (slope, miss) * slowness;
    feet->dx[i] = slope.x;
    feet->dy[i] = slope.y;
    feet->slowness[i] = slowness;
    feet->s[i] += lags[i] * slowness;
  }
  for (int i = 0; i < N_SAMPLES; i++) {
    feet->s[i] = smaller (larger (feet->s[i], 0), 1);
    worst = larger (worst, lags[i] * lags[i]);
  }
  return LAG_FACTOR * worst / target->length;
}

static double
estimate (const Target *target, const EphPolynomial *curve, Feet *feet)
{
  double doubt = 0;

  for (int i = 0; i < MAX_PROJECTIONS; i++) {
    double scale = target->gap->options->tolerance;

    doubt = project (target, curve, feet);
    for (int k = 0; k < N_SAMPLES; k++)
      scale = larger (scale, fabs (feet->error[k]));
    if (doubt <= LAG_SHARE * scale)
      break;
  }
  return eph_peak_error (feet->error, N_SAMPLES) + doubt;
}

/* Moves the speeds, and the feet with them. False if that is not worth it. */
static bool
improve (const Trial *restrict trial, EphInterval range, Feet *restrict feet, EphVec2 *speeds)
{
  double across[2][N_SAMPLES], along[2][N_SAMPLES];
  double xx = 0, xy = 0, yy = 0, total = 0;
  EphVec2 pull = { 0, 0 };

  for (int end = 0; end < 2; end++) {
    for (int i = 0; i < N_SAMPLES; i++) {
      const EphVec2 effect = vec2_relative (
          vec2 (feet->dx[i], feet->dy[i]), eph_polynomial_value (&trial->effects[end], feet->s[i]));

      across[end][i] = effect.y * feet->slowness[i];
      along[end][i] = effect.x * feet->slowness[i] * feet->slowness[i];
    }
  }
  for (int i = 0; i < N_SAMPLES; i++) {
    xx += across[0][i] * across[0][i];
    xy += across[0][i] * across[1][i];
    yy += across[1][i] * across[1][i];
    total += feet->error[i] * feet->error[i];
    pull = vec2_step (pull, feet->error[i], vec2 (across[0][i], across[1][i]));
  }

  const double damping = DAMPING * (xx + yy);
  const double determinant = (xx + damping) * (yy + damping) - xy * xy;
  EphVec2 step = { ((yy + damping) * pull.x - xy * pull.y) / determinant,
                   ((xx + damping) * pull.y - xy * pull.x) / determinant };

  if (!(determinant > 0 && vec2_dot (step, pull) > (1 - SETTLED_SHARE) * total))
    return false;
  step = vec2_step (*speeds, smaller (LONGEST_STEP / vec2_length (step), 1), step);

  const EphVec2 next = { smaller (larger (step.x, range.low), range.high),
                         smaller (larger (step.y, range.low), range.high) };

  step = vec2_sub (next, *speeds);
  for (int i = 0; i < N_SAMPLES; i++)
    feet->s[i] -= along[0][i] * step.x + along[1][i] * step.y;
  *speeds = next;
  return true;
}

static void
choose (const Target *target, EphVec2 speeds, double error, EphCandidate *best)
{
  const EphHermite data = data_with (target, speeds);
  const EphCubicPolygon cubic = eph_cubic_between (data.p0, data.d0, data.p1, data.d1, 1.0 / 3);

  best->error = error;
  best->n_pieces = 1;
  best->stretches[0] = target->gap->stretch;
  best->heading = target->gap->to.tangent;
  best->speeds = speeds;
  if (target->gap->options->kind == EPH_PIECE_CUBIC)
    best->pieces[0] =
        (EphPiece){ EPH_PIECE_CUBIC, data.p0, data.p1, .handles = { cubic.p[1], cubic.p[2] } };
  else
    best->pieces[0] =
        (EphPiece){ EPH_PIECE_QUINTIC, data.p0, data.p1, .derivatives = { data.d0, data.d1 } };
}

static void
descend (const Target *target, EphVec2 speeds, EphCandidate *best)
{
  const bool cubic = target->gap->options->kind == EPH_PIECE_CUBIC;
  Feet feet;

  /* Where a cubic with these speeds would have come so far. */
  for (int i = 0; i < N_SAMPLES; i++) {
    const double x = (i + 0.5) / N_SAMPLES;

    feet.s[i] = x - x * (1 - x) * ((speeds.x - 1) * (1 - x) - (speeds.y - 1) * x);
  }
  for (int i = 0; i < MAX_STEPS; i++) {
    const EphHermite data = data_with (target, speeds);
    const Trial trial = cubic ? cubic_with (&data, speeds) : quintic_with (&data, speeds);
    const double error = estimate (target, &trial.curve, &feet);

    if (error < best->error)
      choose (target, speeds, error, best);
    if (!improve (&trial, cubic ? cubic_speeds : quintic_speeds, &feet, &speeds))
      break;
  }
}

void
eph_propose_handles (const EphGap *gap, EphCandidate *best)
{
  /* A cubic has up to three minima: one balanced, and one to each side. */
  static const EphVec2 sides[] = { { 0.3, 1.8 }, { 1.8, 0.3 } };
  const double tolerance = gap->options->tolerance;
  Target target = { .gap = gap, .length = gap->stretch.high - gap->stretch.low };
  EphVec2 points[N_SAMPLES];

  eph_trace_samples (&gap->trace, gap->stretch, N_SAMPLES, points);
  for (int i = 0; i < N_SAMPLES; i++) {
    target.x[i] = points[i].x - gap->from.point.x;
    target.y[i] = points[i].y - gap->from.point.y;
  }
  descend (&target, vec2_is_zero (gap->speeds) ? vec2 (1, 1) : gap->speeds, best);
  for (size_t i = 0; i < 2 && gap->options->kind == EPH_PIECE_CUBIC; i++)
    if (best->error > tolerance && best->error <= HOPELESS_FACTOR * tolerance)
      descend (&target, sides[i], best);
}
