/* Documents for the tests of space. */
#pragma once

#include "io/eph/format.h"
#include "io/file.h"
#include "model/reshape.h"
#include "model/selection.h"
#include "support/support.h"

static inline HgDocument *
load_example (const char *name)
{
  g_autofree char *file = g_test_build_filename (G_TEST_DIST, "..", "data", "examples", name, NULL);
  g_autoptr (GBytes) contents = hg_file_read (file, NULL);

  g_assert_nonnull (contents);
  return hg_eph_parse (contents, NULL, NULL);
}

static inline HgDocument *
document_of_nodes (HgPathInfo info, const HgNode *nodes, guint count)
{
  g_autoptr (GPtrArray) paths = hg_path_array_new ();

  g_ptr_array_add (paths, hg_path_new (&info, nodes, count));
  return hg_document_new (NULL, paths);
}

static inline EphVec3
random_vec3 (GRand *rand, double size, gboolean spatial)
{
  const double x = g_rand_double_range (rand, -size, size),
               y = g_rand_double_range (rand, -size, size);

  return vec3 (x, y, spatial ? g_rand_double_range (rand, -size, size) : 0);
}

/* Four nodes, of which every other one is a corner, with any solutions. */
static inline HgDocument *
random_document (GRand *rand, gboolean spatial, gboolean closed, double omega)
{
  HgNode nodes[4] = { 0 };

  for (guint i = 0; i < G_N_ELEMENTS (nodes); i++) {
    nodes[i].point = random_vec3 (rand, 10, spatial);
    nodes[i].in = random_vec3 (rand, 30, spatial);
    nodes[i].out = i % 2 ? nodes[i].in : random_vec3 (rand, 30, spatial);
    nodes[i].kind = i % 2 ? HG_NODE_SYMMETRIC : HG_NODE_CORNER;
    nodes[i].segment.omega = omega;
    nodes[i].segment.signs = spatial ? 0 : g_rand_int_range (rand, 0, EPH_N_SIGNS);
    for (int j = 0; spatial && j < 3; j++)
      nodes[i].segment.eta[j] = g_rand_double_range (rand, -4, 4);
  }
  return document_of_nodes ((HgPathInfo){ .name = "Random", .closed = closed, .spatial = spatial },
                            nodes, G_N_ELEMENTS (nodes));
}
