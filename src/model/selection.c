#include "model/selection.h"

#include "model/document-private.h"

void
hg_selection_repair (HgDocument *document)
{
  HgPlace *current = &document->current, *cursor = &document->cursor;

  if (!g_ptr_array_find (document->paths, current->path, NULL))
    *current = (HgPlace){ document->paths->len > 0 ? hg_document_path (document, 0) : NULL, 0 };
  if (current->path)
    current->index = MIN (current->index, MAX (hg_path_n_segments (current->path), 1) - 1);
  if (!hg_document_has_node (document, *cursor))
    *cursor = (HgPlace){ 0 };
}

HgPath *
hg_selection_path (HgDocument *document)
{
  if (document->editing)
    hg_selection_repair (document);
  return document->current.path;
}

HgPlace
hg_selection_segment (HgDocument *document)
{
  const HgPath *path = hg_selection_path (document);

  return path && hg_path_n_segments (path) > 0 ? document->current : (HgPlace){ 0 };
}

HgPlace
hg_selection_handle (HgDocument *document, HgPart *side)
{
  const HgPlace node = document->cursor;

  *side = document->cursor_part;
  if (node.path && *side != HG_PART_POINT && hg_path_is_selected (node.path, node.index) &&
      hg_path_has_side (node.path, node.index, *side))
    return node;
  return (HgPlace){ 0 };
}

static gboolean
is_alone (HgDocument *document, HgPlace segment)
{
  return document->paths->len == 1 && hg_path_n_segments (segment.path) == 1;
}

gboolean
hg_selection_is_in_focus (HgDocument *document)
{
  const HgPlace at = hg_selection_segment (document);

  return at.path && (is_alone (document, at) || hg_path_is_selected (at.path, at.index) ||
                     hg_path_is_selected (at.path, hg_path_next (at.path, at.index)));
}

gboolean
hg_selection_offers_alternatives (HgDocument *document)
{
  const HgPlace at = hg_selection_segment (document);

  return at.path && (is_alone (document, at) || (hg_path_segment_is_selected (at.path, at.index) &&
                                                 hg_selection_n_nodes (document) <= 2));
}

guint
hg_selection_n_nodes (HgDocument *document)
{
  guint count = 0;

  for (guint i = 0; i < document->paths->len; i++)
    count += hg_path_n_selected (hg_document_path (document, i));
  return count;
}

gboolean
hg_selection_kind (HgDocument *document, HgNodeKind *kind)
{
  guint kinds = 0;

  for (guint p = 0; p < document->paths->len; p++) {
    const HgPath *path = hg_document_path (document, p);

    for (guint i = 0; path->n_selected > 0 && i < hg_path_n_nodes (path); i++) {
      if (hg_path_is_selected (path, i)) {
        *kind = hg_path_node (path, i)->kind;
        kinds |= 1U << *kind;
      }
    }
  }
  return kinds != 0 && kinds == 1U << *kind;
}

EphBox
hg_selection_bounds (HgDocument *document)
{
  EphBox bounds = box_empty ();

  for (guint p = 0; p < document->paths->len; p++) {
    HgPath *path = hg_document_path (document, p);

    for (guint i = 0; path->n_selected > 0 && i < hg_path_n_nodes (path); i++) {
      if (hg_path_is_selected (path, i))
        bounds = box_include (bounds, vec3_xy (hg_path_node (path, i)->point));
      if (i < hg_path_n_segments (path) && hg_path_segment_is_selected (path, i))
        bounds = box_union (bounds, hg_path_segment_bounds (path, i));
    }
  }
  return bounds;
}

GArray *
hg_selection_targets (HgDocument *document, gboolean *whole_path)
{
  GArray *targets = g_array_new (FALSE, FALSE, sizeof (HgPlace));
  HgPath *current = hg_selection_path (document);

  for (guint p = 0; p < document->paths->len; p++) {
    HgPath *path = hg_document_path (document, p);

    for (guint i = 0;
         path->n_selected >= MIN (2, hg_path_n_nodes (path)) && i < hg_path_n_segments (path); i++)
      if (hg_path_segment_is_selected (path, i))
        g_array_append_vals (targets, &(HgPlace){ path, i }, 1);
  }

  const gboolean whole = targets->len == 0;

  for (guint i = 0; whole && current && i < hg_path_n_segments (current); i++)
    g_array_append_vals (targets, &(HgPlace){ current, i }, 1);
  if (whole_path)
    *whole_path = whole;
  return targets;
}

static void
set_whole_path (HgPath *path, gboolean selected)
{
  for (guint i = 0;
       i < hg_path_n_nodes (path) && path->n_selected != (selected ? hg_path_n_nodes (path) : 0);
       i++)
    hg_path_set_selected (path, i, selected);
}

static void
start (HgDocument *document, HgSelectMode mode)
{
  document->cursor_part = HG_PART_POINT;
  for (guint i = 0; mode == HG_SELECT_REPLACE && i < document->paths->len; i++)
    set_whole_path (hg_document_path (document, i), FALSE);
}

