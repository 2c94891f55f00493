/* The heat map, sliders and entries for the angles of the current segment, if it is spatial. */
#include "app/application.h"
#include "app/widgets/canvas.h"
#include "app/widgets/number-entry.h"
#include "app/widgets/slider-drag.h"
#include "model/space/angles.h"
#include "render/space/heat-map.h"

#include <glib/gi18n.h>

#define DEGREE (G_PI / 180)

/* In pixels. */
#define MAP_HEIGHT 220

G_DECLARE_FINAL_TYPE (HgAnglesCard, hg_angles_card, HG, ANGLES_CARD, AdwBin)

struct _HgAnglesCard {
  AdwBin parent_instance;

  HgWorkspace *workspace;
  GtkDropDown *measure;
  HgCanvas *map;
  GtkRange *mean_slider, *difference_slider;
  HgNumberEntry *mean_entry, *difference_entry, *middle_entry;

  HgWorker *worker;
  HgSliderDrag drag;
};

G_DEFINE_FINAL_TYPE (HgAnglesCard, hg_angles_card, ADW_TYPE_BIN)

/* The path is NULL unless the segment is spatial. */
static HgPlace
segment_of (HgAnglesCard *self)
{
  const HgPlace segment = hg_selection_segment (self->workspace->document);

  return segment.path && hg_path_info (segment.path)->spatial ? segment : (HgPlace){ 0 };
}

static HgAngles
angles_of (HgAnglesCard *self)
{
  return segment_of (self).path ? hg_segment_angles (segment_of (self)) : (HgAngles){ 0 };
}

static void
set_angles (HgAnglesCard *self, HgAngles angles, HgGesture gesture)
{
  if (!segment_of (self).path || self->drag.cancelled)
    return;
  hg_document_begin (self->workspace->document, _ ("Change Angles"), gesture);
  hg_edit_set_angles (self->workspace->document, segment_of (self), angles);
  hg_document_commit (self->workspace->document);
}

static void
angle_committed (HgAnglesCard *self, double degrees, gpointer control)
{
  HgAngles angles = angles_of (self);

  if (control == self->mean_entry || control == self->mean_slider)
    angles.mean = degrees * DEGREE;
  else if (control == self->middle_entry)
    angles.middle = degrees * DEGREE;
  else
    angles.difference = degrees * DEGREE;
  set_angles (self, angles, self->drag.gesture);
}

static gboolean
slider_moved (HgAnglesCard *self, GtkScrollType scroll, double degrees, GtkRange *slider)
{
  angle_committed (self, round (CLAMP (degrees, -180, 180)), slider);
  return GDK_EVENT_STOP;
}

static gboolean
slider_event (HgAnglesCard *self, GdkEvent *event)
{
  return hg_slider_drag_handle (&self->drag, self->workspace->document, event);
}

static void
measure_chosen (HgAnglesCard *self)
{
  if (self->workspace)
    HG_SCENE_SET (self->workspace->document, space.measure,
                  gtk_drop_down_get_selected (self->measure));
}

static void
paint_map (gpointer owner, HgCanvas *canvas, HgPainter *painter)
{
  HgAnglesCard *self = owner;

  if (!segment_of (self).path)
    return;

  const HgMapQuestion question =
      hg_map_question (segment_of (self), hg_scene (self->workspace->document)->space.measure);

  hg_worker_ask (self->worker, &question);
  hg_render_heat_map (painter, hg_worker_answer (self->worker), angles_of (self));
}

static double
whole_degrees (double radians)
{
  return round (CLAMP (radians / DEGREE, -180, 180)) * DEGREE;
}

static void
move_mark (HgAnglesCard *self, EphVec2 at, HgGesture gesture)
{
  set_angles (self,
              (HgAngles){ whole_degrees (at.x), whole_degrees (at.y), angles_of (self).middle },
              gesture);
}

static void
drag_map (gpointer owner, const HgPointer *pointer)
{
  const HgTheme theme = hg_workspace_theme (HG_ANGLES_CARD (owner)->workspace);

  move_mark (owner,
             hg_heat_map_angles_at (pointer->view, &theme,
                                    hg_view_to_pixel (pointer->view, pointer->point)),
             pointer->gesture);
}

