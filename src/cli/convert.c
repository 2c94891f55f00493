#include "cli/arguments.h"
#include "io/export.h"

#include <stdio.h>
#include <string.h>

static const Option export_options[] = {
  { "offset", "D", "Write the offset in place of each path; positive is right of travel" },
  { "both-sides", NULL, "With --offset: on both sides" },
  { "content", "C", "For a path with an offset: usual (default), path, offset or both" },
  { "step", "S", "For CSV: the length between stations (default a hundredth of each path)" },
  { "radius", "R", "For STL and OBJ: the radius of the tube (default 1 mm or 0.04 in)" },
  { NULL, NULL, NULL },
};

static const Option machine_options[] = {
  { "tool", "T", "For G-code: laser (default) switches off between cuts, lift rises" },
  { "small-first", NULL, "For G-code: cut small contours first, so holes before outlines" },
  { "feed", "F", "For G-code: the speed a minute (default 600 mm or 24 in)" },
  { "power", "S", "For G-code: the laser's power or the spindle's speed (default 1000)" },
  { "safe-z", "Z", "With --tool lift: the height of travel (default 5 mm or 0.2 in)" },
  { "cut-z", "Z", "With --tool lift: the height of cuts (default -1 mm or -0.04 in)" },
  { "plunge-feed", "F", "With --tool lift: the speed down (default 200 mm or 8 in)" },
  { NULL, NULL, NULL },
};

enum {
  HELP_WIDTH = 80
};

static void
print_formats (void)
{
  g_auto (GStrv) extensions = hg_export_extensions ();
  g_autofree char *known = hg_extensions_in_words (extensions, "or");
  g_autofree char *text =
      g_strdup_printf ("Converts a file. The extensions choose the formats. OUT may be %s.", known);

  for (char *line = text; strlen (line) > HELP_WIDTH; *line++ = '\n')
    line = g_strrstr_len (line, HELP_WIDTH, " ");
  puts (text);
}

static gboolean
read_numbers (const Arguments *arguments, HgExportOptions *options, GError **error)
{
  const struct {
    const char *name;
    gboolean positive;
    double *value;
  } numbers[] = {
    { "tolerance", TRUE, &options->tolerance }, { "offset", FALSE, &options->offset },
    { "step", TRUE, &options->step },           { "feed", TRUE, &options->feed },
    { "power", FALSE, &options->power },        { "safe-z", FALSE, &options->safe_z },
    { "cut-z", FALSE, &options->cut_z },        { "plunge-feed", TRUE, &options->plunge_feed },
    { "radius", TRUE, &options->radius },
  };

  for (size_t i = 0; i < G_N_ELEMENTS (numbers); i++) {
    const gboolean positive = numbers[i].positive;
    const EphInterval limits = { positive ? G_MINDOUBLE : -HG_COORDINATE_MAX, HG_COORDINATE_MAX };

    if (!arguments_number (arguments, numbers[i].name, limits,
                           positive ? "above 0 and up to 1e12" : "-1e12 to 1e12", numbers[i].value,
                           error))
      return FALSE;
  }
  return TRUE;
}

static gboolean
read_options (const Arguments *arguments, HgExportOptions *options, GError **error)
{
  static const char *const contents[] = { "usual", "path", "offset", "both", NULL };
  static const char *const tools[] = { "laser", "lift", NULL };
  static const char *const lift_only[] = { "safe-z", "cut-z", "plunge-feed" };
  int content = (int) options->content, tool = (int) options->tool;

  if (!read_numbers (arguments, options, error) ||
      !arguments_choice (arguments, "content", contents, &content, error) ||
      !arguments_choice (arguments, "tool", tools, &tool, error))
    return FALSE;
  options->content = (HgExportContent) content;
  options->tool = (HgCutter) tool;
  options->override_offset = arguments_get (arguments, "offset") != NULL;
  options->both_sides = arguments_get (arguments, "both-sides") != NULL;
  options->small_first = arguments_get (arguments, "small-first") != NULL;
  if (options->both_sides && !options->override_offset)
    return usage_error (error, "--both-sides needs --offset");

  /* Ignoring a height would drag a cutter through the work between cuts. */
  for (size_t i = 0; i < G_N_ELEMENTS (lift_only); i++)
    if (options->tool != HG_CUTTER_LIFT && arguments_get (arguments, lift_only[i]))
      return usage_error (error, "--%s needs --tool lift", lift_only[i]);
  return TRUE;
}

static gboolean
run (const Arguments *arguments, GError **error)
{
  g_autoptr (HgDocument) document =
      arguments_import (arguments, g_ptr_array_index (arguments->operands, 0), error);

  if (!document)
    return FALSE;

  const char *output = g_ptr_array_index (arguments->operands, 1);
  const HgUnit unit = hg_document_settings (document)->unit;
  HgExportOptions options = hg_export_defaults (unit);

  if (!read_options (arguments, &options, error))
    return FALSE;

  g_autoptr (HgExport) result = hg_export_to_file (document, output, &options, NULL, error);

  if (!result) {
    g_prefix_error (error, "%s: ", output);
    return FALSE;
  }

  g_autofree char *summary = hg_export_summary (result, unit);

  fputs (result->notes->str, stderr);
  if (*summary)
    puts (summary);
  return TRUE;
}

const Command convert_command = {
  .name = "convert",
  .brief = "Convert a file to another format",
  .operands = "IN OUT",
  .n_operands = 2,
  .print_preface = print_formats,
  .summary = "Lengths are in the drawing's unit.",
  .example = "outline.eph cut.nc --offset 1.5 --tool lift --cut-z -2 --tolerance 0.005",
  .options = { import_options, export_options, machine_options },
  .run = run,
};
