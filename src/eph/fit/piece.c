#include "eph/fit/piece-private.h"

#include "eph/hermite/hermite-private.h"

/* However coarse the flatness, a bend above this share of a piece's size is not ignored. */
#define FLAT_SHARE 1e-5

EphPolynomial
eph_integrate_product (const EphVec2 u[3], const EphVec2 v[3])
{
  static const double reciprocals[EPH_MAX_DEGREE] = { 1, 1 / 2.0, 1 / 3.0, 1 / 4.0, 1 / 5.0 };
  const EphVec2 u1 = vec2_sub (u[1], u[0]), v1 = vec2_sub (v[1], v[0]);
  const EphVec2 a[3] = { u[0], vec2_scale (u1, 2), vec2_sub (vec2_sub (u[2], u[1]), u1) };
  const EphVec2 b[3] = { v[0], vec2_scale (v1, 2), vec2_sub (vec2_sub (v[2], v[1]), v1) };
  EphPolynomial integral = { 0 };

  for (int i = 0; i < 3; i++)
    for (int j = 0; j < 3; j++)
      integral.c[i + j] = vec2_step (integral.c[i + j], reciprocals[i + j], vec2_mul (a[i], b[j]));
  return integral;
}

EphEvaluator
eph_evaluator_of (const EphPiece *piece)
{
  EphEvaluator made = { .arc = piece->kind == EPH_PIECE_ARC,
                        .from = piece->from,
                        .chord = vec2_sub (piece->to, piece->from) };

  if (piece->kind == EPH_PIECE_ARC) {
    made.half_turn = vec2_polar (1, piece->sweep / 2);
  } else if (piece->kind == EPH_PIECE_CUBIC) {
    made.polynomial =
        eph_hermite_cubic (made.chord, vec2_scale (vec2_sub (piece->handles[0], piece->from), 3),
                           vec2_scale (vec2_sub (piece->to, piece->handles[1]), 3));
  } else if (piece->kind == EPH_PIECE_QUINTIC) {
    const EphHermite data = eph_piece_hermite (piece);
    EphVec2 w[3];

    eph_quintic_preimage (&data, w);
    made.polynomial = eph_integrate_product (w, w);
  } else {
    made.polynomial.c[0] = made.chord;
  }
  return made;
}

/* For a cubic or a conic. */
static EphCubicPolygon
polygon_of (const EphPiece *piece)
{
  return (EphCubicPolygon){ { piece->from, piece->handles[0],
                              piece->handles[piece->kind == EPH_PIECE_CUBIC], piece->to } };
}

static EphVec2
conic_point (const EphPiece *conic, double s, EphVec2 *derivative)
{
  const EphVec2 corner = vec2_sub (conic->handles[0], conic->from);
  const EphVec2 chord = vec2_sub (conic->to, conic->from);
  const double r = 1 - s, w = conic->weight, total = r * r + 2 * w * r * s + s * s;
  const EphVec2 way = vec2_step (vec2_scale (corner, 2 * w * r * s / total), s * s / total, chord);
  const EphVec2 pull = vec2_step (vec2_scale (corner, w * (r - s)), s, chord);

  *derivative = vec2_scale (vec2_step (pull, (1 - w) * (r - s), way), 2 / total);
  return vec2_add (conic->from, way);
}

EphVec2
eph_piece_point (const EphPiece *piece, double s, EphVec2 *derivative)
{
  EphVec2 point, slope;

  if (piece->kind == EPH_PIECE_CUBIC) {
    const EphCubicPolygon cubic = polygon_of (piece);
    point = eph_cubic_point (&cubic, s, &slope);
  } else if (piece->kind == EPH_PIECE_CONIC) {
    point = conic_point (piece, s, &slope);
  } else {
    const EphEvaluator evaluator = eph_evaluator_of (piece);
    point = eph_evaluator_point (&evaluator, s, &slope);
  }
  if (derivative)
    *derivative = slope;
  return s == 1 ? piece->to : point;
}

EphVec2
eph_piece_centre (const EphPiece *arc)
{
  return vec2_step (vec2_mix (arc->from, arc->to, 0.5), 0.5 / tan (arc->sweep / 2),
                    vec2_perp (vec2_sub (arc->to, arc->from)));
}

static double
size_of (const EphCubicPolygon *cubic)
{
  const EphVec2 *p = cubic->p;

  return vec2_distance (p[0], p[1]) + vec2_distance (p[1], p[2]) + vec2_distance (p[2], p[3]);
}