static gboolean
key_on_map (gpointer owner, HgCanvas *canvas, guint key, GdkModifierType modifiers)
{
  const EphVec2 way = vec2_unit (hg_canvas_arrow_step (canvas, key, 0));
  const HgAngles angles = angles_of (owner);

  if (vec2_is_zero (way))
    return FALSE;
  move_mark (owner,
             vec2_step (vec2 (angles.mean, angles.difference),
                        (modifiers & GDK_SHIFT_MASK ? 10 : 1) * DEGREE, way),
             HG_NO_GESTURE);
  return TRUE;
}

/* The rounding hides what is lost between the three η and their mean and difference. */
static void
show_angle (double radians, HgNumberEntry *entry, GtkRange *slider)
{
  const double degrees = round (radians / DEGREE * 1e9) / 1e9 + 0.0;

  hg_number_entry_set_value (entry, degrees);
  if (slider)
    gtk_range_set_value (slider, degrees);
}

static void
refresh (GtkWidget *widget)
{
  HgAnglesCard *self = HG_ANGLES_CARD (widget);
  const HgAngles angles = angles_of (self);

  gtk_drop_down_set_selected (self->measure, hg_scene (self->workspace->document)->space.measure);
  gtk_drawing_area_set_content_height (
      GTK_DRAWING_AREA (self->map),
      (int) (MAP_HEIGHT * sqrt (hg_workspace_theme (self->workspace).weight)));
  show_angle (angles.mean, self->mean_entry, self->mean_slider);
  show_angle (angles.difference, self->difference_entry, self->difference_slider);
  show_angle (angles.middle, self->middle_entry, NULL);
}

static void
hg_angles_card_unmap (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (hg_angles_card_parent_class)->unmap (widget);
  hg_worker_ask (HG_ANGLES_CARD (widget)->worker, NULL);
}

static void
hg_angles_card_class_init (HgAnglesCardClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  widget_class->unmap = hg_angles_card_unmap;
  gtk_widget_class_set_template_from_resource (widget_class, HG_RESOURCES "/ui/space-angles.ui");
  gtk_widget_class_bind_template_child (widget_class, HgAnglesCard, measure);
  gtk_widget_class_bind_template_child (widget_class, HgAnglesCard, map);
  gtk_widget_class_bind_template_child (widget_class, HgAnglesCard, mean_slider);
  gtk_widget_class_bind_template_child (widget_class, HgAnglesCard, difference_slider);
  gtk_widget_class_bind_template_child (widget_class, HgAnglesCard, mean_entry);
  gtk_widget_class_bind_template_child (widget_class, HgAnglesCard, difference_entry);
  gtk_widget_class_bind_template_child (widget_class, HgAnglesCard, middle_entry);
  gtk_widget_class_bind_template_callback (widget_class, angle_committed);
  gtk_widget_class_bind_template_callback (widget_class, measure_chosen);
  gtk_widget_class_bind_template_callback (widget_class, slider_event);
  gtk_widget_class_bind_template_callback (widget_class, slider_moved);
}

static void
hg_angles_card_init (HgAnglesCard *self)
{
  static const HgCanvasHandlers handlers = { .paint = paint_map,
                                             .press = drag_map,
                                             .drag = drag_map,

                                             .key = key_on_map };

  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_widget_set_direction (GTK_WIDGET (self->mean_slider), GTK_TEXT_DIR_LTR);
  gtk_widget_set_direction (GTK_WIDGET (self->difference_slider), GTK_TEXT_DIR_LTR);
  self->worker =
      hg_worker_new (&hg_angle_map_worker, self->map, G_CALLBACK (gtk_widget_queue_draw));
  hg_canvas_set_handlers (self->map, &handlers, self, HG_VIEW_UNSAVED);
  hg_canvas_set_cursor (self->map, "crosshair");
  hg_workspace_watch (GTK_WIDGET (self), &self->workspace, refresh, NULL);
}
