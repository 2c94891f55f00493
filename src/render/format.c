#include "render/format.h"

#include <glib/gi18n.h>
#include <stdlib.h>
#include <string.h>

HgText
hg_text_printf (const char *format, ...)
{
  HgText result;
  va_list arguments;

  va_start (arguments, format);
  g_vsnprintf (result.text, sizeof result.text, format, arguments);
  va_end (arguments);
  return result;
}

HgText
hg_format (double value, int digits)
{
  const double size = fabs (value);
  const char *sign = value < 0 ? "−" : "";
  char plain[32];

  if (!isfinite (value))
    return hg_text_printf ("%s%s", sign, isnan (value) ? "–" : "∞");
  if (size >= 1 && size < 1e7 && log10 (size + 0.5) >= digits)
    g_snprintf (plain, sizeof plain, "%.0f", size);
  else
    g_snprintf (plain, sizeof plain, "%.*g", digits, size);

  char *exponent = strchr (plain, 'e');

  if (!exponent)
    return hg_text_printf ("%s%s", sign, plain);
  *exponent++ = '\0';
  return hg_text_printf ("%s%se%s%ld", sign, plain, *exponent == '-' ? "−" : "",
                         strtol (exponent + 1, NULL, 10));
}

HgText
hg_format_tick (double value, double step)
{
  if (fabs (value) < step / 2)
    return hg_format (0, 1);
  return hg_format (
      value,
      (int) CLAMP (floor (log10 (fabs (value)) + 1e-9) - floor (log10 (step) + 1e-9) + 1, 1, 15));
}

HgText
hg_format_power (int exponent)
{
  static const char *const digits[] = { "⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹" };
  const int size = ABS (exponent);

  if (exponent >= -1 && exponent <= 2)
    return hg_format (pow (10, exponent), 3);
  return hg_text_printf ("10%s%s%s%s", exponent < 0 ? "⁻" : "",
                         size >= 100 ? digits[size / 100 % 10] : "",
                         size >= 10 ? digits[size / 10 % 10] : "", digits[size % 10]);
}

double
hg_round_step (double least)
{
  const double power = pow (10, floor (log10 (least)));

  if (least <= power)
    return power;
  if (least <= 2 * power)
    return 2 * power;
  return least <= 5 * power ? 5 * power : 10 * power;
}

HgText
hg_format_verdict (gboolean regular, size_t n_crossings)
{
  if (n_crossings > 0)
    return hg_text_printf (ngettext ("%u crossing", "%u crossings", n_crossings),
                           (guint) n_crossings);
  /* Translators: the second is said of a curve whose speed falls to zero on the way. */
  return hg_text_printf ("%s", regular ? _ ("loop-free") : _ ("stalls"));
}
