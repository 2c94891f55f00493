/* Contours are fitted in stretches, which share the work out and keep the trace small: that of a
 * whole contour would take more memory than the drawing. Each may cost one piece more. */
#include "eph/fit/fit-private.h"

#include "eph/base/check-private.h"

#include <float.h>
#include <stdlib.h>

/* The trace's share of the tolerance. Its links are cheap: halving it adds a fifth to them. */
#define TRACE_SHARE 0.02

/* Below these shares of a stretch's length and of its coordinates, a tolerance drowns in rounding.
 * They are half of what is promised, since a caller may spend some of a tolerance first. */
#define FINEST_OF_LENGTH 5e-13
#define FINEST_OF_PLACE 5e-14

/* A stretch this many tolerances long is within tolerance of its chord, whatever its shape. */
#define NEGLIGIBLE_TOLERANCES 0.5

/* A curved source takes about this many links times the fourth root of its size in tolerances. */
#define LINKS_PER_ROOT 0.7

enum {
  LINKS_PER_STRETCH = 4096,
  MOST_TASKS = 256,

  /* How many sources that are too short to have a direction are passed over, to find one. */
  MOST_PASSED = 4
};

typedef struct {
  const EphContour *contour;
  size_t first, end; /* among its sources */

  /* Set by its task. */
  size_t n_pieces;
  double error;
} Stretch;

typedef struct {
  const EphFitOptions *options;
  Stretch *stretches;
  atomic_size_t *n_pieces;
} Plan;

typedef struct {
  EphFit fit;
  EphArray chains, pieces;
} Result;

static EphVec2
point_of (const EphSource *source, double t)
{
  EphVec2 derivative;

  return source->evaluate (source->curve, t, &derivative);
}

static EphVec2
start_of (const EphSource *source)
{
  return point_of (source, source->t0);
}

/* Where the sources before this one end. */
static EphVec2
point_before (const EphContour *contour, size_t index)
{
  if (index == contour->n_sources && !contour->closed)
    return point_of (&contour->sources[index - 1], contour->sources[index - 1].t1);
  return start_of (&contour->sources[index % contour->n_sources]);
}

static EphStatus
plan_contour (const EphContour *contour, const EphFitOptions *options, EphArray *stretches)
{
  const double tolerance = options->tolerance;
  Stretch stretch = { .contour = contour };
  double n_links = 0, length = 0;

  if (contour->n_sources == 0)
    return EPH_ERROR_ARGUMENT;
  for (EphVec2 end = start_of (contour->sources); stretch.end < contour->n_sources; stretch.end++) {
    const EphSource *source = &contour->sources[stretch.end];
    const EphVec2 points[3] = { end, point_of (source, (source->t0 + source->t1) / 2),
                                point_before (contour, stretch.end + 1) };
    const double size = vec2_distance (points[0], points[1]) + vec2_distance (points[1], points[2]);
    const EphStatus status = eph_check_vec2 (points, 3);

    if (status != EPH_OK || !(source->t0 <= source->t1))
      return status != EPH_OK ? status : EPH_ERROR_PARAMETER;
    if (!(options->editable && source->straight) &&
        tolerance < larger (FINEST_OF_LENGTH * size, FINEST_OF_PLACE * vec2_length (end)))
      return EPH_ERROR_TOLERANCE;
    if (n_links >= LINKS_PER_STRETCH ||
        (n_links > 0 && tolerance < FINEST_OF_LENGTH * (length + size))) {
      eph_array_append (stretches, &stretch, 1);
      stretch.first = stretch.end;
      n_links = length = 0;
    }
    n_links += source->straight ? 1 : 1 + LINKS_PER_ROOT * sqrt (sqrt (size / tolerance));
    length += size;
    end = points[2];
  }
  eph_array_append (stretches, &stretch, 1);
  return eph_array_status (stretches);
}

/* The source that leaves the start of this one (side 1), or arrives there (−1). */
static EphNeighbour
find_neighbour (const EphContour *contour, size_t index, int side, double shortest)
{
  const size_t count = contour->n_sources;

  for (size_t i = 0; i < MOST_PASSED && i < count; i++) {
    const size_t at = side > 0 ? count + index + i : count + index - 1 - i;
    const EphSource *source = &contour->sources[at % count];

    if (!contour->closed && (at < count || at >= 2 * count))
      break;

    const EphPose near = eph_source_pose (source, side > 0 ? source->t0 : source->t1);
    const EphVec2 far = point_of (source, side > 0 ? source->t1 : source->t0);
    const EphVec2 chord = vec2_scale (vec2_sub (far, near.point), side);

    if (source->straight && vec2_length (chord) > shortest)
      return (EphNeighbour){ chord, vec2_length (chord) };
    if (larger (vec2_length (chord),
                vec2_distance (near.point, point_of (source, (source->t0 + source->t1) / 2))) >
        shortest)
      return (EphNeighbour){ near.tangent, 0 };
  }
  return (EphNeighbour){ 0 };
}

