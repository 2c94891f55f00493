#include "app/tools/tools.h"

#include <glib/gi18n.h>

/* Nearer an end than this share of the parameter, a segment is too stiff to bend or split. */
#define END_ZONE 1e-9

static HgPick
pick_at (HgTools *tools, const HgPointer *pointer)
{
  return hg_pick (tools->document, pointer->point, pointer->reach,
                  hg_scene_shown_solutions (tools->document),
                  (pointer->modifiers & GDK_SHIFT_MASK) != 0);
}

static void
hover (gpointer owner, const HgPointer *pointer)
{
  static const char *const cursors[] = { [HG_PICK_NOTHING] = NULL,
                                         [HG_PICK_GRIP] = "move",
                                         [HG_PICK_SEGMENT] = "pointer",
                                         [HG_PICK_ALTERNATIVE] = "pointer" };
  HgTools *tools = owner;
  const HgPick pick = pointer->inside ? pick_at (tools, pointer) : (HgPick){ 0 };
  const char *frame_cursor =
      pick.kind == HG_PICK_GRIP ? NULL : hg_frame_cursor (tools->document, pointer);

  if (!hg_pick_equal (&pick, &tools->hover))
    gtk_widget_queue_draw (GTK_WIDGET (tools->canvas));
  tools->hover = pick;
  hg_canvas_set_cursor (tools->canvas, frame_cursor ? frame_cursor : cursors[pick.kind]);
}

static void
insert_node (HgTools *tools, const HgPick *pick)
{
  g_autoptr (GError) error = NULL;

  if (pick->t < END_ZONE || pick->t > 1 - END_ZONE)
    return;
  if (!hg_edit_has_room (tools->document, 1, &error)) {
    hg_workspace_notice (tools->workspace, "%s", error->message);
    return;
  }
  hg_document_begin (tools->document, _ ("Insert Node"), HG_NO_GESTURE);
  hg_edit_insert (tools->document, pick->place, pick->t);
  hg_document_commit (tools->document);
}

static void
press (gpointer owner, const HgPointer *pointer)
{
  HgTools *tools = owner;
  const HgPick pick = pick_at (tools, pointer);

  tools->select.pressed = pick;
  if (pick.kind == HG_PICK_GRIP) {
    tools->select.grip = hg_grip_drag_begin (tools->document, &pick, TRUE);
  } else if (hg_frame_drag_begin (&tools->select.frame, tools->document, pointer)) {
    tools->select.pressed.kind = HG_PICK_NOTHING;
  }
}

static HgSelectMode
mode_of (const HgPointer *pointer, HgSelectMode with_shift)
{
  return pointer->modifiers & GDK_SHIFT_MASK ? with_shift : HG_SELECT_REPLACE;
}

static void
drag_grip (HgTools *tools, const HgPointer *pointer)
{
  const HgPick *pick = &tools->select.pressed;

  if (pick->part != HG_PART_POINT)
    hg_select_handle (tools->document, pick->place, pick->part);
  else if (!hg_path_is_selected (pick->place.path, pick->place.index))
    hg_select_node (tools->document, pick->place, mode_of (pointer, HG_SELECT_ADD));
  hg_grip_drag_update (&tools->select.grip, pointer);
}

/* A segment within a larger selection moves it all; on its own it bends, as in Inkscape. */
static void
drag_segment (HgTools *tools, const HgPointer *pointer)
{
  const HgPick *pick = &tools->select.pressed;
  const EphVec2 shift =
      vec2_sub (hg_constrain_angle (pointer, pointer->point, pointer->start), pointer->start);
  const gboolean moving = hg_path_segment_is_selected (pick->place.path, pick->place.index) &&
                          hg_selection_n_nodes (tools->document) > 2;

  hg_document_begin (tools->document, moving ? _ ("Move Nodes") : _ ("Bend Segment"),
                     tools->gesture);
  if (moving) {
    hg_edit_move (tools->document, hg_xyz (shift));
  } else {
    hg_select_node (tools->document, pick->place, HG_SELECT_REPLACE);
    hg_selection_show_segment (tools->document, pick->place);
    hg_edit_bend (tools->document, pick->place, CLAMP (pick->t, 0.05, 0.95), shift);
  }
  hg_document_commit (tools->document);
}

static gboolean
pick_is_gone (HgTools *tools)
{
  const HgPick *pick = &tools->select.pressed;

  return pick->kind != HG_PICK_NOTHING && !hg_document_has_node (tools->document, pick->place);
}

