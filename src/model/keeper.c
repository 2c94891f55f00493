/* Each choice is made afresh from the state at the start of the gesture, its home, so that dragging
 * back restores the shape. Thresholds that favour the present choice keep it from flickering.
 * Distances are on the slider's scale, u = asinh ω. See "Keeping a curve loop-free" in
 * docs/mathematics.md. */
#include "model/keeper.h"

/* How far inside a band is well inside; a third of the band if that is less. */
#define MARGIN 0.15

/* A band must be this wide to be entered, though once in it we stay until it closes. */
#define ENTRY_WIDTH 0.12

/* Another band must be this much nearer home to be preferred to the present one. */
#define LOYALTY 0.25

/* The home solution is taken back once it needs no more change of ω than this, or than the present
 * one does. */
#define HOMECOMING 0.3

/* The present ω counts as in a band that has slid this far from it since the last frame. */
#define SLIP 0.1

/* A starting margin is this share of the real one, so that rounding cannot move ω. */
#define MARGIN_SHARE 0.999

/* What counts against a curve of the wanted length, as a distance. The whole slider is under 15
 * long, so each outweighs any change of ω. */
#define CROSSING_COST 20.0
#define OTHER_SOLUTION_COST 100.0
#define LOOP_COST 1000.0

#define LENGTH_TOLERANCE 1e-9

typedef struct {
  EphHermite data;
  EphChoice present;
  EphChoice home; /* with the label that its solution has for this data */
  double margin;
  gboolean at_home;
} Situation;

static EphInterval
on_slider (EphInterval omegas)
{
  return (EphInterval){ asinh (omegas.low), asinh (omegas.high) };
}

/* The ends of the search are not edges, and need no margin. */
static double
well_inside (EphInterval band, double omega, double margin)
{
  const EphInterval u = on_slider (band);
  const double inset = fmin (margin, (u.high - u.low) / 3);

  if (band.low > 0 && asinh (omega) < u.low + inset)
    return sinh (u.low + inset);
  if (band.high < EPH_OMEGA_SEARCH_MAX && asinh (omega) > u.high - inset)
    return sinh (u.high - inset);
  return omega;
}

/* A gesture that starts near an edge keeps that smaller margin, or it would begin with a jump. */
static double
starting_margin (const EphHermite *data, EphChoice choice)
{
  EphBands bands;

  eph_hermite_bands (data, choice.signs, &bands);
  for (size_t i = 0; i < bands.count; i++) {
    const EphInterval band = bands.intervals[i], u = on_slider (band);

    if (choice.omega >= band.low && choice.omega <= band.high)
      return fmin (MARGIN,
                   MARGIN_SHARE * fmin (band.low > 0 ? asinh (choice.omega) - u.low : INFINITY,
                                        band.high < EPH_OMEGA_SEARCH_MAX
                                            ? u.high - asinh (choice.omega)
                                            : INFINITY));
  }
  return MARGIN;
}

static double
from_home (const Situation *situation, double omega)
{
  return fabs (asinh (omega) - asinh (situation->home.omega));
}

static gboolean
nearest_band (const Situation *situation, EphSigns signs, double entry_width, EphChoice *choice)
{
  const double present = asinh (fmin (situation->present.omega, EPH_OMEGA_SEARCH_MAX));
  double least = INFINITY;
  EphBands bands;

  eph_hermite_bands (&situation->data, signs, &bands);
  for (size_t i = 0; i < bands.count; i++) {
    const EphInterval u = on_slider (bands.intervals[i]);
    const gboolean occupied =
        signs == situation->present.signs && present >= u.low - SLIP && present <= u.high + SLIP;
    const double omega = well_inside (bands.intervals[i], situation->home.omega, situation->margin);
    const double distance =
        from_home (situation, omega) - (occupied && omega != situation->home.omega ? LOYALTY : 0);

    if ((occupied || u.high - u.low >= entry_width) && distance < least) {
      least = distance;
      *choice = (EphChoice){ signs, omega };
    }
  }
  return least < INFINITY;
}

