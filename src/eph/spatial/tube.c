#include "eph/spatial/spine-private.h"

#include "eph/base/job-private.h"
#include "eph/path/path-private.h"

#include <stdlib.h>

/* Shares of the tolerance: for the path, and for each of the two ways in which a facet cuts inside
 * the round surface. */
#define PATH_SHARE 0.5
#define FACET_SHARE 0.25

enum {
  FEWEST_SIDES = 8
};

typedef struct {
  EphMesh mesh;
  EphArray vertices, corners;
} Mesh;

/* The spines of all paths, one after another. */
typedef struct {
  EphJob job;
  size_t sides;
  double room; /* for vertices */
  EphArray points;
  EphArray counts; /* size_t, for each path */
} Spines;

static void
add_triangle (Mesh *mesh, size_t a, size_t b, size_t c)
{
  eph_array_append (&mesh->corners, (const uint32_t[]){ a, b, c }, 3);
}

/* Joins the rings that start at two vertices; the second is `shift` sides further round. */
static void
add_band (Mesh *mesh, size_t from, size_t to, size_t sides, size_t shift)
{
  for (size_t i = 0; i < sides; i++) {
    const size_t next = (i + 1) % sides;

    add_triangle (mesh, from + i, from + next, to + (next + shift) % sides);
    add_triangle (mesh, from + i, to + (next + shift) % sides, to + (i + shift) % sides);
  }
}

/* A circle of latitude on the ball at a point, whose poles are along the tangent. A planar path
 * turns about the normal, so the vertices are half a side from it, or those of a fan would meet. */
static void
add_ring (Mesh *mesh, const EphSpinePoint *at, EphVec3 normal, double twist, double latitude,
          size_t sides)
{
  const EphVec3 binormal = vec3_cross (at->tangent, normal);
  const EphVec3 ahead = vec3_scale (at->tangent, sin (latitude));

  for (size_t i = 0; i < sides; i++) {
    const EphVec2 way = vec2_polar (cos (latitude), twist + 2 * EPH_PI * (i + 0.5) / sides);
    const EphTubeVertex vertex = { at->point,
                                   vec3_step (vec3_step (ahead, way.x, normal), way.y, binormal) };

    eph_array_append (&mesh->vertices, &vertex, 1);
  }
}

/* `way` is 1 at the end and −1 at the start. */
static void
add_pole (Mesh *mesh, const EphSpinePoint *at, size_t ring, size_t sides, int way)
{
  const EphTubeVertex pole = { at->point, vec3_scale (at->tangent, way) };

  for (size_t i = 0; i < sides; i++)
    add_triangle (mesh, ring + i, ring + (i + sides + way) % sides, mesh->vertices.count);
  eph_array_append (&mesh->vertices, &pole, 1);
}

/* The least turn that takes one tangent to the next. */
static EphVec3
carry (EphVec3 normal, const EphSpinePoint *from, const EphSpinePoint *to)
{
  const EphVec3 between = vec3_unit (vec3_add (from->tangent, to->tangent));
  const EphVec3 turned = vec3_step (normal, -2 * vec3_dot (normal, between), between);

  return vec3_unit (vec3_step (turned, -vec3_dot (turned, to->tangent), to->tangent));
}

/* The angle by which a normal is ahead of itself after one lap. */
static double
find_holonomy (const EphSpinePoint *spine, size_t count)
{
  const EphVec3 first = eph_across (spine[0].tangent);
  EphVec3 normal = first;

  for (size_t i = 0; i < count; i++)
    normal = carry (normal, &spine[i], &spine[(i + 1) % count]);
  return atan2 (vec3_dot (normal, vec3_cross (spine[0].tangent, first)), vec3_dot (normal, first));
}

static double
count_vertices (size_t count, bool closed, size_t sides)
{
  return count == 0 ? 0
                    : ((double) count + (closed ? 0 : sides / 2.0 - 2)) * sides + (closed ? 0 : 2);
}

static void
add_tube (Mesh *mesh, const EphSpinePoint *at, size_t count, bool closed, size_t sides)
{
  const size_t start = mesh->vertices.count, cap = closed ? 0 : sides / 4 - 1;
  const double side = 2 * EPH_PI / sides;

  if (count == 0)
    return;

  /* Whole sides of the holonomy are taken up at the seam, and the rest is spread along the tube. */
  const double holonomy = closed ? find_holonomy (at, count) : 0, whole = round (holonomy / side);
  EphVec3 normal = eph_across (at[0].tangent);

  for (size_t i = cap; i > 0; i--)
    add_ring (mesh, &at[0], normal, 0, -side * i, sides);
  for (size_t i = 0; i < count; i++) {
    normal = i > 0 ? carry (normal, &at[i - 1], &at[i]) : normal;
    add_ring (mesh, &at[i], normal, (whole * side - holonomy) * i / count, 0, sides);
  }
  for (size_t i = 1; i <= cap; i++)
    add_ring (mesh, &at[count - 1], normal, 0, side * i, sides);

  const size_t last = mesh->vertices.count - sides;

  for (size_t ring = start; ring < last; ring += sides)
    add_band (mesh, ring, ring + sides, sides, 0);
  if (closed) {
    add_band (mesh, last, start, sides, (size_t) (whole + sides));
  } else {
    add_pole (mesh, &at[0], start, sides, -1);
    add_pole (mesh, &at[count - 1], last, sides, 1);
  }
}

