/* Edits that apply a similarity: to the selection, or to the whole drawing for a new unit. */
#include "model/edit-private.h"

#include <glib/gi18n.h>

static gboolean
refuse_coordinate (GError **error)
{
  return hg_edit_refuse (error, HG_EDIT_ERROR_LIMIT,
                         _ ("That would take a coordinate past the limit of 1e12"));
}

static EphVec3
map_vector (const HgSimilarity *similarity, EphVec3 a)
{
  const EphVec2 turned = vec2_mul (similarity->factor, vec2 (a.x, similarity->mirror ? -a.y : a.y));

  return (EphVec3){ turned.x, turned.y, a.z * vec2_length (similarity->factor) };
}

static HgNode
map_node (const HgSimilarity *similarity, HgNode node)
{
  node.point =
      vec3_add (vec3_flat (similarity->centre),
                map_vector (similarity, vec3_sub (node.point, vec3_flat (similarity->centre))));
  node.in = map_vector (similarity, node.in);
  node.out = map_vector (similarity, node.out);
  node.segment.target_length *= vec2_length (similarity->factor);
  return node;
}

/* The mirror is A → j·A·j, and the factor's root r multiplies from the left as r.x + r.y·k. */
static EphQuaternion
map_coefficient (const HgSimilarity *similarity, EphQuaternion a)
{
  const EphVec2 r = vec2_sqrt (similarity->factor);

  if (similarity->mirror)
    a = (EphQuaternion){ -a.w, a.x, -a.y, a.z };
  return (EphQuaternion){ r.x * a.w - r.y * a.z, r.x * a.x - r.y * a.y, r.x * a.y + r.y * a.x,
                          r.x * a.z + r.y * a.w };
}

static void
transform_path (HgDocument *document, HgPath *path, const HgSimilarity *similarity)
{
  HgReshape reshape = hg_reshape_begin (document, path);

  for (guint i = 0; i < hg_path_n_segments (path); i++) {
    EphQuaternion preimage[3];
    HgNode node = *hg_path_node (path, i);

    if (!hg_path_segment_is_selected (path, i))
      continue;
    hg_path_preimage (path, i, preimage);
    for (int j = 0; j < 3; j++)
      preimage[j] = map_coefficient (similarity, preimage[j]);
    hg_reshape_adopt (&reshape, i, preimage);
    node.segment.target_length *= vec2_length (similarity->factor);
    hg_document_set_node (document, path, i, &node);
  }
  for (guint i = 0; i < hg_path_n_nodes (path); i++) {
    const HgNode node = map_node (similarity, *hg_path_node (path, i));

    if (hg_path_is_selected (path, i))
      hg_reshape_set_node (&reshape, i, &node);
  }
  hg_reshape_end (&reshape);
}

gboolean
hg_edit_transform (HgDocument *document, const HgSimilarity *similarity, GError **error)
{
  for (guint p = 0; p < hg_document_n_paths (document); p++) {
    const HgPath *path = hg_document_path (document, p);

    for (guint i = 0; hg_path_n_selected (path) > 0 && i < hg_path_n_nodes (path); i++) {
      const HgNode node = map_node (similarity, *hg_path_node (path, i));

      if (hg_path_is_selected (path, i) && !hg_node_within_limits (&node))
        return refuse_coordinate (error);
    }
  }
  for (guint p = 0; p < hg_document_n_paths (document); p++)
    if (hg_path_n_selected (hg_document_path (document, p)) > 0)
      transform_path (document, hg_document_path (document, p), similarity);
  return TRUE;
}

static gboolean
can_scale (HgDocument *document, double factor)
{
  const HgPicture *picture = &hg_document_settings (document)->picture;
  gboolean fits = hg_within_limits (
      vec3_scale (vec3 (picture->centre.x, picture->centre.y, picture->width), factor));

  for (guint i = 0; fits && i < hg_document_n_paths (document); i++) {
    const HgPath *path = hg_document_path (document, i);

    fits = fabs (hg_path_info (path)->offset) * factor <= HG_COORDINATE_MAX;
    for (guint k = 0; fits && k < hg_path_n_nodes (path); k++) {
      const HgNode node = map_node (&(HgSimilarity){ .factor.x = factor }, *hg_path_node (path, k));

      fits = hg_node_within_limits (&node);
    }
  }
  return fits;
}

/* Scaling keeps every solution's label, and the splines stay solved. */
static void
scale_path (HgDocument *document, HgPath *path, double factor)
{
  HgPathInfo info = *hg_path_info (path);

  info.offset *= factor;
  hg_document_set_path_info (document, path, &info);
  for (guint i = 0; i < hg_path_n_nodes (path); i++) {
    const HgNode node = map_node (&(HgSimilarity){ .factor.x = factor }, *hg_path_node (path, i));

    hg_document_set_node (document, path, i, &node);
  }
}

gboolean
hg_edit_convert_unit (HgDocument *document, HgUnit unit, GError **error)
{
  HgSettings settings = *hg_document_settings (document);
  const double factor = hg_unit_millimetres (settings.unit) / hg_unit_millimetres (unit);

  if (unit == settings.unit)
    return TRUE;
  if (!can_scale (document, factor))
    return refuse_coordinate (error);
  for (guint i = 0; i < hg_document_n_paths (document); i++)
    scale_path (document, hg_document_path (document, i), factor);
  settings.unit = unit;
  settings.picture.centre = vec2_scale (settings.picture.centre, factor);
  settings.picture.width *= factor;
  hg_document_set_settings (document, &settings);
  return TRUE;
}
