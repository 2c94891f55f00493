/* Reading any file that Hodograph knows, by its extension. */
#pragma once

#include "model/document.h"

typedef struct {
  double tolerance; /* for outlines that must be fitted, in the document's unit */

  /* For point lists. */
  double omega;
  gboolean closed;
  EphKnots knots;
} HgImportOptions;

#define HG_IMPORT_DEFAULTS ((HgImportOptions){ .tolerance = 0.01 })

/* In lower case and without dots, ending in NULL. */
const char *const *hg_import_extensions (void);

/* Appends to `notes` a line for each thing that the user should know, such as what was left out. */
HgDocument *hg_import (const char *filename, const HgImportOptions *options, GString *notes,
                       GError **error);

/* The same for contents in memory, such as the clipboard's. `extension` is one of
 * hg_import_extensions, and `name` goes to the paths that have none of their own. */
HgDocument *hg_import_bytes (GBytes *contents, const char *extension, const char *name,
                             const HgImportOptions *options, GString *notes, GError **error);
