/* A chain of curves, all planar or all spatial, with an index that follows its changes.
 *
 * A path holds its own copies of the curves. Threads may share one while nothing changes it. */
#pragma once

#include "eph/runner.h"
#include "eph/spatial.h"

typedef struct EphPath EphPath;

typedef enum {
  EPH_PATH_PLANAR,
  EPH_PATH_SPATIAL,
} EphPathKind;

typedef struct {
  size_t segment;
  double t;
} EphPlace;

typedef struct {
  EphPlace first, second; /* in the order of the path */
  EphVec2 point;
} EphPathCrossing;

typedef struct {
  double s; /* the length so far */
  EphPlace place;
  EphVec3 point, tangent;
  double curvature; /* positive to the left, and in space; infinite where the curve stops */
} EphStation;

typedef enum {
  EPH_FRAME_MINIMAL, /* rotation-minimising */
  EPH_FRAME_EULER,   /* Euler–Rodrigues */
} EphFrameKind;

typedef void (*EphSegmentFunc) (size_t segment, void *user_data);

/* Returning false stops the walk. */
typedef bool (*EphStationFunc) (const EphStation *station, void *user_data);

/* An open path whose segments are not yet set. Such a segment has no length and no bounds.
 * Stations, outlines and tubes need all to be set, each starting where the one before it ends, to
 * 1e-9 of their size; they fail with EPH_ERROR_ARGUMENT otherwise. */
EPH_API EphStatus eph_path_new (EphPathKind kind, size_t n_segments, EphPath **path);
EPH_API void eph_path_free (EphPath *path);

/* Each takes time in the logarithm of the number of segments. The kind must be the path's. */
EPH_API EphStatus eph_path_set_curve (EphPath *path, size_t segment, const EphCurve *curve);
EPH_API EphStatus eph_path_set_spatial (EphPath *path, size_t segment, const EphSpatial *curve);

/* Replaces the segments from `first` on with others that are not yet set. */
EPH_API EphStatus eph_path_splice (EphPath *path, size_t first, size_t n_removed, size_t n_added);

/* Whether the first segment follows the last. */
EPH_API void eph_path_set_closed (EphPath *path, bool closed);

EPH_API size_t eph_path_n_segments (const EphPath *path);

/* NULL unless there is such a segment, it is set and it is of that kind. Valid until a splice. */
EPH_API const EphCurve *eph_path_curve (const EphPath *path, size_t segment);
EPH_API const EphSpatial *eph_path_spatial (const EphPath *path, size_t segment);

/* A copy of a segment of either kind, as a spatial curve. An ATPH curve has none. */
EPH_API EphStatus eph_path_lift (const EphPath *path, size_t segment, EphSpatial *curve);

EPH_API double eph_path_length (const EphPath *path);

/* The least box, in x and y, of `count` segments from `first`. With none, min is above max. */
EPH_API EphBox eph_path_bounds (const EphPath *path, size_t first, size_t count);

/* Visits, in order, the segments whose bounds meet the box. */
EPH_API void eph_path_foreach_in_box (const EphPath *path, EphBox box, EphSegmentFunc func,
                                      void *user_data);

/* The nearest place of a planar path, and its distance. That is infinite, and the place untouched,
 * if nothing is nearer than `within`, which may itself be infinite. */
EPH_API EphStatus eph_path_nearest (const EphPath *path, EphVec2 point, double within,
                                    EphPlace *place, double *distance);

/* Looks for the crossings of a planar path, within and between its segments, until it has `most`
 * or more. What it finds stays with the path, even if it is cancelled: a later call looks only at
 * the segments that are left or have changed. */
EPH_API EphStatus eph_path_find_crossings (EphPath *path, size_t most, const EphRunner *runner);

/* Those found so far, in no order, and none out of date. One at a node belongs to the segment that
 * leaves it. Valid until the path changes. */
EPH_API const EphPathCrossing *eph_path_crossings (const EphPath *path, size_t *count);

/* By the sign of the area inside a rough copy of the path, seen from above. */
EPH_API bool eph_path_is_clockwise (const EphPath *path);

/* Walks the points at lengths 0, step, 2·step and so on, and the end, so the last step may be
 * shorter. The last station of a closed path has the point of the first. The step must be at least
 * 1e-12 of the length. */
EPH_API EphStatus eph_path_stations (const EphPath *path, double step, EphStationFunc func,
                                     void *user_data);

/* The frame at each place, which must be in order. Both kinds start as the Euler–Rodrigues frame of
 * segment `first`, and on each later one are rolled to go on from where they were. A failure may
 * leave some frames written. */
EPH_API EphStatus eph_path_frames (const EphPath *path, EphFrameKind kind, size_t first,
                                   const EphPlace *places, size_t count, EphFrame *frames);
