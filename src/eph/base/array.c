#include "eph/base/array-private.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

bool
eph_array_reserve (EphArray *array, size_t capacity)
{
  if (array->failed || capacity <= array->capacity)
    return !array->failed;
  if (capacity < 2 * array->capacity)
    capacity = 2 * array->capacity;

  void *items = capacity <= PTRDIFF_MAX / array->item_size
                    ? realloc (array->items, capacity * array->item_size)
                    : NULL;

  array->failed = !items;
  if (items) {
    array->items = items;
    array->capacity = capacity;
  }
  return !array->failed;
}

bool
eph_array_splice (EphArray *array, size_t first, size_t n_removed, size_t n_added)
{
  const size_t kept = array->count - n_removed, size = array->item_size;

  if (!eph_array_reserve (array, n_added < SIZE_MAX - kept ? kept + n_added : SIZE_MAX))
    return false;
  if (kept > first)
    memmove ((char *) array->items + (first + n_added) * size,
             (char *) array->items + (first + n_removed) * size, (kept - first) * size);
  array->count = kept + n_added;
  return true;
}

bool
eph_array_append (EphArray *array, const void *items, size_t count)
{
  const size_t first = array->count;

  if (count > 0 && eph_array_splice (array, first, 0, count))
    memcpy ((char *) array->items + first * array->item_size, items, count * array->item_size);
  return !array->failed;
}

void
eph_array_clear (EphArray *array)
{
  free (array->items);
  *array = (EphArray){ .item_size = array->item_size };
}

void *
eph_duplicate (const void *value, size_t size)
{
  EphArray array = { .item_size = size };

  eph_array_append (&array, value, 1);
  return array.items;
}
