/* A path, or its trimmed offset, as contours of exact plane curves, ready to be drawn or fitted.
 *
 * An outline borrows the curves of its path, which must not change while the outline is in use. */
#pragma once

#include "eph/fit.h"
#include "eph/path.h"

typedef struct EphOutline EphOutline;

/* Start from zeros. */
typedef struct {
  double distance; /* positive to the right of travel; not 0 */
  bool both_sides;

  /* How much nearer than the distance the offset may come before it is sure to be trimmed. Half a
   * pixel suits a screen. At least about 1e-10 of the length plus the distance. */
  double tolerance;

  double reserved[4];
} EphOffsetOptions;

/* Where the distance of an offset exceeds the radius of curvature. */
typedef struct {
  size_t segment;
  EphInterval t;
} EphTightBend;

/* The path itself, in one contour, or in none if it has no segment. A spatial path is seen from
 * above. */
EPH_API EphStatus eph_path_outline (const EphPath *path, EphOutline **outline);

/* The points of a planar path's exact offset, with round joins, that are no nearer than the
 * distance to any part of that path. It may fall into several contours, or vanish. */
EPH_API EphStatus eph_path_offset (const EphPath *path, const EphOffsetOptions *options,
                                   const EphRunner *runner, EphOutline **outline);

/* Fails at once as eph_path_offset would for these arguments. Otherwise gives about the most points
 * that trimming could have to look at, as a measure of the work. */
EPH_API EphStatus eph_path_offset_cost (const EphPath *path, const EphOffsetOptions *options,
                                        double *points);

EPH_API void eph_outline_free (EphOutline *outline);

/* Both arrays belong to the outline. A source starts within two errors of the end of the last. */
EPH_API const EphContour *eph_outline_contours (const EphOutline *outline, size_t *count);
EPH_API const EphTightBend *eph_outline_tight_bends (const EphOutline *outline, size_t *count);

/* How much nearer to the path than its distance an offset may come; at most its tolerance. */
EPH_API double eph_outline_error (const EphOutline *outline);

/* The three below are for one contour of a planar path's outline. */

EPH_API EphStatus eph_outline_length (const EphOutline *outline, size_t contour, double *length);

/* As eph_path_stations. A station's place is the path's nearest. */
EPH_API EphStatus eph_outline_stations (const EphOutline *outline, size_t contour, double step,
                                        EphStationFunc func, void *user_data);

/* Walks a polyline within tolerance of it both ways; a closed one ends on its first point. t is the
 * parameter of the source in hand. The tolerance must be at least 1e-12 of the length. */
EPH_API EphStatus eph_outline_flatten (const EphOutline *outline, size_t contour, double tolerance,
                                       EphVertexFunc func, void *user_data);
