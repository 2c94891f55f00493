#include "io/points/table.h"

#include "io/points/cell-number.h"

#include <string.h>

enum {
  /* Enough to get past any title, and few enough to try every separator in no time. */
  SAMPLE_ROWS = 500,
  SAMPLE_BYTES = 1 << 20,

  EXCERPT_CHARACTERS = 30
};

#define NO_BREAK_SPACE "\xc2\xa0"

static gboolean
ends_line (char c)
{
  return c == '\0' || c == '\n' || c == '\r';
}

/* DOS programs end a file with 0x1a. */
static gboolean
is_blank (char c)
{
  return c == ' ' || c == '\t' || c == '\f' || c == '\x1a';
}

static gboolean
ends_cell (const HgTable *table, char c)
{
  return ends_line (c) || c == table->separator || (table->separator == ' ' && is_blank (c));
}

static const char *
skip_blanks (const HgTable *table, const char *at)
{
  for (;;) {
    if (is_blank (*at) && (*at != table->separator || *at == ' '))
      at++;
    else if (at[0] == NO_BREAK_SPACE[0] && at[1] == NO_BREAK_SPACE[1])
      at += 2;
    else
      return at;
  }
}

/* Such as #N/A and #DIV/0!, which must not pass for comments. */
static gboolean
is_spreadsheet_error (const char *at)
{
  size_t n = 1;

  while (g_ascii_isupper (at[n]) || at[n] == '/' || at[n] == '0')
    n++;
  return (n > 3 && (at[n] == '!' || at[n] == '?')) || strncmp (at, "#N/A", 4) == 0 ||
         strncmp (at, "#NV", 3) == 0;
}

static size_t
comment_mark_size (const char *at)
{
  if (*at == '#' && is_spreadsheet_error (at))
    return 0;
  if (*at == '#' || *at == '%' || *at == '!' || *at == '`' || (at[0] == '/' && at[1] == '/'))
    return strspn (at, "#%!`/");
  return 0;
}

/* A quote that is never properly closed is an ordinary character. */
static gboolean
read_quoted (HgTable *table, HgCell *cell)
{
  const char *close = table->at + 1;
  guint n_lines = 0;

  for (; *close && (*close != '"' || close[1] == '"'); close += *close == '"' ? 2 : 1)
    n_lines += *close == '\n' || (*close == '\r' && close[1] != '\n');
  if (*close == '\0')
    return FALSE;

  const char *next = table->separator == ' ' ? close + 1 : skip_blanks (table, close + 1);

  if (!ends_cell (table, *next))
    return FALSE;
  *cell = (HgCell){ table->at + 1, close, TRUE };
  table->at = next;
  table->line += n_lines;
  return TRUE;
}

/* Returns whether a comment follows. Only one after a number counts: “Point #” is a name. */
static gboolean
read_plain (HgTable *table, const char *stop, HgCell *cell)
{
  const char *at = table->at;

  *cell = (HgCell){ at, at, FALSE };
  for (; at != stop && !ends_cell (table, *at); at++) {
    if (*at == '#' && at > cell->end && g_ascii_isdigit (cell->end[-1]) && is_blank (at[1]))
      return TRUE;
    if (!is_blank (*at))
      cell->end = at + 1;
  }
  table->at = at;
  return FALSE;
}

/* Where a row such as “(1, 2)” or “[1, 2],” closes; NULL for any other row. */
static const char *
find_closing_bracket (const char *at)
{
  if (*at != '(' && *at != '[' && *at != '{')
    return NULL;

  const char *close = at + strcspn (at, ")]}\r\n");

  return !ends_line (*close) && ends_line (close[1 + strspn (close + 1, ", \t")]) ? close : NULL;
}

