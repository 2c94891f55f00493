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
