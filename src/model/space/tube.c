#include "model/space/tube.h"

#include "model/edit.h"

#include <glib/gi18n.h>

EphMesh *
hg_mesh_new_tubes (HgDocument *document, double radius, double tolerance, GCancellable *cancellable,
                   GError **error)
{
  const guint count = hg_document_n_paths (document);
  g_autofree const EphPath **paths = g_new (const EphPath *, count);
  const EphRunner runner = hg_runner (cancellable);
  g_autoptr (EphMesh) mesh = NULL;

  for (guint i = 0; i < count; i++)
    paths[i] = hg_path_geometry (hg_document_path (document, i));

  const EphStatus status =
      eph_mesh_new_tubes (paths, count, radius, tolerance, HG_MAX_MESH_POINTS, &runner, &mesh);

  if (status == EPH_ERROR_LIMIT)
    g_set_error_literal (
        error, HG_EDIT_ERROR, HG_EDIT_ERROR_LIMIT,
        _ ("The tube would have more than 10 million points. Try a larger tolerance"));
  else if (status == EPH_OK && mesh->n_vertices == 0)
    g_set_error_literal (error, HG_EDIT_ERROR, HG_EDIT_ERROR_SELECTION,
                         _ ("There is no curve to make a tube of"));
  else if (hg_check_status (status, error))
    return g_steal_pointer (&mesh);
  return NULL;
}
