/* Our own file. Paths are written exactly. The offset of an EPH curve is not one, so an offset that
 * is to become a path is fitted with PH quintics. */
#include "io/job.h"

#include "io/drawing.h"
#include "io/eph/format.h"
#include "io/error.h"
#include "io/file.h"

#include <glib/gi18n.h>

static gboolean
refuse_nodes (GError **error)
{
  return hg_io_fail (error, HG_IO_ERROR_LIMIT,
                     _ ("The file would have more nodes than the limit of 200,000"));
}

static gboolean
add_offset (HgExportJob *job, const HgRoute *route, GPtrArray *paths, GError **error)
{
  const HgFitting fitting = { .options = { EPH_PIECE_QUINTIC, .longest_piece = HG_LONGEST_QUINTIC,
                                           .most_pieces = HG_MAX_NODES } };
  const guint first = job->result->figures->len;
  g_autoptr (EphOutline) outline = hg_job_outline (job, route, error);

  if (!outline)
    return FALSE;

  const EphStatus status = hg_job_fit_outline (job, route, outline, &fitting);

  for (guint i = first; i < job->result->figures->len; i++) {
    const HgFigure *figure = hg_job_figure (job, i);

    g_ptr_array_add (paths,
                     hg_path_new_from_pieces (figure->name, figure->closed,
                                              hg_figure_piece (figure, 0), figure->pieces->len));
  }
  if (status == EPH_ERROR_TOLERANCE)
    return hg_io_fail (error, HG_IO_ERROR_LIMIT,
                       _ ("The tolerance is too small to turn this offset into a path"));
  return status == EPH_ERROR_LIMIT ? refuse_nodes (error) : hg_check_status (status, error);
}

static HgPath *
without_offset (HgPath *path)
{
  HgPathInfo info = *hg_path_info (path);

  info.offset = 0;
  info.offset_both_sides = FALSE;
  return hg_path_new (&info, hg_path_node (path, 0), hg_path_n_nodes (path));
}

gboolean
hg_export_eph (HgExportJob *job, GString *text, GError **error)
{
  const HgExportOptions *options = job->options;
  const gboolean keep_offsets = options->content == HG_EXPORT_USUAL && !options->override_offset;
  g_autoptr (GPtrArray) paths = hg_path_array_new ();

  if (!keep_offsets && !hg_job_check_tolerance (job, EPH_PIECE_QUINTIC, error))
    return FALSE;
  for (guint i = 0; i < job->routes->len && !keep_offsets; i++) {
    const HgRoute *route = &g_array_index (job->routes, HgRoute, i);

    if (route->offset == 0)
      g_ptr_array_add (paths, without_offset (route->path));
    else if (!add_offset (job, route, paths, error))
      return FALSE;
  }

  g_autoptr (HgDocument) document =
      keep_offsets ? g_object_ref (job->document)
                   : hg_document_new (hg_document_settings (job->document), paths);

  if (hg_document_n_nodes (document) > HG_MAX_NODES)
    return refuse_nodes (error);

  g_autoptr (GString) contents = hg_eph_serialize (document, job->folder);

  if (contents->len > HG_MAX_FILE_SIZE)
    return hg_io_fail (error, HG_IO_ERROR_LIMIT,
                       _ ("The file would be larger than the limit of 64 MiB"));
  g_string_append_len (text, contents->str, (gssize) contents->len);
  return TRUE;
}
