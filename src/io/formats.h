/* The table of file formats, which the command, the choosers, the clipboard and drops all follow.
 * To add a format, write its reader or writer in a folder of its own, name that here, and give it
 * a row in formats.c. */
#pragma once

#include "model/document.h"

typedef struct HgImportJob HgImportJob; /* in import.h */
typedef struct HgExportJob HgExportJob; /* in job.h */

typedef HgDocument *HgReader (const HgImportJob *job, GError **error);
typedef gboolean HgWriter (HgExportJob *job, GString *text, GError **error);
typedef gboolean HgRecogniser (GBytes *contents);

HgReader hg_import_eph, hg_import_points, hg_import_svg;
HgWriter hg_export_csv, hg_export_dxf, hg_export_eph, hg_export_gcode, hg_export_obj, hg_export_pdf,
    hg_export_stl, hg_export_svg, hg_export_tikz;
HgRecogniser hg_recognise_svg;

/* The groups of HgImportOptions and HgExportOptions. */
typedef enum {
  HG_USES_TOLERANCE = 1 << 0,
  HG_USES_OFFSET = 1 << 1,
  HG_USES_STEP = 1 << 2,
  HG_USES_MACHINE = 1 << 3,
  HG_USES_RADIUS = 1 << 4,
  HG_USES_SPLINE = 1 << 5,
} HgOptionGroups;

typedef struct {
  const char *name;          /* to be translated */
  const char *extensions[4]; /* lower case, no dots, ending in NULL; the first identifies it */
  const char *mime_type;

  HgReader *read; /* NULL if the format is only written */
  HgOptionGroups read_uses;
  HgRecogniser *recognise; /* NULL unless the format is looked for on the clipboard */

  HgWriter *write; /* NULL if the format is only read */
  HgOptionGroups uses;
  gboolean for_machine; /* whether an offset usually takes the place of its path */
} HgFileFormat;

/* Each gives NULL if there is no such format. */
const HgFileFormat *hg_import_format_for_extension (const char *extension);
const HgFileFormat *hg_export_format_for_extension (const char *extension);
const HgFileFormat *hg_export_format_at (guint index);

GStrv hg_import_extensions (void);
GStrv hg_export_extensions (void);

/* Such as “.a, .b or .c”. With no conjunction there are only commas. */
char *hg_extensions_in_words (GStrv extensions, const char *conjunction);

#define HG_TEXT_MIME_TYPE "text/plain;charset=utf-8"

/* The MIME types to ask the clipboard for, the best first, ending in NULL. Free only the array. */
const char **hg_clipboard_mime_types (void);

/* Our own format, unless another recognises the contents. */
const HgFileFormat *hg_clipboard_format (GBytes *contents);
