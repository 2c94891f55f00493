#include "cli/output.h"

#include <stdio.h>

enum {
  LABEL_WIDTH = 10,
  NUMBER_WIDTH = 18,
  VECTOR_WIDTH = 36
};

void
output_json (json_t *value)
{
  g_autoptr (GString) text = g_string_new (NULL);

  hg_json_append (text, value);
  fputs (text->str, stdout);
}

static void
append_value (GString *text, json_t *value)
{
  if (json_is_array (value)) {
    for (size_t i = 0; i < json_array_size (value); i++)
      append_value (g_string_append (text, i > 0 ? ", " : "("), json_array_get (value, i));
    g_string_append_c (text, ')');
  } else if (json_is_number (value)) {
    g_string_append_printf (text, "%.10g", json_number_value (value));
  } else {
    g_string_append (text, json_is_string (value) ? json_string_value (value) : "infinite");
  }
}

/* A number, or a vector in brackets, padded to a width. */
static void
output_value (json_t *value, int width)
{
  g_autoptr (GString) text = g_string_new (NULL);

  append_value (text, value);
  printf ("%-*s%s", MAX (width - 1, 0), text->str, width > 0 ? " " : "");
}

static const char *
label_of (json_t *curve)
{
  const char *signs = json_string_value (json_object_get (curve, "signs"));
  return signs ? signs : "spatial";
}

void
output_curve_heading (void)
{
  printf ("%-*s%-*s%-*s%-*s%-*s%s\n", LABEL_WIDTH, "solution", NUMBER_WIDTH, "omega", NUMBER_WIDTH,
          "length", NUMBER_WIDTH, "energy", NUMBER_WIDTH, "turning", "shape");
}

void
output_curve_row (json_t *curve)
{
  static const char *const columns[] = { "omega", "length", "energy", "turning" };
  const int crossings = (int) json_integer_value (json_object_get (curve, "crossings"));

  printf ("%-*s", LABEL_WIDTH, label_of (curve));
  for (size_t i = 0; i < G_N_ELEMENTS (columns); i++)
    output_value (json_object_get (curve, columns[i]), NUMBER_WIDTH);
  if (crossings > 0)
    printf ("%d crossing%s\n", crossings, crossings > 1 ? "s" : "");
  else
    puts (json_is_true (json_object_get (curve, "loop_free")) ? "loop-free" : "not regular");
}

static void
output_samples (json_t *samples)
{
  static const struct {
    const char *key, *title;
    int width;
  } columns[] = {
    { "t", "t", LABEL_WIDTH },
    { "point", "point", VECTOR_WIDTH },
    { "derivative", "derivative", VECTOR_WIDTH },
    { "arc_length", "arc length", NUMBER_WIDTH },
    { "curvature", "curvature", 0 },
  };

  for (size_t k = 0; k < G_N_ELEMENTS (columns); k++)
    printf ("%s%-*s", k == 0 ? "  " : "", columns[k].width, columns[k].title);
  for (size_t i = 0; i < json_array_size (samples); i++) {
    fputs ("\n  ", stdout);
    for (size_t k = 0; k < G_N_ELEMENTS (columns); k++)
      output_value (json_object_get (json_array_get (samples, i), columns[k].key),
                    columns[k].width);
  }
  putchar ('\n');
}

void
output_curve_details (json_t *curve, gboolean with_polygon)
{
  json_t *polygon = json_object_get (curve, "control_points"),
         *samples = json_object_get (curve, "samples"), *eta = json_object_get (curve, "eta");

  if (with_polygon && eta) {
    fputs ("\nAngles eta, in radians: ", stdout);
    output_value (eta, 0);
  }
  if (with_polygon)
    printf ("\nControl points of %s\n", label_of (curve));
  for (size_t i = 0; with_polygon && i < json_array_size (polygon); i++) {
    fputs ("  ", stdout);
    output_value (json_array_get (polygon, i), 0);
    putchar ('\n');
  }
  if (samples)
    output_samples (samples);
}

void
output_curves (json_t *curves)
{
  output_curve_heading ();
  for (size_t i = 0; i < json_array_size (curves); i++)
    output_curve_row (json_array_get (curves, i));
  for (size_t i = 0; i < json_array_size (curves); i++)
    output_curve_details (json_array_get (curves, i), TRUE);
}
