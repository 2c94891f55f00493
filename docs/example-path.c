/* Draws a closed spline, and fits arcs to the way of a 6 mm cutter round it. */
#include <eph/eph.h>

#include <stdio.h>

static EphStatus
draw (EphPath *path, const EphVec2 *points, EphSplineSegment *segments, size_t count)
{
  bool converged;
  EphSpace space;

  for (size_t i = 0; i < count; i++) {
    segments[i].data.p0 = points[i];
    segments[i].data.p1 = points[(i + 1) % count];
    segments[i].omega = 0;
  }

  const EphSplineOptions options = { EPH_KNOTS_CENTRIPETAL, true, false, false };
  EphStatus status = eph_spline_solve (&options, count, segments, &converged);

  eph_space_init (0, &space);
  eph_path_set_closed (path, true);
  for (size_t i = 0; i < count && status == EPH_OK; i++) {
    EphCurve curve;

    status = eph_hermite_solve (&segments[i].data, &space, segments[i].signs, &curve);
    if (status == EPH_OK)
      status = eph_path_set_curve (path, i, &curve);
  }
  return status;
}

int
main (void)
{
  const EphVec2 points[] = { { 0, 0 }, { 60, 0 }, { 80, 40 }, { 30, 25 }, { 0, 50 } };
  const EphOffsetOptions cutter = { .distance = 3, .tolerance = 0.0025 };
  const EphFitOptions arcs = { .kind = EPH_PIECE_ARC, .tolerance = 0.0075 };
  EphSplineSegment segments[5] = { 0 };
  EphPath *path = NULL;
  EphOutline *offset = NULL;
  EphFit *fit = NULL;
  EphStatus status = eph_path_new (EPH_PATH_PLANAR, 5, &path);

  if (status == EPH_OK)
    status = draw (path, points, segments, 5);
  if (status == EPH_OK)
    status = eph_path_offset (path, &cutter, NULL, &offset);
  if (status == EPH_OK) {
    size_t count;
    const EphContour *contours = eph_outline_contours (offset, &count);

    status = eph_fit (contours, count, &arcs, NULL, &fit);
  }
  if (status == EPH_OK)
    printf ("%.3f mm round, cut in %zu stroke within %.2f mm\n", eph_path_length (path),
            fit->n_chains, eph_outline_error (offset) + fit->error);
  else
    fprintf (stderr, "%s\n", eph_status_message (status));
  eph_fit_free (fit);
  eph_outline_free (offset);
  eph_path_free (path);
  return status != EPH_OK;
}
