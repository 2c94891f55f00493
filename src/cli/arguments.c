#include "cli/arguments.h"

#include "io/eph/format.h"
#include "io/error.h"
#include "io/import.h"
#include "io/number.h"

#include <stdio.h>
#include <string.h>

const Option data_options[] = {
  { "p0", "X,Y", "The start point" },
  { "d0", "X,Y", "The derivative there" },
  { "p1", "X,Y", "The end point" },
  { "d1", "X,Y", "The derivative there" },
  { NULL, NULL, NULL },
};

const Option import_options[] = {
  { "tolerance", "E", "How far an approximation may stray (default 0.01)" },
  { "omega", "W", "For a point list: the tension (default 0)" },
  { "closed", NULL, "For a point list: close the path" },
  { "knots", "K", "For a point list: centripetal (default), chord or uniform" },
  { NULL, NULL, NULL },
};

const Option json_option[] = {
  { "json", NULL, "Print one JSON object instead of a table" },
  { NULL, NULL, NULL },
};

gboolean
usage_error (GError **error, const char *format, ...)
{
  va_list values;

  va_start (values, format);
  g_propagate_error (error,
                     g_error_new_valist (G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE, format, values));
  va_end (values);
  return FALSE;
}

static void
print_help (const Command *command)
{
  printf ("Usage:\n  eph %s%s%s [OPTION...]\n\n", command->name, command->operands ? " " : "",
          command->operands ? command->operands : "");
  if (command->print_preface)
    command->print_preface ();
  printf ("%s\n\nOptions:\n", command->summary);
  for (const Option *const *list = command->options; *list; list++) {
    for (const Option *option = *list; option->name; option++) {
      g_autofree char *synopsis =
          g_strdup_printf ("--%s %s", option->name, option->value ? option->value : "");
      printf ("  %-20s %s\n", synopsis, option->help);
    }
  }
  printf ("\nExample:\n  eph %s %s\n", command->name, command->example);
}

static const Option *
find_option (const Command *command, const char *name, size_t length)
{
  for (const Option *const *list = command->options; *list; list++)
    for (const Option *option = *list; option->name; option++)
      if (strlen (option->name) == length && strncmp (option->name, name, length) == 0)
        return option;
  return NULL;
}

/* Reads the option at *at, and moves *at past its value. */
static gboolean
read_option (const Command *command, GHashTable *values, char ***at, GError **error)
{
  const char *word = **at, *equals = strchr (word, '=');
  const Option *option =
      word[1] == '-' ? find_option (command, word + 2, strcspn (word + 2, "=")) : NULL;
  const char *value = equals ? equals + 1 : "";

  if (!option)
    return usage_error (error, "there is no option %s", word);
  if (equals && !option->value)
    return usage_error (error, "--%s takes no value", option->name);
  if (option->value && !equals) {
    value = *++*at;
    if (!value)
      return usage_error (error, "--%s needs a value, %s", option->name, option->value);
  }
  g_hash_table_insert (values, g_strdup (option->name), g_strdup (value));
  return TRUE;
}

gboolean
command_run (const Command *command, char **words, GError **error)
{
  g_autoptr (GHashTable) values = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  g_autoptr (GPtrArray) operands = g_ptr_array_new ();
  gboolean options_ended = FALSE;

  for (char **at = words; *at; at++) {
    if (options_ended || (*at)[0] != '-') {
      g_ptr_array_add (operands, *at);
    } else if (g_str_equal (*at, "--")) {
      options_ended = TRUE;
    } else if (g_str_equal (*at, "--help") || g_str_equal (*at, "-h")) {
      print_help (command);
      return TRUE;
    } else if (!read_option (command, values, &at, error)) {
      return FALSE;
    }
  }
  if (operands->len > command->n_operands)
    return usage_error (error, "did not expect '%s'",
                        (const char *) g_ptr_array_index (operands, command->n_operands));
  if (operands->len < command->n_operands)
    return usage_error (error, "expected %s", command->operands);
  return command->run (&(Arguments){ values, operands }, error);
}

const char *
arguments_get (const Arguments *arguments, const char *name)
{
  return g_hash_table_lookup (arguments->values, name);
}

static gboolean
parse_number (const char *name, const char *text, EphInterval limits, const char *range,
              double *value, GError **error)
{
  if (!hg_number_parse (text, FALSE, value))
    return usage_error (error, "--%s: '%s' is not a number", name, text);
  if (!isfinite (*value))
    return hg_io_fail (error, HG_IO_ERROR_LIMIT,
                       "--%s: %s is not a finite number; the limits are %s", name, text, range);
  if (*value < limits.low || *value > limits.high)
    return hg_io_fail (error, HG_IO_ERROR_LIMIT, "--%s: %s is outside the limits, %s", name, text,
                       range);
  return TRUE;
}

