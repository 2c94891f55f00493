/* Edits that keep the number of nodes. */
#include "model/edit-private.h"
#include "model/keeper.h"
#include "model/splines.h"

/* A bend's slope is measured over this share of its longest step. */
#define BEND_PROBE 1e-5

/* Unit derivatives whose sum is shorter than this are opposite. */
#define OPPOSITE_TOLERANCE 1e-9

enum {
  BEND_STEPS = 16
};

G_DEFINE_QUARK (hg - edit - error - quark, hg_edit_error)

gboolean
hg_edit_refuse (GError **error, HgEditError code, const char *message)
{
  g_set_error_literal (error, HG_EDIT_ERROR, (int) code, message);
  return FALSE;
}

void
hg_edit_pin_node (HgDocument *document, HgPlace node)
{
  HgNode pinned = *hg_path_node (node.path, node.index);

  if (pinned.kind != HG_NODE_AUTOMATIC)
    return;
  pinned.kind = HG_NODE_SMOOTH;
  hg_document_set_node (document, node.path, node.index, &pinned);
}

static void
pin_segment (HgDocument *document, HgPlace segment)
{
  hg_edit_pin_node (document, segment);
  hg_edit_pin_node (document,
                    (HgPlace){ segment.path, hg_path_next (segment.path, segment.index) });
}

static void
move_nodes (HgDocument *document, HgPath *path, EphVec3 shift)
{
  HgReshape reshape = hg_reshape_begin (document, path);
  const gboolean rigid = hg_path_n_selected (path) == hg_path_n_nodes (path);

  if (!hg_path_info (path)->spatial)
    shift.z = 0;
  for (guint i = 0; i < hg_path_n_nodes (path); i++) {
    if (!hg_path_is_selected (path, i))
      continue;

    HgNode node = *hg_path_node (path, i);

    node.point = vec3_add (hg_document_original_node (document, path, i)->point, shift);
    if (rigid)
      hg_document_set_node (document, path, i, &node);
    else
      hg_reshape_set_node (&reshape, i, &node);
  }
  hg_reshape_end (&reshape);
}

void
hg_edit_move (HgDocument *document, EphVec3 shift)
{
  for (guint i = 0; i < hg_document_n_paths (document); i++)
    if (hg_path_n_selected (hg_document_path (document, i)) > 0)
      move_nodes (document, hg_document_path (document, i), shift);
}

void
hg_edit_set_part (HgDocument *document, HgPlace node, HgPart part, EphVec3 value)
{
  HgReshape reshape = hg_reshape_begin (document, node.path);
  HgNode changed = *hg_path_node (node.path, node.index);
  const HgNode *original = hg_document_original_node (document, node.path, node.index);

  if (!hg_path_info (node.path)->spatial)
    value.z = 0;
  if (part == HG_PART_POINT) {
    changed.point = value;
  } else {
    /* Starting from the original keeps the other handle's length from drifting. */
    changed.in = original->in;
    changed.out = original->out;
    hg_node_set_derivative (&changed, part, value);
  }
  hg_reshape_set_node (&reshape, node.index, &changed);
  hg_reshape_end (&reshape);
}

/* The nearer end takes most of a pull. */
static EphHermite
pull_data (EphHermite data, double t, EphVec2 pull)
{
  const double share = t * t * (3 - 2 * t);

  data.d0 = vec2_step (data.d0, 1 - share, pull);
  data.d1 = vec2_step (data.d1, -share, pull);
  return data;
}

static EphVec2
pulled_point (const EphHermite *data, const HgSegment *segment, double t, EphVec2 pull)
{
  const EphHermite pulled = pull_data (*data, t, pull);
  const EphSpace space = hg_space (segment->omega);
  EphSigns signs = segment->signs;
  EphCurve curve;

  eph_hermite_follow (data, &space, &pulled, &space, &signs);
  return eph_hermite_solve (&pulled, &space, signs, &curve) == EPH_OK ? eph_curve_point (&curve, t)
                                                                      : data->p0;
}

