#include "support/brute-force.h"

#include "vector/vec2.h"

typedef struct {
  double t;
  EphVec2 derivative;
  double speed;
} Sample;

static Sample
sample_at (const EphCurve *curve, double t)
{
  return (Sample){ t, eph_curve_derivative (curve, t), eph_curve_speed (curve, t) };
}

static double
turn_between (Sample a, Sample b)
{
  return fabs (vec2_angle (a.derivative, b.derivative));
}

static void
subdivide (const EphCurve *curve, Sample a, Sample b, double max_turn, GArray *parameters)
{
  const Sample middle = sample_at (curve, (a.t + b.t) / 2);
  const double fastest = fmax (middle.speed, fmax (a.speed, b.speed)),
               slowest = fmin (middle.speed, fmin (a.speed, b.speed));

  /* The tangent turns fully round a tiny loop, unseen; the dip in speed gives it away. */
  if (b.t - a.t > 1e-13 &&
      (turn_between (a, middle) + turn_between (middle, b) > max_turn || fastest > 1.5 * slowest)) {
    subdivide (curve, a, middle, max_turn, parameters);
    subdivide (curve, middle, b, max_turn, parameters);
  } else {
    g_array_append_val (parameters, b.t);
  }
}

GArray *
brute_force_parameters (const EphCurve *curve, double max_turn)
{
  GArray *parameters = g_array_new (FALSE, FALSE, sizeof (double));
  const int half = 16;
  const double reach = asinh (1 + curve->omega / 2);
  double previous = 0;

  g_array_append_val (parameters, previous);
  for (int i = 1; i <= 2 * half; i++) {
    const double from_end = sinh (reach * MIN (i, 2 * half - i) / half) / sinh (reach) / 2;
    const double t = i <= half ? from_end : 1 - from_end;

    subdivide (curve, sample_at (curve, previous), sample_at (curve, t), max_turn, parameters);
    previous = t;
  }
  return parameters;
}

static bool
separates (EphVec2 a, EphVec2 b, EphVec2 c, EphVec2 d)
{
  return (vec2_cross (vec2_sub (b, a), vec2_sub (c, a)) > 0) !=
         (vec2_cross (vec2_sub (b, a), vec2_sub (d, a)) > 0);
}

/* Each edge runs from the point given to the next. */
static bool
edges_cross (const EphVec2 *a, const EphVec2 *b)
{
  return separates (a[0], a[1], b[0], b[1]) && separates (b[0], b[1], a[0], a[1]) &&
         box_overlaps (box_around (a[0], a[1]), box_around (b[0], b[1]));
}

size_t
brute_force_crossings (const EphCurve *curve, double max_turn)
{
  enum {
    RUN = 32
  };
  g_autoptr (GArray) parameters = brute_force_parameters (curve, max_turn);
  const size_t n_edges = parameters->len - 1;
  const bool closed = vec2_equal (curve->start, curve->end);
  g_autofree EphVec2 *p = g_new0 (EphVec2, n_edges + 1);
  g_autofree EphBox *runs = g_new0 (EphBox, n_edges / RUN + 1);
  size_t count = 0;

  for (size_t i = 0; i <= n_edges; i++)
    p[i] = eph_curve_point (curve, g_array_index (parameters, double, i));
  for (size_t i = 0; i < n_edges; i++)
    runs[i / RUN] = box_union (i % RUN ? runs[i / RUN] : box_empty (), box_around (p[i], p[i + 1]));
  for (size_t first = 0; first < n_edges; first += RUN)
    for (size_t second = first; second < n_edges; second += RUN) {
      if (!box_overlaps (runs[first / RUN], runs[second / RUN]))
        continue;
      for (size_t i = first; i < MIN (first + RUN, n_edges); i++)
        for (size_t j = MAX (second, i + 2); j < MIN (second + RUN, n_edges - (closed && i == 0));
             j++)
          count += edges_cross (&p[i], &p[j]);
    }
  return count;
}

static double
energy_density (const EphCurve *curve, double t)
{
  const EphVec2 velocity = eph_curve_derivative (curve, t);
  const double turn_rate =
      vec2_cross (velocity, eph_curve_second_derivative (curve, t)) / vec2_dot (velocity, velocity);

  return turn_rate * turn_rate / vec2_length (velocity);
}

double
brute_force_energy (const EphCurve *curve)
{
  enum {
    N_STEPS = 32
  };
  static const double boole[4] = { 14, 32, 12, 32 };
  g_autoptr (GArray) parameters = brute_force_parameters (curve, 0.05);
  double energy = 0;

  for (guint i = 0; i + 1 < parameters->len; i++) {
    const double start = g_array_index (parameters, double, i);
    const double step = (g_array_index (parameters, double, i + 1) - start) / N_STEPS;

    for (int k = 0; k <= N_STEPS; k++)
      energy += step * 2 / 45 * (k % N_STEPS ? boole[k % 4] : 7) *
                energy_density (curve, start + k * step);
  }
  return energy;
}

double
brute_force_turning (const EphCurve *curve)
{
  g_autoptr (GArray) parameters = brute_force_parameters (curve, 0.002);
  double turning = 0;

  for (guint i = 0; i + 1 < parameters->len; i++)
    turning += turn_between (sample_at (curve, g_array_index (parameters, double, i)),
                             sample_at (curve, g_array_index (parameters, double, i + 1)));
  return turning / (2 * G_PI);
}
