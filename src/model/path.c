#include "model/path-private.h"

/* Stamps count changes in the low half, under a number that is unique to the path. */
static guint64
first_stamp (void)
{
  static int n_paths;
  return (guint64) (guint) g_atomic_int_add (&n_paths, 1) << 32 | 1;
}

static GArray *
blank_slots (guint count)
{
  return g_array_set_size (g_array_sized_new (FALSE, TRUE, sizeof (HgSlot), count), count);
}

static void
admit_node (HgPath *self, HgNode *node)
{
  hg_node_clamp (node);
  node->extra = hg_string_keep (self->strings, node->extra);
  node->segment.extra = hg_string_keep (self->strings, node->segment.extra);
}

static void
admit_info (HgPath *self, const HgPathInfo *info)
{
  self->info = *info;
  self->info.name = hg_string_keep (self->strings, info->name ? info->name : "");
  self->info.extra = hg_string_keep (self->strings, info->extra);
}

HgPath *
hg_path_new_take (const HgPathInfo *info, GArray *nodes)
{
  HgPath *self = g_atomic_rc_box_new0 (HgPath);
  const guint n_nodes = nodes->len;

  self->strings = g_string_chunk_new (0);
  admit_info (self, info);
  self->nodes = nodes;
  self->slots = blank_slots (n_nodes);
  self->stamp = first_stamp ();
  for (guint i = 0; i < n_nodes; i++)
    admit_node (self, &g_array_index (self->nodes, HgNode, i));
  return self;
}

HgPath *
hg_path_new (const HgPathInfo *info, const HgNode *nodes, guint n_nodes)
{
  GArray *copy = g_array_sized_new (FALSE, FALSE, sizeof (HgNode), n_nodes);

  return hg_path_new_take (info, g_array_append_vals (copy, nodes, n_nodes));
}

HgPath *
hg_path_copy (HgPath *self)
{
  return hg_path_new (&self->info, hg_path_node (self, 0), self->nodes->len);
}

HgPath *
hg_path_ref (HgPath *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_path (gpointer data)
{
  HgPath *self = data;

  g_string_chunk_free (self->strings);
  g_array_unref (self->nodes);
  g_array_unref (self->slots);
  eph_path_free (self->geometry);
}

void
hg_path_unref (HgPath *self)
{
  g_atomic_rc_box_release_full (self, clear_path);
}

GPtrArray *
hg_path_array_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) hg_path_unref);
}

gboolean
hg_path_equal (const HgPath *a, const HgPath *b)
{
  if (!hg_path_info_equal (&a->info, &b->info) || a->nodes->len != b->nodes->len)
    return FALSE;
  for (guint i = 0; i < a->nodes->len; i++)
    if (!hg_node_identical (hg_path_node (a, i), hg_path_node (b, i), i < hg_path_n_segments (a)))
      return FALSE;
  return TRUE;
}

guint64
hg_path_stamp (const HgPath *self)
{
  return self->stamp;
}

const HgPathInfo *
hg_path_info (const HgPath *self)
{
  return &self->info;
}

guint
hg_path_n_nodes (const HgPath *self)
{
  return self->nodes->len;
}

guint
hg_path_n_segments (const HgPath *self)
{
  return self->nodes->len - !self->info.closed;
}

const HgNode *
hg_path_node (const HgPath *self, guint index)
{
  return &g_array_index (self->nodes, HgNode, index);
}

guint
hg_path_next (const HgPath *self, guint index)
{
  return index + 1 < self->nodes->len ? index + 1 : 0;
}

guint
hg_path_previous (const HgPath *self, guint index)
{
  return (index > 0 ? index : self->nodes->len) - 1;
}

gboolean
hg_path_has_side (const HgPath *self, guint index, HgPart side)
{
  return self->info.closed || (side == HG_PART_IN ? index > 0 : index + 1 < self->nodes->len);
}

gboolean
hg_path_is_splined (const HgPath *self, guint segment)
{
  return hg_path_node (self, segment)->kind == HG_NODE_AUTOMATIC ||
         hg_path_node (self, hg_path_next (self, segment))->kind == HG_NODE_AUTOMATIC;
}

