/* Draws a path node by node. */
#include "app/tools/grip-drag.h"
#include "app/tools/tools.h"
#include "model/splines.h"
#include "render/drawing.h"

#include <glib/gi18n.h>

/* The preview is a real edit of a copy, which a longer path would make slow. */
enum {
  MAX_PREVIEWED_NODES = 300
};

typedef struct {
  HgTool tool;
  HgPath *path; /* a reference to the one being drawn, or NULL */
  gboolean at_start;
  guint n_old_nodes; /* that it had when it was taken up */
  HgPlace pressed;   /* the node whose handle a drag would pull */
  gboolean aiming;
  EphVec2 aim; /* snapped */
  EphVec2 pointer;
  double reach;
} Pen;

static gboolean
is_drawing (const Pen *self)
{
  HgPath *path = self->path;

  return path && hg_document_has_node (self->tool.document, (HgPlace){ path, 0 }) &&
         !hg_path_info (path)->closed && !hg_path_info (path)->spatial;
}

static HgPlace
active_end (const Pen *self, HgPath *path)
{
  return (HgPlace){ path, self->at_start ? 0 : hg_path_n_nodes (path) - 1 };
}

static EphVec2
point_of (HgPlace node)
{
  return vec3_xy (hg_node_at (node)->point);
}

static void
finish (Pen *self)
{
  const gboolean lone_node = is_drawing (self) && hg_path_n_nodes (self->path) == 1;
  g_autoptr (HgPath) path = g_steal_pointer (&self->path);

  hg_workspace_changed (self->tool.workspace);
  if (!lone_node)
    return;
  hg_document_begin (self->tool.document, _ ("Delete"), HG_NO_GESTURE);
  hg_select_path (self->tool.document, path, HG_SELECT_REPLACE);
  hg_edit_delete (self->tool.document);
  hg_document_commit (self->tool.document);
}

static void
take_up (Pen *self, HgPlace end)
{
  g_clear_pointer (&self->path, hg_path_unref);
  self->path = hg_path_ref (end.path);
  self->at_start = end.index == 0 && hg_path_n_nodes (end.path) > 1;
  self->n_old_nodes = hg_path_n_nodes (end.path);
}

/* The handles of the corners drawn since then follow the spline. Fixed at the first guess, they
 * would make a shape depend on the way round that it was drawn. */
static void
loosen_corners (const Pen *self, HgDocument *document, HgPlace node)
{
  const guint last = hg_path_n_nodes (node.path) - 1, old = MIN (self->n_old_nodes - 1, last);
  const HgNodeRange drawn =
      self->at_start ? (HgNodeRange){ 0, last - old } : (HgNodeRange){ old, last };

  if (hg_path_has_side (node.path, node.index, HG_PART_IN))
    hg_splines_loosen (document, (HgPlace){ node.path, hg_path_previous (node.path, node.index) },
                       drawn);
  if (hg_path_has_side (node.path, node.index, HG_PART_OUT))
    hg_splines_loosen (document, node, drawn);
}

/* The end of a path under the pointer. A key may have changed the nodes since it last moved. */
static HgPlace
aimed_end (const Pen *self)
{
  const HgPlace node = hg_pick_node (self->tool.document, self->pointer, self->reach, FALSE);
  const gboolean is_end = node.path && !(hg_path_has_side (node.path, node.index, HG_PART_IN) &&
                                         hg_path_has_side (node.path, node.index, HG_PART_OUT));

  return is_end ? node : (HgPlace){ 0 };
}

static void
aim (Pen *self, const HgPointer *pointer)
{
  self->pointer = pointer->point;
  self->reach = pointer->reach;
  self->aim = hg_snap (
      self->tool.document, pointer, pointer->point,
      is_drawing (self) ? point_of (active_end (self, self->path)) : pointer->point, FALSE);
}

