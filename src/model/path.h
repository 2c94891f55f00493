/* A chain of nodes with its solved curves. Segment i runs from node i to the next.
 *
 * Curves are solved when first asked for and kept until their nodes change, so even reading a path
 * is not thread-safe: give a worker a copy. Once a path is in a document, change it only through
 * that document. */
#pragma once

#include "model/node.h"

typedef struct HgPath HgPath;

typedef void (*HgSegmentFunc) (HgPath *path, guint segment, gpointer user_data);

/* A scribble with more is marked only in part. */
#define HG_MAX_CROSSINGS 2000

/* Needs at least one node. */
HgPath *hg_path_new (const HgPathInfo *info, const HgNode *nodes, guint n_nodes);
HgPath *hg_path_new_take (const HgPathInfo *info, GArray *nodes);
HgPath *hg_path_copy (HgPath *self);
HgPath *hg_path_ref (HgPath *self);
void hg_path_unref (HgPath *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HgPath, hg_path_unref)

/* An array that owns references to paths. */
GPtrArray *hg_path_array_new (void);

gboolean hg_path_equal (const HgPath *a, const HgPath *b);

/* Changes whenever the path does, and is never the same for two paths. */
guint64 hg_path_stamp (const HgPath *self);

const HgPathInfo *hg_path_info (const HgPath *self);
guint hg_path_n_nodes (const HgPath *self);
guint hg_path_n_segments (const HgPath *self);

/* The nodes are contiguous, and valid until the path changes. */
const HgNode *hg_path_node (const HgPath *self, guint index);

/* These wrap round, whether or not the path is closed. */
guint hg_path_next (const HgPath *self, guint index);
guint hg_path_previous (const HgPath *self, guint index);

/* Whether a segment arrives at, or leaves, the node. */
gboolean hg_path_has_side (const HgPath *self, guint index, HgPart side);

/* Whether either end is automatic, so that the spline chooses the solution. */
gboolean hg_path_is_splined (const HgPath *self, guint segment);

/* A handle is drawn at its node plus this times its derivative. */
double hg_path_grip_scale (const HgPath *self, guint index, HgPart side);

/* Where a point or a handle is drawn, and the value that would put it somewhere. */
EphVec3 hg_path_grip (const HgPath *self, guint index, HgPart part);
EphVec3 hg_path_value_for_grip (const HgPath *self, guint index, HgPart part, EphVec3 position);

EphHermite hg_path_hermite (const HgPath *self, guint segment);
EphSpatialHermite hg_path_spatial_hermite (const HgPath *self, guint segment);

/* With every segment solved. Valid until the path changes. */
const EphPath *hg_path_geometry (HgPath *self);

/* One for planar paths, one for spatial ones. Valid until the path changes. */
const EphCurve *hg_path_curve (HgPath *self, guint segment);
const EphSpatial *hg_path_spatial (HgPath *self, guint segment);

/* For either kind. A planar w is the quaternion w.x·i + w.y·j. */
void hg_path_preimage (HgPath *self, guint segment, EphQuaternion preimage[3]);
EphSpatial hg_segment_in_space (HgPath *self, guint segment);
EphVec3 hg_path_point (HgPath *self, guint segment, double t);
double hg_path_segment_length (HgPath *self, guint segment);

double hg_path_length (HgPath *self);

/* In x and y. */
EphBox hg_path_bounds (HgPath *self);
EphBox hg_path_segment_bounds (HgPath *self, guint segment);

/* Visits, in order, the segments whose bounds meet the box. */
void hg_path_foreach_in_box (HgPath *self, EphBox box, HgSegmentFunc func, gpointer user_data);

/* Looks at up to `budget` more pairs of segments, and returns whether none is left. */
gboolean hg_path_find_crossings (HgPath *self, guint budget);

/* Those found so far, within and between segments. None is ever out of date. */
const EphPathCrossing *hg_path_crossings (HgPath *self, guint *count);
guint hg_path_n_crossings (HgPath *self);

/* Whether this is an automatic node across which the spline failed to keep the curvature. */
gboolean hg_path_is_rough (HgPath *self, guint index);

gboolean hg_path_is_selected (const HgPath *self, guint index);
gboolean hg_path_segment_is_selected (const HgPath *self, guint segment);
guint hg_path_n_selected (const HgPath *self);
