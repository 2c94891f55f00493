#include "io/import/fit.h"

#include "io/error.h"
#include "io/import/span-fit.h"
#include "model/path.h"

#include <glib/gi18n.h>

/* Rounding would swamp a tolerance below these shares of a curve's size, and of its coordinates. */
#define FINEST_OF_SIZE 1e-9
#define FINEST_OF_PLACE 1e-13

/* A stretch of this much parameter is shorter than the finest tolerance. */
#define SHORTEST_STEP 1e-10

/* A segment gives up this share of its reach to end where the artist put a node. */
#define SNAP_SHARE 0.25

enum {
  N_BISECTIONS = 4,

  /* To forecast the number of nodes: how many pieces to try at most, how many segments of theirs
   * are enough, and more segments than any piece takes at the finest tolerance. */
  FORECAST_PIECES = 200,
  FORECAST_SEGMENTS = 800,
  MOST_PER_PIECE = 200
};

/* A forecast must be this far past the limit to be trusted. */
#define FORECAST_MARGIN 1.15

typedef struct {
  double to;
  EphHermite data;
} Reach;

static gboolean
try_reach (const HgRun *run, double from, double to, Reach *reach)
{
  EphHermite data;

  if (!hg_span_fit (run, from, to, &data))
    return FALSE;
  *reach = (Reach){ to, data };
  return TRUE;
}

/* About the furthest that one segment can go, starting the search from a guess at that. */
static Reach
find_reach (const HgRun *run, double from, double step)
{
  Reach reach = { .to = from };
  double beyond = INFINITY;

  while (reach.to < run->count && (reach.to == from || isinf (beyond))) {
    const double to = fmin (from + step, run->count);

    if (try_reach (run, from, to, &reach)) {
      step *= 2;
    } else if (step < SHORTEST_STEP) {
      return (Reach){ to, hg_hermite_line (hg_run_point (run, from), hg_run_point (run, to)) };
    } else {
      beyond = to;
      step = (to - from) / 2;
    }
  }
  for (int i = 0; i < N_BISECTIONS && reach.to < run->count; i++) {
    const double middle = (reach.to + beyond) / 2;

    if (!try_reach (run, from, middle, &reach))
      beyond = middle;
  }
  return reach;
}

/* Draws a reach back to a joint of the source, or so that it leaves no sliver at the end. */
static void
settle_reach (const HgRun *run, double from, Reach *reach)
{
  const double joint = floor (reach->to), halfway = (from + run->count) / 2;
  Reach other;

  if (joint == reach->to)
    return;
  if (halfway < reach->to) {
    const double middle = fabs (round (halfway) - halfway) < SNAP_SHARE * (halfway - from)
                              ? round (halfway)
                              : halfway;

    if (try_reach (run, middle, run->count, &other))
      try_reach (run, from, middle, reach);
  } else if (reach->to - joint < SNAP_SHARE * (reach->to - from)) {
    try_reach (run, from, joint, reach);
  }
}

/* Gives the last node its way out, and adds the node that the segment ends in. */
static void
add_segment (GArray *nodes, const EphHermite *data)
{
  const HgNode end = { .point = hg_xyz (data->p1), .in = hg_xyz (data->d1) };

  g_array_index (nodes, HgNode, nodes->len - 1).out = hg_xyz (data->d0);
  g_array_append_val (nodes, end);
}

static void
add_line (GArray *nodes, EphVec2 from, EphVec2 to)
{
  /* A line across the whole plane has a derivative above the limit. */
  const int n = hg_within_limits (hg_xyz (vec2_sub (to, from))) ? 1 : 2;
  const EphVec2 ends[3] = { from, n == 1 ? to : vec2_mix (from, to, 0.5), to };

  for (int i = 0; i < n; i++) {
    const EphHermite data = hg_hermite_line (ends[i], ends[i + 1]);

    add_segment (nodes, &data);
  }
}

/* Stops early once there are more nodes than `most`. */
static void
fit_run (const HgPiece *pieces, guint count, double tolerance, guint most, GArray *nodes)
{
  const HgRun run = { pieces, count, (1 - HG_TIDY_SHARE) * tolerance, hg_space (0) };
  double from = 0, step = 1;

  if (pieces->kind == HG_PIECE_LINE) {
    add_line (nodes, pieces->p[0], pieces->p[3]);
    return;
  }
  while (from < count && nodes->len <= most) {
    Reach reach = find_reach (&run, from, step);

    settle_reach (&run, from, &reach);
    add_segment (nodes, &reach.data);
    step = fmax (reach.to - from, SHORTEST_STEP);
    from = reach.to;
  }
}

