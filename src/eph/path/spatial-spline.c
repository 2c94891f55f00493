/* There is no EPH spline to solve in space, so the cubic one lends its derivatives. */
#include "eph/spline.h"

#include "eph/base/check-private.h"
#include "vector/vec3.h"

/* The system's diagonal is twice the rest of its row, so each sweep at least halves the error. */
enum {
  N_SWEEPS = 54
};

/* The knot interval of the segment that leaves a node. */
static double
interval_of (const EphSpatialNode *node)
{
  return node->priv.numbers[0];
}

static void
set_interval (EphSpatialNode *from, const EphSpatialNode *to, EphKnots knots)
{
  const double length = fmax (vec3_distance (from->point, to->point), 1 / EPH_COORDINATE_MAX);

  from->priv.numbers[0] = 1;
  if (knots != EPH_KNOTS_UNIFORM)
    from->priv.numbers[0] = knots == EPH_KNOTS_CHORD ? length : sqrt (length);
}

/* The velocity at one end of a segment that leaves no curvature there, given the other end's
 * derivative. A C² joint takes the mean of those of its two segments, weighted by 1/h. */
static EphVec3
relaxed_velocity (const EphSpatialNode *from, const EphSpatialNode *to, EphVec3 far_derivative)
{
  return vec3_scale (
      vec3_step (vec3_scale (vec3_sub (to->point, from->point), 3), -1, far_derivative),
      0.5 / interval_of (from));
}

static void
relax (bool closed, EphSpatialNode *nodes, size_t count, size_t i)
{
  const EphSpatialNode *before = &nodes[(i + count - 1) % count], *after = &nodes[(i + 1) % count];
  EphSpatialNode *node = &nodes[i];
  const double left = closed || i > 0 ? 1 / interval_of (before) : 0;
  const double right = closed || i + 1 < count ? 1 / interval_of (node) : 0;
  const EphVec3 velocity =
      vec3_add (vec3_scale (relaxed_velocity (before, node, before->out), left / (left + right)),
                vec3_scale (relaxed_velocity (node, after, after->in), right / (left + right)));

  node->in = vec3_scale (velocity, left > 0 ? interval_of (before) : 0);
  node->out = vec3_scale (velocity, right > 0 ? interval_of (node) : 0);
}

/* An A with A·i·A* = vector: the pure quaternion `pivot`, which takes i to `direction`, followed by
 * the least rotation from there. */
static EphQuaternion
root_beside (EphVec3 vector, EphVec3 direction, EphVec3 pivot)
{
  const EphVec3 bisector = vec3_scale (vec3_unit (vec3_add (vec3_unit (vector), direction)),
                                       sqrt (vec3_length (vector)));
  const double along = vec3_dot (direction, bisector);
  const EphVec3 across = vec3_cross (direction, bisector);
  const EphVec3 part = vec3_step (vec3_cross (across, pivot), along, pivot);

  return (EphQuaternion){ -vec3_dot (across, pivot), part.x, part.y, part.z };
}

/* The solution whose frame turns from the chord's to each tangent without twisting. */
static void
choose_untwisted (const EphSpatialHermite *data, const EphSpace *space, double eta[3])
{
  const EphVec3 chord = vec3_sub (data->p1, data->p0), direction = vec3_unit (chord);
  const EphVec3 bisector = vec3_add (direction, vec3 (1, 0, 0));
  const EphVec3 pivot = vec3_length (bisector) > 1e-8 ? vec3_unit (bisector) : vec3 (0, 1, 0);
  const EphQuaternion preimage[3] = { root_beside (data->d0, direction, pivot),
                                      root_beside (chord, direction, pivot),
                                      root_beside (data->d1, direction, pivot) };

  eph_spatial_match (data, space, preimage, 0, eta);
}

EphStatus
eph_spatial_spline_solve (EphKnots knots, bool closed, const EphSpace *space, size_t count,
                          EphSpatialNode *nodes)
{
  if (count == 0 || (unsigned) knots > EPH_KNOTS_UNIFORM)
    return EPH_ERROR_ARGUMENT;
  for (size_t i = 0; i < count; i++) {
    const EphVec3 given[] = { nodes[i].point, nodes[i].in, nodes[i].out };
    const EphStatus status = eph_check_vec3 (given, nodes[i].fixed ? 3 : 1);

    if (status != EPH_OK)
      return status;
  }
  for (size_t i = 0; i < count; i++) {
    set_interval (&nodes[i], &nodes[(i + 1) % count], knots);
    if (!nodes[i].fixed)
      nodes[i].in = nodes[i].out = vec3 (0, 0, 0);
  }
  for (int sweep = 0; sweep < N_SWEEPS && count > 1; sweep++)
    for (size_t i = 0; i < count; i++)
      if (!nodes[i].fixed)
        relax (closed, nodes, count, i);
  for (size_t i = 0; i + !closed < count; i++) {
    const EphSpatialNode *to = &nodes[(i + 1) % count];

    choose_untwisted (&(EphSpatialHermite){ nodes[i].point, nodes[i].out, to->point, to->in },
                      space, nodes[i].eta);
  }
  return EPH_OK;
}