/* Each triangle has half a vertex. */
static Mesh *
mesh_new (EphJob *job, double n_vertices)
{
  const Mesh empty = { .vertices = EPH_ARRAY_OF (EphTubeVertex),
                       .corners = EPH_ARRAY_OF (uint32_t) };
  Mesh *mesh = job->status == EPH_OK ? eph_duplicate (&empty, sizeof empty) : NULL;

  if (!mesh || !eph_array_reserve (&mesh->vertices, (size_t) n_vertices) ||
      !eph_array_reserve (&mesh->corners, (size_t) fmin (6 * n_vertices, (double) (SIZE_MAX / 2))))
    eph_job_check (job, EPH_ERROR_MEMORY);
  return mesh;
}

static EphStatus
hand_over (const EphJob *job, Mesh *made, EphMesh **mesh)
{
  if (job->status != EPH_OK) {
    eph_mesh_free (made ? &made->mesh : NULL);
    return job->status;
  }
  made->mesh = (EphMesh){ made->vertices.items, made->vertices.count, made->corners.items,
                          made->corners.count };
  *mesh = &made->mesh;
  return EPH_OK;
}

void
eph_mesh_free (EphMesh *mesh)
{
  Mesh *whole = (Mesh *) mesh;

  if (!whole)
    return;
  eph_array_clear (&whole->vertices);
  eph_array_clear (&whole->corners);
  free (whole);
}

EphStatus
eph_mesh_new_around (const EphSpinePoint *spine, size_t count, size_t sides, EphMesh **mesh)
{
  const double n_vertices = count_vertices (count, false, sides);
  EphJob job = { .status = n_vertices > UINT32_MAX ? EPH_ERROR_LIMIT : EPH_OK };

  if (sides == 0 || sides % 4 != 0)
    return EPH_ERROR_ARGUMENT;

  Mesh *made = mesh_new (&job, n_vertices);

  if (job.status == EPH_OK)
    add_tube (made, spine, count, false, sides);
  return hand_over (&job, made, mesh);
}

/* A path that is next to nothing has too few points to go round, and gets ends instead. */
static bool
is_ring (const EphPath *path, size_t n_points)
{
  return path->closed && n_points > 2;
}

static bool
collect (const EphSpinePoint *point, void *data)
{
  Spines *spines = data;

  eph_array_append (&spines->points, point, 1);
  return eph_job_check (&spines->job,
                        ((double) spines->points.count - 1) * spines->sides > spines->room
                            ? EPH_ERROR_LIMIT
                            : eph_array_status (&spines->points));
}

/* Returns the number of vertices that its tube will have. */
static double
add_spine (Spines *spines, const EphPath *path, double tolerance)
{
  const size_t first = spines->points.count;
  EphSpine spine = { tolerance, EPH_PI / spines->sides, collect, .user_data = spines };

  eph_job_check (&spines->job, eph_path_check (path));
  for (size_t i = 0; i < path->slots.count && eph_job_goes_on (&spines->job); i++)
    eph_spine_add_segment (&spine, path, i);
  if (spines->job.status == EPH_OK && is_ring (path, spine.count) &&
      eph_spine_close (&spine, EPH_ITEMS (spines->points, EphSpinePoint)[first]))
    spines->points.count--;

  const size_t count = spines->points.count - first;

  eph_array_append (&spines->counts, &count, 1);
  eph_job_check (&spines->job, eph_array_status (&spines->counts));
  return count_vertices (count, is_ring (path, count), spines->sides);
}

EphStatus
eph_mesh_new_tubes (const EphPath *const *paths, size_t count, double radius, double tolerance,
                    size_t most_vertices, const EphRunner *runner, EphMesh **mesh)
{
  if (!isfinite (radius) || !isfinite (tolerance))
    return EPH_ERROR_NOT_FINITE;
  if (radius <= 0 || tolerance <= 0)
    return radius <= 0 ? EPH_ERROR_ARGUMENT : EPH_ERROR_TOLERANCE;

  const double half_side = 2 * asin (sqrt (fmin (FACET_SHARE * tolerance / radius, 1) / 2));
  const double sides = fmax (FEWEST_SIDES, 4 * ceil (EPH_PI / half_side / 4));
  const double room = fmin ((double) most_vertices, UINT32_MAX);

  /* Even one ball has half the square of the sides. */
  if (sides * sides / 2 > room)
    return EPH_ERROR_LIMIT;

  Spines spines = {
    { .runner = runner }, (size_t) sides, room, EPH_ARRAY_OF (EphSpinePoint), EPH_ARRAY_OF (size_t)
  };
  double n_vertices = 0;

  for (size_t i = 0; i < count && spines.job.status == EPH_OK; i++) {
    spines.job.share = 0.5 * (double) i / (double) count;
    n_vertices += add_spine (&spines, paths[i], PATH_SHARE * tolerance);
    eph_job_check (&spines.job, n_vertices > room ? EPH_ERROR_LIMIT : EPH_OK);
  }

  Mesh *made = mesh_new (&spines.job, n_vertices);

  for (size_t i = 0, first = 0; i < spines.counts.count && eph_job_goes_on (&spines.job); i++) {
    const size_t n_points = EPH_ITEMS (spines.counts, size_t)[i];

    if (n_points > 0)
      add_tube (made, EPH_ITEMS (spines.points, EphSpinePoint) + first, n_points,
                is_ring (paths[i], n_points), spines.sides);
    first += n_points;
    spines.job.share = 0.5 + 0.5 * (double) (i + 1) / (double) count;
  }
  eph_array_clear (&spines.points);
  eph_array_clear (&spines.counts);
  return hand_over (&spines.job, made, mesh);
}
