/* Energy, turning and greatest curvature. With W the swerve of A and A′, κ = 2|W|/|A|⁴; see
 * "Shape" in docs/spatial-mathematics.md. */
#include "eph/base/search-private.h"
#include "eph/curve/curve-private.h"
#include "eph/spatial/half-private.h"

/* |W| has a kink at an inflection, so panels close in on the zeros of W too, until the tangent
 * turns by less than this angle in one. */
#define NEGLIGIBLE_TURN 1e-11

double
eph_spatial_energy_below (const EphSpatial *curve, double share, double ceiling)
{
  double energy = 0;

  for (int reversed = 0; reversed < 2; reversed++) {
    const EphHalf half = eph_half_of (curve, reversed);

    if (eph_half_is_straight (&half))
      return 0;
    for (double t = 0; t < 0.5 && energy <= ceiling;) {
      const EphJet jet = eph_half_jet (&half, t);
      const double next = fmin (t + eph_half_panel_width (&half, t, &jet, share), 0.5);
      EphNode nodes[EPH_PANEL_NODES];
      double sum = 0;

      if (jet.stops)
        return INFINITY;
      eph_half_panel (&half, t, next, nodes);
      for (int i = 0; i < EPH_PANEL_NODES; i++) {
        const double slowness = 1 / quaternion_dot (nodes[i].value, nodes[i].value);
        const EphVec2 rate =
            vec2_scale (quaternion_swerve (nodes[i].value, nodes[i].slope), 2 * slowness);

        sum += nodes[i].weight * vec2_dot (rate, rate) * slowness;
      }
      if (!isfinite (sum))
        return INFINITY;
      energy += sum / half.size / half.size;
      t = next;
    }
  }
  return energy;
}

double
eph_spatial_energy (const EphSpatial *curve)
{
  return eph_spatial_energy_below (curve, EPH_PANEL_SHARE, INFINITY);
}

static double
bend_of (EphQuaternion value, EphQuaternion slope)
{
  const double speed = quaternion_dot (value, value);

  return speed > 0 ? 2 * vec2_length (quaternion_swerve (value, slope)) / speed / speed : 0;
}

static double
negative_bend (double t, const void *half)
{
  const EphJet jet = eph_half_jet (half, t);
  return -bend_of (jet.value, jet.slope);
}

static double
width_for_turning (const EphHalf *half, double t, const EphJet *jet)
{
  const double omega = half->space->omega;
  const double width = eph_half_panel_width (half, t, jet, EPH_PANEL_SHARE);
  const EphVec2 swerve = quaternion_swerve (jet->value, jet->slope);
  const double slope = vec2_length (quaternion_swerve (jet->value, jet->second));
  /* A‴ = ω²A′ */
  const double second =
      vec2_length (vec2_step (quaternion_swerve (jet->slope, jet->second), omega * omega, swerve));
  const double smooth = EPH_PANEL_SHARE * eph_reach (vec2_length (swerve), slope, second);
  const double negligible = eph_reach (NEGLIGIBLE_TURN * quaternion_dot (jet->value, jet->value),
                                       vec2_length (swerve), slope + second * fmin (width, 0.5));

  return jet->stops ? width : fmin (width, fmax (smooth, negligible));
}

