#include "eph/base/check-private.h"
#include "eph/base/search-private.h"
#include "eph/shape/shape-private.h"

#include <float.h>

/* An arc that is flat to this share of its distance has one nearest point, or else several that
 * are as good. */
#define FLAT_SHARE 1e-7

typedef struct {
  const EphCurve *curve;
  EphVec2 target; /* relative to the curve's start */
  EphProbe best;  /* t and distance */
} Hunt;

static void
consider (Hunt *hunt, double t, EphVec2 point)
{
  const double distance = vec2_distance (point, hunt->target);

  if (distance < hunt->best.value)
    hunt->best = (EphProbe){ t, distance };
}

/* Positive where the curve is moving away from the target. */
static double
recession (const Hunt *hunt, EphCut cut)
{
  return vec2_dot (vec2_sub (cut.point, hunt->target), cut.tangent);
}

static double
recession_at (double t, const void *context)
{
  const Hunt *hunt = context;
  return recession (hunt, eph_curve_cut (hunt->curve, t));
}

static void
visit (Hunt *hunt, EphArc arc)
{
  const double height =
      vec2_distance_to_segment (eph_arc_apex (&arc), arc.from.point, arc.to.point);
  const double noise = 16 * DBL_EPSILON * hunt->curve->length;
  const double middle = (arc.from.t + arc.to.t) / 2;

  if (vec2_distance_to_segment (hunt->target, arc.from.point, arc.to.point) - height >
      hunt->best.value + noise)
    return;
  if (height > FLAT_SHARE * hunt->best.value + noise && middle > arc.from.t && middle < arc.to.t) {
    const EphCut cut = eph_curve_cut (hunt->curve, middle);
    const EphArc halves[2] = { { arc.from, cut }, { cut, arc.to } };
    const int nearer = recession (hunt, cut) < 0;

    consider (hunt, middle, cut.point);
    visit (hunt, halves[nearer]);
    visit (hunt, halves[!nearer]);
    return;
  }

  const EphProbe first = { arc.from.t, recession (hunt, arc.from) },
                 last = { arc.to.t, recession (hunt, arc.to) };

  if (first.value < 0 && last.value > 0) {
    const double t = eph_search_zero (recession_at, hunt, first, last);
    consider (hunt, t, eph_curve_offset (hunt->curve, t));
  }
}

EphStatus
eph_curve_nearest (const EphCurve *curve, EphVec2 point, double *t)
{
  const EphStatus status = eph_check_vec2 (&point, 1);
  Hunt hunt = { curve, vec2_sub (point, curve->start), { 0, INFINITY } };
  EphArcs arcs;

  if (status != EPH_OK)
    return status;
  eph_arcs_init (curve, &arcs);
  for (size_t i = 0; i < arcs.n_cuts; i++)
    consider (&hunt, arcs.cuts[i].t, arcs.cuts[i].point);
  for (size_t i = 0; i + 1 < arcs.n_cuts; i++)
    visit (&hunt, eph_arcs_get (&arcs, i));
  *t = hunt.best.x;
  return EPH_OK;
}
