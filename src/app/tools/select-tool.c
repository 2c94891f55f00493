/* Selects, moves and bends what is drawn. */
#include "app/application.h"
#include "app/tools/grip-drag.h"
#include "app/tools/tools.h"
#include "app/tools/transform-frame.h"
#include "model/region.h"

#include <glib/gi18n.h>

typedef struct {
  HgTool tool;
  HgPick pressed;
  HgGripDrag grip;
  HgFrameDrag frame;
  gboolean banding;
  EphBox band;
} Selecting;

static HgPick
pick_at (Selecting *self, const HgPointer *pointer)
{
  return hg_pick (self->tool.document, pointer->point, pointer->reach,
                  hg_scene_shown_solutions (self->tool.document),
                  (pointer->modifiers & GDK_SHIFT_MASK) != 0);
}

static void
hover (gpointer owner, const HgPointer *pointer)
{
  static const char *const cursors[] = { [HG_PICK_NOTHING] = NULL,
                                         [HG_PICK_GRIP] = "move",
                                         [HG_PICK_SEGMENT] = "pointer",
                                         [HG_PICK_ALTERNATIVE] = "pointer" };
  Selecting *self = owner;
  const HgPick pick = pointer->inside ? pick_at (self, pointer) : (HgPick){ 0 };
  const char *frame_cursor =
      pick.kind == HG_PICK_GRIP ? NULL : hg_frame_cursor (self->tool.document, pointer);

  if (!hg_pick_equal (&pick, &self->tool.hover))
    gtk_widget_queue_draw (GTK_WIDGET (self->tool.canvas));
  self->tool.hover = pick;
  hg_canvas_set_cursor (self->tool.canvas, frame_cursor ? frame_cursor : cursors[pick.kind]);
}

static void
press (gpointer owner, const HgPointer *pointer)
{
  Selecting *self = owner;
  const HgPick pick = pick_at (self, pointer);

  self->pressed = pick;
  if (pick.kind == HG_PICK_GRIP) {
    self->grip = hg_grip_drag_begin (self->tool.document, &pick, TRUE);
  } else if (hg_frame_drag_begin (&self->frame, self->tool.document, pointer)) {
    self->pressed.kind = HG_PICK_NOTHING;
  }
}

static HgSelectMode
mode_of (const HgPointer *pointer, HgSelectMode with_shift)
{
  return pointer->modifiers & GDK_SHIFT_MASK ? with_shift : HG_SELECT_REPLACE;
}

static void
drag_grip (Selecting *self, const HgPointer *pointer)
{
  const HgPick *pick = &self->pressed;

  if (pick->part != HG_PART_POINT)
    hg_select_handle (self->tool.document, pick->place, pick->part);
  else if (!hg_path_is_selected (pick->place.path, pick->place.index))
    hg_select_node (self->tool.document, pick->place, mode_of (pointer, HG_SELECT_ADD));
  hg_grip_drag_update (&self->grip, pointer);
}

/* A segment within a larger selection moves it all; on its own it bends, as in Inkscape. */
static void
drag_segment (Selecting *self, const HgPointer *pointer)
{
  const HgPick *pick = &self->pressed;
  const EphVec2 shift =
      vec2_sub (hg_constrain_angle (pointer, pointer->point, pointer->start), pointer->start);
  const gboolean moving = hg_path_segment_is_selected (pick->place.path, pick->place.index) &&
                          hg_selection_n_nodes (self->tool.document) > 2;

  hg_document_begin (self->tool.document, moving ? _ ("Move Nodes") : _ ("Bend Segment"),
                     pointer->gesture);
  if (moving) {
    hg_edit_move (self->tool.document, vec3_flat (shift));
  } else {
    hg_select_node (self->tool.document, pick->place, HG_SELECT_REPLACE);
    hg_selection_show_segment (self->tool.document, pick->place);
    hg_edit_bend (self->tool.document, pick->place, CLAMP (pick->t, 0.05, 0.95), shift);
  }
  hg_document_commit (self->tool.document);
}

static gboolean
pick_is_gone (Selecting *self)
{
  const HgPick *pick = &self->pressed;

  return pick->kind != HG_PICK_NOTHING && !hg_document_has_node (self->tool.document, pick->place);
}