static void
fit_stretch (EphJob *job, const Plan *plan, Stretch *stretch, EphArray *pieces)
{
  const EphContour *contour = stretch->contour;
  const EphPiece chord =
      eph_piece_line (point_before (contour, stretch->first), point_before (contour, stretch->end));
  const size_t n_before = pieces->count;
  EphFitter fitter = { job, *plan->options, 0, plan->n_pieces, pieces, 0 };
  EphTracer tracer = { job, TRACE_SHARE * fitter.options.tolerance, EPH_ARRAY_OF (EphLink),
                       .pen = chord.from };

  for (size_t i = stretch->first; i < stretch->end && job->status == EPH_OK; i++)
    eph_tracer_add (&tracer, &contour->sources[i]);
  eph_tracer_end (&tracer, chord.to);
  fitter.options.tolerance -= tracer.reached;
  fitter.negligible = NEGLIGIBLE_TOLERANCES * fitter.options.tolerance;

  /* The plan saw only three points of each source. */
  if (!(fitter.options.tolerance > 0) ||
      (tracer.links.count > 1 && fitter.negligible < 16 * DBL_EPSILON * tracer.length))
    eph_job_check (job, EPH_ERROR_TOLERANCE);
  if (tracer.links.count == 0)
    eph_fitter_add (&fitter, &chord);
  else if (job->status == EPH_OK)
    eph_fit_trace (&fitter, &(EphTrace){ tracer.links.items, tracer.links.count },
                   find_neighbour (contour, stretch->first, -1, tracer.tolerance),
                   find_neighbour (contour, stretch->end, 1, tracer.tolerance));
  stretch->n_pieces = pieces->count - n_before;
  stretch->error = smaller (tracer.reached + fitter.reached, plan->options->tolerance);
  eph_array_clear (&tracer.links);
}

static void
fit_stretches (EphJob *job, size_t first, size_t end, const void *context, EphArray *pieces)
{
  const Plan *plan = context;

  for (size_t i = first; i < end && job->status == EPH_OK; i++)
    fit_stretch (job, plan, &plan->stretches[i], pieces);
}

static EphStatus
check_options (const EphFitOptions *options)
{
  if (!isfinite (options->tolerance))
    return EPH_ERROR_NOT_FINITE;
  if (options->tolerance <= 0)
    return EPH_ERROR_TOLERANCE;
  return options->kind >= EPH_PIECE_ARC && options->kind <= EPH_PIECE_QUINTIC &&
                 options->least_arc >= 0 && options->greatest_radius >= 0 &&
                 (options->longest_piece == 0 || options->longest_piece >= options->tolerance)
             ? EPH_OK
             : EPH_ERROR_ARGUMENT;
}

static EphStatus
gather (const Stretch *stretches, size_t count, Result *result)
{
  EphFit *fit = &result->fit;

  for (size_t i = 0; i < count; i++) {
    const EphChain chain = { EPH_ITEMS (result->pieces, EphPiece) + fit->n_pieces, 0 };

    if (stretches[i].first == 0 && !eph_array_append (&result->chains, &chain, 1))
      return EPH_ERROR_MEMORY;

    EphChain *chains = result->chains.items;

    chains[result->chains.count - 1].n_pieces += stretches[i].n_pieces;
    fit->n_pieces += stretches[i].n_pieces;
    fit->error = larger (fit->error, stretches[i].error);
  }
  fit->chains = result->chains.items;
  fit->n_chains = result->chains.count;
  return EPH_OK;
}

EphStatus
eph_fit (const EphContour *contours, size_t count, const EphFitOptions *options,
         const EphRunner *runner, EphFit **fit)
{
  const Result empty = { .chains = EPH_ARRAY_OF (EphChain), .pieces = EPH_ARRAY_OF (EphPiece) };
  Result *result = eph_duplicate (&empty, sizeof empty);
  EphArray stretches = EPH_ARRAY_OF (Stretch);
  EphJob job = { .runner = runner };
  atomic_size_t n_pieces = 0;

  if (!result)
    return EPH_ERROR_MEMORY;
  eph_job_check (&job, check_options (options));
  for (size_t i = 0; i < count && eph_job_goes_on (&job); i++)
    eph_job_check (&job, plan_contour (&contours[i], options, &stretches));
  if (eph_job_map (&job, 1, stretches.count, stretches.count / MOST_TASKS + 1, fit_stretches,
                   &(Plan){ options, stretches.items, &n_pieces }, &result->pieces) &&
      eph_job_check (&job, gather (stretches.items, stretches.count, result)))
    *fit = &result->fit;
  else
    eph_fit_free (&result->fit);
  eph_array_clear (&stretches);
  return job.status;
}

void
eph_fit_free (EphFit *fit)
{
  Result *result = (Result *) fit;

  if (!result)
    return;
  eph_array_clear (&result->chains);
  eph_array_clear (&result->pieces);
  free (result);
}
