/* Fits any plane curve with few pieces of a kind that a file or a machine understands. */
#pragma once

#include "eph/runner.h"

/* A smooth curve, from t0 to t1 ≥ t0, that does not wiggle so finely that five samples miss it.
 * Turning one way, by a whole turn at most, is enough. */
typedef struct {
  /* Returns the point. Only the direction of the derivative counts, and it may be zero. */
  EphVec2 (*evaluate) (const void *curve, double t, EphVec2 *derivative);
  const void *curve;
  double t0, t1;
  bool straight; /* it is the line between its ends */
} EphSource;

/* One stroke of a pen. A gap between two sources is crossed by a line. */
typedef struct {
  const EphSource *sources;
  size_t n_sources; /* one at least */
  bool closed;
} EphContour;

typedef enum {
  EPH_PIECE_LINE,
  EPH_PIECE_ARC,
  EPH_PIECE_CUBIC,
  EPH_PIECE_QUINTIC, /* an EPH curve: the ++ solution of its Hermite data at ω = 0 */
  EPH_PIECE_CONIC,   /* a rational quadratic, such as a part of an ellipse */
} EphPieceKind;

typedef struct {
  EphPieceKind kind;
  EphVec2 from, to;
  union {
    EphVec2 handles[2];     /* of a cubic; the first is also the control point of a conic */
    EphVec2 derivatives[2]; /* of a quintic, at its ends */
  };
  union {
    double sweep;  /* of an arc: anticlockwise, never 0, and about a half turn at most */
    double weight; /* of a conic's control point; above 0 */
  };
} EphPiece;

/* Start from zeros: a limit that is 0 is no limit. */
typedef struct {
  EphPieceKind kind; /* arcs, cubics or quintics; lines come with each */

  /* At least 1e-12 of each source's size, and 1e-13 of its distance from the origin. */
  double tolerance;

  /* For a path that a person will edit, at the cost of some pieces. Every line stays a line, at any
   * tolerance; a piece ends where a source does if it can; none is a sliver; and a corner turns by
   * 1° at least, where otherwise 0.01 radians is enough. */
  bool editable;

  /* An arc with a radius or a chord below the first, or a radius above the second, is fitted as a
   * line. Machines cannot follow such arcs. */
  double least_arc, greatest_radius;

  double longest_piece; /* at least the tolerance */
  size_t most_pieces;   /* past this many, the fit fails with EPH_ERROR_LIMIT */

  double reserved[6];
} EphFitOptions;

typedef struct {
  const EphPiece *pieces; /* each starts exactly where the one before it ends */
  size_t n_pieces;        /* one at least: a contour that is a point gives a line of no length */
} EphChain;

/* Only eph_fit makes one, and later versions may add fields. */
typedef struct {
  const EphChain *chains; /* one for each contour, and closed if that is */
  size_t n_chains;
  size_t n_pieces; /* in all */
  double error;    /* a bound on the distance between contours and chains, both ways */
} EphFit;

/* The pieces keep the corners of the contours, and share their tangents elsewhere, except that a
 * bend tighter than the tolerance may become a corner. No quintic has a loop. The sources may be
 * evaluated from any of the runner's threads, and are not needed afterwards. */
EPH_API EphStatus eph_fit (const EphContour *contours, size_t count, const EphFitOptions *options,
                           const EphRunner *runner, EphFit **fit);
EPH_API void eph_fit_free (EphFit *fit);

/* s runs from 0 to 1, where the point is exactly an end. `derivative` may be NULL. */
EPH_API EphVec2 eph_piece_point (const EphPiece *piece, double s, EphVec2 *derivative);

/* How many equal steps of s make a polyline within the tolerance. */
EPH_API double eph_piece_steps (const EphPiece *piece, double tolerance);

EPH_API EphVec2 eph_piece_centre (const EphPiece *arc);

#define EPH_MAX_PIECE_SOURCES 3

/* Writes the piece, cut at its cusps, as sources that borrow it, and returns how many. A part that
 * is within `flatness` of a line counts as straight, which adds that much to the error of a fit. */
EPH_API size_t eph_piece_sources (const EphPiece *piece, double flatness,
                                  EphSource sources[EPH_MAX_PIECE_SOURCES]);
