#include "timing.h"

#include <glib.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

double
processor_seconds (void)
{
  struct timespec now;

  clock_gettime (CLOCK_PROCESS_CPUTIME_ID, &now);
  return now.tv_sec + 1e-9 * now.tv_nsec;
}

double
wall_seconds (void)
{
  return 1e-6 * (double) g_get_monotonic_time ();
}

static int
compare_doubles (const void *a, const void *b)
{
  const double first = *(const double *) a, second = *(const double *) b;

  return (first > second) - (first < second);
}

double
percentile (double *values, size_t count, int percent)
{
  qsort (values, count, sizeof *values, compare_doubles);
  return values[(count - 1) * percent / 100];
}

void
race_by (double (*clock) (void), Contender *contenders, size_t count, size_t repeats)
{
  g_autofree double *seconds = g_new (double, count *repeats);

  for (size_t repeat = 0; repeat < repeats; repeat++) {
    for (size_t i = 0; i < count; i++) {
      const double start = clock ();

      contenders[i].run (contenders[i].data);
      seconds[i * repeats + repeat] = clock () - start;
    }
  }
  /* On a shared core the fastest run is a stroke of luck, which the others may not have had. */
  for (size_t i = 0; i < count; i++)
    contenders[i].nanoseconds =
        1e9 * percentile (&seconds[i * repeats], repeats, 50) / contenders[i].count;
}

void
report_at_least (const char *what, double figure, double target)
{
  printf ("  %-58s %8.2f  at least %g%s\n", what, figure, target,
          figure >= target ? "" : "  MISSED");
}

void
report_at_most (const char *what, double figure, double target)
{
  printf ("  %-58s %8.2f  at most %g%s\n", what, figure, target,
          figure <= target ? "" : "  MISSED");
}
