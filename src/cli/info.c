#include "cli/arguments.h"
#include "cli/describe.h"
#include "cli/output.h"

#include <stdio.h>

static const Option own_options[] = {
  { "at", "T,...", "Also sample each segment at these parameters, from 0 to 1" },
  { NULL, NULL, NULL },
};

static json_t *
describe_segment (HgPath *path, guint index, const GArray *at)
{
  const HgSegment *segment = &hg_path_node (path, index)->segment;

  if (hg_path_info (path)->spatial)
    return describe_spatial (hg_path_spatial (path, index), segment->eta, at);
  return describe_curve (hg_path_curve (path, index), segment->signs, at);
}

/* Segments are printed as they are described, so that a long path needs little memory. */
static void
print_json (HgDocument *document, const GArray *at)
{
  printf ("{\"unit\": \"%s\", \"paths\": [", hg_unit_name (hg_document_settings (document)->unit));
  for (guint p = 0; p < hg_document_n_paths (document); p++) {
    HgPath *path = hg_document_path (document, p);
    g_autoptr (json_t) facts = json_pack ("{sbso}", "closed", hg_path_info (path)->closed, "length",
                                          hg_json_number (hg_path_length (path)));
    g_autoptr (GString) text = g_string_new (p > 0 ? ", {\"name\": " : "{\"name\": ");

    hg_json_append_string (text, hg_path_info (path)->name);
    hg_json_append_members (text, facts);
    printf ("%s, \"segments\": [", text->str);
    for (guint i = 0; i < hg_path_n_segments (path); i++) {
      g_autoptr (json_t) segment = describe_segment (path, i, at);

      fputs (i > 0 ? ", " : "", stdout);
      output_json (segment);
    }
    fputs ("]}", stdout);
  }
  puts ("]}");
}

static void
print_table (HgDocument *document, const GArray *at)
{
  if (hg_document_n_paths (document) == 0)
    puts ("The file has no paths.");
  for (guint p = 0; p < hg_document_n_paths (document); p++) {
    HgPath *path = hg_document_path (document, p);
    const guint n_segments = hg_path_n_segments (path);
    g_autoptr (GString) name = g_string_new (NULL);

    /* Quoted, so that a name cannot send control characters to the terminal. */
    hg_json_append_string (name, hg_path_info (path)->name);
    printf ("%sPath %s: %s, %u segment%s, length %.10g %s\n", p > 0 ? "\n" : "", name->str,
            hg_path_info (path)->closed ? "closed" : "open", n_segments, n_segments == 1 ? "" : "s",
            hg_path_length (path), hg_unit_name (hg_document_settings (document)->unit));
    if (n_segments > 0)
      output_curve_heading ();
    for (guint i = 0; i < n_segments; i++) {
      g_autoptr (json_t) segment = describe_segment (path, i, at);

      output_curve_row (segment);
      output_curve_details (segment, FALSE);
    }
  }
}

static gboolean
run (const Arguments *arguments, GError **error)
{
  g_autoptr (GArray) at = NULL;

  if (!arguments_parameters (arguments, &at, error))
    return FALSE;

  g_autoptr (HgDocument) document =
      arguments_import (arguments, g_ptr_array_index (arguments->operands, 0), error);

  if (!document)
    return FALSE;
  if (arguments_get (arguments, "json"))
    print_json (document, at);
  else
    print_table (document, at);
  return TRUE;
}

const Command info_command = {
  .name = "info",
  .brief = "Describe the paths in a file",
  .operands = "FILE",
  .n_operands = 1,
  .summary = "Describes each path and segment of a file that 'eph convert' can read.",
  .example = "leaf.eph --json",
  .options = { own_options, import_options, json_option },
  .run = run,
};
