/* Edits that make, merge, split or turn round whole paths. */
#include "model/document-private.h"
#include "model/edit-private.h"

#include <glib/gi18n.h>
#include <string.h>

static GHashTable *
taken_names (HgDocument *document)
{
  GHashTable *taken = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint i = 0; i < hg_document_n_paths (document); i++)
    g_hash_table_add (taken, g_strdup (hg_path_info (hg_document_path (document, i))->name));
  return taken;
}

/* Numbering resumes from *number, so that many copies of one name do not each start over. The
 * result belongs to `taken`. */
static const char *
take_name (GHashTable *taken, const char *wanted, guint *number)
{
  char *name = g_strdup (wanted);
  gsize stem = strlen (wanted);

  while (stem > 0 && g_ascii_isdigit (wanted[stem - 1]))
    stem--;
  if (stem == 0 || wanted[stem - 1] != ' ')
    stem = strlen (wanted) + 1;
  while (g_hash_table_contains (taken, name)) {
    g_free (name);
    name = g_strdup_printf ("%.*s %u", (int) stem - 1, wanted, ++*number);
  }
  g_hash_table_add (taken, name);
  return name;
}

char *
hg_edit_unique_name (HgDocument *document, const char *wanted)
{
  g_autoptr (GHashTable) taken = taken_names (document);

  return g_strdup (take_name (taken, wanted, &(guint){ 1 }));
}

static void
reverse_path (HgDocument *document, HgPath *path)
{
  const guint n = hg_path_n_nodes (path), n_segments = hg_path_n_segments (path);
  g_autoptr (HgPath) old = hg_path_copy (path);
  g_autofree gboolean *selected = g_new0 (gboolean, n);
  HgPathInfo info = *hg_path_info (path);

  for (guint i = 0; i < n; i++) {
    const guint source = (n_segments - i) % n; /* a closed path keeps its first node */
    HgNode node = *hg_path_node (old, source);

    node.in = vec3_scale (hg_path_node (old, source)->out, -1);
    node.out = vec3_scale (hg_path_node (old, source)->in, -1);
    node.segment = hg_path_node (old, hg_path_previous (old, source))->segment;
    hg_document_set_node (document, path, i, &node);
    selected[i] = hg_path_is_selected (path, source);
  }

  HgReshape reshape = hg_reshape_begin (document, path);

  for (guint i = 0; i < n_segments; i++) {
    EphQuaternion a[3], reversed[3];

    /* A·k has the opposite hodograph, and stays planar if A is. */
    hg_path_preimage (old, n_segments - 1 - i, a);
    for (int j = 0; j < 3; j++)
      reversed[2 - j] = (EphQuaternion){ -a[j].z, a[j].y, -a[j].x, a[j].w };
    hg_reshape_adopt (&reshape, i, reversed);
  }
  hg_reshape_end (&reshape);
  for (guint i = 0; i < n; i++)
    hg_path_set_selected (path, i, selected[i]);
  info.offset = info.offset_both_sides || info.offset == 0 ? info.offset : -info.offset;
  hg_document_set_path_info (document, path, &info);
}

void
hg_edit_reverse (HgDocument *document)
{
  const gboolean none_selected = hg_selection_n_nodes (document) == 0;
  const HgPlace current = hg_selection_segment (document);

  for (guint i = 0; i < hg_document_n_paths (document); i++) {
    HgPath *path = hg_document_path (document, i);

    if (none_selected ? path != current.path : hg_path_n_selected (path) == 0)
      continue;
    reverse_path (document, path);
    if (path == current.path)
      hg_selection_show_segment (document,
                                 (HgPlace){ path, hg_path_n_segments (path) - 1 - current.index });
  }
}

static guint
find_selected_ends (HgDocument *document, HgPlace ends[2])
{
  guint count = 0;

  for (guint i = 0; i < hg_document_n_paths (document); i++) {
    HgPath *path = hg_document_path (document, i);
    const guint last = hg_path_n_nodes (path) - 1;

    for (guint index = 0; !hg_path_info (path)->closed && index <= last; index += MAX (last, 1))
      if (hg_path_is_selected (path, index) && count++ < 2)
        ends[count - 1] = (HgPlace){ path, index };
  }
  return count;
}

