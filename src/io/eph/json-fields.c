#include "io/eph/json-fields.h"

#include "io/error.h"

#include <glib/gi18n.h>

gboolean
hg_json_require (json_t *object, const char *key, GError **error)
{
  if (!json_is_object (object))
    return hg_io_fail (error, HG_IO_ERROR_INVALID, _ ("expected an object with “%s”"), key);
  return json_object_get (object, key) ||
         hg_io_fail (error, HG_IO_ERROR_INVALID, _ ("“%s” is missing"), key);
}

static json_t *
take (json_t *object, const char *key)
{
  json_t *value = json_incref (json_object_get (object, key));

  if (value)
    json_object_del (object, key);
  return value;
}

gboolean
hg_json_take_boolean (json_t *object, const char *key, gboolean *value, GError **error)
{
  g_autoptr (json_t) member = take (object, key);

  if (member && !json_is_boolean (member))
    return hg_io_fail (error, HG_IO_ERROR_INVALID, _ ("“%s” must be true or false"), key);
  if (member)
    *value = json_is_true (member);
  return TRUE;
}

gboolean
hg_json_take_number (json_t *object, const char *key, EphInterval limits, const char *range,
                     double *value, GError **error)
{
  g_autoptr (json_t) member = take (object, key);

  if (!member)
    return TRUE;
  if (!json_is_number (member))
    return hg_io_fail (error, HG_IO_ERROR_INVALID, _ ("“%s” must be a number"), key);
  if (json_number_value (member) < limits.low || json_number_value (member) > limits.high)
    return hg_io_fail (error, HG_IO_ERROR_LIMIT, _ ("“%s” is outside its limits, %s"), key, range);
  *value = json_number_value (member);
  return TRUE;
}

gboolean
hg_json_take_string (json_t *object, const char *key, GStringChunk *strings, const char **value,
                     GError **error)
{
  g_autoptr (json_t) member = take (object, key);

  if (member && !json_is_string (member))
    return hg_io_fail (error, HG_IO_ERROR_INVALID, _ ("“%s” must be text in quotes"), key);
  if (member)
    *value = g_string_chunk_insert (strings, json_string_value (member));
  return TRUE;
}

gboolean
hg_json_take_choice (json_t *object, const char *key, const char *const *names, int *value,
                     GError **error)
{
  g_autoptr (json_t) member = take (object, key);

  if (!member)
    return TRUE;

  g_autoptr (GString) choices = g_string_new (NULL);

  for (int i = 0; names[i]; i++) {
    if (g_strcmp0 (names[i], json_string_value (member)) == 0) {
      *value = i;
      return TRUE;
    }
  }
  for (int i = 0; names[i]; i++)
    g_string_append_printf (choices, "%s\"%s\"", i > 0 ? ", " : "", names[i]);
  return hg_io_fail (error, HG_IO_ERROR_INVALID, _ ("“%s” must be one of %s"), key, choices->str);
}

gboolean
hg_json_take_vector (json_t *object, const char *key, size_t dimension, EphVec3 *value,
                     GError **error)
{
  g_autoptr (json_t) member = take (object, key);
  gboolean valid = json_array_size (member) == dimension;
  double parts[3] = { 0 };

  if (!member)
    return TRUE;
  for (size_t i = 0; valid && i < dimension; i++) {
    valid = json_is_number (json_array_get (member, i));
    parts[i] = json_number_value (json_array_get (member, i));
  }
  if (!valid)
    return hg_io_fail (error, HG_IO_ERROR_INVALID, _ ("“%s” must be a list of %u numbers"), key,
                       (guint) dimension);
  *value = (EphVec3){ parts[0], parts[1], parts[2] };
  return hg_within_limits (*value) ||
         hg_io_fail (error, HG_IO_ERROR_LIMIT, _ ("“%s” is larger than the limit of 1e12"), key);
}

gboolean
hg_json_take_container (json_t *object, const char *key, json_type type, json_t **value,
                        GError **error)
{
  *value = take (object, key);
  if (!*value || json_typeof (*value) == type)
    return TRUE;
  if (type == JSON_ARRAY)
    return hg_io_fail (error, HG_IO_ERROR_INVALID, _ ("“%s” must be a list"), key);
  return hg_io_fail (error, HG_IO_ERROR_INVALID, _ ("“%s” must be an object"), key);
}

const char *
hg_json_leftovers (json_t *object, GStringChunk *strings)
{
  if (json_object_size (object) == 0)
    return NULL;

  g_autoptr (GString) text = g_string_new (NULL);

  hg_json_append_members (text, object);
  return g_string_chunk_insert (strings, text->str);
}
