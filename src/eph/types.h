/* Vectors, limits and statuses shared by all of libeph. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
#define EPH_LINKAGE extern "C"
#else
#define EPH_LINKAGE extern
#endif

#ifdef __GNUC__
#define EPH_API EPH_LINKAGE __attribute__ ((visibility ("default")))
#else
#define EPH_API EPH_LINKAGE
#endif

/* The tension ω runs from 0 to this. */
#define EPH_OMEGA_MAX 1e6

/* The greatest size of a number in a point, a derivative or a preimage. It is far above what a
 * drawing needs, and low enough that the sixth powers in the energy cannot overflow. */
#define EPH_COORDINATE_MAX 1e30

/* A function that returns anything but EPH_OK leaves its results untouched, unless it says
 * otherwise. Later versions may add statuses. */
typedef enum {
  EPH_OK,
  EPH_ERROR_NOT_FINITE,
  EPH_ERROR_OMEGA,
  EPH_ERROR_TOO_LARGE,
  EPH_ERROR_PARAMETER,
  EPH_ERROR_TOLERANCE,
  EPH_ERROR_ARGUMENT,
  EPH_ERROR_BREAKDOWN,
  EPH_ERROR_SINGULAR,
  EPH_ERROR_ALPHA,
  EPH_ERROR_DIRECTION,
  EPH_ERROR_MEMORY,
  EPH_ERROR_CANCELLED,
  EPH_ERROR_LIMIT,
} EphStatus;

/* The paper's m. A curve has m + 1 preimage coefficients and 2m + 2 control points. */
typedef enum {
  EPH_ORDER_1 = 1,
  EPH_ORDER_2 = 2,
} EphOrder;

/* A point or vector of the plane; in a preimage, the complex number x + iy. */
typedef struct {
  double x, y;
} EphVec2;

typedef struct {
  double x, y, z;
} EphVec3;

typedef struct {
  EphVec2 min, max;
} EphBox;

typedef struct {
  double low, high;
} EphInterval;

/* A static English phrase that names the cause. */
EPH_API const char *eph_status_message (EphStatus status);