/* The node at `index` and the next are in one place: the next one takes over both sides. */
static HgPlace
weld (HgDocument *document, HgPath *path, guint index)
{
  const guint next = hg_path_next (path, index);
  HgNode node = *hg_path_node (path, next);

  node.in = hg_path_node (path, index)->in;
  node.kind = hg_node_infer_kind (&node);
  hg_document_set_node (document, path, next, &node);
  hg_document_splice (document, path, index, 1, NULL, 0);
  return (HgPlace){ path, next == 0 ? 0 : index };
}

gboolean
hg_edit_join (HgDocument *document, GError **error)
{
  HgPlace ends[2];

  if (find_selected_ends (document, ends) != 2)
    return hg_edit_refuse (error, HG_EDIT_ERROR_SELECTION, _ ("Select two end nodes to join them"));

  HgPath *path = ends[0].path, *other = ends[1].path;
  const gboolean coincide = vec3_equal (hg_path_node (path, ends[0].index)->point,
                                        hg_path_node (other, ends[1].index)->point);
  const guint last = hg_path_n_nodes (path) - 1;
  HgPathInfo info = *hg_path_info (path);

  if (info.spatial != hg_path_info (other)->spatial)
    return hg_edit_refuse (error, HG_EDIT_ERROR_SELECTION,
                           _ ("A flat path cannot be joined to one in space"));
  if (other == path) {
    info.closed = TRUE;
    hg_document_set_path_info (document, path, &info);
  } else {
    guint at = 0;

    if (ends[0].index != last)
      reverse_path (document, path);
    if (ends[1].index != 0)
      reverse_path (document, other);
    hg_document_splice (document, path, last + 1, 0, hg_path_node (other, 0),
                        hg_path_n_nodes (other));
    g_ptr_array_find (document->paths, other, &at);
    hg_document_remove_path (document, at);
  }
  if (coincide) {
    hg_select_node (document, weld (document, path, last), HG_SELECT_REPLACE);
  } else {
    hg_edit_bridge (document, path, last);
    hg_select_segment (document, (HgPlace){ path, last }, HG_SELECT_REPLACE);
  }
  return TRUE;
}

/* An open path of `count` segments from a node on. Its ends keep the derivatives they had. */
static HgPath *
extract (const HgPath *path, guint first, guint count, const char *name)
{
  g_autofree HgNode *nodes = g_new (HgNode, count + 1);
  HgPathInfo info = *hg_path_info (path);

  for (guint i = 0; i <= count; i++) {
    const guint index = (first + i) % hg_path_n_nodes (path);

    nodes[i] = *hg_path_node (path, index);
    if (nodes[i].kind == HG_NODE_AUTOMATIC && (i == 0 || i == count) &&
        hg_path_has_side (path, index, i == 0 ? HG_PART_IN : HG_PART_OUT))
      nodes[i].kind = HG_NODE_SMOOTH;
  }
  info.closed = FALSE;
  info.name = name;
  return hg_path_new (&info, nodes, count + 1);
}

static gboolean
breaks_at (const HgPath *path, guint index)
{
  return hg_path_is_selected (path, index) && hg_path_has_side (path, index, HG_PART_IN) &&
         hg_path_has_side (path, index, HG_PART_OUT);
}

static guint
count_breaks (const HgPath *path)
{
  guint count = 0;

  for (guint i = 0; hg_path_n_selected (path) > 0 && i < hg_path_n_nodes (path); i++)
    count += breaks_at (path, i);
  return count;
}

