#include "model/splines.h"

#include "model/path-private.h"

/* The pull of a change at least halves from each node to the next, so past this many it is below
 * rounding, and the spline there can be clamped to what it was. */
enum {
  REACH = 50
};

static gboolean
is_automatic (const HgPath *path, guint index)
{
  return hg_path_node (path, index)->kind == HG_NODE_AUTOMATIC;
}

/* Marks the segments within reach of a seed, in one direction. */
static void
spread (const HgPath *path, const gboolean *seeds, gboolean forward, gboolean *marks)
{
  const guint n = hg_path_n_segments (path);
  guint left = 0;

  for (guint step = 0; step < (path->info.closed ? 2 * n : n); step++) {
    const guint segment = forward ? step % n : n - 1 - step % n;
    const guint next = hg_path_next (path, segment);

    if (seeds[segment])
      left = REACH;
    if (left == 0)
      continue;
    marks[segment] = TRUE;
    /* A segment that is one point has no derivative to clamp to. */
    if (!vec3_equal (hg_path_node (path, segment)->point, hg_path_node (path, next)->point))
      left--;
    if (!is_automatic (path, forward ? next : segment))
      left = 0;
  }
}

static void
write_node (HgDocument *document, HgPath *path, guint index, const HgNode *node)
{
  if (document)
    hg_document_set_node (document, path, index, node);
  else
    hg_path_set_node (path, index, node);
}

static gboolean
is_free_end (const HgPath *path, guint index, HgPart outside)
{
  return is_automatic (path, index) && !hg_path_has_side (path, index, outside);
}

static EphSplineOptions
usual_options (const HgPath *path, guint first, guint count)
{
  return (EphSplineOptions){ path->info.knots, false, !is_free_end (path, first, HG_PART_IN),
                             !is_free_end (path, (first + count) % hg_path_n_nodes (path),
                                           HG_PART_OUT) };
}

static void
solve_run (HgDocument *document, HgPath *path, guint first, guint count, EphSplineOptions options)
{
  const guint n_nodes = hg_path_n_nodes (path);
  g_autofree EphSplineSegment *segments = g_new0 (EphSplineSegment, count);
  bool converged;

  for (guint i = 0; i < count; i++) {
    segments[i].data = hg_path_hermite (path, (first + i) % n_nodes);
    segments[i].omega = hg_path_node (path, (first + i) % n_nodes)->segment.omega;
  }
  /* A failure shows in the result, where hg_path_is_rough finds it. */
  eph_spline_solve (&options, count, segments, &converged);
  for (guint i = 0; i <= count; i++) {
    const guint index = (first + i) % n_nodes;
    HgNode node = *hg_path_node (path, index);

    if (i > 0)
      node.in = vec3_flat (segments[i - 1].data.d1);
    if (i < count) {
      node.out = vec3_flat (segments[i].data.d0);
      node.segment.signs = segments[i].signs;
      node.segment.target_length = 0;
    }
    write_node (document, path, index, &node);
  }
}

void
hg_splines_solve (HgDocument *document, HgPath *path, const gboolean *seeds)
{
  const guint n = hg_path_n_segments (path);
  g_autofree gboolean *marks = g_new0 (gboolean, n + 1);
  gboolean any_start = FALSE;

  for (guint i = 0; i < n && !seeds; i++)
    marks[i] = hg_path_is_splined (path, i);
  if (seeds) {
    spread (path, seeds, TRUE, marks);
    spread (path, seeds, FALSE, marks);
  }
  for (guint first = 0; first < n; first++) {
    guint count = 1;

    if (!marks[first] || (is_automatic (path, first) && marks[hg_path_previous (path, first)]))
      continue;
    for (guint next = hg_path_next (path, first); marks[next] && is_automatic (path, next);
         next = hg_path_next (path, next))
      count++;
    solve_run (document, path, first, count, usual_options (path, first, count));
    any_start = TRUE;
  }
  if (!any_start && n > 0 && marks[0])
    solve_run (document, path, 0, n,
               (EphSplineOptions){ .knots = path->info.knots, .closed = true });
}

static gboolean
is_loose (const HgPath *path, guint index, HgNodeRange loose)
{
  return index >= loose.first && index <= loose.last &&
         hg_path_node (path, index)->kind == HG_NODE_CORNER;
}

void
hg_splines_loosen (HgDocument *document, HgPlace segment, HgNodeRange loose)
{
  HgPath *path = segment.path;
  guint first = segment.index, last = hg_path_next (path, segment.index), count = 1;

  for (; count < hg_path_n_segments (path) && is_automatic (path, first) &&
         hg_path_has_side (path, first, HG_PART_IN);
       count++)
    first = hg_path_previous (path, first);
  for (; count < hg_path_n_segments (path) && is_automatic (path, last) &&
         hg_path_has_side (path, last, HG_PART_OUT);
       count++)
    last = hg_path_next (path, last);

  EphSplineOptions options = usual_options (path, first, count);

  options.clamp_start &= !is_loose (path, first, loose);
  options.clamp_end &= !is_loose (path, last, loose);
  if (is_loose (path, first, loose) || is_loose (path, last, loose))
    solve_run (document, path, first, count, options);
}
