#include "io/points/points.h"

#include "io/error.h"
#include "io/points/cell-number.h"
#include "io/points/columns.h"
#include "io/text.h"

#include <glib/gi18n.h>
#include <string.h>

/* Repeated points make no nodes, so a list may have more rows than a drawing has nodes. */
#define MAX_ROWS (2 * HG_MAX_NODES)

typedef enum {
  POINT,
  COMMA,
} Mark;

/* A number like 1,234, which is settled once the whole file has been seen. */
typedef struct {
  guint point, line;
  HgColumn column;
  HgCell cell;
  Mark mark;
  double value_if_thousands;
} Doubt;

typedef struct {
  HgTable table;
  HgColumns columns;
  const char *default_name;
  GStringChunk *names;
  GArray *points, *doubts;
  gboolean is_decimal[2], is_thousands[2]; /* what each Mark has been seen to be */

  /* Of the row before. */
  gboolean path_ended;
  HgCell name;
  double s;

  guint n_numbers; /* in the first row, besides derivatives */
} Reader;

static double *
coordinate (HgListedPoint *point, HgColumn column)
{
  EphVec3 *vector = column < HG_COLUMN_DX ? &point->point : &point->derivative;
  double *const axes[] = { &vector->x, &vector->y, &vector->z };

  return axes[column % 3];
}

static gboolean
store (const Reader *reader, HgListedPoint *point, HgColumn column, double value, guint line,
       GError **error)
{
  value *= reader->columns.scales[column % 3];
  if (!(fabs (value) <= HG_COORDINATE_MAX))
    return hg_io_fail (error, HG_IO_ERROR_LIMIT,
                       _ ("Line %u: %s must be a finite number from −1e12 to 1e12"), line,
                       hg_column_name (column));
  *coordinate (point, column) = value;
  return TRUE;
}

static gboolean
read_coordinate (Reader *reader, HgCell cell, guint line, HgColumn column, HgListedPoint *point,
                 GError **error)
{
  HgCellNumber number;

  if (hg_cell_is_empty (cell))
    return hg_io_fail (error, HG_IO_ERROR_INVALID, _ ("Line %u has no value for %s"), line,
                       hg_column_name (column));
  if (!hg_cell_number (cell, &number)) {
    g_autofree char *excerpt = hg_cell_excerpt (cell);

    return hg_io_fail (error, HG_IO_ERROR_INVALID, _ ("Line %u: %s is “%s”, which is not a number"),
                       line, hg_column_name (column), excerpt);
  }
  if (number.decimal_mark)
    reader->is_decimal[number.decimal_mark == ','] = TRUE;
  if (number.thousands_mark)
    reader->is_thousands[number.thousands_mark == ','] = TRUE;
  if (number.doubtful_mark) {
    const Doubt doubt = {
      reader->points->len,      line, column, cell, number.doubtful_mark == ',' ? COMMA : POINT,
      number.value_if_thousands
    };

    g_array_append_val (reader->doubts, doubt);
  }
  return store (reader, point, column, number.value, line, error);
}

static gboolean
settle_doubts (Reader *reader, GError **error)
{
  for (guint i = 0; i < reader->doubts->len; i++) {
    const Doubt *doubt = &g_array_index (reader->doubts, Doubt, i);
    const Mark own = doubt->mark, other = own == POINT ? COMMA : POINT;
    /* Semicolons come from the locales that group thousands with points. */
    const gboolean usual = own == POINT && reader->table.separator != ';';

    if (!reader->is_decimal[other] && !reader->is_thousands[own] &&
        (usual || reader->is_decimal[own] || reader->is_thousands[other]))
      continue;
    /* Between commas, a comma that had to be quoted is not the decimal mark if the point is. */
    if (reader->is_decimal[own] ||
        !(reader->is_thousands[own] ||
          (own == COMMA && reader->table.separator == ',' && reader->is_decimal[POINT]))) {
      g_autofree char *excerpt = hg_cell_excerpt (doubt->cell);

      return hg_io_fail (error, HG_IO_ERROR_INVALID,
                         _ ("Line %u: the mark in “%s” could separate decimals or thousands; "
                            "remove it, or add a fourth decimal"),
                         doubt->line, excerpt);
    }
    if (!store (reader, &g_array_index (reader->points, HgListedPoint, doubt->point), doubt->column,
                doubt->value_if_thousands, doubt->line, error))
      return FALSE;
  }
  return TRUE;
}

