#include "io/points/points.h"

#include "io/error.h"
#include "model/reshape.h"

#include <glib/gi18n.h>
#include <string.h>

/* Points this close, as a share of their path's size, are one: a list computed from sin 2π does
 * not end exactly where it starts. */
#define SAME_POINT_SHARE 1e-13

/* The search for the fairest angles is slow, so a longer list gets it only for so many segments,
 * and only where a tangent is over SHARP_ANGLE from the chord. */
enum {
  MAX_SEARCHES = 250
};
#define SHARP_ANGLE 0.5

typedef struct {
  guint n_searches;
  gboolean sharp_only;
} AngleBudget;

/* The nodes of one path, within those of the whole file. */
typedef struct {
  HgPathInfo info;
  guint first, count;
} Run;

static HgNode
node_for (const HgListedPoint *point, double omega)
{
  return (HgNode){ .point = point->point,
                   .in = point->derivative,
                   .out = point->derivative,
                   .kind = point->has_derivative ? HG_NODE_SYMMETRIC : HG_NODE_AUTOMATIC,
                   .segment.omega = omega };
}

/* A point that is given twice with derivatives arrives with one and leaves with the other. */
static void
merge (HgNode *node, const HgNode *arriving, const HgNode *leaving)
{
  const EphVec3 in = (arriving->kind == HG_NODE_AUTOMATIC ? leaving : arriving)->in;
  const EphVec3 out = (leaving->kind == HG_NODE_AUTOMATIC ? arriving : leaving)->out;

  if (arriving->kind == HG_NODE_AUTOMATIC && leaving->kind == HG_NODE_AUTOMATIC)
    return;
  node->in = in;
  node->out = out;
  node->kind = hg_node_infer_kind (node);
}

static Run
add_run (const HgListedPoint *points, guint count, const HgImportOptions *options, GArray *nodes,
         guint *n_repeats)
{
  Run run = {
    .info = { .name = points->starts_path, .spatial = points->has_z, .knots = options->knots },
    .first = nodes->len
  };
  double size = 0;

  for (guint i = 1; i < count; i++)
    size = fmax (size, vec3_distance (points[i].point, points->point));
  for (guint i = 0; i < count; i++) {
    const HgNode node = node_for (&points[i], options->omega);
    HgNode *last = i > 0 ? &g_array_index (nodes, HgNode, nodes->len - 1) : NULL;

    if (last && vec3_distance (last->point, node.point) <= SAME_POINT_SHARE * size) {
      merge (last, last, &node);
      ++*n_repeats;
    } else {
      g_array_append_val (nodes, node);
    }
  }

  HgNode *first = &g_array_index (nodes, HgNode, run.first);
  const HgNode *last = &g_array_index (nodes, HgNode, nodes->len - 1);

  run.info.closed = options->closed && last > first;
  if (last > first && vec3_distance (first->point, last->point) <= SAME_POINT_SHARE * size) {
    merge (first, last, first);
    g_array_set_size (nodes, nodes->len - 1);
    run.info.closed = TRUE;
  }
  run.count = nodes->len - run.first;
  return run;
}

static void
solve_in_space (const Run *run, HgNode *nodes, AngleBudget *budget)
{
  const EphSpace space = hg_space (nodes->segment.omega);
  g_autofree EphSpatialNode *solved = g_new (EphSpatialNode, run->count);

  for (guint i = 0; i < run->count; i++)
    solved[i] = (EphSpatialNode){ nodes[i].point, nodes[i].in, nodes[i].out,
                                  .fixed = nodes[i].kind != HG_NODE_AUTOMATIC };
  eph_spatial_spline_solve (run->info.knots, run->info.closed, &space, run->count, solved);
  for (guint i = 0; i < run->count; i++) {
    const EphSpatialNode *from = &solved[i], *to = &solved[(i + 1) % run->count];
    const EphVec3 chord = vec3_sub (to->point, from->point);
    const double bend = fmax (vec3_angle (chord, from->out), vec3_angle (chord, to->in));

    nodes[i].in = from->in;
    nodes[i].out = from->out;
    nodes[i].kind = from->fixed ? nodes[i].kind : HG_NODE_SMOOTH;
    memcpy (nodes[i].segment.eta, from->eta, sizeof from->eta);
    if (i + !run->info.closed < run->count && budget->n_searches > 0 &&
        (!budget->sharp_only || bend > SHARP_ANGLE)) {
      budget->n_searches--;
      eph_spatial_fairest (&(EphSpatialHermite){ from->point, from->out, to->point, to->in },
                           &space, 0, nodes[i].segment.eta);
    }
  }
}

static HgPath *
build_path (const Run *run, HgNode *nodes, AngleBudget *budget)
{
  if (run->info.spatial) {
    solve_in_space (run, nodes, budget);
    return hg_path_new (&run->info, nodes, run->count);
  }

  HgPath *path = hg_path_new (&run->info, nodes, run->count);

  hg_path_complete (path, TRUE, NULL, NULL);
  return path;
}

GPtrArray *
hg_points_interpolate (const GArray *points, const HgImportOptions *options, GString *notes,
                       GCancellable *cancellable, GError **error)
{
  const HgListedPoint *list = (const HgListedPoint *) (const void *) points->data;
  g_autoptr (GArray) nodes = g_array_new (FALSE, FALSE, sizeof (HgNode));
  g_autoptr (GArray) runs = g_array_new (FALSE, FALSE, sizeof (Run));
  guint n_repeats = 0;

  for (guint first = 0, end = 1; end <= points->len; end++) {
    if (end == points->len || list[end].starts_path) {
      const Run run = add_run (list + first, end - first, options, nodes, &n_repeats);

      g_array_append_val (runs, run);
      first = end;
    }
  }
  if (nodes->len > HG_MAX_NODES) {
    hg_io_fail (error, HG_IO_ERROR_LIMIT,
                _ ("The file has %u points, and the limit is 200,000 nodes"), nodes->len);
    return NULL;
  }
  if (n_repeats > 0)
    hg_note (
        notes,
        ngettext ("%u repeated point was dropped.", "%u repeated points were dropped.", n_repeats),
        n_repeats);

  g_autoptr (GPtrArray) paths = hg_path_array_new ();
  AngleBudget budget = { MAX_SEARCHES, nodes->len > MAX_SEARCHES };

  for (guint i = 0; i < runs->len; i++) {
    const Run *run = &g_array_index (runs, Run, i);

    if (g_cancellable_set_error_if_cancelled (cancellable, error))
      return NULL;
    g_ptr_array_add (paths, build_path (run, &g_array_index (nodes, HgNode, run->first), &budget));
  }
  return g_steal_pointer (&paths);
}
