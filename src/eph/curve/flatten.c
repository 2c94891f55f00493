/* Each arc is split at its farthest point from its chord, which is the root of a quadratic. That
 * depends on the shape alone, so the crowded parameters of a large ω cost nothing. */
#include "eph/base/check-private.h"
#include "eph/curve/arcs-private.h"

typedef struct {
  const EphCurve *curve;
  double tolerance;
  EphBox window; /* relative to the curve's start */
  EphVertexFunc func;
  void *user_data;
  double reached;
} Walk;

typedef struct {
  double t;
  EphVec2 point;
} Vertex;

static bool
find_farthest (const EphCurve *curve, Vertex from, Vertex to, Vertex *farthest)
{
  const EphVec2 heading = vec2_unit (vec2_sub (to.point, from.point));
  const EphVec2 root =
      heading.x >= 0 ? vec2 (1 + heading.x, heading.y) : vec2 (heading.y, 1 - heading.x);
  double t[2];
  const size_t count = eph_curve_heads_along (curve, root, t);
  double greatest = -1;

  /* Where the curve stops, every direction has a root; the true one is the farther. */
  for (size_t i = 0; i < count; i++) {
    if (t[i] > from.t && t[i] < to.t) {
      const EphVec2 point = eph_curve_offset (curve, t[i]);
      const double distance = fabs (vec2_cross (heading, vec2_sub (point, from.point)));

      if (distance > greatest) {
        greatest = distance;
        *farthest = (Vertex){ t[i], point };
      }
    }
  }
  return greatest >= 0;
}

static bool
refine (Walk *walk, Vertex from, Vertex to)
{
  Vertex farthest;

  if (box_overlaps (box_around (from.point, to.point), walk->window) &&
      find_farthest (walk->curve, from, to, &farthest)) {
    const double distance = vec2_distance_to_segment (farthest.point, from.point, to.point);

    if (distance > walk->tolerance)
      return refine (walk, from, farthest) && refine (walk, farthest, to);
    walk->reached = fmax (walk->reached, distance);
  }
  return walk->func (to.t, to.t == 1 ? walk->curve->end : vec2_add (walk->curve->start, to.point),
                     walk->user_data);
}

EphStatus
eph_curve_flatten (const EphCurve *curve, double tolerance, const EphBox *window,
                   EphVertexFunc func, void *user_data, double *reached)
{
  const EphStatus status = eph_check_tolerance (tolerance, curve->length);
  Walk walk = { curve, tolerance, { { -INFINITY, -INFINITY }, { INFINITY, INFINITY } },
                func,  user_data, 0 };
  EphArcs arcs;

  if (status != EPH_OK)
    return status;
  if (window)
    walk.window =
        (EphBox){ vec2_sub (window->min, curve->start), vec2_sub (window->max, curve->start) };

  eph_arcs_init (curve, &arcs);

  bool going = func (0, curve->start, user_data);

  for (size_t i = 0; going && i + 1 < arcs.n_cuts; i++)
    going = refine (&walk, (Vertex){ arcs.cuts[i].t, arcs.cuts[i].point },
                    (Vertex){ arcs.cuts[i + 1].t, arcs.cuts[i + 1].point });
  if (reached)
    *reached = walk.reached;
  return EPH_OK;
}
