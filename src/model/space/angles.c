#include "model/space/angles.h"

#include <stdlib.h>

/* An angle this little past half a turn got there by rounding, and does not wrap round. */
#define WRAP_SLACK 1e-9

/* Energy has poles, so the range of a map stops at this share of its cells. */
#define SHOWN_SHARE 0.92

enum {
  ROUGH_SIZE = 30,
  FINE_SIZE = 120
};

static double
wrap (double angle)
{
  return fabs (angle) <= G_PI + WRAP_SLACK ? CLAMP (angle, -G_PI, G_PI)
                                           : remainder (angle, 2 * G_PI);
}

HgAngles
hg_segment_angles (HgPlace segment)
{
  const double *eta = hg_path_node (segment.path, segment.index)->segment.eta;
  const double difference = wrap (eta[2] - eta[0]);

  return (HgAngles){ wrap (eta[0] + difference / 2), difference, wrap (eta[1]) };
}

static void
spread (HgAngles angles, double eta[3])
{
  eta[0] = angles.mean - angles.difference / 2;
  eta[1] = angles.middle;
  eta[2] = angles.mean + angles.difference / 2;
}

void
hg_edit_set_angles (HgDocument *document, HgPlace segment, HgAngles angles)
{
  HgNode node = *hg_path_node (segment.path, segment.index);

  if (!hg_path_info (segment.path)->spatial)
    return;
  spread (angles, node.segment.eta);
  hg_document_set_node (document, segment.path, segment.index, &node);
}

double
hg_measure (const EphSpatial *curve, HgMapMeasure measure)
{
  if (measure == HG_MAP_LENGTH)
    return curve->length;
  return eph_spatial_energy (curve) * (measure == HG_MAP_PRODUCT ? curve->length : 1);
}

HgMapQuestion
hg_map_question (HgPlace segment, HgMapMeasure measure)
{
  return (HgMapQuestion){ hg_path_spatial_hermite (segment.path, segment.index),
                          hg_path_node (segment.path, segment.index)->segment.omega,
                          hg_segment_angles (segment).middle, measure };
}

static int
compare_values (const void *a, const void *b)
{
  const double first = *(const double *) a, second = *(const double *) b;

  return (first > second) - (first < second);
}

static void
find_range (HgAngleMap *map, HgMapMeasure measure)
{
  const gsize count = (gsize) map->size * map->size;
  g_autofree double *sorted = g_memdup2 (map->values, count * sizeof (double));
  gsize top = measure == HG_MAP_LENGTH ? count - 1 : (gsize) (SHOWN_SHARE * count);

  qsort (sorted, count, sizeof (double), compare_values);
  while (top > 0 && isinf (sorted[top]))
    top--;
  map->range = (EphInterval){ sorted[0], sorted[top] };
  map->clipped = sorted[count - 1] > sorted[top];
}

HgAngleMap *
hg_angle_map_new (const HgMapQuestion *question, guint size, GCancellable *cancellable)
{
  HgAngleMap *map = g_malloc0 (sizeof *map + sizeof (double) * size * size);
  const EphSpace space = hg_space (question->omega);
  const double cell = 2 * G_PI / size;

  map->size = size;
  for (guint row = 0; row < size; row++) {
    if (g_cancellable_is_cancelled (cancellable)) {
      g_free (map);
      return NULL;
    }
    for (guint column = 0; column < size; column++) {
      EphSpatial curve;
      double eta[3];

      spread (
          (HgAngles){ (column + 0.5) * cell - G_PI, (row + 0.5) * cell - G_PI, question->middle },
          eta);
      map->values[row * size + column] =
          eph_spatial_solve (&question->data, &space, eta, &curve) == EPH_OK
              ? hg_measure (&curve, question->measure)
              : INFINITY;
    }
  }
  find_range (map, question->measure);
  return map;
}

static HgAnswerState
judge_map (gconstpointer asked, gconstpointer wanted)
{
  const HgMapQuestion *a = asked, *b = wanted;
  const gboolean same =
      vec3_equal (a->data.p0, b->data.p0) && vec3_equal (a->data.d0, b->data.d0) &&
      vec3_equal (a->data.p1, b->data.p1) && vec3_equal (a->data.d1, b->data.d1) &&
      a->omega == b->omega && a->middle == b->middle && a->measure == b->measure;

  return same ? HG_ANSWER_GOOD : HG_ANSWER_STALE;
}

static gpointer
solve_map (gconstpointer question, guint level, GCancellable *cancellable)
{
  return hg_angle_map_new (question, level == 0 ? ROUGH_SIZE : FINE_SIZE, cancellable);
}

const HgWorkerKind hg_angle_map_worker = {
  .question_size = sizeof (HgMapQuestion),
  .judge = judge_map,
  .solve = solve_map,
  .free_answer = g_free,
  .finest_level = 1,
  .settles = TRUE,
};
