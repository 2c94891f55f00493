/* One long call: its progress, its first failure, and its tasks. */
#pragma once

#include "eph/base/array-private.h"
#include "eph/runner.h"

#include <stdatomic.h>

/* Set the runner, which may be NULL, and zero the rest. */
typedef struct {
  const EphRunner *runner;
  _Atomic double share;
  _Atomic EphStatus status;
} EphJob;

/* Keeps the first status that is not EPH_OK, and returns whether there is none yet. */
bool eph_job_check (EphJob *job, EphStatus status);

/* Asks the runner too. */
bool eph_job_goes_on (EphJob *job);

/* Appends to `results` whatever comes of the items from first to before end. */
typedef void (*EphRangeFunc) (EphJob *job, size_t first, size_t end, const void *context,
                              EphArray *results);

/* Gives `count` items to tasks, `grain` to each, and appends their results in order. Meanwhile the
 * job's share grows by `share`. Returns whether the job goes on. */
bool eph_job_map (EphJob *job, double share, size_t count, size_t grain, EphRangeFunc func,
                  const void *context, EphArray *results);
