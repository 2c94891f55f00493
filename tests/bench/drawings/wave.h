/* The paths that the benchmarks of whole drawings share. Lengths are in mm. */
#pragma once

#include "model/path.h"

#define WAVE_OFFSET 3.0
#define TRIMMING_TOLERANCE 0.0025 /* as in an export with the default tolerance */

static inline HgPath *
wave_new (guint n_nodes, HgNodeKind kind)
{
  const double spacing = 10, height = 4, slope = 0.8;
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  g_autofree HgNode *nodes = g_new0 (HgNode, n_nodes);

  for (guint i = 0; i < n_nodes; i++) {
    nodes[i].point = vec3 (spacing * i, g_rand_double_range (rand, -height, height), 0);
    nodes[i].in = nodes[i].out =
        vec3 (spacing, spacing * g_rand_double_range (rand, -slope, slope), 0);
    nodes[i].kind = kind;
    nodes[i].segment.omega = 2;
  }
  return hg_path_new (&(HgPathInfo){ .name = "Wave" }, nodes, n_nodes);
}

/* Steps of this length that wander within a disc 200 across, however many they are. */
static inline HgPath *
scribble_new (guint n_nodes, double step)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (2);
  g_autofree HgNode *nodes = g_new0 (HgNode, n_nodes);
  EphVec2 point = { 0, 0 };
  double heading = 0;

  for (guint i = 0; i < n_nodes; i++) {
    nodes[i].point = vec3_flat (point);
    nodes[i].in = nodes[i].out = vec3_flat (vec2_polar (step, heading));
    nodes[i].segment.omega = 2;
    heading += g_rand_double_range (rand, -1.5, 1.5);
    if (vec2_length (vec2_add (point, vec2_polar (step, heading))) > 100)
      heading = atan2 (-point.y, -point.x) + g_rand_double_range (rand, -1, 1);
    point = vec2_add (point, vec2_polar (step, heading));
  }
  return hg_path_new (&(HgPathInfo){ .name = "Scribble" }, nodes, n_nodes);
}
