#include "io/eph/format.h"

#include "io/eph/scene.h"
#include "io/error.h"
#include "io/file.h"
#include "io/json.h"
#include "io/number.h"

#include <glib/gi18n.h>
#include <string.h>

const char *const hg_node_kind_names[] = { "corner", "smooth", "symmetric", "automatic", NULL };
const char *const hg_knots_names[] = { "centripetal", "chord", "uniform", NULL };
const char *const hg_signs_names[] = { "++", "+-", "-+", "--", NULL };

/* Each takes the text that goes before the value. */

static void
append_number (GString *text, const char *before, double value)
{
  hg_number_append (g_string_append (text, before), value);
}

static void
append_vector (GString *text, const char *before, EphVec3 vector, gboolean spatial)
{
  append_number (g_string_append (text, before), "[", vector.x);
  append_number (text, ", ", vector.y);
  if (spatial)
    append_number (text, ", ", vector.z);
  g_string_append_c (text, ']');
}

static void
append_extra (GString *text, const char *extra)
{
  g_string_append (text, extra ? extra : "");
}

static void
append_node (GString *text, const HgPath *path, guint index)
{
  const HgNode *node = hg_path_node (path, index);
  const gboolean spatial = hg_path_info (path)->spatial;

  append_vector (text, "    {\"point\": ", node->point, spatial);
  if (hg_path_has_side (path, index, HG_PART_IN) || vec3_length (node->in) > 0)
    append_vector (text, ", \"in\": ", node->in, spatial);
  if (hg_path_has_side (path, index, HG_PART_OUT) || vec3_length (node->out) > 0)
    append_vector (text, ", \"out\": ", node->out, spatial);
  g_string_append_printf (text, ", \"kind\": \"%s\"", hg_node_kind_names[node->kind]);
  append_extra (text, node->extra);
}

static void
append_segment (GString *text, const HgPath *path, guint index)
{
  const HgSegment *segment = &hg_path_node (path, index)->segment;

  append_number (text, "    {\"omega\": ", segment->omega);
  if (hg_path_info (path)->spatial)
    append_vector (
        text, ", \"eta\": ", (EphVec3){ segment->eta[0], segment->eta[1], segment->eta[2] }, TRUE);
  else
    g_string_append_printf (text, ", \"signs\": \"%s\"", hg_signs_names[segment->signs]);
  if (segment->target_length > 0)
    append_number (text, ", \"target_length\": ", segment->target_length);
  append_extra (text, segment->extra);
}

static void
append_list (GString *text, const char *key, const HgPath *path, guint count,
             void (*append_item) (GString *, const HgPath *, guint))
{
  g_string_append_printf (text, ",\n   \"%s\": [", key);
  for (guint i = 0; i < count; i++) {
    g_string_append (text, i > 0 ? ",\n" : "\n");
    append_item (text, path, i);
    g_string_append_c (text, '}');
  }
  g_string_append (text, "\n   ]");
}

static void
append_path (GString *text, const HgPath *path)
{
  const HgPathInfo *info = hg_path_info (path);

  hg_json_append_string (g_string_append (text, "  {\"name\": "), info->name);
  g_string_append_printf (text, ", \"closed\": %s", info->closed ? "true" : "false");
  if (info->knots != EPH_KNOTS_CENTRIPETAL)
    g_string_append_printf (text, ", \"knots\": \"%s\"", hg_knots_names[info->knots]);
  if (info->offset != 0)
    append_number (text, ", \"offset\": ", info->offset);
  if (info->offset_both_sides)
    g_string_append (text, ", \"offset_both_sides\": true");
  append_extra (text, info->extra);
  append_list (text, "nodes", path, hg_path_n_nodes (path), append_node);
  append_list (text, "segments", path, hg_path_n_segments (path), append_segment);
  g_string_append_c (text, '}');
}

static void
append_picture (GString *text, const HgPicture *picture, const char *folder)
{
  g_autofree char *prefix = folder ? g_strconcat (folder, G_DIR_SEPARATOR_S, NULL) : NULL;
  const gboolean inside = prefix && g_str_has_prefix (picture->file, prefix);

  hg_json_append_string (g_string_append (text, ",\n \"picture\": {\"file\": "),
                         picture->file + (inside ? strlen (prefix) : 0));
  append_vector (text, ", \"centre\": ", vec3_flat (picture->centre), FALSE);
  append_number (text, ", \"width\": ", picture->width);
  append_number (text, ", \"opacity\": ", picture->opacity);
  append_extra (text, picture->extra);
  g_string_append_c (text, '}');
}

GString *
hg_eph_serialize (HgDocument *document, const char *folder)
{
  const HgSettings *settings = hg_document_settings (document);
  GString *text = g_string_new (NULL);

  g_string_append_printf (text, "{\"format\": \"eph\", \"version\": %d, \"unit\": \"%s\"",
                          HG_EPH_VERSION, hg_unit_name (settings->unit));
  append_extra (text, settings->extra);
  hg_scene_append (text, document);
  if (settings->picture.file)
    append_picture (text, &settings->picture, folder);
  g_string_append (text, ",\n \"paths\": [");
  for (guint i = 0; i < hg_document_n_paths (document); i++)
    append_path (g_string_append (text, i > 0 ? ",\n" : "\n"), hg_document_path (document, i));
  return g_string_append (text, "\n ]}\n");
}

gboolean
hg_eph_save (HgDocument *document, const char *filename, GError **error)
{
  g_autofree char *folder = hg_file_folder (filename);
  g_autoptr (GString) text = hg_eph_serialize (document, folder);

  if (text->len > HG_MAX_FILE_SIZE)
    return hg_io_fail (error, HG_IO_ERROR_LIMIT,
                       _ ("The file would be larger than the limit of 64 MiB"));
  return hg_file_write (filename, text->str, text->len, error);
}
