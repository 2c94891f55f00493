/* Edits that add nodes to a path or take them away. */
#include "model/edit-private.h"

#include <glib/gi18n.h>

/* A derivative that would grow by more than this, to span deleted nodes, is left as it is. */
#define MAX_GROWTH 1e3

gboolean
hg_edit_has_room (HgDocument *document, guint n_nodes, GError **error)
{
  return hg_document_n_nodes (document) + n_nodes <= HG_MAX_NODES ||
         hg_edit_refuse (error, HG_EDIT_ERROR_LIMIT, _ ("A document holds at most 200,000 nodes"));
}

HgPlace
hg_edit_start_path (HgDocument *document, EphVec2 point, double omega)
{
  const HgNode node = { .point = vec3_flat (point),
                        .kind = HG_NODE_AUTOMATIC,
                        .segment.omega = omega };
  g_autofree char *name = hg_edit_unique_name (document, _ ("Path 1"));
  g_autoptr (HgPath) path = hg_path_new (&(HgPathInfo){ .name = name }, &node, 1);

  hg_document_insert_path (document, hg_document_n_paths (document), path);
  hg_select_node (document, (HgPlace){ path, 0 }, HG_SELECT_REPLACE);
  return (HgPlace){ path, 0 };
}

/* An end is about to get a second segment, and needs a derivative for it. */
static void
open_end (HgDocument *document, HgPath *path, guint index, HgPart side, EphVec3 chord)
{
  HgNode node = *hg_path_node (path, index);
  EphVec3 *wanted = side == HG_PART_IN ? &node.in : &node.out;
  const EphVec3 other = side == HG_PART_IN ? node.out : node.in;

  if (node.kind == HG_NODE_SYMMETRIC)
    *wanted = other;
  else if (node.kind == HG_NODE_SMOOTH && vec3_length (other) > 0)
    *wanted = vec3_scale (vec3_unit (other), vec3_length (chord));
  else
    *wanted = chord;
  if (side == HG_PART_OUT)
    node.segment =
        (HgSegment){ .omega = hg_path_node (path, hg_path_previous (path, index))->segment.omega };
  hg_document_set_node (document, path, index, &node);
}

void
hg_edit_renew (HgDocument *document, HgPath *path, guint segment)
{
  HgReshape reshape = hg_reshape_begin (document, path);

  hg_reshape_renew (&reshape, segment);
  hg_reshape_end (&reshape);
}

HgPlace
hg_edit_extend (HgDocument *document, HgPath *path, gboolean at_start, EphVec2 point)
{
  const guint end = at_start ? 0 : hg_path_n_nodes (path) - 1;
  const HgNode *old = hg_path_node (path, end);
  const HgNode added = { .point = vec3_flat (point),
                         .kind = HG_NODE_AUTOMATIC,
                         .segment.omega = old->segment.omega };
  const HgPlace place = { path, at_start ? 0 : end + 1 };

  open_end (document, path, end, at_start ? HG_PART_IN : HG_PART_OUT,
            vec3_scale (vec3_sub (added.point, old->point), at_start ? -1 : 1));
  hg_document_splice (document, path, place.index, 0, &added, 1);
  hg_edit_renew (document, path, end);
  hg_select_node (document, place, HG_SELECT_REPLACE);
  return place;
}

void
hg_edit_pull_handle (HgDocument *document, HgPlace node, EphVec2 derivative)
{
  HgReshape reshape = hg_reshape_begin (document, node.path);
  HgNode pulled = *hg_path_node (node.path, node.index);

  pulled.kind = HG_NODE_SYMMETRIC;
  pulled.in = pulled.out = vec3_flat (derivative);
  hg_reshape_set_node (&reshape, node.index, &pulled);
  hg_reshape_renew (&reshape, hg_path_previous (node.path, node.index));
  hg_reshape_renew (&reshape, node.index);
  hg_reshape_end (&reshape);
}

void
hg_edit_bridge (HgDocument *document, HgPath *path, guint segment)
{
  const guint next = hg_path_next (path, segment);
  const EphVec3 chord =
      vec3_sub (hg_path_node (path, next)->point, hg_path_node (path, segment)->point);

  open_end (document, path, segment, HG_PART_OUT, chord);
  open_end (document, path, next, HG_PART_IN, chord);
  hg_edit_renew (document, path, segment);
}

/* An automatic node that has become an end now leaves the spline free there. */
static void
free_ends (HgDocument *document, HgPath *path)
{
  HgReshape reshape = hg_reshape_begin (document, path);

  if (hg_path_n_segments (path) > 0) {
    hg_reshape_touch (&reshape, 0);
    hg_reshape_touch (&reshape, hg_path_n_segments (path) - 1);
  }
  hg_reshape_end (&reshape);
}

void
hg_edit_set_closed (HgDocument *document, HgPath *path, gboolean closed)
{
  HgPathInfo info = *hg_path_info (path);

  if (info.closed == closed)
    return;
  info.closed = closed;
  hg_document_set_path_info (document, path, &info);
  if (closed)
    hg_edit_bridge (document, path, hg_path_n_nodes (path) - 1);
  else
    free_ends (document, path);
}

