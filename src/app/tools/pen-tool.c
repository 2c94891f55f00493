#include "app/tools/tools.h"
#include "model/splines.h"
#include "render/drawing.h"

#include <glib/gi18n.h>

/* The preview is a real edit of a copy, which a longer path would make slow. */
enum {
  MAX_PREVIEWED_NODES = 300
};

gboolean
hg_pen_is_drawing (HgTools *tools)
{
  HgPath *path = tools->pen.path;

  return path && hg_document_has_node (tools->document, (HgPlace){ path, 0 }) &&
         !hg_path_info (path)->closed && !hg_path_info (path)->spatial;
}

static HgPlace
active_end (const HgTools *tools, HgPath *path)
{
  return (HgPlace){ path, tools->pen.at_start ? 0 : hg_path_n_nodes (path) - 1 };
}

static EphVec2
point_of (HgPlace node)
{
  return hg_xy (hg_path_node (node.path, node.index)->point);
}

void
hg_pen_finish (HgTools *tools)
{
  const gboolean lone_node = hg_pen_is_drawing (tools) && hg_path_n_nodes (tools->pen.path) == 1;
  g_autoptr (HgPath) path = g_steal_pointer (&tools->pen.path);

  gtk_widget_queue_draw (GTK_WIDGET (tools->canvas));
  if (!lone_node)
    return;
  hg_document_begin (tools->document, _ ("Delete"), HG_NO_GESTURE);
  hg_select_path (tools->document, path, HG_SELECT_REPLACE);
  hg_edit_delete (tools->document);
  hg_document_commit (tools->document);
}

static void
take_up (HgTools *tools, HgPlace end)
{
  g_clear_pointer (&tools->pen.path, hg_path_unref);
  tools->pen.path = hg_path_ref (end.path);
  tools->pen.at_start = end.index == 0 && hg_path_n_nodes (end.path) > 1;
  tools->pen.n_old_nodes = hg_path_n_nodes (end.path);
}

/* The handles of the corners drawn since then follow the spline. Fixed at the first guess, they
 * would make a shape depend on the way round that it was drawn. */
static void
loosen_corners (const HgTools *tools, HgDocument *document, HgPlace node)
{
  const guint last = hg_path_n_nodes (node.path) - 1, old = MIN (tools->pen.n_old_nodes - 1, last);
  const HgNodeRange drawn =
      tools->pen.at_start ? (HgNodeRange){ 0, last - old } : (HgNodeRange){ old, last };

  if (hg_path_has_side (node.path, node.index, HG_PART_IN))
    hg_splines_loosen (document, (HgPlace){ node.path, hg_path_previous (node.path, node.index) },
                       drawn);
  if (hg_path_has_side (node.path, node.index, HG_PART_OUT))
    hg_splines_loosen (document, node, drawn);
}

/* The end of a path under the pointer. A key may have changed the nodes since it last moved. */
static HgPlace
aimed_end (const HgTools *tools)
{
  const HgPlace node = hg_pick_node (tools->document, tools->pen.pointer, tools->pen.reach, FALSE);
  const gboolean is_end = node.path && !(hg_path_has_side (node.path, node.index, HG_PART_IN) &&
                                         hg_path_has_side (node.path, node.index, HG_PART_OUT));

  return is_end ? node : (HgPlace){ 0 };
}

static void
aim (HgTools *tools, const HgPointer *pointer)
{
  tools->pen.pointer = pointer->point;
  tools->pen.reach = pointer->reach;
  tools->pen.aim = hg_snap (
      tools->document, pointer, pointer->point,
      hg_pen_is_drawing (tools) ? point_of (active_end (tools, tools->pen.path)) : pointer->point,
      FALSE);
}

static void
hover (gpointer owner, const HgPointer *pointer)
{
  HgTools *tools = owner;

  aim (tools, pointer);
  tools->pen.aiming = pointer->inside;

  const HgPlace end = aimed_end (tools);

  tools->hover = (HgPick){ .kind = end.path ? HG_PICK_GRIP : HG_PICK_NOTHING, .place = end };
  hg_canvas_set_cursor (tools->canvas, end.path ? "pointer" : "crosshair");
  gtk_widget_queue_draw (GTK_WIDGET (tools->canvas));
}

static void
add_node (HgTools *tools, gboolean corner)
{
  if (hg_pen_is_drawing (tools)) {
    tools->pen.pressed =
        hg_edit_extend (tools->document, tools->pen.path, tools->pen.at_start, tools->pen.aim);
  } else {
    tools->pen.pressed = hg_edit_start_path (tools->document, tools->pen.aim, 0);
    take_up (tools, tools->pen.pressed);
  }
  if (corner)
    hg_edit_set_kind (tools->document, HG_NODE_CORNER);
}

/* Closes the path, or joins it to another. */
static void
meet_end (HgTools *tools, HgPlace end)
{
  if (end.path == tools->pen.path) {
    hg_edit_set_closed (tools->document, end.path, TRUE);
    hg_select_node (tools->document, end, HG_SELECT_REPLACE);
    tools->pen.pressed = end;
  } else {
    hg_select_node (tools->document, active_end (tools, tools->pen.path), HG_SELECT_REPLACE);
    hg_select_node (tools->document, end, HG_SELECT_ADD);
    hg_edit_join (tools->document, NULL);
  }
  g_clear_pointer (&tools->pen.path, hg_path_unref);
}

