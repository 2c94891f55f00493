/* Numbers as spreadsheets and people write them, in any locale. */
#pragma once

#include "io/points/table.h"

/* Each mark is a point, a comma, or 0 for none. */
typedef struct {
  double value;
  char decimal_mark, thousands_mark;

  /* The mark of a number like 1,234, which only the rest of the file can settle. `value` takes it
   * for a decimal mark. */
  char doubtful_mark;
  double value_if_thousands;
} HgCellNumber;

/* “nan” and “inf” are read too, so that the caller can refuse them by name. */
gboolean hg_cell_number (HgCell cell, HgCellNumber *number);
