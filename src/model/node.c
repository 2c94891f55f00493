#include "model/node.h"

/* Derivatives within this angle, in radians, are parallel but for rounding. */
#define PARALLEL_TOLERANCE 1e-9

gboolean
hg_segment_equal (const HgSegment *a, const HgSegment *b)
{
  return a->omega == b->omega && a->signs == b->signs && a->eta[0] == b->eta[0] &&
         a->eta[1] == b->eta[1] && a->eta[2] == b->eta[2] && a->target_length == b->target_length;
}

gboolean
hg_node_identical (const HgNode *a, const HgNode *b, gboolean with_segments)
{
  return vec3_equal (a->point, b->point) && vec3_equal (a->in, b->in) &&
         vec3_equal (a->out, b->out) && a->kind == b->kind && g_strcmp0 (a->extra, b->extra) == 0 &&
         (!with_segments || (hg_segment_equal (&a->segment, &b->segment) &&
                             g_strcmp0 (a->segment.extra, b->segment.extra) == 0));
}

gboolean
hg_path_info_equal (const HgPathInfo *a, const HgPathInfo *b)
{
  return g_strcmp0 (a->name, b->name) == 0 && a->closed == b->closed && a->spatial == b->spatial &&
         a->knots == b->knots && a->offset == b->offset &&
         a->offset_both_sides == b->offset_both_sides && g_strcmp0 (a->extra, b->extra) == 0;
}

const char *
hg_string_keep (GStringChunk *strings, const char *text)
{
  return text ? g_string_chunk_insert_const (strings, text) : NULL;
}

HgNodeKind
hg_node_infer_kind (const HgNode *node)
{
  const double along = vec3_dot (node->in, node->out);

  if (along <= 0 || vec3_length (vec3_cross (node->in, node->out)) > PARALLEL_TOLERANCE * along)
    return HG_NODE_CORNER;
  return vec3_equal (node->in, node->out) ? HG_NODE_SYMMETRIC : HG_NODE_SMOOTH;
}

void
hg_node_set_derivative (HgNode *node, HgPart side, EphVec3 derivative)
{
  EphVec3 *own = side == HG_PART_IN ? &node->in : &node->out;
  EphVec3 *other = side == HG_PART_IN ? &node->out : &node->in;

  if (vec3_equal (*own, derivative))
    return;
  *own = derivative;
  if (node->kind == HG_NODE_AUTOMATIC)
    node->kind = HG_NODE_SMOOTH;
  if (node->kind == HG_NODE_SYMMETRIC)
    *other = derivative;
  else if (node->kind == HG_NODE_SMOOTH && vec3_length (derivative) > 0)
    *other = vec3_scale (vec3_unit (derivative), vec3_length (*other));
}

static double
largest_part (EphVec3 a)
{
  return fmax (fabs (a.x), fmax (fabs (a.y), fabs (a.z)));
}

gboolean
hg_within_limits (EphVec3 vector)
{
  return isfinite (vector.x + vector.y + vector.z) && largest_part (vector) <= HG_COORDINATE_MAX;
}

static EphVec3
clamp_parts (EphVec3 a)
{
  const double most = HG_COORDINATE_MAX;
  return (EphVec3){ CLAMP (a.x, -most, most), CLAMP (a.y, -most, most), CLAMP (a.z, -most, most) };
}

static EphVec3
shorten (EphVec3 a)
{
  return hg_within_limits (a) ? a
                              : clamp_parts (vec3_scale (a, HG_COORDINATE_MAX / largest_part (a)));
}

void
hg_node_clamp (HgNode *node)
{
  node->point = clamp_parts (node->point);
  node->in = shorten (node->in);
  node->out = shorten (node->out);
}

gboolean
hg_node_within_limits (const HgNode *node)
{
  return hg_within_limits (node->point) && hg_within_limits (node->in) &&
         hg_within_limits (node->out) && node->segment.target_length <= HG_COORDINATE_MAX;
}

gboolean
hg_hermite_equal (const EphHermite *a, const EphHermite *b)
{
  return vec2_equal (a->p0, b->p0) && vec2_equal (a->d0, b->d0) && vec2_equal (a->p1, b->p1) &&
         vec2_equal (a->d1, b->d1);
}

EphSpace
hg_space (double omega)
{
  EphSpace space;
  const EphStatus status = eph_space_init (omega, &space);

  g_assert (status == EPH_OK);
  return space;
}

EphCurve
hg_solve (const EphHermite *data, EphChoice choice)
{
  const EphSpace space = hg_space (choice.omega);
  EphCurve curve = { 0 };

  eph_hermite_solve (data, &space, choice.signs, &curve);
  return curve;
}

const char *
hg_signs_label (EphSigns signs)
{
  static const char *const labels[EPH_N_SIGNS] = { "++", "+−", "−+", "−−" };
  return labels[signs];
}
