#include "app/learn/diagram.h"

#include "app/tools/grip-drag.h"

#include <glib/gi18n.h>

typedef struct {
  HgClassroom *classroom;
  HgDiagram diagram;
  HgDiagramHover hover;
  HgGripDrag data_drag;
  EphVec2 preimage[3]; /* as it was at the press */
  EphVec2 origin;      /* of the corner being dragged */
  int keyed;           /* the corner that the arrow keys move */
} Diagram;

void
hg_classroom_set_t (HgClassroom *classroom, double t)
{
  HG_SCENE_SET (classroom->document, learn.t, CLAMP (t, 0, 1));
}

static void
paint (gpointer owner, HgCanvas *canvas, HgPainter *painter)
{
  const Diagram *self = owner;

  if (self->classroom->has_segment)
    hg_render_diagram (painter, &self->classroom->lesson, self->diagram, &self->hover);
}

static EphBox
extent (gpointer owner, HgCanvas *canvas)
{
  const Diagram *self = owner;

  return self->classroom->has_segment ? hg_diagram_bounds (&self->classroom->lesson, self->diagram)
                                      : box_empty ();
}

/* The parameter of the nearest point of the diagram's curve, and the distance to it. */
static double
nearest_t (const Diagram *self, EphVec2 point, double *distance)
{
  const HgLesson *lesson = &self->classroom->lesson;
  EphVec2 from = hg_diagram_point (lesson, self->diagram, &lesson->trace[0]);
  double t = 0;

  *distance = INFINITY;
  for (int i = 1; i < HG_N_TRACE_POINTS; i++) {
    const EphVec2 to = hg_diagram_point (lesson, self->diagram, &lesson->trace[i]);
    const double gap = vec2_distance_to_segment (point, from, to);

    if (gap < *distance) {
      *distance = gap;
      t = lesson->trace[i - 1].t +
          vec2_project (point, from, to) * (lesson->trace[i].t - lesson->trace[i - 1].t);
    }
    from = to;
  }
  return t;
}

static void
hover (gpointer owner, const HgPointer *pointer)
{
  Diagram *self = owner;
  const EphVec2 *corners;
  const size_t n_corners = hg_diagram_corners (&self->classroom->lesson, self->diagram, &corners);
  double nearest = pointer->inside && self->classroom->has_segment ? pointer->reach : 0, to_curve;

  self->hover = (HgDiagramHover){ .corner = -1 };
  if (hg_diagram_shows_data (self->diagram))
    hg_hover_data (self->classroom->document, pointer, &self->hover.data);
  for (size_t i = 0; i < n_corners; i++) {
    if (vec2_distance (corners[i], pointer->point) < nearest) {
      nearest = vec2_distance (corners[i], pointer->point);
      self->hover.corner = (int) i;
    }
  }
  nearest_t (self, pointer->point, &to_curve);

  const gboolean on_grip = self->hover.corner >= 0 || self->hover.data.kind == HG_PICK_GRIP;

  self->hover.on_t = !on_grip && to_curve < nearest;
  hg_canvas_set_cursor (pointer->canvas, on_grip || self->hover.on_t ? "move" : NULL);
  gtk_widget_queue_draw (GTK_WIDGET (pointer->canvas));
}

static void
take_corner (Diagram *self, int corner)
{
  const HgLesson *lesson = &self->classroom->lesson;
  const EphVec2 *corners;

  hg_diagram_corners (lesson, self->diagram, &corners);
  self->origin = corners[corner];
  self->keyed = corner;
  for (int j = 0; j < 3; j++)
    self->preimage[j] = lesson->preimage[j];
}

static void
move_corner (Diagram *self, EphVec2 point, HgGesture gesture)
{
  if (self->diagram != HG_DIAGRAM_PREIMAGE) {
    hg_lesson_move_corner (&self->classroom->lesson, self->classroom->document,
                           (size_t) self->keyed, &point);
    return;
  }
  self->preimage[self->keyed] = point;

  hg_document_begin (self->classroom->document, _ ("Move Preimage"), gesture);
  hg_edit_set_preimage (self->classroom->document, self->classroom->lesson.place, self->preimage);
  hg_document_commit (self->classroom->document);
}

