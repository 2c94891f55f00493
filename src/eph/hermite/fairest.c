#include "eph/base/search-private.h"
#include "eph/hermite/hermite-private.h"
#include "eph/shape/shape-private.h"
#include "eph/tension.h"

/* Costs closer than the accuracy of the energy are a tie. */
#define TIE 1e-9

/* On the scale u = asinh ω. */
#define GRID_STEP 0.15
#define OMEGA_TOLERANCE 1e-5

typedef struct {
  EphChoice choice;
  size_t flaws; /* 0 if loop-free, and otherwise one more than the crossings */
  double cost;
} Rating;

typedef struct {
  const EphHermite *data;
  EphSigns signs;
  size_t flaws;
} Valley;

static const Rating unrated = { { EPH_PLUS_PLUS, INFINITY }, (size_t) -1, INFINITY };

/* The cost is not worked out for a curve with more than most_flaws. */
static Rating
rate (const EphHermite *data, const EphSpace *space, EphSigns signs, size_t most_flaws)
{
  Rating rating = { { signs, space->omega }, 0, INFINITY };
  EphCurve curve;
  EphLoops loops;
  EphShape shape;

  eph_hermite_curve (data, space, signs, &curve);
  eph_loops_find (&curve, &loops);
  rating.flaws = eph_loops_none (&loops) ? 0 : 1 + loops.n_crossings;
  if (rating.flaws <= most_flaws) {
    eph_curve_measure_bends (&curve, &loops, &shape);
    rating.cost = shape.energy * curve.length;
  }
  return rating;
}

static Rating
rate_at (const EphHermite *data, EphSigns signs, double omega, size_t most_flaws)
{
  const EphSpace space = eph_space_of (omega);
  return rate (data, &space, signs, most_flaws);
}

/* A tie on everything keeps the best so far, which has the earlier label. */
static void
keep_fairer (Rating *best, Rating rival)
{
  bool fairer = rival.choice.omega < best->choice.omega;

  if (rival.flaws != best->flaws)
    fairer = rival.flaws < best->flaws;
  else if (rival.cost < best->cost * (1 - TIE) || best->cost < rival.cost * (1 - TIE))
    fairer = rival.cost < best->cost;
  if (fairer)
    *best = rival;
}

EphStatus
eph_hermite_fairest_signs (const EphHermite *data, const EphSpace *space, EphSigns *signs)
{
  const EphStatus status = eph_hermite_check (data);
  Rating best = unrated;

  if (status != EPH_OK)
    return status;
  for (EphSigns candidate = 0; candidate < EPH_N_SIGNS; candidate++)
    keep_fairer (&best, rate (data, space, candidate, best.flaws));
  *signs = best.choice.signs;
  return EPH_OK;
}

static double
cost_in_valley (double u, const void *context)
{
  const Valley *valley = context;
  const Rating rating = rate_at (valley->data, valley->signs, sinh (u), valley->flaws);

  return rating.flaws <= valley->flaws ? rating.cost : INFINITY;
}

static void
descend (const EphHermite *data, Rating before, Rating lowest, Rating after, Rating *best)
{
  const Valley valley = { data, lowest.choice.signs, lowest.flaws };
  const EphProbe start = { asinh (lowest.choice.omega), lowest.cost };

  if (lowest.flaws > best->flaws || !isfinite (lowest.cost) || lowest.cost == 0 ||
      lowest.cost > before.cost || lowest.cost > after.cost)
    return;

  const EphProbe found = eph_search_minimum (cost_in_valley, &valley, asinh (before.choice.omega),
                                             start, asinh (after.choice.omega), OMEGA_TOLERANCE);

  if (found.value < lowest.cost * (1 - TIE))
    keep_fairer (best, rate_at (data, valley.signs, sinh (found.x), valley.flaws));
}

static void
search_interval (const EphHermite *data, EphSigns signs, EphInterval omegas, Rating *best)
{
  const double low = asinh (omegas.low), span = asinh (omegas.high) - low;
  const int n_steps = 2 + (int) (span / GRID_STEP);
  Rating before = rate_at (data, signs, omegas.low, best->flaws), here = before;

  for (int i = 1; i <= n_steps + 1; i++) {
    const Rating after =
        i > n_steps
            ? here
            : rate_at (data, signs, i == n_steps ? omegas.high : sinh (low + span * i / n_steps),
                       best->flaws);

    keep_fairer (best, here);
    descend (data, before, here, after, best);
    before = here;
    here = after;
  }
}

EphStatus
eph_hermite_fairest (const EphHermite *data, EphChoice *choice)
{
  Rating best = unrated;

  for (EphSigns signs = 0; signs < EPH_N_SIGNS; signs++) {
    EphBands bands;
    const EphStatus status = eph_hermite_bands (data, signs, &bands);

    if (status != EPH_OK)
      return status;
    for (size_t i = 0; i < bands.count; i++)
      search_interval (data, signs, bands.intervals[i], &best);
  }
  if (best.flaws > 0)
    for (EphSigns signs = 0; signs < EPH_N_SIGNS; signs++)
      search_interval (data, signs, (EphInterval){ 0, EPH_OMEGA_SEARCH_MAX }, &best);
  *choice = best.choice;
  return EPH_OK;
}
