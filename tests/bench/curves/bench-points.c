/* Batch evaluation and the Hermite solver against other ways to get points, at each ω. */
#include "eph/curve/batch/batch-private.h"
#include "eph/methods.h"
#include "quintics.h"
#include "support/support.h"
#include "timing.h"

#include <stdio.h>

/* The parameters and points fit in the first cache, so memory hides no arithmetic. */
enum {
  N_POINTS = 1000,
  N_SETS = 100,
  N_FAST_PASSES = 100, /* a run must outlast the reading of the clock */
  N_REPEATS = 101,
  CACHE_LINE = 64
};

/* The paper's algorithm breaks down near ω = 0, and is timed here instead. */
#define LEAST_PAPER_OMEGA 0.1

typedef struct {
  _Alignas(CACHE_LINE) double t[N_POINTS];
  _Alignas(CACHE_LINE) EphVec2 planar[N_POINTS];
  _Alignas(CACHE_LINE) EphVec3 spatial[N_POINTS];
  EphHermite sets[N_SETS];
  EphSpace space;
  EphCurve curve;
  EphVec2 polygon[6];
  EphBezier bezier, paper_bezier;
} Bench;

enum {
  PLANAR,
  SPATIAL,
  AVX2,
  PORTABLE,
  SCALAR,
  HORNER,
  PAPER,
  HERMITE,
  LIB2GEOM,
  N_CONTENDERS
};

static void
run_planar (void *data)
{
  Bench *self = data;

  for (int i = 0; i < N_FAST_PASSES; i++)
    assert_ok (eph_curve_points (&self->curve, self->t, N_POINTS, self->planar));
}

static void
run_spatial (void *data)
{
  Bench *self = data;

  for (int i = 0; i < N_FAST_PASSES; i++)
    assert_ok (eph_bezier_points (&self->bezier, self->t, N_POINTS, self->spatial));
}

static void
run_kernel (Bench *self, EphKernel kernel, int passes)
{
  const EphCurve *curve = &self->curve;
  const EphBatch batch = { &curve->priv.space, curve->priv.forms, 2, { 0 }, { 0 } };

  for (int i = 0; i < passes; i++)
    assert_ok (eph_batch_points (&batch, MIN (kernel, eph_kernel_best ()), self->t, N_POINTS,
                                 self->planar));
}

static void
run_avx2 (void *data)
{
  run_kernel (data, EPH_KERNEL_AVX2, N_FAST_PASSES);
}

static void
run_portable (void *data)
{
  run_kernel (data, EPH_KERNEL_PORTABLE, N_FAST_PASSES);
}

static void
run_scalar (void *data)
{
  run_kernel (data, EPH_KERNEL_SCALAR, 1);
}

static void
run_horner (void *data)
{
  Bench *self = data;

  for (int i = 0; i < N_FAST_PASSES; i++)
    horner_points (self->polygon, self->t, N_POINTS, self->planar);
}

static void
run_paper (void *data)
{
  Bench *self = data;

  assert_ok (eph_method_points (EPH_METHOD_ROMANI_VISCARDI, &self->paper_bezier, self->t, N_POINTS,
                                self->spatial));
}

static void
run_hermite (void *data)
{
  const Bench *self = data;
  EphCurve curves[EPH_N_SIGNS];

  for (int i = 0; i < N_SETS; i++)
    assert_ok (eph_hermite_solve_all (&self->sets[i], &self->space, curves));
}

static void
run_lib2geom (G_GNUC_UNUSED void *data)
{
#ifdef HAVE_LIB2GEOM
  Bench *self = data;

  lib2geom_points (self->polygon, self->t, N_POINTS, self->planar);
#endif
}

