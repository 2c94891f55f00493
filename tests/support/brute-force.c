#include "support/brute-force.h"

#include "vector/vec2.h"

static double
turn_between (const EphCurve *curve, double a, double b)
{
  return fabs (vec2_angle (eph_curve_derivative (curve, a), eph_curve_derivative (curve, b)));
}

static void
subdivide (const EphCurve *curve, double a, double b, double max_turn, GArray *parameters)
{
  const double middle = (a + b) / 2;
  const double first = eph_curve_speed (curve, a), last = eph_curve_speed (curve, b),
               between = eph_curve_speed (curve, middle);

  /* The tangent turns fully round a tiny loop, unseen; the dip in speed gives it away. */
  if (b - a > 1e-13 &&
      (turn_between (curve, a, middle) + turn_between (curve, middle, b) > max_turn ||
       fmax (between, fmax (first, last)) > 1.5 * fmin (between, fmin (first, last)))) {
    subdivide (curve, a, middle, max_turn, parameters);
    subdivide (curve, middle, b, max_turn, parameters);
  } else {
    g_array_append_val (parameters, b);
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

    subdivide (curve, previous, t, max_turn, parameters);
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
  for (size_t i = 0; i < n_edges; i++) {
    const EphBox box = box_around (p[i], p[i + 1]);

    for (size_t j = i + 2; j < n_edges - (closed && i == 0); j++) {
      if (!box_overlaps (box, runs[j / RUN]))
        j += RUN - 1 - j % RUN;
      else if (box_overlaps (box, box_around (p[j], p[j + 1])))
        count += separates (p[i], p[i + 1], p[j], p[j + 1]) &&
                 separates (p[j], p[j + 1], p[i], p[i + 1]);
    }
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
    turning += turn_between (curve, g_array_index (parameters, double, i),
                             g_array_index (parameters, double, i + 1));
  return turning / (2 * G_PI);
}
