#include "io/drawing.h"

#include "io/error.h"
#include "model/runner.h"

#include <glib/gi18n.h>

/* Rounding would swamp a tolerance below these shares of a curve's size, and of its coordinates. */
#define FINEST_OF_SIZE 1e-9
#define FINEST_OF_PLACE 1e-13

/* A curve within this share of the tolerance of a line is that line. */
#define FLAT_SHARE 0.005

enum {
  /* To forecast the number of nodes: how many samples to fit, the most pieces in one, and more
   * segments than any piece takes at the finest tolerance. */
  N_SAMPLES = 200,
  SAMPLE_PIECES = 8,
  MOST_PER_PIECE = 200
};

#define GOLDEN_RATIO 1.618034

/* A forecast must be this far past the limit to be trusted. */
#define FORECAST_MARGIN 1.15

HgDrawing
hg_drawing_new (void)
{
  return (HgDrawing){ g_array_new (FALSE, FALSE, sizeof (HgSubpath)),
                      g_array_new (FALSE, FALSE, sizeof (EphPiece)) };
}

void
hg_drawing_clear (HgDrawing *drawing)
{
  g_clear_pointer (&drawing->subpaths, g_array_unref);
  g_clear_pointer (&drawing->pieces, g_array_unref);
}

HgPath *
hg_path_new_from_pieces (const char *name, gboolean closed, const EphPiece *pieces, size_t count)
{
  GArray *nodes = g_array_sized_new (FALSE, FALSE, sizeof (HgNode), count + 1);

  g_array_append_vals (nodes, &(HgNode){ .point = vec3_flat (pieces->from) }, 1);
  for (const EphPiece *piece = pieces; piece < pieces + count; piece++) {
    const gboolean line = piece->kind == EPH_PIECE_LINE;
    const EphVec2 chord = vec2_sub (piece->to, piece->from);
    const HgNode end = { .point = vec3_flat (piece->to),
                         .in = vec3_flat (line ? chord : piece->derivatives[1]) };

    if (line && vec2_is_zero (chord))
      continue;
    g_array_index (nodes, HgNode, nodes->len - 1).out =
        vec3_flat (line ? chord : piece->derivatives[0]);
    g_array_append_val (nodes, end);
  }

  const HgPathInfo info = { .name = name, .closed = closed && nodes->len > 1 };
  HgNode *list = &g_array_index (nodes, HgNode, 0);

  if (info.closed)
    list[0].in = list[nodes->len - 1].in;
  for (guint i = 0; i < nodes->len; i++)
    list[i].kind = hg_node_infer_kind (&list[i]);
  return hg_path_new_take (&info, g_array_set_size (nodes, nodes->len - info.closed));
}

static gboolean
check_tolerance (const GArray *pieces, double tolerance, GError **error)
{
  double finest = 0;

  for (guint i = 0; i < pieces->len; i++) {
    const EphPiece *piece = &g_array_index (pieces, EphPiece, i);
    const double size = vec2_distance (piece->from, piece->handles[0]) +
                        vec2_distance (piece->handles[0], piece->handles[1]) +
                        vec2_distance (piece->handles[1], piece->to);

    if (piece->kind != EPH_PIECE_LINE)
      finest =
          fmax (finest, fmax (FINEST_OF_SIZE * size, FINEST_OF_PLACE * vec2_length (piece->from)));
  }
  return tolerance >= finest ||
         hg_io_fail (
             error, HG_IO_ERROR_LIMIT,
             _ ("The tolerance is too small to meet; for this drawing the limit is about %.2g mm"),
             finest);
}