/* A bound on the second derivative across the piece. */
static double
greatest_bend (const EphPiece *piece)
{
  if (piece->kind == EPH_PIECE_CONIC) {
    const EphCubicPolygon polygon = polygon_of (piece);
    const double lopsided = larger (piece->weight, 1);

    return 16 * lopsided * lopsided * size_of (&polygon);
  }

  const EphEvaluator evaluator = eph_evaluator_of (piece);
  const EphVec2 *c = evaluator.polynomial.c;
  const double squared_cosine = (1 + evaluator.half_turn.x) / 2; /* of a quarter of the sweep */
  EphVec2 controls[4];
  double bend = 0;

  if (evaluator.arc)
    return 2 * vec2_length (evaluator.chord) * fabs (evaluator.half_turn.y) /
           (squared_cosine * squared_cosine);
  controls[0] = vec2_scale (c[1], 2);
  controls[1] = vec2_step (controls[0], 2, c[2]);
  controls[2] = vec2_step (controls[0], 4, vec2_add (c[2], c[3]));
  controls[3] = vec2_step (vec2_step (vec2_step (controls[0], 6, c[2]), 12, c[3]), 20, c[4]);
  for (int i = 0; i < 4; i++)
    bend = larger (bend, vec2_length (controls[i]));
  return bend;
}

double
eph_piece_steps (const EphPiece *piece, double tolerance)
{
  return fmax (1, ceil (sqrt (greatest_bend (piece) / (8 * tolerance))));
}

/* The parameters at which a cubic stops, in order. Its velocity along its longest leg has a root
 * there. */
static size_t
find_cusps (const EphCubicPolygon *cubic, double slowest, double cusps[2])
{
  const EphVec2 *p = cubic->p;
  const EphVec2 legs[3] = { vec2_sub (p[1], p[0]), vec2_sub (p[2], p[1]), vec2_sub (p[3], p[2]) };
  EphVec2 axis = legs[0];
  size_t count = 0;

  for (int i = 1; i < 3; i++)
    axis = vec2_length (legs[i]) > vec2_length (axis) ? legs[i] : axis;
  axis = vec2_unit (axis);

  const double c = vec2_dot (legs[0], axis), half_b = vec2_dot (legs[1], axis) - c;
  const double a = vec2_dot (legs[2], axis) - c - 2 * half_b;
  const double q = -(half_b + copysign (sqrt (fmax (half_b * half_b - a * c, 0)), half_b));
  const double roots[2] = { fmin (q / a, c / q), fmax (q / a, c / q) };

  for (int i = 0; i < 2; i++) {
    EphVec2 derivative;

    if (!(roots[i] > (count > 0 ? cusps[0] : 0) && roots[i] < 1))
      continue;
    eph_cubic_point (cubic, roots[i], &derivative);
    if (vec2_length (derivative) <= slowest)
      cusps[count++] = roots[i];
  }
  return count;
}

static EphVec2
evaluate_piece (const void *piece, double s, EphVec2 *derivative)
{
  return eph_piece_point (piece, s, derivative);
}

size_t
eph_piece_sources (const EphPiece *piece, double flatness, EphSource sources[EPH_MAX_PIECE_SOURCES])
{
  sources[0] = (EphSource){ evaluate_piece, piece, 0, 1, piece->kind == EPH_PIECE_LINE };
  if (piece->kind != EPH_PIECE_CUBIC && piece->kind != EPH_PIECE_CONIC)
    return 1;

  const EphCubicPolygon whole = polygon_of (piece);
  const double flat = fmin (flatness, FLAT_SHARE * size_of (&whole));
  double cuts[EPH_MAX_PIECE_SOURCES + 1] = { 0 };
  const size_t count =
      1 + (piece->kind == EPH_PIECE_CUBIC ? find_cusps (&whole, flat, cuts + 1) : 0);

  cuts[count] = 1;
  for (size_t i = 0; i < count; i++) {
    const EphCubicPolygon part = eph_cubic_part (&whole, cuts[i], cuts[i + 1]);
    const EphVec2 *p = part.p;

    sources[i] = (EphSource){ evaluate_piece, piece, cuts[i], cuts[i + 1],
                              vec2_distance_to_segment (p[1], p[0], p[3]) <= flat &&
                                  vec2_distance_to_segment (p[2], p[0], p[3]) <= flat };
  }
  return count;
}
