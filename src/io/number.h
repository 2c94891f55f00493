/* Numbers in files and on the command line, which the locale never changes. */
#pragma once

#include "model/scene.h"

/* The shortest text that reads back as the same finite double. */
void hg_number_append (GString *text, double value);

/* Appends `before`, and the value with no exponent and no trailing zeros. */
void hg_append_fixed (GString *text, const char *before, double value, int decimals);

/* The whole text must be one decimal number, give or take white space. A real minus sign is fine.
 * “nan” and “inf” are read too, so that the caller can refuse them by name. */
gboolean hg_number_parse (const char *text, gboolean allow_comma, double *value);

/* A typed value, which may be a fraction such as 1/16. If `millimetres` is not 0 it is the size of
 * the result's unit, and the text may end in mm, cm, in or ". */
gboolean hg_quantity_parse (const char *text, double millimetres, double *value);

/* A typed list. Spaces or semicolons part the numbers, and a comma within one is then its decimal
 * mark; with neither, commas part them. FALSE unless there are some, all within the limits. */
gboolean hg_numbers_parse (const char *text, EphInterval limits, HgNumbers *numbers);
