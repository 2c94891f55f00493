/* Reading any file that Hodograph knows, by its extension. */
#pragma once

#include "io/formats.h"

#include <gio/gio.h>

typedef struct {
  double tolerance; /* for outlines that must be fitted, in the document's unit */

  /* For point lists. */
  double omega;
  gboolean closed;
  EphKnots knots;
} HgImportOptions;

#define HG_IMPORT_DEFAULTS ((HgImportOptions){ .tolerance = 0.01 })

/* What a reader is given. */
struct HgImportJob {
  GBytes *contents;   /* at most HG_MAX_FILE_SIZE */
  const char *name;   /* for the paths that have none of their own */
  const char *folder; /* where the file lives, or NULL */
  const HgImportOptions *options;
  GString *notes;            /* for hg_note; may be NULL */
  GCancellable *cancellable; /* to be checked in every long loop; may be NULL */
};

/* Appends a line, unless notes is NULL. */
void hg_note (GString *notes, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Appends to `notes` a line for each thing that the user should know, such as what was left out.
 * Fails with an HG_IO_ERROR, or with G_IO_ERROR_CANCELLED. */
HgDocument *hg_import (const char *filename, const HgImportOptions *options, GString *notes,
                       GCancellable *cancellable, GError **error);

/* The same for contents in memory, such as the clipboard's. The format must have a reader. */
HgDocument *hg_import_from_memory (const HgFileFormat *format, const HgImportJob *job,
                                   GError **error);
