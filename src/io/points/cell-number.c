#include "io/points/cell-number.h"

#include <math.h>
#include <string.h>

enum {
  /* %f prints the largest double in 316 characters. */
  LONGEST_NUMBER = 400,

  FULL_WIDTH_SHIFT = 0xff01 - '!'
};

/* 0 for a character that no number has. */
static char
to_ascii (gunichar c)
{
  if (c < 0x80)
    return c == '\'' ? ' ' : g_ascii_tolower ((char) c);
  if (c == 0x2212 || c == 0x2013) /* the minus sign and the en dash */
    return '-';
  if (g_unichar_isspace (c) || c == 0x2019) /* the Swiss group with an apostrophe */
    return ' ';
  if (c == 0x221e) /* ∞ */
    return '~';
  if (c > 0xff00 && c <= 0xff5e)
    return g_ascii_tolower ((char) (c - FULL_WIDTH_SHIFT));
  return g_unichar_isdigit (c) ? (char) ('0' + g_unichar_digit_value (c)) : '\0';
}

static gboolean
simplify (HgCell cell, char text[LONGEST_NUMBER + 1])
{
  size_t n = 0;

  if (cell.end - cell.start > LONGEST_NUMBER)
    return FALSE;
  for (const char *at = cell.start; at < cell.end; at = g_utf8_next_char (at)) {
    text[n] = to_ascii ((guchar) *at < 0x80 ? (gunichar) *at : g_utf8_get_char (at));
    if (text[n] == '\0')
      return FALSE;
    n += n > 0 || text[n] != ' ';
  }
  while (n > 0 && text[n - 1] == ' ')
    n--;
  text[n] = '\0';
  return n > 0;
}

static size_t
copy_digits (const char **at, char **out)
{
  size_t n = 0;

  for (; g_ascii_isdigit (**at); n++)
    *(*out)++ = *(*at)++;
  return n;
}

static gboolean
is_group (const char *at)
{
  return g_ascii_isdigit (at[0]) && g_ascii_isdigit (at[1]) && g_ascii_isdigit (at[2]) &&
         !g_ascii_isdigit (at[3]);
}

/* Reads an unsigned number on the assumption that `mark` is the decimal mark. */
static gboolean
read_with_mark (const char *at, char mark, HgCellNumber *number)
{
  char plain[LONGEST_NUMBER + 1], *out = plain;
  const gboolean leading_zero = *at == '0';
  size_t n_digits = copy_digits (&at, &out);
  const char group = *at;

  *number = (HgCellNumber){ 0 };
  if (n_digits >= 1 && n_digits <= 3 && !leading_zero && group != mark &&
      (group == ' ' || group == ',' || group == '.')) {
    while (*at == group && is_group (at + 1)) {
      at++;
      copy_digits (&at, &out);
      number->thousands_mark = group == ' ' ? '\0' : group;
    }
  }
  if (*at == mark && (mark == '.' || g_ascii_isdigit (at[1]))) {
    at++;
    *out++ = '.';
    n_digits += copy_digits (&at, &out);
    number->decimal_mark = mark;
  }
  /* Fortran writes its exponents with a D. */
  if ((*at == 'e' || *at == 'd') && !number->thousands_mark) {
    at++;
    *out++ = 'e';
    if (*at == '+' || *at == '-')
      *out++ = *at++;
    if (copy_digits (&at, &out) == 0)
      return FALSE;
  }
  if (n_digits == 0 || *at != '\0')
    return FALSE;
  *out = '\0';
  number->value = g_ascii_strtod (plain, NULL);
  return TRUE;
}

static gboolean
read_unsigned (const char *text, HgCellNumber *number)
{
  static const char *const not_finite[] = { "nan", "inf", "infinity", "~", NULL };
  const char *mark = strpbrk (text, ".,");
  HgCellNumber other;

  if (!g_ascii_isdigit (*text) && mark != text) {
    *number = (HgCellNumber){ .value = NAN };
    return g_strv_contains (not_finite, text);
  }
  if (!mark)
    return read_with_mark (text, '.', number);

  const char other_mark = *mark == '.' ? ',' : '.';

  if (!read_with_mark (text, *mark, number))
    return read_with_mark (text, other_mark, number);
  if (is_group (mark + 1) && read_with_mark (text, other_mark, &other))
    *number = (HgCellNumber){ .value = number->value,
                              .doubtful_mark = *mark,
                              .value_if_thousands = other.value };
  return TRUE;
}

gboolean
hg_cell_number (HgCell cell, HgCellNumber *number)
{
  char text[LONGEST_NUMBER + 1] = { 0 };

  if (!simplify (cell, text) || !read_unsigned (text + (*text == '-' || *text == '+'), number))
    return FALSE;
  if (*text == '-') {
    number->value = -number->value;
    number->value_if_thousands = -number->value_if_thousands;
  }
  return TRUE;
}
