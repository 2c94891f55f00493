/* Dragging a node or a handle, on any page. */
#pragma once

#include "app/widgets/canvas.h"
#include "model/pick.h"

typedef struct {
  HgDocument *document;
  HgPick pick;
  EphVec2 origin;     /* where the grip was */
  gboolean selection; /* whether a node takes the other selected ones along */
} HgGripDrag;

HgGripDrag hg_grip_drag_begin (HgDocument *document, const HgPick *pick, gboolean selection);

/* It does nothing unless the pick was of a grip. */
void hg_grip_drag_update (const HgGripDrag *self, const HgPointer *pointer);

/* Moves a handle, or the selected nodes, from where it was when the undo step began. A shift in z
 * lifts their paths into space. */
void hg_grip_shift (HgDocument *document, const HgPick *grip, EphVec3 shift, HgGesture gesture);

/* Puts in *hover the point or handle of the current segment under the pointer, and shows it. */
void hg_hover_data (HgDocument *document, const HgPointer *pointer, HgPick *hover);

/* Snaps as the settings say. With Ctrl, keeps to a multiple of 15° from the anchor instead. */
EphVec2 hg_snap (HgDocument *document, const HgPointer *pointer, EphVec2 point, EphVec2 anchor,
                 gboolean avoid_selected);

/* With Ctrl held, the nearest point at a multiple of 15° from the anchor. */
EphVec2 hg_constrain_angle (const HgPointer *pointer, EphVec2 point, EphVec2 anchor);
