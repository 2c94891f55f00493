/* The solver works in long double: where the paper's c is small two solutions nearly coincide, and
 * √c magnifies the rounding of c. */
#include "eph/hermite/hermite-private.h"

#include "eph/base/check-private.h"
#include "eph/curve/curve-private.h"
#include "eph/curve/trig-private.h"

#include <complex.h>

/* An imaginary part below this share of the modulus counts as +0, so that symmetric data gets a
 * repeatable label. */
#define CUT_TOLERANCE 1e-12L

/* While following a solution, a step is halved if a root turns by more than 30° or ω changes by
 * more than this factor. Only a root that passes through 0 reaches the greatest depth, and there
 * both ways on are equally good. */
#define FOLLOW_MAX_TANGENT 0.577L
#define FOLLOW_MAX_OMEGA_RATIO 1.5
enum {
  FOLLOW_MAX_DEPTH = 30
};

typedef long double complex Complex;

/* The three square roots that make a solution. */
typedef struct {
  Complex w0, w2, of_c;
} Roots;

typedef struct {
  Complex chord, d0, d1;
  Complex frame, frame_root; /* the unit vector along the chord, and its root */
  Complex w0, w2;            /* principal in that frame */
  long double gram[4];
} Problem;

static Complex
make_complex (long double re, long double im)
{
  const union {
    long double parts[2];
    Complex value;
  } number = { .parts = { re, im } };

  return number.value;
}

static Complex
from_vec2 (EphVec2 a)
{
  return make_complex (a.x, a.y);
}

static EphVec2
to_vec2 (Complex z)
{
  return vec2 ((double) creall (z), (double) cimagl (z));
}

static long double
dot (Complex a, Complex b)
{
  return creall (a) * creall (b) + cimagl (a) * cimagl (b);
}

/* Everything here is finite, so this can skip the care that a * b takes over infinities. */
static inline Complex
times (Complex a, Complex b)
{
  return make_complex (creall (a) * creall (b) - cimagl (a) * cimagl (b),
                       creall (a) * cimagl (b) + cimagl (a) * creall (b));
}

static inline Complex
principal_root (Complex z)
{
  const long double re = creall (z), im = cimagl (z);
  const long double modulus = sqrtl (dot (z, z));
  const long double large = sqrtl ((modulus + fabsl (re)) / 2);

  if (large == 0)
    return 0;
  if (re >= 0)
    return make_complex (large, im / (2 * large));

  const Complex upper = make_complex (im / (2 * large), large);

  return im >= -CUT_TOLERANCE * modulus ? upper : -upper;
}

static inline Complex
root_in_frame (const Problem *problem, Complex z)
{
  return times (problem->frame_root, principal_root (times (z, conjl (problem->frame))));
}

static Problem
pose (const EphHermite *data, const EphSpace *space)
{
  Problem problem = {
    .chord = from_vec2 (data->p1) - from_vec2 (data->p0),
    .d0 = from_vec2 (data->d0),
    .d1 = from_vec2 (data->d1),
    .frame = 1,
  };
  const Complex directions[] = { problem.chord, problem.d0, problem.d1 };

  for (int i = 0; i < 3; i++) {
    const long double square = dot (directions[i], directions[i]);

    if (square > 0) {
      problem.frame = directions[i] / sqrtl (square);
      break;
    }
  }
  problem.frame_root = principal_root (problem.frame);
  problem.w0 = root_in_frame (&problem, problem.d0);
  problem.w2 = root_in_frame (&problem, problem.d1);
  for (int i = 0; i < 4; i++)
    problem.gram[i] = (long double) space->priv.gram[i] + space->priv.residue[i];
  return problem;
}

/* c is that of the paper's Proposition 5.1, with complex numbers for its quaternions. */
static inline Roots
complete_roots (const Problem *problem, Complex w0, Complex w2)
{
  const long double *gram = problem->gram;
  const Complex c = gram[3] * problem->chord +
                    (gram[1] * gram[1] - gram[0] * gram[3]) * (problem->d0 + problem->d1) +
                    times ((gram[1] * gram[1] - gram[2] * gram[3]) * 2 * w0, w2);

  return (Roots){ w0, w2, root_in_frame (problem, c) };
}

static bool
starts_minus (EphSigns signs)
{
  return signs == EPH_MINUS_PLUS || signs == EPH_MINUS_MINUS;
}

static bool
ends_minus (EphSigns signs)
{
  return signs == EPH_PLUS_MINUS || signs == EPH_MINUS_MINUS;
}

static inline Roots
labelled_roots (const Problem *problem, EphSigns signs)
{
  return complete_roots (problem, starts_minus (signs) ? -problem->w0 : problem->w0,
                         ends_minus (signs) ? -problem->w2 : problem->w2);
}

