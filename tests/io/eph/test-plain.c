/* Whatever the shortcut accepts, Jansson must accept too, and read to the same bits. */
#include "io/eph/format.h"
#include "io/eph/plain.h"
#include "io/json.h"

#include <string.h>

typedef gboolean (*Check) (const char *text, gboolean spatial);

static void
assert_same_number (double value, const json_t *number)
{
  g_assert_true (json_is_number (number));
  g_assert_cmpfloat (value, ==, json_number_value (number));
  g_assert_true (!signbit (value) == !signbit (json_number_value (number)));
}

static void
assert_same_vector (EphVec3 vector, const json_t *list, gboolean spatial)
{
  g_assert_true (hg_within_limits (vector));
  g_assert_cmpuint (json_array_size (list), ==, spatial ? 3 : 2);
  assert_same_number (vector.x, json_array_get (list, 0));
  assert_same_number (vector.y, json_array_get (list, 1));
  if (spatial)
    assert_same_number (vector.z, json_array_get (list, 2));
  else
    g_assert_cmpfloat (vector.z, ==, 0);
}

static gboolean
check_node (const char *text, gboolean spatial)
{
  HgNode node;

  if (!hg_plain_node (text, text + strlen (text), spatial, &node))
    return FALSE;

  g_autoptr (json_t) object = json_loads (text, JSON_REJECT_DUPLICATES, NULL);

  g_assert_cmpuint (json_object_size (object), ==, 4);
  assert_same_vector (node.point, json_object_get (object, "point"), spatial);
  assert_same_vector (node.in, json_object_get (object, "in"), spatial);
  assert_same_vector (node.out, json_object_get (object, "out"), spatial);
  g_assert_cmpstr (hg_node_kind_names[node.kind], ==,
                   json_string_value (json_object_get (object, "kind")));
  return TRUE;
}

static gboolean
check_segment (const char *text, gboolean spatial)
{
  HgSegment segment;

  if (!hg_plain_segment (text, text + strlen (text), spatial, &segment))
    return FALSE;

  g_autoptr (json_t) object = json_loads (text, JSON_REJECT_DUPLICATES, NULL);

  g_assert_cmpuint (json_object_size (object), ==, 2);
  assert_same_number (segment.omega, json_object_get (object, "omega"));
  g_assert_true (segment.omega >= 0 && segment.omega <= EPH_OMEGA_MAX);
  if (spatial)
    assert_same_vector ((EphVec3){ segment.eta[0], segment.eta[1], segment.eta[2] },
                        json_object_get (object, "eta"), TRUE);
  else
    g_assert_cmpstr (eph_signs_name (segment.signs), ==,
                     json_string_value (json_object_get (object, "signs")));
  return TRUE;
}

/* Every deletion, replacement and insertion of one character. */
static void
check_slips (Check check, const char *item, gboolean spatial)
{
  static const char marks[] = "\"\\{}[],: \n\f\t0179.+-eExnI";

  g_assert_true (check (item, spatial));
  g_assert_false (check (item, !spatial));
  for (gssize place = 0; item[place]; place++) {
    for (gsize i = 0; i < 2 * sizeof marks; i++) {
      g_autoptr (GString) text = g_string_erase (g_string_new (item), place, i % 2);

      if (marks[i / 2])
        g_string_insert_c (text, place, marks[i / 2]);
      check (text->str, spatial);
    }
  }
}

static void
test_nodes (void)
{
  check_slips (check_node,
               "{\"point\": [0, -0], \"in\": [-0.0, 1e12], \"out\": [10.5, 0.1234567890123456789], "
               "\"kind\": \"automatic\"} ",
               FALSE);
  check_slips (
      check_node,
      "{\"point\":[999999999999,1,2],\"in\":[1E-3,2e+1,3],\"out\":[4,5,6],\"kind\":\"smooth\"}",
      TRUE);
  g_assert_false (check_node (
      "{\"point\":[0,1,2],\"in\":[1,2,3],\"out\":[4,5,6],\"kind\":\"automatic\"}", TRUE));
}

static void
test_segments (void)
{
  check_slips (check_segment, "{\"omega\": 1000000, \"signs\": \"+-\"}", FALSE);
  check_slips (check_segment, "{\"omega\": 0.5, \"eta\": [-1.5, 0, 3e-300]}", TRUE);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/eph-plain/nodes", test_nodes);
  g_test_add_func ("/eph-plain/segments", test_segments);
  return g_test_run ();
}
