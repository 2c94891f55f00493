/* How the caller watches a long call, cancels it, and lends it threads. */
#pragma once

#include "eph/types.h"

typedef void (*EphTaskFunc) (size_t index, void *task_data);

/* Either function may be NULL, and so may the pointer to a runner. No result depends on it. */
typedef struct {
  /* Called often, with the share that is done, from 0 to 1. Returning false ends the call with
   * EPH_ERROR_CANCELLED. Tasks call it too, from whichever threads `spread` runs them on. */
  bool (*progress) (double share, void *user_data);

  /* Must run the task once for each index below count, in any order and on any threads, and return
   * when all have ended. */
  void (*spread) (size_t count, EphTaskFunc task, void *task_data, void *user_data);

  void *user_data;
} EphRunner;
