#include "model/edit-private.h"

static HgNode
scale_node (HgNode node, double factor)
{
  node.point = vec3_scale (node.point, factor);
  node.in = vec3_scale (node.in, factor);
  node.out = vec3_scale (node.out, factor);
  node.segment.target_length *= factor;
  return node;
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
      const HgNode node = scale_node (*hg_path_node (path, k), factor);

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
    const HgNode node = scale_node (*hg_path_node (path, i), factor);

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
    return hg_edit_refuse_coordinate (error);
  for (guint i = 0; i < hg_document_n_paths (document); i++)
    scale_path (document, hg_document_path (document, i), factor);
  settings.unit = unit;
  settings.picture.centre = vec2_scale (settings.picture.centre, factor);
  settings.picture.width *= factor;
  hg_document_set_settings (document, &settings);
  return TRUE;
}
