/* Times, and ratios set beside their targets. */
#pragma once

#include <stddef.h>

typedef struct {
  void (*run) (void *data);
  void *data;
  double count;       /* of the things that one run does */
  double nanoseconds; /* for each of them, in the median run */
} Contender;

double processor_seconds (void);
double wall_seconds (void);

/* Sorts the values. */
double percentile (double *values, size_t count, int percent);

/* The contenders take turns, so that a busy moment does not fall on one alone. */
void race_by (double (*clock) (void), Contender *contenders, size_t count, size_t repeats);

static inline void
race (Contender *contenders, size_t count, size_t repeats)
{
  race_by (processor_seconds, contenders, count, repeats);
}

/* Each prints one line. A miss is marked, and is not a failure: the machine may have been busy. */
void report_at_least (const char *what, double figure, double target);
void report_at_most (const char *what, double figure, double target);