static EphChoice
keep_loop_free (const Situation *situation)
{
  const EphCurve home = hg_solve (&situation->data, situation->home);
  EphChoice choice = situation->present, rival = choice;
  double least = INFINITY;
  gboolean found = FALSE;

  if (situation->at_home && eph_curve_is_loop_free (&home))
    return situation->home;
  if (situation->home.signs != choice.signs &&
      nearest_band (situation, situation->home.signs, ENTRY_WIDTH, &rival) &&
      (situation->at_home || from_home (situation, rival.omega) <=
                                 fmax (from_home (situation, choice.omega), HOMECOMING)))
    return rival;
  if (nearest_band (situation, choice.signs,
                    situation->home.signs == choice.signs ? 0 : ENTRY_WIDTH, &choice))
    return choice;
  for (EphSigns signs = 0; signs < EPH_N_SIGNS; signs++) {
    if (signs == situation->present.signs || !nearest_band (situation, signs, ENTRY_WIDTH, &rival))
      continue;

    const EphCurve curve = hg_solve (&situation->data, rival);
    const double cost = eph_curve_energy (&curve) * curve.length;

    if (!found || cost < least) {
      least = cost;
      choice = rival;
      found = TRUE;
    }
  }
  return choice;
}

/* Prefers a loop-free curve if that is wanted, then the same solution, then the nearest ω. */
static EphChoice
keep_length (const Situation *situation, double length, gboolean loop_free)
{
  const EphSpace present = hg_space (situation->present.omega);
  EphChoice best = situation->present;
  EphLengthChoices found;
  double least = INFINITY;

  eph_hermite_with_length (&situation->data, length, &found);
  for (size_t i = 0; i < found.count; i++) {
    const EphChoice choice = found.choices[i];
    const EphSpace space = hg_space (choice.omega);
    const EphCurve curve = hg_solve (&situation->data, choice);
    EphSigns same = situation->present.signs;
    EphShape shape;

    eph_curve_shape (&curve, &shape);
    eph_hermite_follow (&situation->data, &present, &situation->data, &space, &same);

    const double distance =
        fabs (asinh (choice.omega) - asinh (present.omega)) +
        (choice.signs == same ? 0
                              : OTHER_SOLUTION_COST + (double) shape.n_crossings * CROSSING_COST) +
        (loop_free && !shape.loop_free ? LOOP_COST : 0);

    if (distance < least) {
      least = distance;
      best = choice;
    }
  }
  return best;
}

void
hg_keeper_retune (HgDocument *document, HgPlace place, HgSegment *segment)
{
  const HgNode *from = hg_document_original_node (document, place.path, place.index);
  const HgNode *to =
      hg_document_original_node (document, place.path, hg_path_next (place.path, place.index));
  const EphHermite original = { vec3_xy (from->point), vec3_xy (from->out), vec3_xy (to->point),
                                vec3_xy (to->in) };
  const EphSpace space = hg_space (from->segment.omega);
  Situation situation = {
    .data = hg_path_hermite (place.path, place.index),
    .present = { segment->signs, segment->omega },
    .home = { from->segment.signs, from->segment.omega },
  };
  EphChoice choice;

  situation.at_home = hg_hermite_equal (&original, &situation.data);
  if (segment->target_length > 0) {
    choice = situation.at_home && from->segment.target_length == segment->target_length
                 ? situation.home
                 : keep_length (&situation, segment->target_length,
                                hg_document_keeps_loop_free (document));
  } else {
    situation.margin = starting_margin (&original, situation.home);
    eph_hermite_follow (&original, &space, &situation.data, &space, &situation.home.signs);
    choice = keep_loop_free (&situation);
  }
  segment->omega = choice.omega;
  segment->signs = choice.signs;
}

gboolean
hg_keeper_misses_target (HgPlace place, EphLengthChoices *possible)
{
  const double target = hg_path_node (place.path, place.index)->segment.target_length;
  const EphHermite data = hg_path_hermite (place.path, place.index);

  if (target == 0 || hg_path_info (place.path)->spatial ||
      fabs (hg_path_segment_length (place.path, place.index) - target) <= LENGTH_TOLERANCE * target)
    return FALSE;
  return eph_hermite_with_length (&data, target, possible) == EPH_OK;
}
