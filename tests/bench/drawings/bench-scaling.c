/* How time and memory grow with the nodes of one wavy path. Each run has a process of its own, so
 * that its peak of memory is its own too. */
#include "io/eph/format.h"
#include "io/export.h"
#include "io/import.h"
#include "model/reshape.h"
#include "model/runner.h"
#include "timing.h"
#include "wave.h"

#include <glib/gstdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
  N_SIZES = 3
};

static const guint sizes[N_SIZES] = { HG_MAX_NODES / 100, HG_MAX_NODES / 10, HG_MAX_NODES };

/* A mean of these, since the best of many short runs would flatter them beside one long run. */
static const int repeats[N_SIZES] = { 10, 3, 1 };

typedef struct {
  const char *file;
  HgDocument *document;
  HgPath *path;
} Subject;

typedef struct {
  const char *name;
  void (*run) (const Subject *subject);
} Stage;

typedef struct {
  double seconds, bytes;
} Cost;

static void
save (const Subject *subject)
{
  if (!hg_eph_save (subject->document, subject->file, NULL))
    g_error ("cannot save %s", subject->file);
}

static void
load (const Subject *subject)
{
  g_autoptr (GString) notes = g_string_new (NULL);
  g_autoptr (HgDocument) document =
      hg_import (subject->file, &HG_IMPORT_DEFAULTS, notes, NULL, NULL);

  if (!document)
    g_error ("cannot load %s", subject->file);
  hg_path_length (hg_document_path (document, 0));
}

static void
spline (const Subject *subject)
{
  hg_path_complete (subject->path, TRUE, NULL, NULL);
}

static void
find_crossings (const Subject *subject)
{
  hg_path_find_crossings (subject->path, G_MAXUINT);
}

static void
offset (const Subject *subject)
{
  const EphOffsetOptions options = { WAVE_OFFSET, .tolerance = TRIMMING_TOLERANCE };
  const EphRunner runner = hg_runner (NULL);
  g_autoptr (EphOutline) outline = NULL;

  if (eph_path_offset (hg_path_geometry (subject->path), &options, &runner, &outline) != EPH_OK)
    g_error ("cannot offset");
}

static void
export_as (const Subject *subject, const char *extension, double distance)
{
  HgExportOptions options = hg_export_defaults (HG_UNIT_MM);

  options.override_offset = distance != 0;
  options.offset = distance;
  g_autoptr (HgExport) result = hg_export_to_memory (
      subject->document, hg_export_format_for_extension (extension), &options, NULL, NULL);

  if (!result)
    g_error ("cannot export %s", extension);
}

static void
export_svg (const Subject *subject)
{
  export_as (subject, "svg", 0);
}

static void
export_dxf (const Subject *subject)
{
  export_as (subject, "dxf", 0);
}

static void
export_offset (const Subject *subject)
{
  export_as (subject, "dxf", WAVE_OFFSET);
}

static double
peak_bytes (void)
{
  struct rusage usage;

  getrusage (RUSAGE_SELF, &usage);
  return 1024.0 * usage.ru_maxrss;
}

/* The memory includes the drawing; the time leaves out making it. */
static Cost
run_stage (const Stage *stage, guint n_nodes, const char *file)
{
  const double bytes_before = peak_bytes ();
  g_autoptr (GPtrArray) paths = hg_path_array_new ();
  Subject subject = { .file = file };

  if (stage->run != load) {
    subject.path = wave_new (n_nodes, stage->run == spline ? HG_NODE_AUTOMATIC : HG_NODE_SYMMETRIC);
    g_ptr_array_add (paths, subject.path);
  }

  g_autoptr (HgDocument) document = hg_document_new (&(HgSettings){ 0 }, paths);
  const double start = processor_seconds ();

  subject.document = document;
  stage->run (&subject);
  return (Cost){ processor_seconds () - start, peak_bytes () - bytes_before };
}

static Cost
run_apart (const Stage *stage, guint n_nodes, const char *file)
{
  Cost cost;
  int ends[2];
  const pid_t child = pipe (ends) == 0 ? fork () : -1;

  if (child < 0)
    g_error ("cannot start a process");
  if (child == 0) {
    cost = run_stage (stage, n_nodes, file);
    _exit (write (ends[1], &cost, sizeof cost) != sizeof cost);
  }
  close (ends[1]);
  if (read (ends[0], &cost, sizeof cost) != sizeof cost)
    g_error ("“%s” failed", stage->name);
  close (ends[0]);
  waitpid (child, NULL, 0);
  return cost;
}

int
main (void)
{
  /* Loading reads what saving wrote. */
  static const Stage stages[] = {
    { "save", save },
    { "load", load },
    { "spline", spline },
    { "crossings", find_crossings },
    { "offset", offset },
    { "export SVG", export_svg },
    { "export DXF", export_dxf },
    { "export the offset as DXF", export_offset },
  };
  g_autofree char *folder = g_dir_make_tmp ("hodograph-XXXXXX", NULL);
  g_autofree char *file = g_build_filename (folder, "wave.eph", NULL);
  Cost costs[G_N_ELEMENTS (stages)][N_SIZES] = { 0 };

  for (int size = 0; size < N_SIZES; size++) {
    for (size_t i = 0; i < repeats[size] * G_N_ELEMENTS (stages); i++) {
      const size_t stage = i % G_N_ELEMENTS (stages);
      const Cost cost = run_apart (&stages[stage], sizes[size], file);

      costs[stage][size].seconds += cost.seconds / repeats[size];
      costs[stage][size].bytes += cost.bytes / repeats[size];
    }
  }
  g_remove (file);
  g_rmdir (folder);
  for (size_t i = 0; i < G_N_ELEMENTS (stages); i++) {
    const Cost *cost = costs[i];

    printf ("%s\n", stages[i].name);
    for (int size = 0; size < N_SIZES; size++)
      printf ("  %6u nodes %8.3f s %7.1f MB\n", sizes[size], cost[size].seconds,
              cost[size].bytes / 1e6);
    report_at_most ("time for ten times the nodes, in the worse step",
                    fmax (cost[1].seconds / cost[0].seconds, cost[2].seconds / cost[1].seconds),
                    12);
    report_at_most ("memory, likewise",
                    fmax (cost[1].bytes / cost[0].bytes, cost[2].bytes / cost[1].bytes), 12);
    report_at_most ("KB a segment, at the most nodes", cost[2].bytes / 1000 / (sizes[2] - 1), 4);
  }
  return 0;
}
