#include "cli/arguments.h"
#include "cli/describe.h"
#include "cli/output.h"
#include "io/error.h"

#include <stdio.h>

static const Option own_options[] = {
  { "points", "\"X,Y ...\"", "4 or 6 control points, in 2D or 3D, with spaces between" },
  { "omega", "W", "The tension, from 0 (the default) to 1e6" },
  { "at", "T,...", "The parameters, from 0 to 1" },
  { "samples", "N", "Instead of --at: N equal steps from 0 to 1, ends included" },
  { "method", "M",
    "auto (the default), direct, large-omega, taylor, de-casteljau,\n                       "
    "wozny-chudy, romani-viscardi or yang-hong" },
  { NULL, NULL, NULL },
};

static gboolean
read_curve (const Arguments *arguments, EphBezier *curve, guint *dimension, GError **error)
{
  const char *text = arguments_get (arguments, "points");
  g_auto (GStrv) words = g_strsplit_set (text ? text : "", " \t\n", -1);
  EphVec3 points[6];
  guint count = 0;
  double omega = 0;

  if (!text)
    return usage_error (error, "--points is missing");
  for (char **word = words; *word; word++)
    if (**word && count++ < 6 &&
        !arguments_parse_vector ("points", *word, dimension, &points[count - 1], error))
      return FALSE;
  if (count != 4 && count != 6)
    return usage_error (error, "--points needs 4 or 6 points, not %u", count);
  if (!arguments_omega (arguments, &omega, error))
    return FALSE;

  const EphSpace space = hg_space (omega);

  eph_bezier_init (&space, count == 4 ? EPH_ORDER_1 : EPH_ORDER_2, points, curve);
  return TRUE;
}

static void
print_points (const EphVec3 *points, size_t count, guint dimension, gboolean as_json)
{
  fputs (as_json ? "{\"points\": [" : "", stdout);
  for (size_t i = 0; i < count; i++) {
    g_autoptr (json_t) point = describe_vector (points[i], dimension);

    fputs (i > 0 && as_json ? ", " : "", stdout);
    output_json (point);
    fputs (as_json ? "" : "\n", stdout);
  }
  fputs (as_json ? "]}\n" : "", stdout);
}

static gboolean
run (const Arguments *arguments, GError **error)
{
  g_autoptr (GArray) at = NULL;
  EphBezier curve;
  const char *names[EPH_N_METHODS + 1] = { NULL };
  int method = EPH_METHOD_AUTO;
  guint dimension = 0;
  double samples = 0;

  for (int i = 0; i < EPH_N_METHODS; i++)
    names[i] = eph_method_name (i);
  if (!read_curve (arguments, &curve, &dimension, error) ||
      !arguments_choice (arguments, "method", names, &method, error) ||
      !arguments_parameters (arguments, &at, error) ||
      !arguments_number (arguments, "samples", (EphInterval){ 2, 1e7 }, "2 to 10 million", &samples,
                         error))
    return FALSE;
  if (samples != floor (samples))
    return usage_error (error, "--samples must be a whole number");
  if (method == EPH_METHOD_YANG_HONG && (at || samples == 0))
    return usage_error (error, "yang-hong takes equal steps: give --samples, not --at");
  if ((at != NULL) == (samples > 0))
    return usage_error (error, "give either --at or --samples");

  const size_t count = at ? at->len : (size_t) samples;
  g_autofree EphVec3 *points = g_new (EphVec3, count);
  const EphStatus status =
      at ? eph_method_points (method, &curve, &g_array_index (at, double, 0), count, points)
         : eph_method_samples (method, &curve, count, points);

  if (status != EPH_OK)
    return hg_io_fail (error, HG_IO_ERROR_INVALID, "%s: %s", names[method],
                       eph_status_message (status));
  print_points (points, count, dimension, arguments_get (arguments, "json") != NULL);
  return TRUE;
}

const Command eval_command = {
  .name = "eval",
  .brief = "Evaluate the curve of a control polygon",
  .summary = "Evaluates the Bezier-like curve of a control polygon, by our method or the paper's.",
  .example = "--points \"0,0 1,2 3,2 4,0\" --omega 3 --at 0.25,0.5 --method wozny-chudy",
  .options = { own_options, json_option },
  .run = run,
};
