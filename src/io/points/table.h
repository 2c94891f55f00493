/* Rows and cells of delimited text. Cells point into the text, which must outlive them. */
#pragma once

#include <glib.h>

enum {
  HG_MAX_CELLS = 256 /* any further ones in a row are passed over */
};

typedef struct {
  const char *start, *end; /* without the quotes and the white space around it */
  gboolean quoted;
} HgCell;

typedef struct {
  guint line;
  gboolean comment; /* the cells are then what follows its mark */
  guint n_cells;    /* up to the last one that is not empty */
  HgCell cells[HG_MAX_CELLS];
} HgRow;

/* A place in the text. Copy it to look ahead. */
typedef struct {
  const char *at;
  guint line;
  char separator; /* a space stands for any run of spaces and tabs */
} HgTable;

typedef struct {
  guint n_numbers, n_words;
  guint n_marks; /* within unquoted words, that could have been separators */
} HgRowShape;

/* Works out the separator from the first rows. */
HgTable hg_table_open (const char *text);

/* Passes over empty rows. Returns FALSE at the end. */
gboolean hg_table_next (HgTable *table, HgRow *row);

HgRowShape hg_row_shape (const HgRow *row);

/* An empty cell if the row is too short or the column is negative. */
HgCell hg_row_cell (const HgRow *row, int column);

char *hg_cell_text (HgCell cell);

/* Short and printable, for a message. */
char *hg_cell_excerpt (HgCell cell);

static inline gboolean
hg_cell_is_empty (HgCell cell)
{
  return cell.start == cell.end;
}
