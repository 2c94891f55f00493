#include "render/space/scene.h"

/* A line's width as a share of its tube's, and the gap beside it in pixels. */
#define WIDTH_SHARE 0.45
#define GAP 2.0

/* In pixels: strands are sorted by depth in pieces about this long. */
#define PIECE_LENGTH 24.0

enum {
  MAX_SORTED_STATIONS = 10000,
  STRANDS_PER_STROKE = 64,
  POSES_PER_RUNG = 4
};

typedef struct {
  const HgStrand *strand;
  guint first, last;
  double nearness;
} Piece;

static EphVec3
point_of (const HgStrand *strand, guint index)
{
  return g_array_index (strand->stations, EphSpinePoint, index).point;
}

static EphVec2
seen (const HgCamera *camera, const HgStrand *strand, guint index)
{
  return hg_camera_project (camera, point_of (strand, index));
}

static void
add_stretch (HgPainter *painter, const HgCamera *camera, const HgStrand *strand, guint first,
             guint end)
{
  for (guint i = first; i < MIN (end, strand->stations->len); i++)
    (i == first ? hg_painter_move_to : hg_painter_line_to) (painter, seen (camera, strand, i));
}

static HgStroke
stroke_of (const HgStrand *strand)
{
  return hg_solid (strand->colour, WIDTH_SHARE * strand->width);
}

static void
cut_up (const HgStrand *strand, const HgCamera *camera, double length, GArray *pieces)
{
  guint first = 0;

  for (guint i = 1; i < strand->stations->len; i++) {
    const EphVec3 from = point_of (strand, first), to = point_of (strand, i);

    if (vec3_distance (from, to) >= length || i + 1 == strand->stations->len) {
      const Piece piece = { strand, first, i, vec3_dot (vec3_mix (from, to, 0.5), camera->toward) };

      g_array_append_val (pieces, piece);
      first = i;
    }
  }
}

static int
compare_pieces (gconstpointer a, gconstpointer b)
{
  const double first = ((const Piece *) a)->nearness, second = ((const Piece *) b)->nearness;

  return (first > second) - (first < second);
}

/* Strands meet at their ends, and there they must not cut each other. */
static void
draw_piece (HgPainter *painter, const HgCamera *camera, const Piece *piece)
{
  const HgStrand *strand = piece->strand;
  const HgStroke stroke = stroke_of (strand);
  guint first = piece->first, last = piece->last;

  if (first > 0 && last + 1 < strand->stations->len) {
    add_stretch (painter, camera, strand, first, last + 1);
    hg_painter_stroke (painter, hg_solid (painter->theme.paper, stroke.width + 2 * GAP));
  }
  /* It runs on past the round ends of the gap. */
  const double overrun = (stroke.width / 2 + 2 * GAP) * painter->theme.weight / painter->view.scale;
  const EphVec2 start = seen (camera, strand, first), end = seen (camera, strand, last);

  while (first > 0 && vec2_distance (start, seen (camera, strand, first)) < overrun)
    first--;
  while (last + 1 < strand->stations->len &&
         vec2_distance (end, seen (camera, strand, last)) < overrun)
    last++;
  add_stretch (painter, camera, strand, first, last + 1);
  hg_painter_stroke (painter, stroke);
}

static void
draw_sorted (HgPainter *painter, const HgSpaceScene *scene)
{
  g_autoptr (GArray) pieces = g_array_new (FALSE, FALSE, sizeof (Piece));

  for (guint i = 0; i < scene->figure->strands->len; i++)
    cut_up (hg_space_figure_strand (scene->figure, i), &scene->camera,
            PIECE_LENGTH * painter->theme.weight / painter->view.scale, pieces);
  g_array_sort (pieces, compare_pieces);
  for (guint i = 0; i < pieces->len; i++)
    draw_piece (painter, &scene->camera, &g_array_index (pieces, Piece, i));
}

static void
draw_unsorted (HgPainter *painter, const HgSpaceScene *scene)
{
  const guint count = scene->figure->strands->len;

  for (guint i = 0; i < count; i++) {
    const HgStrand *strand = hg_space_figure_strand (scene->figure, i),
                   *next = hg_space_figure_strand (scene->figure, (i + 1) % count);

    add_stretch (painter, &scene->camera, strand, 0, G_MAXUINT);
    if (i + 1 == count || i % STRANDS_PER_STROKE == 0 || next->width != strand->width ||
        next->colour.red != strand->colour.red)
      hg_painter_stroke (painter, stroke_of (strand));
  }
}

static void
draw_ribbon (HgPainter *painter, const HgSpaceScene *scene, const HgRibbon *ribbon)
{
  for (guint i = 0; i < ribbon->poses->len; i += POSES_PER_RUNG) {
    const HgPose *pose = &g_array_index (ribbon->poses, HgPose, i);

    hg_painter_add_line (painter, hg_camera_project (&scene->camera, pose->point),
                         hg_camera_project (&scene->camera, hg_ribbon_edge (scene->figure, pose)));
  }
  hg_painter_stroke (painter, hg_solid (hg_colour_fade (ribbon->colour, 0.55), 1));
  for (guint i = 0; i < ribbon->poses->len; i++)
    hg_painter_line_to (
        painter, hg_camera_project (
                     &scene->camera,
                     hg_ribbon_edge (scene->figure, &g_array_index (ribbon->poses, HgPose, i))));
  hg_painter_stroke (painter, hg_solid (ribbon->colour, 1.5));
}

void
hg_render_wire (HgPainter *painter, const HgSpaceScene *scene)
{
  for (size_t i = 0; i < G_N_ELEMENTS (scene->figure->ribbons); i++)
    if (scene->figure->ribbons[i].poses)
      draw_ribbon (painter, scene, &scene->figure->ribbons[i]);
  /* A family runs too close together for gaps. */
  if (scene->figure->n_stations <= MAX_SORTED_STATIONS &&
      scene->figure->strands->len == scene->figure->n_segments)
    draw_sorted (painter, scene);
  else
    draw_unsorted (painter, scene);
}
