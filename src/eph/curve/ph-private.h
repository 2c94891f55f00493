/* What planar and spatial PH curves have in common. */
#pragma once

#include "eph/curve/space-private.h"

/* A preimage counts as zero below this share of the terms that cancel in it. A loop that small is
 * 1e-36 of the curve's size. */
#define EPH_STOP_TOLERANCE 1e-12

/* Coefficients that are parallel to within this angle, in radians, make a straight curve. It
 * allows for the rounding of collinear data in a turned frame. */
#define EPH_STRAIGHT_TOLERANCE 1e-13

/* The space in which a curve of this order is evaluated; see eph_space_lift_share. */
EphSpace eph_ph_working_space (const EphSpace *space, EphOrder order);

/* Turns an order-1 preimage component, held in u[0] and u[1], into a wave of the working space. */
void eph_ph_lift (const EphSpace *working, double u[3]);

/* Adds weight times the legs of the control polygon of ∫uv: 2m + 1 of them. The paper's
 * Propositions 3.4 and 4.4 give them. */
void eph_ph_add_legs (const EphConstants *constants, EphOrder order, double weight,
                      const double u[3], const double v[3], double legs[5]);

/* The arc length of a curve whose preimage has these components. It is that of the paper's
 * Propositions 3.7 and 4.7, held as a form. */
typedef struct {
  const EphSpace *space;
  const double (*waves)[3];
  size_t n_waves;
  const double *form;
  double total;
} EphOdometer;

/* The whole length, by the paper's Corollaries 3.8 and 4.8. */
double eph_ph_length (const EphSpace *space, const double (*waves)[3], size_t n_waves);

double eph_odometer_speed (const EphOdometer *odometer, double t);
double eph_odometer_length (const EphOdometer *odometer, double t);
EphStatus eph_odometer_invert (const EphOdometer *odometer, double length, double *t);
