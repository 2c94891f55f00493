#include "io/export.h"
#include "model/space/tube.h"
#include "space/documents.h"

#include <gio/gio.h>
#include <glib/gstdio.h>
#include <string.h>

#define RADIUS 0.5
#define TOLERANCE 0.02

static const double omegas[] = { 0, 4, 300, 1e6 };

static guint32
corner (const EphMesh *mesh, guint index)
{
  return mesh->corners[index];
}

static guint
hash_edge (gconstpointer edge)
{
  return (guint) (*(const guint64 *) edge % 4294967291U);
}

/* Each edge is walked once in each direction. */
static void
assert_closed (const EphMesh *mesh)
{
  g_autofree guint64 *edges = g_new (guint64, mesh->n_corners);
  g_autoptr (GHashTable) seen = g_hash_table_new (hash_edge, g_int64_equal);

  for (guint i = 0; i < mesh->n_corners; i++) {
    edges[i] = (guint64) corner (mesh, i) << 32 | corner (mesh, i - i % 3 + (i + 1) % 3);
    g_assert_true (g_hash_table_add (seen, &edges[i]));
  }
  for (guint i = 0; i < mesh->n_corners; i++)
    g_assert_true (g_hash_table_contains (seen, &(guint64){ edges[i] << 32 | edges[i] >> 32 }));
}

/* The signed volume of a swept ball depends only on the length of its path, however that bends. */
static void
assert_volume (const EphMesh *mesh, HgPath *path)
{
  const double ends = hg_path_info (path)->closed ? 0 : 4 * RADIUS / 3;
  const double exact = G_PI * RADIUS * RADIUS * (hg_path_length (path) + ends);
  double volume = 0;

  for (guint i = 0; i < mesh->n_corners; i += 3)
    volume += vec3_dot (hg_mesh_point (mesh, corner (mesh, i), RADIUS),
                        vec3_cross (hg_mesh_point (mesh, corner (mesh, i + 1), RADIUS),
                                    hg_mesh_point (mesh, corner (mesh, i + 2), RADIUS))) /
              6;
  assert_close (volume / exact, 1, TOLERANCE / RADIUS);
}

/* The first number after a heading of admesh's report. */
static double
reported (const char *report, const char *heading)
{
  const char *line = strstr (report, heading);

  g_assert_nonnull (line);
  return g_ascii_strtod (strchr (line, ':') + 1, NULL);
}

static GBytes *
write_tubes (HgDocument *document, const char *extension, double radius, double tolerance,
             GError **error)
{
  const HgExportOptions options = { .radius = radius, .tolerance = tolerance };
  g_autoptr (HgExport) result = hg_export_to_memory (
      document, hg_export_format_for_extension (extension), &options, NULL, error);

  return result ? g_bytes_ref (result->contents) : NULL;
}

static void
assert_admesh_agrees (HgDocument *document, guint n_facets)
{
  g_autoptr (GBytes) stl = write_tubes (document, "stl", RADIUS, TOLERANCE, NULL);
  g_autoptr (GError) error = NULL;
  g_autofree char *file = NULL;
  g_autofree char *report = NULL;

  g_close (g_file_open_tmp ("tube-XXXXXX.stl", &file, NULL), NULL);
  g_assert_true (
      g_file_set_contents (file, g_bytes_get_data (stl, NULL), g_bytes_get_size (stl), NULL));

  g_autoptr (GSubprocess) admesh =
      g_subprocess_new (G_SUBPROCESS_FLAGS_STDOUT_PIPE, &error, "admesh", "--exact",
                        "--normal-directions", file, NULL);

  g_assert_no_error (error);
  g_assert_true (g_subprocess_communicate_utf8 (admesh, NULL, NULL, &report, NULL, NULL));
  g_unlink (file);
  g_assert_cmpfloat (reported (report, "Number of facets"), ==, n_facets);
  g_assert_cmpfloat (reported (report, "Total disconnected facets"), ==, 0);
  g_assert_cmpfloat (reported (report, "Degenerate facets"), ==, 0);
  g_assert_cmpfloat (reported (report, "Backwards edges"), ==, 0);
  g_assert_cmpfloat (reported (report, "Number of parts"), ==, 1);
  g_assert_cmpfloat (reported (report, "Volume"), >, 0);
}

static void
assert_sound (HgDocument *document)
{
  g_autoptr (EphMesh) mesh = hg_mesh_new_tubes (document, RADIUS, TOLERANCE, NULL, NULL);

  g_assert_nonnull (mesh);
  assert_closed (mesh);
  assert_volume (mesh, hg_document_path (document, 0));
  assert_admesh_agrees (document, mesh->n_corners / 3);
}

static void
test_random_paths (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (4);

  for (int i = 0; i < scaled_count (16); i++) {
    g_autoptr (HgDocument) document = random_document (rand, i & 1, i >> 1 & 1, omegas[i >> 2 & 3]);

    assert_sound (document);
  }
}

