#include "io/eph/scene.h"

#include "model/scene-keys.h"

#include <string.h>

static GVariant *
to_variant (json_t *value)
{
  double numbers[HG_SCENE_MAX_NUMBERS];

  if (json_is_boolean (value))
    return g_variant_new_boolean (json_is_true (value));
  if (json_is_number (value))
    return g_variant_new_double (json_number_value (value));
  if (json_is_string (value))
    return g_variant_new_string (json_string_value (value));
  if (!json_is_array (value) || json_array_size (value) > G_N_ELEMENTS (numbers))
    return NULL;
  for (size_t i = 0; i < json_array_size (value); i++) {
    if (!json_is_number (json_array_get (value, i)))
      return NULL;
    numbers[i] = json_number_value (json_array_get (value, i));
  }
  return g_variant_new_fixed_array (G_VARIANT_TYPE_DOUBLE, numbers, json_array_size (value),
                                    sizeof (double));
}

static HgScene
scene_of (json_t *object)
{
  HgScene scene = hg_default_scene;

  for (const HgSceneKey *key = hg_scene_keys; key->name; key++) {
    g_autoptr (GVariant) value = to_variant (json_object_get (object, key->name));

    if (value)
      hg_scene_key_set (key, value, &scene);
  }
  return scene;
}

void
hg_scene_read (HgDocument *document, json_t *object)
{
  const HgScene scene = scene_of (object);
  g_autoptr (GString) source = g_string_new (NULL);

  if (!object)
    return;
  hg_json_append (source, object);
  hg_scene_set_source (document, source->str);
  hg_scene_replace (document, &scene);
}

static json_t *
to_json (GVariant *value)
{
  if (g_variant_is_of_type (value, G_VARIANT_TYPE_BOOLEAN))
    return json_boolean (g_variant_get_boolean (value));
  if (g_variant_is_of_type (value, G_VARIANT_TYPE_DOUBLE))
    return hg_json_number (g_variant_get_double (value));
  if (g_variant_is_of_type (value, G_VARIANT_TYPE_STRING))
    return json_string (g_variant_get_string (value, NULL));

  json_t *array = json_array ();

  for (gsize i = 0; i < g_variant_n_children (value); i++) {
    g_autoptr (GVariant) element = g_variant_get_child_value (value, i);
    json_array_append_new (array, to_json (element));
  }
  return array;
}

static int
compare_members (gpointer a, gpointer b)
{
  return strcmp (json_object_iter_key (a), json_object_iter_key (b));
}

/* What was read is written back unless it has changed, so whatever a later version stored stays. */
void
hg_scene_append (GString *text, HgDocument *document)
{
  const char *source = hg_scene_source (document);
  g_autoptr (json_t) object = json_loads (source ? source : "{}", 0, NULL);
  g_autoptr (json_t) sorted = json_object ();
  g_autoptr (GList) members = NULL;
  const HgScene as_read = scene_of (object);

  for (const HgSceneKey *key = hg_scene_keys; key->name; key++) {
    g_autoptr (GVariant) value = hg_scene_key_get (key, hg_scene (document));

    if (hg_scene_key_differs (key, hg_scene (document), &as_read))
      json_object_set_new (object, key->name, to_json (value));
  }
  for (void *member = json_object_iter (object); member;
       member = json_object_iter_next (object, member))
    members = g_list_prepend (members, member);
  members = g_list_sort (members, (GCompareFunc) compare_members);
  for (const GList *link = members; link; link = link->next)
    json_object_set (sorted, json_object_iter_key (link->data),
                     json_object_iter_value (link->data));
  if (members)
    hg_json_append (g_string_append (text, ",\n \"view\": "), sorted);
}
