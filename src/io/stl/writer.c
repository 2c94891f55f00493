/* Watertight tubes as binary STL. */
#include "io/job.h"

#include "io/error.h"
#include "model/space/tube.h"

#include <float.h>
#include <glib/gi18n.h>
#include <string.h>

/* The tolerance and the radius must span this many steps of a float at the farthest point. */
#define FEWEST_STEPS 8.0

enum {
  HEADER_SIZE = 80,
  FACET_SIZE = 50
};

typedef struct {
  float x, y, z;
} Point;

static guint32
bits_of (float value)
{
  guint32 bits;

  memcpy (&bits, &value, sizeof bits);
  return bits;
}

static guint
hash_point (gconstpointer data)
{
  const Point *point = data;

  return (bits_of (point->x) * 16777619U ^ bits_of (point->y)) * 16777619U ^ bits_of (point->z);
}

static gboolean
points_equal (gconstpointer first, gconstpointer second)
{
  const Point *a = first, *b = second;

  return a->x == b->x && a->y == b->y && a->z == b->z;
}

/* Adding 0 turns −0 into 0, which readers that compare bytes would tell apart. */
static Point
round_point (EphVec3 point)
{
  return (Point){ (float) point.x + 0.0F, (float) point.y + 0.0F, (float) point.z + 0.0F };
}

static EphVec3
widen (Point point)
{
  return vec3 (point.x, point.y, point.z);
}

/* The format knows a vertex only by its place, so two that share one are moved a step apart. */
static GArray *
distinct_points (const EphMesh *mesh, double radius, double step)
{
  GArray *array = g_array_set_size (g_array_new (FALSE, FALSE, sizeof (Point)), mesh->n_vertices);
  Point *points = &g_array_index (array, Point, 0);
  g_autoptr (GHashTable) taken = g_hash_table_new (hash_point, points_equal);

  for (guint i = 0; i < mesh->n_vertices; i++) {
    const EphVec3 point = hg_mesh_point (mesh, i, radius);

    points[i] = round_point (point);
    for (guint n = 1; g_hash_table_contains (taken, &points[i]); n++)
      points[i] = round_point (vec3_step (point, step, vec3 (n & 3, n >> 2 & 3, n >> 4)));
    g_hash_table_add (taken, &points[i]);
  }
  return array;
}

static guint8 *
put_word (guint8 *at, guint32 word)
{
  const guint32 little = GUINT32_TO_LE (word);

  memcpy (at, &little, sizeof little);
  return at + sizeof little;
}

static guint8 *
put_point (guint8 *at, Point point)
{
  return put_word (put_word (put_word (at, bits_of (point.x)), bits_of (point.y)),
                   bits_of (point.z));
}

static void
put_facet (guint8 *at, Point a, Point b, Point c)
{
  const EphVec3 normal =
      vec3_cross (vec3_sub (widen (b), widen (a)), vec3_sub (widen (c), widen (a)));

  put_point (put_point (put_point (put_point (at, round_point (vec3_unit (normal))), a), b), c);
}

gboolean
hg_export_stl (HgExportJob *job, GString *text, GError **error)
{
  const double radius = job->options->radius, tolerance = job->options->tolerance;
  g_autoptr (EphMesh) mesh =
      hg_mesh_new_tubes (job->document, radius, tolerance, job->cancellable, error);
  double step = FLT_MIN;

  if (!mesh)
    return FALSE;
  for (guint i = 0; i < mesh->n_vertices; i++)
    step = fmax (step, FLT_EPSILON * vec3_length (hg_mesh_point (mesh, i, radius)));
  if (FEWEST_STEPS * step > fmin (tolerance, radius))
    return hg_io_fail (
        error, HG_IO_ERROR_LIMIT,
        _ ("STL cannot hold so fine a tube this far from the origin. Try OBJ, or a larger "
           "radius and tolerance"));

  g_autoptr (GArray) distinct = distinct_points (mesh, radius, step);
  const Point *points = &g_array_index (distinct, Point, 0);
  const gsize n_facets = mesh->n_corners / 3;
  const gsize size = HEADER_SIZE + sizeof (guint32) + n_facets * FACET_SIZE;
  guint8 *contents = memset (g_string_set_size (text, size)->str, 0, size);
  guint8 *facets = put_word (contents + HEADER_SIZE, n_facets);

  g_snprintf ((char *) contents, HEADER_SIZE, "Hodograph tube, unit: %s", hg_unit_name (job->unit));
  for (gsize i = 0; i < n_facets; i++) {
    const guint32 *at = &mesh->corners[3 * i];

    put_facet (facets + i * FACET_SIZE, points[at[0]], points[at[1]], points[at[2]]);
  }
  return TRUE;
}