static void
break_path (HgDocument *document, guint at, GHashTable *taken)
{
  g_autoptr (HgPath) path = hg_path_ref (hg_document_path (document, at));
  const char *name = hg_path_info (path)->name;
  guint number = 1;

  hg_document_remove_path (document, at);
  for (guint first = 0, n_made = 0; first < hg_path_n_segments (path); first++) {
    guint count = 1;

    if (!breaks_at (path, first) && hg_path_has_side (path, first, HG_PART_IN))
      continue;
    for (guint next = hg_path_next (path, first);
         !breaks_at (path, next) && hg_path_has_side (path, next, HG_PART_OUT);
         next = hg_path_next (path, next))
      count++;

    g_autoptr (HgPath) part =
        extract (path, first, count, n_made == 0 ? name : take_name (taken, name, &number));

    hg_path_set_selected (part, 0, breaks_at (path, first));
    hg_path_set_selected (part, count, breaks_at (path, (first + count) % hg_path_n_nodes (path)));
    hg_document_insert_path (document, at + n_made++, part);
    hg_selection_show_segment (document, (HgPlace){ part, 0 });
  }
}

gboolean
hg_edit_break (HgDocument *document, GError **error)
{
  g_autoptr (GHashTable) taken = taken_names (document);
  guint n_breaks = 0;

  for (guint i = 0; i < hg_document_n_paths (document); i++)
    n_breaks += count_breaks (hg_document_path (document, i));
  if (n_breaks == 0)
    return hg_edit_refuse (error, HG_EDIT_ERROR_SELECTION,
                           _ ("Select a node between two segments to break the path there"));
  if (!hg_edit_has_room (document, n_breaks, error))
    return FALSE;
  for (guint i = hg_document_n_paths (document); i-- > 0;)
    if (count_breaks (hg_document_path (document, i)) > 0)
      break_path (document, i, taken);
  return TRUE;
}

static void
copy_stretches (HgPath *path, GPtrArray *copies)
{
  if (hg_path_n_selected (path) == hg_path_n_nodes (path)) {
    g_ptr_array_add (copies, hg_path_copy (path));
    return;
  }
  for (guint first = 0; hg_path_n_selected (path) > 1 && first < hg_path_n_segments (path);
       first++) {
    guint count = 0;

    if (hg_path_has_side (path, first, HG_PART_IN) &&
        hg_path_is_selected (path, hg_path_previous (path, first)))
      continue;
    for (guint i = first; i < hg_path_n_segments (path) && hg_path_segment_is_selected (path, i);
         i = hg_path_next (path, i))
      count++;
    if (count > 0)
      g_ptr_array_add (copies, extract (path, first, count, hg_path_info (path)->name));
  }
}

GPtrArray *
hg_edit_copy (HgDocument *document)
{
  GPtrArray *copies = hg_path_array_new ();

  for (guint i = 0; i < hg_document_n_paths (document); i++)
    copy_stretches (hg_document_path (document, i), copies);
  if (copies->len == 0 && hg_selection_path (document))
    g_ptr_array_add (copies, hg_path_copy (hg_selection_path (document)));
  return copies;
}

gboolean
hg_edit_paste (HgDocument *document, GPtrArray *paths, EphVec2 shift, GError **error)
{
  g_autoptr (GHashTable) taken = taken_names (document);
  guint n_nodes = 0, number = 1;

  for (guint i = 0; i < paths->len; i++)
    n_nodes += hg_path_n_nodes (g_ptr_array_index (paths, i));
  if (!hg_edit_has_room (document, n_nodes, error))
    return FALSE;
  hg_select_none (document);
  for (guint i = 0; i < paths->len; i++) {
    const HgPath *source = g_ptr_array_index (paths, i);
    g_autofree HgNode *nodes =
        g_memdup2 (hg_path_node (source, 0), hg_path_n_nodes (source) * sizeof (HgNode));
    HgPathInfo info = *hg_path_info (source);

    info.name = take_name (taken, info.name, &number);
    for (guint k = 0; k < hg_path_n_nodes (source); k++)
      nodes[k].point = vec3_add (nodes[k].point, vec3_flat (shift));

    g_autoptr (HgPath) path = hg_path_new (&info, nodes, hg_path_n_nodes (source));

    hg_document_insert_path (document, hg_document_n_paths (document), path);
    hg_select_path (document, path, HG_SELECT_ADD);
  }
  return TRUE;
}
