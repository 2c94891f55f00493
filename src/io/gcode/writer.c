/* The words that GRBL and LinuxCNC both know, on lines that fit GRBL's 80 characters. */
#include "io/job.h"

#include "io/error.h"

#include <glib/gi18n.h>

/* In millimetres. LinuxCNC refuses a radius below 0.00127, and GRBL's single precision places a
 * centre 100 m away only to 0.004. */
#define LEAST_ARC 0.002
#define GREATEST_RADIUS 1e5

/* The ends and the centre of an arc are each rounded. That moves it, and parts its two radii, by
 * less than this many units of the last decimal; GRBL allows the radii 0.005 mm. */
#define ROUNDING_DIGITS 3

/* With more digits than these allow, an arc would not fit on a line. */
#define FINEST_TOLERANCE 1e-6
#define FURTHEST_PLACE 1e6

enum {
  LEAST_DECIMALS_MM = 5,
  LEAST_DECIMALS_INCH = 6,
  MAX_DECIMALS = 8,
  SETTING_DECIMALS = 4,
  MAX_NAME = 60,
  SAMPLES_PER_PIECE = 8,
};

static void
append_setting (GString *text, const char *before, double value)
{
  hg_append_fixed (text, before, value, SETTING_DECIMALS);
  g_string_append_c (text, '\n');
}

static EphVec2
rounded (EphVec2 point, int decimals)
{
  const double factor = pow (10, decimals);
  return vec2 (round (point.x * factor) / factor, round (point.y * factor) / factor);
}

static void
append_move (GString *text, const char *word, EphVec2 to, int decimals)
{
  const EphVec2 place = rounded (to, decimals);

  hg_append_fixed (g_string_append (text, word), " X", place.x, decimals);
  hg_append_fixed (text, " Y", place.y, decimals);
}

static void
append_piece (GString *text, const EphPiece *piece, int decimals)
{
  if (piece->kind == EPH_PIECE_ARC) {
    /* From where the machine is, which is the rounded start. */
    const EphVec2 centre = vec2_sub (eph_piece_centre (piece), rounded (piece->from, decimals));

    append_move (text, piece->sweep > 0 ? "G3" : "G2", piece->to, decimals);
    hg_append_fixed (text, " I", centre.x, decimals);
    hg_append_fixed (text, " J", centre.y, decimals);
  } else {
    append_move (text, "G1", piece->to, decimals);
  }
  g_string_append_c (text, '\n');
}

static void
append_figure (GString *text, const HgFigure *figure, const HgExportOptions *options, int decimals)
{
  /* LinuxCNC obeys a comment that starts with a word such as MSG, and GRBL obeys ! ~ ? and bytes
   * beyond ASCII wherever they are. */
  g_string_append (text, figure->is_offset ? "(Offset: " : "(Path: ");
  hg_append_plain_name (text, figure->name, " -.+", MAX_NAME);
  append_move (text, ")\nG0", hg_figure_piece (figure, 0)->from, decimals);
  if (options->tool == HG_CUTTER_LIFT) {
    hg_append_fixed (text, "\nG1 Z", options->cut_z, SETTING_DECIMALS);
    append_setting (text, " F", options->plunge_feed);
    append_setting (text, "F", options->feed);
  } else {
    append_setting (text, "\nM3 S", options->power);
  }
  for (guint i = 0; i < figure->pieces->len; i++)
    append_piece (text, hg_figure_piece (figure, i), decimals);
  if (options->tool == HG_CUTTER_LIFT)
    append_setting (text, "G0 Z", options->safe_z);
  else
    g_string_append (text, "M5\n");
}