/* w1 = (√c − I1·(w0 + w2))/I3, from the same proposition. */
static inline void
preimage_of (const Problem *problem, const Roots *roots, EphVec2 preimage[3])
{
  preimage[0] = to_vec2 (roots->w0);
  preimage[1] =
      to_vec2 ((roots->of_c - problem->gram[1] * (roots->w0 + roots->w2)) / problem->gram[3]);
  preimage[2] = to_vec2 (roots->w2);
}

/* Opposite labels share their c, and so its root. */
static void
find_preimages (const Problem *problem, EphVec2 preimages[EPH_N_SIGNS][3])
{
  for (EphSigns signs = EPH_PLUS_PLUS; signs <= EPH_PLUS_MINUS; signs++) {
    const Roots roots = labelled_roots (problem, signs);
    const Roots opposite = { -roots.w0, -roots.w2, roots.of_c };

    preimage_of (problem, &roots, preimages[signs]);
    preimage_of (problem, &opposite, preimages[EPH_MINUS_MINUS - signs]);
  }
}

const char *
eph_signs_name (EphSigns signs)
{
  static const char *const names[EPH_N_SIGNS] = { "++", "+-", "-+", "--" };

  return (unsigned) signs < EPH_N_SIGNS ? names[signs] : NULL;
}

EphStatus
eph_hermite_check (const EphHermite *data)
{
  return eph_check_vec2 ((const EphVec2[]){ data->p0, data->d0, data->p1, data->d1 }, 4);
}

static void
find_preimage (const EphHermite *data, const EphSpace *space, EphSigns signs, EphVec2 preimage[3])
{
  const Problem problem = pose (data, space);
  const Roots roots = labelled_roots (&problem, signs);

  preimage_of (&problem, &roots, preimage);
}

void
eph_quintic_preimage (const EphHermite *data, EphVec2 preimage[3])
{
  /* The solver reads only these, and a fit asks too often to prepare a whole space. */
  static const EphSpace space = { .priv.gram = { 1 / 5.0, 1 / 10.0, 1 / 30.0, 2 / 15.0 } };

  find_preimage (data, &space, EPH_PLUS_PLUS, preimage);
}

void
eph_hermite_curve (const EphHermite *data, const EphSpace *space, EphSigns signs, EphCurve *curve)
{
  EphVec2 preimage[3];

  find_preimage (data, space, signs, preimage);
  eph_curve_prepare (space, EPH_ORDER_2, data->p0, &data->p1, preimage, curve);
}

/* The equation of Proposition 5.1, with w split into its even and odd parts about the middle. As α
 * nears 2π only the odd part grows, and so nothing cancels. */
void
eph_hermite_trig_curves (const EphHermite *data, const EphSpace *space,
                         EphCurve curves[EPH_N_SIGNS])
{
  const Problem problem = pose (data, space);
  const long double bump = problem.gram[EPH_TRIG_BUMP], square = problem.gram[EPH_TRIG_BUMP_SQUARE];

  for (EphSigns signs = 0; signs < EPH_N_SIGNS; signs++) {
    /* Rounded now, since the odd part would magnify a later rounding. */
    const EphVec2 w0 = to_vec2 (starts_minus (signs) ? -problem.w0 : problem.w0);
    const EphVec2 w2 = to_vec2 (ends_minus (signs) ? -problem.w2 : problem.w2);
    const Complex even = (from_vec2 (w2) + from_vec2 (w0)) / 2;
    const Complex odd = (from_vec2 (w2) - from_vec2 (w0)) / 2;
    const Complex c = square * (problem.chord - problem.gram[EPH_TRIG_ODD_SQUARE] * odd * odd) +
                      (bump * bump - square) * even * even;
    const Complex halfway = even + (root_in_frame (&problem, c) - bump * even) / square;

    eph_curve_prepare (space, EPH_ORDER_2, data->p0, &data->p1,
                       (const EphVec2[]){ w0, to_vec2 (halfway), w2 }, &curves[signs]);
  }
}

EphStatus
eph_hermite_solve (const EphHermite *data, const EphSpace *space, EphSigns signs, EphCurve *curve)
{
  const EphStatus status = eph_signs_name (signs) ? eph_hermite_check (data) : EPH_ERROR_ARGUMENT;

  if (status == EPH_OK)
    eph_hermite_curve (data, space, signs, curve);
  return status;
}

