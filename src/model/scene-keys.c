#include "model/scene-keys.h"

#include <string.h>

/* Far beyond any drawing, and far from overflow. */
#define FAR 1e15

const char *const hg_page_names[] = { "design", "compare", "learn", "space" };
const char *const hg_topic_names[] = { "preimage", "speed",      "length",   "bases",
                                       "polygon",  "evaluation", "stability" };
static const char *const modes[] = { "grid", "overlay", "family" };
static const char *const orders[] = { [EPH_ORDER_1] = "1", [EPH_ORDER_2] = "2" };
static const char *const frames[] = {
  [EPH_FRAME_MINIMAL] = "minimal", [EPH_FRAME_EULER] = "euler"
};
static const char *const measures[] = { "energy", "length", "product" };

#define AT(member) offsetof (HgScene, member), sizeof hg_default_scene.member
#define FLAG(member) HG_KEY_FLAG, AT (member), { 0, 1 }, NULL
#define CHOICE(member, words) HG_KEY_CHOICE, AT (member), { 0, G_N_ELEMENTS (words) - 1 }, words
#define NUMBER(member, low, high) HG_KEY_NUMBER, AT (member), { low, high }, NULL
#define TUPLE(member, low, high) HG_KEY_TUPLE, AT (member), { low, high }, NULL
#define LIST(member, low, high) HG_KEY_LIST, AT (member), { low, high }, NULL

const HgSceneKey hg_scene_keys[] = {
  { "page", CHOICE (page, hg_page_names) },
  { "design_view", TUPLE (viewpoints.boxes[HG_VIEW_DESIGN], -FAR, FAR) },
  { "show_++", FLAG (shown[EPH_PLUS_PLUS]) },
  { "show_+-", FLAG (shown[EPH_PLUS_MINUS]) },
  { "show_-+", FLAG (shown[EPH_MINUS_PLUS]) },
  { "show_--", FLAG (shown[EPH_MINUS_MINUS]) },

  { "compare_view", TUPLE (viewpoints.boxes[HG_VIEW_COMPARE], -FAR, FAR) },
  { "compare_grid_view", TUPLE (viewpoints.boxes[HG_VIEW_COMPARE_GRID], -FAR, FAR) },
  { "compare_mode", CHOICE (compare.mode, modes) },
  { "compare_close_up", FLAG (compare.close_up) },
  { "family_of_alpha", FLAG (compare.of_alpha) },
  { "family_omegas", LIST (compare.omegas, 0, EPH_OMEGA_MAX) },
  { "family_alphas", LIST (compare.alphas, HG_LEAST_ALPHA, HG_GREATEST_ALPHA) },
  { "compare_cubic", FLAG (compare.cubic) },
  { "compare_quintic", FLAG (compare.quintic) },
  { "compare_atph", FLAG (compare.atph) },
  { "compare_order_1", FLAG (compare.order_1) },
  { "compare_cosh", FLAG (compare.cosh) },
  { "compare_alpha", NUMBER (compare.alpha, HG_LEAST_ALPHA, HG_GREATEST_ALPHA) },

  { "learn_topic", CHOICE (learn.topic, hg_topic_names) },
  { "learn_t", NUMBER (learn.t, 0, 1) },
  { "learn_step", NUMBER (learn.step, 0, 5) },
  { "learn_offset", NUMBER (learn.offset, -1, 1) },
  { "learn_order", CHOICE (learn.order, orders) },
  { "learn_polygon_4", TUPLE (learn.polygon_4, -FAR, FAR) },
  { "learn_polygon_6", TUPLE (learn.polygon_6, -FAR, FAR) },

  { "space_view", TUPLE (viewpoints.boxes[HG_VIEW_SPACE], -FAR, FAR) },
  { "space_camera", TUPLE (viewpoints.camera, -360, 360) },
  { "space_polygon", FLAG (space.layers[HG_LAYER_POLYGON]) },
  { "space_family", FLAG (space.layers[HG_LAYER_FAMILY]) },
  { "space_frame", FLAG (space.layers[HG_LAYER_FRAME]) },
  { "space_minimal_ribbon", FLAG (space.layers[HG_LAYER_MINIMAL_RIBBON]) },
  { "space_euler_ribbon", FLAG (space.layers[HG_LAYER_EULER_RIBBON]) },
  { "space_omegas", LIST (space.omegas, 0, EPH_OMEGA_MAX) },
  { "space_frame_kind", CHOICE (space.frame_kind, frames) },
  { "space_frame_place", NUMBER (space.frame_place, 0, 1) },
  { "space_measure", CHOICE (space.measure, measures) },
  { 0 },
};

GVariant *
hg_scene_key_get (const HgSceneKey *key, const HgScene *scene)
{
  const void *member = (const char *) scene + key->offset;
  const double *numbers = member;
  const HgNumbers *list = member;

  switch (key->type) {
  case HG_KEY_FLAG:
    return g_variant_new_boolean (*(const gboolean *) member);
  case HG_KEY_CHOICE:
    return g_variant_new_string (key->words[*(const guint *) member]);
  case HG_KEY_NUMBER:
    return g_variant_new_double (*numbers);
  case HG_KEY_TUPLE:
    return g_variant_new_fixed_array (G_VARIANT_TYPE_DOUBLE, numbers,
                                      isnan (*numbers) ? 0 : key->size / sizeof (double),
                                      sizeof (double));
  default:
    return g_variant_new_fixed_array (G_VARIANT_TYPE_DOUBLE, list->values, list->count,
                                      sizeof (double));
  }
}

/* From a number or an array. FALSE unless all are within the limits. */
static gboolean
unpack (GVariant *value, EphInterval limits, HgNumbers *numbers)
{
  const double *values = g_variant_get_data (value);

  if (g_variant_get_size (value) > sizeof numbers->values)
    return FALSE;
  *numbers = (HgNumbers){ .count = g_variant_get_size (value) / sizeof (double) };
  for (guint i = 0; i < numbers->count; i++) {
    if (!(values[i] >= limits.low && values[i] <= limits.high))
      return FALSE;
    numbers->values[i] = values[i];
  }
  return TRUE;
}

void
hg_scene_key_set (const HgSceneKey *key, GVariant *value, HgScene *scene)
{
  void *member = (char *) scene + key->offset;
  g_autoptr (GVariant) old = g_variant_ref_sink (hg_scene_key_get (key, scene));
  HgNumbers numbers;

  if (!g_variant_is_of_type (value, g_variant_get_type (old)))
    return;
  if (key->type == HG_KEY_FLAG) {
    *(gboolean *) member = g_variant_get_boolean (value);
  } else if (key->type == HG_KEY_CHOICE) {
    for (guint i = 0; i <= key->limits.high; i++)
      if (g_strcmp0 (key->words[i], g_variant_get_string (value, NULL)) == 0)
        *(guint *) member = i;
  } else if (unpack (value, key->limits, &numbers)) {
    if (key->type == HG_KEY_LIST)
      *(HgNumbers *) member = numbers;
    else if (numbers.count * sizeof (double) == key->size)
      memcpy (member, numbers.values, key->size);
  }
}

gboolean
hg_scene_key_differs (const HgSceneKey *key, const HgScene *a, const HgScene *b)
{
  g_autoptr (GVariant) first = g_variant_ref_sink (hg_scene_key_get (key, a));
  g_autoptr (GVariant) second = g_variant_ref_sink (hg_scene_key_get (key, b));

  return !g_variant_equal (first, second);
}
