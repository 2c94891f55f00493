/* Solutions of a given length. ++ and −− share one length, as do +− and −+, so there are two
 * functions of u = asinh ω; each is cut at its extremes and solved on the monotone parts. */
#include "eph/base/search-private.h"
#include "eph/curve/space-private.h"
#include "eph/hermite/hermite-private.h"
#include "eph/tension.h"
#include "vector/vec2.h"

/* Lengths this close, relatively, are equal as far as rounding can tell. */
#define SAME_LENGTH 1e-13

/* In u. The length has a kink where c = 0, so its extremes need full resolution. */
#define EXTREME_TOLERANCE 1e-13

enum {
  N_STEPS = 290
};

typedef struct {
  const EphHermite *data;
  EphSigns signs;
  double target;
  double sense; /* −1 turns a maximum into a minimum */
} Ruler;

static double
omega_of (double u)
{
  return u < asinh (EPH_OMEGA_MAX) ? fmin (sinh (u), EPH_OMEGA_MAX) : EPH_OMEGA_MAX;
}

static double
excess_at (double u, const void *context)
{
  const Ruler *ruler = context;
  const EphSpace space = eph_space_of (omega_of (u));
  EphCurve curve;

  eph_hermite_curve (ruler->data, &space, ruler->signs, &curve);
  return ruler->sense * (curve.length - ruler->target);
}

static void
add_choice (EphLengthChoices *found, EphChoice choice)
{
  size_t at = found->count;

  if (found->count == EPH_MAX_LENGTH_CHOICES)
    return;
  for (; at > 0; at--) {
    const EphChoice *before = &found->choices[at - 1];

    if (before->omega < choice.omega ||
        (before->omega == choice.omega && before->signs < choice.signs))
      break;
    found->choices[at] = *before;
  }
  found->choices[at] = choice;
  found->count++;
}

/* Lengths on the grid, with each extreme among them moved to the true one. */
static void
tabulate (const EphHermite *data, EphSigns signs, EphProbe grid[N_STEPS + 1])
{
  Ruler ruler = { data, signs, 0, 1 };

  for (int i = 0; i <= N_STEPS; i++) {
    const double u = asinh (EPH_OMEGA_MAX) * ((double) i / N_STEPS);
    grid[i] = (EphProbe){ u, excess_at (u, &ruler) };
  }
  for (int i = 1; i < N_STEPS; i++) {
    const double rise = grid[i].value - grid[i - 1].value,
                 next_rise = grid[i + 1].value - grid[i].value;

    if (rise * next_rise < 0 && fabs (rise - next_rise) > SAME_LENGTH * grid[i].value) {
      ruler.sense = rise < 0 ? 1 : -1;
      grid[i].value *= ruler.sense;
      grid[i] = eph_search_minimum (excess_at, &ruler, grid[i - 1].x, grid[i], grid[i + 1].x,
                                    EXTREME_TOLERANCE);
      grid[i].value *= ruler.sense;
    }
  }
}

static EphInterval
solve_pair (const EphHermite *data, EphSigns signs, double length, EphLengthChoices *found)
{
  const Ruler ruler = { data, signs, length, 1 };
  EphInterval reachable = { INFINITY, 0 };
  EphProbe grid[N_STEPS + 1];

  tabulate (data, signs, grid);
  for (int i = 0; i <= N_STEPS; i++) {
    reachable =
        (EphInterval){ fmin (reachable.low, grid[i].value), fmax (reachable.high, grid[i].value) };
    grid[i].value =
        fabs (grid[i].value - length) <= SAME_LENGTH * length ? 0 : grid[i].value - length;

    const double before = i > 0 ? grid[i - 1].value : 1;
    double u = grid[i].x;

    if (i > 0 && before * grid[i].value < 0)
      u = eph_search_zero (excess_at, &ruler, grid[i - 1], grid[i]);
    else if (grid[i].value != 0 || before == 0)
      continue;
    add_choice (found, (EphChoice){ signs, omega_of (u) });
    add_choice (found, (EphChoice){ EPH_MINUS_MINUS - signs, omega_of (u) });
  }
  return reachable;
}

EphStatus
eph_hermite_with_length (const EphHermite *data, double length, EphLengthChoices *found)
{
  const EphStatus status = isfinite (length) ? eph_hermite_check (data) : EPH_ERROR_NOT_FINITE;

  if (status != EPH_OK)
    return status;
  *found = (EphLengthChoices){ .n_reachable = 2 };

  const EphInterval alike = solve_pair (data, EPH_PLUS_PLUS, length, found);
  const EphInterval unlike = solve_pair (data, EPH_PLUS_MINUS, length, found);

  found->reachable[alike.low > unlike.low] = alike;
  found->reachable[alike.low <= unlike.low] = unlike;
  if (found->reachable[1].low <= found->reachable[0].high) {
    found->reachable[0].high = fmax (alike.high, unlike.high);
    found->n_reachable = 1;
  }
  return EPH_OK;
}
