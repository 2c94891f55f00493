/* The tubes as formats of export.h. */
#include "io/tubes.h"

#include "io/job.h"
#include "io/mesh.h"

#include <glib/gi18n.h>

typedef GBytes *(*MeshWriter) (HgDocument *document, double radius, double tolerance,
                               GError **error);

static gboolean
export_tubes (HgExportJob *job, MeshWriter write, GString *text, GError **error)
{
  g_autoptr (GBytes) contents =
      write (job->document, job->options->radius, job->options->tolerance, error);

  if (!contents)
    return FALSE;
  g_string_append_len (text, g_bytes_get_data (contents, NULL),
                       (gssize) g_bytes_get_size (contents));
  hg_job_note (job, _ ("Each path is a tube of radius %g %s, to within %g."), job->options->radius,
               hg_unit_name (job->unit), job->options->tolerance);
  return TRUE;
}

gboolean
hg_export_stl (HgExportJob *job, GString *text, GError **error)
{
  return export_tubes (job, hg_stl_write, text, error);
}

gboolean
hg_export_obj (HgExportJob *job, GString *text, GError **error)
{
  return export_tubes (job, hg_obj_write, text, error);
}