static void
set_omega (Bench *self, double omega)
{
  const EphSpace paper_space = space_of (fmax (omega, LEAST_PAPER_OMEGA));
  EphVec3 polygon[6];

  self->space = space_of (omega);
  self->curve = solve (&figure_1, omega, EPH_PLUS_PLUS);
  eph_curve_control_points (&self->curve, self->polygon);
  for (int i = 0; i < 6; i++)
    polygon[i] = (EphVec3){ self->polygon[i].x, self->polygon[i].y, i };
  assert_ok (eph_bezier_init (&self->space, EPH_ORDER_2, polygon, &self->bezier));
  assert_ok (eph_bezier_init (&paper_space, EPH_ORDER_2, polygon, &self->paper_bezier));
}

static void
measure (Bench *self, double times[N_CONTENDERS])
{
  const double many = (double) N_FAST_PASSES * N_POINTS;
  Contender contenders[N_CONTENDERS] = {
    [PLANAR] = { run_planar, self, many, 0 },
    [SPATIAL] = { run_spatial, self, many, 0 },
    [AVX2] = { run_avx2, self, many, 0 },
    [PORTABLE] = { run_portable, self, many, 0 },
    [SCALAR] = { run_scalar, self, N_POINTS, 0 },
    [HORNER] = { run_horner, self, many, 0 },
    [PAPER] = { run_paper, self, N_POINTS, 0 },
    [HERMITE] = { run_hermite, self, N_SETS, 0 },
    [LIB2GEOM] = { run_lib2geom, self, N_POINTS, 0 },
  };

  race (contenders, N_CONTENDERS, N_REPEATS);
  for (int i = 0; i < N_CONTENDERS; i++)
    times[i] = contenders[i].nanoseconds;
#ifndef HAVE_LIB2GEOM
  times[LIB2GEOM] = NAN;
#endif
}

int
main (void)
{
  static const double omegas[] = { 0, 1e-8, 0.1, 1, 2, 4, 4.1, 10, 100, 400, 1000, 1e4, 1e6 };
  static const char *const names[N_CONTENDERS] = { "planar",   "3D",      "AVX2",
                                                   "portable", "scalar",  "Horner",
                                                   "paper",    "Hermite", "lib2geom" };
  static const char *const kernels[] = { "scalar", "portable", "AVX2", "AVX-512" };
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  double paper = INFINITY, paper_3d = INFINITY, lib2geom = NAN, horner = 0, hermite = 0;
  Bench bench;

  for (int i = 0; i < N_POINTS; i++)
    bench.t[i] = (double) i / (N_POINTS - 1);
  for (int i = 0; i < N_SETS; i++)
    bench.sets[i] = random_hermite (rand);
  printf ("Nanoseconds for a point, or for four solutions. The best kernel is %s.\n%8s",
          kernels[eph_kernel_best ()], "omega");
  for (int i = 0; i < N_CONTENDERS; i++)
    printf (" %8s", names[i]);
  for (size_t k = 0; k < G_N_ELEMENTS (omegas); k++) {
    double times[N_CONTENDERS];

    set_omega (&bench, omegas[k]);
    measure (&bench, times);
    printf ("\n%8g", omegas[k]);
    for (int i = 0; i < N_CONTENDERS; i++)
      printf (" %8.3g", times[i]);
    paper = fmin (paper, times[PAPER] / times[PLANAR]);
    paper_3d = fmin (paper_3d, times[PAPER] / times[SPATIAL]);
    lib2geom = fmin (lib2geom, times[LIB2GEOM] / times[PLANAR]);
    horner = fmax (horner, times[PLANAR] / times[HORNER]);
    hermite = fmax (hermite, times[HERMITE] / times[PAPER]);
  }
  printf ("\nEach ratio at its worst omega\n");
  report_at_least ("Romani-Viscardi over a planar batch", paper, 15);
  report_at_least ("Romani-Viscardi over a 3D batch", paper_3d, 15);
  if (isnan (lib2geom))
    printf ("  lib2geom is not installed\n");
  else
    report_at_least ("lib2geom's quintic over a planar batch", lib2geom, 6);
  report_at_most ("a planar batch over vectorised Horner", horner, 3);
  report_at_most ("four Hermite solutions over a Romani-Viscardi point", hermite, 20);
  return 0;
}