gboolean
arguments_number (const Arguments *arguments, const char *name, EphInterval limits,
                  const char *range, double *value, GError **error)
{
  const char *text = arguments_get (arguments, name);

  return !text || parse_number (name, text, limits, range, value, error);
}

gboolean
arguments_omega (const Arguments *arguments, double *omega, GError **error)
{
  return arguments_number (arguments, "omega", (EphInterval){ 0, EPH_OMEGA_MAX }, "0 to 1e6", omega,
                           error);
}

gboolean
arguments_choice (const Arguments *arguments, const char *name, const char *const *names,
                  int *value, GError **error)
{
  const char *text = arguments_get (arguments, name);
  g_autoptr (GString) choices = g_string_new (NULL);

  for (int i = 0; text && names[i]; i++) {
    if (g_str_equal (text, names[i])) {
      *value = i;
      return TRUE;
    }
    g_string_append_printf (choices, "%s%s", i > 0 ? ", " : "", names[i]);
  }
  return !text || usage_error (error, "--%s: '%s' is not one of %s", name, text, choices->str);
}

static GArray *
parse_list (const char *name, const char *text, EphInterval limits, const char *range,
            GError **error)
{
  g_auto (GStrv) parts = g_strsplit (*text ? text : " ", ",", -1);
  g_autoptr (GArray) values = g_array_new (FALSE, TRUE, sizeof (double));

  g_array_set_size (values, g_strv_length (parts));
  for (guint i = 0; i < values->len; i++)
    if (!parse_number (name, parts[i], limits, range, &g_array_index (values, double, i), error))
      return NULL;
  return g_steal_pointer (&values);
}

gboolean
arguments_parameters (const Arguments *arguments, GArray **parameters, GError **error)
{
  const char *text = arguments_get (arguments, "at");

  if (text)
    *parameters = parse_list ("at", text, (EphInterval){ 0, 1 }, "0 to 1", error);
  return !text || *parameters;
}

gboolean
arguments_parse_vector (const char *name, const char *text, guint *dimension, EphVec3 *vector,
                        GError **error)
{
  g_autoptr (GArray) values = parse_list (
      name, text, (EphInterval){ -HG_COORDINATE_MAX, HG_COORDINATE_MAX }, "-1e12 to 1e12", error);

  if (!values)
    return FALSE;
  if (*dimension == 0 && values->len != 2 && values->len != 3)
    return usage_error (error, "--%s: '%s' must be X,Y or X,Y,Z", name, text);
  if (*dimension != 0 && values->len != *dimension)
    return usage_error (error, "--%s: '%s' must be %u numbers with commas between", name, text,
                        *dimension);
  *dimension = values->len;
  g_array_set_size (values, 3);
  *vector = (EphVec3){ g_array_index (values, double, 0), g_array_index (values, double, 1),
                       g_array_index (values, double, 2) };
  return TRUE;
}

gboolean
arguments_data (const Arguments *arguments, EphSpatialHermite *data, guint *dimension,
                GError **error)
{
  EphVec3 *const vectors[] = { &data->p0, &data->d0, &data->p1, &data->d1 };

  for (size_t i = 0; i < G_N_ELEMENTS (vectors); i++)
    if (!arguments_get (arguments, data_options[i].name))
      return usage_error (error, "--%s is missing", data_options[i].name);
  for (size_t i = 0; i < G_N_ELEMENTS (vectors); i++)
    if (!arguments_parse_vector (data_options[i].name,
                                 arguments_get (arguments, data_options[i].name), dimension,
                                 vectors[i], error))
      return FALSE;
  return TRUE;
}

HgDocument *
arguments_import (const Arguments *arguments, const char *filename, GError **error)
{
  HgImportOptions options = HG_IMPORT_DEFAULTS;
  g_autoptr (GString) notes = g_string_new (NULL);
  int knots = (int) options.knots;

  if (!arguments_omega (arguments, &options.omega, error) ||
      !arguments_choice (arguments, "knots", hg_knots_names, &knots, error) ||
      !arguments_number (arguments, "tolerance", (EphInterval){ G_MINDOUBLE, HG_COORDINATE_MAX },
                         "above 0 and up to 1e12", &options.tolerance, error))
    return NULL;
  options.knots = (EphKnots) knots;
  options.closed = arguments_get (arguments, "closed") != NULL;

  HgDocument *document = hg_import (filename, &options, notes, NULL, error);

  if (!document)
    g_prefix_error (error, "%s: ", filename);
  else
    fputs (notes->str, stderr);
  return document;
}
