#include "model/path-private.h"

#include <string.h>

/* A relative jump in curvature above this is a failure of the spline, not rounding. */
#define ROUGH_JUMP 1e-4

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

static GArray *
unsolved_curves (gboolean spatial, guint count)
{
  const guint size = spatial ? sizeof (EphSpatial) : sizeof (EphCurve);

  return g_array_set_size (g_array_sized_new (FALSE, FALSE, size, count), count);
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
  self->curves = unsolved_curves (info->spatial, n_nodes);
  self->unmeasured = g_array_new (FALSE, FALSE, sizeof (guint));
  self->crossings = g_array_new (FALSE, FALSE, sizeof (HgCrossing));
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
  g_array_unref (self->curves);
  g_array_unref (self->unmeasured);
  g_array_unref (self->crossings);
  g_free (self->tree);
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

static HgSlot *
solved_slot (HgPath *self, guint segment)
{
  const HgSegment *settings = &hg_path_node (self, segment)->segment;
  HgSlot *slot = hg_path_slot (self, segment);

  if (slot->solved)
    return slot;

  const EphSpace space = hg_space (settings->omega);

  if (self->info.spatial) {
    const EphSpatialHermite data = hg_path_spatial_hermite (self, segment);
    EphSpatial *curve = &g_array_index (self->curves, EphSpatial, segment);

    eph_spatial_solve (&data, &space, settings->eta, curve);
    const EphBox3 bounds = eph_spatial_bounds (curve);

    slot->bounds = (EphBox){ hg_xy (bounds.min), hg_xy (bounds.max) };
  } else {
    const EphHermite data = hg_path_hermite (self, segment);
    EphCurve *curve = &g_array_index (self->curves, EphCurve, segment);

    eph_hermite_solve (&data, &space, settings->signs, curve);
    slot->bounds = eph_curve_bounds (curve);
  }
  slot->solved = TRUE;
  return slot;
}

const EphCurve *
hg_path_curve (HgPath *self, guint segment)
{
  g_assert (!self->info.spatial);
  solved_slot (self, segment);
  return &g_array_index (self->curves, EphCurve, segment);
}

const EphSpatial *
hg_path_spatial (HgPath *self, guint segment)
{
  g_assert (self->info.spatial);
  solved_slot (self, segment);
  return &g_array_index (self->curves, EphSpatial, segment);
}

void
hg_path_preimage (HgPath *self, guint segment, EphQuaternion preimage[3])
{
  if (self->info.spatial) {
    memcpy (preimage, hg_path_spatial (self, segment)->preimage, 3 * sizeof *preimage);
    return;
  }

  const EphVec2 *planar = hg_path_curve (self, segment)->preimage;

  for (int j = 0; j < 3; j++)
    preimage[j] = (EphQuaternion){ 0, planar[j].x, planar[j].y, 0 };
}

EphVec3
hg_path_point (HgPath *self, guint segment, double t)
{
  return self->info.spatial ? eph_spatial_point (hg_path_spatial (self, segment), t)
                            : hg_xyz (eph_curve_point (hg_path_curve (self, segment), t));
}

double
hg_path_segment_length (HgPath *self, guint segment)
{
  return self->info.spatial ? hg_path_spatial (self, segment)->length
                            : hg_path_curve (self, segment)->length;
}

EphBox
hg_path_segment_bounds (HgPath *self, guint segment)
{
  return solved_slot (self, segment)->bounds;
}

gboolean
hg_path_is_rough (HgPath *self, guint index)
{
  if (hg_path_node (self, index)->kind != HG_NODE_AUTOMATIC || self->info.spatial ||
      !hg_path_has_side (self, index, HG_PART_IN) || !hg_path_has_side (self, index, HG_PART_OUT))
    return FALSE;

  const EphCurve *before = hg_path_curve (self, hg_path_previous (self, index)),
                 *after = hg_path_curve (self, index);
  const double shorter = fmin (before->length, after->length),
               curvature = eph_curve_curvature (before, 1);

  return shorter > 0 &&
         fabs (curvature - eph_curve_curvature (after, 0)) >
             ROUGH_JUMP * (fabs (curvature) + (1 + after->omega + before->omega) / shorter);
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

static void
invalidate (HgPath *self, guint segment)
{
  HgSlot *slot = hg_path_slot (self, segment);

  if (slot->measured)
    g_array_append_val (self->unmeasured, segment);
  slot->solved = slot->measured = FALSE;
  hg_path_forget_crossings (self, segment);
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
    invalidate (self, hg_path_previous (self, index));
  if (!vec3_equal (old.point, stored->point) || !vec3_equal (old.out, stored->out) ||
      !hg_segment_equal (&old.segment, &stored->segment))
    invalidate (self, index);
}

void
hg_path_splice (HgPath *self, guint index, guint n_removed, const HgNode *added, guint n_added)
{
  g_autoptr (GArray) blank = blank_slots (n_added);
  g_autoptr (GArray) unsolved = unsolved_curves (self->info.spatial, n_added);

  invalidate (self, hg_path_previous (self, index));
  for (guint i = index; i < index + n_removed; i++) {
    hg_path_set_selected (self, i, FALSE);
    hg_path_forget_crossings (self, i);
  }
  for (guint i = 0; i < 2 * self->crossings->len; i++) {
    guint *segment = &g_array_index (self->crossings, HgCrossing, i / 2).segments[i % 2];

    if (*segment >= index)
      *segment = *segment + n_added - n_removed;
  }
  g_array_remove_range (self->nodes, index, n_removed);
  g_array_remove_range (self->slots, index, n_removed);
  g_array_remove_range (self->curves, index, n_removed);
  g_array_insert_vals (self->nodes, index, added, n_added);
  g_array_insert_vals (self->slots, index, blank->data, n_added);
  g_array_insert_vals (self->curves, index, unsolved->data, n_added);
  for (guint i = index; i < index + n_added; i++)
    admit_node (self, &g_array_index (self->nodes, HgNode, i));
  self->first_unsearched = 0;
  self->stamp++;
  g_clear_pointer (&self->tree, g_free);
}

void
hg_path_set_info (HgPath *self, const HgPathInfo *info)
{
  const guint last = self->nodes->len - 1;

  if (info->spatial != self->info.spatial || info->closed != self->info.closed) {
    for (guint i = info->spatial != self->info.spatial ? 0 : last; i <= last; i++)
      invalidate (self, i);
    g_clear_pointer (&self->tree, g_free);
  }
  if (info->spatial != self->info.spatial) {
    g_array_unref (self->curves);
    self->curves = unsolved_curves (info->spatial, self->nodes->len);
  }
  admit_info (self, info);
  self->stamp++;
}
