#include "io/points/columns.h"

#include "io/error.h"
#include "io/import.h"
#include "io/points/cell-number.h"

#include <glib/gi18n.h>
#include <string.h>

enum {
  MAX_TITLE_ROWS = 5000,
  LONGEST_NAME = 60 /* anything longer is a sentence */
};

/* “x (mm)” is surely x. “Position X” is too, unless another column has a better claim. */
typedef enum {
  CLAIM_NONE,
  CLAIM_LOOSE,
  CLAIM_EXACT,
} Claim;

typedef struct {
  Claim claim;
  HgColumn column;
  double millimetres; /* in its unit; 0 if it names none */
} Name;

typedef struct {
  HgColumns columns;
  guint line;
  gboolean comment;
  gboolean tentative; /* it may be a sentence that happens to hold x and y */
  int repeated;       /* a column that two cells claim equally, or −1 */
  double millimetres[3];
} Header;

const char *
hg_column_name (HgColumn column)
{
  static const char *const names[] = { "x", "y", "z", "dx", "dy", "dz", "s", "path" };
  return names[column];
}

static Name
read_name (HgCell cell)
{
  Name name = { 0 };
  guint n_known = 0, n_other = 0;

  if (cell.end - cell.start > LONGEST_NAME)
    return name;

  g_autofree char *text = hg_cell_text (cell);
  g_auto (GStrv) words = g_str_tokenize_and_fold (text, NULL, NULL);

  for (char **word = words; *word; word++) {
    const double unit = hg_unit_size (*word, strlen (*word), HG_UNIT_HEADER, HG_MM_PER_INCH);
    HgColumn column = 0;

    while (column < HG_N_COLUMNS && strcmp (*word, hg_column_name (column)) != 0)
      column++;
    /* The s of “dx (mm/s)” is no column. */
    if (column < HG_N_COLUMNS && (column < HG_COLUMN_S || word == words)) {
      name.column = column;
      n_known++;
    } else if (unit > 0 && (strcmp (*word, "in") != 0 || !word[1])) {
      name.millimetres = unit;
    } else {
      n_other++;
    }
  }
  if (n_known != 1 || (n_other > 0 && name.column >= HG_COLUMN_S))
    return (Name){ .millimetres = n_known + n_other == 0 ? name.millimetres : 0 };
  if (name.column <= HG_COLUMN_Z && (g_str_has_suffix (text, "'") || strstr (text, "′")))
    name.column += HG_COLUMN_DX;
  name.claim = n_other == 0 ? CLAIM_EXACT : CLAIM_LOOSE;
  return name;
}

static Header
read_header (const HgTable *table, const HgRow *row)
{
  Header header = { .columns.named = TRUE,
                    .line = row->line,
                    .comment = row->comment,
                    .tentative = row->comment || table->separator == ' ',
                    .repeated = -1 };
  Claim claims[HG_N_COLUMNS] = { 0 };
  gboolean ties[HG_N_COLUMNS] = { 0 };

  memset (header.columns.places, -1, sizeof header.columns.places);
  for (guint i = 0; i < row->n_cells; i++) {
    HgCell cell = row->cells[i];

    /* Spaces part a name from its unit as they part the columns. */
    if (table->separator == ' ' && i + 1 < row->n_cells && !cell.quoted &&
        strchr ("([", *row->cells[i + 1].start))
      cell.end = row->cells[++i].end;

    const Name name = read_name (cell);

    if (name.claim > claims[name.column]) {
      claims[name.column] = name.claim;
      ties[name.column] = FALSE;
      header.columns.places[name.column] = (int) header.columns.count;
      if (name.column <= HG_COLUMN_Z)
        header.millimetres[name.column] = name.millimetres;
    } else if (name.claim != CLAIM_NONE && name.claim == claims[name.column]) {
      ties[name.column] = TRUE;
    }
    header.columns.count++;
  }
  for (int column = HG_N_COLUMNS; column-- > 0;)
    if (ties[column])
      header.repeated = column;
  return header;
}

