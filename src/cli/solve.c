#include "cli/arguments.h"
#include "cli/describe.h"
#include "cli/output.h"
#include "model/runner.h"

#include <stdio.h>

static const Option own_options[] = {
  { "omega", "W", "The tension, from 0 (the default) to 1e6" },
  { "length", "L", "Instead of --omega: every solution that has this length" },
  { "alpha", "A", "Instead of --omega: the trigonometric (ATPH) curves, 0 < A < 2 pi" },
  { "order", "M", "2 (the default), or 1 to match only the directions of --d0 and --d1" },
  { "eta", "E0,E1,E2", "In space: the three angles in radians (default: the fairest)" },
  { "at", "T,...", "Also sample each curve at these parameters, from 0 to 1" },
  { NULL, NULL, NULL },
};

typedef struct {
  const Arguments *arguments;
  EphSpatialHermite spatial;
  EphHermite planar;
  double omega;
  GArray *at;
  json_t *result, *solutions;
} Request;

static gboolean
solve_spatial (const Request *request, GError **error)
{
  const char *text = arguments_get (request->arguments, "eta");
  const EphSpace space = hg_space (request->omega);
  EphVec3 given = { 0 };
  EphSpatial curve;

  if (text && !arguments_parse_vector ("eta", text, &(guint){ 3 }, &given, error))
    return FALSE;

  double eta[3] = { given.x, given.y, given.z };

  if (!text)
    eph_spatial_fairest (&request->spatial, &space, 0, eta);
  eph_spatial_solve (&request->spatial, &space, eta, &curve);
  json_array_append_new (request->solutions, describe_spatial (&curve, eta, request->at));
  return TRUE;
}

static gboolean
solve_for_length (const Request *request, GError **error)
{
  EphLengthChoices found;
  double length = 0;

  if (!arguments_number (request->arguments, "length", (EphInterval){ 0, EPH_COORDINATE_MAX },
                         "0 to 1e30", &length, error))
    return FALSE;
  eph_hermite_with_length (&request->planar, length, &found);
  for (size_t i = 0; i < found.count; i++)
    json_array_append_new (request->solutions,
                           describe_choice (&request->planar, found.choices[i], request->at));
  json_object_set_new (request->result, "possible_lengths",
                       describe_intervals (found.reachable, found.n_reachable));
  if (found.count == 0) {
    fputs ("No solution has that length. The possible lengths are", stderr);
    for (size_t i = 0; i < found.n_reachable; i++)
      fprintf (stderr, "%s %.10g to %.10g", i > 0 ? " and" : "", found.reachable[i].low,
               found.reachable[i].high);
    fputs (".\n", stderr);
  }
  return TRUE;
}

/* An ATPH curve is described over [0, 1], so its derivatives are α times the given ones. */
static gboolean
solve_trigonometric (const Request *request, GError **error)
{
  EphCurve curves[EPH_N_SIGNS];
  double alpha = 0;

  if (!arguments_number (request->arguments, "alpha",
                         (EphInterval){ G_MINDOUBLE, nextafter (2 * G_PI, 0) },
                         "between 0 and 2 pi", &alpha, error) ||
      !hg_check_status (eph_hermite_solve_atph (&request->planar, alpha, curves), error))
    return FALSE;
  for (EphSigns signs = 0; signs < EPH_N_SIGNS; signs++) {
    json_t *curve = describe_curve (&curves[signs], signs, request->at);

    json_object_set_new (curve, "alpha", hg_json_number (alpha));
    json_array_append_new (request->solutions, curve);
  }
  return TRUE;
}

static gboolean
solve_first_order (const Request *request, GError **error)
{
  const EphSpace space = hg_space (request->omega);
  EphG1Solutions found;

  if (!hg_check_status (eph_hermite_solve_g1 (&request->planar, &space, &found), error))
    return FALSE;
  for (size_t i = 0; i < found.count; i++)
    json_array_append_new (request->solutions,
                           describe_curve (&found.curves[i], found.signs[i], request->at));
  if (found.count == 0)
    fputs ("No curve of order 1 has these end points and directions.\n", stderr);
  return TRUE;
}

static gboolean
check_combination (const Arguments *arguments, guint dimension, GError **error)
{
  static const char *const conflicts[][2] = { { "omega", "length" },
                                              { "omega", "alpha" },
                                              { "length", "alpha" } };
  static const char *const planar_only[] = { "length", "alpha" };

  for (size_t i = 0; i < G_N_ELEMENTS (conflicts); i++)
    if (arguments_get (arguments, conflicts[i][0]) && arguments_get (arguments, conflicts[i][1]))
      return usage_error (error, "give --%s or --%s, not both", conflicts[i][0], conflicts[i][1]);
  for (size_t i = 0; i < G_N_ELEMENTS (planar_only); i++)
    if (dimension == 3 && arguments_get (arguments, planar_only[i]))
      return usage_error (error, "--%s needs planar data, X,Y", planar_only[i]);
  return dimension == 3 || !arguments_get (arguments, "eta") ||
         usage_error (error, "--eta needs spatial data, X,Y,Z");
}

static gboolean
solve (const Request *request, guint dimension, GError **error)
{
  int first_order = FALSE;

  if (!arguments_choice (request->arguments, "order", (const char *[]){ "2", "1", NULL },
                         &first_order, error))
    return FALSE;
  if (first_order && (dimension == 3 || arguments_get (request->arguments, "length") ||
                      arguments_get (request->arguments, "alpha")))
    return usage_error (error, "--order 1 takes planar data and --omega");
  if (first_order)
    return solve_first_order (request, error);
  if (arguments_get (request->arguments, "alpha"))
    return solve_trigonometric (request, error);
  if (dimension == 3)
    return solve_spatial (request, error);
  if (arguments_get (request->arguments, "length"))
    return solve_for_length (request, error);
  for (EphSigns signs = 0; signs < EPH_N_SIGNS; signs++)
    json_array_append_new (
        request->solutions,
        describe_choice (&request->planar, (EphChoice){ signs, request->omega }, request->at));
  return TRUE;
}

static gboolean
run (const Arguments *arguments, GError **error)
{
  g_autoptr (json_t) result = json_pack ("{s[]}", "solutions");
  g_autoptr (GArray) at = NULL;
  Request request = { .arguments = arguments,
                      .result = result,
                      .solutions = json_object_get (result, "solutions") };
  guint dimension = 0;

  if (!arguments_data (arguments, &request.spatial, &dimension, error) ||
      !check_combination (arguments, dimension, error) ||
      !arguments_omega (arguments, &request.omega, error) ||
      !arguments_parameters (arguments, &at, error))
    return FALSE;
  request.planar = hg_hermite_xy (&request.spatial);
  request.at = at;
  if (!solve (&request, dimension, error))
    return FALSE;
  if (arguments_get (arguments, "json")) {
    output_json (result);
    putchar ('\n');
  } else if (json_array_size (request.solutions) > 0) {
    output_curves (request.solutions);
  }
  return TRUE;
}

const Command solve_command = {
  .name = "solve",
  .brief = "Find the curves that match two points and two derivatives",
  .summary = "Finds the four planar curves that match two points and two derivatives.\nWith X,Y,Z "
             "for each, finds one spatial curve.",
  .example = EXAMPLE_DATA " --omega 8 --at 0.5",
  .options = { data_options, own_options, json_option },
  .run = run,
};