/* The last node of an open path shows its derivative forward, as the paper does. */
double
hg_path_grip_scale (const HgPath *self, guint index, HgPart side)
{
  return side == HG_PART_IN && hg_path_has_side (self, index, HG_PART_OUT) ? -HG_HANDLE_SCALE
                                                                           : HG_HANDLE_SCALE;
}

EphVec3
hg_path_grip (const HgPath *self, guint index, HgPart part)
{
  const HgNode *node = hg_path_node (self, index);

  return part == HG_PART_POINT ? node->point
                               : vec3_step (node->point, hg_path_grip_scale (self, index, part),
                                            hg_node_get (node, part));
}

EphVec3
hg_path_value_for_grip (const HgPath *self, guint index, HgPart part, EphVec3 position)
{
  if (part == HG_PART_POINT)
    return position;
  return vec3_scale (vec3_sub (position, hg_path_node (self, index)->point),
                     1 / hg_path_grip_scale (self, index, part));
}

EphSpatialHermite
hg_path_spatial_hermite (const HgPath *self, guint segment)
{
  const HgNode *from = hg_path_node (self, segment),
               *to = hg_path_node (self, hg_path_next (self, segment));

  return (EphSpatialHermite){ from->point, from->out, to->point, to->in };
}

EphHermite
hg_path_hermite (const HgPath *self, guint segment)
{
  const EphSpatialHermite data = hg_path_spatial_hermite (self, segment);

  return hg_hermite_xy (&data);
}

gboolean
hg_path_is_selected (const HgPath *self, guint index)
{
  return hg_path_slot (self, index)->selected;
}

gboolean
hg_path_segment_is_selected (const HgPath *self, guint segment)
{
  return hg_path_is_selected (self, segment) &&
         hg_path_is_selected (self, hg_path_next (self, segment));
}

guint
hg_path_n_selected (const HgPath *self)
{
  return self->n_selected;
}

void
hg_path_set_selected (HgPath *self, guint index, gboolean selected)
{
  HgSlot *slot = hg_path_slot (self, index);

  self->n_selected = self->n_selected - slot->selected + !!selected;
  slot->selected = !!selected;
}

void
hg_path_set_node (HgPath *self, guint index, const HgNode *node)
{
  HgNode *stored = &g_array_index (self->nodes, HgNode, index);
  const HgNode old = *stored;

  *stored = *node;
  admit_node (self, stored);
  self->stamp++;
  if (!vec3_equal (old.point, stored->point) || !vec3_equal (old.in, stored->in))
    hg_path_unsolve (self, hg_path_previous (self, index));
  if (!vec3_equal (old.point, stored->point) || !vec3_equal (old.out, stored->out) ||
      !hg_segment_equal (&old.segment, &stored->segment))
    hg_path_unsolve (self, index);
}

void
hg_path_splice (HgPath *self, guint index, guint n_removed, const HgNode *added, guint n_added)
{
  g_autoptr (GArray) blank = blank_slots (n_added);

  hg_path_unsolve (self, hg_path_previous (self, index));
  for (guint i = index; i < index + n_removed; i++)
    hg_path_set_selected (self, i, FALSE);
  g_array_remove_range (self->nodes, index, n_removed);
  g_array_remove_range (self->slots, index, n_removed);
  g_array_insert_vals (self->nodes, index, added, n_added);
  g_array_insert_vals (self->slots, index, blank->data, n_added);
  for (guint i = index; i < index + n_added; i++)
    admit_node (self, &g_array_index (self->nodes, HgNode, i));
  hg_path_splice_geometry (self, index, n_removed);
  self->stamp++;
}

void
hg_path_set_info (HgPath *self, const HgPathInfo *info)
{
  const guint last = self->nodes->len - 1;
  const gboolean toggled = info->closed != self->info.closed;

  if (info->spatial != self->info.spatial)
    g_clear_pointer (&self->geometry, eph_path_free);
  admit_info (self, info);
  if (toggled) {
    hg_path_unsolve (self, last);
    hg_path_splice_geometry (self, last, 1);
  }
  self->stamp++;
}
