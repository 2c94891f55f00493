#include "app/tools/grip-drag.h"

#include "app/application.h"
#include "model/space/lift.h"
#include "render/grid.h"

#include <glib/gi18n.h>

#define ANGLE_STEP (G_PI / 12)

/* As a share of the pointer's reach. */
#define SNAP_REACH 0.7

EphVec2
hg_constrain_angle (const HgPointer *pointer, EphVec2 point, EphVec2 anchor)
{
  const EphVec2 arm = vec2_sub (point, anchor);
  EphVec2 heading = vec2_polar (1, ANGLE_STEP * round (atan2 (arm.y, arm.x) / ANGLE_STEP));

  if (!(pointer->modifiers & GDK_CONTROL_MASK))
    return point;
  heading = vec2 (fabs (heading.x) < 1e-9 ? 0 : heading.x, fabs (heading.y) < 1e-9 ? 0 : heading.y);
  return vec2_step (anchor, vec2_dot (arm, heading), heading);
}

/* Dividing by a whole number gives 0.3 where multiplying by 0.1 would give 0.30000000000000004. */
static double
round_to (double value, double spacing)
{
  return spacing < 1 ? round (value / spacing) / round (1 / spacing)
                     : round (value / spacing) * spacing;
}

static EphVec2
snap_to_grid (const HgPointer *pointer, EphVec2 point)
{
  const double spacing = hg_grid_spacing (pointer->view);

  return g_settings_get_boolean (hg_settings (), "snap-to-grid")
             ? vec2 (round_to (point.x, spacing), round_to (point.y, spacing))
             : point;
}

static HgPlace
snap_node (HgDocument *document, const HgPointer *pointer, EphVec2 point, gboolean avoid_selected)
{
  if (pointer->modifiers & GDK_CONTROL_MASK ||
      !g_settings_get_boolean (hg_settings (), "snap-to-nodes"))
    return (HgPlace){ 0 };
  return hg_pick_node (document, point, SNAP_REACH * pointer->reach, avoid_selected);
}

EphVec2
hg_snap (HgDocument *document, const HgPointer *pointer, EphVec2 point, EphVec2 anchor,
         gboolean avoid_selected)
{
  const HgPlace node = snap_node (document, pointer, point, avoid_selected);

  if (node.path)
    return vec3_xy (hg_node_at (node)->point);
  return pointer->modifiers & GDK_CONTROL_MASK ? hg_constrain_angle (pointer, point, anchor)
                                               : snap_to_grid (pointer, point);
}

void
hg_hover_data (HgDocument *document, const HgPointer *pointer, HgPick *hover)
{
  const HgPlace segment = hg_selection_segment (document);
  const HgPick pick = pointer->inside && segment.path
                          ? hg_pick_data (segment, pointer->point, pointer->reach)
                          : (HgPick){ 0 };

  if (!hg_pick_equal (&pick, hover))
    gtk_widget_queue_draw (GTK_WIDGET (pointer->canvas));
  hg_canvas_set_cursor (pointer->canvas, pick.kind == HG_PICK_GRIP ? "move" : NULL);
  *hover = pick;
}

HgGripDrag
hg_grip_drag_begin (HgDocument *document, const HgPick *pick, gboolean selection)
{
  if (pick->kind != HG_PICK_GRIP)
    return (HgGripDrag){ 0 };
  return (HgGripDrag){ document, *pick,
                       vec3_xy (hg_path_grip (pick->place.path, pick->place.index, pick->part)),
                       selection };
}

static void
move_handle (const HgGripDrag *self, const HgPointer *pointer, EphVec2 wanted)
{
  const HgPlace node = self->pick.place;
  const HgNode *original = hg_document_original_node (self->document, node.path, node.index);
  const EphVec2 position =
      hg_snap (self->document, pointer, wanted, vec3_xy (original->point), FALSE);
  const EphVec3 value =
      vec2_equal (position, self->origin)
          ? hg_node_get (original, self->pick.part)
          : hg_path_value_for_grip (node.path, node.index, self->pick.part, vec3_flat (position));

  hg_edit_set_part (self->document, node, self->pick.part, value);
}

static void
move_node (const HgGripDrag *self, const HgPointer *pointer, EphVec2 wanted)
{
  /* An unselected node would snap to itself. */
  const EphVec2 position = self->selection
                               ? hg_snap (self->document, pointer, wanted, self->origin, TRUE)
                               : hg_constrain_angle (pointer, wanted, self->origin);

  /* Setting one node outright makes it land exactly on what it snaps to. */
  if (self->selection && hg_selection_n_nodes (self->document) > 1)
    hg_edit_move (self->document, vec3_flat (vec2_sub (position, self->origin)));
  else
    hg_edit_set_part (self->document, self->pick.place, HG_PART_POINT, vec3_flat (position));
}

void
hg_grip_drag_update (const HgGripDrag *self, const HgPointer *pointer)
{
  /* A pointer is only good to a pixel, and round steps keep round numbers round. */
  const double grain = pow (10, floor (log10 (1 / pointer->view->scale)));
  const EphVec2 shift = vec2_sub (pointer->point, pointer->start);
  const EphVec2 wanted =
      vec2_add (self->origin, vec2 (round_to (shift.x, grain), round_to (shift.y, grain)));
  const gboolean is_node = self->pick.part == HG_PART_POINT;

  if (!self->document || !hg_document_has_node (self->document, self->pick.place))
    return;
  hg_document_begin (self->document, is_node ? _ ("Move Nodes") : _ ("Move Handle"),
                     pointer->gesture);
  (is_node ? move_node : move_handle) (self, pointer, wanted);
  hg_document_commit (self->document);
}

void
hg_grip_shift (HgDocument *document, const HgPick *grip, EphVec3 shift, HgGesture gesture)
{
  const HgPlace node = grip->place;
  const gboolean is_node = grip->part == HG_PART_POINT;

  hg_document_begin (document, is_node ? _ ("Move Nodes") : _ ("Move Handle"), gesture);
  for (guint i = 0; shift.z != 0 && i < hg_document_n_paths (document); i++) {
    HgPath *path = hg_document_path (document, i);

    if (path == node.path || (is_node && hg_path_n_selected (path) > 0))
      hg_edit_lift (document, path);
  }
  if (is_node)
    hg_edit_move (document, shift);
  else
    hg_edit_set_part (
        document, node, grip->part,
        vec3_step (
            hg_node_get (hg_document_original_node (document, node.path, node.index), grip->part),
            1 / hg_path_grip_scale (node.path, node.index, grip->part), shift));
  hg_document_commit (document);
}
