/* Writing a document in any format that Hodograph knows; docs/export.md describes them.
 *
 * Exporting solves the document's curves, so give a worker a copy. */
#pragma once

#include "io/formats.h"
#include "model/offset-view.h"

#include <gio/gio.h>

/* What is written for a path that has an offset. One without is always written as it is. */
typedef enum {
  HG_EXPORT_USUAL, /* the offset alone for a machine or a given distance, and otherwise both */
  HG_EXPORT_PATH,
  HG_EXPORT_OFFSET,
  HG_EXPORT_BOTH,
} HgExportContent;

typedef enum {
  HG_CUTTER_LASER, /* switched off between cuts */
  HG_CUTTER_LIFT,  /* raised in z between cuts */
} HgCutter;

/* Lengths are in the document's unit, and speeds in that unit a minute. */
typedef struct {
  double tolerance;

  HgExportContent content;
  gboolean override_offset; /* whether the next two replace those of every planar path */
  double offset;
  gboolean both_sides;

  double step; /* between stations; 0 for a hundredth of each length */

  double radius; /* of a tube */

  HgCutter tool;
  gboolean small_first; /* the order of cuts; otherwise it is the document's */
  double feed;
  double power; /* the S word: a laser's power or a spindle's speed */
  double safe_z, cut_z, plunge_feed;
} HgExportOptions;

typedef struct {
  GBytes *contents;
  gsize n_pieces;   /* lines, arcs and curves */
  gsize n_stations; /* in a format that has those instead */
  double error;     /* a bound on the two-way distance from the true curves, after rounding */
  GString *notes;   /* a line for each thing that the user should know */

  GArray *figures; /* private */
} HgExport;

HgExportOptions hg_export_defaults (HgUnit unit);

/* Both fail with an HG_IO_ERROR, or with G_IO_ERROR_CANCELLED. */
HgExport *hg_export_to_memory (HgDocument *document, const HgFileFormat *format,
                               const HgExportOptions *options, GCancellable *cancellable,
                               GError **error);

/* The extension chooses the format. The write is atomic. */
HgExport *hg_export_to_file (HgDocument *document, const char *filename,
                             const HgExportOptions *options, GCancellable *cancellable,
                             GError **error);

void hg_export_free (HgExport *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HgExport, hg_export_free)

/* An HgPolyline for each stroke that was written, in the document's coordinates. Stations are the
 * vertices of theirs, and so are the ends of all pieces. Nothing is fitted for a plain .eph file,
 * which has none. */
GArray *hg_export_preview (const HgExport *self, double tolerance);

/* One translated line with the count and the error reached; empty if the file is exact. */
char *hg_export_summary (const HgExport *self, HgUnit unit);