/* The derivative shrinks with its segment, so the node can be smooth at most. */
static void
shorten_side (HgDocument *document, HgPath *path, guint index, HgPart side, const EphSpatial *piece)
{
  HgNode node = *hg_path_node (path, index);

  node.kind = MIN (node.kind, HG_NODE_SMOOTH);
  if (side == HG_PART_IN) {
    node.in = eph_spatial_derivative (piece, 1);
  } else {
    node.out = eph_spatial_derivative (piece, 0);
    node.segment.omega = piece->omega;
    node.segment.target_length = 0;
  }
  hg_document_set_node (document, path, index, &node);
}

HgPlace
hg_edit_insert (HgDocument *document, HgPlace segment, double t)
{
  HgPath *path = segment.path;
  const EphSpatial whole = hg_segment_in_space (path, segment.index);
  EphSpatial head, tail;

  eph_spatial_piece (&whole, 0, t, &head);
  eph_spatial_piece (&whole, t, 1, &tail);

  const HgNode added = { .point = tail.start,
                         .in = eph_spatial_derivative (&head, 1),
                         .out = eph_spatial_derivative (&tail, 0),
                         .kind = HG_NODE_SMOOTH,
                         .segment.omega = tail.omega };
  const HgPlace place = { path, segment.index + 1 };

  shorten_side (document, path, segment.index, HG_PART_OUT, &head);
  shorten_side (document, path, hg_path_next (path, segment.index), HG_PART_IN, &tail);
  hg_document_splice (document, path, place.index, 0, &added, 1);

  HgReshape reshape = hg_reshape_begin (document, path);

  hg_reshape_adopt (&reshape, segment.index, head.preimage);
  hg_reshape_adopt (&reshape, place.index, tail.preimage);
  hg_reshape_end (&reshape);
  hg_select_node (document, place, HG_SELECT_REPLACE);
  return place;
}

/* A segment is about to take in the ones up to the next node that stays. Its derivatives and ω grow
 * with it, which undoes an insertion. */
static void
absorb (HgDocument *document, HgPath *path, guint from, guint to)
{
  double last = 1, total = 0, omega = 0, span = 1;
  guint i = from;

  do {
    const guint next = hg_path_next (path, i);
    const HgNode *joint = hg_path_node (path, next);

    omega += hg_path_node (path, i)->segment.omega;
    total += span;
    last = span;
    if (vec3_length (joint->in) > 0 && vec3_length (joint->out) > 0)
      span *= vec3_length (joint->out) / vec3_length (joint->in);
    i = next;
  } while (i != to);

  HgNode start = *hg_path_node (path, from);
  const gboolean smooth = total < MAX_GROWTH * fmin (1, last);

  start.segment.target_length = 0;
  if (start.kind <= HG_NODE_SMOOTH && smooth) {
    start.out = vec3_scale (start.out, total);
    start.segment.omega = fmin (omega, EPH_OMEGA_MAX);
  }
  hg_document_set_node (document, path, from, &start);

  HgNode end = *hg_path_node (path, to);

  if (end.kind <= HG_NODE_SMOOTH && smooth)
    end.in = vec3_scale (end.in, total / last);
  hg_document_set_node (document, path, to, &end);
}

static void
delete_nodes (HgDocument *document, HgPath *path)
{
  const guint n = hg_path_n_nodes (path);
  g_autoptr (GArray) kept = g_array_new (FALSE, FALSE, sizeof (HgNode));
  g_autoptr (GArray) gaps = g_array_new (FALSE, FALSE, sizeof (guint));
  guint low = n, high = 0, n_kept = 0;

  for (guint i = 0; i < n; i++) {
    guint to = hg_path_next (path, i);

    if (hg_path_is_selected (path, i)) {
      low = MIN (low, i);
      high = i + 1;
      continue;
    }
    while (hg_path_is_selected (path, to))
      to = hg_path_next (path, to);
    if (to != hg_path_next (path, i) && (to > i || hg_path_info (path)->closed)) {
      absorb (document, path, i, to);
      g_array_append_val (gaps, n_kept);
    }
    n_kept++;
  }
  for (guint i = low; i < high; i++)
    if (!hg_path_is_selected (path, i))
      g_array_append_vals (kept, hg_path_node (path, i), 1);
  hg_document_splice (document, path, low, high - low, (const HgNode *) kept->data, kept->len);

  HgReshape reshape = hg_reshape_begin (document, path);

  for (guint i = 0; i < gaps->len; i++)
    hg_reshape_renew (&reshape, g_array_index (gaps, guint, i));
  hg_reshape_end (&reshape);
  if (!hg_path_info (path)->closed && (low == 0 || high == n))
    free_ends (document, path);
}

void
hg_edit_delete (HgDocument *document)
{
  for (guint i = hg_document_n_paths (document); i-- > 0;) {
    HgPath *path = hg_document_path (document, i);

    if (hg_path_n_selected (path) > 0 && hg_path_n_nodes (path) - hg_path_n_selected (path) < 2)
      hg_document_remove_path (document, i);
    else if (hg_path_n_selected (path) > 0)
      delete_nodes (document, path);
  }
}
