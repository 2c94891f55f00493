/* Offsets and fits a path, and fits a chain of pieces. The first byte holds the choices. */
#include "input.h"
#include "model/runner.h"

enum {
  MAX_SEGMENTS = 5
};

/* A finer tolerance, as a share of the size, only takes longer. */
#define FINEST_SHARE 1e-7

static void
check_fit (const EphContour *contours, size_t count, const EphFitOptions *options)
{
  g_autoptr (EphFit) fit = NULL;

  if (eph_fit (contours, count, options, NULL, &fit) != EPH_OK)
    return;
  g_assert_cmpfloat (fit->error, <=, options->tolerance);
  g_assert_cmpuint (fit->n_chains, ==, count);
  for (size_t i = 0; i < count; i++) {
    const EphPiece *pieces = fit->chains[i].pieces;
    const size_t n_pieces = fit->chains[i].n_pieces;

    g_assert_cmpuint (n_pieces, >, 0);
    for (size_t k = 0; k < n_pieces; k++) {
      g_assert_true (isfinite (vec2_length (eph_piece_point (&pieces[k], 0.5, NULL))));
      if (k + 1 < n_pieces || contours[i].closed)
        g_assert_true (vec2_equal (pieces[k].to, pieces[(k + 1) % n_pieces].from));
    }
  }
}

static void
try_path (const EphHermite *data, const double *omegas, size_t count, gboolean closed,
          double distance, EphFitOptions options)
{
  g_autoptr (EphOutline) outline = NULL;
  EphPath *path = NULL;

  hg_expect_ok (eph_path_new (EPH_PATH_PLANAR, count, &path));
  eph_path_set_closed (path, closed);
  for (size_t i = 0; i < count; i++) {
    EphSpace space;
    EphCurve curve;

    if (eph_space_init (omegas[i], &space) == EPH_OK &&
        eph_hermite_solve (&data[i], &space, EPH_PLUS_PLUS, &curve) == EPH_OK)
      eph_path_set_curve (path, i, &curve);
  }
  options.tolerance =
      fmax (options.tolerance, FINEST_SHARE * (eph_path_length (path) + fabs (distance)));
  if (distance == 0)
    eph_path_outline (path, &outline);
  else
    eph_path_offset (path, &(EphOffsetOptions){ distance, .tolerance = options.tolerance }, NULL,
                     &outline);
  if (outline) {
    const EphContour *contours = eph_outline_contours (outline, &count);

    check_fit (contours, count, &options);
  }
  eph_path_free (path);
}

/* The derivatives serve as handles. */
static void
try_pieces (const EphHermite *data, size_t count, gboolean closed, EphFitOptions options)
{
  EphPiece pieces[MAX_SEGMENTS];
  EphSource sources[MAX_SEGMENTS * EPH_MAX_PIECE_SOURCES];
  EphContour contour = { sources, 0, closed };

  for (size_t i = 0; i < count; i++) {
    const EphHermite *at = &data[i];

    pieces[i] = (EphPiece){ EPH_PIECE_CUBIC, at->p0, at->p1,
                            .handles = { vec2_add (at->p0, at->d0), vec2_sub (at->p1, at->d1) } };
    options.tolerance =
        fmax (options.tolerance, FINEST_SHARE * (vec2_distance (at->p0, at->p1) +
                                                 vec2_length (at->d0) + vec2_length (at->d1)));
    contour.n_sources +=
        eph_piece_sources (&pieces[i], 0.005 * options.tolerance, sources + contour.n_sources);
  }
  check_fit (&contour, 1, &options);
}

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  Input input = { data, data + size };
  const uint8_t choices = take_byte (&input);
  const gboolean closed = choices & 1;
  const EphFitOptions options = { EPH_PIECE_ARC + (choices >> 3) % 3, fabs (take_number (&input)),
                                  .editable = choices & 2 };
  const double distance = take_number (&input);
  EphVec2 point = take_vec2 (&input);
  EphHermite segments[MAX_SEGMENTS];
  double omegas[MAX_SEGMENTS];
  size_t count = 0;

  do {
    segments[count].p0 = point;
    segments[count].d0 = take_vec2 (&input);
    segments[count].d1 = take_vec2 (&input);
    segments[count].p1 = point = take_vec2 (&input);
    omegas[count++] = fabs (take_number (&input));
  } while (count < MAX_SEGMENTS && input.at < input.end);
  if (closed)
    segments[count - 1].p1 = segments[0].p0;
  if (choices & 4)
    try_pieces (segments, count, closed, options);
  else
    try_path (segments, omegas, count, closed, distance, options);
  return 0;
}
