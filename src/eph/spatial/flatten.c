/* Pieces, and flattening by them: a piece lies in the hull of its control points. */
#include "eph/base/check-private.h"
#include "eph/curve/curve-private.h"
#include "vector/vec3.h"

/* The bends of a large ω lie within about this many decay lengths 1/ω of the ends. */
#define BEND_DECAYS 4.0

typedef struct {
  const EphSpatial *curve;
  double tolerance;
  EphSpatialVertexFunc func;
  void *user_data;
  double reached;
} Walk;

/* A piece's preimage is linear in the curve's, so two planar curves can carry its four parts. */
static EphStatus
piece_at_origin (const EphSpatial *curve, double t0, double t1, EphSpatial *piece)
{
  const EphSpace space =
      curve->order == EPH_ORDER_1 ? eph_space_of (curve->omega) : curve->priv.space;
  EphQuaternion preimage[3];
  EphCurve carriers[2], parts[2];

  for (int k = 0; k < 2; k++) {
    EphVec2 pair[3];

    for (int j = 0; j < 3; j++) {
      const EphQuaternion q = curve->preimage[j];
      pair[j] = k == 0 ? vec2 (q.w, q.x) : vec2 (q.y, q.z);
    }
    eph_curve_prepare (&space, curve->order, vec2 (0, 0), NULL, pair, &carriers[k]);

    const EphStatus status = eph_curve_piece (&carriers[k], t0, t1, &parts[k]);

    if (status != EPH_OK)
      return status;
  }
  for (int j = 0; j < 3; j++)
    preimage[j] = (EphQuaternion){ parts[0].preimage[j].x, parts[0].preimage[j].y,
                                   parts[1].preimage[j].x, parts[1].preimage[j].y };

  const EphSpace shorter = eph_space_of (parts[0].omega);

  return eph_spatial_init (&shorter, curve->order, vec3 (0, 0, 0), preimage, piece);
}

EphStatus
eph_spatial_piece (const EphSpatial *curve, double t0, double t1, EphSpatial *piece)
{
  const EphVec3 start = eph_spatial_point (curve, t0), end = eph_spatial_point (curve, t1);
  const EphStatus status = piece_at_origin (curve, t0, t1, piece);

  if (status == EPH_OK) {
    piece->start = start;
    piece->end = end;
  }
  return status;
}

static double
bulge (const EphSpatial *curve, double t0, double t1)
{
  EphSpatial piece;
  EphVec3 points[6];
  double greatest = 0;

  /* Only an interval too short to split is refused. */
  if (piece_at_origin (curve, t0, t1, &piece) != EPH_OK)
    return 0;

  const size_t count = eph_spatial_control_points (&piece, points);

  for (size_t i = 1; i + 1 < count; i++)
    greatest = fmax (greatest, vec3_distance_to_segment (points[i], piece.start, piece.end));
  return greatest;
}

/* The middle on a scale that is even in the bends, and logarithmic beyond them. */
static double
split (double omega, double t0, double t1)
{
  const double first = sqrt (BEND_DECAYS + omega * fmin (t0, 1 - t0));
  const double last = sqrt (BEND_DECAYS + omega * fmin (t1, 1 - t1));

  return t0 + (t1 - t0) * (first / (first + last));
}

static bool
refine (Walk *walk, double t0, double t1)
{
  const double distance = bulge (walk->curve, t0, t1);
  const double middle = split (walk->curve->omega, t0, t1);

  if (distance > walk->tolerance && middle > t0 && middle < t1)
    return refine (walk, t0, middle) && refine (walk, middle, t1);
  walk->reached = fmax (walk->reached, distance);
  return walk->func (t1, eph_spatial_point (walk->curve, t1), walk->user_data);
}

EphStatus
eph_spatial_flatten (const EphSpatial *curve, double tolerance, EphSpatialVertexFunc func,
                     void *user_data, double *reached)
{
  const EphStatus status = eph_check_tolerance (tolerance, curve->length);
  Walk walk = { curve, tolerance, func, user_data, 0 };

  if (status != EPH_OK)
    return status;
  if (func (0, curve->start, user_data))
    refine (&walk, 0, 1);
  if (reached)
    *reached = walk.reached;
  return EPH_OK;
}
