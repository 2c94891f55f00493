/* A spatial curve's preimage as seen from one end, where t has the finest resolution, and the
 * quadrature over it. It is scaled to about unit size, so that its powers stay in range. */
#pragma once

#include "eph/base/gauss-private.h"
#include "eph/curve/space-private.h"
#include "eph/spatial/quaternion-private.h"

/* A panel is this share of the reach at its start, which leaves the rule an error near 1e-12. */
#define EPH_PANEL_SHARE 0.6

typedef struct {
  const EphSpace *space;
  EphQuaternion a[3];
  double size; /* the true preimage is this times a */
} EphHalf;

typedef struct {
  EphQuaternion value, slope, second; /* A, A′ and A″ */
  bool stops;                         /* A is zero, as far as rounding can tell */
} EphJet;

typedef struct {
  double t, weight;
  EphQuaternion value, slope;
} EphNode;

EphHalf eph_half_of (const EphSpatial *curve, bool reversed);

bool eph_half_is_straight (const EphHalf *half);

/* Whether this is a planar preimage, turned in space. */
bool eph_half_is_planar (const EphHalf *half);

EphJet eph_half_jet (const EphHalf *half, double t);

/* How far a function must go to vanish, given the sizes of it and of two derivatives. */
double eph_reach (double value, double slope, double second);

/* The width of a panel from t, where the jet is. It is positive, and may be infinite. */
double eph_half_panel_width (const EphHalf *half, double t, const EphJet *jet, double share);

/* The Gauss nodes of a panel, in order. */
void eph_half_panel (const EphHalf *half, double from, double to, EphNode nodes[EPH_PANEL_NODES]);

/* A greater share is faster and rougher. Past the ceiling, the sum so far is returned. */
double eph_spatial_energy_below (const EphSpatial *curve, double share, double ceiling);

/* Fills n_crossings and crossings. */
void eph_spatial_find_crossings (const EphSpatial *curve, EphSpatialShape *shape);