static void
test_degenerate_paths (void)
{
  const EphVec3 east = { 9, 0, 0 }, west = { -9, 0, 0 }, north = { 0, 9, 0 }, up = { 0, 0, 9 };
  const struct {
    gboolean closed, spatial;
    HgNode nodes[3];
  } cases[] = {
    /* There and back along one line, open and closed. */
    { FALSE,
      FALSE,
      { { .out = east }, { .point = east, .in = east, .out = west }, { .in = west } } },
    { TRUE,
      FALSE,
      { { .in = west, .out = east },
        { .point = east, .in = east },
        { .point = east, .out = west } } },
    /* A triangle with no handles. */
    { TRUE, TRUE, { { .point = east }, { .point = north }, { .point = up } } },
    /* Parallel tangents on both sides of a straight run that they do not point along. */
    { FALSE,
      TRUE,
      { { .out = up, .segment.omega = 1e6 },
        { .point = east, .in = up, .out = up },
        { .point = north, .in = up } } },
    /* A cusp within a segment. */
    { FALSE,
      FALSE,
      { { .out = east, .segment.signs = EPH_PLUS_MINUS },
        { .point = east, .in = east },
        { .point = east } } },
  };

  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (HgDocument) document = document_of_nodes (
        (HgPathInfo){ .closed = cases[i].closed, .spatial = cases[i].spatial }, cases[i].nodes, 3);

    assert_sound (document);
  }
}

static double
distance_to_path (HgPath *path, EphVec3 point)
{
  double least = INFINITY;

  for (guint s = 0; s < hg_path_n_segments (path); s++) {
    double t;

    assert_ok (eph_curve_nearest (hg_path_curve (path, s), vec3_xy (point), &t));
    least = fmin (least, vec3_distance (hg_path_point (path, s, t), point));
  }
  return least;
}

/* Every facet is within the tolerance of a ball on the path, and none lies outside all of them. */
static void
test_tolerance (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (5);

  for (size_t i = 0; i < G_N_ELEMENTS (omegas); i++) {
    g_autoptr (HgDocument) document = random_document (rand, FALSE, FALSE, omegas[i]);
    g_autoptr (EphMesh) mesh = hg_mesh_new_tubes (document, RADIUS, TOLERANCE, NULL, NULL);

    for (guint j = 0; j + 1 < mesh->n_corners; j += 61) {
      const guint a = corner (mesh, j), b = corner (mesh, j - j % 3 + (j + 1) % 3);
      const EphVec3 centre = vec3_mix (hg_mesh_point (mesh, a, 0), hg_mesh_point (mesh, b, 0), 0.5);
      const EphVec3 point =
          vec3_mix (hg_mesh_point (mesh, a, RADIUS), hg_mesh_point (mesh, b, RADIUS), 0.5);

      g_assert_cmpfloat (distance_to_path (hg_document_path (document, 0), centre) +
                             fabs (vec3_distance (point, centre) - RADIUS),
                         <=, TOLERANCE);
    }
  }
}

static void
test_obj (void)
{
  g_autoptr (HgDocument) document = load_example ("figure-4-centre.eph");
  g_autoptr (EphMesh) mesh = hg_mesh_new_tubes (document, 0.05, 0.005, NULL, NULL);
  g_autoptr (GBytes) obj = write_tubes (document, "obj", 0.05, 0.005, NULL);
  g_autofree char *text = g_strndup (g_bytes_get_data (obj, NULL), g_bytes_get_size (obj));
  g_auto (GStrv) lines = g_strsplit (text, "\n", -1);
  guint n_vertices = 0, n_corners = 0;

  for (char **line = lines; *line; line++) {
    g_auto (GStrv) words = g_strsplit (*line, " ", -1);

    if (g_str_has_prefix (*line, "v "))
      assert_close (
          vec3_distance (hg_mesh_point (mesh, n_vertices++, 0.05),
                         vec3 (g_ascii_strtod (words[1], NULL), g_ascii_strtod (words[2], NULL),
                               g_ascii_strtod (words[3], NULL))),
          0, 1e-6);
    for (int i = 1; g_str_has_prefix (*line, "f ") && i <= 3; i++)
      g_assert_cmpuint (g_ascii_strtoull (words[i], NULL, 10), ==, corner (mesh, n_corners++) + 1);
  }
  g_assert_cmpuint (n_vertices, ==, mesh->n_vertices);
  g_assert_cmpuint (n_corners, ==, mesh->n_corners);
}

static void
assert_refused (HgDocument *document, double radius, double tolerance, const char *words)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (write_tubes (document, "stl", radius, tolerance, &error));
  g_assert_nonnull (strstr (error->message, words));
}

static void
test_refusals (void)
{
  const HgNode far[] = { { .point = { 1e9, 0, 0 } }, { .point = { 1e9, 10, 0 } } };
  g_autoptr (HgDocument) document = load_example ("figure-4-left.eph");
  g_autoptr (HgDocument) empty = hg_document_new (NULL, NULL);
  g_autoptr (HgDocument) dot = document_of_nodes ((HgPathInfo){ 0 }, far, 1);
  g_autoptr (HgDocument) distant = document_of_nodes ((HgPathInfo){ 0 }, far, 2);

  assert_refused (document, 0, 0.1, "radius");
  assert_refused (document, NAN, 0.1, "radius");
  assert_refused (document, 1, -1, "tolerance");
  assert_refused (document, 1, 1e-300, "10 million");
  assert_refused (document, 0.1, 2e-7, "10 million");
  assert_refused (empty, 1, 0.1, "no curve");
  assert_refused (dot, 1, 0.1, "no curve");
  assert_refused (distant, 1, 0.1, "from the origin");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/tube/random-paths", test_random_paths);
  g_test_add_func ("/tube/degenerate-paths", test_degenerate_paths);
  g_test_add_func ("/tube/tolerance", test_tolerance);
  g_test_add_func ("/tube/obj", test_obj);
  g_test_add_func ("/tube/refusals", test_refusals);
  return g_test_run ();
}
