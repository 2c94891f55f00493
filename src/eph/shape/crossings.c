/* Crossings, by halving pairs of arcs until they are apart or Newton's method lands; see
 * "Shape" in docs/mathematics.md. */
#include "eph/shape/shape-private.h"

#include <float.h>

/* The error of a point, as a share of the distances that were added up to reach it. */
#define POINT_NOISE (8 * DBL_EPSILON)

/* Arcs joined by less than this share of the curve are measured from the joint, not from the
 * curve's start, so that a loop far below the rounding of its position is still found. */
#define TINY_LOOP 1e-9

/* Where two ends meet tangentially, the curves part as the square of the distance from there, so
 * rounding hides what happens within this share of their length. */
#define SHARED_END_ZONE 1e-6

/* Flat arcs that meet at a smaller angle than this coincide. */
#define LEAST_ANGLE 1e-9

/* One crossing may be reached from neighbouring arcs; this tells it from a second one. */
#define SAME_CROSSING 1e-8

/* Only coinciding curves use up the visits. */
enum {
  MAX_VISITS = 4000,
  MAX_NEWTON_STEPS = 8
};

/* One of the two curves, placed in the frame of the search. */
typedef struct {
  const EphCurve *curve;
  EphVec2 shift;
  double origin; /* the parameter that points are measured from, or negative for the start */
} Strand;

typedef struct {
  Strand strands[2];
  double noise; /* absolute; 0 when measuring from a joint */
  bool self;
  int visits;
  size_t count, capacity;
  EphCrossing *crossings;
} Search;

static EphVec2
strand_point (const Strand *strand, double t)
{
  EphCurve piece;

  if (strand->origin < 0)
    return vec2_add (strand->shift, eph_curve_offset (strand->curve, t));
  if (eph_curve_piece (strand->curve, fmin (t, strand->origin), fmax (t, strand->origin), &piece) !=
      EPH_OK)
    return vec2 (0, 0);
  return vec2_scale (eph_curve_offset (&piece, 1), t > strand->origin ? 1 : -1);
}

static double
noise_at (const Search *search, EphVec2 point)
{
  return search->noise + POINT_NOISE * (fabs (point.x) + fabs (point.y));
}

static double
arc_noise (const Search *search, const EphArc *arc)
{
  return noise_at (search, arc->from.point) + noise_at (search, arc->to.point);
}

/* Whether (t1, t2) is only an end that the strands share. */
static bool
at_shared_end (const Search *search, double t1, double t2)
{
  const EphCurve *a = search->strands[0].curve, *b = search->strands[1].curve;
  const double zone = SHARED_END_ZONE * fmin (a->length, b->length);
  const double s1 = eph_curve_arc_length (a, t1), s2 = eph_curve_arc_length (b, t2);
  const bool late1 = s1 > a->length / 2, late2 = s2 > b->length / 2;

  if (search->self && late1 == late2)
    return false;
  return (late1 ? a->length - s1 : s1) <= zone && (late2 ? b->length - s2 : s2) <= zone &&
         vec2_distance (late1 ? a->end : a->start, late2 ? b->end : b->start) <=
             4 * POINT_NOISE * (a->length + b->length);
}

static void
record (Search *search, double t1, double t2)
{
  const double same = SAME_CROSSING * (search->self ? t2 - t1 : 1) + 4 * DBL_EPSILON * t2;
  size_t at = search->count;

  for (size_t i = 0; i < search->count; i++)
    if (fabs (search->crossings[i].t1 - t1) <= same && fabs (search->crossings[i].t2 - t2) <= same)
      return;
  if (search->count == search->capacity || at_shared_end (search, t1, t2))
    return;
  for (; at > 0 && search->crossings[at - 1].t1 > t1; at--)
    search->crossings[at] = search->crossings[at - 1];
  search->crossings[at] = (EphCrossing){ t1, t2, eph_curve_point (search->strands[0].curve, t1) };
  search->count++;
}

/* Whether the other arc's triangle misses the strip along this arc's chord that holds its own. */
static bool
clears_strip (const EphArc *arc, EphVec2 apex, const EphArc *other, EphVec2 other_apex,
              double noise, bool *flat)
{
  const EphVec2 heading = vec2_unit (eph_arc_chord (arc));
  const double height = vec2_cross (heading, vec2_sub (apex, arc->from.point));
  const double low = (height < 0 ? height : 0) - noise, high = (height > 0 ? height : 0) + noise;
  const double a = vec2_cross (heading, vec2_sub (other->from.point, arc->from.point));
  const double b = vec2_cross (heading, vec2_sub (other->to.point, arc->from.point));
  const double c = vec2_cross (heading, vec2_sub (other_apex, arc->from.point));

  *flat = fabs (height) <= noise;
  return (a < low && b < low && c < low) || (a > high && b > high && c > high);
}

