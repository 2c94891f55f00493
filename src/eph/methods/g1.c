/* With w = ρ0·e^(iθ0/2)·ψ0 + ρ1·e^(iθ1/2)·ψ1 and angles measured from the chord, the part of ∫w²
 * across the chord is a quadratic form in (ρ0, ρ1). Its roots give the ratio, and the chord the
 * size. */
#include "eph/rivals.h"

#include "eph/curve/curve-private.h"
#include "eph/hermite/hermite-private.h"

/* A sine below this counts as 0, so that collinear data in a turned frame stays collinear. The
 * same share of the curve's length is the least chord that can be told from none. */
#define ANGLE_TOLERANCE 1e-13

typedef struct {
  const EphHermite *data;
  const EphSpace *space;
  double c2, c3;
  double chord;
  EphVec2 frame_root;
  EphVec2 roots[2]; /* of the unit tangents, in the chord's frame */
} Problem;

static double
snap (double sine)
{
  return fabs (sine) < ANGLE_TOLERANCE ? 0 : sine;
}

/* Of a unit vector. */
static EphVec2
principal_root (EphVec2 a)
{
  if (a.x >= 0)
    return vec2_unit (vec2 (1 + a.x, a.y));
  return vec2_scale (vec2_unit (vec2 (a.y, 1 - a.x)), snap (a.y) < 0 ? -1 : 1);
}

static void
add_solution (const Problem *problem, EphVec2 ratio, EphG1Solutions *found)
{
  const EphVec2 rho = vec2_unit (ratio.x < 0 ? vec2_scale (ratio, -1) : ratio);
  const EphVec2 w0 = vec2_scale (problem->roots[0], rho.x),
                w1 = vec2_scale (problem->roots[1], rho.y);
  const double along =
      problem->c2 * (vec2_mul (w0, w0).x + vec2_mul (w1, w1).x) + problem->c3 * vec2_mul (w0, w1).x;

  if (rho.x == 0 || rho.y == 0 || along <= ANGLE_TOLERANCE * problem->c2)
    return;

  const EphVec2 scale = vec2_scale (problem->frame_root, sqrt (problem->chord / along));
  EphCurve *curve = &found->curves[found->count];

  eph_curve_prepare (problem->space, EPH_ORDER_1, problem->data->p0, &problem->data->p1,
                     (const EphVec2[]){ vec2_mul (scale, w0), vec2_mul (scale, w1) }, curve);
  found->signs[found->count++] = rho.y > 0 ? EPH_PLUS_PLUS : EPH_PLUS_MINUS;
}

static void
find_solutions (const Problem *problem, EphG1Solutions *found)
{
  const EphVec2 *roots = problem->roots;
  const double a = problem->c2 * snap (vec2_mul (roots[0], roots[0]).y);
  const double mean_sine = snap (vec2_mul (roots[0], roots[1]).y), b = problem->c3 * mean_sine;
  const double c = problem->c2 * snap (vec2_mul (roots[1], roots[1]).y);
  const double discriminant = b * b - 4 * a * c;

  if (a == 0 && mean_sine == 0 && c == 0) {
    add_solution (problem, vec2 (1, 1), found);
  } else if (a == 0 || c == 0) {
    /* The other root stops at an end. b² may have underflowed. */
    add_solution (problem, a == 0 ? vec2 (c, -b) : vec2 (-b, a), found);
  } else if (discriminant >= 0) {
    const double pivot = -(b + copysign (sqrt (discriminant), b)) / 2;

    add_solution (problem, vec2 (pivot, a), found);
    if (discriminant > 0)
      add_solution (problem, vec2 (c, pivot), found);
  }
}

static bool
out_of_order (const EphG1Solutions *found)
{
  if (found->signs[0] != found->signs[1])
    return found->signs[0] > found->signs[1];
  return found->curves[0].length > found->curves[1].length;
}

EphStatus
eph_hermite_solve_g1 (const EphHermite *data, const EphSpace *space, EphG1Solutions *solutions)
{
  const EphStatus status = eph_hermite_check (data);
  EphG1Solutions found = { 0 };
  EphConstants constants;

  if (status != EPH_OK)
    return status;
  if (vec2_is_zero (data->d0) || vec2_is_zero (data->d1))
    return EPH_ERROR_DIRECTION;
  eph_space_constants (space, &constants);

  const EphVec2 chord = vec2_sub (data->p1, data->p0), frame = vec2_unit (chord);
  const EphVec2 back = vec2 (frame.x, -frame.y);
  const Problem problem = {
    data,
    space,
    constants.c2,
    constants.c3,
    vec2_length (chord),
    principal_root (frame),
    { principal_root (vec2_mul (back, vec2_unit (data->d0))),
      principal_root (vec2_mul (back, vec2_unit (data->d1))) },
  };

  if (problem.chord > 0)
    find_solutions (&problem, &found);
  if (found.count == 2 && out_of_order (&found))
    *solutions = (EphG1Solutions){ 2,
                                   { found.curves[1], found.curves[0] },
                                   { found.signs[1], found.signs[0] } };
  else
    *solutions = found;
  return EPH_OK;
}