static EphStatus
fit_subpaths (const HgDrawing *drawing, const HgSubpath *subpaths, guint count, double tolerance,
              GCancellable *cancellable, EphFit **fit)
{
  const EphFitOptions options = { EPH_PIECE_QUINTIC,
                                  fmin ((1 - FLAT_SHARE) * tolerance, HG_LONGEST_QUINTIC),
                                  .editable = true, .longest_piece = HG_LONGEST_QUINTIC,
                                  .most_pieces = HG_MAX_NODES };
  const EphRunner runner = hg_runner (cancellable);
  g_autofree EphContour *contours = g_new (EphContour, count);
  g_autofree EphSource *sources =
      g_new (EphSource, EPH_MAX_PIECE_SOURCES * (gsize) drawing->pieces->len);
  EphSource *next = sources;

  for (guint i = 0; i < count; i++) {
    const EphPiece *pieces = &g_array_index (drawing->pieces, EphPiece, subpaths[i].first);
    const EphSource *first = next;

    for (guint k = 0; k < subpaths[i].count; k++)
      next += eph_piece_sources (&pieces[k], FLAT_SHARE * tolerance, next);
    contours[i] = (EphContour){ first, (size_t) (next - first), subpaths[i].closed };
  }
  return eph_fit (contours, count, &options, &runner, fit);
}

/* Fitting up to the limit takes seconds, so samples tell early whether it would be passed. The last
 * segment of one that is cut from a longer subpath does not count: it might have run on. */
static gboolean
is_surely_too_many (const HgDrawing *drawing, double tolerance, GCancellable *cancellable)
{
  const HgSubpath *subpath = (gconstpointer) drawing->subpaths->data;
  const double n_pieces = drawing->pieces->len;
  HgSubpath samples[N_SAMPLES];
  g_autoptr (EphFit) fit = NULL;
  double forecast = 0;

  if (n_pieces * MOST_PER_PIECE < HG_MAX_NODES)
    return FALSE;
  for (int i = 0; i < N_SAMPLES; i++) {
    /* The golden ratio keeps the samples out of step with any pattern. */
    const guint piece = (guint) ((i + fmod (i * GOLDEN_RATIO, 1)) * n_pieces / N_SAMPLES);

    while (piece >= subpath->first + subpath->count)
      subpath++;
    samples[i] = *subpath;
    if (subpath->count > SAMPLE_PIECES)
      samples[i] =
          (HgSubpath){ .first = MIN (piece, subpath->first + subpath->count - SAMPLE_PIECES),
                       .count = SAMPLE_PIECES };
  }
  if (fit_subpaths (drawing, samples, N_SAMPLES, tolerance, cancellable, &fit) != EPH_OK)
    return FALSE;
  for (int i = 0; i < N_SAMPLES; i++)
    forecast += (fit->chains[i].n_pieces - (samples[i].count == SAMPLE_PIECES)) * n_pieces /
                N_SAMPLES / samples[i].count;
  return forecast > FORECAST_MARGIN * HG_MAX_NODES;
}

GPtrArray *
hg_drawing_fit (const HgDrawing *drawing, double tolerance, GCancellable *cancellable,
                GError **error)
{
  const HgSubpath *subpaths = (gconstpointer) drawing->subpaths->data;
  g_autoptr (GPtrArray) paths = hg_path_array_new ();
  g_autoptr (EphFit) fit = NULL;
  gsize n_nodes = 0;

  if (!check_tolerance (drawing->pieces, tolerance, error))
    return NULL;

  const EphStatus status =
      is_surely_too_many (drawing, tolerance, cancellable)
          ? EPH_ERROR_LIMIT
          : fit_subpaths (drawing, subpaths, drawing->subpaths->len, tolerance, cancellable, &fit);

  for (size_t i = 0; status == EPH_OK && i < fit->n_chains; i++) {
    HgPath *path = hg_path_new_from_pieces (subpaths[i].name, subpaths[i].closed,
                                            fit->chains[i].pieces, fit->chains[i].n_pieces);

    n_nodes += hg_path_n_nodes (path);
    g_ptr_array_add (paths, path);
  }
  if (status == EPH_ERROR_LIMIT || n_nodes > HG_MAX_NODES)
    hg_io_fail (error, HG_IO_ERROR_LIMIT,
                _ ("At this tolerance the drawing would pass the limit of 200,000 nodes"));
  else if (hg_check_status (status, error))
    return g_steal_pointer (&paths);
  return NULL;
}
