#include "model/comparison.h"

#include <string.h>

/* Measures this close, relatively, are equally good. */
#define TIE 1e-9

/* A graph of cosh this many times as wide as its start is high would be far off the page. */
#define MAX_COSH_WIDTH 25

enum {
  N_ROUGH_STEPS = 31,
  N_CUBIC_STEPS = 32
};

EphInterval
hg_family_limits (gboolean trigonometric)
{
  return trigonometric ? (EphInterval){ HG_LEAST_ALPHA, HG_GREATEST_ALPHA }
                       : (EphInterval){ 0, EPH_OMEGA_MAX };
}

static void
measure (HgContender *contender, double length)
{
  const EphShape *shape = &contender->shape;

  contender->measures[HG_MEASURE_LENGTH] = length;
  contender->measures[HG_MEASURE_ENERGY] = shape->energy;
  contender->measures[HG_MEASURE_TURNING] = shape->turning;
  contender->measures[HG_MEASURE_RADIUS] =
      shape->max_curvature > 0 ? 1 / shape->max_curvature : INFINITY;
  contender->measures[HG_MEASURE_CROSSINGS] = (double) shape->n_crossings;
}

static void
add_curve (HgComparison *self, HgContenderKind kind, EphSigns signs, double parameter,
           const EphCurve *curve)
{
  HgContender *contender = &self->contenders[self->count];

  *contender = (HgContender){
    .kind = kind, .signs = signs, .parameter = parameter, .rank = self->count++, .curve = *curve
  };
  eph_curve_shape (curve, &contender->shape);
  measure (contender, curve->length);
}

static gboolean
solve (const EphHermite *data, gboolean trigonometric, double parameter,
       EphCurve curves[EPH_N_SIGNS])
{
  const EphSpace space = hg_space (trigonometric ? 0 : parameter);

  return (trigonometric ? eph_hermite_solve_atph (data, parameter, curves)
                        : eph_hermite_solve_all (data, &space, curves)) == EPH_OK;
}

static void
add_solved (HgComparison *self, HgContenderKind kind, const EphHermite *data,
            gboolean trigonometric, double parameter)
{
  EphCurve curves[EPH_N_SIGNS];

  if (solve (data, trigonometric, parameter, curves))
    add_curve (self, kind, self->active, parameter, &curves[self->active]);
}

static void
add_rivals (HgComparison *self, const HgScene *scene, const HgStudy *study)
{
  const EphSpace space = hg_space (study->omega);
  EphG1Solutions first_order = { 0 };
  EphCubic cubic;

  if (scene->compare.cubic && eph_hermite_solve_cubic (&study->data, &cubic) == EPH_OK) {
    self->contenders[self->count] = (HgContender){
      .kind = HG_CONTENDER_CUBIC, .signs = self->active, .cubic = cubic.bezier, .shape = cubic.shape
    };
    measure (&self->contenders[self->count++], cubic.length);
  }
  if (scene->compare.quintic)
    add_solved (self, HG_CONTENDER_QUINTIC, &study->data, FALSE, 0);
  if (scene->compare.atph)
    add_solved (self, HG_CONTENDER_ATPH, &study->data, TRUE, scene->compare.alpha);
  if (scene->compare.order_1)
    self->lacks_order_1 = eph_hermite_solve_g1 (&study->data, &space, &first_order) != EPH_OK ||
                          first_order.count == 0;
  for (size_t i = 0; i < first_order.count; i++) {
    add_curve (self, HG_CONTENDER_ORDER_1, first_order.signs[i], study->omega,
               &first_order.curves[i]);
    self->contenders[self->count - 1].rank = (guint) i;
  }
}

/* Nothing is marked where all are as good. */
static void
mark_best (HgComparison *self, HgMeasure which)
{
  const double sense = which == HG_MEASURE_RADIUS ? -1 : 1;
  double least = INFINITY;
  guint n_best = 0;

  for (guint i = 0; i < self->count; i++)
    least = fmin (least, sense * self->contenders[i].measures[which]);
  for (guint i = 0; i < self->count; i++) {
    const double value = sense * self->contenders[i].measures[which];

    self->contenders[i].best[which] = value == least || value <= least + TIE * fabs (least);
    n_best += self->contenders[i].best[which];
  }
  for (guint i = 0; n_best == self->count && i < self->count; i++)
    self->contenders[i].best[which] = FALSE;
}

static void
add_cosh (HgComparison *self, const HgStudy *study)
{
  const EphVec2 start = study->data.p0;
  const double width = study->data.p1.x - start.x;

  self->has_cosh = fabs (width) < MAX_COSH_WIDTH * fabs (start.y);
  for (int i = 0; self->has_cosh && i < HG_N_COSH_POINTS; i++) {
    const double t = i / (HG_N_COSH_POINTS - 1.0);

    self->cosh_graph[i] = vec2 (start.x + t * width, start.y * cosh (t * width / start.y));
    self->cosh_error =
        fmax (self->cosh_error, vec2_distance (self->cosh_graph[i],
                                               eph_curve_point (&study->curves[study->active], t)));
  }
}