static void
hover (gpointer owner, const HgPointer *pointer)
{
  Pen *self = owner;

  aim (self, pointer);
  self->aiming = pointer->inside;

  const HgPlace end = aimed_end (self);

  self->tool.hover = (HgPick){ .kind = end.path ? HG_PICK_GRIP : HG_PICK_NOTHING, .place = end };
  hg_canvas_set_cursor (self->tool.canvas, end.path ? "pointer" : "crosshair");
  gtk_widget_queue_draw (GTK_WIDGET (self->tool.canvas));
}

static void
add_node (Pen *self, gboolean corner)
{
  if (is_drawing (self)) {
    self->pressed = hg_edit_extend (self->tool.document, self->path, self->at_start, self->aim);
  } else {
    self->pressed = hg_edit_start_path (self->tool.document, self->aim, 0);
    take_up (self, self->pressed);
  }
  if (corner)
    hg_edit_set_kind (self->tool.document, HG_NODE_CORNER);
}

/* Closes the path, or joins it to another. */
static void
meet_end (Pen *self, HgPlace end)
{
  if (end.path == self->path) {
    hg_edit_set_closed (self->tool.document, end.path, TRUE);
    hg_select_node (self->tool.document, end, HG_SELECT_REPLACE);
    self->pressed = end;
  } else {
    hg_select_node (self->tool.document, active_end (self, self->path), HG_SELECT_REPLACE);
    hg_select_node (self->tool.document, end, HG_SELECT_ADD);
    hg_edit_join (self->tool.document, NULL);
  }
  g_clear_pointer (&self->path, hg_path_unref);
}

static void
place (Pen *self, gboolean corner, HgGesture gesture)
{
  const HgPlace end = aimed_end (self);
  const gboolean drawing = is_drawing (self);
  g_autoptr (GError) error = NULL;

  self->pressed = (HgPlace){ 0 };
  if (drawing && end.path == self->path && end.index == active_end (self, end.path).index) {
    finish (self);
  } else if (end.path && !drawing) {
    take_up (self, end);
    self->pressed = end;
    hg_select_node (self->tool.document, end, HG_SELECT_REPLACE);
  } else if (!end.path && !hg_edit_has_room (self->tool.document, 1, &error)) {
    hg_workspace_notice (self->tool.workspace, "%s", error->message);
  } else {
    hg_document_begin (self->tool.document, end.path ? _ ("Join") : _ ("Add Node"), gesture);
    if (end.path)
      meet_end (self, end);
    else
      add_node (self, corner);
    if (self->pressed.path)
      loosen_corners (self, self->tool.document, self->pressed);
    hg_document_commit (self->tool.document);
  }
}

static void
press (gpointer owner, const HgPointer *pointer)
{
  Pen *self = owner;

  aim (self, pointer);
  self->aiming = FALSE;
  self->pressed = (HgPlace){ 0 };
  if (pointer->n_clicks == 1)
    place (self, (pointer->modifiers & GDK_SHIFT_MASK) != 0, pointer->gesture);
  else
    finish (self);
}

static void
drag (gpointer owner, const HgPointer *pointer)
{
  Pen *self = owner;
  const HgPlace node = self->pressed;

  if (!hg_document_has_node (self->tool.document, node))
    return;

  const EphVec2 arm =
      vec2_sub (hg_snap (self->tool.document, pointer, pointer->point, point_of (node), TRUE),
                point_of (node));

  hg_document_begin (self->tool.document, _ ("Move Handle"), pointer->gesture);
  hg_edit_pull_handle (self->tool.document, node,
                       vec2_scale (arm, (self->at_start ? -1 : 1) / HG_HANDLE_SCALE));
  loosen_corners (self, self->tool.document, node);
  hg_document_commit (self->tool.document);
}

/* From the keyboard, the arrows move a mark and Insert or the full stop puts a node there. */
static void
move_aim (Pen *self, EphVec2 step)
{
  const HgView *view = hg_canvas_view (self->tool.canvas);
  const HgPointer pointer = { .view = view,
                              .point = vec2_step (self->aiming ? self->aim : view->centre, 5, step),
                              .reach = fmax (vec2_length (step), 1 / view->scale) };

  aim (self, &pointer);
  self->aiming = TRUE;
  hg_canvas_reveal (self->tool.canvas, self->aim);
  gtk_widget_queue_draw (GTK_WIDGET (self->tool.canvas));
}

