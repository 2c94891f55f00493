#include "model/comb.h"

/* In pixels. */
#define TOOTH_PITCH 7.0
#define LONGEST_TOOTH 260.0
#define SMALLEST_COMBED 4.0

/* Teeth also stand wherever the tangent has turned by this many radians. */
#define TOOTH_TURN 0.12

enum {
  MAX_DEPTH = 48,
  MAX_COMBED_SEGMENTS = 400
};

typedef struct {
  double t, length;
  EphVec2 point, tangent;
} Root;

static Root
root_at (const EphCurve *curve, double t)
{
  return (Root){ t, eph_curve_arc_length (curve, t), eph_curve_point (curve, t),
                 eph_curve_tangent (curve, t) };
}

static void
add_tooth (HgComb *comb, const EphCurve *curve, Root root)
{
  const double longest = LONGEST_TOOTH / comb->scale;
  const double length = comb->factor * eph_curve_curvature (curve, root.t);
  const EphVec2 ends[2] = { root.point, vec2_step (root.point, -CLAMP (length, -longest, longest),
                                                   vec2_perp (root.tangent)) };

  g_array_append_vals (comb->teeth, ends, 2);
}

static void
add_gap (HgComb *comb)
{
  g_array_append_vals (comb->teeth, (const EphVec2[]){ { NAN, NAN }, { NAN, NAN } }, 2);
}

static void
add_teeth (HgComb *comb, const EphCurve *curve, Root from, Root to, int depth)
{
  const double length = to.length - from.length, pixels = length * comb->scale;

  if (!box_contains (box_grow (comb->shown, LONGEST_TOOTH / comb->scale + length), from.point)) {
    add_gap (comb);
  } else if (depth < MAX_DEPTH &&
             (pixels > 1.5 * TOOTH_PITCH ||
              (pixels > 0.05 && fabs (vec2_angle (from.tangent, to.tangent)) > TOOTH_TURN))) {
    double t = (from.t + to.t) / 2;

    eph_curve_parameter_at_length (curve, from.length + length / 2, &t);

    const Root middle = root_at (curve, t);

    add_teeth (comb, curve, from, middle, depth + 1);
    add_teeth (comb, curve, middle, to, depth + 1);
  } else {
    add_tooth (comb, curve, to);
  }
}

static void
comb_segment (HgPath *path, guint segment, gpointer user_data)
{
  HgComb *comb = user_data;
  const EphCurve *curve = hg_path_curve (path, segment);
  EphShape shape;

  if (curve->length * comb->scale < SMALLEST_COMBED || comb->n_segments++ >= MAX_COMBED_SEGMENTS)
    return;
  add_gap (comb);
  add_tooth (comb, curve, root_at (curve, 0));
  add_teeth (comb, curve, root_at (curve, 0), root_at (curve, 1), 0);

  eph_curve_shape (curve, &shape);
  for (size_t i = 0; i < shape.n_inflections; i++)
    g_array_append_vals (comb->inflections,
                         (const EphVec2[]){ eph_curve_point (curve, shape.inflections[i]) }, 1);

  const Root tightest = root_at (curve, shape.max_curvature_t);

  if (shape.max_curvature > comb->greatest && box_contains (comb->shown, tightest.point)) {
    comb->greatest = shape.max_curvature;
    comb->tightest = tightest.point;
    comb->outward = vec2_scale (vec2_perp (tightest.tangent),
                                eph_curve_curvature (curve, tightest.t) > 0 ? -1 : 1);
  }
}

void
hg_comb_measure (HgComb *self, HgPath *path)
{
  hg_path_foreach_in_box (path, box_grow (self->shown, LONGEST_TOOTH / self->scale), comb_segment,
                          self);
}
