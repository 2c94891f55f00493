/* A growing array. All of the library's memory comes through here. */
#pragma once

#include "eph/types.h"

/* Once it has failed to grow it takes nothing more, so a loop need only look at the end. */
typedef struct {
  void *items;
  size_t item_size, count, capacity;
  bool failed;
} EphArray;

#define EPH_ARRAY_OF(Type) ((EphArray){ .item_size = sizeof (Type) })
#define EPH_ITEMS(array, Type) ((Type *) (array).items)

/* Makes room for this many in all. */
bool eph_array_reserve (EphArray *array, size_t capacity);

/* Replaces some items with others that have no value yet. */
bool eph_array_splice (EphArray *array, size_t first, size_t n_removed, size_t n_added);

bool eph_array_append (EphArray *array, const void *items, size_t count);

/* Frees the items, and leaves it empty. */
void eph_array_clear (EphArray *array);

static inline EphStatus
eph_array_status (const EphArray *array)
{
  return array->failed ? EPH_ERROR_MEMORY : EPH_OK;
}

/* A copy that is to be given to free, or NULL. */
void *eph_duplicate (const void *value, size_t size);
