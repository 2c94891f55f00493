#include "model/space/lift.h"

#include "model/edit-private.h"

/* Solutions are compared with a shadow at this many points. */
enum {
  N_PROBES = 7
};

static void
set_spatial (HgDocument *document, HgPath *path, gboolean spatial)
{
  HgPathInfo info = *hg_path_info (path);

  info.spatial = spatial;
  hg_document_set_path_info (document, path, &info);
}

void
hg_edit_lift (HgDocument *document, HgPath *path)
{
  if (hg_path_info (path)->spatial)
    return;
  for (guint i = 0; i < hg_path_n_nodes (path); i++)
    hg_edit_pin_node (document, (HgPlace){ path, i });
  for (guint i = 0; i < hg_path_n_segments (path); i++) {
    HgNode node = *hg_path_node (path, i);
    const EphSpatialHermite data = hg_path_spatial_hermite (path, i);
    const EphSpace space = hg_space (node.segment.omega);
    EphQuaternion preimage[3];

    hg_path_preimage (path, i, preimage);
    eph_spatial_match (&data, &space, preimage, 0, node.segment.eta);
    node.segment.signs = EPH_PLUS_PLUS;
    node.segment.target_length = 0;
    hg_document_set_node (document, path, i, &node);
  }
  set_spatial (document, path, TRUE);
}

static EphSigns
nearest_to_shadow (HgPath *path, guint segment)
{
  const EphHermite data = hg_path_hermite (path, segment);
  const double omega = hg_path_node (path, segment)->segment.omega;
  EphSigns best = EPH_PLUS_PLUS;
  double least = INFINITY;

  for (EphSigns signs = 0; signs < EPH_N_SIGNS; signs++) {
    const EphCurve curve = hg_solve (&data, (EphChoice){ signs, omega });
    double gap = 0;

    for (int i = 1; i <= N_PROBES; i++) {
      /* One probe lies in each end bend, where the solutions of a large ω differ. */
      const double bend = 1 / (N_PROBES + 1 + omega);
      const double t = bend + (1 - 2 * bend) * (i - 1) / (N_PROBES - 1);

      gap +=
          vec2_distance (eph_curve_point (&curve, t), vec3_xy (hg_path_point (path, segment, t)));
    }
    if (gap < least) {
      least = gap;
      best = signs;
    }
  }
  return best;
}

void
hg_edit_flatten (HgDocument *document, HgPath *path)
{
  if (!hg_path_info (path)->spatial)
    return;

  g_autofree EphSigns *signs = g_new0 (EphSigns, hg_path_n_nodes (path));

  for (guint i = 0; i < hg_path_n_segments (path); i++)
    signs[i] = nearest_to_shadow (path, i);
  for (guint i = 0; i < hg_path_n_nodes (path); i++) {
    HgNode node = *hg_path_node (path, i);

    node.point.z = node.in.z = node.out.z = 0;
    node.segment.eta[0] = node.segment.eta[1] = node.segment.eta[2] = 0;
    node.segment.signs = signs[i];
    hg_document_set_node (document, path, i, &node);
  }
  set_spatial (document, path, FALSE);
}
