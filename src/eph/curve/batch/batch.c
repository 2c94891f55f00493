#include "eph/curve/batch/batch-private.h"

#include "eph/base/check-private.h"

_Static_assert(sizeof (EphVec2) == 2 * sizeof (double) && sizeof (EphVec3) == 3 * sizeof (double),
               "the kernels write points as runs of doubles");

EphKernel
eph_kernel_best (void)
{
#if EPH_HAS_AVX
  if (__builtin_cpu_supports ("avx2") && __builtin_cpu_supports ("fma"))
    return __builtin_cpu_supports ("avx512f") ? EPH_KERNEL_AVX512 : EPH_KERNEL_AVX2;
#endif
  return EPH_HAS_VECTORS ? EPH_KERNEL_PORTABLE : EPH_KERNEL_SCALAR;
}

static void
put_point (const EphBatch *batch, const double point[3], size_t index, void *points)
{
  if (batch->n_axes == 2)
    ((EphVec2 *) points)[index] = (EphVec2){ point[0], point[1] };
  else
    ((EphVec3 *) points)[index] = (EphVec3){ point[0], point[1], point[2] };
}

static bool
all_inside_singly (const double *t, size_t count)
{
  for (size_t i = 0; i < count; i++)
    if (!(t[i] > 0 && t[i] < 1))
      return false;
  return true;
}

static void
evaluate_singly (const EphBatch *batch, const double *t, size_t count, void *points)
{
  for (size_t i = 0; i < count; i++) {
    double terms[EPH_N_TERMS], point[3] = { 0 };

    eph_space_terms (batch->space, t[i], terms);
    for (int axis = 0; axis < batch->n_axes; axis++)
      point[axis] = batch->start[axis] + eph_form_value (batch->forms[axis], terms);
    put_point (batch, point, i, points);
  }
}

static EphKernelFuncs
funcs_of (EphKernel kernel)
{
  switch (kernel) {
#if EPH_HAS_AVX
  case EPH_KERNEL_AVX512:
    return eph_kernel_avx512;
  case EPH_KERNEL_AVX2:
    return eph_kernel_avx2;
#endif
#if EPH_HAS_VECTORS
  case EPH_KERNEL_PORTABLE:
    return eph_kernel_portable;
#endif
  default:
    return (EphKernelFuncs){ all_inside_singly, evaluate_singly };
  }
}

EphStatus
eph_batch_points (const EphBatch *batch, EphKernel kernel, const double *t, size_t count,
                  void *points)
{
  const EphKernelFuncs funcs =
      funcs_of (eph_space_is_trig (batch->space) ? EPH_KERNEL_SCALAR : kernel);

  /* Usually only the first and last t can be an end of the curve, and the others need no more than
   * this quick look. */
  const size_t stride = count > 2 && funcs.all_inside (t + 1, count - 2) ? count - 1 : 1;

  for (size_t i = 0; i < count; i += stride)
    if (!(t[i] >= 0 && t[i] <= 1))
      return eph_check_parameters (&t[i], 1);
  funcs.evaluate (batch, t, count, points);
  for (size_t i = 0; i < count; i += stride)
    if (t[i] == 0 || t[i] == 1)
      put_point (batch, t[i] == 0 ? batch->start : batch->end, i, points);
  return EPH_OK;
}
