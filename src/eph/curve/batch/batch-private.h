/* Many points of one curve at once, with the widest vectors that the processor has. */
#pragma once

#include "eph/curve/space-private.h"

#include <float.h>

/* The kernels round by adding a constant, which excess precision would defeat. */
#if defined __GNUC__ && FLT_EVAL_METHOD == 0
#define EPH_HAS_VECTORS 1
#else
#define EPH_HAS_VECTORS 0
#endif

#if EPH_HAS_VECTORS && defined __x86_64__
#define EPH_HAS_AVX 1
#else
#define EPH_HAS_AVX 0
#endif

/* Slowest first. */
typedef enum {
  EPH_KERNEL_SCALAR,
  EPH_KERNEL_PORTABLE,
  EPH_KERNEL_AVX2,
  EPH_KERNEL_AVX512,
} EphKernel;

/* A planar, spatial or Bézier-like curve, as far as its points go. */
typedef struct {
  const EphSpace *space;
  const double (*forms)[EPH_N_TERMS];
  int n_axes; /* 2 or 3 */
  double start[3], end[3];
} EphBatch;

/* This processor runs it, and every kernel before it. */
EphKernel eph_kernel_best (void);

/* points is an array of EphVec2 or of EphVec3, as n_axes says. */
EphStatus eph_batch_points (const EphBatch *batch, EphKernel kernel, const double *t, size_t count,
                            void *points);

/* What kernel-private.h makes for one instruction set. */
typedef struct {
  /* True only if every t is strictly between 0 and 1. It may give up on a few. */
  bool (*all_inside) (const double *t, size_t count);

  /* Not for a trigonometric space, and not exact at the ends. */
  void (*evaluate) (const EphBatch *batch, const double *t, size_t count, void *points);
} EphKernelFuncs;

extern const EphKernelFuncs eph_kernel_portable, eph_kernel_avx2, eph_kernel_avx512;
