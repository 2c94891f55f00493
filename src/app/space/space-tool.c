#include "app/space/space-tool.h"

#include "app/tools/grip-drag.h"
#include "render/space/grips.h"

/* In degrees. */
#define ORBIT_PER_PIXEL 0.4
#define ORBIT_STEP 15.0
#define FINE_ORBIT_STEP 5.0

HgSpaceScene
hg_space_tool_scene (HgSpaceTool *self)
{
  const HgTheme theme = hg_workspace_theme (self->workspace);
  const double scale = hg_canvas_view (self->canvas)->scale;

  if (self->figure_scale != scale)
    hg_space_figure_update (&self->figure, self->document, &theme, scale);
  self->figure_scale = scale;
  return (HgSpaceScene){ .document = self->document,
                         .figure = &self->figure,
                         .camera = hg_camera_load (self->document),
                         .editing = TRUE,
                         .hover = self->hover };
}

static void
paint (gpointer owner, HgCanvas *canvas, HgPainter *painter)
{
  const HgSpaceScene scene = hg_space_tool_scene (owner);

  hg_render_marks (painter, &scene);
}

static EphBox
extent (gpointer owner, HgCanvas *canvas)
{
  const HgSpaceTool *self = owner;
  const HgCamera camera = hg_camera_load (self->document);

  return hg_space_extent (self->document, &camera, FALSE);
}

static HgSpacePick
pick_at (HgSpaceTool *self, const HgPointer *pointer)
{
  const HgSpaceScene scene = hg_space_tool_scene (self);

  return hg_space_pick (&scene, pointer->point, pointer->reach,
                        hg_workspace_theme (self->workspace).weight / pointer->view->scale);
}

/* The figure turns about the point under the middle of the view that is as deep as its centre, or
 * about its centre while that is in view. */
static void
orbit (HgSpaceTool *self, HgCamera camera)
{
  const HgSpaceScene scene = hg_space_tool_scene (self);
  HgView view = *hg_canvas_view (self->canvas);
  const EphVec3 centre = hg_space_figure_centre (scene.figure);
  const EphVec2 seen = hg_camera_project (&scene.camera, centre);
  const EphVec3 pivot =
      box_contains (hg_view_box (&view, 0), seen)
          ? centre
          : vec3_add (centre, hg_camera_shift (&scene.camera, vec2_sub (view.centre, seen)));

  view.centre = vec2_add (view.centre, vec2_sub (hg_camera_project (&camera, pivot),
                                                 hg_camera_project (&scene.camera, pivot)));
  hg_camera_store (&camera, self->document);
  hg_canvas_follow (self->canvas, &view);
  g_signal_emit_by_name (self->canvas, "view-changed");
}

static void
pointer_moved (gpointer owner, const HgPointer *pointer)
{
  HgSpaceTool *self = owner;
  /* The figure is not kept up once the page is hidden. */
  const gboolean inside = pointer->inside && gtk_widget_get_mapped (GTK_WIDGET (self->canvas));
  HgSpacePick hover = inside ? pick_at (self, pointer) : (HgSpacePick){ 0 };

  hg_canvas_set_cursor (self->canvas, hover.pick.kind == HG_PICK_NOTHING ? NULL : "pointer");
  if (hover.pick.kind != HG_PICK_GRIP)
    hover = (HgSpacePick){ 0 };
  if (!hg_pick_equal (&hover.pick, &self->hover.pick) || hover.on_arrow != self->hover.on_arrow ||
      hover.axis != self->hover.axis)
    gtk_widget_queue_draw (GTK_WIDGET (self->canvas));
  self->hover = hover;
}

static void
select_grip (HgSpaceTool *self, const HgPick *grip, gboolean toggle)
{
  HgPart side;

  if (grip->part != HG_PART_POINT)
    hg_select_handle (self->document, grip->place, grip->part);
  else if (toggle)
    hg_select_node (self->document, grip->place, HG_SELECT_TOGGLE);
  else if (!hg_path_is_selected (grip->place.path, grip->place.index) ||
           hg_selection_handle (self->document, &side).path)
    hg_select_node (self->document, grip->place, HG_SELECT_REPLACE);
}

static void
press (gpointer owner, const HgPointer *pointer)
{
  HgSpaceTool *self = owner;
  const HgPick *pick = &self->held.pick;

  self->held = pick_at (self, pointer);
  self->revision = hg_document_revision (self->document);
  self->camera = hg_camera_load (self->document);
  self->pixel = hg_view_to_pixel (pointer->view, pointer->point);
  if (pick->kind == HG_PICK_GRIP && !self->held.on_arrow)
    select_grip (self, pick, pointer->modifiers & GDK_SHIFT_MASK);
}