static gboolean
check_limits (const HgExportJob *job, GError **error)
{
  const EphBox bounds = hg_job_bounds (job), reach = box_grow ((EphBox){ 0 }, FURTHEST_PLACE);

  if (job->options->tolerance < FINEST_TOLERANCE)
    return hg_io_fail (error, HG_IO_ERROR_LIMIT,
                       _ ("The tolerance is too small: the limit for G-code is 1e-6"));
  if (!box_contains (reach, bounds.min) || !box_contains (reach, bounds.max))
    return hg_io_fail (error, HG_IO_ERROR_LIMIT,
                       _ ("The drawing is too far from the origin: the limit for G-code is 1e6"));
  return TRUE;
}

typedef struct {
  const HgFigure *figure;
  double size;
} Cut;

/* Width and height together, which are less for a hole than for what it is in. */
static double
size_of (const HgFigure *figure)
{
  EphBox bounds = box_empty ();

  for (guint i = 0; i < figure->pieces->len; i++)
    for (int k = 0; k <= SAMPLES_PER_PIECE; k++)
      bounds = box_include (bounds, eph_piece_point (hg_figure_piece (figure, i),
                                                     (double) k / SAMPLES_PER_PIECE, NULL));
  return box_size (bounds).x + box_size (bounds).y;
}

static int
compare_cuts (gconstpointer first, gconstpointer second)
{
  const Cut *a = first, *b = second;

  return (a->size > b->size) - (a->size < b->size);
}

static void
append_figures (const HgExportJob *job, GString *text, int decimals)
{
  g_autoptr (GArray) cuts = g_array_new (FALSE, FALSE, sizeof (Cut));

  for (guint i = 0; i < job->result->figures->len; i++) {
    const HgFigure *figure = hg_job_figure (job, i);
    const Cut cut = { figure, job->options->small_first ? size_of (figure) : i };

    g_array_append_val (cuts, cut);
  }
  g_array_sort (cuts, compare_cuts);
  for (guint i = 0; i < cuts->len; i++)
    append_figure (text, g_array_index (cuts, Cut, i).figure, job->options, decimals);
}

/* Among paths that allow for the tool, one that does not is probably an oversight. */
static void
note_bare_paths (HgExportJob *job)
{
  guint n_bare = 0;

  for (guint i = 0; i < job->routes->len; i++)
    n_bare += g_array_index (job->routes, HgRoute, i).offset == 0;
  if (job->options->content != HG_EXPORT_BOTH && n_bare > 0 && n_bare < job->routes->len)
    hg_job_note (job,
                 ngettext ("%u path has no offset, and is cut on the line.",
                           "%u paths have no offset, and are cut on the line.", n_bare),
                 n_bare);
}

gboolean
hg_export_gcode (HgExportJob *job, GString *text, GError **error)
{
  const HgExportOptions *options = job->options;
  const gboolean metric = job->unit == HG_UNIT_MM;
  const double unit = hg_unit_millimetres (job->unit);
  const int least_decimals = metric ? LEAST_DECIMALS_MM : LEAST_DECIMALS_INCH;
  const int decimals = CLAMP (hg_decimals_for (options->tolerance), least_decimals, MAX_DECIMALS);
  const HgFitting fitting = { { EPH_PIECE_ARC, .least_arc = LEAST_ARC / unit,
                                .greatest_radius = GREATEST_RADIUS / unit },
                              ROUNDING_DIGITS * pow (10, -decimals) };

  if (!check_limits (job, error) || !hg_job_fit (job, &fitting, error))
    return FALSE;

  /* Without G61, LinuxCNC cuts corners by as much as it likes. */
  g_string_append_printf (text, "(Hodograph)\n%s\nG17 G40 G61 G90 G94\nG91.1\nM5\n",
                          metric ? "G21" : "G20");
  append_setting (text, "F", options->feed);
  if (options->tool == HG_CUTTER_LIFT) {
    append_setting (text, "G0 Z", options->safe_z);
    append_setting (text, "M3 S", options->power);
  }
  append_figures (job, text, decimals);
  note_bare_paths (job);
  g_string_append (text, options->tool == HG_CUTTER_LIFT ? "M5\nM2\n" : "M2\n");
  return TRUE;
}
