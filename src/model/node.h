/* The plain values that a document is made of.
 *
 * An `extra` holds the keys of a file that this version does not know, as JSON, or is NULL.
 *
 * These structs are copied freely, and own no strings. A path keeps its own copy of each string
 * that is put into it, for as long as it lives, and a document does the same for its settings. */
#pragma once

#include "eph/eph.h"
#include "vector/vec2.h"
#include "vector/vec3.h"

#include <glib.h>

#define HG_COORDINATE_MAX 1e12
#define HG_MAX_NODES 200000

/* A handle is drawn at this share of its derivative, whatever ω is. */
#define HG_HANDLE_SCALE 0.2

typedef enum {
  HG_NODE_CORNER,
  HG_NODE_SMOOTH,    /* the derivatives share a direction */
  HG_NODE_SYMMETRIC, /* they are equal */
  HG_NODE_AUTOMATIC, /* the spline sets them */
} HgNodeKind;

typedef enum {
  HG_PART_POINT,
  HG_PART_IN,
  HG_PART_OUT,
} HgPart;

typedef struct {
  double omega;
  EphSigns signs;       /* in a planar path */
  double eta[3];        /* in a spatial one */
  double target_length; /* 0 for none */
  const char *extra;
} HgSegment;

/* A node carries the segment that leaves it, which means nothing at the end of an open path. */
typedef struct {
  EphVec3 point, in, out; /* z is 0 in a planar path */
  HgNodeKind kind;
  const char *extra;
  HgSegment segment;
} HgNode;

typedef struct {
  const char *name;
  gboolean closed;
  gboolean spatial;
  EphKnots knots;
  double offset; /* positive to the right of travel; 0 for none */
  gboolean offset_both_sides;
  const char *extra;
} HgPathInfo;

/* Ignores the unknown keys, so it is safe on values that have outlived their path. */
gboolean hg_segment_equal (const HgSegment *a, const HgSegment *b);

/* Compares the unknown keys too, and the segments if asked. */
gboolean hg_node_identical (const HgNode *a, const HgNode *b, gboolean with_segments);

gboolean hg_path_info_equal (const HgPathInfo *a, const HgPathInfo *b);

/* The copy of the text among the strings, which is made if need be. NULL for NULL. */
const char *hg_string_keep (GStringChunk *strings, const char *text);

/* The most regular kind, short of automatic, that the two derivatives allow. */
HgNodeKind hg_node_infer_kind (const HgNode *node);

/* Sets one derivative, and moves the other as the kind demands. An automatic node turns smooth. */
void hg_node_set_derivative (HgNode *node, HgPart side, EphVec3 derivative);

/* Pulls the numbers within HG_COORDINATE_MAX, so that whatever is drawn can be saved. */
void hg_node_clamp (HgNode *node);

gboolean hg_within_limits (EphVec3 vector);
gboolean hg_node_within_limits (const HgNode *node);

gboolean hg_hermite_equal (const EphHermite *a, const EphHermite *b);

/* For an ω that is known to be in range, as every one in a document is. */
EphSpace hg_space (double omega);

/* Data that libeph refuses gives a curve of all zeros. */
EphCurve hg_solve (const EphHermite *data, EphChoice choice);

/* “++”, “+−” and so on, with a real minus sign. */
const char *hg_signs_label (EphSigns signs);

static inline EphVec3
hg_node_get (const HgNode *node, HgPart part)
{
  if (part == HG_PART_POINT)
    return node->point;
  return part == HG_PART_IN ? node->in : node->out;
}

static inline EphHermite
hg_hermite_xy (const EphSpatialHermite *data)
{
  return (EphHermite){ vec3_xy (data->p0), vec3_xy (data->d0), vec3_xy (data->p1),
                       vec3_xy (data->d1) };
}
