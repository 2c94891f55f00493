#include "model/lesson.h"

#include <float.h>
#include <string.h>

enum {
  N_ROUGH_STEPS = 17,
  N_ERROR_SAMPLES = 11
};

static HgMoment
moment_at (const HgLesson *self, double t)
{
  const EphCurve *curve = &self->curve;
  HgMoment moment = { .t = t,
                      .hodograph = eph_curve_derivative (curve, t),
                      .point = eph_curve_point (curve, t),
                      .normal = vec2_scale (vec2_perp (eph_curve_tangent (curve, t)), -1),
                      .speed = eph_curve_speed (curve, t),
                      .arc_length = eph_curve_arc_length (curve, t),
                      .curvature = eph_curve_curvature (curve, t) };
  EphBases bases;

  eph_space_bases (&self->space, EPH_ORDER_2, t, &bases);
  for (int j = 0; j < 3; j++)
    moment.preimage = vec2_step (moment.preimage, bases.psi[j], self->preimage[j]);
  return moment;
}

/* Two thirds of the points are spread so as to resolve the end bends. The rest go, one at a time,
 * where the tangent turns most. */
static void
trace_curve (HgLesson *self)
{
  const double reach = asinh (1 + self->curve.omega / 3);
  const int half = HG_N_TRACE_POINTS / 3;
  int count = 0;

  for (; count <= 2 * half; count++) {
    const double from_end = sinh (reach * MIN (count, 2 * half - count) / half) / sinh (reach) / 2;
    self->trace[count] = moment_at (self, count <= half ? from_end : 1 - from_end);
  }
  for (; count < HG_N_TRACE_POINTS; count++) {
    int worst = 1;

    for (int i = 2; i < count; i++)
      if (vec2_dot (self->trace[i - 1].normal, self->trace[i].normal) <
          vec2_dot (self->trace[worst - 1].normal, self->trace[worst].normal))
        worst = i;
    for (int i = count; i > worst; i--)
      self->trace[i] = self->trace[i - 1];
    self->trace[worst] =
        moment_at (self, (self->trace[worst - 1].t + self->trace[worst + 1].t) / 2);
  }
}

/* Of order 1, it is a PH polygon where one fits the directions, and else has the curve's end legs.
 */
static HgFreePolygon
own_polygon (const HgLesson *self, EphOrder order)
{
  HgFreePolygon polygon = { .order = order, .count = order == EPH_ORDER_1 ? 4 : 6 };
  EphG1Solutions found = { 0 };

  if (order == EPH_ORDER_1)
    eph_hermite_solve_g1 (&self->data, &self->space, &found);
  eph_curve_control_points (found.count > 0 ? &found.curves[0] : &self->curve, polygon.corners);
  if (order == EPH_ORDER_1 && found.count == 0) {
    polygon.corners[2] = polygon.corners[4];
    polygon.corners[3] = polygon.corners[5];
  }
  return polygon;
}

static gboolean
same_polygon (const HgFreePolygon *a, const HgFreePolygon *b)
{
  gboolean same = a->order == b->order;

  for (size_t i = 0; same && i < a->count; i++)
    same = vec2_equal (a->corners[i], b->corners[i]);
  return same;
}

static EphBezier
bezier_of (const HgFreePolygon *polygon, const EphSpace *space)
{
  EphVec3 points[6];
  EphBezier bezier = { 0 };

  for (int i = 0; i < 6; i++)
    points[i] = vec3_flat (polygon->corners[i]);
  eph_bezier_init (space, polygon->order, points, &bezier);
  return bezier;
}

static void
measure_curve (HgLesson *self, const HgStudy *study)
{
  const EphCurve *curve = &study->curves[study->active];
  double agreement = 0;

  for (int j = 0; j < 3; j++)
    agreement += vec2_dot (curve->preimage[j], self->preimage[j]);
  for (int j = 0; j < 3; j++)
    self->preimage[j] = vec2_scale (curve->preimage[j], agreement < 0 ? -1 : 1);
  self->data = study->data;
  self->signs = study->active;
  self->curve = *curve;
  self->shape = study->shapes[study->active];
  self->space = hg_space (study->omega);
  trace_curve (self);
  for (int i = 0; i < HG_N_DOTS; i++) {
    double t = i / (HG_N_DOTS - 1.0);

    self->dots_by_t[i] = eph_curve_point (curve, t);
    eph_curve_parameter_at_length (curve, t * curve->length, &t);
    self->dots_by_length[i] = eph_curve_point (curve, t);
  }
}

static size_t
find_hull (const HgLesson *self, EphVec2 hull[6])
{
  const size_t n = self->free.count;
  const EphVec2 *p = self->free.corners;
  size_t count = 0, at = 0;

  for (size_t i = 1; i < n; i++)
    at = p[i].x < p[at].x || (p[i].x == p[at].x && p[i].y < p[at].y) ? i : at;
  /* Gift wrapping: each next corner has all the others on its left. */
  do {
    const EphVec2 from = hull[count++] = p[at];

    for (size_t i = 0; i < n; i++) {
      const double side = vec2_cross (vec2_sub (p[at], from), vec2_sub (p[i], from));

      if (side < 0 || (side == 0 && vec2_distance (p[i], from) > vec2_distance (p[at], from)))
        at = i;
    }
  } while (count < n && !vec2_equal (p[at], hull[0]));
  return count;
}