static void
drag (gpointer owner, const HgPointer *pointer)
{
  Diagram *self = owner;
  double distance;

  if (!self->classroom->has_segment)
    return;
  if (self->hover.corner >= 0)
    move_corner (self, vec2_add (self->origin, vec2_sub (pointer->point, pointer->start)),
                 pointer->gesture);
  else if (self->hover.on_t)
    hg_classroom_set_t (self->classroom, nearest_t (self, pointer->point, &distance));
  else
    hg_grip_drag_update (&self->data_drag, pointer);
}

static void
press (gpointer owner, const HgPointer *pointer)
{
  Diagram *self = owner;

  hover (owner, pointer);
  self->data_drag = hg_grip_drag_begin (self->classroom->document, &self->hover.data, FALSE);
  if (self->hover.corner >= 0)
    take_corner (self, self->hover.corner);
  else if (self->hover.on_t)
    drag (owner, pointer);
}

static void
cancel (gpointer owner)
{
  Diagram *self = owner;

  if (self->hover.corner >= 0 && self->diagram != HG_DIAGRAM_PREIMAGE)
    move_corner (self, self->origin, HG_NO_GESTURE);
}

/* Enter goes on to the next corner, and the arrows move it. */
static gboolean
key (gpointer owner, HgCanvas *canvas, guint keyval, GdkModifierType modifiers)
{
  Diagram *self = owner;
  const EphVec2 step = hg_canvas_arrow_step (canvas, keyval, modifiers), *corners;
  const int n_corners =
      (int) hg_diagram_corners (&self->classroom->lesson, self->diagram, &corners);

  if (!self->classroom->has_segment || n_corners == 0 ||
      (keyval != GDK_KEY_Return && vec2_is_zero (step)))
    return GDK_EVENT_PROPAGATE;
  take_corner (self, (self->keyed + (keyval == GDK_KEY_Return)) % n_corners);
  self->hover.corner = self->keyed;
  if (!vec2_is_zero (step))
    move_corner (self, vec2_add (self->origin, step), HG_NO_GESTURE);
  gtk_widget_queue_draw (GTK_WIDGET (canvas));
  return GDK_EVENT_STOP;
}

static gboolean
build_plot (gpointer owner, HgPanel *panel, const HgTheme *theme, HgPlot *plot)
{
  const Diagram *self = owner;
  HgClassroom *classroom = self->classroom;

  if (!classroom->has_segment)
    return FALSE;
  hg_plot_diagram (plot, theme, &classroom->lesson, self->diagram,
                   hg_worker_answer (classroom->stability));
  return TRUE;
}

static void
pick_in_plot (gpointer owner, double x, HgGesture gesture)
{
  const Diagram *self = owner;
  const double unit = pow (10, floor (log10 (x)) - 1);

  if (self->diagram == HG_DIAGRAM_STABILITY)
    hg_workspace_set_omega (self->classroom->workspace, round (x / unit) * unit, gesture);
  else
    hg_classroom_set_t (self->classroom, round (1000 * x) / 1000);
}

HgPanel *
hg_diagram_panel_new (HgClassroom *classroom, const HgTopicPanel *description)
{
  static const HgCanvasHandlers handlers = { paint,  extent, hover,
                                             press,  drag,   NULL,
                                             cancel, key,    .follows_segment = TRUE };
  static const HgPlotHandlers plot_handlers = { build_plot, pick_in_plot };
  HgPanel *panel =
      hg_panel_new (_ (description->title), description->formula, _ (description->text));
  Diagram *self = g_new (Diagram, 1);

  *self = (Diagram){ .classroom = classroom, .diagram = description->diagram, .hover.corner = -1 };
  g_object_set_data_full (G_OBJECT (hg_panel_canvas (panel)), "hg-diagram", self, g_free);
  if (hg_diagram_is_plot (self->diagram))
    hg_panel_set_plot (panel, &plot_handlers, self);
  else
    hg_canvas_set_handlers (hg_panel_canvas (panel), &handlers, self, HG_VIEW_UNSAVED);
  return panel;
}
