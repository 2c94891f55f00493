/* The tension: its slider, entry and play button, the loop-free bands and the Fairest button. */
#include "app/application.h"
#include "app/widgets/canvas.h"
#include "app/widgets/number-entry.h"
#include "app/widgets/slider-drag.h"
#include "app/widgets/update.h"
#include "model/study.h"
#include "render/bands.h"
#include "render/format.h"

#include <glib/gi18n.h>

/* The time that the play button takes from one end of the slider to the other. */
#define SWEEP_SECONDS 9.0

G_DECLARE_FINAL_TYPE (HgOmegaBar, hg_omega_bar, HG, OMEGA_BAR, AdwBin)

struct _HgOmegaBar {
  AdwBin parent_instance;

  HgWorkspace *workspace;
  GtkRange *slider;
  HgNumberEntry *entry;
  GtkToggleButton *play;
  HgCanvas *strips;
  GtkLabel *caption;

  HgSliderDrag drag;
  int hovered;

  guint tick;
  HgGesture gesture; /* of the sweep */
  double phase;      /* of the sweep: up from 0 to 1, and down from 1 to 2 */
  gint64 tick_time;
  guint64 revision; /* that the sweep left; any other means that someone else has edited */
};

G_DEFINE_FINAL_TYPE (HgOmegaBar, hg_omega_bar, ADW_TYPE_BIN)

static double
current_omega (HgOmegaBar *self)
{
  const HgPlace segment = hg_selection_segment (self->workspace->document);

  return segment.path ? hg_node_at (segment)->segment.omega : 0;
}

static void
entry_committed (HgOmegaBar *self, double omega)
{
  hg_workspace_before_jump (self->workspace);
  hg_workspace_set_omega (self->workspace, omega, HG_NO_GESTURE);
  hg_workspace_after_jump (self->workspace);
}

static gboolean
slider_moved (HgOmegaBar *self, GtkScrollType scroll, double share)
{
  gtk_toggle_button_set_active (self->play, FALSE);
  if (!self->drag.cancelled)
    hg_workspace_set_omega (self->workspace, hg_slider_omega (share), self->drag.gesture);
  return GDK_EVENT_STOP;
}

static gboolean
slider_event (HgOmegaBar *self, GdkEvent *event)
{
  return hg_slider_drag_handle (&self->drag, self->workspace->document, event);
}

static gboolean
sweep (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  HgOmegaBar *self = HG_OMEGA_BAR (widget);
  const gint64 now = gdk_frame_clock_get_frame_time (clock);

  if (hg_document_revision (self->workspace->document) != self->revision) {
    gtk_toggle_button_set_active (self->play, FALSE);
    return G_SOURCE_CONTINUE;
  }
  if (self->tick_time > 0)
    self->phase =
        fmod (self->phase + (double) (now - self->tick_time) / G_USEC_PER_SEC / SWEEP_SECONDS, 2);
  self->tick_time = now;
  hg_workspace_set_omega (self->workspace, hg_slider_omega (1 - fabs (1 - self->phase)),
                          self->gesture);
  self->revision = hg_document_revision (self->workspace->document);
  return G_SOURCE_CONTINUE;
}

static void
play_toggled (HgOmegaBar *self)
{
  const gboolean playing = gtk_toggle_button_get_active (self->play);

  gtk_button_set_icon_name (GTK_BUTTON (self->play), playing ? "media-playback-pause-symbolic"
                                                             : "media-playback-start-symbolic");
  if (playing) {
    self->gesture = hg_document_new_gesture (self->workspace->document);
    self->revision = hg_document_revision (self->workspace->document);
    self->phase = hg_slider_share (current_omega (self));
    self->tick_time = 0;
    self->tick = gtk_widget_add_tick_callback (GTK_WIDGET (self), sweep, NULL, NULL);
  } else {
    gtk_widget_remove_tick_callback (GTK_WIDGET (self), self->tick);
    self->tick = 0;
    hg_document_end_gesture (self->workspace->document, self->gesture);
  }
}

static void
play_requested (HgOmegaBar *self)
{
  if (gtk_widget_get_mapped (GTK_WIDGET (self)) && gtk_widget_is_sensitive (GTK_WIDGET (self)))
    gtk_toggle_button_set_active (self->play, self->tick == 0);
}

static HgStrips
describe_strips (HgOmegaBar *self)
{
  const HgStudy *study = hg_document_study (self->workspace->document);
  GdkRectangle trough;
  double left = 0, top;

  gtk_range_get_range_rect (self->slider, &trough);
  gtk_widget_translate_coordinates (GTK_WIDGET (self->slider), GTK_WIDGET (self->strips), trough.x,
                                    0, &left, &top);
  return (HgStrips){ { left, left + trough.width },
                     hg_document_bands (self->workspace->document),
                     { study ? study->active : 0, current_omega (self) },
                     self->hovered };
}

static void
paint_strips (gpointer self, HgCanvas *canvas, HgPainter *painter)
{
  const HgStrips strips = describe_strips (self);

  hg_render_strips (painter, &strips);
}

