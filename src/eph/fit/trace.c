#include "eph/fit/trace-private.h"

#include <float.h>

/* A link's tangents are within this slope of its chord, so it is a graph over it. */
#define STEEPEST_SLOPE 0.25

/* Samples must be no further apart than this share of the chord to vouch for a link. */
#define WIDEST_GAP 0.4

/* Between such samples, the error of a Hermite cubic is below this many times theirs. */
#define UNSEEN_ERROR 2.0

/* Links shorter than this share of the tolerance are left out: their direction is mostly noise. */
#define SHORTEST_SHARE 0.25

/* What is left of the tolerance for following the curve. */
#define FOLLOWING_SHARE (1 - SHORTEST_SHARE)

/* Nothing can be followed more closely than this share of its coordinates. */
#define NOISE_SHARE (8 * DBL_EPSILON)

/* This share of a source's parameter from a stop, the tangent is as good as its limit. */
#define INSIDE_SHARE 1e-9

enum {
  LINKS_PER_POLL = 256
};

typedef struct {
  double t;
  EphPose pose;
} Sample;

static void
add_link (EphTracer *tracer, EphCubicPolygon cubic, bool straight, double error)
{
  const EphVec2 shift = vec2_sub (tracer->pen, cubic.p[0]);
  const double chord = vec2_distance (tracer->pen, cubic.p[3]);
  const bool short_link =
      chord <= SHORTEST_SHARE * tracer->tolerance || tracer->length + chord == tracer->length;

  tracer->reached =
      larger (tracer->reached, error + larger (vec2_length (shift), short_link ? chord : 0));
  if (short_link)
    return;
  cubic.p[0] = tracer->pen;
  cubic.p[1] = vec2_add (cubic.p[1], shift);
  tracer->pen = cubic.p[3];
  if (!eph_array_append (
          &tracer->links,
          &(EphLink){ cubic, { tracer->length, tracer->length + chord }, straight, false }, 1))
    eph_job_check (tracer->job, EPH_ERROR_MEMORY);
  else if (tracer->links.count % LINKS_PER_POLL == 0)
    eph_job_goes_on (tracer->job);
  tracer->length += chord;
}

static EphCubicPolygon
line_between (EphVec2 from, EphVec2 to)
{
  return (
      EphCubicPolygon){ { from, vec2_mix (from, to, 1.0 / 3), vec2_mix (to, from, 1.0 / 3), to } };
}

static void
line_to (EphTracer *tracer, EphVec2 point)
{
  add_link (tracer, line_between (tracer->pen, point), false, 0);
}

/* The cubic that is a graph over the chord and has both tangents. Returns its distance from the
 * curve, or infinity if the five samples cannot tell. */
static double
follow (const Sample samples[5], EphCubicPolygon *cubic)
{
  const EphPose from = samples[0].pose, to = samples[4].pose;
  const double chord = vec2_distance (from.point, to.point);
  const EphVec2 axis = vec2_unit (vec2_sub (to.point, from.point));
  const double ahead[2] = { vec2_dot (axis, from.tangent), vec2_dot (axis, to.tangent) };
  double error = 0, gap = 0, last = 0;

  if (ahead[0] <= 0 || ahead[1] <= 0)
    return INFINITY;

  const double leaving = vec2_cross (axis, from.tangent) / ahead[0];
  const double arriving = vec2_cross (axis, to.tangent) / ahead[1];
  const double slope = larger (fabs (leaving), fabs (arriving));

  if (slope > STEEPEST_SLOPE)
    return INFINITY;
  for (int i = 1; i < 5; i++) {
    const EphVec2 place = vec2_sub (samples[i].pose.point, from.point);
    const double along = vec2_dot (axis, place) / chord, x = smaller (larger (along, 0), 1);
    const double height = chord * x * (1 - x) * (leaving * (1 - x) - arriving * x);

    error = larger (error, fabs (vec2_cross (axis, place) - height) + chord * fabs (along - x));
    gap = larger (gap, fabs (x - last));
    last = x;
  }
  *cubic =
      (EphCubicPolygon){ { from.point, vec2_step (from.point, chord / (3 * ahead[0]), from.tangent),
                           vec2_step (to.point, -chord / (3 * ahead[1]), to.tangent), to.point } };
  return UNSEEN_ERROR * error + (gap > WIDEST_GAP ? chord * slope : 0);
}

EphPose
eph_source_pose (const EphSource *source, double t)
{
  EphVec2 derivative;
  const EphVec2 point = source->evaluate (source->curve, t, &derivative);
  const double step = INSIDE_SHARE * (source->t1 - source->t0);

  if (vec2_is_zero (derivative) && (t == source->t0 || t == source->t1))
    source->evaluate (source->curve, t == source->t0 ? t + step : t - step, &derivative);
  return (EphPose){ point, vec2_unit (derivative) };
}

static Sample
sample_at (const EphTracer *tracer, const EphSource *source, double t)
{
  const EphPose pose = eph_source_pose (source, t);

  if (!isfinite (vec2_dot (pose.point, pose.point) + vec2_dot (pose.tangent, pose.tangent)))
    eph_job_check (tracer->job, EPH_ERROR_NOT_FINITE);
  return (Sample){ t, pose };
}

static void
trace (EphTracer *tracer, const EphSource *source, Sample from, Sample middle, Sample to)
{
  const Sample samples[5] = { from, sample_at (tracer, source, (from.t + middle.t) / 2), middle,
                              sample_at (tracer, source, (middle.t + to.t) / 2), to };
  const double limit =
      larger (FOLLOWING_SHARE * tracer->tolerance, NOISE_SHARE * vec2_length (middle.pose.point));
  EphCubicPolygon cubic = { 0 };
  const double error = follow (samples, &cubic);
  double extent = 0;

  if (tracer->job->status != EPH_OK)
    return;
  if (error <= limit) {
    add_link (tracer, cubic, false, error);
    return;
  }
  for (int i = 1; i < 5 && extent <= limit; i++)
    extent = larger (extent, UNSEEN_ERROR * vec2_distance (samples[i].pose.point, from.pose.point));
  if (extent <= limit || middle.t <= from.t || middle.t >= to.t) {
    add_link (tracer, line_between (from.pose.point, to.pose.point), false,
              smaller (extent, limit));
    return;
  }
  trace (tracer, source, from, samples[1], middle);
  trace (tracer, source, middle, samples[3], to);
}

static EphLink *
last_link (const EphTracer *tracer)
{
  return &EPH_ITEMS (tracer->links, EphLink)[tracer->links.count - 1];
}

void
eph_tracer_add (EphTracer *tracer, const EphSource *source)
{
  const Sample from = sample_at (tracer, source, source->t0);
  const Sample to = sample_at (tracer, source, source->t1);

  line_to (tracer, from.pose.point);
  if (source->straight)
    add_link (tracer, line_between (from.pose.point, to.pose.point), true, 0);
  else
    trace (tracer, source, from, sample_at (tracer, source, (from.t + to.t) / 2), to);
  if (tracer->links.count > 0)
    last_link (tracer)->ends_source = true;
}

void
eph_tracer_end (EphTracer *tracer, EphVec2 point)
{
  line_to (tracer, point);
  if (tracer->links.count == 0)
    return;

  EphCubicPolygon *last = &last_link (tracer)->cubic;
  const EphVec2 gap = vec2_sub (point, last->p[3]);

  last->p[2] = vec2_add (last->p[2], gap);
  last->p[3] = point;
  tracer->reached += vec2_length (gap);
}