static gboolean
key (gpointer owner, HgCanvas *canvas, guint keyval, GdkModifierType modifiers)
{
  Pen *self = owner;
  const EphVec2 step = hg_canvas_arrow_step (self->tool.canvas, keyval, modifiers);

  if (!vec2_is_zero (step)) {
    move_aim (self, step);
  } else if ((keyval == GDK_KEY_Insert || keyval == GDK_KEY_period) && self->aiming) {
    move_aim (self, vec2 (0, 0));
    place (self, FALSE, HG_NO_GESTURE);
  } else if (keyval == GDK_KEY_Return || keyval == GDK_KEY_KP_Enter || keyval == GDK_KEY_Escape) {
    if (is_drawing (self))
      finish (self);
    else
      hg_workspace_set_tool (self->tool.workspace, &hg_select_tool);
  } else {
    return GDK_EVENT_PROPAGATE;
  }
  return GDK_EVENT_STOP;
}

static void
draw_preview (Pen *self, HgPainter *painter)
{
  const HgStroke stroke = hg_solid (hg_colour_fade (painter->theme.accent, 0.8), 1.5);
  const HgPlace from = active_end (self, self->path), end = aimed_end (self);

  if (end.path == from.path && end.index == from.index)
    return;
  if (hg_path_n_nodes (from.path) > MAX_PREVIEWED_NODES) {
    hg_painter_add_line (painter, point_of (from), self->aim);
    hg_painter_stroke (painter, stroke);
    return;
  }

  g_autoptr (HgPath) copy = hg_path_copy (from.path);
  g_autoptr (HgDocument) scratch = hg_document_new (NULL, NULL);

  hg_document_begin (scratch, "", HG_NO_GESTURE);
  hg_document_insert_path (scratch, 0, copy);
  if (end.path == from.path) {
    hg_edit_set_closed (scratch, copy, TRUE);
    loosen_corners (self, scratch, (HgPlace){ copy, end.index });
  } else {
    loosen_corners (self, scratch, hg_edit_extend (scratch, copy, self->at_start, self->aim));
  }
  hg_document_commit (scratch);
  hg_render_outlines (painter, scratch, stroke);
}

static void
paint (gpointer owner, HgCanvas *canvas, HgPainter *painter)
{
  Pen *self = owner;

  if (!self->aiming)
    return;
  if (is_drawing (self))
    draw_preview (self, painter);
  if (!aimed_end (self).path)
    hg_painter_dot (painter, self->aim, 3, painter->theme.accent);
}

static const char *
hint (gpointer owner)
{
  return is_drawing (owner)
             ? _ ("Click the first node to close the path. Enter or a double click finishes.")
             : _ ("Click for a node, drag for a handle, Shift+click for a corner.");
}

static void
put_down (gpointer owner)
{
  ((Pen *) owner)->aiming = FALSE;
  finish (owner);
}

static void
clear (gpointer owner)
{
  g_clear_pointer (&((Pen *) owner)->path, hg_path_unref);
}

const HgToolKind hg_pen_tool = {
  .name = "pen",
  .icon = "hg-pen-symbolic",
  .tooltip = N_ ("Pen (B)"),
  .cursor = "crosshair",
  .shortcuts = { { N_ ("Pen tool"), "b|p" },
                 { N_ ("Pen: add a node where the arrow keys aim"), "period" },
                 { N_ ("Pen: finish the path"), "Return" } },
  .holds_view = TRUE,
  .state_size = sizeof (Pen),
  .handlers = { .paint = paint, .hover = hover, .press = press, .drag = drag, .key = key },
  .hint = hint,
  .put_down = put_down,
  .clear = clear,
};
