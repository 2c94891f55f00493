/* What stands above the points of a list: titles, a header and units. */
#pragma once

#include "io/points/table.h"
#include "model/document.h"

typedef enum {
  HG_COLUMN_X,
  HG_COLUMN_Y,
  HG_COLUMN_Z,
  HG_COLUMN_DX,
  HG_COLUMN_DY,
  HG_COLUMN_DZ,
  HG_COLUMN_S,
  HG_COLUMN_PATH,
  HG_N_COLUMNS
} HgColumn;

typedef struct {
  gboolean named;           /* otherwise a row's numbers are x, y and z in turn */
  int places[HG_N_COLUMNS]; /* of named columns; −1 for one that is not there */
  guint count;              /* of the header's cells, or else of each row's numbers */
  HgUnit unit;
  double scales[3]; /* from the unit of each axis to that of the document */
} HgColumns;

/* Leaves the table before its first point. */
gboolean hg_columns_find (HgTable *table, HgColumns *columns, GString *notes, GError **error);

/* Whether the row names the same columns again, as where two files were joined. */
gboolean hg_columns_repeated (const HgColumns *columns, const HgTable *table, const HgRow *row);

const char *hg_column_name (HgColumn column);
