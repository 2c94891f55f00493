#include "io/points/points.h"

#include "io/error.h"
#include "io/import/space-spline.h"
#include "io/notes.h"
#include "model/reshape.h"

#include <glib/gi18n.h>

/* Points this close, as a share of their path's size, are one: a list computed from sin 2π does
 * not end exactly where it starts. */
#define SAME_POINT_SHARE 1e-13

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

static HgPath *
build_path (const Run *run, HgNode *nodes, HgAngleBudget *budget)
{
  if (run->info.spatial) {
    hg_space_spline_solve (&run->info, nodes, run->count, budget);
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
  HgAngleBudget budget = hg_angle_budget (nodes->len);

  for (guint i = 0; i < runs->len; i++) {
    const Run *run = &g_array_index (runs, Run, i);

    if (g_cancellable_set_error_if_cancelled (cancellable, error))
      return NULL;
    g_ptr_array_add (paths, build_path (run, &g_array_index (nodes, HgNode, run->first), &budget));
  }
  return g_steal_pointer (&paths);
}
