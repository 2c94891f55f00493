#include "io/number.h"

#include "model/units.h"

#include <float.h>
#include <math.h>
#include <string.h>

/* In this range %g writes no exponent. */
#define LEAST_PLAIN 1e-4
#define MOST_PLAIN 1e14

enum {
  LEAST_PLAIN_EXPONENT = -4,
  MOST_DECIMALS = 24 /* for which the products below fit in 128 bits */
};

/* Rounds size·10^decimals as printf would, but by integer arithmetic, which is far faster, and says
 * whether that reads back as the same double. FALSE if the integers are too short. */
static gboolean
round_exactly (double size, int decimals, guint64 *digits, gboolean *reads_back)
{
#ifdef __SIZEOF_INT128__
  __extension__ typedef unsigned __int128 Wide;
  int binary;
  const double mantissa = ldexp (frexp (size, &binary), DBL_MANT_DIG);
  const int shift = DBL_MANT_DIG - binary - decimals;
  guint64 fives = 1;

  if (!isfinite (size) || decimals > MOST_DECIMALS || shift < 1 || shift > 126)
    return FALSE;
  for (int i = 0; i < decimals; i++)
    fives *= 5;

  /* size·10^decimals is scaled/2^shift, and its neighbours are fives/2^shift away. The one below a
   * power of two is nearer, but in the plain range a power of two is exact in 15 digits. */
  const Wide scaled = (Wide) (guint64) mantissa * fives, unit = (Wide) 1 << shift;
  const Wide below = scaled & (unit - 1), whole = scaled >> shift;
  const gboolean up = 2 * below + (whole & 1) > unit;

  *digits = (guint64) whole + up;
  *reads_back = 2 * (up ? unit - below : below) < fives;
  return whole < G_MAXUINT64;
#else
  return FALSE;
#endif
}

static void
append_decimal (GString *text, gboolean negative, guint64 digits, int decimals)
{
  char buffer[G_ASCII_DTOSTR_BUF_SIZE], *end = buffer + sizeof buffer, *at = end;

  for (; decimals > 0 && digits % 10 == 0; decimals--)
    digits /= 10;
  for (int place = -decimals; place <= 0 || digits > 0; place++, digits /= 10) {
    if (place == 0 && decimals > 0)
      *--at = '.';
    *--at = (char) ('0' + digits % 10);
  }
  if (negative)
    *--at = '-';
  g_string_append_len (text, at, end - at);
}

/* The same text as printf and strtod would find. */
static gboolean
append_plain (GString *text, double value)
{
  /* The doubles nearest to the negative powers all lie just above them. */
  static const double powers[] = { 1e-3, 1e-2, 1e-1, 1,   1e1,  1e2,  1e3,  1e4,  1e5,
                                   1e6,  1e7,  1e8,  1e9, 1e10, 1e11, 1e12, 1e13, MOST_PLAIN };
  const double size = fabs (value);
  int exponent = LEAST_PLAIN_EXPONENT;
  gboolean reads_back;
  guint64 digits;

  if (!(size >= LEAST_PLAIN && size < MOST_PLAIN))
    return FALSE;
  while (size >= powers[exponent - LEAST_PLAIN_EXPONENT])
    exponent++;
  for (int decimals = DBL_DIG - 1 - exponent; round_exactly (size, decimals, &digits, &reads_back);
       decimals++) {
    if (reads_back) {
      append_decimal (text, value < 0, digits, decimals);
      return TRUE;
    }
  }
  return FALSE;
}

void
hg_number_append (GString *text, double value)
{
  static const char *const formats[] = { "%.15g", "%.16g", "%.17g" };
  char digits[G_ASCII_DTOSTR_BUF_SIZE];

  /* JSON readers take “-0” for an integer, which has no sign. */
  if (value == 0) {
    g_string_append (text, signbit (value) ? "-0.0" : "0");
    return;
  }
  if (append_plain (text, value))
    return;
  for (size_t i = 0; i < G_N_ELEMENTS (formats); i++)
    if (g_ascii_strtod (g_ascii_formatd (digits, sizeof digits, formats[i], value), NULL) == value)
      break;
  g_string_append (text, digits);
}

void
hg_append_fixed (GString *text, const char *before, double value, int decimals)
{
  char format[16], digits[400];
  gboolean reads_back;
  guint64 rounded;

  decimals = MAX (decimals, 1);
  g_string_append (text, before);
  if (round_exactly (fabs (value), decimals, &rounded, &reads_back)) {
    append_decimal (text, value < 0 && rounded > 0, rounded, decimals);
    return;
  }
  g_snprintf (format, sizeof format, "%%.%df", decimals);

  gsize length = strlen (g_ascii_formatd (digits, sizeof digits, format, value));

  while (digits[length - 1] == '0')
    length--;
  digits[digits[length - 1] == '.' ? length - 1 : length] = '\0';
  g_string_append (text, g_str_equal (digits, "-0") ? "0" : digits);
}

gboolean
hg_number_parse (const char *text, gboolean allow_comma, double *value)
{
  g_autoptr (GString) plain = g_string_new (text);
  char *end;

  g_string_replace (plain, "−", "-", 0);
  if (allow_comma)
    g_string_replace (plain, ",", ".", 1);
  g_strstrip (plain->str);
  if (plain->str[0] == '\0' || strpbrk (plain->str, "xX"))
    return FALSE;
  *value = g_ascii_strtod (plain->str, &end);
  return *end == '\0';
}

gboolean
hg_quantity_parse (const char *text, double millimetres, double *value)
{
  g_autofree char *number = g_strstrip (g_strdup (text));
  char *slash = strchr (number, '/');
  double factor = 1, divisor = 1;

  for (char *unit = number; millimetres > 0 && *unit; unit++) {
    const double size = hg_unit_size (unit, strlen (unit), HG_UNIT_TYPED, HG_MM_PER_INCH);

    if (size > 0) {
      *unit = '\0';
      factor = size / millimetres;
      break;
    }
  }
  if (slash)
    *slash = '\0';
  if (!hg_number_parse (number, TRUE, value) ||
      (slash && !hg_number_parse (slash + 1, TRUE, &divisor)))
    return FALSE;
  *value = *value / divisor * factor;
  return divisor != 0 && !isnan (*value);
}

gboolean
hg_numbers_parse (const char *text, EphInterval limits, HgNumbers *numbers)
{
  g_autofree char *trimmed = g_strstrip (g_strdup (text));
  g_auto (GStrv) words = g_strsplit_set (trimmed, strpbrk (trimmed, " ;") ? " ;" : ",", -1);

  numbers->count = 0;
  for (char **word = words; *word; word++) {
    double value;

    if (g_str_has_suffix (*word, ","))
      (*word)[strlen (*word) - 1] = '\0';
    if (**word == '\0')
      continue;
    if (numbers->count == HG_SCENE_MAX_NUMBERS || !hg_number_parse (*word, TRUE, &value) ||
        !(value >= limits.low && value <= limits.high))
      return FALSE;
    numbers->values[numbers->count++] = value;
  }
  return numbers->count > 0;
}
