/* The edits that tools and commands make. Call them between hg_document_begin and _commit.
 * Those that take no place act on the selection. */
#pragma once

#include "model/selection.h"

#define HG_EDIT_ERROR (hg_edit_error_quark ())
GQuark hg_edit_error_quark (void);

typedef enum {
  HG_EDIT_ERROR_LIMIT,
  HG_EDIT_ERROR_SELECTION,
} HgEditError;

/* About a centre: first the mirror in the horizontal line, then the complex factor. */
typedef struct {
  EphVec2 centre;
  gboolean mirror;
  EphVec2 factor;
} HgSimilarity;

/* Shapes */

/* The shift is from where the nodes were when the gesture began. */
void hg_edit_move (HgDocument *document, EphVec3 shift);

/* Sets a node's point or one of its derivatives. */
void hg_edit_set_part (HgDocument *document, HgPlace node, HgPart part, EphVec3 value);

/* Gives a planar segment the shape that starts at its first node and has this preimage. */
void hg_edit_set_preimage (HgDocument *document, HgPlace segment, const EphVec2 preimage[3]);

/* Moves the point at t of a planar segment by changing both of its derivatives. The shift is from
 * where that point was when the gesture began. */
void hg_edit_bend (HgDocument *document, HgPlace segment, double t, EphVec2 shift);

void hg_edit_set_kind (HgDocument *document, HgNodeKind kind);
void hg_edit_set_knots (HgDocument *document, HgPath *path, EphKnots knots);
gboolean hg_edit_transform (HgDocument *document, const HgSimilarity *similarity, GError **error);

/* Keeps the drawing's size, and changes its numbers. */
gboolean hg_edit_convert_unit (HgDocument *document, HgUnit unit, GError **error);

/* Acts on hg_selection_targets. */
void hg_edit_set_omega (HgDocument *document, double omega);

/* Choosing against the spline turns the segment's automatic nodes smooth. */
void hg_edit_choose (HgDocument *document, HgPlace segment, EphChoice choice);

/* 0 drops the target. */
void hg_edit_set_target_length (HgDocument *document, HgPlace segment, double length);

/* Moves the segment into a band, as a drag would while hg_document_keeps_loop_free. */
void hg_edit_make_loop_free (HgDocument *document, HgPlace segment);

/* Structure. Each leaves what it made selected. */

HgPlace hg_edit_start_path (HgDocument *document, EphVec2 point, double omega);

/* Adds a node beyond the first or last one of an open path. */
HgPlace hg_edit_extend (HgDocument *document, HgPath *path, gboolean at_start, EphVec2 point);

/* Makes the node symmetric with this derivative, and chooses its segments' solutions afresh. */
void hg_edit_pull_handle (HgDocument *document, HgPlace node, EphVec2 derivative);

void hg_edit_set_closed (HgDocument *document, HgPath *path, gboolean closed);

/* The shape stays as it is; t is strictly between 0 and 1. */
HgPlace hg_edit_insert (HgDocument *document, HgPlace segment, double t);

void hg_edit_delete (HgDocument *document);

/* Reverses each path that has a selected node, or else the current one. */
void hg_edit_reverse (HgDocument *document);

/* Joins two selected end nodes: by a new segment, or into one node where they coincide. */
gboolean hg_edit_join (HgDocument *document, GError **error);
gboolean hg_edit_break (HgDocument *document, GError **error);

/* New paths for the selected stretches, or for the current path if no segment is selected. This one
 * changes nothing, and needs no transaction. */
GPtrArray *hg_edit_copy (HgDocument *document);

/* Adds copies of the paths, shifted, under names that are not yet taken. */
gboolean hg_edit_paste (HgDocument *document, GPtrArray *paths, EphVec2 shift, GError **error);

/* Whether this many more nodes fit within HG_MAX_NODES. */
gboolean hg_edit_has_room (HgDocument *document, guint n_nodes, GError **error);
