/* Two points at a time, in whatever every processor of the target has: SSE2 or NEON, say. */
#include "eph/curve/batch/batch-private.h"

#if EPH_HAS_VECTORS

#include <stdint.h>

#define TARGET

enum {
  N_LANES = 2,
  FUSED = false
};

typedef double Reals __attribute__ ((vector_size (N_LANES * sizeof (double))));
typedef uint64_t Bits __attribute__ ((vector_size (sizeof (Reals))));

TARGET static inline Reals
mul_add (Reals a, Reals b, Reals c)
{
  return a * b + c;
}

TARGET static inline Reals
greater (Reals a, Reals b)
{
  const Bits more = (Bits) (a > b);

  return (Reals) ((more & (Bits) a) | (~more & (Bits) b));
}

TARGET static inline void
store_pairs (Reals x, Reals y, EphVec2 *points)
{
  points[0] = (EphVec2){ x[0], y[0] };
  points[1] = (EphVec2){ x[1], y[1] };
}

TARGET static inline void
store_triples (Reals x, Reals y, Reals z, EphVec3 *points)
{
  points[0] = (EphVec3){ x[0], y[0], z[0] };
  points[1] = (EphVec3){ x[1], y[1], z[1] };
}

#include "eph/curve/batch/kernel-private.h"

const EphKernelFuncs eph_kernel_portable = { all_inside, evaluate };

#endif