/* The current segment stays if it touches the node, so that a drag does not change the cards. */
static void
show_node (HgDocument *document, HgPlace node)
{
  const HgPlace current = document->current;

  document->cursor = node;
  if (current.path != node.path || hg_path_next (node.path, current.index) != node.index)
    document->current = node;
}

/* The cards should show one of the segments that ω will act on. */
static void
finish (HgDocument *document)
{
  const HgPlace current = hg_selection_segment (document);
  gboolean whole_path;

  if (!current.path || current.index >= hg_path_n_segments (current.path) ||
      !hg_path_segment_is_selected (current.path, current.index)) {
    g_autoptr (GArray) targets = hg_selection_targets (document, &whole_path);

    if (!whole_path)
      document->current = g_array_index (targets, HgPlace, 0);
  }
  hg_document_changed (document);
}

void
hg_select_none (HgDocument *document)
{
  start (document, HG_SELECT_REPLACE);
  hg_document_changed (document);
}

void
hg_select_all (HgDocument *document)
{
  start (document, HG_SELECT_ADD);
  for (guint i = 0; i < document->paths->len; i++)
    set_whole_path (hg_document_path (document, i), TRUE);
  finish (document);
}

void
hg_select_path (HgDocument *document, HgPath *path, HgSelectMode mode)
{
  start (document, mode);
  set_whole_path (path, mode != HG_SELECT_TOGGLE || path->n_selected < hg_path_n_nodes (path));
  if (document->current.path != path)
    document->current = (HgPlace){ path, 0 };
  hg_document_changed (document);
}

void
hg_select_node (HgDocument *document, HgPlace node, HgSelectMode mode)
{
  start (document, mode);
  hg_path_set_selected (node.path, node.index,
                        mode != HG_SELECT_TOGGLE || !hg_path_is_selected (node.path, node.index));
  show_node (document, node);
  finish (document);
}

void
hg_select_segment (HgDocument *document, HgPlace segment, HgSelectMode mode)
{
  const gboolean selected =
      mode != HG_SELECT_TOGGLE || !hg_path_segment_is_selected (segment.path, segment.index);

  start (document, mode);
  hg_path_set_selected (segment.path, segment.index, selected);
  hg_path_set_selected (segment.path, hg_path_next (segment.path, segment.index), selected);
  document->current = document->cursor = segment;
  finish (document);
}

void
hg_select_handle (HgDocument *document, HgPlace node, HgPart side)
{
  const HgPlace segment = { node.path, side == HG_PART_IN ? hg_path_previous (node.path, node.index)
                                                          : node.index };

  start (document, hg_path_segment_is_selected (segment.path, segment.index) ? HG_SELECT_ADD
                                                                             : HG_SELECT_REPLACE);
  hg_path_set_selected (node.path, node.index, TRUE);
  document->current = segment;
  document->cursor = node;
  document->cursor_part = side;
  hg_document_changed (document);
}

void
hg_select_box (HgDocument *document, EphBox box, HgSelectMode mode)
{
  start (document, mode);
  for (guint p = 0; p < document->paths->len; p++) {
    HgPath *path = hg_document_path (document, p);

    for (guint i = 0; !path->info.spatial && i < hg_path_n_nodes (path); i++) {
      if (box_contains (box, vec3_xy (hg_path_node (path, i)->point))) {
        hg_path_set_selected (path, i, TRUE);
        show_node (document, (HgPlace){ path, i });
      }
    }
  }
  finish (document);
}

static HgPlace
step_through (HgDocument *document, HgPlace from, gboolean forward, guint (*count) (const HgPath *))
{
  const guint n_paths = document->paths->len;
  guint at = 0;

  if (forward ? from.index + 1 < count (from.path) : from.index > 0)
    return (HgPlace){ from.path, forward ? from.index + 1 : from.index - 1 };
  g_ptr_array_find (document->paths, from.path, &at);
  for (guint step = 1; step <= n_paths; step++) {
    HgPath *path = hg_document_path (document, (at + (forward ? step : n_paths - step)) % n_paths);

    if (count (path) > 0)
      return (HgPlace){ path, forward ? 0 : count (path) - 1 };
  }
  return (HgPlace){ 0 };
}

void
hg_select_adjacent_node (HgDocument *document, gboolean forward, HgSelectMode mode)
{
  const HgPlace cursor = document->cursor;

  if (cursor.path && hg_path_is_selected (cursor.path, cursor.index))
    hg_select_node (document, step_through (document, cursor, forward, hg_path_n_nodes), mode);
  else if (document->current.path)
    hg_select_node (document, document->current, mode);
}

void
hg_select_adjacent_segment (HgDocument *document, gboolean forward)
{
  const HgPlace next = document->current.path
                           ? step_through (document, document->current, forward, hg_path_n_segments)
                           : (HgPlace){ 0 };

  if (next.path)
    hg_select_segment (document, next, HG_SELECT_REPLACE);
}

void
hg_selection_show_segment (HgDocument *document, HgPlace segment)
{
  document->current = segment;
  hg_document_changed (document);
}
