/* Our own file. Paths are written exactly. The offset of an EPH curve is not one, so an offset that
 * is to become a path is fitted with cubics, and those are followed by PH quintics. */
#include "io/job.h"

#include "io/eph/format.h"
#include "io/error.h"
#include "io/file.h"

#include <glib/gi18n.h>

/* The share of the tolerance that the quintics may add to the error of the cubics. */
#define QUINTIC_SHARE 0.5

/* Each halving gains a factor of 16, so only rounding could need more. */
enum {
  MAX_HALVINGS = 12
};

typedef struct {
  double tolerance;
  double reached;
  GArray *nodes; /* HgNode; the last is where the next segment starts */
  GArray *links;
} Follower;

static void
collect_link (const EphLink *link, void *links)
{
  g_array_append_vals (links, link, 1);
}

/* Infinite beyond the tolerance. */
static double
distance_between (Follower *follower, const EphCurve *curve, const EphPiece *piece)
{
  EphTracer tracer = { .tolerance = EPH_GUIDE_SHARE * follower->tolerance,
                       .func = collect_link,
                       .user_data = g_array_set_size (follower->links, 0),
                       .pen = curve->start };
  double cuts[EPH_MAX_SPAN_CUTS];

  for (size_t i = 1, count = eph_span_cuts (curve, cuts); i < count; i++)
    eph_tracer_add_span (&tracer, &(EphSpan){ .curve = curve, .t0 = cuts[i - 1], .t1 = cuts[i] });

  const EphGuide guide = { (gconstpointer) follower->links->data, follower->links->len };
  const double limit = follower->tolerance - tracer.reached;

  if (guide.n_links == 0)
    return 2 * tracer.reached;
  return tracer.reached + eph_fit_measure (&guide, (EphInterval){ 0, eph_guide_length (&guide) },
                                           piece, (EphInterval){ limit / 4, limit });
}

static void
follow (Follower *follower, const EphPiece *piece, EphInterval part, int depth)
{
  const EphSpace space = hg_space (0);
  HgNode *last = &g_array_index (follower->nodes, HgNode, follower->nodes->len - 1);
  double unused;
  const EphCubicPiece cubic = eph_piece_part (piece, part.low, part.high, &unused);
  const EphPiece target = eph_piece_cubic (cubic);
  const EphHermite data = { hg_xy (last->point), vec2_scale (vec2_sub (cubic.p[1], cubic.p[0]), 3),
                            part.high == 1 ? piece->to : cubic.p[3],
                            vec2_scale (vec2_sub (cubic.p[3], cubic.p[2]), 3) };
  const HgNode next = { .point = hg_xyz (data.p1), .in = hg_xyz (data.d1) };
  EphCurve curve;

  eph_hermite_solve (&data, &space, EPH_PLUS_PLUS, &curve);

  const double distance = distance_between (follower, &curve, &target);

  if (isinf (distance) && depth < MAX_HALVINGS) {
    const double middle = (part.low + part.high) / 2;

    follow (follower, piece, (EphInterval){ part.low, middle }, depth + 1);
    follow (follower, piece, (EphInterval){ middle, part.high }, depth + 1);
    return;
  }
  follower->reached = fmax (follower->reached, distance);
  last->out = hg_xyz (data.d0);
  last->kind = hg_node_infer_kind (last);
  g_array_append_val (follower->nodes, next);
}

static HgPath *
path_along (HgExportJob *job, const HgFigure *figure, double *reached)
{
  g_autoptr (GArray) nodes = g_array_new (FALSE, FALSE, sizeof (HgNode));
  g_autoptr (GArray) links = g_array_new (FALSE, FALSE, sizeof (EphLink));
  Follower follower = { QUINTIC_SHARE * job->options->tolerance, *reached, nodes, links };
  const HgNode start = { .point = hg_xyz (hg_figure_piece (figure, 0)->from) };

  g_array_append_val (nodes, start);
  for (guint i = 0; i < figure->pieces->len && !g_cancellable_is_cancelled (job->cancellable); i++)
    follow (&follower, hg_figure_piece (figure, i), (EphInterval){ 0, 1 }, 0);

  HgNode *first = &g_array_index (nodes, HgNode, 0);
  const gboolean closed = figure->closed && nodes->len > 2;

  if (closed) {
    first->in = first[nodes->len - 1].in;
    first->kind = hg_node_infer_kind (first);
  }
  *reached = follower.reached;
  return hg_path_new (&(HgPathInfo){ .name = figure->name, .closed = closed }, first,
                      nodes->len - (closed ? 1 : 0));
}

static gboolean
add_offset (HgExportJob *job, const HgRoute *route, GPtrArray *paths, double *reached,
            GError **error)
{
  const HgFitting fitting = { .kind = EPH_FIT_CUBICS,
                              .reserve = QUINTIC_SHARE * job->options->tolerance };
  const guint first = job->result->figures->len;
  gsize n_segments = job->result->n_pieces;

  if (!hg_job_fit_route (job, route, &fitting, error))
    return FALSE;
  for (guint i = first; i < job->result->figures->len; i++) {
    HgPath *path = path_along (job, hg_job_figure (job, i), reached);

    n_segments += hg_path_n_segments (path);
    g_ptr_array_add (paths, path);
  }
  job->result->n_pieces = n_segments;
  return TRUE;
}

static HgPath *
without_offset (HgPath *path)
{
  HgPathInfo info = *hg_path_info (path);

  info.offset = 0;
  info.offset_both_sides = FALSE;
  return hg_path_new (&info, hg_path_node (path, 0), hg_path_n_nodes (path));
}

gboolean
hg_export_eph (HgExportJob *job, GString *text, GError **error)
{
  const HgExportOptions *options = job->options;
  const gboolean keep_offsets = options->content == HG_EXPORT_USUAL && !options->override_offset;
  g_autoptr (GPtrArray) paths = hg_path_array_new ();
  double reached = 0;

  if (!keep_offsets && !hg_job_check_tolerance (job, EPH_FIT_CUBICS, error))
    return FALSE;
  for (guint i = 0; i < job->routes->len && !keep_offsets; i++) {
    const HgRoute *route = &g_array_index (job->routes, HgRoute, i);

    if (route->offset == 0)
      g_ptr_array_add (paths, without_offset (route->path));
    else if (!add_offset (job, route, paths, &reached, error))
      return FALSE;
  }
  if (job->result->n_pieces > 0)
    job->result->error += reached - QUINTIC_SHARE * options->tolerance;
  if (!(job->result->error <= options->tolerance))
    return hg_io_fail (error, HG_IO_ERROR_LIMIT,
                       _ ("The tolerance is too small to turn this offset into a path"));

  g_autoptr (HgDocument) document =
      keep_offsets ? g_object_ref (job->document)
                   : hg_document_new (hg_document_settings (job->document), paths);

  if (hg_document_n_nodes (document) > HG_MAX_NODES)
    return hg_io_fail (error, HG_IO_ERROR_LIMIT,
                       _ ("The file would have more nodes than the limit of 200,000"));

  g_autoptr (GString) contents = hg_eph_serialize (document, job->folder);

  if (contents->len > HG_MAX_FILE_SIZE)
    return hg_io_fail (error, HG_IO_ERROR_LIMIT,
                       _ ("The file would be larger than the limit of 64 MiB"));
  g_string_append_len (text, contents->str, (gssize) contents->len);
  return TRUE;
}
