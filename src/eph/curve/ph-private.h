/* What planar and spatial PH curves have in common. */
#pragma once

#include "eph/curve/space-private.h"

/* The space in which a curve of this order is evaluated; see eph_space_lift_share. */
EphSpace eph_ph_working_space (const EphSpace *space, EphOrder order);

/* Turns an order-1 preimage component, held in u[0] and u[1], into a wave of the working space. */
void eph_ph_lift (const EphSpace *working, double u[3]);

/* Adds weight times the legs of the control polygon of ∫uv: 2m + 1 of them. */
void eph_ph_add_legs (const EphConstants *constants, EphOrder order, double weight,
                      const double u[3], const double v[3], double legs[5]);

/* The arc length of a curve whose preimage has these components. */
typedef struct {
  const EphSpace *space;
  const double (*waves)[3];
  size_t n_waves;
  const double *form;
  double total;
} EphOdometer;

double eph_ph_length (const EphSpace *space, const double (*waves)[3], size_t n_waves);

/* Fills the form of the arc length, and returns the whole length. */
double eph_ph_measure (const EphSpace *space, const double (*waves)[3], size_t n_waves,
                       double form[EPH_N_TERMS]);

double eph_odometer_speed (const EphOdometer *odometer, double t);
double eph_odometer_length (const EphOdometer *odometer, double t);
EphStatus eph_odometer_invert (const EphOdometer *odometer, double length, double *t);