static gboolean
read_unnamed (Reader *reader, const HgRow *row, HgListedPoint *point, GError **error)
{
  HgCell cells[3], word = hg_row_cell (row, -1);
  HgCellNumber number;
  guint count = 0;

  for (guint i = 0; i < row->n_cells; i++) {
    if (!hg_cell_number (row->cells[i], &number))
      word = hg_cell_is_empty (row->cells[i]) ? word : row->cells[i];
    else if (count++ < G_N_ELEMENTS (cells))
      cells[count - 1] = row->cells[i];
  }
  if (count < reader->columns.count && !hg_cell_is_empty (word)) {
    g_autofree char *excerpt = hg_cell_excerpt (word);

    return hg_io_fail (error, HG_IO_ERROR_INVALID, _ ("Line %u: “%s” is not a number"), row->line,
                       excerpt);
  }
  if (count != reader->columns.count)
    return hg_io_fail (error, HG_IO_ERROR_INVALID,
                       _ ("Line %u: the first point has %u coordinates, but this one has %u"),
                       row->line, reader->columns.count, count);
  point->has_z = count == 3;
  for (guint i = 0; i < count && i < G_N_ELEMENTS (cells); i++)
    if (!read_coordinate (reader, cells[i], row->line, i, point, error))
      return FALSE;
  return TRUE;
}

static HgCell
named_cell (const Reader *reader, const HgRow *row, HgColumn column)
{
  return hg_row_cell (row, reader->columns.places[column]);
}

static void
find_path_end (Reader *reader, const HgRow *row)
{
  const HgCell name = named_cell (reader, row, HG_COLUMN_PATH);
  const size_t size = name.end - name.start;
  HgCellNumber s;

  if (size != (size_t) (reader->name.end - reader->name.start) ||
      (size > 0 && memcmp (name.start, reader->name.start, size) != 0))
    reader->path_ended = TRUE;
  reader->name = name;
  if (hg_cell_number (named_cell (reader, row, HG_COLUMN_S), &s)) {
    reader->path_ended |= s.value == 0 && reader->s > 0;
    reader->s = s.value;
  }
}

/* Between spaces an empty cell leaves no trace, and those after it move up. */
static gboolean
check_alignment (Reader *reader, const HgRow *row, GError **error)
{
  if (reader->points->len > 0 && row->n_cells >= reader->columns.count)
    return TRUE;

  guint n_numbers = hg_row_shape (row).n_numbers;

  for (HgColumn column = HG_COLUMN_DX; column <= HG_COLUMN_DZ; column++)
    n_numbers -= n_numbers > 0 && !hg_cell_is_empty (named_cell (reader, row, column));
  if (reader->points->len > 0 && n_numbers != reader->n_numbers)
    return hg_io_fail (error, HG_IO_ERROR_INVALID,
                       _ ("Line %u has fewer values than the header has columns"), row->line);
  reader->n_numbers = n_numbers;
  return TRUE;
}

static gboolean
read_named (Reader *reader, const HgRow *row, HgListedPoint *point, GError **error)
{
  HgCellNumber number;

  if (row->n_cells > reader->columns.count &&
      hg_cell_number (row->cells[reader->columns.count], &number))
    return hg_io_fail (error, HG_IO_ERROR_INVALID,
                       _ ("Line %u has more numbers than the header has columns; if they have "
                          "decimal commas, put semicolons between them"),
                       row->line);
  if (reader->table.separator == ' ' && !check_alignment (reader, row, error))
    return FALSE;
  find_path_end (reader, row);
  /* The first point of a path decides whether it is in space. */
  point->has_z = !hg_cell_is_empty (named_cell (reader, row, HG_COLUMN_Z));
  if (!reader->path_ended &&
      g_array_index (reader->points, HgListedPoint, reader->points->len - 1).has_z != point->has_z)
    return hg_io_fail (error, HG_IO_ERROR_INVALID,
                       _ ("Line %u: every point of a path must have a value for z, or none"),
                       row->line);

  const guint dimension = point->has_z ? 3 : 2;

  for (guint axis = 0; axis < dimension; axis++)
    point->has_derivative |= !hg_cell_is_empty (named_cell (reader, row, HG_COLUMN_DX + axis));
  for (HgColumn column = 0; column <= (point->has_derivative ? HG_COLUMN_DZ : HG_COLUMN_Z);
       column++)
    if (column % 3 < dimension && !read_coordinate (reader, named_cell (reader, row, column),
                                                    row->line, column, point, error))
      return FALSE;
  return TRUE;
}

