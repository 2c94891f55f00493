#include "eph/base/search-private.h"

#include <math.h>

#define GOLDEN_SECTION 0.3819660112501051

/* A function is flat at its least, so this share of a step gives its value to 1e-10. */
#define DIP_TOLERANCE 1e-5

/* Probes must be so close that one beside a dip has more than this share of its depth. */
#define DIP_SHARE 0.8

enum {
  MAX_STEPS = 200
};

/* From the first probe to the vertex of the parabola through all three; NaN if there is none. */
static double
step_to_vertex (EphProbe best, EphProbe second, EphProbe third)
{
  const double r = (best.x - second.x) * (best.value - third.value);
  const double q = (best.x - third.x) * (best.value - second.value);

  return q == r ? NAN : ((best.x - second.x) * r - (best.x - third.x) * q) / (2 * (q - r));
}

EphProbe
eph_search_minimum (EphScalarFunc func, const void *context, double low, EphProbe start,
                    double high, double tolerance)
{
  EphProbe best = start, second = start, third = start;
  double step = 0, older_step = 0;

  for (int i = 0; i < MAX_STEPS && fmax (best.x - low, high - best.x) > 2 * tolerance; i++) {
    const double wider_side = (best.x < (low + high) / 2 ? high : low) - best.x;
    const double parabolic = step_to_vertex (best, second, third);

    if (fabs (parabolic) < fabs (older_step) / 2 && best.x + parabolic > low + tolerance &&
        best.x + parabolic < high - tolerance) {
      older_step = step;
      step = parabolic;
    } else {
      older_step = wider_side;
      step = GOLDEN_SECTION * wider_side;
    }

    const double x = best.x + (fabs (step) >= tolerance ? step : copysign (tolerance, wider_side));
    const EphProbe probe = { x, func (x, context) };

    if (probe.value < best.value) {
      *(x < best.x ? &high : &low) = best.x;
      third = second;
      second = best;
      best = probe;
      continue;
    }
    *(x < best.x ? &low : &high) = x;
    if (probe.value <= second.value || second.x == best.x) {
      third = second;
      second = probe;
    } else if (probe.value <= third.value || third.x == best.x || third.x == second.x) {
      third = probe;
    }
  }
  return best;
}

double
eph_search_zero (EphScalarFunc func, const void *context, EphProbe a, EphProbe b)
{
  /* The Illinois method, with a bisection every third step to bound the worst case. */
  for (int i = 0; i < MAX_STEPS && a.value != 0 && b.value != 0; i++) {
    double x = b.x - b.value * (b.x - a.x) / (b.value - a.value);

    if (x == b.x)
      break;
    if (i % 3 == 2 || !((x - a.x) * (x - b.x) < 0))
      x = (a.x + b.x) / 2;
    if (x == a.x || x == b.x)
      break;

    const EphProbe probe = { x, func (x, context) };

    if ((probe.value < 0) != (b.value < 0))
      a = b;
    else
      a.value /= 2;
    b = probe;
  }
  return a.value == 0 ? a.x : b.x;
}

void
eph_dip_watch_descend (EphDipWatch *watch, double x)
{
  if (watch->newer.value < DIP_SHARE * watch->least.value) {
    const EphProbe dip = eph_search_minimum (watch->func, watch->context, watch->older.x,
                                             watch->newer, x, DIP_TOLERANCE * (x - watch->older.x));

    if (dip.value < watch->least.value)
      watch->least = dip;
  }
}

EphProbe
eph_dip_watch_finish (EphDipWatch *watch, double beyond)
{
  eph_dip_watch_add (watch, (EphProbe){ beyond, watch->func (beyond, watch->context) });
  eph_dip_watch_add (watch, (EphProbe){ beyond, 0 });
  return watch->least;
}
