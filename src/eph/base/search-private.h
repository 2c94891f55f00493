/* Searches along one variable. */
#pragma once

typedef double (*EphScalarFunc) (double x, const void *context);

typedef struct {
  double x, value;
} EphProbe;

/* Brent's method: the least value between low and high, starting from a probe between them. */
EphProbe eph_search_minimum (EphScalarFunc func, const void *context, double low, EphProbe start,
                             double high, double tolerance);

/* A zero between two probes of opposite sign, to the resolution of x. */
double eph_search_zero (EphScalarFunc func, const void *context, EphProbe a, EphProbe b);

/* Finds the least of a negative function from probes that come in order of x. Start all three
 * probes at the first. */
typedef struct {
  EphScalarFunc func;
  const void *context;
  EphProbe older, newer, least;
} EphDipWatch;

/* Searches the dip at watch->newer, which ends at x. */
void eph_dip_watch_descend (EphDipWatch *watch, double x);

static inline void
eph_dip_watch_add (EphDipWatch *watch, EphProbe probe)
{
  if (watch->newer.value <= watch->older.value && watch->newer.value < probe.value)
    eph_dip_watch_descend (watch, probe.x);
  watch->older = watch->newer;
  watch->newer = probe;
}

/* Takes one probe beyond the range, so that a dip at its end is enclosed. */
EphProbe eph_dip_watch_finish (EphDipWatch *watch, double beyond);