static gboolean
pick_band (HgOmegaBar *self, const HgPointer *pointer, EphChoice *choice, EphInterval *band)
{
  const HgStrips strips = describe_strips (self);
  const HgTheme theme = hg_workspace_theme (self->workspace);

  return hg_strips_pick (&strips, &theme, hg_view_to_pixel (pointer->view, pointer->point), choice,
                         band);
}

static void
hover_strips (gpointer owner, const HgPointer *pointer)
{
  HgOmegaBar *self = owner;
  EphChoice choice = { 0 };
  EphInterval band = { 0 };
  const gboolean on_band = pointer->inside && pick_band (self, pointer, &choice, &band);
  g_autofree char *tip =
      g_strdup_printf (_ ("%s is loop-free for ω from %s to %s"), hg_signs_label (choice.signs),
                       hg_format (band.low, 4).text, hg_format (band.high, 4).text);

  self->hovered = on_band ? (int) choice.signs : -1;
  hg_canvas_set_cursor (self->strips, on_band ? "pointer" : NULL);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->strips), on_band ? tip : NULL);
  gtk_widget_queue_draw (GTK_WIDGET (self->strips));
}

static void
click_strips (gpointer owner, const HgPointer *pointer)
{
  HgOmegaBar *self = owner;
  EphChoice choice;
  EphInterval band;

  if (pick_band (self, pointer, &choice, &band))
    hg_workspace_choose (self->workspace, choice);
}

static void
show_scope (HgOmegaBar *self)
{
  gboolean whole_path;
  g_autoptr (GArray) targets = hg_selection_targets (self->workspace->document, &whole_path);
  const guint count = targets->len;
  const HgPlace segment = hg_selection_segment (self->workspace->document);

  if (!segment.path)
    hg_label_printf (self->caption, "%s", _ ("Draw a path to set its tension"));
  else if (count == 1 && hg_path_n_segments (segment.path) == 1)
    hg_label_printf (self->caption, "%s",
                     hg_path_info (segment.path)->spatial
                         ? _ ("More tension pulls the curve straight")
                         : _ ("Bars show where each is loop-free"));
  else if (whole_path)
    hg_label_printf (self->caption, "%s", _ ("Acts on the whole path"));
  else
    hg_label_printf (
        self->caption,
        ngettext ("Acts on %u selected segment", "Acts on %u selected segments", count), count);
}

static void
refresh (GtkWidget *widget)
{
  HgOmegaBar *self = HG_OMEGA_BAR (widget);
  const HgTheme theme = hg_workspace_theme (self->workspace);
  const double omega = current_omega (self);

  gtk_widget_set_sensitive (widget, hg_selection_segment (self->workspace->document).path != NULL);
  gtk_drawing_area_set_content_height (GTK_DRAWING_AREA (self->strips),
                                       (int) hg_strips_height (&theme));
  gtk_range_set_value (self->slider, hg_slider_share (omega));
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->slider), GTK_ACCESSIBLE_PROPERTY_VALUE_TEXT,
                                  hg_format (omega, 4).text, -1);
  hg_number_entry_set_value (self->entry, omega);
  show_scope (self);
}

static void
joined (GtkWidget *widget)
{
  g_signal_connect_object (HG_OMEGA_BAR (widget)->workspace, "play", G_CALLBACK (play_requested),
                           widget, G_CONNECT_SWAPPED);
}

static void
hg_omega_bar_unmap (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (hg_omega_bar_parent_class)->unmap (widget);
  gtk_toggle_button_set_active (HG_OMEGA_BAR (widget)->play, FALSE);
}

static void
hg_omega_bar_class_init (HgOmegaBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  widget_class->unmap = hg_omega_bar_unmap;
  gtk_widget_class_set_template_from_resource (widget_class, HG_RESOURCES "/ui/omega-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, HgOmegaBar, slider);
  gtk_widget_class_bind_template_child (widget_class, HgOmegaBar, entry);
  gtk_widget_class_bind_template_child (widget_class, HgOmegaBar, play);
  gtk_widget_class_bind_template_child (widget_class, HgOmegaBar, strips);
  gtk_widget_class_bind_template_child (widget_class, HgOmegaBar, caption);
  gtk_widget_class_bind_template_callback (widget_class, entry_committed);
  gtk_widget_class_bind_template_callback (widget_class, play_toggled);
  gtk_widget_class_bind_template_callback (widget_class, slider_event);
  gtk_widget_class_bind_template_callback (widget_class, slider_moved);
}

static void
hg_omega_bar_init (HgOmegaBar *self)
{
  static const HgCanvasHandlers handlers = { .paint = paint_strips,
                                             .hover = hover_strips,
                                             .press = click_strips };

  self->hovered = -1;
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_widget_set_direction (GTK_WIDGET (self->slider), GTK_TEXT_DIR_LTR);
  hg_canvas_set_handlers (self->strips, &handlers, self, HG_VIEW_UNSAVED);
  hg_workspace_watch (GTK_WIDGET (self), &self->workspace, refresh, joined);
}