static void
drag (gpointer owner, const HgPointer *pointer)
{
  Selecting *self = owner;

  if (pick_is_gone (self))
    return;
  if (self->frame.active) {
    hg_frame_drag_update (&self->frame, self->tool.document, pointer);
  } else if (self->pressed.kind == HG_PICK_GRIP) {
    drag_grip (self, pointer);
  } else if (self->pressed.kind == HG_PICK_SEGMENT) {
    drag_segment (self, pointer);
  } else {
    self->banding = TRUE;
    self->band = box_around (pointer->start, pointer->point);
    gtk_widget_queue_draw (GTK_WIDGET (self->tool.canvas));
  }
}

static void
click (Selecting *self, const HgPointer *pointer)
{
  const HgPick *pick = &self->pressed;
  const HgSelectMode mode = mode_of (pointer, HG_SELECT_TOGGLE);

  if (pick->kind == HG_PICK_ALTERNATIVE)
    hg_workspace_choose_signs (self->tool.workspace, pick->signs);
  else if (pick->kind == HG_PICK_NOTHING && mode == HG_SELECT_REPLACE)
    hg_select_none (self->tool.document);
  else if (pick->kind == HG_PICK_NOTHING)
    return;
  else if (pointer->modifiers & GDK_CONTROL_MASK)
    hg_select_path (self->tool.document, pick->place.path, mode);
  else if (pick->kind == HG_PICK_SEGMENT && pointer->n_clicks == 2)
    hg_workspace_insert_node (self->tool.workspace, pick->place, pick->t);
  else if (pick->kind == HG_PICK_SEGMENT)
    hg_select_segment (self->tool.document, pick->place, mode);
  else if (pick->part == HG_PART_POINT)
    hg_select_node (self->tool.document, pick->place, mode);
  else
    hg_select_handle (self->tool.document, pick->place, pick->part);
}

static void
reset (gpointer owner)
{
  Selecting *self = owner;

  self->banding = self->frame.active = FALSE;
  gtk_widget_queue_draw (GTK_WIDGET (self->tool.canvas));
}

static void
release (gpointer owner, const HgPointer *pointer)
{
  Selecting *self = owner;

  if (self->banding)
    hg_select_box (self->tool.document, self->band, mode_of (pointer, HG_SELECT_ADD));
  else if (!pointer->dragged && !self->frame.active && !pick_is_gone (self))
    click (self, pointer);
  reset (self);
}

static void
nudge (HgDocument *document, EphVec2 step)
{
  HgPick handle = { .kind = HG_PICK_GRIP };

  handle.place = hg_selection_handle (document, &handle.part);
  hg_grip_shift (document, handle.place.path ? &handle : &(HgPick){ .part = HG_PART_POINT },
                 vec3_flat (step), HG_NO_GESTURE);
}

static gboolean
key (gpointer owner, HgCanvas *canvas, guint keyval, GdkModifierType modifiers)
{
  Selecting *self = owner;
  const EphVec2 step = hg_canvas_arrow_step (self->tool.canvas, keyval, modifiers);

  if (keyval == GDK_KEY_Escape && hg_selection_n_nodes (self->tool.document) > 0)
    hg_select_none (self->tool.document);
  else if (!vec2_is_zero (step))
    nudge (self->tool.document, step);
  else
    return GDK_EVENT_PROPAGATE;
  return GDK_EVENT_STOP;
}

static void
paint (gpointer owner, HgCanvas *canvas, HgPainter *painter)
{
  const Selecting *self = owner;

  if (self->banding)
    hg_frame_draw_box (painter, self->band);
  else if (!self->frame.active)
    hg_frame_draw (painter, self->tool.document);
}

static const char *
hint (gpointer owner)
{
  HgDocument *document = ((HgTool *) owner)->document;
  const HgPath *path = hg_selection_path (document);
  HgRegion region;

  if (hg_document_n_paths (document) == 0)
    return _ ("Take the pen to draw a path.");
  if (path && hg_path_info (path)->spatial)
    return _ ("This path is in space. Shape it on the Space page.");
  if (g_settings_get_boolean (hg_settings (), "show-region") &&
      !hg_region_for_selection (document, &region))
    return _ ("Click a handle to see where it keeps the curve loop-free.");
  return _ ("Drag a node, a handle or the curve. Double-click the curve to add a node.");
}

const HgToolKind hg_select_tool = {
  .name = "select",
  .icon = "hg-select-symbolic",
  .tooltip = N_ ("Select (N)"),
  .shortcuts = { { N_ ("Select tool"), "n|s" } },
  .marks_segment = TRUE,
  .state_size = sizeof (Selecting),
  .handlers = { paint, NULL, hover, press, drag, release, reset, key, FALSE },
  .hint = hint,
};
