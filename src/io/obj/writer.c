/* Watertight tubes as Wavefront OBJ, with normals. */
#include "io/job.h"

#include "model/space/tube.h"

/* Rounding moves a point by less than this share of the tolerance, or of the radius. */
#define ROUNDING_SHARE 1e-4

enum {
  NORMAL_DECIMALS = 5,
  MOST_DECIMALS = 40
};

static void
append_vector (GString *text, const char *keyword, EphVec3 vector, int decimals)
{
  const double parts[] = { vector.x, vector.y, vector.z };
  char format[16], number[MOST_DECIMALS + 32];

  g_snprintf (format, sizeof format, "%%.%df", decimals);
  g_string_append (text, keyword);
  for (size_t i = 0; i < G_N_ELEMENTS (parts); i++)
    g_string_append (g_string_append_c (text, ' '),
                     g_ascii_formatd (number, sizeof number, format, parts[i]));
  g_string_append_c (text, '\n');
}

gboolean
hg_export_obj (HgExportJob *job, GString *text, GError **error)
{
  const double radius = job->options->radius, tolerance = job->options->tolerance;
  g_autoptr (EphMesh) mesh =
      hg_mesh_new_tubes (job->document, radius, tolerance, job->cancellable, error);

  if (!mesh)
    return FALSE;

  const double decimals = ceil (-log10 (ROUNDING_SHARE * fmin (tolerance, radius)));

  g_string_append_printf (text, "# Hodograph tube, unit: %s\no tube\n", hg_unit_name (job->unit));
  for (guint i = 0; i < mesh->n_vertices; i++)
    append_vector (text, "v", hg_mesh_point (mesh, i, radius),
                   (int) CLAMP (decimals, 0, MOST_DECIMALS));
  for (guint i = 0; i < mesh->n_vertices; i++)
    append_vector (text, "vn", mesh->vertices[i].normal, NORMAL_DECIMALS);
  for (guint i = 0; i < mesh->n_corners; i += 3) {
    const guint32 *at = &mesh->corners[i];

    g_string_append_printf (text, "f %u//%u %u//%u %u//%u\n", at[0] + 1, at[0] + 1, at[1] + 1,
                            at[1] + 1, at[2] + 1, at[2] + 1);
  }
  return TRUE;
}
