#include "io/eph/format.h"

#include "io/eph/json-fields.h"
#include "io/eph/json-outline.h"
#include "io/eph/scene.h"
#include "io/error.h"
#include "io/import.h"
#include "model/reshape.h"

#include <glib/gi18n.h>

static const EphInterval any_size = { -HG_COORDINATE_MAX, HG_COORDINATE_MAX };
static const EphInterval any_length = { 0, HG_COORDINATE_MAX };

/* A path that is not yet solved. */
typedef struct {
  HgPathInfo info;
  guint n_nodes;
  GArray *nodes;    /* HgNode */
  gboolean *chosen; /* whether the file gives the segment's solution */
  gboolean needs_splines;
  GStringChunk *strings; /* the whole file's, until the paths have their own copies */
} Draft;

static void
clear_draft (gpointer data)
{
  Draft *draft = data;

  g_clear_pointer (&draft->nodes, g_array_unref);
  g_free (draft->chosen);
}

static gboolean
read_node (Draft *draft, guint index, json_t *object, GError **error)
{
  const size_t dimension = draft->info.spatial ? 3 : 2;
  const gboolean needs_in = draft->info.closed || index > 0,
                 needs_out = draft->info.closed || index + 1 < draft->n_nodes;
  HgNode *node = &g_array_index (draft->nodes, HgNode, index);
  int kind = -1;

  if (!hg_json_require (object, "point", error) ||
      !hg_json_take_choice (object, "kind", hg_node_kind_names, &kind, error))
    return FALSE;
  if (kind == HG_NODE_AUTOMATIC && draft->info.spatial)
    return hg_io_fail (error, HG_IO_ERROR_INVALID, _ ("a node in space cannot be automatic"));

  GError **missing = kind == HG_NODE_AUTOMATIC ? NULL : error;

  if ((needs_in && !hg_json_require (object, "in", missing)) ||
      (needs_out && !hg_json_require (object, "out", missing))) {
    if (kind != HG_NODE_AUTOMATIC)
      return FALSE;
    draft->needs_splines = TRUE;
  }
  if (!hg_json_take_vector (object, "point", dimension, &node->point, error) ||
      !hg_json_take_vector (object, "in", dimension, &node->in, error) ||
      !hg_json_take_vector (object, "out", dimension, &node->out, error))
    return FALSE;
  node->kind = kind >= 0 ? (HgNodeKind) kind : hg_node_infer_kind (node);
  node->extra = hg_json_leftovers (object, draft->strings);
  return TRUE;
}

static gboolean
read_segment (Draft *draft, guint index, json_t *object, GError **error)
{
  HgSegment *segment = &g_array_index (draft->nodes, HgNode, index).segment;
  EphVec3 eta = { 0 };
  int signs = EPH_PLUS_PLUS;

  if (!hg_json_require (object, "omega", error))
    return FALSE;
  if (json_object_get (object, draft->info.spatial ? "signs" : "eta"))
    return hg_io_fail (
        error, HG_IO_ERROR_INVALID,
        _ ("a path with two coordinates takes “signs”, and one with three takes “eta”"));
  draft->chosen[index] = json_object_get (object, draft->info.spatial ? "eta" : "signs") != NULL;
  if (!hg_json_take_number (object, "omega", (EphInterval){ 0, EPH_OMEGA_MAX }, _ ("0 to 1e6"),
                            &segment->omega, error) ||
      !hg_json_take_number (object, "target_length", any_length, _ ("0 to 1e12"),
                            &segment->target_length, error) ||
      !hg_json_take_choice (object, "signs", hg_signs_names, &signs, error) ||
      !hg_json_take_vector (object, "eta", 3, &eta, error))
    return FALSE;
  segment->signs = (EphSigns) signs;
  segment->eta[0] = eta.x;
  segment->eta[1] = eta.y;
  segment->eta[2] = eta.z;
  segment->extra = hg_json_leftovers (object, draft->strings);
  return TRUE;
}

