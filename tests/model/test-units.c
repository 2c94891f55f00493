#include "model/units.h"

#include <string.h>

/* Each size is compared exactly, since files must read to the same bits in every release. */
static void
test_sizes (void)
{
  static const struct {
    const char *name;
    double typed, header, css; /* in mm, mm and px; 0 where it is not taken */
  } cases[] = {
    { "mm", 1, 1, 96 / 25.4 }, { "CM", 10, 10, 96 / 2.54 },
    { "in", 25.4, 25.4, 96 },  { "\"", 25.4, 0, 0 },
    { "inch", 0, 25.4, 0 },    { "inches", 0, 25.4, 0 },
    { "m", 0, 1000, 0 },       { "um", 0, 0.001, 0 },
    { "μm", 0, 0.001, 0 },     { "px", 0, 0, 1 },
    { "pt", 0, 0, 96.0 / 72 }, { "pc", 0, 0, 16 },
    { "Q", 0, 0, 24 / 25.4 },  { "", 0, 0, 0 },
    { "mmm", 0, 0, 0 },
  };

  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    const char *name = cases[i].name;
    const gsize length = strlen (name);

    g_assert_cmpfloat (hg_unit_size (name, length, HG_UNIT_TYPED, HG_MM_PER_INCH), ==,
                       cases[i].typed);
    g_assert_cmpfloat (hg_unit_size (name, length, HG_UNIT_HEADER, HG_MM_PER_INCH), ==,
                       cases[i].header);
    g_assert_cmpfloat (hg_unit_size (name, length, HG_UNIT_CSS, HG_PX_PER_INCH), ==, cases[i].css);
  }
  g_assert_cmpfloat (hg_unit_millimetres (HG_UNIT_MM), ==, 1);
  g_assert_cmpfloat (hg_unit_millimetres (HG_UNIT_INCH), ==, 25.4);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/units/sizes", test_sizes);
  return g_test_run ();
}
