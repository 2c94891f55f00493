#include "app/space/gl-geometry.h"

#include "model/runner.h"

/* A ribbon pales towards its curve by this much, which shows which edge is which. */
#define RIBBON_FADE 0.45

enum {
  SIDES = 12
};

static void
add_vertex (GArray *vertices, const HgSpaceFigure *figure, EphTubeVertex at, HgColour colour,
            double radius)
{
  const EphVec3 centre = vec3_scale (vec3_sub (at.centre, hg_space_figure_centre (figure)),
                                     1 / hg_space_figure_size (figure));
  const HgGlVertex vertex = { { (float) centre.x, (float) centre.y, (float) centre.z },
                              { (float) at.normal.x, (float) at.normal.y, (float) at.normal.z },
                              { (float) colour.red, (float) colour.green, (float) colour.blue },
                              (float) radius };

  g_array_append_val (vertices, vertex);
}

static void
add_ribbon (const HgSpaceFigure *figure, const HgRibbon *ribbon, GArray *vertices, GArray *corners)
{
  const HgColour pale = hg_colour_mix (ribbon->colour, (HgColour){ 1, 1, 1, 1 }, RIBBON_FADE);

  for (guint i = 0; i < ribbon->poses->len; i++) {
    const HgPose *pose = &g_array_index (ribbon->poses, HgPose, i);
    const guint32 at = vertices->len;

    add_vertex (vertices, figure, (EphTubeVertex){ pose->point, pose->frame.binormal }, pale, 0);
    add_vertex (vertices, figure,
                (EphTubeVertex){ hg_ribbon_edge (figure, pose), pose->frame.binormal },
                ribbon->colour, 0);
    if (i > 0)
      g_array_append_vals (corners, (const guint32[]){ at - 2, at, at + 1, at - 2, at + 1, at - 1 },
                           6);
  }
}

void
hg_gl_geometry_build (const HgSpaceFigure *figure, GArray *vertices, GArray *corners)
{
  for (guint s = 0; s < figure->strands->len; s++) {
    const HgStrand *strand = hg_space_figure_strand (figure, s);
    g_autoptr (EphMesh) mesh = NULL;

    hg_expect_ok (eph_mesh_new_around ((gconstpointer) strand->stations->data,
                                       strand->stations->len, SIDES, &mesh));
    for (size_t i = 0; i < mesh->n_corners; i++)
      g_array_append_vals (corners, &(guint32){ vertices->len + mesh->corners[i] }, 1);
    for (size_t i = 0; i < mesh->n_vertices; i++)
      add_vertex (vertices, figure, mesh->vertices[i], strand->colour, strand->width / 2);
  }
  for (size_t i = 0; i < G_N_ELEMENTS (figure->ribbons); i++)
    if (figure->ribbons[i].poses)
      add_ribbon (figure, &figure->ribbons[i], vertices, corners);
}
