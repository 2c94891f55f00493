#include "eph/spatial/spine-private.h"

#include "eph/path/path-private.h"

/* Shares of the tolerance: what flattening may use, and the size of a bend that is as good as a
 * corner. */
#define FLATTEN_SHARE 0.75
#define CORNER_SHARE 0.125

/* The library flattens no finer than this share of a length. */
#define FINEST_SHARE 1e-12

/* Unit tangents nearer than this to the same line differ only by rounding. */
#define PARALLEL_TOLERANCE 1e-7

/* In radians. A fan would have millions of points below this. */
#define FINEST_TURN 1e-6

typedef struct {
  const EphPath *path;
  size_t segment;
  EphSpine *spine;
  EphSpinePoint reached; /* it is not given out until the next one shows that it is needed */
} Walk;

EphVec3
eph_across (EphVec3 tangent)
{
  const EphVec3 axis = fabs (tangent.z) < 0.9 ? vec3 (0, 0, 1) : vec3 (1, 0, 0);

  return vec3_unit (vec3_step (axis, -vec3_dot (axis, tangent), tangent));
}

static void
give (EphSpine *spine, const EphSpinePoint *point)
{
  spine->stopped = spine->stopped || !spine->func (point, spine->user_data);
  spine->last = *point;
  spine->count++;
}

/* Adds what lies strictly between the last point and this one. */
static void
add_fan (EphSpine *spine, const EphSpinePoint *to)
{
  const EphSpinePoint from = spine->last;
  const double angle = vec3_angle (from.tangent, to->tangent);
  const size_t steps = (size_t) ceil (angle / spine->turn);
  EphVec3 axis = vec3_cross (from.tangent, to->tangent);

  axis = vec3_length (axis) > PARALLEL_TOLERANCE ? vec3_unit (axis) : eph_across (from.tangent);
  for (size_t i = 1; i < steps && !spine->stopped; i++) {
    const double share = (double) i / steps;
    const EphSpinePoint point = { vec3_mix (from.point, to->point, share),
                                  vec3_step (vec3_scale (from.tangent, cos (share * angle)),
                                             sin (share * angle), vec3_cross (axis, from.tangent)),
                                  from.t + share * (to->t - from.t) };

    give (spine, &point);
  }
}

static bool
coincide (const EphSpine *spine, const EphSpinePoint *a, const EphSpinePoint *b)
{
  return vec3_distance (a->point, b->point) <= PARALLEL_TOLERANCE * spine->tolerance &&
         vec3_distance (a->tangent, b->tangent) <= PARALLEL_TOLERANCE;
}

static void
add (EphSpine *spine, const EphSpinePoint *point)
{
  if (spine->count > 0 && coincide (spine, &spine->last, point))
    return;
  if (spine->count > 0)
    add_fan (spine, point);
  give (spine, point);
}

static EphSpinePoint
point_at (const Walk *walk, double t)
{
  const EphPlace place = { walk->segment, t };

  return (EphSpinePoint){ eph_path_point (walk->path, place), eph_path_tangent (walk->path, place),
                          t };
}

/* Whether a tube can go straight from one to the other. */
static bool
can_span (const EphSpine *spine, const EphSpinePoint *a, const EphSpinePoint *b)
{
  const EphVec3 chord = vec3_sub (b->point, a->point);

  return vec3_length (chord) <= CORNER_SHARE * spine->tolerance ||
         (vec3_angle (a->tangent, b->tangent) <= spine->turn &&
          vec3_angle (a->tangent, chord) <= spine->turn &&
          vec3_angle (chord, b->tangent) <= spine->turn);
}

static void
advance (Walk *walk, const EphSpinePoint *to)
{
  const double middle = (walk->reached.t + to->t) / 2;

  if (middle > walk->reached.t && middle < to->t && !walk->spine->stopped &&
      !can_span (walk->spine, &walk->reached, to)) {
    const EphSpinePoint halfway = point_at (walk, middle);

    advance (walk, &halfway);
    advance (walk, to);
    return;
  }
  if (!can_span (walk->spine, &walk->spine->last, to))
    add (walk->spine, &walk->reached);
  walk->reached = *to;
}

static bool
visit (double t, EphVec3 point, void *data)
{
  Walk *walk = data;
  const EphSpinePoint next = { point, eph_path_tangent (walk->path, (EphPlace){ walk->segment, t }),
                               t };

  if (t > 0)
    advance (walk, &next);
  walk->reached = next;
  add (walk->spine, &next);
  return !walk->spine->stopped;
}

static bool
visit_planar (double t, EphVec2 point, void *walk)
{
  return visit (t, vec3_flat (point), walk);
}

void
eph_spine_add_segment (EphSpine *spine, const EphPath *path, size_t segment)
{
  const double length = eph_path_segment_length (path, segment);
  const double tolerance = fmax (FLATTEN_SHARE * spine->tolerance, FINEST_SHARE * length);
  Walk walk = { .path = path, .segment = segment, .spine = spine };

  if (length > 0 && path->kind == EPH_PATH_SPATIAL)
    eph_spatial_flatten (eph_path_spatial (path, segment), tolerance, visit, &walk, NULL);
  else if (length > 0)
    eph_curve_flatten (eph_path_curve (path, segment), tolerance, NULL, visit_planar, &walk, NULL);
}

bool
eph_spine_close (EphSpine *spine, EphSpinePoint first)
{
  const bool repeated = coincide (spine, &spine->last, &first);

  if (!repeated)
    add_fan (spine, &first);
  return repeated;
}

EphStatus
eph_path_spine (const EphPath *path, size_t segment, double tolerance, double turn,
                EphSpineFunc func, void *user_data)
{
  EphSpine spine = { tolerance, turn, func, .user_data = user_data };

  if (!isfinite (tolerance) || !isfinite (turn))
    return EPH_ERROR_NOT_FINITE;
  if (tolerance < 0 || turn < FINEST_TURN)
    return EPH_ERROR_TOLERANCE;
  if (segment >= path->slots.count)
    return EPH_ERROR_ARGUMENT;
  eph_spine_add_segment (&spine, path, segment);
  return EPH_OK;
}