static void
read_cells (HgTable *table, HgRow *row)
{
  const char *stop = find_closing_bracket (table->at);

  table->at += stop != NULL;
  for (guint n = 0; n < HG_MAX_CELLS; n++) {
    HgCell *cell = &row->cells[n];
    gboolean commented = FALSE;

    table->at = skip_blanks (table, table->at);
    if (table->separator == ' ' && n > 1 && comment_mark_size (table->at) > 0)
      return;
    if (*table->at != '"' || row->comment || stop || !read_quoted (table, cell))
      commented = read_plain (table, stop, cell);
    if (!hg_cell_is_empty (*cell))
      row->n_cells = n + 1;
    if (commented || table->at == stop || ends_line (*table->at))
      return;
    table->at++;
  }
}

gboolean
hg_table_next (HgTable *table, HgRow *row)
{
  row->n_cells = 0;
  while (row->n_cells == 0 && *table->at) {
    if (!ends_line (*table->at)) {
      table->at = skip_blanks (table, table->at);

      const size_t mark_size = comment_mark_size (table->at);

      row->line = table->line;
      row->comment = mark_size > 0;
      table->at += mark_size;
      read_cells (table, row);
      while (!ends_line (*table->at))
        table->at++;
    }
    table->at += table->at[0] == '\r' && table->at[1] == '\n';
    table->at += *table->at != '\0';
    table->line++;
  }
  return row->n_cells > 0;
}

HgRowShape
hg_row_shape (const HgRow *row)
{
  HgRowShape shape = { 0 };
  HgCellNumber number;

  for (guint i = 0; i < row->n_cells; i++) {
    const HgCell cell = row->cells[i];

    if (hg_cell_number (cell, &number)) {
      shape.n_numbers++;
      continue;
    }
    shape.n_words += !hg_cell_is_empty (cell);
    for (const char *at = cell.start; at < cell.end && !cell.quoted; at++)
      shape.n_marks += *at == ',' || *at == ';' || *at == '|';
  }
  return shape;
}

/* The best separator gives the most rows with two numbers, and then leaves the least unread. */
HgTable
hg_table_open (const char *text)
{
  /* The comma is last, since it also splits numbers with a decimal comma. */
  static const char separators[] = "\t;| ,";
  HgTable best = { text, 1, ',' };
  guint most_rows = 0, least_unread = 0;

  for (const char *separator = separators; *separator; separator++) {
    HgTable table = { text, 1, *separator };
    guint n_read = 0, n_rows = 0, n_unread = 0;
    HgRow row;

    while (n_read < SAMPLE_ROWS && table.at - text < SAMPLE_BYTES && hg_table_next (&table, &row)) {
      const HgRowShape shape = row.comment ? (HgRowShape){ 0 } : hg_row_shape (&row);

      n_read += !row.comment;
      n_rows += shape.n_numbers >= 2;
      n_unread += shape.n_numbers >= 2 ? shape.n_words + shape.n_marks : 0;
    }
    if (n_rows > most_rows || (n_rows == most_rows && n_unread < least_unread)) {
      best.separator = *separator;
      most_rows = n_rows;
      least_unread = n_unread;
    }
  }
  /* With no numbers to go by, the first separator in sight gives the clearest message. */
  if (most_rows == 0 && strpbrk (text, "\t;,"))
    best.separator = *strpbrk (text, "\t;,");
  return best;
}

HgCell
hg_row_cell (const HgRow *row, int column)
{
  static const char nothing[] = "";

  if (column < 0 || (guint) column >= row->n_cells)
    return (HgCell){ nothing, nothing, FALSE };
  return row->cells[column];
}

char *
hg_cell_text (HgCell cell)
{
  char *text = g_malloc (cell.end - cell.start + 1), *out = text;

  for (const char *at = cell.start; at < cell.end; at += cell.quoted && *at == '"' ? 2 : 1)
    *out++ = *at;
  *out = '\0';
  return text;
}

char *
hg_cell_excerpt (HgCell cell)
{
  GString *text = g_string_new (NULL);
  const char *at = cell.start;

  for (int i = 0; i < EXCERPT_CHARACTERS && at < cell.end; i++, at = g_utf8_next_char (at))
    g_string_append_unichar (text,
                             g_unichar_iscntrl (g_utf8_get_char (at)) ? ' ' : g_utf8_get_char (at));
  if (at < cell.end)
    g_string_append (text, "…");
  return g_string_free (text, FALSE);
}
