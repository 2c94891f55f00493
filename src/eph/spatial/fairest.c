/* A grid over the two free angles, then a simplex descent from its best hollows.
 *
 * The angles searched are not the paper's, in which the landscape is torn wherever c passes −x. As
 * Δη varies, c runs round an ellipse; the angle of Â is measured from a pole that c never opposes.
 * See "The fairest curve" in docs/spatial-mathematics.md. */
#include "eph/base/check-private.h"
#include "eph/spatial/half-private.h"
#include "eph/spatial/hermite-private.h"

/* Panels this wide give the energy to about 1e-4, which is enough to rank the grid. */
#define ROUGH_SHARE 2.0

/* A cell that scores this many times the best is not worth finishing, nor descending from. */
#define HOPELESS_RATIO 4.0

/* The score is flat at its least, so a simplex this small, in radians, gives it to about 1e-9. */
#define ANGLE_TOLERANCE 1e-5

/* Unit derivatives that differ by less than this are parallel: the ellipse is a segment. */
#define PARALLEL_TOLERANCE 1e-8

enum {
  GRID = 24,
  MAX_DESCENTS = 6,
  MAX_SIMPLEX_STEPS = 200
};

#define CELL (2 * EPH_PI / GRID)

typedef struct {
  EphSpatialProblem problem;
  const EphSpace *space;
  EphSpinor pole;
} Search;

typedef struct {
  EphVec2 at; /* Δη, and the angle of Â */
  double score;
} Trial;

/* The ellipse lies in a plane across the difference of the unit derivatives. */
static EphSpinor
choose_pole (const EphSpatialHermite *data, const EphSpatialProblem *problem)
{
  const EphVec3 first = vec3_unit (data->d0);
  const long double *centre = problem->centre;
  EphVec3 normal = vec3_sub (first, vec3_unit (data->d1));

  if (vec3_length (normal) < PARALLEL_TOLERANCE)
    normal = vec3_cross (first, fabs (first.x) < 0.5 ? vec3 (1, 0, 0) : vec3 (0, 1, 0));
  if (normal.x * centre[0] + normal.y * centre[1] + normal.z * centre[2] < 0)
    normal = vec3_scale (normal, -1);
  return eph_spinor_root ((const long double[]){ normal.x, normal.y, normal.z });
}

static void
find_preimage (const Search *search, EphVec2 at, EphQuaternion preimage[3])
{
  const EphSpatialProblem *problem = &search->problem;
  const EphSpinor a2 = eph_spinor_turn (problem->root2, at.x);
  const EphSpinor root = eph_spatial_root_of_c (problem, a2);

  eph_spatial_preimage (problem, problem->root0,
                        eph_spinor_turn (root, eph_spinor_angle (root, search->pole) + at.y), a2,
                        preimage);
}

/* The angles that bring A2 nearest to A0, and Â nearest to their sum. */
static EphVec2
calmest_angles (const Search *search)
{
  const EphSpatialProblem *problem = &search->problem;
  const double spread = eph_spinor_angle (problem->root2, problem->root0);
  const EphSpinor a2 = eph_spinor_turn (problem->root2, spread);
  const EphSpinor root = eph_spatial_root_of_c (problem, a2);
  const EphSpinor sum = { problem->root0.a + a2.a, problem->root0.b + a2.b };

  return vec2 (spread, eph_spinor_angle (root, sum) - eph_spinor_angle (root, search->pole));
}

static Trial
try_angles (const Search *search, EphVec2 at, double share, double ceiling)
{
  EphQuaternion preimage[3];
  EphSpatial curve;

  find_preimage (search, at, preimage);
  if (eph_spatial_init (search->space, EPH_ORDER_2, vec3 (0, 0, 0), preimage, &curve) != EPH_OK ||
      curve.length == 0)
    return (Trial){ at, INFINITY };

  const double score =
      curve.length * eph_spatial_energy_below (&curve, share, ceiling / curve.length);

  return (Trial){ at, score <= ceiling ? score : INFINITY };
}

static Trial
try_closely (const Search *search, EphVec2 at)
{
  return try_angles (search, at, 2 * EPH_PANEL_SHARE, INFINITY);
}