static gboolean
check_tolerance (const GArray *pieces, double tolerance, GError **error)
{
  double finest = 0;

  for (guint i = 0; i < pieces->len; i++) {
    const HgPiece *piece = &g_array_index (pieces, HgPiece, i);

    if (piece->kind != HG_PIECE_LINE)
      finest = fmax (finest, fmax (FINEST_OF_SIZE * hg_piece_size (piece),
                                   FINEST_OF_PLACE * vec2_length (piece->p[0])));
  }
  if (tolerance < finest)
    return hg_io_fail (
        error, HG_IO_ERROR_LIMIT,
        _ ("The tolerance is too small to meet; for this drawing the limit is about %.2g mm"),
        finest);
  return TRUE;
}

/* Fitting up to the limit takes many seconds, so a sample of the pieces tells early whether the
 * limit would be passed. A piece's last segment counts only at a corner: it may run on. */
static gboolean
is_surely_too_many (const GArray *pieces, double tolerance)
{
  g_autoptr (GArray) nodes = g_array_new (FALSE, TRUE, sizeof (HgNode));
  g_autoptr (GRand) rand = NULL;
  guint n_tried = 0, n_segments = 0;

  if (pieces->len < HG_MAX_NODES / MOST_PER_PIECE)
    return FALSE;
  rand = g_rand_new_with_seed (1);
  for (; n_tried < FORECAST_PIECES && n_segments < FORECAST_SEGMENTS; n_tried++) {
    const HgPiece *piece =
        &g_array_index (pieces, HgPiece, g_rand_int_range (rand, 0, (gint32) pieces->len));

    g_array_set_size (nodes, 1);
    fit_run (piece, 1, tolerance, MOST_PER_PIECE, nodes);
    n_segments += nodes->len - 1 - !piece->ends_run;
  }
  return (double) n_segments / n_tried * pieces->len > FORECAST_MARGIN * HG_MAX_NODES;
}

static HgPath *
fit_outline (const HgOutline *outline, const HgPiece *pieces, EphVec2 start, double tolerance,
             guint most)
{
  g_autoptr (GArray) nodes = g_array_new (FALSE, FALSE, sizeof (HgNode));
  const HgPathInfo info = { .name = outline->name,
                            .closed = outline->closed && outline->count > 0 };
  const HgNode first = { .point = hg_xyz (start) };

  g_array_append_val (nodes, first);
  for (guint from = 0, i = 0; i < outline->count; i++) {
    if (pieces[outline->first + i].ends_run) {
      fit_run (pieces + outline->first + from, i + 1 - from, tolerance, most + 1, nodes);
      from = i + 1;
    }
  }

  HgNode *list = &g_array_index (nodes, HgNode, 0);
  const guint count = nodes->len - info.closed;

  if (count > most)
    return NULL;
  if (info.closed)
    list[0].in = list[count].in;
  for (guint i = 0; i < count; i++)
    list[i].kind = hg_node_infer_kind (&list[i]);
  return hg_path_new (&info, list, count);
}

static void
tidy_drawing (const HgDrawing *drawing, double tolerance, HgDrawing *tidy)
{
  for (guint i = 0; i < drawing->outlines->len; i++) {
    const HgOutline *source = &g_array_index (drawing->outlines, HgOutline, i);
    HgOutline outline = *source;

    outline.first = tidy->pieces->len;
    hg_outline_tidy (&g_array_index (drawing->pieces, HgPiece, source->first), source->count,
                     source->closed, tolerance, tidy->pieces);
    outline.count = tidy->pieces->len - outline.first;
    g_array_append_val (tidy->outlines, outline);
  }
}

GPtrArray *
hg_drawing_fit (const HgDrawing *drawing, double tolerance, GCancellable *cancellable,
                GError **error)
{
  g_autoptr (GPtrArray) paths = hg_path_array_new ();
  g_auto (HgDrawing) tidy = hg_drawing_new ();
  guint room = HG_MAX_NODES;

  if (!check_tolerance (drawing->pieces, tolerance, error))
    return NULL;
  tidy_drawing (drawing, tolerance, &tidy);

  gboolean too_many = is_surely_too_many (tidy.pieces, tolerance);

  for (guint i = 0; i < tidy.outlines->len && !too_many; i++) {
    if (g_cancellable_set_error_if_cancelled (cancellable, error))
      return NULL;

    const guint first = g_array_index (drawing->outlines, HgOutline, i).first;
    HgPath *path =
        fit_outline (&g_array_index (tidy.outlines, HgOutline, i),
                     (const HgPiece *) (const void *) tidy.pieces->data,
                     g_array_index (drawing->pieces, HgPiece, first).p[0], tolerance, room);

    too_many = path == NULL;
    if (path) {
      room -= hg_path_n_nodes (path);
      g_ptr_array_add (paths, path);
    }
  }
  if (!too_many)
    return g_steal_pointer (&paths);
  hg_io_fail (error, HG_IO_ERROR_LIMIT,
              _ ("At this tolerance the drawing would pass the limit of 200,000 nodes"));
  return NULL;
}
