#pragma once

#include "eph/hermite.h"

EphStatus eph_hermite_check (const EphHermite *data);

/* For arguments that are known to be good. */
void eph_hermite_curve (const EphHermite *data, const EphSpace *space, EphSigns signs,
                        EphCurve *curve);

/* The preimage of the ++ curve at ω = 0. */
void eph_quintic_preimage (const EphHermite *data, EphVec2 preimage[3]);

/* The curves in a trigonometric space, with derivatives in t from 0 to 1. */
void eph_hermite_trig_curves (const EphHermite *data, const EphSpace *space,
                              EphCurve curves[EPH_N_SIGNS]);
