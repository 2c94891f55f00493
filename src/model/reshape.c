#include "model/reshape.h"

#include "model/keeper.h"
#include "model/path-private.h"
#include "model/splines.h"

/* Moving a segment changes its chord by up to this share of its coordinates. */
#define CHORD_NOISE 1e-12

typedef enum {
  FATE_FOLLOW,
  FATE_FAIREST,
  FATE_ADOPT,
} Fate;

typedef struct {
  guint segment;
  Fate fate;
  gboolean retuned;
  EphHermite data;
  double omega;
  EphQuaternion preimage[3];
} Touched;

/* Bands take a millisecond a segment, so a drag that bends more than these leaves ω alone. */
enum {
  MAX_KEPT_SEGMENTS = 8
};

HgReshape
hg_reshape_begin (HgDocument *document, HgPath *path)
{
  return (HgReshape){ document, path, g_array_new (FALSE, FALSE, sizeof (Touched)),
                      g_new0 (guint, hg_path_n_nodes (path)) };
}

static Touched *
touch (HgReshape *reshape, guint segment)
{
  HgPath *path = reshape->path;

  if (reshape->positions[segment] == 0) {
    Touched touched = { .segment = segment,
                        .data = hg_path_hermite (path, segment),
                        .omega = hg_path_node (path, segment)->segment.omega };

    if (path->info.spatial)
      hg_path_preimage (path, segment, touched.preimage);
    g_array_append_val (reshape->touched, touched);
    reshape->positions[segment] = reshape->touched->len;
  }
  return &g_array_index (reshape->touched, Touched, reshape->positions[segment] - 1);
}

void
hg_reshape_touch (HgReshape *reshape, guint segment)
{
  if (segment < hg_path_n_segments (reshape->path))
    touch (reshape, segment);
}

void
hg_reshape_set_node (HgReshape *reshape, guint index, const HgNode *node)
{
  const HgNode *old = hg_path_node (reshape->path, index);
  const gboolean moves = !vec3_equal (old->point, node->point) ||
                         (node->kind == HG_NODE_AUTOMATIC && old->kind != node->kind);
  HgNode changed = *node;

  changed.segment = old->segment;
  if (moves || !vec3_equal (old->in, node->in))
    hg_reshape_touch (reshape, hg_path_previous (reshape->path, index));
  if (moves || !vec3_equal (old->out, node->out))
    hg_reshape_touch (reshape, index);
  hg_document_set_node (reshape->document, reshape->path, index, &changed);
}

void
hg_reshape_set_omega (HgReshape *reshape, guint segment, double omega)
{
  HgNode node = *hg_path_node (reshape->path, segment);

  if (node.segment.omega == omega)
    return;
  touch (reshape, segment)->retuned = TRUE;
  node.segment.omega = omega;
  node.segment.target_length = 0;
  hg_document_set_node (reshape->document, reshape->path, segment, &node);
}

void
hg_reshape_renew (HgReshape *reshape, guint segment)
{
  if (segment < hg_path_n_segments (reshape->path))
    touch (reshape, segment)->fate = FATE_FAIREST;
}

void
hg_reshape_adopt (HgReshape *reshape, guint segment, const EphQuaternion preimage[3])
{
  Touched *touched = touch (reshape, segment);

  touched->fate = FATE_ADOPT;
  for (int j = 0; j < 3; j++)
    touched->preimage[j] = preimage[j];
}

static void
choose_fairest (const HgPath *path, guint index, HgSegment *segment)
{
  const EphSpace space = hg_space (segment->omega);

  if (path->info.spatial) {
    const EphSpatialHermite data = hg_path_spatial_hermite (path, index);
    eph_spatial_fairest (&data, &space, segment->eta[1], segment->eta);
  } else {
    const EphHermite data = hg_path_hermite (path, index);
    eph_hermite_fairest_signs (&data, &space, &segment->signs);
  }
}