void
hg_edit_bend (HgDocument *document, HgPlace segment, double t, EphVec2 shift)
{
  const HgPlace end = { segment.path, hg_path_next (segment.path, segment.index) };
  const HgNode from = *hg_document_original_node (document, segment.path, segment.index),
               to = *hg_document_original_node (document, end.path, end.index);
  const EphHermite data = { vec3_xy (from.point), vec3_xy (from.out), vec3_xy (to.point),
                            vec3_xy (to.in) };
  const EphVec2 target = vec2_add (pulled_point (&data, &from.segment, t, vec2 (0, 0)), shift);
  const double stride = 2 * (1 + from.segment.omega / 4) * vec2_length (shift),
               probe = BEND_PROBE * stride;
  EphVec2 pull = vec2 (0, 0);

  /* Newton's method in one complex unknown, with steps short enough to keep to one solution. */
  for (int i = 0; i < BEND_STEPS && probe > 0; i++) {
    const EphVec2 point = pulled_point (&data, &from.segment, t, pull);
    const EphVec2 slope =
        vec2_sub (pulled_point (&data, &from.segment, t, vec2 (pull.x + probe, pull.y)), point);
    const EphVec2 miss = vec2_sub (target, point);

    if (vec2_is_zero (slope))
      break;
    pull = vec2_step (pull, fmin (stride, probe * vec2_length (miss) / vec2_length (slope)),
                      vec2_unit (vec2_mul (miss, vec2 (slope.x, -slope.y))));
  }

  const EphHermite bent = pull_data (data, t, pull);
  HgReshape reshape = hg_reshape_begin (document, segment.path);
  HgNode node = from;

  hg_node_set_derivative (&node, HG_PART_OUT, vec3_flat (bent.d0));
  hg_reshape_set_node (&reshape, segment.index, &node);
  node = to;
  hg_node_set_derivative (&node, HG_PART_IN, vec3_flat (bent.d1));
  hg_reshape_set_node (&reshape, end.index, &node);
  hg_reshape_end (&reshape);
}

void
hg_edit_set_preimage (HgDocument *document, HgPlace segment, const EphVec2 preimage[3])
{
  const guint next = hg_path_next (segment.path, segment.index);
  const EphSpace space = hg_space (hg_path_node (segment.path, segment.index)->segment.omega);
  EphQuaternion lifted[3];
  EphCurve curve;

  if (eph_curve_init (&space, EPH_ORDER_2,
                      vec3_xy (hg_path_node (segment.path, segment.index)->point), preimage,
                      &curve) != EPH_OK)
    return;
  pin_segment (document, segment);

  HgReshape reshape = hg_reshape_begin (document, segment.path);
  HgNode node = *hg_path_node (segment.path, segment.index);

  hg_node_set_derivative (&node, HG_PART_OUT, vec3_flat (eph_curve_derivative (&curve, 0)));
  hg_reshape_set_node (&reshape, segment.index, &node);
  node = *hg_path_node (segment.path, next);
  node.point = vec3_flat (curve.end);
  hg_node_set_derivative (&node, HG_PART_IN, vec3_flat (eph_curve_derivative (&curve, 1)));
  hg_reshape_set_node (&reshape, next, &node);
  for (int j = 0; j < 3; j++)
    lifted[j] = (EphQuaternion){ 0, preimage[j].x, preimage[j].y, 0 };
  hg_reshape_adopt (&reshape, segment.index, lifted);
  hg_reshape_end (&reshape);
}

/* Lines up the derivatives of a node that has two. A missing one comes from the chords. */
static void
align_derivatives (const HgPath *path, guint index, HgNode *node)
{
  const EphVec3 arriving =
      vec3_sub (node->point, hg_path_node (path, hg_path_previous (path, index))->point);
  const EphVec3 leaving =
      vec3_sub (hg_path_node (path, hg_path_next (path, index))->point, node->point);
  const EphVec3 in = vec3_length (node->in) > 0 ? node->in : arriving,
                out = vec3_length (node->out) > 0 ? node->out : leaving;
  EphVec3 heading = vec3_add (vec3_unit (in), vec3_unit (out));

  heading = vec3_unit (vec3_length (heading) > OPPOSITE_TOLERANCE ? heading : out);
  if (node->kind == HG_NODE_SYMMETRIC) {
    node->in = node->out = vec3_scale (heading, (vec3_length (in) + vec3_length (out)) / 2);
  } else {
    node->in = vec3_scale (heading, vec3_length (in));
    node->out = vec3_scale (heading, vec3_length (out));
  }
}

