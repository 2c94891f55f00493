/* One table serves both the keys and the window that lists them. */
#include "app/window/window-private.h"

#include <glib/gi18n.h>

/* A row with no keys starts a group. One with no action is handled by a canvas, and only listed;
 * one with no title is only bound. Of keys parted by "|", only the first is listed. */
typedef struct {
  const char *title, *keys, *action;
} Shortcut;

/* The letters are Inkscape's. The empty row stands for the tools' own. */
static const Shortcut shortcuts[] = {
  { N_ ("Files"), NULL, NULL },
  { N_ ("New drawing"), "<Control>n", "app.new" },
  { N_ ("Open"), "<Control>o", "win.open" },
  { N_ ("Import"), "<Control>i", "win.import" },
  { N_ ("Save"), "<Control>s", "win.save" },
  { N_ ("Save as"), "<Control><Shift>s", "win.save-as" },
  { N_ ("Export"), "<Control><Shift>e|<Control>e", "win.export" },
  { N_ ("Close the window"), "<Control>w", "window.close" },
  { N_ ("Quit"), "<Control>q", "app.quit" },
  { N_ ("Keyboard shortcuts"), "<Control>question", "win.shortcuts" },

  { N_ ("Editing"), NULL, NULL },
  { N_ ("Undo"), "<Control>z", "win.undo" },
  { N_ ("Redo"), "<Control><Shift>z|<Control>y", "win.redo" },
  { N_ ("Cut"), "<Control>x", "win.cut" },
  { N_ ("Copy"), "<Control>c", "win.copy" },
  { N_ ("Copy as SVG"), "<Control><Shift>c", "win.copy-svg" },
  { N_ ("Paste"), "<Control>v", "win.paste" },
  { N_ ("Duplicate"), "<Control>d", "win.duplicate" },
  { N_ ("Delete"), "Delete|BackSpace", "win.delete" },
  { N_ ("Nudge; ten times as far with Shift"), "Left Right", NULL },
  { N_ ("Cancel a drag, or select nothing"), "Escape", NULL },

  { N_ ("Tools and Selection"), NULL, NULL },
  { NULL, NULL, NULL },
  { N_ ("Select all"), "<Control>a", "win.select-all" },
  { N_ ("Next node; with Shift, add it"), "k", "win.step-node(1)" },
  { NULL, "<Shift>k", "win.step-node(2)" },
  { N_ ("Previous node"), "j", "win.step-node(-1)" },
  { N_ ("Next segment"), "Page_Down", "win.step-segment(1)" },
  { N_ ("Previous segment"), "Page_Up", "win.step-segment(-1)" },
  { N_ ("Select a handle of the segment"), "d", "win.step-handle" },

  { N_ ("Nodes"), NULL, NULL },
  { N_ ("Make automatic"), "<Shift>a", "win.kind::automatic" },
  { N_ ("Make symmetric"), "<Shift>y", "win.kind::symmetric" },
  { N_ ("Make smooth"), "<Shift>s", "win.kind::smooth" },
  { N_ ("Make a corner"), "<Shift>c", "win.kind::corner" },
  { N_ ("Insert a node"), "Insert", "win.insert" },
  { N_ ("Join two ends"), "<Shift>j", "win.join" },
  { N_ ("Break at the node"), "<Shift>b", "win.break" },
  { N_ ("Reverse the path"), "<Shift>r", "win.reverse" },

  { N_ ("Transforms"), NULL, NULL },
  { N_ ("Rotate left by 15°"), "bracketleft", "win.rotate(15.0)" },
  { N_ ("Rotate right by 15°"), "bracketright", "win.rotate(-15.0)" },
  { N_ ("Enlarge"), "greater", "win.scale(1.25)" },
  { N_ ("Shrink"), "less", "win.scale(0.8)" },
  { N_ ("Mirror left to right"), "h", "win.mirror::horizontal" },
  { N_ ("Mirror top to bottom"), "v", "win.mirror::vertical" },

  { N_ ("Solutions"), NULL, NULL },
  { N_ ("Choose ++, +−, −+ or −−"), "1...4", NULL },
  { NULL, "1", "win.choose(0)" },
  { NULL, "2", "win.choose(1)" },
  { NULL, "3", "win.choose(2)" },
  { NULL, "4", "win.choose(3)" },
  { N_ ("Fairest"), "f", "win.fairest" },
  { N_ ("Sweep the tension"), "<Control>space", "win.play" },

  { N_ ("View"), NULL, NULL },
  { N_ ("Design, Compare, Learn or Space"), "<Alt>1...4", NULL },
  { NULL, "<Alt>1", "win.page::design" },
  { NULL, "<Alt>2", "win.page::compare" },
  { NULL, "<Alt>3", "win.page::learn" },
  { NULL, "<Alt>4", "win.page::space" },
  { N_ ("Zoom in"), "plus|equal|KP_Add|<Control>plus", "win.zoom(1.5)" },
  { N_ ("Zoom out"), "minus|KP_Subtract|<Control>minus", "win.zoom(0.6666666666666666)" },
  { N_ ("Fit"), "0|<Control>0", "win.zoom(0.0)" },
  { N_ ("Pan with the pointer"), "space", NULL },
  { N_ ("Pan"), "<Control>Left <Control>Right", NULL },
  { N_ ("Grid"), "numbersign", "app.show-grid" },
  { N_ ("Snap to the grid"), "percent", "app.snap-to-grid" },
  { N_ ("Presentation"), "F11", "win.present" },
};

