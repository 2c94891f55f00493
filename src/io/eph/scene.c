#include "io/eph/scene.h"

#include <string.h>

static GVariant *
to_variant (json_t *value)
{
  double numbers[HG_SCENE_MAX_NUMBERS];

  if (json_is_boolean (value))
    return g_variant_new_boolean (json_is_true (value));
  if (json_is_number (value) && fabs (json_number_value (value)) < 0x1p53)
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

/* Whatever else a later version may store is carried along as JSON, in a byte string. */
void
hg_scene_read (HgDocument *document, json_t *object)
{
  for (void *member = json_object_iter (object); member;
       member = json_object_iter_next (object, member)) {
    GVariant *value = to_variant (json_object_iter_value (member));

    if (!value) {
      g_autoptr (GString) text = g_string_new (NULL);

      hg_json_append (text, json_object_iter_value (member));
      value = g_variant_new_bytestring (text->str);
    }
    g_hash_table_insert (hg_scene_values (document), g_strdup (json_object_iter_key (member)),
                         g_variant_ref_sink (value));
  }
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
  if (g_variant_is_of_type (value, G_VARIANT_TYPE_BYTESTRING))
    return json_loads (g_variant_get_bytestring (value), JSON_DECODE_ANY, NULL);

  json_t *array = json_array ();

  for (gsize i = 0; i < g_variant_n_children (value); i++) {
    g_autoptr (GVariant) element = g_variant_get_child_value (value, i);
    json_array_append_new (array, to_json (element));
  }
  return array;
}

static int
compare_keys (gconstpointer a, gconstpointer b)
{
  return strcmp (a, b);
}

void
hg_scene_append (GString *text, HgDocument *document)
{
  g_autoptr (GList) keys =
      g_list_sort (g_hash_table_get_keys (hg_scene_values (document)), compare_keys);
  g_autoptr (json_t) object = json_object ();

  for (const GList *key = keys; key; key = key->next)
    json_object_set_new (object, key->data,
                         to_json (g_hash_table_lookup (hg_scene_values (document), key->data)));
  if (keys)
    hg_json_append (g_string_append (text, ",\n \"view\": "), object);
}
