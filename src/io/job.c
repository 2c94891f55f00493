#include "io/job.h"

#include "io/error.h"
#include "model/outlines/offset.h"

#include <glib/gi18n.h>
#include <string.h>

/* The share of the tolerance that the trimming of an offset may use. */
#define TRIMMING_SHARE 0.25

/* A gently bent segment takes about this many arcs times the cube root of its length in tolerances.
 * Cubics are far fewer, and never near the limit. */
#define ARCS_PER_ROOT 0.3

/* Rounding takes this many powers of ten less than the tolerance. */
#define SPARE_DECIMALS 3

enum {
  MAX_NOTES = 20,
  MAX_NOTED_NAME = 40
};

static HgOffsetOptions
offset_options (const HgExportJob *job, const HgRoute *route)
{
  return (HgOffsetOptions){ route->offset, route->both_sides,
                            TRIMMING_SHARE * job->options->tolerance };
}

EphBox
hg_job_bounds (const HgExportJob *job)
{
  EphBox bounds = box_empty ();

  for (guint i = 0; i < job->routes->len; i++) {
    const HgRoute *route = &g_array_index (job->routes, HgRoute, i);
    bounds = box_union (bounds, box_grow (hg_path_bounds (route->path), fabs (route->offset)));
  }
  return box_is_empty (bounds) ? (EphBox){ 0 } : bounds;
}

static gboolean
check_arc_count (const HgExportJob *job, GError **error)
{
  double count = 0;

  for (guint i = 0; i < job->routes->len; i++) {
    HgPath *path = g_array_index (job->routes, HgRoute, i).path;

    for (guint k = 0; k < hg_path_n_segments (path); k++)
      count += ARCS_PER_ROOT * cbrt (hg_path_segment_length (path, k) / job->options->tolerance);
  }
  return hg_job_check_pieces (count, error);
}

gboolean
hg_job_check_pieces (double count, GError **error)
{
  return count <= HG_MAX_POINTS ||
         hg_io_fail (error, HG_IO_ERROR_LIMIT,
                     _ ("The tolerance is too small: the export would pass the limit of 10 "
                        "million points"));
}

gboolean
hg_job_check_tolerance (const HgExportJob *job, EphFitKind kind, GError **error)
{
  const EphBox bounds = hg_job_bounds (job);
  double size = fmax (fmax (-bounds.min.x, -bounds.min.y), fmax (bounds.max.x, bounds.max.y));
  double work = 0;

  for (guint i = 0; i < job->routes->len; i++)
    size = fmax (size, hg_path_length (g_array_index (job->routes, HgRoute, i).path));
  if (job->options->tolerance < EPH_FINEST_FIT * size)
    return hg_io_fail (error, HG_IO_ERROR_LIMIT,
                       _ ("The tolerance is too small: the limit is 1e-12 of the drawing's size, "
                          "here %.2g"),
                       EPH_FINEST_FIT * size);
  for (guint i = 0; i < job->routes->len; i++) {
    const HgRoute *route = &g_array_index (job->routes, HgRoute, i);
    const HgOffsetOptions options = offset_options (job, route);
    g_autoptr (GError) cause = NULL;

    if (route->offset != 0 && !hg_offset_check (route->path, &options, &work, &cause))
      return hg_io_fail (error, HG_IO_ERROR_LIMIT, "%s", cause->message);
  }
  return kind != EPH_FIT_ARCS || check_arc_count (job, error);
}

void
hg_job_note (HgExportJob *job, const char *format, ...)
{
  GString *notes = job->result->notes;
  guint count = 0;
  va_list values;

  for (gsize i = 0; i < notes->len; i++)
    count += notes->str[i] == '\n';
  if (count == MAX_NOTES)
    g_string_append_printf (notes, "%s\n", _ ("Further notes are left out."));
  if (count >= MAX_NOTES)
    return;
  va_start (values, format);

  g_autofree char *note = g_strdup_vprintf (format, values);

  va_end (values);

  /* A name must not add lines, or steer a terminal. */
  for (char *c = note; *c; c++)
    *c = g_ascii_iscntrl (*c) ? ' ' : *c;
  g_string_append_printf (notes, "%s\n", note);
}

static void
note_trimming (HgExportJob *job, const HgRoute *route, const HgOutline *outline)
{
  const char *whole = hg_path_info (route->path)->name;
  g_autofree char *name =
      g_utf8_substring (whole, 0, MIN (g_utf8_strlen (whole, -1), MAX_NOTED_NAME));
  const guint n_spots = outline->tight_spots->len, n_parts = outline->contours->len;
  gboolean opened = FALSE;

  if (n_parts == 0) {
    hg_job_note (job, _ ("The offset of “%s” is left out: there is no room for it."), name);
    return;
  }
  if (n_spots > 0)
    hg_job_note (job,
                 ngettext ("The offset of “%s” is trimmed at %u bend that is tighter than it.",
                           "The offset of “%s” is trimmed at %u bends that are tighter than it.",
                           n_spots),
                 name, n_spots);
  for (guint i = 0; i < n_parts; i++)
    opened |= hg_path_info (route->path)->closed &&
              !g_array_index (outline->contours, HgContour, i).closed;
  if (opened)
    hg_job_note (job, _ ("The offset of “%s” is not closed, because the path crosses itself."),
                 name);
  if (n_parts > (route->both_sides ? 2 : 1))
    hg_job_note (job,
                 ngettext ("The offset of “%s” is in %u part, to keep clear of the path.",
                           "The offset of “%s” is in %u parts, to keep clear of the path.",
                           n_parts),
                 name, n_parts);
}

HgOutline *
hg_job_outline (HgExportJob *job, const HgRoute *route, GError **error)
{
  const HgOffsetOptions options = offset_options (job, route);
  g_autoptr (GError) cause = NULL;

  if (route->offset == 0)
    return hg_outline_of_path (route->path);

  HgOutline *outline = hg_offset_new (route->path, &options, job->cancellable, &cause);

  if (outline)
    note_trimming (job, route, outline);
  else if (g_error_matches (cause, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    g_propagate_error (error, g_steal_pointer (&cause));
  else
    hg_io_fail (error, HG_IO_ERROR_LIMIT, "%s", cause->message);
  return outline;
}

int
hg_decimals_for (double tolerance)
{
  /* The nudge keeps a power of ten from gaining a decimal by rounding. */
  return (int) CLAMP (ceil (-log10 (tolerance) - 1e-9), 0, 300) + SPARE_DECIMALS;
}

void
hg_append_fixed (GString *text, const char *before, double value, int decimals)
{
  char format[16], digits[400];

  g_snprintf (format, sizeof format, "%%.%df", MAX (decimals, 1));

  gsize length = strlen (g_ascii_formatd (digits, sizeof digits, format, value));

  while (digits[length - 1] == '0')
    length--;
  digits[digits[length - 1] == '.' ? length - 1 : length] = '\0';
  g_string_append (text, before);
  g_string_append (text, g_str_equal (digits, "-0") ? "0" : digits);
}

void
hg_append_plain_name (GString *text, const char *name, const char *also, gsize most)
{
  g_autofree char *ascii = g_str_to_ascii (name, "C");

  for (gsize i = 0; i < most && ascii[i]; i++)
    g_string_append_c (text,
                       g_ascii_isalnum (ascii[i]) || strchr (also, ascii[i]) ? ascii[i] : '_');
}
