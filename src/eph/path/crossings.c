/* Each segment is held against those that were searched before it, so a change costs only the
 * segments that it touched. */
#include "eph/base/job-private.h"
#include "eph/path/path-private.h"
#include "eph/shape/shape-private.h"

/* Two segments can cross more often than this only if both are tangled. */
enum {
  MAX_CROSSINGS_PER_PAIR = 24
};

/* Both segments at a node find a crossing there, to within this share of their length. */
#define SAME_PLACE 1e-9

typedef struct {
  EphPath *path;
  EphJob *job;
  size_t segment;
} Search;

static void
drop_crossings (EphPath *path, size_t segment)
{
  EphPathCrossing *crossings = path->crossings.items;

  for (size_t i = path->crossings.count; i-- > 0;)
    if (crossings[i].first.segment == segment || crossings[i].second.segment == segment)
      crossings[i] = crossings[--path->crossings.count];
}

void
eph_path_forget_crossings (EphPath *path, size_t segment)
{
  EphSlot *slot = eph_path_slot (path, segment);

  if (segment < path->first_unsearched)
    path->first_unsearched = segment;
  if (slot->searched)
    drop_crossings (path, segment);
  slot->searched = false;
}

static bool
belongs_to_next (const EphPath *path, EphPlace place)
{
  const EphCurve *curve = eph_path_curve (path, place.segment);

  return (path->closed || place.segment + 1 < path->slots.count) &&
         curve->length - eph_curve_arc_length (curve, place.t) <= SAME_PLACE * curve->length;
}

static void
search_pair (size_t other, void *data)
{
  const Search *search = data;
  EphPath *path = search->path;
  const size_t first = other < search->segment ? other : search->segment;
  const size_t second = other + search->segment - first;
  EphCrossing found[MAX_CROSSINGS_PER_PAIR];

  if (!eph_path_slot (path, other)->searched)
    return;
  eph_job_goes_on (search->job); /* a cancelled search still finishes its segment */

  const size_t count = eph_curve_intersect (
      eph_path_curve (path, first), eph_path_curve (path, second), MAX_CROSSINGS_PER_PAIR, found);

  for (size_t i = 0; i < count; i++) {
    const EphPathCrossing crossing = { { first, found[i].t1 },
                                       { second, found[i].t2 },
                                       found[i].point };

    if (!belongs_to_next (path, crossing.first) && !belongs_to_next (path, crossing.second))
      eph_array_append (&path->crossings, &crossing, 1);
  }
}

static void
search_within (EphPath *path, size_t segment)
{
  EphLoops loops;

  eph_loops_find (eph_path_curve (path, segment), &loops);
  for (size_t i = 0; i < loops.n_crossings; i++) {
    const EphCrossing *found = &loops.crossings[i];

    eph_array_append (
        &path->crossings,
        &(EphPathCrossing){ { segment, found->t1 }, { segment, found->t2 }, found->point }, 1);
  }
}

EphStatus
eph_path_find_crossings (EphPath *path, size_t most, const EphRunner *runner)
{
  EphJob job = { .runner = runner };

  if (path->kind != EPH_PATH_PLANAR)
    return EPH_ERROR_ARGUMENT;
  for (; path->first_unsearched < path->slots.count; path->first_unsearched++) {
    const size_t segment = path->first_unsearched;
    EphSlot *slot = eph_path_slot (path, segment);

    if (slot->searched || !slot->set)
      continue;
    job.share = (double) segment / (double) path->slots.count;
    if (path->crossings.count >= most || !eph_job_goes_on (&job))
      break;
    search_within (path, segment);
    eph_path_foreach_in_box (path, slot->extent.bounds, search_pair,
                             &(Search){ path, &job, segment });
    if (path->crossings.failed) {
      path->crossings.failed = false;
      drop_crossings (path, segment);
      return EPH_ERROR_MEMORY;
    }
    slot->searched = true;
  }
  return job.status;
}

const EphPathCrossing *
eph_path_crossings (const EphPath *path, size_t *count)
{
  *count = path->crossings.count;
  return path->crossings.items;
}
