/* The command line, and the values that several commands take. */
#pragma once

#include "model/document.h"

#define EXAMPLE_DATA "--p0 0.1,-0.5 --d0 -3.5,10 --p1 0.4,0.15 --d1 6.5,2.3"

typedef struct {
  const char *name;
  const char *value; /* its placeholder in the help; NULL for a flag */
  const char *help;
} Option;

/* Lists that end in an option with no name. */
extern const Option data_options[], import_options[], json_option[];

typedef struct {
  GHashTable *values;
  GPtrArray *operands;
} Arguments;

typedef struct {
  const char *name;
  const char *brief;    /* for the list of commands */
  const char *operands; /* as the help shows them; NULL for none */
  guint n_operands;
  void (*print_preface) (void); /* what comes before the summary and is not constant; may be NULL */
  const char *summary;
  const char *example;
  const Option *options[5]; /* lists, ending in NULL */

  /* A G_OPTION_ERROR is wrong usage; any other error is unusable input or a failed write. */
  gboolean (*run) (const Arguments *arguments, GError **error);
} Command;

extern const Command solve_command, bands_command, eval_command, info_command, convert_command;

/* Reads the words after the command's name, up to a NULL, and runs it or prints its help. */
gboolean command_run (const Command *command, char **words, GError **error);

/* Sets an error of wrong usage, and returns FALSE. */
gboolean usage_error (GError **error, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* NULL if the option was not given; a flag gives an empty string. */
const char *arguments_get (const Arguments *arguments, const char *name);

/* In those below, an option that was not given is no error, and leaves the result as it was. */

/* `range` is the limits in words. */
gboolean arguments_number (const Arguments *arguments, const char *name, EphInterval limits,
                           const char *range, double *value, GError **error);
gboolean arguments_omega (const Arguments *arguments, double *omega, GError **error);
gboolean arguments_choice (const Arguments *arguments, const char *name, const char *const *names,
                           int *value, GError **error);

/* The doubles of --at. */
gboolean arguments_parameters (const Arguments *arguments, GArray **parameters, GError **error);

/* *dimension is 0 to accept 2 or 3 numbers, and is then set. */
gboolean arguments_parse_vector (const char *name, const char *text, guint *dimension,
                                 EphVec3 *vector, GError **error);

/* All four of data_options are required. */
gboolean arguments_data (const Arguments *arguments, EphSpatialHermite *data, guint *dimension,
                         GError **error);

/* Reads a file with import_options, and prints the reader's notes on standard error. */
HgDocument *arguments_import (const Arguments *arguments, const char *filename, GError **error);
