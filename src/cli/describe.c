#include "cli/describe.h"

static json_t *
describe_numbers (const double *numbers, size_t count)
{
  json_t *array = json_array ();

  for (size_t i = 0; i < count; i++)
    json_array_append_new (array, hg_json_number (numbers[i]));
  return array;
}

json_t *
describe_vector (EphVec3 vector, guint dimension)
{
  return describe_numbers ((const double[]){ vector.x, vector.y, vector.z }, MIN (dimension, 3));
}

json_t *
describe_intervals (const EphInterval *intervals, size_t count)
{
  json_t *array = json_array ();

  for (size_t i = 0; i < count; i++)
    json_array_append_new (
        array, describe_numbers ((const double[]){ intervals[i].low, intervals[i].high }, 2));
  return array;
}

static json_t *
describe_points (const EphVec2 *points, size_t count)
{
  json_t *array = json_array ();

  for (size_t i = 0; i < count; i++)
    json_array_append_new (array, describe_vector (vec3_flat (points[i]), 2));
  return array;
}

static json_t *
describe_sample (double t, EphVec3 point, EphVec3 derivative, guint dimension, double arc_length,
                 double curvature)
{
  return json_pack ("{sososososo}", "t", hg_json_number (t), "point",
                    describe_vector (point, dimension), "derivative",
                    describe_vector (derivative, dimension), "arc_length",
                    hg_json_number (arc_length), "curvature", hg_json_number (curvature));
}

static void
add_shape (json_t *object, double length, const EphShape *shape)
{
  json_object_update_new (object, json_pack ("{sosososisbsb}", "length", hg_json_number (length),
                                             "energy", hg_json_number (shape->energy), "turning",
                                             hg_json_number (shape->turning), "crossings",
                                             (int) shape->n_crossings, "regular", shape->regular,
                                             "loop_free", shape->loop_free));
}

json_t *
describe_curve (const EphCurve *curve, EphSigns signs, const GArray *at)
{
  EphVec2 polygon[6];
  const size_t n_points = eph_curve_control_points (curve, polygon);
  json_t *object = json_pack ("{sssososo}", "signs", eph_signs_name (signs), "omega",
                              hg_json_number (curve->omega), "control_points",
                              describe_points (polygon, n_points), "preimage",
                              describe_points (curve->preimage, n_points / 2));
  EphShape shape;

  eph_curve_shape (curve, &shape);
  add_shape (object, curve->length, &shape);
  if (at)
    json_object_set_new (object, "samples", json_array ());
  for (guint i = 0; at && i < at->len; i++) {
    const double t = g_array_index (at, double, i);

    json_array_append_new (json_object_get (object, "samples"),
                           describe_sample (t, vec3_flat (eph_curve_point (curve, t)),
                                            vec3_flat (eph_curve_derivative (curve, t)), 2,
                                            eph_curve_arc_length (curve, t),
                                            eph_curve_curvature (curve, t)));
  }
  return object;
}

json_t *
describe_choice (const EphHermite *data, EphChoice choice, const GArray *at)
{
  const EphCurve curve = hg_solve (data, choice);

  return describe_curve (&curve, choice.signs, at);
}

json_t *
describe_spatial (const EphSpatial *curve, const double eta[3], const GArray *at)
{
  json_t *object = json_pack ("{sosos[]s[]}", "eta", describe_numbers (eta, 3), "omega",
                              hg_json_number (curve->omega), "control_points", "preimage");
  EphVec3 polygon[6];
  const size_t n_points = eph_spatial_control_points (curve, polygon);
  EphSpatialShape shape;

  for (size_t i = 0; i < n_points; i++)
    json_array_append_new (json_object_get (object, "control_points"),
                           describe_vector (polygon[i], 3));
  for (size_t j = 0; j < n_points / 2; j++) {
    const EphQuaternion a = curve->preimage[j];
    json_array_append_new (json_object_get (object, "preimage"),
                           describe_numbers ((const double[]){ a.w, a.x, a.y, a.z }, 4));
  }
  eph_spatial_shape (curve, &shape);
  add_shape (object, curve->length,
             &(EphShape){ .regular = shape.regular,
                          .loop_free = shape.loop_free,
                          .n_crossings = shape.n_crossings,
                          .turning = shape.turning,
                          .energy = shape.energy });
  if (at)
    json_object_set_new (object, "samples", json_array ());
  for (guint i = 0; at && i < at->len; i++) {
    const double t = g_array_index (at, double, i);

    json_array_append_new (
        json_object_get (object, "samples"),
        describe_sample (t, eph_spatial_point (curve, t), eph_spatial_derivative (curve, t), 3,
                         eph_spatial_arc_length (curve, t), eph_spatial_curvature (curve, t)));
  }
  return object;
}