gboolean
hg_comparison_init (HgComparison *self, HgDocument *document, guint shown)
{
  const HgScene *scene = hg_scene (document);
  const HgStudy *study = hg_document_study (document);

  memset (self, 0, sizeof *self);
  if (!study)
    return FALSE;
  self->mode = scene->compare.mode;
  self->active = study->active;
  self->trigonometric = scene->compare.of_alpha;
  self->family = self->trigonometric ? scene->compare.alphas : scene->compare.omegas;

  const double present = self->trigonometric ? scene->compare.alpha : study->omega;
  EphCurve curves[EPH_N_SIGNS];

  for (guint i = 0; self->mode == HG_COMPARE_FAMILY && i < self->family.count; i++)
    add_solved (self, HG_CONTENDER_MEMBER, &study->data, self->trigonometric,
                self->family.values[i]);
  for (EphSigns signs = 0; self->mode != HG_COMPARE_FAMILY && signs < EPH_N_SIGNS; signs++)
    if (self->mode == HG_COMPARE_GRID || shown & 1U << signs)
      add_curve (self, HG_CONTENDER_SOLUTION, signs, study->omega, &study->curves[signs]);
  self->has_current =
      self->mode == HG_COMPARE_FAMILY && solve (&study->data, self->trigonometric, present, curves);
  if (self->has_current)
    self->current = (HgContender){ .kind = HG_CONTENDER_MEMBER,
                                   .signs = self->active,
                                   .parameter = present,
                                   .curve = curves[self->active] };
  add_rivals (self, scene, study);
  for (HgMeasure which = 0; which < HG_N_MEASURES; which++)
    mark_best (self, which);
  if (scene->compare.cosh)
    add_cosh (self, study);
  return TRUE;
}

gboolean
hg_comparison_is_of_alpha (const HgComparison *self)
{
  return self->mode == HG_COMPARE_FAMILY && self->trigonometric;
}

EphBox
hg_comparison_bounds (const HgComparison *self)
{
  EphBox bounds = self->has_current ? eph_curve_bounds (&self->current.curve) : box_empty ();

  for (guint i = 0; i < self->count; i++) {
    const HgContender *contender = &self->contenders[i];

    if (contender->kind != HG_CONTENDER_CUBIC)
      bounds = box_union (bounds, eph_curve_bounds (&contender->curve));
    for (int k = 0; contender->kind == HG_CONTENDER_CUBIC && k <= N_CUBIC_STEPS; k++)
      bounds = box_include (
          bounds, vec3_xy (eph_bezier_point (&contender->cubic, (double) k / N_CUBIC_STEPS)));
  }
  return bounds;
}

/* A little beyond the family. */
static double
alpha_reach (const HgComparison *comparison)
{
  double greatest = hg_default_scene.compare.alpha;

  for (guint i = 0; i < comparison->family.count; i++)
    greatest = fmax (greatest, comparison->family.values[i]);
  return fmin (1.25 * greatest, HG_GREATEST_ALPHA);
}

HgSweepQuestion
hg_sweep_question (const HgComparison *comparison, const EphHermite *data)
{
  const gboolean of_alpha = hg_comparison_is_of_alpha (comparison);

  return (HgSweepQuestion){ *data, of_alpha,
                            of_alpha ? alpha_reach (comparison) : EPH_OMEGA_SEARCH_MAX };
}

static HgAnswerState
judge_sweep (gconstpointer asked, gconstpointer wanted)
{
  const HgSweepQuestion *a = asked, *b = wanted;

  return a->reach == b->reach && hg_hermite_equal (&a->data, &b->data) ? HG_ANSWER_GOOD
                                                                       : HG_ANSWER_STALE;
}

static gpointer
solve_sweep (gconstpointer data, guint level, GCancellable *cancellable)
{
  const HgSweepQuestion *question = data;
  HgSweep *self = g_new (HgSweep, 1);

  self->question = *question;
  self->count = level == 0 ? N_ROUGH_STEPS : HG_N_SWEEP_STEPS;
  for (int i = 0; i < self->count; i++) {
    const double share = i / (self->count - 1.0);
    EphCurve curves[EPH_N_SIGNS];

    self->parameter[i] = question->of_alpha ? fmax (share * question->reach, HG_LEAST_ALPHA)
                                            : sinh (share * asinh (question->reach));

    const gboolean solved = solve (&question->data, question->of_alpha, self->parameter[i], curves);

    for (EphSigns signs = 0; signs < EPH_N_SIGNS; signs++) {
      self->length[signs][i] = solved ? curves[signs].length : NAN;
      self->energy[signs][i] = solved ? eph_curve_energy (&curves[signs]) : NAN;
    }
  }
  return self;
}

const HgWorkerKind hg_sweep_worker = {
  .question_size = sizeof (HgSweepQuestion),
  .judge = judge_sweep,
  .solve = solve_sweep,
  .free_answer = g_free,
  .finest_level = 1,
  .settles = TRUE,
  .starts_on_the_spot = TRUE,
};