/* Arcs with no parallel tangents cross once at most. */
static bool
transversal (const EphArc *a, const EphArc *b)
{
  const double first = vec2_cross (a->from.tangent, b->from.tangent);

  return fabs (first) > LEAST_ANGLE && first * vec2_cross (a->from.tangent, b->to.tangent) > 0 &&
         first * vec2_cross (a->to.tangent, b->from.tangent) > 0 &&
         first * vec2_cross (a->to.tangent, b->to.tangent) > 0;
}

static double
clamp_to_arc (const EphArc *arc, double t)
{
  return smaller (larger (t, arc->from.t), arc->to.t);
}

/* Puts in t where the chords' lines meet, and says whether the chords themselves do. */
static bool
meet_chords (const EphArc arcs[2], double t[2])
{
  const EphVec2 a = eph_arc_chord (&arcs[0]), b = eph_arc_chord (&arcs[1]);
  const EphVec2 gap = vec2_sub (arcs[1].from.point, arcs[0].from.point);
  const double determinant = vec2_cross (a, b);
  const double shares[2] = { determinant == 0 ? 0.5 : vec2_cross (gap, b) / determinant,
                             determinant == 0 ? 0.5 : vec2_cross (gap, a) / determinant };

  for (int i = 0; i < 2; i++)
    t[i] = clamp_to_arc (&arcs[i], arcs[i].from.t + shares[i] * (arcs[i].to.t - arcs[i].from.t));
  return fabs (shares[0] - 0.5) <= 0.5 && fabs (shares[1] - 0.5) <= 0.5;
}

static bool
newton (const Search *search, const EphArc arcs[2], double t[2])
{
  for (int step = 0; step < MAX_NEWTON_STEPS; step++) {
    const EphVec2 point = strand_point (&search->strands[0], t[0]);
    const EphVec2 gap = vec2_sub (strand_point (&search->strands[1], t[1]), point);
    const EphVec2 a = eph_curve_derivative (search->strands[0].curve, t[0]);
    const EphVec2 b = eph_curve_derivative (search->strands[1].curve, t[1]);
    const double determinant = vec2_cross (a, b);
    const double grain = 2 * DBL_EPSILON * (t[0] * vec2_length (a) + t[1] * vec2_length (b));

    if (vec2_length (gap) <= 2 * noise_at (search, point) + grain)
      return true;
    if (determinant == 0)
      return false;
    t[0] = clamp_to_arc (&arcs[0], t[0] + vec2_cross (gap, b) / determinant);
    t[1] = clamp_to_arc (&arcs[1], t[1] + vec2_cross (gap, a) / determinant);
  }
  return false;
}

static void
intersect_arcs (Search *search, const EphArc arcs[2])
{
  const double noise = arc_noise (search, &arcs[0]) + arc_noise (search, &arcs[1]);

  if (!box_overlaps (box_grow (eph_arc_box (&arcs[0]), noise), eph_arc_box (&arcs[1])) ||
      ++search->visits > MAX_VISITS)
    return;

  const EphVec2 apexes[2] = { eph_arc_apex (&arcs[0]), eph_arc_apex (&arcs[1]) };
  bool flat[2];
  double t[2];

  if (clears_strip (&arcs[0], apexes[0], &arcs[1], apexes[1], noise, &flat[0]) ||
      clears_strip (&arcs[1], apexes[1], &arcs[0], apexes[0], noise, &flat[1]))
    return;

  const bool once = transversal (&arcs[0], &arcs[1]);
  const double lengths[2] = { vec2_length (eph_arc_chord (&arcs[0])),
                              vec2_length (eph_arc_chord (&arcs[1])) };
  const int longer = lengths[1] > lengths[0];
  const double middle = (arcs[longer].from.t + arcs[longer].to.t) / 2;
  const bool atomic =
      lengths[longer] <= noise || middle == arcs[longer].from.t || middle == arcs[longer].to.t;
  const bool chords_meet = meet_chords (arcs, t);

  if (once && (atomic || ((chords_meet || (flat[0] && flat[1])) && newton (search, arcs, t)))) {
    record (search, t[0], t[1]);
    return;
  }
  if (atomic || (!once && flat[0] && flat[1]))
    return;

  const Strand *strand = &search->strands[longer];
  const EphCut cut = { middle, strand_point (strand, middle),
                       eph_curve_tangent (strand->curve, middle) };
  EphArc halves[2] = { arcs[0], arcs[1] };

  halves[longer].to = cut;
  intersect_arcs (search, halves);
  halves[longer] = (EphArc){ cut, arcs[longer].to };
  intersect_arcs (search, halves);
}

