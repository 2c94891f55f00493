#include "model/fairest.h"

#include "model/edit-private.h"

/* A cost must fall by this share, and by more than the rounding of a straight spline's. */
#define TIE 1e-9
#define NEGLIGIBLE_COST 1e-20

/* The search for a spline's ω, on the scale u = asinh ω: a grid, then halvings around its best. */
#define SPLINE_STEP 0.4
enum {
  N_SPLINE_STEPS = 19,
  N_HALVINGS = 7,
  N_TRIALS = N_SPLINE_STEPS + 1 + 2 * N_HALVINGS
};

typedef struct {
  HgDocument *document;
  GCancellable *cancellable;
  int *permille;
  double done, total;
} Job;

typedef struct {
  double u;
  guint flaws;
  double cost;
} Trial;

static gboolean
advance (Job *job, double n_segments)
{
  job->done += n_segments;
  if (job->permille)
    g_atomic_int_set (job->permille, (int) (1000 * job->done / job->total));
  return !g_cancellable_is_cancelled (job->cancellable);
}

static void
set_common_omega (Job *job, const GArray *segments, double u)
{
  hg_edit_tune (job->document, (const HgPlace *) segments->data, segments->len,
                fmin (sinh (u), EPH_OMEGA_SEARCH_MAX));
}

static void
try_omega (Job *job, const GArray *segments, double u, Trial *best)
{
  Trial trial = { u, 0, 0 };
  double energy = 0, length = 0;

  if (!advance (job, (double) segments->len / N_TRIALS) || u < 0)
    return;
  set_common_omega (job, segments, u);
  for (guint i = 0; i < segments->len; i++) {
    const HgPlace place = g_array_index (segments, HgPlace, i);
    const EphCurve *curve = hg_path_curve (place.path, place.index);
    EphShape shape;

    eph_curve_shape (curve, &shape);
    trial.flaws += shape.loop_free ? 0 : 1 + shape.n_crossings;
    energy += isfinite (shape.energy) ? shape.energy : 0;
    length += curve->length;
  }
  trial.cost = energy * length;
  if (trial.flaws < best->flaws ||
      (trial.flaws == best->flaws && trial.cost < best->cost * (1 - TIE) - NEGLIGIBLE_COST))
    *best = trial;
}

static void
fair_spline (Job *job, const GArray *segments)
{
  Trial best = { 0, G_MAXUINT, INFINITY };

  for (int i = 0; i <= N_SPLINE_STEPS; i++)
    try_omega (job, segments, i * SPLINE_STEP, &best);
  for (int i = 1; i <= N_HALVINGS; i++) {
    const double centre = best.u, step = ldexp (SPLINE_STEP, -i);

    try_omega (job, segments, centre - step, &best);
    try_omega (job, segments, centre + step, &best);
  }
  set_common_omega (job, segments, best.u);
}

static void
fair_segment (HgDocument *document, HgPlace place)
{
  const EphHermite data = hg_path_hermite (place.path, place.index);
  EphChoice choice;

  if (hg_path_info (place.path)->spatial)
    hg_edit_renew (document, place.path, place.index);
  else if (eph_hermite_fairest (&data, &choice) == EPH_OK)
    hg_edit_choose (document, place, choice);
}

gboolean
hg_fairest_apply (HgDocument *document, GCancellable *cancellable, int *permille)
{
  g_autoptr (GArray) targets = hg_selection_targets (document, NULL);
  g_autoptr (GArray) splined = g_array_new (FALSE, FALSE, sizeof (HgPlace));
  Job job = { document, cancellable, NULL, 0, targets->len };

  job.permille = permille;
  for (guint i = 0; i < targets->len && advance (&job, 0); i++) {
    const HgPlace place = g_array_index (targets, HgPlace, i);

    if (hg_path_is_splined (place.path, place.index)) {
      g_array_append_val (splined, place);
    } else {
      fair_segment (document, place);
      advance (&job, 1);
    }
    if (splined->len > 0 &&
        (i + 1 == targets->len || g_array_index (targets, HgPlace, i + 1).path != place.path)) {
      fair_spline (&job, splined);
      g_array_set_size (splined, 0);
    }
  }
  return !g_cancellable_is_cancelled (cancellable);
}

void
hg_fairest_take_result (HgDocument *document, HgDocument *copy)
{
  for (guint p = 0; p < hg_document_n_paths (document); p++) {
    HgPath *path = hg_document_path (document, p);

    for (guint i = 0; i < hg_path_n_nodes (path); i++)
      hg_document_set_node (document, path, i, hg_path_node (hg_document_path (copy, p), i));
  }
}