static const char *
path_name (const Reader *reader)
{
  if (hg_cell_is_empty (reader->name))
    return reader->default_name;

  g_autofree char *name = hg_cell_text (reader->name);
  /* An apostrophe keeps a spreadsheet from taking such a name for a formula. */
  const gboolean guarded = name[0] == '\'' && name[1] && strchr ("=+-@\t\r", name[1]);

  return g_string_chunk_insert_const (reader->names, name + guarded);
}

static gboolean
read_point (Reader *reader, const HgRow *row, GError **error)
{
  HgListedPoint point = { 0 };

  if (!(reader->columns.named ? read_named : read_unnamed) (reader, row, &point, error))
    return FALSE;
  if (reader->path_ended)
    point.starts_path = path_name (reader);
  reader->path_ended = FALSE;
  g_array_append_val (reader->points, point);
  return TRUE;
}

/* Whether only words follow, such as “END” or a signature. */
static gboolean
is_footer (HgTable rest, const HgRow *first)
{
  HgRow row = *first;

  for (guint n = 0; n < MAX_ROWS; n++) {
    if (!row.comment && hg_row_shape (&row).n_numbers > 0)
      return FALSE;
    if (!hg_table_next (&rest, &row))
      return TRUE;
  }
  return FALSE;
}

static gboolean
read_points (Reader *reader, const HgImportJob *job, GError **error)
{
  HgRow row;

  for (guint n_rows = 0; hg_table_next (&reader->table, &row); n_rows += !row.comment) {
    g_autoptr (GError) fault = NULL;

    if (g_cancellable_set_error_if_cancelled (job->cancellable, error))
      return FALSE;
    if (n_rows >= MAX_ROWS)
      return hg_io_fail (error, HG_IO_ERROR_LIMIT,
                         _ ("The file has more points than the limit of 200,000 nodes"));
    if (row.comment || read_point (reader, &row, &fault))
      continue;
    if (hg_columns_repeated (&reader->columns, &reader->table, &row)) {
      reader->path_ended = TRUE;
    } else if (reader->points->len > 0 && row.n_cells != reader->columns.count &&
               is_footer (reader->table, &row)) {
      hg_note (job->notes, _ ("The text from line %u on holds no points and was skipped."),
               row.line);
      return TRUE;
    } else {
      g_propagate_error (error, g_steal_pointer (&fault));
      return FALSE;
    }
  }
  /* Such as “0,0 10,20”, which is more likely a row of pairs than a point with decimal commas. */
  if (reader->points->len == 1 && !reader->columns.named)
    return hg_io_fail (error, HG_IO_ERROR_INVALID,
                       _ ("The file has only one row of numbers; put each point on its own line"));
  return TRUE;
}

static gboolean
has_foreign_names (const GArray *points, const char *default_name)
{
  for (guint i = 0; i < points->len; i++) {
    const char *name = g_array_index (points, HgListedPoint, i).starts_path;

    if (name && name != default_name && !g_str_is_ascii (name))
      return TRUE;
  }
  return FALSE;
}

HgDocument *
hg_import_points (const HgImportJob *job, GError **error)
{
  g_autofree char *text = hg_text_decode (job->contents, NULL, NULL);
  const gboolean guessed = text == NULL;

  /* Digits and separators are the same in every legacy code page, so only names can suffer. */
  if (guessed)
    text = hg_text_decode (job->contents, "WINDOWS-1252", error);
  if (!text)
    return NULL;

  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (HgListedPoint));
  g_autoptr (GArray) doubts = g_array_new (FALSE, FALSE, sizeof (Doubt));
  g_autoptr (GStringChunk) names = g_string_chunk_new (0);
  Reader reader = { .table = hg_table_open (text),
                    .default_name = job->name,
                    .names = names,
                    .points = points,
                    .doubts = doubts,
                    .path_ended = TRUE,
                    .name = { text, text, FALSE } };

  if (!hg_columns_find (&reader.table, &reader.columns, job->notes, error) ||
      !read_points (&reader, job, error) || !settle_doubts (&reader, error))
    return NULL;
  if (guessed && has_foreign_names (points, reader.default_name))
    hg_note (job->notes,
             _ ("The file is not UTF-8, so its names were read as Western European text."));

  g_autoptr (GPtrArray) paths =
      hg_points_interpolate (points, job->options, job->notes, job->cancellable, error);

  return paths ? hg_document_new (&(HgSettings){ .unit = reader.columns.unit }, paths) : NULL;
}
