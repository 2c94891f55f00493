/* Taking checked values out of JSON objects.
 *
 * Each hg_json_take_… removes its key, so what is left of an object is what nobody knew. An absent
 * key is no error, and leaves the result as it was. Text is put among `strings`. */
#pragma once

#include "io/json.h"
#include "model/node.h"

gboolean hg_json_require (json_t *object, const char *key, GError **error);

gboolean hg_json_take_boolean (json_t *object, const char *key, gboolean *value, GError **error);

/* `range` is the limits in words. */
gboolean hg_json_take_number (json_t *object, const char *key, EphInterval limits,
                              const char *range, double *value, GError **error);

gboolean hg_json_take_string (json_t *object, const char *key, GStringChunk *strings,
                              const char **value, GError **error);

/* The index of the value among names, which ends in NULL. */
gboolean hg_json_take_choice (json_t *object, const char *key, const char *const *names, int *value,
                              GError **error);

gboolean hg_json_take_vector (json_t *object, const char *key, size_t dimension, EphVec3 *value,
                              GError **error);

/* The caller owns the result, an array or an object. */
gboolean hg_json_take_container (json_t *object, const char *key, json_type type, json_t **value,
                                 GError **error);

/* The remaining members as an `extra` of node.h. */
const char *hg_json_leftovers (json_t *object, GStringChunk *strings);