EphStatus
eph_hermite_solve_all (const EphHermite *data, const EphSpace *space, EphCurve curves[EPH_N_SIGNS])
{
  const EphStatus status = eph_hermite_check (data);

  if (status != EPH_OK)
    return status;

  const Problem problem = pose (data, space);
  EphVec2 preimages[EPH_N_SIGNS][3];

  find_preimages (&problem, preimages);
  for (EphSigns signs = 0; signs < EPH_N_SIGNS; signs++)
    eph_curve_prepare (space, EPH_ORDER_2, data->p0, &data->p1, preimages[signs], &curves[signs]);
  return EPH_OK;
}

EphStatus
eph_hermite_match (const EphHermite *data, const EphSpace *space, const EphVec2 preimage[3],
                   EphSigns *signs)
{
  EphStatus status = eph_hermite_check (data);

  if (status == EPH_OK)
    status = eph_check_vec2 (preimage, 3);
  if (status != EPH_OK)
    return status;

  const Problem problem = pose (data, space);
  EphVec2 preimages[EPH_N_SIGNS][3];
  double least = INFINITY;

  find_preimages (&problem, preimages);
  for (EphSigns candidate = 0; candidate < EPH_N_SIGNS; candidate++) {
    const EphVec2 *w = preimages[candidate];
    double same = 0, opposite = 0;

    for (int j = 0; j < 3; j++) {
      same += vec2_distance (w[j], preimage[j]);
      opposite += vec2_length (vec2_add (w[j], preimage[j]));
    }
    if (fmin (same, opposite) < least) {
      least = fmin (same, opposite);
      *signs = candidate;
    }
  }
  return EPH_OK;
}

static Complex
align (Complex root, Complex guide)
{
  return dot (root, guide) < 0 ? -root : root;
}

static bool
turned_far (Complex before, Complex after)
{
  return fabsl (cimagl (after * conjl (before))) > FOLLOW_MAX_TANGENT * dot (before, after);
}

typedef struct {
  const EphHermite *data;
  const EphSpace *space;
} Stage;

static Roots
follow_roots (Stage from, Roots before, Stage to, int depth)
{
  const Problem problem = pose (to.data, to.space);
  Roots after =
      complete_roots (&problem, align (problem.w0, before.w0), align (problem.w2, before.w2));
  const double ratio = (1 + to.space->omega) / (1 + from.space->omega);

  after.of_c = align (after.of_c, before.of_c);
  if (depth == FOLLOW_MAX_DEPTH ||
      !(turned_far (before.w0, after.w0) || turned_far (before.w2, after.w2) ||
        turned_far (before.of_c, after.of_c) || fmax (ratio, 1 / ratio) > FOLLOW_MAX_OMEGA_RATIO))
    return after;

  const EphHermite data = {
    vec2_mix (from.data->p0, to.data->p0, 0.5),
    vec2_mix (from.data->d0, to.data->d0, 0.5),
    vec2_mix (from.data->p1, to.data->p1, 0.5),
    vec2_mix (from.data->d1, to.data->d1, 0.5),
  };
  const EphSpace space =
      ratio == 1 ? *to.space : eph_space_of (fmax ((1 + from.space->omega) * sqrt (ratio) - 1, 0));
  const Stage middle = { &data, &space };

  return follow_roots (middle, follow_roots (from, before, middle, depth + 1), to, depth + 1);
}

EphStatus
eph_hermite_follow (const EphHermite *from, const EphSpace *from_space, const EphHermite *to,
                    const EphSpace *to_space, EphSigns *signs)
{
  EphStatus status = eph_signs_name (*signs) ? eph_hermite_check (from) : EPH_ERROR_ARGUMENT;

  if (status == EPH_OK)
    status = eph_hermite_check (to);
  if (status != EPH_OK)
    return status;

  const Problem first = pose (from, from_space), last = pose (to, to_space);
  const Roots kept = labelled_roots (&last, *signs);
  Roots before = labelled_roots (&first, *signs);

  /* A root that starts at 0 has no side yet, and takes the one that keeps the label. */
  before.w0 = before.w0 == 0 ? kept.w0 : before.w0;
  before.w2 = before.w2 == 0 ? kept.w2 : before.w2;
  before.of_c = before.of_c == 0 ? kept.of_c : before.of_c;

  const Roots after =
      follow_roots ((Stage){ from, from_space }, before, (Stage){ to, to_space }, 0);
  const long double side =
      dot (after.of_c, complete_roots (&last, after.w0, after.w2).of_c) < 0 ? -1 : 1;
  const bool minus0 = last.w0 == 0 ? starts_minus (*signs) : side * dot (after.w0, last.w0) < 0;
  const bool minus2 = last.w2 == 0 ? ends_minus (*signs) : side * dot (after.w2, last.w2) < 0;

  *signs = (minus0 ? EPH_MINUS_PLUS : EPH_PLUS_PLUS) | (minus2 ? EPH_PLUS_MINUS : EPH_PLUS_PLUS);
  return EPH_OK;
}
