/* The lines, arcs and cubic Béziers that other programs understand. It is not installed. */
#pragma once

#include "eph/curve.h"
#include "vector/vec2.h"

typedef struct {
  EphVec2 p[4];
} EphCubicPiece;

typedef enum {
  EPH_PIECE_LINE,
  EPH_PIECE_ARC,
  EPH_PIECE_CUBIC,
} EphPieceKind;

typedef struct {
  EphPieceKind kind;
  EphVec2 from, to;
  union {
    double sweep; /* of an arc: anticlockwise, never 0, and about a half turn at most */
    EphVec2 handles[2];
  };
} EphPiece;

/* s runs from 0 to 1. */
EphVec2 eph_piece_point (const EphPiece *piece, double s, EphVec2 *derivative);

/* The part from s0 to s1 as a cubic, and how far that may be from it. */
EphCubicPiece eph_piece_part (const EphPiece *piece, double s0, double s1, double *error);

/* A parameter within the bounds, found from a guess, at which the piece is nearest to the point. */
double eph_piece_project (const EphPiece *piece, EphVec2 point, EphInterval bounds, double guess);

EphVec2 eph_piece_centre (const EphPiece *arc);

/* How many equal steps of s make a polyline within tolerance. */
double eph_piece_steps (const EphPiece *piece, double tolerance);

static inline EphPiece
eph_piece_line (EphVec2 from, EphVec2 to)
{
  return (EphPiece){ .kind = EPH_PIECE_LINE, .from = from, .to = to };
}

static inline EphPiece
eph_piece_cubic (EphCubicPiece cubic)
{
  return (EphPiece){ EPH_PIECE_CUBIC, cubic.p[0], cubic.p[3],
                     .handles = { cubic.p[1], cubic.p[2] } };
}

static inline EphVec2
eph_cubic_point (const EphCubicPiece *cubic, double s, EphVec2 *derivative)
{
  const EphVec2 middle = vec2_mix (cubic->p[1], cubic->p[2], s);
  const EphVec2 a = vec2_mix (vec2_mix (cubic->p[0], cubic->p[1], s), middle, s);
  const EphVec2 b = vec2_mix (middle, vec2_mix (cubic->p[2], cubic->p[3], s), s);

  *derivative = vec2_scale (vec2_sub (b, a), 3);
  return vec2_mix (a, b, s);
}

static inline EphCubicPiece
eph_cubic_part (const EphCubicPiece *cubic, double s0, double s1)
{
  EphVec2 d0, d1;
  const EphVec2 from = eph_cubic_point (cubic, s0, &d0), to = eph_cubic_point (cubic, s1, &d1);

  return (EphCubicPiece){ { from, vec2_step (from, (s1 - s0) / 3, d0),
                            vec2_step (to, (s0 - s1) / 3, d1), to } };
}
