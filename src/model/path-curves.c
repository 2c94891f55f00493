/* A path's curves, solved when they are asked for and kept in an EphPath. */
#include "model/path-private.h"

#include "model/runner.h"

/* A relative jump in curvature above this is a failure of the spline, not rounding. */
#define ROUGH_JUMP 1e-4

void
hg_path_unsolve (HgPath *self, guint segment)
{
  hg_path_slot (self, segment)->solved = FALSE;
  self->first_unsolved = MIN (self->first_unsolved, segment);
  self->end_unsolved = MAX (self->end_unsolved, segment + 1);
}

void
hg_path_splice_geometry (HgPath *self, guint index, guint n_removed)
{
  const size_t before = self->geometry ? eph_path_n_segments (self->geometry) : 0;
  const size_t after = self->nodes->len > 0 ? hg_path_n_segments (self) : 0;

  /* The last node of an open path has no segment. */
  const size_t n_later = before - MIN (before, index + n_removed);
  const size_t n_earlier = MIN (MIN (index, before), after - n_later);

  self->first_unsolved = 0;
  self->end_unsolved = G_MAXUINT;
  if (self->geometry) {
    hg_expect_ok (eph_path_splice (self->geometry, n_earlier, before - n_earlier - n_later,
                                   after - n_earlier - n_later));
    eph_path_set_closed (self->geometry, self->info.closed);
  }
}

static EphPath *
storage_of (HgPath *self)
{
  if (!self->geometry) {
    hg_expect_ok (eph_path_new (self->info.spatial ? EPH_PATH_SPATIAL : EPH_PATH_PLANAR,
                                hg_path_n_segments (self), &self->geometry));
    eph_path_set_closed (self->geometry, self->info.closed);
    for (guint i = 0; i < self->nodes->len; i++)
      hg_path_unsolve (self, i);
  }
  return self->geometry;
}

static EphPath *
solve (HgPath *self, guint segment)
{
  const HgSegment *settings = &hg_path_node (self, segment)->segment;
  EphPath *geometry = storage_of (self);

  if (hg_path_slot (self, segment)->solved)
    return geometry;

  const EphSpace space = hg_space (settings->omega);

  if (self->info.spatial) {
    const EphSpatialHermite data = hg_path_spatial_hermite (self, segment);
    EphSpatial curve;

    hg_expect_ok (eph_spatial_solve (&data, &space, settings->eta, &curve));
    eph_path_set_spatial (geometry, segment, &curve);
  } else {
    const EphHermite data = hg_path_hermite (self, segment);
    EphCurve curve;

    hg_expect_ok (eph_hermite_solve (&data, &space, settings->signs, &curve));
    eph_path_set_curve (geometry, segment, &curve);
  }
  hg_path_slot (self, segment)->solved = TRUE;
  return geometry;
}

const EphPath *
hg_path_geometry (HgPath *self)
{
  const EphPath *geometry = storage_of (self);

  for (guint i = self->first_unsolved; i < MIN (self->end_unsolved, hg_path_n_segments (self)); i++)
    solve (self, i);
  self->first_unsolved = G_MAXUINT;
  self->end_unsolved = 0;
  return geometry;
}

const EphCurve *
hg_path_curve (HgPath *self, guint segment)
{
  g_assert (!self->info.spatial);
  return eph_path_curve (solve (self, segment), segment);
}

const EphSpatial *
hg_path_spatial (HgPath *self, guint segment)
{
  g_assert (self->info.spatial);
  return eph_path_spatial (solve (self, segment), segment);
}

EphSpatial
hg_segment_in_space (HgPath *self, guint segment)
{
  EphSpatial curve = { 0 };

  eph_path_lift (solve (self, segment), segment, &curve);
  return curve;
}

void
hg_path_preimage (HgPath *self, guint segment, EphQuaternion preimage[3])
{
  for (int j = 0; j < 3; j++) {
    const EphVec2 *w = self->info.spatial ? NULL : &hg_path_curve (self, segment)->preimage[j];

    preimage[j] =
        w ? (EphQuaternion){ 0, w->x, w->y, 0 } : hg_path_spatial (self, segment)->preimage[j];
  }
}

EphVec3
hg_path_point (HgPath *self, guint segment, double t)
{
  return self->info.spatial ? eph_spatial_point (hg_path_spatial (self, segment), t)
                            : vec3_flat (eph_curve_point (hg_path_curve (self, segment), t));
}

double
hg_path_segment_length (HgPath *self, guint segment)
{
  return self->info.spatial ? hg_path_spatial (self, segment)->length
                            : hg_path_curve (self, segment)->length;
}

EphBox
hg_path_segment_bounds (HgPath *self, guint segment)
{
  return eph_path_bounds (solve (self, segment), segment, 1);
}

double
hg_path_length (HgPath *self)
{
  return eph_path_length (hg_path_geometry (self));
}

EphBox
hg_path_bounds (HgPath *self)
{
  return box_include (eph_path_bounds (hg_path_geometry (self), 0, hg_path_n_segments (self)),
                      vec3_xy (hg_path_node (self, 0)->point));
}

typedef struct {
  HgPath *path;
  HgSegmentFunc func;
  gpointer user_data;
} Visitor;

static void
visit (size_t segment, void *data)
{
  const Visitor *visitor = data;

  visitor->func (visitor->path, (guint) segment, visitor->user_data);
}

void
hg_path_foreach_in_box (HgPath *self, EphBox box, HgSegmentFunc func, gpointer user_data)
{
  eph_path_foreach_in_box (hg_path_geometry (self), box, visit,
                           &(Visitor){ self, func, user_data });
}

static bool
spend (double share, void *data)
{
  guint *budget = data;

  return (*budget)-- > 0;
}

gboolean
hg_path_find_crossings (HgPath *self, guint budget)
{
  hg_path_geometry (self);
  return eph_path_find_crossings (self->geometry, HG_MAX_CROSSINGS,
                                  &(EphRunner){ .progress = spend, .user_data = &budget }) !=
         EPH_ERROR_CANCELLED;
}

const EphPathCrossing *
hg_path_crossings (HgPath *self, guint *count)
{
  size_t n_found;
  const EphPathCrossing *crossings = eph_path_crossings (hg_path_geometry (self), &n_found);

  *count = (guint) MIN (n_found, HG_MAX_CROSSINGS);
  return crossings;
}

guint
hg_path_n_crossings (HgPath *self)
{
  guint count;

  hg_path_crossings (self, &count);
  return count;
}

gboolean
hg_path_is_rough (HgPath *self, guint index)
{
  if (hg_path_node (self, index)->kind != HG_NODE_AUTOMATIC || self->info.spatial ||
      !hg_path_has_side (self, index, HG_PART_IN) || !hg_path_has_side (self, index, HG_PART_OUT))
    return FALSE;

  const EphCurve *before = hg_path_curve (self, hg_path_previous (self, index)),
                 *after = hg_path_curve (self, index);
  const double shorter = fmin (before->length, after->length),
               curvature = eph_curve_curvature (before, 1);

  return shorter > 0 &&
         fabs (curvature - eph_curve_curvature (after, 0)) >
             ROUGH_JUMP * (fabs (curvature) + (1 + after->omega + before->omega) / shorter);
}