static void
choose_nearest (const HgPath *path, guint index, const EphQuaternion preimage[3],
                HgSegment *segment)
{
  const EphSpace space = hg_space (segment->omega);

  if (path->info.spatial) {
    const EphSpatialHermite data = hg_path_spatial_hermite (path, index);
    eph_spatial_match (&data, &space, preimage, segment->eta[1], segment->eta);
  } else {
    const EphHermite data = hg_path_hermite (path, index);
    const EphVec2 w[3] = { { preimage[0].x, preimage[0].y },
                           { preimage[1].x, preimage[1].y },
                           { preimage[2].x, preimage[2].y } };

    eph_hermite_match (&data, &space, w, &segment->signs);
  }
}

static void
follow (const HgPath *path, const Touched *touched, HgSegment *segment)
{
  const EphHermite data = hg_path_hermite (path, touched->segment);
  const EphSpace to = hg_space (segment->omega),
                 from = touched->omega == segment->omega ? to : hg_space (touched->omega);

  eph_hermite_follow (&touched->data, &from, &data, &to, &segment->signs);
}

/* Whether the edit bent the segment, rather than only moving it. */
static gboolean
is_bent (const HgPath *path, const Touched *touched)
{
  const EphHermite now = hg_path_hermite (path, touched->segment), *then = &touched->data;
  const EphVec2 chord = vec2_sub (now.p1, now.p0);

  return !vec2_equal (now.d0, then->d0) || !vec2_equal (now.d1, then->d1) ||
         vec2_distance (chord, vec2_sub (then->p1, then->p0)) >
             CHORD_NOISE * (vec2_length (now.p0) + vec2_length (now.p1));
}

static void
settle (HgReshape *reshape, const Touched *touched, guint *n_kept)
{
  HgPath *path = reshape->path;
  HgNode node = *hg_path_node (path, touched->segment);

  if (touched->fate == FATE_FAIREST) {
    choose_fairest (path, touched->segment, &node.segment);
  } else if (touched->fate == FATE_ADOPT || path->info.spatial) {
    if (!touched->retuned)
      choose_nearest (path, touched->segment, touched->preimage, &node.segment);
  } else {
    follow (path, touched, &node.segment);
    if (!touched->retuned && is_bent (path, touched) &&
        (node.segment.target_length > 0 ||
         (hg_document_keeps_loop_free (reshape->document) && (*n_kept)++ < MAX_KEPT_SEGMENTS)))
      hg_keeper_retune (reshape->document, (HgPlace){ path, touched->segment }, &node.segment);
  }
  hg_document_set_node (reshape->document, path, touched->segment, &node);
}

void
hg_reshape_end (HgReshape *reshape)
{
  g_autofree gboolean *seeds = g_new0 (gboolean, hg_path_n_nodes (reshape->path));
  gboolean any_seed = FALSE;
  guint n_kept = 0;

  for (guint i = 0; i < reshape->touched->len; i++) {
    const Touched *touched = &g_array_index (reshape->touched, Touched, i);

    if (touched->fate != FATE_ADOPT && hg_path_is_splined (reshape->path, touched->segment))
      seeds[touched->segment] = any_seed = TRUE;
    else
      settle (reshape, touched, &n_kept);
  }
  if (any_seed)
    hg_splines_solve (reshape->document, reshape->path, seeds);
  g_array_unref (reshape->touched);
  g_free (reshape->positions);
}

void
hg_path_complete (HgPath *path, gboolean solve_splines, const gboolean *chosen,
                  GCancellable *cancellable)
{
  if (solve_splines)
    hg_splines_solve (NULL, path, NULL);
  for (guint i = 0; i < hg_path_n_segments (path) && !g_cancellable_is_cancelled (cancellable);
       i++) {
    HgNode node = *hg_path_node (path, i);

    if ((chosen && chosen[i]) || (solve_splines && hg_path_is_splined (path, i)))
      continue;
    choose_fairest (path, i, &node.segment);
    hg_path_set_node (path, i, &node);
  }
}
