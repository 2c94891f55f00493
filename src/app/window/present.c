/* The presentation: full screen, large type, and a header bar only when the pointer asks for it. */
#include "app/window/window-private.h"

#include "app/widgets/update.h"

#include <glib/gi18n.h>

/* In pixels. */
#define TOP_EDGE 6

/* Keys would go nowhere if the focus stayed in a hidden header bar. */
static void
show_header (HgWindow *self, gboolean shown)
{
  if (!shown && gtk_widget_get_focus_child (GTK_WIDGET (self->header)))
    gtk_window_set_focus (GTK_WINDOW (self), NULL);
  gtk_revealer_set_reveal_child (self->header, shown);
}

static void
set_presenting (HgWindow *self, gboolean presenting)
{
  hg_workspace_set_presenting (self->workspace, presenting);
  hg_widget_set_class (GTK_WIDGET (self), "presenting", presenting);
  show_header (self, !presenting);
  g_simple_action_set_state (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), "present")),
      g_variant_new_boolean (presenting));
  hg_workspace_notice (self->workspace, "%s",
                       presenting ? _ ("The menus are at the top edge. Esc ends the presentation.")
                                  : "");
}

static void
present (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  const gboolean presenting = !HG_WINDOW (window)->workspace->presenting;

  set_presenting (window, presenting);
  (presenting ? gtk_window_fullscreen : gtk_window_unfullscreen) (window);
}

void
hg_window_pass_presentation (HgWindow *self, HgWindow *other)
{
  if (!self->workspace->presenting)
    return;
  present (NULL, NULL, self);
  present (NULL, NULL, other);
}

/* Leaving full screen by the window manager's means ends the presentation too. */
static void
fullscreen_changed (HgWindow *self)
{
  if (!gtk_window_is_fullscreen (GTK_WINDOW (self)) && self->workspace->presenting)
    set_presenting (self, FALSE);
}

static gboolean
escape_pressed (GtkWidget *widget, GVariant *arguments, gpointer data)
{
  return HG_WINDOW (widget)->workspace->presenting &&
         gtk_widget_activate_action (widget, "win.present", NULL);
}

static gboolean
has_open_menu (GtkWidget *widget)
{
  if (GTK_IS_POPOVER (widget))
    return gtk_widget_get_visible (widget);
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child;
       child = gtk_widget_get_next_sibling (child))
    if (has_open_menu (child))
      return TRUE;
  return FALSE;
}

static void
pointer_moved (HgWindow *self, double x, double y, GtkEventController *controller)
{
  GtkWidget *header = GTK_WIDGET (self->header);

  /* The page must not shift under a drag. */
  if (self->workspace->presenting &&
      !(gtk_event_controller_get_current_event_state (controller) & GDK_BUTTON1_MASK) &&
      !has_open_menu (header))
    show_header (self, y <= TOP_EDGE + gtk_widget_get_height (header));
}

void
hg_window_init_presenting (HgWindow *self)
{
  static const GActionEntry action = { .name = "present", .activate = present, .state = "false" };
  GtkEventController *motion = gtk_event_controller_motion_new ();
  GtkEventController *keys = gtk_shortcut_controller_new ();

  g_action_map_add_action_entries (G_ACTION_MAP (self), &action, 1, self);
  gtk_shortcut_controller_add_shortcut (
      GTK_SHORTCUT_CONTROLLER (keys),
      gtk_shortcut_new (gtk_keyval_trigger_new (GDK_KEY_Escape, 0),
                        gtk_callback_action_new (escape_pressed, NULL, NULL)));
  g_signal_connect_swapped (motion, "motion", G_CALLBACK (pointer_moved), self);
  gtk_widget_add_controller (GTK_WIDGET (self), motion);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
  g_signal_connect (self, "notify::fullscreened", G_CALLBACK (fullscreen_changed), NULL);
}
