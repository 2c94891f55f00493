/* The curve is cut into links that each turn little. Where two links are near enough to touch,
 * Newton's method looks for a meeting. It works in arc length, which a large ω does not crowd. */
#include "eph/spatial/half-private.h"

/* Ends that are this close, as a share of the length between them, make a loop. */
#define MEETING_TOLERANCE 1e-9

/* Rounding hides whether a loop closes if it is shorter than this share of the curve. */
#define SHORTEST_LOOP 1e-6

/* Newton's method may arrive at one crossing from several links. Answers within this share of the
 * loop's length are the same, and one as near to both ends is the joint of a closed curve. */
#define SAME_TOLERANCE 1e-6

/* In radians. The tangent turns by 4π at most, so MAX_KNOTS is ample. */
#define LINK_TURN 0.15

enum {
  MAX_KNOTS = 128,
  HALVINGS = 5, /* of near links, so that Newton's method can tell glancing crossings apart */
  MAX_NEWTON_STEPS = 20
};

typedef struct {
  double length, turn; /* both from the start */
  EphVec3 point;
} Knot;

typedef struct {
  EphSpatial curve; /* moved to the origin */
  size_t n_knots;
  Knot knots[MAX_KNOTS];
} Chain;

static void
add_knot (Chain *chain, double t, double turn)
{
  chain->knots[chain->n_knots++] = (Knot){ eph_spatial_arc_length (&chain->curve, t), turn,
                                           eph_spatial_point (&chain->curve, t) };
}

static void
cut_into_links (Chain *chain)
{
  const EphHalf half = eph_half_of (&chain->curve, false);
  double turn = 0;

  add_knot (chain, 0, 0);
  for (double t = 0; t < 1;) {
    const EphJet jet = eph_half_jet (&half, t);
    double width = eph_half_panel_width (&half, t, &jet, EPH_PANEL_SHARE / 2);
    EphNode nodes[EPH_PANEL_NODES];

    /* Nothing here foretells the bend at the far end, so approach it by halves. */
    width = fmin (width, fmax ((1 - t) / 2, 1 / (1 + half.space->omega)));

    const double next = fmin (fmax (t + width, nextafter (t, 1)), 1);

    eph_half_panel (&half, t, next, nodes);
    for (int i = 0; i < EPH_PANEL_NODES; i++) {
      const double speed = quaternion_dot (nodes[i].value, nodes[i].value);

      if (speed > 0)
        turn += nodes[i].weight * 2 *
                vec2_length (quaternion_swerve (nodes[i].value, nodes[i].slope)) / speed;
      if (turn > chain->knots[chain->n_knots - 1].turn + LINK_TURN &&
          chain->n_knots + 1 < MAX_KNOTS)
        add_knot (chain, nodes[i].t, turn);
    }
    t = next;
  }
  add_knot (chain, 1, turn);
}

/* How far to go along two unit vectors, from points that are gap apart, to come nearest. */
static EphVec2
approach (EphVec3 gap, EphVec3 first, EphVec3 second)
{
  const EphVec3 normal = vec3_cross (first, second);
  const double square = vec3_dot (normal, normal);

  if (square == 0)
    return vec2 (0, 0);
  return vec2 (vec3_dot (vec3_cross (gap, second), normal) / square,
               vec3_dot (vec3_cross (gap, first), normal) / square);
}

static double
parameter_at (const EphSpatial *curve, double length)
{
  double t = 0;

  eph_spatial_parameter_at_length (curve, fmin (fmax (length, 0), curve->length), &t);
  return t;
}

