/* Eight points at a time. */
#include "eph/curve/batch/batch-private.h"

#if EPH_HAS_AVX

#include <immintrin.h>
#include <stdint.h>

#define TARGET __attribute__ ((target ("avx512f")))

enum {
  N_LANES = 8,
  FUSED = true
};

typedef double Reals __attribute__ ((vector_size (N_LANES * sizeof (double))));
typedef uint64_t Bits __attribute__ ((vector_size (sizeof (Reals))));

TARGET static inline Reals
mul_add (Reals a, Reals b, Reals c)
{
  return _mm512_fmadd_pd (a, b, c);
}

TARGET static inline Reals
greater (Reals a, Reals b)
{
  return _mm512_max_pd (a, b);
}

TARGET static inline void
store_pairs (Reals x, Reals y, EphVec2 *points)
{
  _mm512_storeu_pd (points,
                    _mm512_permutex2var_pd (x, _mm512_setr_epi64 (0, 8, 1, 9, 2, 10, 3, 11), y));
  _mm512_storeu_pd (points + 4,
                    _mm512_permutex2var_pd (x, _mm512_setr_epi64 (4, 12, 5, 13, 6, 14, 7, 15), y));
}

/* Picks lanes of x, of y where the index is 8 more, and of z where the mask says so. */
TARGET static inline Reals
weave (Reals x, Reals y, Reals z, __m512i lanes, __mmask8 from_z)
{
  return _mm512_mask_permutexvar_pd (_mm512_permutex2var_pd (x, lanes, y), from_z, lanes, z);
}

TARGET static inline void
store_triples (Reals x, Reals y, Reals z, EphVec3 *points)
{
  _mm512_storeu_pd (&points[0].x,
                    weave (x, y, z, _mm512_setr_epi64 (0, 8, 0, 1, 9, 1, 2, 10), 0x24));
  _mm512_storeu_pd (&points[2].z,
                    weave (x, y, z, _mm512_setr_epi64 (2, 3, 11, 3, 4, 12, 4, 5), 0x49));
  _mm512_storeu_pd (&points[5].y,
                    weave (x, y, z, _mm512_setr_epi64 (13, 5, 6, 14, 6, 7, 15, 7), 0x92));
}

#include "eph/curve/batch/kernel-private.h"

const EphKernelFuncs eph_kernel_avx512 = { all_inside, evaluate };

#endif
