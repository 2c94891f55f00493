/* Paths for tests of libeph alone. */
#pragma once

#include "support/support.h"
#include "vector/vec3.h"

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EphFit, eph_fit_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (EphMesh, eph_mesh_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (EphOutline, eph_outline_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (EphPath, eph_path_free)

typedef struct {
  EphVec2 point, in, out;
  double omega; /* of the segment that leaves */
} Node;

static inline EphPath *
path_through (const Node *nodes, size_t count, bool closed)
{
  EphPath *path = NULL;

  assert_ok (eph_path_new (EPH_PATH_PLANAR, count - !closed, &path));
  eph_path_set_closed (path, closed);
  for (size_t i = 0; i + !closed < count; i++) {
    const Node *to = &nodes[(i + 1) % count];
    const EphCurve curve = solve (&(EphHermite){ nodes[i].point, nodes[i].out, to->point, to->in },
                                  nodes[i].omega, EPH_PLUS_PLUS);

    assert_ok (eph_path_set_curve (path, i, &curve));
  }
  return path;
}

static inline EphPath *
polygon (const EphVec2 *corners, size_t count, bool closed)
{
  g_autofree Node *nodes = g_new (Node, count);

  for (size_t i = 0; i < count; i++)
    nodes[i] = (Node){ corners[i], vec2_sub (corners[i], corners[(i + count - 1) % count]),
                       vec2_sub (corners[(i + 1) % count], corners[i]), 0 };
  return path_through (nodes, count, closed);
}

/* A closed blob, or with enough wildness a scribble that crosses itself. */
static inline EphPath *
random_path (GRand *rand, double wildness, bool closed)
{
  Node nodes[8];
  const int count = g_rand_int_range (rand, 3, 9);

  for (int i = 0; i < count; i++) {
    const EphVec2 point = vec2_polar (g_rand_double_range (rand, 15, 50), 2 * G_PI * i / count);
    const EphVec2 along = vec2_scale (vec2_perp (point), 5.0 / count);
    const EphVec2 in = vec2_step (along, wildness, random_vec2 (rand));
    const EphVec2 other = vec2_step (along, wildness, random_vec2 (rand));
    const int kind = g_rand_int_range (rand, 0, 8);

    nodes[i] = (Node){ point, in, kind < 4 ? in : vec2_scale (other, kind < 7),
                       random_omega (rand, i % 3 ? 10 : EPH_OMEGA_MAX) };
  }
  return path_through (nodes, count, closed);
}

/* Nodes 10 apart, with bends of all radii down to about 1. */
static inline EphPath *
random_wave (GRand *rand, size_t n_segments)
{
  g_autofree Node *nodes = g_new (Node, n_segments + 1);

  for (size_t i = 0; i <= n_segments; i++) {
    const EphVec2 along = { 10, g_rand_double_range (rand, -8, 8) };

    nodes[i] = (Node){ { 10.0 * i, g_rand_double_range (rand, -4, 4) }, along, along, 2 };
  }
  return path_through (nodes, n_segments + 1, false);
}

/* Without the index. It is exact if it is below `most`. */
static inline double
distance_to_path (const EphPath *path, EphVec2 point, double most)
{
  double least = INFINITY, t;

  for (size_t i = 0; i < eph_path_n_segments (path); i++) {
    if (!box_contains (box_grow (eph_path_bounds (path, i, 1), most), point))
      continue;
    assert_ok (eph_curve_nearest (eph_path_curve (path, i), point, &t));
    least = fmin (least, vec2_distance (point, eph_curve_point (eph_path_curve (path, i), t)));
  }
  return least;
}

static inline EphVec2
source_point (const EphSource *source, double share)
{
  EphVec2 derivative;

  return source->evaluate (source->curve, source->t0 + share * (source->t1 - source->t0),
                           &derivative);
}

static inline size_t
count_contours (const EphOutline *outline)
{
  size_t count;

  eph_outline_contours (outline, &count);
  return count;
}
