/* The weights of the paper's Algorithm 6.1 in long double, and the bases from them.
 *
 * Let C(a, k, c) be the integral over the real line of sech^a(ωs/2)·sech^k(ω(s − t)/2)·
 * sech^c(ω(s − 1)/2), where a + k + c = 2m + 2. The addition formulas give a triangle like
 * Pascal's,
 *
 *   sinh(ω/2)·C(a, k, c) = sinh(ω(1 − t)/2)·C(a − 1, k + 1, c) + sinh(ωt/2)·C(a, k + 1, c − 1),
 *
 * and the share of the last term is the weight that makes point c − 1 of step k + 1. The edges of
 * the triangle, where c or a is 0, are the paper's constants for the tensions ωt and ω(1 − t). Each
 * C is stored without its exponential decay, so nothing underflows. */
#include "eph/methods/methods-private.h"

#include "eph/curve/space-private.h"

#include <math.h>

/* From here on e^−x is 0 even as a double, and expl is slow to underflow. */
#define FLUSH_EXPONENT 750

typedef struct {
  long double decay;
  long double rise; /* (1 − decay)/tension */
  long double edge[5];
} Piece;

static Piece
piece_of (EphOrder order, long double tension)
{
  const long double q = tension < FLUSH_EXPONENT ? expl (-tension) : 0;
  Piece piece = { .decay = q, .rise = 1 };
  long double gram[4], *edge = piece.edge;

  if (tension > 0)
    piece.rise = (tension < 1 ? -expm1l (-tension) : 1 - q) / tension;
  eph_space_gram (tension, gram);
  if (order == EPH_ORDER_1) {
    edge[0] = edge[2] = (gram[0] + gram[1] + gram[2]) / piece.rise;
    edge[1] = 2 * (2 * gram[1] + gram[3]) / ((1 + q) * piece.rise);
  } else {
    edge[0] = edge[4] = gram[0] / piece.rise;
    edge[1] = edge[3] = 4 * gram[1] / ((1 + q) * piece.rise);
    edge[2] = 6 * gram[3] / ((1 + q) * (1 + q) * piece.rise);
  }
  return piece;
}

void
eph_reference_lambda (double omega, EphOrder order, long double t, long double lambda[5][5],
                      long double rest[5][5])
{
  const int m = order == EPH_ORDER_1 ? 1 : 2, n = 2 * m + 1;
  const Piece left = piece_of (order, omega * t), right = piece_of (order, omega * (1 - t));
  const long double whole = t * left.rise + left.decay * (1 - t) * right.rise;
  const long double x = t * left.rise / whole, y = (1 - t) * right.rise / whole;
  long double row[6];

  for (int last = 0; last < n; last++) {
    row[0] = left.edge[last];
    row[last + 1] = right.edge[last];
    for (int i = last; i >= 0; i--) {
      const long double forward = (i > m ? x * right.decay : x) * row[i];
      const long double backward = (last - i > m ? y * left.decay : y) * row[i + 1];

      row[i + 1] = forward + backward;
      lambda[n - 1 - last][i] = forward / row[i + 1];
      rest[n - 1 - last][i] = backward / row[i + 1];
    }
  }
}

void
eph_reference_phi (double omega, EphOrder order, double t, long double phi[6])
{
  const int n = order == EPH_ORDER_1 ? 3 : 5;
  long double lambda[5][5], rest[5][5];

  eph_reference_lambda (omega, order, t, lambda, rest);
  for (int i = 0; i < 6; i++)
    phi[i] = i == 0;
  /* Each point hands its share of the result back to the two that made it. */
  for (int last = 0; last < n; last++) {
    for (int i = last; i >= 0; i--) {
      phi[i + 1] += lambda[n - 1 - last][i] * phi[i];
      phi[i] *= rest[n - 1 - last][i];
    }
  }
}
