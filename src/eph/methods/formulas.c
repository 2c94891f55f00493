/* The bases φ of the paper's Sections 3.1 and 4.1, and their Taylor expansions from Appendix I. */
#include "eph/methods/methods-private.h"

#include <math.h>

static double
g0 (double x)
{
  return 3 * x + sinh (x) * (cosh (x) - 4);
}

static double
fourth_power (double x)
{
  return (x * x) * (x * x);
}

EphDirect
eph_direct_of (double omega, EphOrder order)
{
  EphDirect direct = { .omega = omega,
                       .order = order,
                       .sinh = sinh (omega),
                       .cosh = cosh (omega),
                       .half_sinh = sinh (omega / 2) };
  const double slope = omega / tanh (omega / 2);

  direct.denominator = (slope - 2) * (omega - direct.sinh);
  direct.g0 = g0 (omega);
  direct.g1 = 4 / (direct.half_sinh * (direct.cosh - 3 * slope + 5));
  direct.g2 = direct.half_sinh / (3 * (3 * direct.sinh - omega * (direct.cosh + 2)));
  return direct;
}

/* In this file side 0 is the later half of the basis, and side 1 its mirror image. */
static void
direct_first_order (const EphDirect *direct, const double x[2], double phi[6])
{
  const double sines[2] = { sinh (x[0]), sinh (x[1]) };

  EPH_UNROLL
  for (int side = 0; side < 2; side++) {
    phi[side ? 0 : 3] = (sines[side] - x[side]) / (direct->sinh - direct->omega);
    phi[side ? 1 : 2] = (-x[!side] - x[side] * direct->cosh + direct->omega * cosh (x[side]) +
                         direct->sinh - sines[!side] - sines[side]) /
                        direct->denominator;
  }
}

static void
direct_second_order (const EphDirect *direct, const double x[2], double phi[6])
{
  const double sines[2] = { sinh (x[0] / 2), sinh (x[1] / 2) };
  const double whole = fourth_power (direct->half_sinh);

  EPH_UNROLL
  for (int side = 0; side < 2; side++) {
    const double sine = sines[side], part = fourth_power (sine), g = g0 (x[side]);
    const double outer = g / direct->g0;

    phi[side ? 0 : 5] = outer;
    phi[side ? 1 : 4] = direct->g1 * direct->half_sinh * (part - whole * outer);
    phi[side ? 2 : 3] = direct->g2 * (-16 * sine * sine * sine * sines[!side] +
                                      direct->g1 * direct->g0 * part - direct->g1 * whole * g);
  }
}

void
eph_direct_phi (const EphDirect *direct, double t, double phi[6])
{
  const double x[2] = { direct->omega * t, direct->omega - direct->omega * t };

  if (direct->order == EPH_ORDER_1)
    direct_first_order (direct, x, phi);
  else
    direct_second_order (direct, x, phi);
}

void
eph_taylor_phi (double omega, EphOrder order, double t, double phi[6])
{
  const double square = omega * omega;

  EPH_UNROLL
  for (int side = 0; side < 2; side++) {
    const double x = side ? 1 - t : t, y = side ? t : 1 - t, x2 = x * x;

    if (order == EPH_ORDER_1) {
      const double inner = (((30 * x - 40) * x + 23) * x - 12) * x - 3;
      const double outer = (10 * x2 - 21) * x2 + 11;

      phi[side ? 1 : 2] =
          3 * x2 * y * ((inner * square + 420 * ((3 * x - 2) * x + 1)) * square + 25200) / 25200;
      phi[side ? 0 : 3] = x2 * x * ((outer * square + 420 * (x2 - 1)) * square + 8400) / 8400;
    } else {
      const double middle = (((245 * x - 392) * x + 253) * x - 82) * x + 3;
      const double inner = (((245 * x - 196) * x - 96) * x + 44) * x - 1;
      const double outer = (49 * x2 - 100) * x2 + 51;

      phi[side ? 2 : 3] = 10 * x2 * x * y * y *
                          ((middle * square + 420 * ((10 * x - 8) * x + 3)) * square + 35280) /
                          35280;
      phi[side ? 1 : 4] = 5 * x2 * x2 * y *
                          ((inner * square + 840 * ((5 * x - 2) * x - 1)) * square + 35280) / 35280;
      phi[side ? 0 : 5] = x2 * x2 * x * ((outer * square + 840 * (x2 - 1)) * square + 7056) / 7056;
    }
  }
}
