#include "cli/arguments.h"
#include "cli/describe.h"
#include "cli/output.h"

#include <stdio.h>

static const Option own_options[] = {
  { "at", "T,...", "Also sample the fairest curve at these parameters" },
  { NULL, NULL, NULL },
};

static void
print_bands (const EphBands bands[EPH_N_SIGNS])
{
  puts ("solution  loop-free for omega");
  for (EphSigns signs = 0; signs < EPH_N_SIGNS; signs++) {
    printf ("%-10s%s", eph_signs_name (signs), bands[signs].count == 0 ? "never" : "");
    for (size_t i = 0; i < bands[signs].count; i++)
      printf ("%s%.6g to %.6g", i > 0 ? ", " : "", bands[signs].intervals[i].low,
              bands[signs].intervals[i].high);
    putchar ('\n');
  }
}

static gboolean
run (const Arguments *arguments, GError **error)
{
  g_autoptr (GArray) at = NULL;
  EphSpatialHermite given;
  EphBands bands[EPH_N_SIGNS];
  EphChoice choice;

  if (!arguments_data (arguments, &given, &(guint){ 2 }, error) ||
      !arguments_parameters (arguments, &at, error))
    return FALSE;

  const EphHermite data = hg_hermite_xy (&given);

  eph_hermite_fairest (&data, &choice);

  g_autoptr (json_t) result =
      json_pack ("{s{}so}", "bands", "fairest", describe_choice (&data, choice, at));
  json_t *fairest = json_object_get (result, "fairest");

  for (EphSigns signs = 0; signs < EPH_N_SIGNS; signs++) {
    eph_hermite_bands (&data, signs, &bands[signs]);
    json_object_set_new (json_object_get (result, "bands"), eph_signs_name (signs),
                         describe_intervals (bands[signs].intervals, bands[signs].count));
  }
  if (arguments_get (arguments, "json")) {
    output_json (result);
    putchar ('\n');
    return TRUE;
  }
  print_bands (bands);
  puts ("\nFairest");
  output_curve_heading ();
  output_curve_row (fairest);
  output_curve_details (fairest, TRUE);
  return TRUE;
}

const Command bands_command = {
  .name = "bands",
  .brief = "Find where each solution is loop-free, and the fairest",
  .summary = "Finds the tensions, from 0 to 1000, at which each planar solution is loop-free,\nand "
             "the fairest curve among them.",
  .example = EXAMPLE_DATA,
  .options = { data_options, own_options, json_option },
  .run = run,
};
