/* Offsets, exports and an import by the wall clock, beside GEOS's buffer of the same path. */
#include "io/export.h"
#include "io/import.h"
#include "timing.h"
#include "wave.h"

#include <geos_c.h>
#include <stdio.h>

#define FLATNESS 0.005
#define SCRIBBLE_OFFSET 1.0

enum {
  N_SEGMENTS = 5000,
  N_TURNS = 21,
  N_SCRIBBLE_TURNS = 3
};

typedef struct {
  HgPath *path;
  const char *extension;
  double distance;
  GBytes *contents; /* of the last export */
  gsize n_pieces;
} Export;

typedef struct {
  GEOSGeometry *line;
  double distance;
} Buffer;

/* From a copy, so that the time includes solving the curves. */
static void
run_export (void *data)
{
  Export *export = data;
  g_autoptr (GPtrArray) paths = hg_path_array_new ();
  HgExportOptions options = hg_export_defaults (HG_UNIT_MM);

  g_ptr_array_add (paths, hg_path_copy (export->path));
  options.override_offset = export->distance != 0;
  options.offset = export->distance;

  g_autoptr (HgDocument) document = hg_document_new (NULL, paths);
  g_autoptr (HgExport) result = hg_export_to_memory (
      document, hg_export_format_for_extension (export->extension), &options, NULL, NULL);

  if (!result)
    g_error ("cannot export %s", export->extension);
  g_clear_pointer (&export->contents, g_bytes_unref);
  export->contents = g_bytes_ref (result->contents);
  export->n_pieces = result->n_pieces;
}

static void
run_import (void *data)
{
  Export *import = data;
  const HgImportJob job = { import->contents, .name = "Wave", .options = &HG_IMPORT_DEFAULTS };
  g_autoptr (HgDocument) document =
      hg_import_from_memory (hg_import_format_for_extension (import->extension), &job, NULL);

  if (!document)
    g_error ("cannot import %s", import->extension);
  import->n_pieces = hg_path_n_segments (hg_document_path (document, 0));
}

static bool
collect_point (double t, EphVec2 point, void *points)
{
  if (t > 0 || ((GArray *) points)->len == 0)
    g_array_append_val (points, point);
  return true;
}

static Buffer
buffer_of (HgPath *path, double distance)
{
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (EphVec2));

  for (guint i = 0; i < hg_path_n_segments (path); i++)
    eph_curve_flatten (hg_path_curve (path, i), FLATNESS, NULL, collect_point, points, NULL);
  return (Buffer){ GEOSGeom_createLineString (GEOSCoordSeq_copyFromBuffer (
                       (gconstpointer) points->data, points->len, 0, 0)),
                   distance };
}

/* Its round joins are as fine as the line. */
static void
run_buffer (void *data)
{
  const Buffer *buffer = data;
  const int per_quarter = (int) ceil (G_PI_4 / acos (1 - FLATNESS / buffer->distance));
  GEOSGeometry *result = GEOSBuffer (buffer->line, buffer->distance, per_quarter);

  if (!result)
    g_error ("GEOS cannot make the buffer");
  GEOSGeom_destroy (result);
}

static void
time_wave (void)
{
  static const char *const names[] = { "the offset as DXF", "DXF", "SVG", "the offset as .eph",
                                       "importing that SVG" };
  g_autoptr (HgPath) wave = wave_new (N_SEGMENTS + 1, HG_NODE_SYMMETRIC);
  Export jobs[] = { { wave, "dxf", .distance = WAVE_OFFSET },
                    { wave, .extension = "dxf" },
                    { wave, .extension = "svg" },
                    { wave, "eph", .distance = WAVE_OFFSET },
                    { wave, .extension = "svg" } };
  Buffer buffer = buffer_of (wave, WAVE_OFFSET);
  Contender contenders[] = { { run_export, &jobs[0], 1, 0 }, { run_export, &jobs[1], 1, 0 },
                             { run_export, &jobs[2], 1, 0 }, { run_export, &jobs[3], 1, 0 },
                             { run_import, &jobs[4], 1, 0 }, { run_buffer, &buffer, 1, 0 } };
  const Contender *geos = &contenders[G_N_ELEMENTS (jobs)];

  run_export (&jobs[4]);
  race_by (wall_seconds, contenders, G_N_ELEMENTS (contenders), N_TURNS);
  printf ("A wave of %d segments\n  %-24s %8.3f s\n", N_SEGMENTS, "GEOS's buffer",
          geos->nanoseconds / 1e9);
  for (size_t i = 0; i < G_N_ELEMENTS (jobs); i++) {
    printf ("  %-24s %8.3f s %6.2f times GEOS %7zu pieces\n", names[i],
            contenders[i].nanoseconds / 1e9, contenders[i].nanoseconds / geos->nanoseconds,
            jobs[i].n_pieces);
    g_bytes_unref (jobs[i].contents);
  }
  report_at_most ("the offset as DXF, times as slow as GEOS",
                  contenders->nanoseconds / geos->nanoseconds, 2);
  GEOSGeom_destroy (buffer.line);
}

/* GEOS's time grows with the crossings, so it runs only on the smaller. */
static void
time_scribble (double step, guint n_nodes)
{
  g_autoptr (HgPath) small = scribble_new (n_nodes, step);
  g_autoptr (HgPath) large = scribble_new (10 * n_nodes, step);
  Export jobs[] = { { small, "dxf", .distance = SCRIBBLE_OFFSET },
                    { large, "dxf", .distance = SCRIBBLE_OFFSET } };
  Buffer buffer = buffer_of (small, SCRIBBLE_OFFSET);
  Contender contenders[] = { { run_export, &jobs[0], 1, 0 },
                             { run_export, &jobs[1], 1, 0 },
                             { run_buffer, &buffer, 1, 0 } };

  race_by (wall_seconds, contenders, G_N_ELEMENTS (contenders), N_SCRIBBLE_TURNS);
  printf ("A scribble with steps of %g mm\n", step);
  for (guint i = 0; i < G_N_ELEMENTS (contenders); i++)
    printf ("  %6u nodes, %-17s %8.3f s\n", i == 1 ? 10 * n_nodes : n_nodes,
            i == 2 ? "GEOS's buffer" : "the offset as DXF", contenders[i].nanoseconds / 1e9);
  report_at_most ("time for ten times the nodes in the same disc",
                  contenders[1].nanoseconds / contenders[0].nanoseconds, 12);
  g_bytes_unref (jobs[0].contents);
  g_bytes_unref (jobs[1].contents);
  GEOSGeom_destroy (buffer.line);
}

int
main (void)
{
  initGEOS (NULL, NULL);
  time_wave ();
  time_scribble (10, 2000);
  time_scribble (100, 200);
  finishGEOS ();
  return 0;
}