/* Puts a trial among count others that are in order of score. The worst drops out. */
static void
rank (Trial trial, Trial *trials, int count)
{
  for (int i = 0; i < count; i++) {
    if (trial.score < trials[i].score) {
      const Trial displaced = trials[i];

      trials[i] = trial;
      trial = displaced;
    }
  }
}

static void
surround (const Search *search, Trial best, EphVec2 first, EphVec2 second, Trial simplex[3])
{
  simplex[0] = best;
  simplex[1] = (Trial){ first, INFINITY };
  simplex[2] = (Trial){ second, INFINITY };
  rank (try_closely (search, first), simplex, 3);
  rank (try_closely (search, second), simplex, 3);
}

/* Nelder and Mead's method. */
static Trial
descend (const Search *search, EphVec2 from)
{
  Trial simplex[3];

  surround (search, try_closely (search, from), vec2 (from.x + CELL / 2, from.y),
            vec2 (from.x, from.y + CELL / 2), simplex);
  for (int i = 0; i < MAX_SIMPLEX_STEPS; i++) {
    const EphVec2 best = simplex[0].at, worst = simplex[2].at;
    const EphVec2 middle = vec2_mix (best, simplex[1].at, 0.5);

    if (fmax (vec2_distance (best, simplex[1].at), vec2_distance (best, worst)) < ANGLE_TOLERANCE)
      break;

    Trial next = try_closely (search, vec2_mix (worst, middle, 2));

    if (next.score < simplex[0].score)
      rank (try_closely (search, vec2_mix (worst, middle, 3)), &next, 1);
    else if (next.score >= simplex[1].score)
      next =
          try_closely (search, vec2_mix (worst, middle, next.score < simplex[2].score ? 1.5 : 0.5));

    if (next.score < simplex[2].score)
      rank (next, simplex, 3);
    else
      surround (search, simplex[0], middle, vec2_mix (best, worst, 0.5), simplex);
  }
  return simplex[0];
}

static bool
is_hollow (const double scores[GRID * GRID], int cell)
{
  for (int k = 0; k < 9; k++) {
    const int row = (cell / GRID + k / 3 + GRID - 1) % GRID;
    const int column = (cell + k % 3 + GRID - 1) % GRID;

    if (scores[row * GRID + column] < scores[cell])
      return false;
  }
  return true;
}

static EphVec2
cell_angles (EphVec2 origin, int cell)
{
  const int row = cell / GRID, column = cell % GRID;
  return vec2_step (origin, CELL, vec2 (row, column));
}

static EphVec2
find_fairest (const Search *search)
{
  const EphVec2 origin = calmest_angles (search);
  Trial best = try_closely (search, origin), hollows[MAX_DESCENTS];
  double scores[GRID * GRID], least = best.score;

  if (best.score == 0)
    return origin;
  for (int cell = 0; cell < GRID * GRID; cell++) {
    scores[cell] =
        try_angles (search, cell_angles (origin, cell), ROUGH_SHARE, HOPELESS_RATIO * least).score;
    least = fmin (least, scores[cell]);
  }
  for (int i = 0; i < MAX_DESCENTS; i++)
    hollows[i] = (Trial){ origin, INFINITY };
  for (int cell = 0; cell < GRID * GRID; cell++)
    if (scores[cell] <= HOPELESS_RATIO * least && is_hollow (scores, cell))
      rank ((Trial){ cell_angles (origin, cell), scores[cell] }, hollows, MAX_DESCENTS);
  for (int i = 0; i < MAX_DESCENTS && isfinite (hollows[i].score); i++)
    rank (descend (search, hollows[i].at), &best, 1);
  return best.at;
}

EphStatus
eph_spatial_fairest (const EphSpatialHermite *data, const EphSpace *space, double eta1,
                     double eta[3])
{
  Search search = { .space = space };
  EphQuaternion preimage[3];
  EphStatus status = eph_check_coordinates (&eta1, 1);

  if (status == EPH_OK)
    status = eph_spatial_pose (data, space, &search.problem);
  if (status != EPH_OK)
    return status;

  search.pole = choose_pole (data, &search.problem);
  find_preimage (&search, find_fairest (&search), preimage);
  return eph_spatial_match (data, space, preimage, eta1, eta);
}
