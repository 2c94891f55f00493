/* Numbers as the user reads them: in the locale's form, with a real minus sign. */
#pragma once

#include "model/node.h"

/* Returned by value, so that `hg_format (x, 4).text` can be an argument. */
typedef struct {
  char text[48];
} HgText;

HgText hg_text_printf (const char *format, ...) G_GNUC_PRINTF (1, 2);

/* To this many significant digits, without trailing zeros. Infinity is “∞”. */
HgText hg_format (double value, int digits);

/* With just the digits that tell it from its neighbours `step` away. */
HgText hg_format_tick (double value, double step);

/* Ten to this power: “0.1”, “1”, “10”, “100”, and otherwise as in “10⁻⁸”. */
HgText hg_format_power (int exponent);

/* The least of 1, 2 and 5 times a power of ten that is at least this. */
double hg_round_step (double least);

/* “loop-free”, “2 crossings” or “stalls”. */
HgText hg_format_verdict (gboolean regular, size_t n_crossings);