static gboolean
has (const Header *header, HgColumn column)
{
  return header->columns.named && header->columns.places[column] >= 0;
}

gboolean
hg_columns_repeated (const HgColumns *columns, const HgTable *table, const HgRow *row)
{
  const Header header = read_header (table, row);

  return columns->named &&
         memcmp (header.columns.places, columns->places, sizeof columns->places) == 0;
}

/* A title may hold two numbers among its words, but then the next row is not like it. */
static gboolean
starts_unnamed_points (HgTable rest, const HgRow *row)
{
  const HgRowShape shape = hg_row_shape (row);
  HgRow next;

  if (shape.n_numbers < 2 || shape.n_words == 0)
    return shape.n_numbers >= 2;
  while (hg_table_next (&rest, &next)) {
    if (!next.comment) {
      const HgRowShape next_shape = hg_row_shape (&next);
      return next_shape.n_numbers >= 2 && next_shape.n_words > 0;
    }
  }
  return FALSE;
}

/* Such a header has more words than the first point has cells, and x and y out of place. */
static gboolean
is_sentence (const Header *header, const HgRow *first)
{
  const int last = MAX (header->columns.places[HG_COLUMN_X], header->columns.places[HG_COLUMN_Y]);

  return header->tentative && header->columns.count > first->n_cells &&
         last >= (header->comment ? 2 : (int) first->n_cells);
}

static gboolean
starts_named_points (const Header *header, const HgRow *row)
{
  HgCellNumber number;

  return hg_cell_number (hg_row_cell (row, header->columns.places[HG_COLUMN_X]), &number) ||
         hg_cell_number (hg_row_cell (row, header->columns.places[HG_COLUMN_Y]), &number);
}

static gboolean
read_units (Header *header, const HgRow *row)
{
  gboolean any = FALSE;

  for (int axis = 0; axis < 3; axis++) {
    const Name name = read_name (hg_row_cell (row, header->columns.places[axis]));

    if (name.millimetres > 0) {
      header->millimetres[axis] = name.millimetres;
      any = TRUE;
    }
  }
  return any;
}

static gboolean
finish_named (const Header *header, HgColumns *columns, GString *notes, GError **error)
{
  const int dimension = has (header, HG_COLUMN_Z) ? 3 : 2;
  double usual = 0;
  gboolean any_derivative = FALSE, converted = FALSE;

  if (header->repeated >= 0)
    return hg_io_fail (error, HG_IO_ERROR_INVALID,
                       _ ("Line %u: more than one column could be “%s”; rename the others"),
                       header->line, hg_column_name (header->repeated));
  for (int axis = 0; axis < dimension; axis++) {
    any_derivative |= has (header, HG_COLUMN_DX + axis);
    usual = usual > 0 ? usual : header->millimetres[axis];
  }
  *columns = header->columns;
  columns->unit = usual == HG_MM_PER_INCH ? HG_UNIT_INCH : HG_UNIT_MM;
  for (int axis = 0; axis < 3; axis++) {
    const double own = header->millimetres[axis] > 0 ? header->millimetres[axis] : usual;

    if (any_derivative && axis < dimension && !has (header, HG_COLUMN_DX + axis))
      return hg_io_fail (error, HG_IO_ERROR_INVALID,
                         _ ("Line %u: the derivatives lack the column “%s”"), header->line,
                         hg_column_name (HG_COLUMN_DX + axis));
    columns->scales[axis] = own > 0 ? own / hg_unit_millimetres (columns->unit) : 1;
    converted |= columns->scales[axis] != 1;
  }
  if (converted)
    hg_note (notes, _ ("The coordinates were converted from the header’s units to %s."),
             hg_unit_name (columns->unit));
  return TRUE;
}