static gboolean
read_path_info (json_t *object, GStringChunk *strings, HgPathInfo *info, GError **error)
{
  int knots = EPH_KNOTS_CENTRIPETAL;
  const gboolean valid =
      hg_json_take_string (object, "name", strings, &info->name, error) &&
      hg_json_take_boolean (object, "closed", &info->closed, error) &&
      hg_json_take_choice (object, "knots", hg_knots_names, &knots, error) &&
      hg_json_take_number (object, "offset", any_size, _ ("−1e12 to 1e12"), &info->offset, error) &&
      hg_json_take_boolean (object, "offset_both_sides", &info->offset_both_sides, error);

  info->knots = (EphKnots) knots;
  info->extra = hg_json_leftovers (object, strings);
  return valid;
}

static gboolean
check_counts (const Draft *draft, guint n_segments, GError **error)
{
  if (draft->n_nodes == 0)
    return hg_io_fail (error, HG_IO_ERROR_INVALID, _ ("“nodes” is empty"));
  if (n_segments != draft->n_nodes - !draft->info.closed)
    return hg_io_fail (error, HG_IO_ERROR_INVALID, _ ("“segments” has %u, but the nodes need %u"),
                       n_segments, draft->n_nodes - !draft->info.closed);
  return TRUE;
}

static gboolean
read_path (HgJsonOutline *outline, json_t *object, guint number, Draft *draft, GError **error)
{
  g_autoptr (json_t) nodes = NULL;
  g_autoptr (json_t) segments = NULL;

  draft->n_nodes = hg_json_outline_count (json_object_get (object, "nodes"));
  if (!hg_json_require (object, "nodes", error) || !hg_json_require (object, "segments", error) ||
      !hg_json_take_container (object, "nodes", JSON_ARRAY, &nodes, error) ||
      !hg_json_take_container (object, "segments", JSON_ARRAY, &segments, error) ||
      !read_path_info (object, draft->strings, &draft->info, error) ||
      !check_counts (draft, hg_json_outline_count (segments), error)) {
    g_prefix_error (error, _ ("Path %u: "), number);
    return FALSE;
  }
  draft->nodes = g_array_set_size (g_array_sized_new (FALSE, TRUE, sizeof (HgNode), draft->n_nodes),
                                   draft->n_nodes);
  draft->chosen = g_new0 (gboolean, draft->n_nodes);
  for (guint i = 0; i < draft->n_nodes; i++) {
    const gboolean has_segment = i < hg_json_outline_count (segments);
    g_autoptr (json_t) node = hg_json_outline_item (outline, nodes, i);
    g_autoptr (json_t) segment = has_segment ? hg_json_outline_item (outline, segments, i) : NULL;

    if (i == 0)
      draft->info.spatial = json_array_size (json_object_get (node, "point")) == 3;
    if (!read_node (draft, i, node, error)) {
      g_prefix_error (error, _ ("Path %u, node %u: "), number, i + 1);
      return FALSE;
    }
    if (has_segment && !read_segment (draft, i, segment, error)) {
      g_prefix_error (error, _ ("Path %u, segment %u: "), number, i + 1);
      return FALSE;
    }
  }
  return TRUE;
}

/* So that a refusal is quick wherever its cause lies, nothing is solved until all has been read. */
static GPtrArray *
read_paths (HgJsonOutline *outline, json_t *list, GStringChunk *strings, GError **error)
{
  g_autoptr (GArray) drafts = g_array_new (FALSE, TRUE, sizeof (Draft));
  g_autoptr (GPtrArray) paths = hg_path_array_new ();

  g_array_set_clear_func (drafts, clear_draft);
  for (guint i = 0; i < json_array_size (list); i++) {
    Draft *draft = &g_array_index (g_array_set_size (drafts, i + 1), Draft, i);

    draft->strings = strings;
    if (!read_path (outline, json_array_get (list, i), i + 1, draft, error))
      return NULL;
  }
  for (guint i = 0; i < drafts->len; i++) {
    Draft *draft = &g_array_index (drafts, Draft, i);
    HgPath *path = hg_path_new_take (&draft->info, g_steal_pointer (&draft->nodes));

    g_ptr_array_add (paths, path);
    hg_path_complete (path, draft->needs_splines, draft->chosen, outline->cancellable);
    if (g_cancellable_set_error_if_cancelled (outline->cancellable, error))
      return NULL;
  }
  return g_steal_pointer (&paths);
}