static void
measure_polygon (HgLesson *self, const HgFreePolygon *polygon)
{
  const EphSpace polynomial = hg_space (0);

  self->free = *polygon;
  self->bezier = bezier_of (polygon, &self->space);
  self->n_hull = find_hull (self, self->hull);
  self->defect = 0;
  eph_bezier_ph_defect (&self->bezier, &self->defect);
  for (int i = 0; i < HG_N_TRACE_POINTS; i++) {
    HgMoment *moment = &self->trace[i];

    moment->free_point = vec3_xy (eph_bezier_point (&self->bezier, moment->t));
    eph_space_bases (&self->space, polygon->order, moment->t, &self->bases[i]);
    eph_space_bases (&polynomial, polygon->order, moment->t, &self->bernstein[i]);
  }
  for (EphMethod method = 0; method < EPH_N_METHODS; method++) {
    HgTrial *trial = &self->trials[method];

    trial->works =
        eph_method_samples (method, &self->bezier, HG_N_TRIAL_POINTS, trial->points) == EPH_OK &&
        eph_method_error (method, &self->bezier, N_ERROR_SAMPLES, &trial->error) == EPH_OK;
  }
}

static void
measure_moment (HgLesson *self, double t)
{
  self->now = moment_at (self, t);
  self->now.free_point = vec3_xy (eph_bezier_point (&self->bezier, t));
  self->centre = vec2_step (self->now.point, -1 / self->now.curvature, self->now.normal);
  for (EphMethod method = 0; method < EPH_N_METHODS; method++) {
    self->constructions[method].count = 0;
    eph_method_construct (method, &self->bezier, t, &self->constructions[method]);
  }
}

gboolean
hg_lesson_update (HgLesson *self, HgDocument *document)
{
  const HgStudy *study = hg_document_study (document);
  const HgScene *scene = hg_scene (document);
  const EphVec2 *moved =
      scene->learn.order == EPH_ORDER_1 ? scene->learn.polygon_4 : scene->learn.polygon_6;

  if (!study)
    return FALSE;

  const gboolean new_curve = !self->place.path || self->signs != study->active ||
                             self->space.omega != study->omega ||
                             !hg_hermite_equal (&self->data, &study->data);

  self->place = study->place;
  if (new_curve)
    measure_curve (self, study);

  HgFreePolygon polygon = own_polygon (self, scene->learn.order);

  self->polygon_moved = !isnan (moved[0].x);
  if (self->polygon_moved)
    memcpy (polygon.corners, moved, polygon.count * sizeof *moved);
  if (new_curve || !same_polygon (&polygon, &self->free))
    measure_polygon (self, &polygon);
  measure_moment (self, scene->learn.t);
  self->offset = self->curve.length * scene->learn.offset;
  self->step = (int) fmin (scene->learn.step, 2 * polygon.order + 1);
  return TRUE;
}

void
hg_lesson_move_corner (const HgLesson *self, HgDocument *document, size_t corner,
                       const EphVec2 *point)
{
  HgScene scene = *hg_scene (document);
  EphVec2 *moved = self->free.order == EPH_ORDER_1 ? scene.learn.polygon_4 : scene.learn.polygon_6;

  memcpy (moved, self->free.corners, self->free.count * sizeof *moved);
  if (point)
    moved[corner] = *point;
  else
    moved[0].x = NAN;
  hg_scene_replace (document, &scene);
}

static HgAnswerState
judge_stability (gconstpointer asked, gconstpointer wanted)
{
  return same_polygon (asked, wanted) ? HG_ANSWER_GOOD : HG_ANSWER_STALE;
}

static gpointer
solve_stability (gconstpointer polygon, guint level, GCancellable *cancellable)
{
  const int count = level == 0 ? N_ROUGH_STEPS : HG_N_STABILITY_STEPS;
  HgStability *self = g_new (HgStability, 1);

  self->count = count;
  for (int i = 0; i < count; i++) {
    const EphSpace space = hg_space (pow (10, -4 + 8.0 * i / (count - 1)));
    const EphBezier bezier = bezier_of (polygon, &space);

    self->omega[i] = space.omega;
    for (EphMethod method = 0; method < EPH_N_METHODS; method++) {
      double error;

      /* An error of exactly 0 is luck, and has no place on a log axis. */
      self->error[method][i] = eph_method_error (method, &bezier, N_ERROR_SAMPLES, &error) == EPH_OK
                                   ? fmax (error, DBL_EPSILON / 16)
                                   : NAN;
    }
  }
  return self;
}

const HgWorkerKind hg_stability_worker = {
  .question_size = sizeof (HgFreePolygon),
  .judge = judge_stability,
  .solve = solve_stability,
  .free_answer = g_free,
  .finest_level = 1,
  .settles = TRUE,
  .starts_on_the_spot = TRUE,
};
