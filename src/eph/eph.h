/* libeph: exponential-polynomial Pythagorean-hodograph curves, after Romani and Viscardi.
 *
 * The library keeps no state, starts no thread, and never prints or aborts. Inputs come first and
 * results last. Pointers must not be NULL unless a function says so.
 *
 * Single curves are plain structs that belong to the caller. Only path.h, outline.h, fit.h and
 * tube.h allocate: their calls may fail with EPH_ERROR_MEMORY, and what one returns through a
 * pointer to a pointer is the caller's, to give to the matching _free, which also takes NULL. */
#pragma once

#include "eph/bezier.h"
#include "eph/curve.h"
#include "eph/fit.h"
#include "eph/hermite.h"
#include "eph/methods.h"
#include "eph/offset.h"
#include "eph/outline.h"
#include "eph/path.h"
#include "eph/rivals.h"
#include "eph/runner.h"
#include "eph/shape.h"
#include "eph/space.h"
#include "eph/spatial-hermite.h"
#include "eph/spatial.h"
#include "eph/spline.h"
#include "eph/tension.h"
#include "eph/tube.h"
#include "eph/types.h"