static void
drag (gpointer owner, const HgPointer *pointer)
{
  HgTools *tools = owner;

  if (pick_is_gone (tools))
    return;
  if (tools->select.frame.active) {
    hg_frame_drag_update (&tools->select.frame, tools->document, pointer, tools->gesture);
  } else if (tools->select.pressed.kind == HG_PICK_GRIP) {
    drag_grip (tools, pointer);
  } else if (tools->select.pressed.kind == HG_PICK_SEGMENT) {
    drag_segment (tools, pointer);
  } else {
    tools->select.banding = TRUE;
    tools->select.band = box_around (pointer->start, pointer->point);
    gtk_widget_queue_draw (GTK_WIDGET (tools->canvas));
  }
}

static void
click (HgTools *tools, const HgPointer *pointer)
{
  const HgPick *pick = &tools->select.pressed;
  const HgSelectMode mode = mode_of (pointer, HG_SELECT_TOGGLE);

  if (pick->kind == HG_PICK_ALTERNATIVE)
    hg_workspace_choose_signs (tools->workspace, pick->signs);
  else if (pick->kind == HG_PICK_NOTHING && mode == HG_SELECT_REPLACE)
    hg_select_none (tools->document);
  else if (pick->kind == HG_PICK_NOTHING)
    return;
  else if (pointer->modifiers & GDK_CONTROL_MASK)
    hg_select_path (tools->document, pick->place.path, mode);
  else if (pick->kind == HG_PICK_SEGMENT && pointer->n_clicks == 2)
    insert_node (tools, pick);
  else if (pick->kind == HG_PICK_SEGMENT)
    hg_select_segment (tools->document, pick->place, mode);
  else if (pick->part == HG_PART_POINT)
    hg_select_node (tools->document, pick->place, mode);
  else
    hg_select_handle (tools->document, pick->place, pick->part);
}

static void
reset (HgTools *tools)
{
  tools->select.banding = tools->select.frame.active = FALSE;
  gtk_widget_queue_draw (GTK_WIDGET (tools->canvas));
}

static void
release (gpointer owner, const HgPointer *pointer)
{
  HgTools *tools = owner;

  hg_grip_drag_end (&tools->select.grip);

  if (tools->select.banding)
    hg_select_box (tools->document, tools->select.band, mode_of (pointer, HG_SELECT_ADD));
  else if (!pointer->dragged && !tools->select.frame.active && !pick_is_gone (tools))
    click (tools, pointer);
  reset (tools);
}

static void
cancel (gpointer owner)
{
  HgTools *tools = owner;

  hg_grip_drag_cancel (&tools->select.grip);

  reset (tools);
}

static void
nudge (HgTools *tools, EphVec2 step)
{
  HgPart side;
  const HgPlace handle = hg_selection_handle (tools->document, &side);

  hg_document_begin (tools->document, handle.path ? _ ("Move Handle") : _ ("Move Nodes"),
                     HG_NO_GESTURE);
  if (handle.path) {
    const EphVec3 derivative = hg_node_get (hg_path_node (handle.path, handle.index), side);

    hg_edit_set_part (tools->document, handle, side,
                      vec3_step (derivative,
                                 1 / hg_path_grip_scale (handle.path, handle.index, side),
                                 hg_xyz (step)));
  } else {
    hg_edit_move (tools->document, hg_xyz (step));
  }
  hg_document_commit (tools->document);
}

static gboolean
key (gpointer owner, HgCanvas *canvas, guint keyval, GdkModifierType modifiers)
{
  HgTools *tools = owner;
  const EphVec2 step = hg_canvas_arrow_step (tools->canvas, keyval, modifiers);

  if (keyval == GDK_KEY_Escape && hg_selection_n_nodes (tools->document) > 0)
    hg_select_none (tools->document);
  else if (!vec2_is_zero (step))
    nudge (tools, step);
  else
    return GDK_EVENT_PROPAGATE;
  return GDK_EVENT_STOP;
}

static void
paint (gpointer owner, HgCanvas *canvas, HgPainter *painter)
{
  const HgTools *tools = owner;

  if (tools->select.banding)
    hg_frame_draw_box (painter, tools->select.band);
  else if (!tools->select.frame.active)
    hg_frame_draw (painter, tools->document);
}

const HgCanvasHandlers hg_select_tool = { .paint = paint,
                                          .hover = hover,
                                          .press = press,
                                          .drag = drag,
                                          .release = release,
                                          .cancel = cancel,
                                          .key = key };