/* Along whichever axis looks most like the shift. */
static EphVec3
shift_along_nearest (const HgCamera *camera, EphVec2 shift, int n_axes)
{
  EphVec3 best = { 0 };

  for (int axis = 0; axis < n_axes; axis++) {
    const EphVec3 move = hg_camera_shift_along (camera, shift, hg_axis (axis));

    if (vec2_distance (hg_camera_project (camera, move), shift) <
        vec2_distance (hg_camera_project (camera, best), shift))
      best = move;
  }
  return best;
}

/* A flat path stays flat unless it is asked to rise. */
static EphVec3
free_shift (const HgCamera *camera, const HgPick *grip, EphVec2 shift)
{
  return (hg_path_info (grip->place.path)->spatial ? hg_camera_shift
                                                   : hg_camera_shift_level) (camera, shift);
}

static double
round_angle (double degrees, gboolean coarsely)
{
  return coarsely ? ORBIT_STEP * round (degrees / ORBIT_STEP) : round (10 * degrees) / 10;
}

static void
drag (gpointer owner, const HgPointer *pointer)
{
  HgSpaceTool *self = owner;
  const HgCamera camera = hg_camera_load (self->document);
  const HgPick *grip = &self->held.pick;
  const gboolean constrained = pointer->modifiers & GDK_CONTROL_MASK;
  const EphVec2 shift = vec2_sub (pointer->point, pointer->start);

  if (grip->kind != HG_PICK_GRIP) {
    const EphVec2 turn = vec2_scale (
        vec2_sub (hg_view_to_pixel (pointer->view, pointer->point), self->pixel), ORBIT_PER_PIXEL);

    orbit (self, hg_camera_at (round_angle (self->camera.azimuth - turn.x, constrained),
                               round_angle (self->camera.elevation + turn.y, constrained)));
  } else if (!hg_document_has_node (self->document, grip->place)) {
    self->held = (HgSpacePick){ 0 };
  } else if (self->held.on_arrow) {
    hg_grip_shift (self->document, grip,
                   hg_camera_shift_along (&camera, shift, hg_axis (self->held.axis)),
                   pointer->gesture);
  } else {
    hg_grip_shift (self->document, grip,
                   constrained ? shift_along_nearest (
                                     &camera, shift, 2 + !!hg_path_info (grip->place.path)->spatial)
                               : free_shift (&camera, grip, shift),
                   pointer->gesture);
  }
}

static void
release (gpointer owner, const HgPointer *pointer)
{
  HgSpaceTool *self = owner;
  const HgPick *pick = &self->held.pick;
  const gboolean shifted = pointer->modifiers & GDK_SHIFT_MASK;

  if (pointer->dragged || (shifted && pick->kind != HG_PICK_SEGMENT))
    return;
  if (pick->kind == HG_PICK_NOTHING || !hg_document_has_node (self->document, pick->place))
    hg_select_none (self->document);
  else if (pick->kind == HG_PICK_SEGMENT && pointer->n_clicks == 2)
    hg_workspace_insert_node (self->workspace, pick->place, pick->t);
  else if (pick->kind == HG_PICK_SEGMENT)
    hg_select_segment (self->document, pick->place, shifted ? HG_SELECT_ADD : HG_SELECT_REPLACE);
  else if (pick->part == HG_PART_POINT && !self->held.on_arrow)
    hg_select_node (self->document, pick->place, HG_SELECT_REPLACE);
}

static void
cancel (gpointer owner)
{
  HgSpaceTool *self = owner;

  /* A document that was loaded during the drag keeps its own camera. */
  if (self->held.pick.kind != HG_PICK_GRIP &&
      self->revision == hg_document_revision (self->document))
    orbit (self, self->camera);
}

static gboolean
key_pressed (gpointer owner, HgCanvas *canvas, guint key, GdkModifierType modifiers)
{
  HgSpaceTool *self = owner;
  const HgCamera camera = hg_camera_load (self->document);
  const EphVec2 step = hg_canvas_arrow_step (self->canvas, key, modifiers);
  const HgPick grip = hg_space_active_grip (self->document);

  if (key == GDK_KEY_Escape && hg_selection_n_nodes (self->document) > 0) {
    hg_select_none (self->document);
  } else if (vec2_is_zero (step)) {
    return FALSE;
  } else if (grip.kind == HG_PICK_GRIP) {
    hg_grip_shift (self->document, &grip, free_shift (&camera, &grip, step), HG_NO_GESTURE);
  } else {
    const EphVec2 turn =
        vec2_scale (vec2_unit (step), modifiers & GDK_SHIFT_MASK ? ORBIT_STEP : FINE_ORBIT_STEP);

    orbit (self, hg_camera_at (camera.azimuth - turn.x, camera.elevation - turn.y));
  }
  return TRUE;
}

const HgCanvasHandlers hg_space_tool_handlers = { paint,   extent, pointer_moved, press, drag,
                                                  release, cancel, key_pressed,   FALSE };