static void
set_kind_in_path (HgDocument *document, HgPath *path, HgNodeKind kind)
{
  HgReshape reshape = hg_reshape_begin (document, path);

  for (guint i = 0; i < hg_path_n_nodes (path); i++) {
    HgNode node = *hg_path_node (path, i);

    if (!hg_path_is_selected (path, i) || node.kind == kind)
      continue;
    node.kind = kind;
    if ((kind == HG_NODE_SMOOTH || kind == HG_NODE_SYMMETRIC) &&
        hg_node_infer_kind (&node) < kind) {
      if (!hg_path_has_side (path, i, HG_PART_IN))
        node.in = node.out;
      else if (!hg_path_has_side (path, i, HG_PART_OUT))
        node.out = node.in;
      else
        align_derivatives (path, i, &node);
    }
    hg_reshape_set_node (&reshape, i, &node);
  }
  hg_reshape_end (&reshape);
}

void
hg_edit_set_kind (HgDocument *document, HgNodeKind kind)
{
  for (guint i = 0; i < hg_document_n_paths (document); i++) {
    HgPath *path = hg_document_path (document, i);

    /* The spline is planar. */
    if (hg_path_n_selected (path) > 0 &&
        !(kind == HG_NODE_AUTOMATIC && hg_path_info (path)->spatial))
      set_kind_in_path (document, path, kind);
  }
}

void
hg_edit_set_knots (HgDocument *document, HgPath *path, EphKnots knots)
{
  HgPathInfo info = *hg_path_info (path);

  if (info.knots == knots)
    return;
  info.knots = knots;
  hg_document_set_path_info (document, path, &info);
  hg_splines_solve (document, path, NULL);
}

void
hg_edit_tune (HgDocument *document, const HgPlace *segments, guint count, double omega)
{
  for (guint i = 0; i < count;) {
    HgReshape reshape = hg_reshape_begin (document, segments[i].path);

    for (; i < count && segments[i].path == reshape.path; i++)
      hg_reshape_set_omega (&reshape, segments[i].index, omega);
    hg_reshape_end (&reshape);
  }
}

void
hg_edit_set_omega (HgDocument *document, double omega)
{
  g_autoptr (GArray) targets = hg_selection_targets (document, NULL);

  hg_edit_tune (document, (const HgPlace *) targets->data, targets->len, omega);
}

void
hg_edit_choose (HgDocument *document, HgPlace segment, EphChoice choice)
{
  const HgSegment old = hg_path_node (segment.path, segment.index)->segment;

  if (choice.signs == old.signs && hg_path_is_splined (segment.path, segment.index)) {
    hg_edit_tune (document, &segment, 1, choice.omega);
    return;
  }
  pin_segment (document, segment);

  HgNode node = *hg_path_node (segment.path, segment.index);

  /* Opposite labels share their length. */
  if (choice.omega != old.omega ||
      (choice.signs != old.signs && choice.signs != EPH_MINUS_MINUS - old.signs))
    node.segment.target_length = 0;
  node.segment.omega = choice.omega;
  node.segment.signs = choice.signs;
  hg_document_set_node (document, segment.path, segment.index, &node);
}

void
hg_edit_set_target_length (HgDocument *document, HgPlace segment, double length)
{
  if (length > 0)
    pin_segment (document, segment);

  HgNode node = *hg_path_node (segment.path, segment.index);

  node.segment.target_length = length;
  if (length > 0)
    hg_keeper_retune (document, segment, &node.segment);
  hg_document_set_node (document, segment.path, segment.index, &node);
}

void
hg_edit_make_loop_free (HgDocument *document, HgPlace segment)
{
  HgNode node = *hg_path_node (segment.path, segment.index);

  if (hg_path_info (segment.path)->spatial || hg_path_is_splined (segment.path, segment.index))
    return;
  hg_keeper_retune (document, segment, &node.segment);
  hg_document_set_node (document, segment.path, segment.index, &node);
}
