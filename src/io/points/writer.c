/* A row for each station, with numbers that read back exactly. The last column tells the paths
 * apart, so no two of them get the same name. */
#include "io/job.h"

#include "io/error.h"
#include "io/number.h"

#include <glib/gi18n.h>
#include <string.h>

/* Written where a curve stops, since spreadsheets have no infinity. */
#define GREATEST_CURVATURE 1e30

enum {
  DEFAULT_STEPS = 100,
  MAX_NAME = 100 /* it is repeated on every row */
};

typedef struct {
  HgExportJob *job;
  GString *text;
  gboolean spatial;
  GHashTable *names; /* each one used, and the last number that was put after it */

  /* Of the contour in hand. */
  GString *cell;
  GArray *points;
} Table;

static char *
plain_name (const char *name)
{
  GString *plain = g_string_new (NULL);

  for (int i = 0; *name && i < MAX_NAME; i++, name = g_utf8_next_char (name)) {
    const gunichar c = g_utf8_get_char (name);
    g_string_append_unichar (plain, g_unichar_iscntrl (c) ? ' ' : c);
  }
  return g_strstrip (g_string_free (plain, FALSE));
}

/* A spreadsheet runs a cell that starts like a formula, quoted or not. In much of Europe it also
 * splits rows at semicolons, so what follows one could be a cell too. */
static GString *
disarm (const char *name)
{
  GString *safe = g_string_new (NULL);
  gboolean at_start = TRUE;

  for (const char *c = name; *c; c++) {
    if (at_start && strchr ("=+-@", *c))
      g_string_append_c (safe, '\'');
    g_string_append_c (safe, *c);
    at_start = *c == ';' || (at_start && (*c == ' ' || *c == '"'));
  }
  return safe;
}

static void
choose_cell (Table *table, const HgRoute *route)
{
  g_autofree char *plain = plain_name (hg_path_info (route->path)->name);
  g_autoptr (GString) base = disarm (*plain ? plain : "Path");
  guint number = GPOINTER_TO_UINT (g_hash_table_lookup (table->names, base->str));
  GString *cell = g_string_assign (table->cell, base->str);

  while (g_hash_table_contains (table->names, cell->str))
    g_string_printf (cell, "%s (%u)", base->str, ++number);
  g_hash_table_insert (table->names, g_strdup (cell->str), GUINT_TO_POINTER (1));
  g_hash_table_insert (table->names, g_strdup (base->str), GUINT_TO_POINTER (MAX (number, 1)));
  if (strpbrk (cell->str, "\",;#")) {
    g_string_replace (cell, "\"", "\"\"", 0);
    g_string_append_c (g_string_prepend_c (cell, '"'), '"');
  }
}

static void
append_number (GString *text, double value)
{
  hg_number_append (text, value == 0 ? 0 : value);
  g_string_append_c (text, ',');
}

static bool
append_row (const EphStation *station, void *data)
{
  Table *table = data;
  const EphVec2 point = vec3_xy (station->point);

  append_number (table->text, station->s);
  append_number (table->text, station->place.segment + station->place.t);
  append_number (table->text, point.x);
  append_number (table->text, point.y);
  if (table->spatial)
    append_number (table->text, station->point.z);
  append_number (table->text, atan2 (station->tangent.y, station->tangent.x));
  append_number (table->text, CLAMP (station->curvature, -GREATEST_CURVATURE, GREATEST_CURVATURE));
  g_string_append_c (g_string_append (table->text, table->cell->str), '\n');
  g_array_append_val (table->points, point);
  table->job->result->n_stations++;
  return !g_cancellable_is_cancelled (table->job->cancellable);
}

static void
begin_contour (Table *table, const HgRoute *route, gboolean closed)
{
  const HgFigure figure = { .name = hg_path_info (route->path)->name,
                            .is_offset = route->offset != 0,
                            .closed = closed,
                            .points = g_array_new (FALSE, FALSE, sizeof (EphVec2)) };

  g_array_append_val (table->job->result->figures, figure);
  table->points = figure.points;
  choose_cell (table, route);
}

static double
step_for (const HgExportJob *job, double length)
{
  return job->options->step > 0 ? job->options->step : length / DEFAULT_STEPS;
}

static double
count_along (const HgExportJob *job, double length)
{
  return length > 0 ? ceil (length / step_for (job, length)) + 1 : 1;
}

static gboolean
check_count (double count, GError **error)
{
  return count <= HG_MAX_POINTS ||
         hg_io_fail (error, HG_IO_ERROR_LIMIT,
                     _ ("The step is too small: the export would pass the limit of 10 million "
                        "points"));
}

static gboolean
append_offset (Table *table, const HgRoute *route, GError **error)
{
  HgExportJob *job = table->job;
  g_autoptr (EphOutline) outline = hg_job_outline (job, route, error);
  size_t count = 0;
  const EphContour *contours = outline ? eph_outline_contours (outline, &count) : NULL;

  for (size_t i = 0; i < count; i++) {
    double length = 0;

    eph_outline_length (outline, i, &length);
    if (!check_count ((double) job->result->n_stations + count_along (job, length), error))
      return FALSE;
    begin_contour (table, route, contours[i].closed);
    eph_outline_stations (outline, i, step_for (job, length), append_row, table);
  }
  return outline != NULL;
}

static gboolean
append_route (Table *table, const HgRoute *route, GError **error)
{
  if (route->offset != 0)
    return append_offset (table, route, error);
  begin_contour (table, route, hg_path_info (route->path)->closed);
  if (hg_path_n_segments (route->path) == 0)
    append_row (&(EphStation){ .point = hg_path_node (route->path, 0)->point }, table);
  eph_path_stations (hg_path_geometry (route->path),
                     step_for (table->job, hg_path_length (route->path)), append_row, table);
  return !g_cancellable_set_error_if_cancelled (table->job->cancellable, error);
}

gboolean
hg_export_csv (HgExportJob *job, GString *text, GError **error)
{
  g_autoptr (GHashTable) names = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GString) cell = g_string_new (NULL);
  Table table = { .job = job, .text = text, .names = names, .cell = cell };
  double count = 0;

  /* An offset is about as long as its path, which is known at once. */
  for (guint i = 0; i < job->routes->len; i++) {
    const HgRoute *route = &g_array_index (job->routes, HgRoute, i);

    count += (route->both_sides ? 2 : 1) * count_along (job, hg_path_length (route->path));
    table.spatial |= hg_path_info (route->path)->spatial;
  }
  if (!check_count (count, error) || !hg_job_check_offsets (job, error))
    return FALSE;
  g_string_append_printf (text, "s,t,x,y,%sheading,curvature,path\n", table.spatial ? "z," : "");
  for (guint i = 0; i < job->routes->len; i++)
    if (!append_route (&table, &g_array_index (job->routes, HgRoute, i), error))
      return FALSE;
  return TRUE;
}