static void
add_tool (GArray *rows, const HgToolKind *tool)
{
  g_autofree char *action = g_strconcat ("win.tool::", tool->name, NULL);

  for (size_t i = 0; i < G_N_ELEMENTS (tool->shortcuts) && tool->shortcuts[i].title; i++) {
    const Shortcut row = { tool->shortcuts[i].title, tool->shortcuts[i].keys,
                           i == 0 ? g_intern_string (action) : NULL };

    g_array_append_val (rows, row);
  }
}

static GArray *
list_shortcuts (void)
{
  GArray *rows = g_array_new (FALSE, FALSE, sizeof (Shortcut));

  for (size_t i = 0; i < G_N_ELEMENTS (shortcuts); i++) {
    if (shortcuts[i].title || shortcuts[i].keys)
      g_array_append_val (rows, shortcuts[i]);
    else
      for (const HgToolKind *const *tool = hg_tools; *tool; tool++)
        add_tool (rows, *tool);
  }
  return rows;
}

static gboolean
activate (GtkWidget *window, GVariant *argument, gpointer data)
{
  /* An entry passes these on when it has no text or selection for them, but they were not meant for
   * the drawing. */
  static const char *const of_entries[] = { "win.select-all", "win.cut",    "win.copy",
                                            "win.paste",      "win.delete", NULL };
  const char *action = g_variant_get_string (argument, NULL);
  g_autofree char *name = NULL;
  g_autoptr (GVariant) target = NULL;

  if (GTK_IS_TEXT (gtk_window_get_focus (GTK_WINDOW (window))) &&
      g_strv_contains (of_entries, action))
    return GDK_EVENT_PROPAGATE;
  return g_action_parse_detailed_name (action, &name, &target, NULL) &&
         gtk_widget_activate_action_variant (window, name, target);
}

void
hg_shortcuts_install (GtkWidget *window)
{
  g_autoptr (GArray) rows = list_shortcuts ();
  GtkEventController *controller = gtk_shortcut_controller_new ();

  for (guint i = 0; i < rows->len; i++) {
    const Shortcut *row = &g_array_index (rows, Shortcut, i);

    if (row->action)
      gtk_shortcut_controller_add_shortcut (
          GTK_SHORTCUT_CONTROLLER (controller),
          gtk_shortcut_new_with_arguments (gtk_shortcut_trigger_parse_string (row->keys),
                                           gtk_callback_action_new (activate, NULL, NULL), "s",
                                           row->action));
  }
  gtk_widget_add_controller (window, controller);
}

/* GtkShortcutsWindow can only be filled through GtkBuilder. */
void
hg_shortcuts_show (GtkWindow *parent)
{
  g_autoptr (GArray) rows = list_shortcuts ();
  g_autoptr (GString) xml =
      g_string_new ("<interface><object class='GtkShortcutsWindow' id='window'><property "
                    "name='modal'>1</property><child><object class='GtkShortcutsSection'><property "
                    "name='max-height'>12</property>");

  for (guint i = 0; i < rows->len; i++) {
    const Shortcut *row = &g_array_index (rows, Shortcut, i);
    g_autofree char *element = NULL;

    if (!row->title)
      continue;
    if (row->keys) {
      g_autofree char *keys = g_strndup (row->keys, strcspn (row->keys, "|"));

      element = g_markup_printf_escaped (
          "<child><object class='GtkShortcutsShortcut'><property "
          "name='title'>%s</property><property name='accelerator'>%s</property></object></child>",
          _ (row->title), keys);
    } else {
      g_string_append (xml, i > 0 ? "</object></child>" : "");
      element = g_markup_printf_escaped (
          "<child><object class='GtkShortcutsGroup'><property name='title'>%s</property>",
          _ (row->title));
    }
    g_string_append (xml, element);
  }
  g_string_append (xml, "</object></child></object></child></object></interface>");

  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_string (xml->str, -1);
  GtkWindow *window = GTK_WINDOW (gtk_builder_get_object (builder, "window"));

  gtk_window_set_transient_for (window, parent);
  gtk_window_set_destroy_with_parent (window, TRUE);
  gtk_window_present (window);
}
