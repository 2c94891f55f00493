#include "model/units.h"

#include <string.h>

#define ANYWHERE (HG_UNIT_TYPED | HG_UNIT_HEADER | HG_UNIT_CSS)

static const struct {
  const char *name;
  double per_inch;
  HgUnitPlace places;
} units[] = {
  [HG_UNIT_MM] = { "mm", HG_MM_PER_INCH, ANYWHERE },
  [HG_UNIT_INCH] = { "in", 1, ANYWHERE },
  { "cm", 2.54, ANYWHERE },
  { "\"", 1, HG_UNIT_TYPED },
  { "inch", 1, HG_UNIT_HEADER },
  { "inches", 1, HG_UNIT_HEADER },
  { "m", 0.0254, HG_UNIT_HEADER },
  { "um", 25400, HG_UNIT_HEADER },
  { "μm", 25400, HG_UNIT_HEADER },
  { "px", HG_PX_PER_INCH, HG_UNIT_CSS },
  { "pt", 72, HG_UNIT_CSS },
  { "pc", 6, HG_UNIT_CSS },
  { "q", 4 * HG_MM_PER_INCH, HG_UNIT_CSS },
};

const char *
hg_unit_name (HgUnit unit)
{
  return units[unit].name;
}

double
hg_unit_millimetres (HgUnit unit)
{
  return HG_MM_PER_INCH / units[unit].per_inch;
}

double
hg_unit_size (const char *name, gsize length, HgUnitPlace place, double inch)
{
  for (size_t i = 0; i < G_N_ELEMENTS (units); i++)
    if ((units[i].places & place) && strlen (units[i].name) == length &&
        g_ascii_strncasecmp (name, units[i].name, length) == 0)
      return inch / units[i].per_inch;
  return 0;
}