/* The row above unnamed points may be a damaged point, or a header that says otherwise. */
static gboolean
check_title (const HgTable *table, const HgRow *title, const HgRow *first, GError **error)
{
  const Header header = read_header (table, title);

  if (title->n_cells != first->n_cells)
    return TRUE;
  if (hg_row_shape (title).n_numbers > 0) {
    for (guint i = 0; i < title->n_cells && table->separator != ' '; i++) {
      HgCellNumber number;

      if (!hg_cell_number (title->cells[i], &number) && hg_cell_number (first->cells[i], &number)) {
        g_autofree char *excerpt = hg_cell_excerpt (title->cells[i]);

        if (*excerpt == '\0')
          return hg_io_fail (error, HG_IO_ERROR_INVALID, _ ("Line %u has no value in column %u"),
                             title->line, i + 1);
        return hg_io_fail (
            error, HG_IO_ERROR_INVALID,
            _ ("Line %u: “%s” is not a number; if the line is a title, start it with #"),
            title->line, excerpt);
      }
    }
    return TRUE;
  }
  for (int column = 0; column <= HG_COLUMN_DZ; column++)
    if (has (&header, column) && header.columns.places[column] != column)
      return hg_io_fail (error, HG_IO_ERROR_INVALID, _ ("Line %u: the header has no column “%s”"),
                         title->line, has (&header, HG_COLUMN_X) ? "y" : "x");
  return TRUE;
}

static gboolean
finish_unnamed (const HgTable *table, const HgRow *title, const HgRow *first, HgColumns *columns,
                GString *notes, GError **error)
{
  *columns = (HgColumns){ .count = hg_row_shape (first).n_numbers, .scales = { 1, 1, 1 } };
  memset (columns->places, -1, sizeof columns->places);
  if (!check_title (table, title, first, error))
    return FALSE;
  if (columns->count > 3)
    return hg_io_fail (error, HG_IO_ERROR_INVALID,
                       _ ("Line %u has %u numbers; add a header that says which are x and y, and "
                          "use semicolons between numbers with decimal commas"),
                       first->line, columns->count);
  if (title->n_cells > 0)
    hg_note (notes,
             _ ("No header names x and y, so the columns were taken in order, from line %u."),
             first->line);
  return TRUE;
}

gboolean
hg_columns_find (HgTable *table, HgColumns *columns, GString *notes, GError **error)
{
  Header header = { 0 };
  HgRow row, title = { 0 };
  HgTable rest = *table;
  guint stray_line = 0;

  for (int i = 0; i < MAX_TITLE_ROWS && hg_table_next (&rest, &row); i++, *table = rest) {
    if (!row.comment && is_sentence (&header, &row) && starts_unnamed_points (rest, &row))
      header = (Header){ 0 };
    if (!row.comment && header.columns.named && starts_named_points (&header, &row)) {
      if (stray_line > 0)
        hg_note (notes, _ ("Line %u holds no point and was skipped."), stray_line);
      return finish_named (&header, columns, notes, error);
    }
    if (!row.comment && !header.columns.named && starts_unnamed_points (rest, &row))
      return finish_unnamed (table, &title, &row, columns, notes, error);

    const Header found = read_header (table, &row);

    if (has (&found, HG_COLUMN_X) && has (&found, HG_COLUMN_Y) &&
        (!row.comment || !header.columns.named || header.tentative)) {
      header = found;
      stray_line = 0;
    } else if (!row.comment) {
      if (header.columns.named && !read_units (&header, &row)) {
        /* Units come at most once. More rows without a point are for the reader to report. */
        if (stray_line > 0 && !header.tentative)
          return finish_named (&header, columns, notes, error);
        stray_line = row.line;
      }
      title = row;
    }
  }
  if (header.columns.named)
    return hg_io_fail (error, HG_IO_ERROR_INVALID,
                       _ ("There are no points below the header on line %u"), header.line);
  if (title.n_cells == 0)
    return hg_io_fail (error, HG_IO_ERROR_INVALID, _ ("The file has no points"));
  return hg_io_fail (error, HG_IO_ERROR_INVALID,
                     _ ("No line up to line %u has the two numbers, x and y, that a point needs"),
                     title.line);
}
