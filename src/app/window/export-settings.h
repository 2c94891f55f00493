/* The export dialog's memory. Lengths and speeds are kept for each unit apart. */
#pragma once

#include "io/export.h"

typedef struct {
  const char *key;
  const char *title; /* untranslated */
  gboolean per_minute, has_unit;
  gsize offset; /* of its double in HgExportOptions */
  EphInterval limits;
  HgOptionGroups needs;
  gboolean lift_only;
} HgExportField;

/* Ends in a field with no key. */
extern const HgExportField hg_export_fields[];

double *hg_export_field_value (const HgExportField *field, HgExportOptions *options);

const HgFileFormat *hg_export_settings_load (HgUnit unit, HgExportOptions *options);
void hg_export_settings_save (HgUnit unit, const HgFileFormat *format, HgExportOptions options);