static gboolean
read_picture (json_t *object, const char *folder, GStringChunk *strings, HgPicture *picture,
              GError **error)
{
  EphVec3 centre = { 0 };

  picture->opacity = 0.5;
  if (!hg_json_require (object, "file", error) || !hg_json_require (object, "width", error) ||
      !hg_json_take_string (object, "file", strings, &picture->file, error) ||
      !hg_json_take_vector (object, "centre", 2, &centre, error) ||
      !hg_json_take_number (object, "width", any_length, _ ("0 to 1e12"), &picture->width, error) ||
      !hg_json_take_number (object, "opacity", (EphInterval){ 0, 1 }, _ ("0 to 1"),
                            &picture->opacity, error)) {
    g_prefix_error_literal (error, _ ("Picture: "));
    return FALSE;
  }

  g_autofree char *absolute = g_canonicalize_filename (picture->file, folder);

  picture->file = g_intern_string (absolute);
  picture->centre = vec3_xy (centre);
  picture->extra = hg_json_leftovers (object, strings);
  return TRUE;
}

static gboolean
check_version (json_t *root, GError **error)
{
  const double version = json_number_value (json_object_get (root, "version"));

  if (g_strcmp0 (json_string_value (json_object_get (root, "format")), "eph") != 0)
    return hg_io_fail (error, HG_IO_ERROR_INVALID,
                       _ ("This is not a Hodograph drawing: it lacks \"format\": \"eph\""));
  if (version > HG_EPH_VERSION)
    return hg_io_fail (error, HG_IO_ERROR_NEWER,
                       _ ("The file has format version %.15g, which needs a newer Hodograph; this "
                          "one reads version %d"),
                       version, HG_EPH_VERSION);
  if (version != HG_EPH_VERSION)
    return hg_io_fail (error, HG_IO_ERROR_INVALID, _ ("“version” must be %d"), HG_EPH_VERSION);
  json_object_del (root, "format");
  json_object_del (root, "version");
  return TRUE;
}

static gboolean
read_settings (json_t *root, const char *folder, GStringChunk *strings, HgSettings *settings,
               GError **error)
{
  const char *const unit_names[] = { hg_unit_name (HG_UNIT_MM), hg_unit_name (HG_UNIT_INCH), NULL };
  g_autoptr (json_t) picture = NULL;
  int unit = HG_UNIT_MM;

  if (!hg_json_take_choice (root, "unit", unit_names, &unit, error) ||
      !hg_json_take_container (root, "picture", JSON_OBJECT, &picture, error) ||
      (picture && !read_picture (picture, folder, strings, &settings->picture, error)))
    return FALSE;
  settings->unit = (HgUnit) unit;
  settings->extra = hg_json_leftovers (root, strings);
  return TRUE;
}

static HgDocument *
read_document (HgJsonOutline *outline, const char *folder, GError **error)
{
  g_autoptr (json_t) root = hg_json_outline_root (outline);
  g_autoptr (GStringChunk) strings = g_string_chunk_new (0);
  g_autoptr (json_t) list = NULL;
  g_autoptr (json_t) scene = NULL;
  HgSettings settings = { 0 };

  if (!check_version (root, error) || !hg_json_require (root, "paths", error) ||
      !hg_json_take_container (root, "paths", JSON_ARRAY, &list, error) ||
      !hg_json_take_container (root, "view", JSON_OBJECT, &scene, error) ||
      !read_settings (root, folder, strings, &settings, error))
    return NULL;

  g_autoptr (GPtrArray) paths = read_paths (outline, list, strings, error);
  HgDocument *document = paths ? hg_document_new (&settings, paths) : NULL;

  if (document)
    hg_scene_read (document, scene);
  return document;
}

HgDocument *
hg_import_eph (const HgImportJob *job, GError **error)
{
  g_auto (HgJsonOutline) outline = { .cancellable = job->cancellable };
  g_autoptr (GError) fault = NULL;

  if (!hg_json_outline_init (&outline, job->contents, error))
    return NULL;

  HgDocument *document = read_document (&outline, job->folder, &fault);

  /* Broken syntax and cancelling look like a missing value, and are the better thing to name. */
  if (!document && (!g_error_matches (fault, HG_IO_ERROR, HG_IO_ERROR_INVALID) ||
                    hg_json_outline_check (&outline, error)))
    g_propagate_error (error, g_steal_pointer (&fault));
  return document;
}

HgDocument *
hg_eph_parse (GBytes *contents, const char *folder, GError **error)
{
  return hg_import_eph (&(HgImportJob){ .contents = contents, .folder = folder }, error);
}
