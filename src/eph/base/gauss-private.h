/* The 10-point Gauss–Legendre rule. */
#pragma once

enum {
  EPH_PANEL_NODES = 10
};

/* A panel spans at most this many decay lengths 1/ω, plus half of the way already come. */
#define EPH_PANEL_DECAYS 3.0

/* Node i of a panel, counted from its start, and that node's weight. */
static inline double
eph_gauss_node (double from, double width, int i, double *weight)
{
  static const double nodes[] = { 0.9739065285171717, 0.8650633666889845, 0.6794095682990244,
                                  0.4333953941292472, 0.1488743389816312 };
  static const double weights[] = { 0.0666713443086881, 0.1494513491505806, 0.2190863625159820,
                                    0.2692667193099963, 0.2955242247147529 };
  const int k = i < EPH_PANEL_NODES / 2 ? i : EPH_PANEL_NODES - 1 - i;

  *weight = width / 2 * weights[k];
  return from + width / 2 * (k == i ? 1 - nodes[k] : 1 + nodes[k]);
}