static bool
links_meet (const EphSpatial *curve, const Knot first[2], const Knot second[2],
            EphSpatialCrossing *crossing)
{
  const EphVec2 low = vec2 (first[0].length, second[0].length);
  const EphVec2 high = vec2 (first[1].length, second[1].length);
  EphVec2 at = vec2_mix (low, high, 0.5);

  for (int i = 0; i < MAX_NEWTON_STEPS; i++) {
    const double t1 = parameter_at (curve, at.x), t2 = parameter_at (curve, at.y);
    const EphVec3 gap = vec3_sub (eph_spatial_point (curve, t2), eph_spatial_point (curve, t1));
    const double tolerance = MEETING_TOLERANCE * (at.y - at.x);
    const EphVec2 step =
        approach (gap, eph_spatial_tangent (curve, t1), eph_spatial_tangent (curve, t2));
    const EphVec2 next = vec2 (fmin (fmax (at.x + step.x, low.x), high.x),
                               fmin (fmax (at.y + step.y, low.y), high.y));

    if (vec3_length (gap) < tolerance) {
      *crossing = (EphSpatialCrossing){ .t1 = t1, .t2 = t2 };
      return at.y - at.x >= SHORTEST_LOOP * curve->length;
    }
    if (vec2_distance (next, at) < tolerance / 4)
      break;
    at = next;
  }
  return false;
}

static bool
is_same (const EphSpatial *curve, const EphSpatialCrossing *a, const EphSpatialCrossing *b)
{
  const EphVec2 first =
      vec2 (eph_spatial_arc_length (curve, a->t1), eph_spatial_arc_length (curve, a->t2));
  const EphVec2 second =
      vec2 (eph_spatial_arc_length (curve, b->t1), eph_spatial_arc_length (curve, b->t2));

  return vec2_distance (first, second) <= SAME_TOLERANCE * (first.y - first.x);
}

static void
record (const EphSpatial *curve, EphSpatialCrossing crossing, EphSpatialShape *shape)
{
  size_t place = shape->n_crossings;

  if (place == EPH_MAX_CROSSINGS || is_same (curve, &crossing, &(EphSpatialCrossing){ .t2 = 1 }))
    return;
  for (size_t i = 0; i < shape->n_crossings; i++)
    if (is_same (curve, &crossing, &shape->crossings[i]))
      return;
  for (; place > 0 && shape->crossings[place - 1].t1 > crossing.t1; place--)
    shape->crossings[place] = shape->crossings[place - 1];
  crossing.point = eph_spatial_point (curve, crossing.t1);
  shape->crossings[place] = crossing;
  shape->n_crossings++;
}

/* No point of a link is farther from the middle of its chord than half its length. */
static bool
links_may_meet (const Knot first[2], const Knot second[2])
{
  return vec3_distance (vec3_mix (first[0].point, first[1].point, 0.5),
                        vec3_mix (second[0].point, second[1].point, 0.5)) <=
         (first[1].length - first[0].length + second[1].length - second[0].length) / 2;
}

static Knot
knot_between (const EphSpatial *curve, const Knot link[2])
{
  const double length = (link[0].length + link[1].length) / 2;
  return (Knot){ .length = length,
                 .point = eph_spatial_point (curve, parameter_at (curve, length)) };
}

static void
search_links (const Chain *chain, const Knot first[2], const Knot second[2], int halvings,
              const EphSpatial *curve, EphSpatialShape *shape)
{
  EphSpatialCrossing crossing;

  if (second[1].length - first[0].length < SHORTEST_LOOP * curve->length ||
      !links_may_meet (first, second))
    return;
  if (halvings == 0) {
    if (links_meet (&chain->curve, first, second, &crossing))
      record (curve, crossing, shape);
    return;
  }

  const Knot a[3] = { first[0], knot_between (&chain->curve, first), first[1] };
  const Knot b[3] = { second[0], knot_between (&chain->curve, second), second[1] };

  for (int k = 0; k < 4; k++)
    search_links (chain, &a[k / 2], &b[k % 2], halvings - 1, curve, shape);
}

void
eph_spatial_find_crossings (const EphSpatial *curve, EphSpatialShape *shape)
{
  Chain chain = { .curve = *curve };

  chain.curve.start = vec3 (0, 0, 0);
  chain.curve.end = vec3_sub (curve->end, curve->start);
  cut_into_links (&chain);
  shape->n_crossings = 0;
  for (size_t i = 0; i + 1 < chain.n_knots; i++) {
    for (size_t j = i + 2; j + 1 < chain.n_knots; j++) {
      /* A loop turns by more than half a turn; the rest allows for the rough sum. */
      if (chain.knots[j + 1].turn - chain.knots[i].turn > EPH_PI - LINK_TURN)
        search_links (&chain, &chain.knots[i], &chain.knots[j], HALVINGS, curve, shape);
    }
  }
}
