/* Units of length: those that a document may have, and the others that are read. */
#pragma once

#include <glib.h>

typedef enum {
  HG_UNIT_MM,
  HG_UNIT_INCH,
} HgUnit;

/* Where a unit's name is met. Each place takes only the names that are usual there. */
typedef enum {
  HG_UNIT_TYPED = 1 << 0,  /* after a number in an entry */
  HG_UNIT_HEADER = 1 << 1, /* above a column of points */
  HG_UNIT_CSS = 1 << 2,
} HgUnitPlace;

#define HG_MM_PER_INCH 25.4
#define HG_PX_PER_INCH 96.0

/* “mm” or “in”. */
const char *hg_unit_name (HgUnit unit);

double hg_unit_millimetres (HgUnit unit);

/* The size of the unit whose name, in any case, is the first `length` bytes. It is measured so that
 * an inch is `inch`. 0 if the place has no such unit. */
double hg_unit_size (const char *name, gsize length, HgUnitPlace place, double inch);
