/* Four points at a time. */
#include "eph/curve/batch/batch-private.h"

#if EPH_HAS_AVX

#include <immintrin.h>
#include <stdint.h>

#define TARGET __attribute__ ((target ("avx2,fma")))

enum {
  N_LANES = 4,
  FUSED = true
};

typedef double Reals __attribute__ ((vector_size (N_LANES * sizeof (double))));
typedef uint64_t Bits __attribute__ ((vector_size (sizeof (Reals))));

TARGET static inline Reals
mul_add (Reals a, Reals b, Reals c)
{
  return _mm256_fmadd_pd (a, b, c);
}

TARGET static inline Reals
greater (Reals a, Reals b)
{
  return _mm256_max_pd (a, b);
}

TARGET static inline void
store_pairs (Reals x, Reals y, EphVec2 *points)
{
  const Reals even = _mm256_unpacklo_pd (x, y), odd = _mm256_unpackhi_pd (x, y);

  _mm256_storeu_pd (&points[0].x, _mm256_permute2f128_pd (even, odd, 0x20));
  _mm256_storeu_pd (&points[2].x, _mm256_permute2f128_pd (even, odd, 0x31));
}

TARGET static inline void
store_triples (Reals x, Reals y, Reals z, EphVec3 *points)
{
  /* Each half of these three holds two coordinates that are neighbours in memory. */
  const Reals xy = _mm256_unpacklo_pd (x, y), zx = _mm256_blend_pd (z, x, 0xa),
              yz = _mm256_unpackhi_pd (y, z);

  _mm256_storeu_pd (&points[0].x, _mm256_permute2f128_pd (xy, zx, 0x20));
  _mm256_storeu_pd (&points[1].y, _mm256_blend_pd (yz, xy, 0xc));
  _mm256_storeu_pd (&points[2].z, _mm256_permute2f128_pd (zx, yz, 0x31));
}

#include "eph/curve/batch/kernel-private.h"

const EphKernelFuncs eph_kernel_avx2 = { all_inside, evaluate };

#endif
