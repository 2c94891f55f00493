#include "io/job.h"

#include <glib/gi18n.h>
#include <string.h>

/* Rounding takes this many powers of ten less than the tolerance. */
#define SPARE_DECIMALS 3

enum {
  MAX_NOTES = 20
};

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

int
hg_decimals_for (double tolerance)
{
  /* The nudge keeps a power of ten from gaining a decimal by rounding. */
  return (int) CLAMP (ceil (-log10 (tolerance) - 1e-9), 0, 300) + SPARE_DECIMALS;
}

void
hg_append_plain_name (GString *text, const char *name, const char *also, gsize most)
{
  g_autofree char *ascii = g_str_to_ascii (name, "C");

  for (gsize i = 0; i < most && ascii[i]; i++)
    g_string_append_c (text,
                       g_ascii_isalnum (ascii[i]) || strchr (also, ascii[i]) ? ascii[i] : '_');
}
