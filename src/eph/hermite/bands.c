/* Bands are sought on the slider's scale, u = asinh ω: a coarse grid, halved wherever the verdict
 * changes, the curve moves fast, or its margin could reach zero between two samples. See
 * "Bands" in docs/mathematics.md. */
#include "eph/hermite/hermite-private.h"
#include "eph/shape/shape-private.h"
#include "eph/tension.h"

/* In u; below 1 it is relative to u, down to LEAST_U. */
#define EDGE_TOLERANCE 4e-6
#define LEAST_U 1e-4

/* A change in the number of crossings may pass through none, so it is pinned down to this. */
#define COUNT_TOLERANCE 2e-3

/* How much steeper than its neighbours the margin is allowed to be within a step. */
#define SLOPE_ALLOWANCE 2.0

/* The greatest relative change of w1 within a step. The ends of the preimage do not move. */
#define MAX_MOTION 0.2

/* The budget bounds the work on data that sits on an edge for every ω. */
enum {
  N_STEPS = 48,
  SAMPLE_BUDGET = 1500
};

typedef struct {
  double u, omega;
  bool loop_free;
  size_t n_crossings;
  double margin;
  EphVec2 w1;
} Sample;

typedef struct {
  const EphHermite *data;
  EphSigns signs;
  int samples_left;
  EphBands bands;
} Scan;

static Sample
take_sample (Scan *scan, double u)
{
  const double omega = u < asinh (EPH_OMEGA_SEARCH_MAX) ? sinh (u) : EPH_OMEGA_SEARCH_MAX;
  const EphSpace space = eph_space_of (omega);
  EphCurve curve;
  EphLoops loops;

  scan->samples_left--;
  eph_hermite_curve (scan->data, &space, scan->signs, &curve);
  eph_loops_find (&curve, &loops);
  return (Sample){ u,
                   omega,
                   eph_loops_none (&loops),
                   loops.n_crossings,
                   eph_loops_margin (&curve, &loops),
                   curve.preimage[1] };
}

static double
slope_between (const Sample *a, const Sample *b)
{
  return (a->loop_free == b->loop_free ? fabs (a->margin - b->margin) : 0) / (b->u - a->u);
}

static void
note_sample (Scan *scan, const Sample *previous, const Sample *sample)
{
  EphBands *bands = &scan->bands;

  if (!sample->loop_free)
    return;
  if (previous && previous->loop_free) {
    EphInterval *last = &bands->intervals[bands->count - 1];

    if (last->high == previous->omega)
      last->high = sample->omega;
  } else if (bands->count < EPH_MAX_BANDS) {
    bands->intervals[bands->count++] = (EphInterval){ sample->omega, sample->omega };
  }
}

static bool
needs_closer_look (const Scan *scan, const Sample *a, const Sample *b, double slope)
{
  const double width = b->u - a->u;

  if (width <= EDGE_TOLERANCE * fmin (1, b->u + LEAST_U))
    return false;
  if (a->loop_free != b->loop_free)
    return true;
  if (a->n_crossings != b->n_crossings && width > COUNT_TOLERANCE)
    return true;
  return scan->samples_left > 0 &&
         (a->margin + b->margin < SLOPE_ALLOWANCE * slope * width ||
          vec2_distance (a->w1, b->w1) >
              MAX_MOTION * fmin (vec2_length (a->w1), vec2_length (b->w1)));
}

/* slope is the steepest that the margin is known to be nearby. */
static void
scan_step (Scan *scan, const Sample *a, const Sample *b, double slope)
{
  if (!needs_closer_look (scan, a, b, slope)) {
    note_sample (scan, a, b);
    return;
  }

  const Sample middle = take_sample (scan, (a->u + b->u) / 2);
  const double nearby =
      fmax (slope / 2, fmax (slope_between (a, &middle), slope_between (&middle, b)));

  scan_step (scan, a, &middle, nearby);
  scan_step (scan, &middle, b, nearby);
}

EphStatus
eph_hermite_bands (const EphHermite *data, EphSigns signs, EphBands *bands)
{
  const EphStatus status = eph_signs_name (signs) ? eph_hermite_check (data) : EPH_ERROR_ARGUMENT;
  Scan scan = { .data = data, .signs = signs, .samples_left = SAMPLE_BUDGET };
  Sample grid[N_STEPS + 1];

  if (status != EPH_OK)
    return status;
  for (int i = 0; i <= N_STEPS; i++)
    grid[i] = take_sample (&scan, asinh (EPH_OMEGA_SEARCH_MAX) * ((double) i / N_STEPS));
  note_sample (&scan, NULL, &grid[0]);
  for (int i = 0; i < N_STEPS; i++) {
    double slope = 0;

    for (int j = i > 0 ? i - 1 : 0; j <= i + 1 && j < N_STEPS; j++)
      slope = fmax (slope, slope_between (&grid[j], &grid[j + 1]));
    scan_step (&scan, &grid[i], &grid[i + 1], slope);
  }
  *bands = scan.bands;
  return EPH_OK;
}