/* Whether two arcs that share an end leave it in directions that a line separates. */
static bool
part_at_once (const EphArc *a, double way_a, const EphArc *b, double way_b)
{
  const EphVec2 axis = vec2_sub (vec2_scale (vec2_unit (eph_arc_chord (a)), way_a),
                                 vec2_scale (vec2_unit (eph_arc_chord (b)), way_b));

  return way_a * vec2_dot (axis, a->from.tangent) > 0 &&
         way_a * vec2_dot (axis, a->to.tangent) > 0 &&
         way_b * vec2_dot (axis, b->from.tangent) < 0 && way_b * vec2_dot (axis, b->to.tangent) < 0;
}

/* A short cut for the commonest case in a path: neighbours that only share their joint. */
static bool
only_joined (const Search *search, const EphArc arcs[2])
{
  const EphCurve *a = search->strands[0].curve, *b = search->strands[1].curve;

  return (arcs[0].to.t == 1 && arcs[1].from.t == 0 && vec2_equal (a->end, b->start) &&
          part_at_once (&arcs[0], -1, &arcs[1], 1)) ||
         (arcs[0].from.t == 0 && arcs[1].to.t == 1 && vec2_equal (a->start, b->end) &&
          part_at_once (&arcs[0], 1, &arcs[1], -1));
}

static void
search_pair (Search *search, EphArc arcs[2])
{
  for (int i = 0; i < 2; i++) {
    const Strand *strand = &search->strands[i];

    arcs[i].from.point = strand->origin < 0 ? vec2_add (strand->shift, arcs[i].from.point)
                                            : strand_point (strand, arcs[i].from.t);
    arcs[i].to.point = strand->origin < 0 ? vec2_add (strand->shift, arcs[i].to.point)
                                          : strand_point (strand, arcs[i].to.t);
  }
  search->visits = 0;
  if (!only_joined (search, arcs))
    intersect_arcs (search, arcs);
}

bool
eph_arcs_may_meet (const EphArcs *arcs, size_t i, size_t j)
{
  EphBox headings = box_empty ();

  for (size_t k = i; k <= j; k++)
    headings = box_include (headings, vec2_add (arcs->cuts[k].tangent, arcs->cuts[k + 1].tangent));
  return j > i + 1 && headings.min.x < 0 && headings.max.x > 0 && headings.min.y < 0 &&
         headings.max.y > 0;
}

size_t
eph_arcs_self_crossings (const EphCurve *curve, const EphArcs *arcs,
                         EphCrossing crossings[EPH_MAX_CROSSINGS])
{
  Search search = { .self = true, .capacity = EPH_MAX_CROSSINGS, .crossings = crossings };

  for (size_t i = 0; i + 3 < arcs->n_cuts; i++) {
    double joint = 0;

    for (size_t j = i + 2; j + 1 < arcs->n_cuts; j++) {
      joint += vec2_distance (arcs->cuts[j - 1].point, arcs->cuts[j].point);
      if (!eph_arcs_may_meet (arcs, i, j))
        continue;

      const bool tiny = joint < TINY_LOOP * curve->length;

      search.strands[0] = search.strands[1] =
          (Strand){ .curve = curve, .origin = tiny ? arcs->cuts[i + 1].t : -1 };
      search.noise = tiny ? 0 : POINT_NOISE * curve->length;
      search_pair (&search, (EphArc[]){ eph_arcs_get (arcs, i), eph_arcs_get (arcs, j) });
    }
  }
  return search.count;
}

size_t
eph_curve_intersect (const EphCurve *first, const EphCurve *second, size_t capacity,
                     EphCrossing *crossings)
{
  Search search = {
    .strands = { { first, { 0, 0 }, -1 }, { second, vec2_sub (second->start, first->start), -1 } },
    .noise = POINT_NOISE * (first->length + second->length),
    .capacity = capacity,
    .crossings = crossings,
  };
  EphArcs a, b;

  if (first->length == 0 || second->length == 0)
    return 0;
  eph_arcs_init (first, &a);
  eph_arcs_init (second, &b);
  for (size_t i = 0; i + 1 < a.n_cuts; i++)
    for (size_t j = 0; j + 1 < b.n_cuts; j++)
      search_pair (&search, (EphArc[]){ eph_arcs_get (&a, i), eph_arcs_get (&b, j) });
  return search.count;
}