static void
place (HgTools *tools, gboolean corner, HgGesture gesture)
{
  const HgPlace end = aimed_end (tools);
  const gboolean drawing = hg_pen_is_drawing (tools);
  g_autoptr (GError) error = NULL;

  tools->pen.pressed = (HgPlace){ 0 };
  if (drawing && end.path == tools->pen.path && end.index == active_end (tools, end.path).index) {
    hg_pen_finish (tools);
  } else if (end.path && !drawing) {
    take_up (tools, end);
    tools->pen.pressed = end;
    hg_select_node (tools->document, end, HG_SELECT_REPLACE);
  } else if (!end.path && !hg_edit_has_room (tools->document, 1, &error)) {
    hg_workspace_notice (tools->workspace, "%s", error->message);
  } else {
    hg_document_begin (tools->document, end.path ? _ ("Join") : _ ("Add Node"), gesture);
    if (end.path)
      meet_end (tools, end);
    else
      add_node (tools, corner);
    if (tools->pen.pressed.path)
      loosen_corners (tools, tools->document, tools->pen.pressed);
    hg_document_commit (tools->document);
  }
}

static void
press (gpointer owner, const HgPointer *pointer)
{
  HgTools *tools = owner;

  aim (tools, pointer);
  tools->pen.aiming = FALSE;
  tools->pen.pressed = (HgPlace){ 0 };
  if (pointer->n_clicks == 1)
    place (tools, (pointer->modifiers & GDK_SHIFT_MASK) != 0, tools->gesture);
  else
    hg_pen_finish (tools);
}

static void
drag (gpointer owner, const HgPointer *pointer)
{
  HgTools *tools = owner;
  const HgPlace node = tools->pen.pressed;

  if (!hg_document_has_node (tools->document, node))
    return;

  const EphVec2 arm = vec2_sub (
      hg_snap (tools->document, pointer, pointer->point, point_of (node), TRUE), point_of (node));

  hg_document_begin (tools->document, _ ("Move Handle"), tools->gesture);
  hg_edit_pull_handle (tools->document, node,
                       vec2_scale (arm, (tools->pen.at_start ? -1 : 1) / HG_HANDLE_SCALE));
  loosen_corners (tools, tools->document, node);
  hg_document_commit (tools->document);
}

/* From the keyboard, the arrows move a mark and Insert or the full stop puts a node there. */
static void
move_aim (HgTools *tools, EphVec2 step)
{
  const HgView *view = hg_canvas_view (tools->canvas);
  const HgPointer pointer = { .view = view,
                              .point = vec2_step (tools->pen.aiming ? tools->pen.aim : view->centre,
                                                  5, step),
                              .reach = fmax (vec2_length (step), 1 / view->scale) };

  aim (tools, &pointer);
  tools->pen.aiming = TRUE;
  hg_canvas_reveal (tools->canvas, tools->pen.aim);
  gtk_widget_queue_draw (GTK_WIDGET (tools->canvas));
}

static gboolean
key (gpointer owner, HgCanvas *canvas, guint keyval, GdkModifierType modifiers)
{
  HgTools *tools = owner;
  const EphVec2 step = hg_canvas_arrow_step (tools->canvas, keyval, modifiers);

  if (!vec2_is_zero (step)) {
    move_aim (tools, step);
  } else if ((keyval == GDK_KEY_Insert || keyval == GDK_KEY_period) && tools->pen.aiming) {
    move_aim (tools, vec2 (0, 0));
    place (tools, FALSE, HG_NO_GESTURE);
  } else if (keyval == GDK_KEY_Return || keyval == GDK_KEY_KP_Enter || keyval == GDK_KEY_Escape) {
    if (hg_pen_is_drawing (tools))
      hg_pen_finish (tools);
    else
      hg_workspace_set_tool (tools->workspace, HG_TOOL_SELECT);
  } else {
    return GDK_EVENT_PROPAGATE;
  }
  return GDK_EVENT_STOP;
}

static void
draw_preview (HgTools *tools, HgPainter *painter)
{
  const HgStroke stroke = { hg_colour_fade (painter->theme.accent, 0.8), 1.5, HG_DASH_NONE };
  const HgPlace from = active_end (tools, tools->pen.path), end = aimed_end (tools);

  if (end.path == from.path && end.index == from.index)
    return;
  if (hg_path_n_nodes (from.path) > MAX_PREVIEWED_NODES) {
    hg_painter_add_line (painter, point_of (from), tools->pen.aim);
    hg_painter_stroke (painter, stroke);
    return;
  }

  g_autoptr (HgPath) copy = hg_path_copy (from.path);
  g_autoptr (HgDocument) scratch = hg_document_new (NULL, NULL);

  hg_document_begin (scratch, "", HG_NO_GESTURE);
  hg_document_insert_path (scratch, 0, copy);
  if (end.path == from.path) {
    hg_edit_set_closed (scratch, copy, TRUE);
    loosen_corners (tools, scratch, (HgPlace){ copy, end.index });
  } else {
    loosen_corners (tools, scratch,
                    hg_edit_extend (scratch, copy, tools->pen.at_start, tools->pen.aim));
  }
  hg_document_commit (scratch);
  hg_render_outlines (painter, scratch, stroke);
}

static void
paint (gpointer owner, HgCanvas *canvas, HgPainter *painter)
{
  HgTools *tools = owner;

  if (!tools->pen.aiming)
    return;
  if (hg_pen_is_drawing (tools))
    draw_preview (tools, painter);
  if (!aimed_end (tools).path)
    hg_painter_dot (painter, tools->pen.aim, 3, painter->theme.accent);
}

const HgCanvasHandlers hg_pen_tool = {
  .paint = paint, .hover = hover, .press = press, .drag = drag, .key = key
};
