/* Release 12, which every CAM program reads: a POLYLINE with bulges for each contour, on a layer
 * named after its path. The units are variables of later releases, which older readers skip. */
#include "io/job.h"

#include <string.h>

/* An arc's direction comes from its chord, so a short one needs more decimals than its place. */
#define EXTRA_DECIMALS 2

/* Readers find the centre, and lose an arc whose centre is this many drawings away. */
#define GREATEST_RADIUS_FACTOR 1e4

#define OFFSET_SUFFIX "-OFFSET"

enum {
  BULGE_DECIMALS = 16,
  MAX_LAYER_NAME = 31,
  COLOUR_RED = 1,
  COLOUR_FOREGROUND = 7,
  UNITS_INCHES = 1,
  UNITS_MILLIMETRES = 4,
};

/* A group code is below 100 here, and is set right in three columns. */
static GString *
append_code (GString *text, int code)
{
  const char line[] = { ' ', code < 10 ? ' ' : '0' + code / 10, '0' + code % 10, '\r', '\n' };

  return g_string_append_len (text, line, sizeof line);
}

static void
append_text (GString *text, int code, const char *value)
{
  g_string_append (g_string_append (append_code (text, code), value), "\r\n");
}

static void
append_integer (GString *text, int code, int value)
{
  g_string_append_printf (append_code (text, code), "%d\r\n", value);
}

static void
append_real (GString *text, int code, double value, int decimals)
{
  const gsize start = text->len;

  hg_append_fixed (append_code (text, code), "", value, decimals);
  g_string_append (text, strchr (text->str + start, '.') ? "\r\n" : ".0\r\n");
}

static void
append_point (GString *text, EphVec2 point, int decimals)
{
  append_real (text, 10, point.x, decimals);
  append_real (text, 20, point.y, decimals);
  append_real (text, 30, 0, decimals);
}

static void
begin (GString *text, const char *kind, const char *name)
{
  append_text (text, 0, kind);
  append_text (text, 2, name);
}

static char *
layer_of (const HgFigure *figure)
{
  GString *name = g_string_new (NULL);

  hg_append_plain_name (name, *figure->name ? figure->name : "Path", "-",
                        MAX_LAYER_NAME - strlen (OFFSET_SUFFIX));
  g_string_append (name, figure->is_offset ? OFFSET_SUFFIX : "");
  return g_string_free (g_string_ascii_up (name), FALSE);
}

static void
append_header (const HgExportJob *job, GString *text, int decimals)
{
  const gboolean metric = job->unit == HG_UNIT_MM;
  const EphBox bounds = hg_job_bounds (job);

  begin (text, "SECTION", "HEADER");
  append_text (text, 9, "$ACADVER");
  append_text (text, 1, "AC1009");
  append_text (text, 9, "$INSUNITS");
  append_integer (text, 70, metric ? UNITS_MILLIMETRES : UNITS_INCHES);
  append_text (text, 9, "$MEASUREMENT");
  append_integer (text, 70, metric);
  append_text (text, 9, "$EXTMIN");
  append_point (text, bounds.min, decimals);
  append_text (text, 9, "$EXTMAX");
  append_point (text, bounds.max, decimals);
  append_text (text, 0, "ENDSEC");
}

static void
append_line_types (GString *text)
{
  begin (text, "TABLE", "LTYPE");
  append_integer (text, 70, 1);
  begin (text, "LTYPE", "CONTINUOUS");
  append_integer (text, 70, 0);
  append_text (text, 3, "Solid line");
  append_integer (text, 72, 'A');
  append_integer (text, 73, 0);
  append_real (text, 40, 0, 1);
  append_text (text, 0, "ENDTAB");
}

static void
append_layers (const HgExportJob *job, GString *text)
{
  g_autoptr (GHashTable) seen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GString) entries = g_string_new (NULL);

  for (guint i = 0; i < job->result->figures->len; i++) {
    const HgFigure *figure = hg_job_figure (job, i);
    g_autofree char *layer = layer_of (figure);

    if (!g_hash_table_add (seen, g_strdup (layer)))
      continue;
    begin (entries, "LAYER", layer);
    append_integer (entries, 70, 0);
    append_integer (entries, 62, figure->is_offset ? COLOUR_RED : COLOUR_FOREGROUND);
    append_text (entries, 6, "CONTINUOUS");
  }
  begin (text, "TABLE", "LAYER");
  append_integer (text, 70, (int) MIN (g_hash_table_size (seen), G_MAXINT16));
  g_string_append (text, entries->str);
  append_text (text, 0, "ENDTAB");
}

static void
append_vertex (GString *text, const char *layer, EphVec2 point, double sweep, int decimals)
{
  append_text (text, 0, "VERTEX");
  append_text (text, 8, layer);
  append_point (text, point, decimals);
  if (sweep != 0)
    append_real (text, 42, tan (sweep / 4), BULGE_DECIMALS);
}

static void
append_figure (GString *text, const HgFigure *figure, int decimals)
{
  g_autofree char *layer = layer_of (figure);
  const guint count = figure->pieces->len;

  append_text (text, 0, "POLYLINE");
  append_text (text, 8, layer);
  append_integer (text, 66, 1);
  append_point (text, vec2 (0, 0), decimals);
  append_integer (text, 70, figure->closed ? 1 : 0);
  for (guint i = 0; i < count; i++) {
    const EphPiece *piece = hg_figure_piece (figure, i);
    append_vertex (text, layer, piece->from, piece->kind == EPH_PIECE_ARC ? piece->sweep : 0,
                   decimals);
  }

  /* A polyline needs two vertices, even for a dot. */
  if (!figure->closed || count == 1)
    append_vertex (text, layer, hg_figure_piece (figure, count - 1)->to, 0, decimals);
  append_text (text, 0, "SEQEND");
  append_text (text, 8, layer);
}

gboolean
hg_export_dxf (HgExportJob *job, GString *text, GError **error)
{
  const int decimals = hg_decimals_for (job->options->tolerance) + EXTRA_DECIMALS;
  const double last_digit = pow (10, -decimals);

  /* Up to a half turn, an arc moves by less than twice as much as its ends. */
  const HgFitting fitting = { { EPH_PIECE_ARC, .least_arc = 100 * last_digit,
                                .greatest_radius = GREATEST_RADIUS_FACTOR *
                                                   vec2_length (box_size (hg_job_bounds (job))) },
                              2 * last_digit };

  if (!hg_job_fit (job, &fitting, error))
    return FALSE;
  append_header (job, text, decimals);
  begin (text, "SECTION", "TABLES");
  append_line_types (text);
  append_layers (job, text);
  append_text (text, 0, "ENDSEC");
  begin (text, "SECTION", "ENTITIES");
  for (guint i = 0; i < job->result->figures->len; i++)
    append_figure (text, hg_job_figure (job, i), decimals);
  append_text (text, 0, "ENDSEC");
  append_text (text, 0, "EOF");
  return TRUE;
}
