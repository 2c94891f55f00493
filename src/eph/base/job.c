#include "eph/base/job-private.h"

#include <math.h>

typedef struct {
  EphJob *job;
  double start, step; /* of the job's share */
  size_t count, grain;
  EphRangeFunc func;
  const void *context;
  EphArray *parts;
  atomic_size_t n_ended;
} Map;

bool
eph_job_check (EphJob *job, EphStatus status)
{
  EphStatus none = EPH_OK;

  if (status != EPH_OK)
    atomic_compare_exchange_strong (&job->status, &none, status);
  return job->status == EPH_OK;
}

bool
eph_job_goes_on (EphJob *job)
{
  const EphRunner *runner = job->runner;

  if (job->status == EPH_OK && runner && runner->progress &&
      !runner->progress (fmin (job->share, 1), runner->user_data))
    eph_job_check (job, EPH_ERROR_CANCELLED);
  return job->status == EPH_OK;
}

static void
run_task (size_t index, void *data)
{
  Map *map = data;
  const size_t first = index * map->grain, rest = map->count - first;
  EphArray part = map->parts[index]; /* not in a line of the cache that other threads write to */

  if (eph_job_goes_on (map->job))
    map->func (map->job, first, first + (rest < map->grain ? rest : map->grain), map->context,
               &part);
  eph_job_check (map->job, eph_array_status (&part));
  map->parts[index] = part;
  map->job->share = map->start + map->step * (double) ++map->n_ended;
}

bool
eph_job_map (EphJob *job, double share, size_t count, size_t grain, EphRangeFunc func,
             const void *context, EphArray *results)
{
  const size_t n_tasks = (count + grain - 1) / grain;
  EphArray parts = EPH_ARRAY_OF (EphArray);
  size_t total = results->count;

  for (size_t i = 0; i < n_tasks; i++)
    eph_array_append (&parts, &(EphArray){ .item_size = results->item_size }, 1);

  Map map = { job,     job->share,  share / fmax ((double) n_tasks, 1),
              count,   grain,       func,
              context, parts.items, 0 };

  eph_job_check (job, eph_array_status (&parts));
  if (job->status == EPH_OK && n_tasks > 1 && job->runner && job->runner->spread)
    job->runner->spread (n_tasks, run_task, &map, job->runner->user_data);
  else
    for (size_t i = 0; i < parts.count; i++)
      run_task (i, &map);
  job->share = map.start + share;

  for (size_t i = 0; i < parts.count; i++)
    total += map.parts[i].count;
  if (job->status == EPH_OK)
    eph_array_reserve (results, total);
  for (size_t i = 0; i < parts.count; i++) {
    if (job->status == EPH_OK)
      eph_array_append (results, map.parts[i].items, map.parts[i].count);
    eph_array_clear (&map.parts[i]);
  }
  eph_array_clear (&parts);
  eph_job_check (job, eph_array_status (results));
  return eph_job_goes_on (job);
}