/* Adds to the turning, and updates the regularity and the greatest curvature. */
static void
survey_half (const EphSpatial *curve, bool reversed, EphSpatialShape *shape)
{
  const EphHalf half = eph_half_of (curve, reversed);
  const EphProbe first = { 0, negative_bend (0, &half) };
  EphDipWatch watch = { negative_bend, &half, first, first, first };

  for (double t = 0; t < 0.5;) {
    const EphJet jet = eph_half_jet (&half, t);
    const double next = fmin (fmax (t + width_for_turning (&half, t, &jet), nextafter (t, 1)), 0.5);
    EphNode nodes[EPH_PANEL_NODES];

    if (jet.stops) {
      shape->regular = shape->regular && t == 0 && curve->length > 0;
      watch.least = (EphProbe){ t, -INFINITY };
    }
    eph_half_panel (&half, t, next, nodes);
    for (int i = 0; i < EPH_PANEL_NODES; i++) {
      const double bend = bend_of (nodes[i].value, nodes[i].slope);
      const double speed = quaternion_dot (nodes[i].value, nodes[i].value);

      /* Not from the curvature, which overflows beside a tiny derivative. */
      if (speed > 0)
        shape->turning += nodes[i].weight *
                          vec2_length (quaternion_swerve (nodes[i].value, nodes[i].slope)) / speed /
                          EPH_PI;
      eph_dip_watch_add (&watch, (EphProbe){ nodes[i].t, -bend });
    }
    t = next;
  }

  const EphProbe tightest = eph_dip_watch_finish (&watch, 1 - watch.older.x);
  const double greatest = -tightest.value / half.size / half.size;

  if (greatest > shape->max_curvature) {
    shape->max_curvature = greatest;
    shape->max_curvature_t = reversed ? 1 - tightest.x : tightest.x;
  }
}

/* The coefficients of a planar preimage span a plane, and their coordinates in it are w. */
static EphCurve
lay_flat (const EphSpatial *curve, const EphHalf *half)
{
  EphQuaternion axis = half->a[0];
  EphVec2 preimage[3] = { { 0 } }, side = { 0 }, swerves[3];
  EphCurve flat;

  for (int j = 1; j < 3; j++)
    axis = quaternion_length (half->a[j]) > quaternion_length (axis) ? half->a[j] : axis;
  if (quaternion_length (axis) > 0)
    axis = quaternion_scale (axis, 1 / quaternion_length (axis));
  for (int j = 0; j < 3; j++) {
    swerves[j] = quaternion_swerve (axis, half->a[j]);
    side = vec2_length (swerves[j]) > vec2_length (side) ? swerves[j] : side;
  }
  for (int j = 0; j < 3; j++)
    preimage[j] = vec2_scale (
        vec2 (quaternion_dot (axis, half->a[j]), vec2_dot (vec2_unit (side), swerves[j])),
        half->size);
  eph_curve_prepare (half->space, EPH_ORDER_2, vec2 (0, 0), NULL, preimage, &flat);
  if (vec3_equal (curve->start, curve->end))
    flat.end = flat.start;
  return flat;
}

static void
measure_in_plane (const EphSpatial *curve, const EphHalf *half, EphSpatialShape *shape)
{
  const EphCurve flat = lay_flat (curve, half);
  EphShape planar;

  eph_curve_shape (&flat, &planar);
  shape->regular = planar.regular;
  shape->turning = planar.turning;
  shape->max_curvature = planar.max_curvature;
  shape->max_curvature_t = planar.max_curvature_t;
  shape->n_crossings = planar.n_crossings;
  for (size_t i = 0; i < planar.n_crossings; i++) {
    const EphCrossing *crossing = &planar.crossings[i];

    shape->crossings[i] =
        (EphSpatialCrossing){ crossing->t1, crossing->t2, eph_spatial_point (curve, crossing->t1) };
  }
}

void
eph_spatial_shape (const EphSpatial *curve, EphSpatialShape *shape)
{
  const EphHalf half = eph_half_of (curve, false);

  *shape = (EphSpatialShape){ .regular = true, .energy = eph_spatial_energy (curve) };
  if (eph_half_is_planar (&half)) {
    measure_in_plane (curve, &half, shape);
  } else {
    survey_half (curve, false, shape);
    survey_half (curve, true, shape);
    if (eph_half_is_straight (&half))
      shape->turning = shape->max_curvature = shape->max_curvature_t = 0;
    else
      eph_spatial_find_crossings (curve, shape);
  }
  shape->loop_free = shape->regular && shape->n_crossings == 0;
}
