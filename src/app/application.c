#include "config.h"

#include "app/application.h"

#include "app/window/window.h"

#include <glib/gi18n.h>
#include <stdlib.h>

struct _HgApplication {
  AdwApplication parent_instance;

  GSettings *settings;
};

G_DEFINE_FINAL_TYPE (HgApplication, hg_application, ADW_TYPE_APPLICATION)

GSettings *
hg_settings (void)
{
  return HG_APPLICATION (g_application_get_default ())->settings;
}

static void
show_about (GSimpleAction *action, GVariant *parameter, gpointer application)
{
  adw_show_about_window (gtk_application_get_active_window (application), "application-name",
                         _ ("Hodograph"), "application-icon", APP_ID, "version", PACKAGE_VERSION,
                         "comments",
                         _ ("Draw curves that have an exact length and exact offsets.\n\nThe "
                            "mathematics is from “Construction and evaluation of PH curves in "
                            "exponential-polynomial spaces” by Lucia Romani and Alberto Viscardi."),
                         NULL);
}

/* Each window asks about its own unsaved work. */
static void
quit (GSimpleAction *action, GVariant *parameter, gpointer application)
{
  g_autoptr (GList) windows = g_list_copy (gtk_application_get_windows (application));

  for (const GList *window = windows; window; window = window->next)
    gtk_window_close (window->data);
}

static void
new_drawing (GSimpleAction *action, GVariant *parameter, gpointer application)
{
  g_autoptr (HgDocument) document = hg_document_new (NULL, NULL);

  hg_window_new (application, document);
}

static HgWindow *
open_first_window (GApplication *application)
{
  g_autoptr (HgDocument) document = hg_document_new_figure_1 ();
  const gboolean first = gtk_application_get_windows (GTK_APPLICATION (application)) == NULL;
  HgWindow *window = hg_window_new (GTK_APPLICATION (application), document);

  if (first)
    hg_window_offer_drafts (window);
  return window;
}

static void
hg_application_activate (GApplication *application)
{
  open_first_window (application);
}

static void
hg_application_open (GApplication *application, GFile **files, int n_files, const char *hint)
{
  GtkWindow *active = gtk_application_get_active_window (GTK_APPLICATION (application));
  HgWindow *window = active ? HG_WINDOW (active) : open_first_window (application);

  for (int i = 0; i < n_files; i++)
    hg_window_open (window, files[i]);
}

static int
hg_application_handle_local_options (GApplication *application, GVariantDict *options)
{
  if (!g_variant_dict_contains (options, "version"))
    return -1;
  g_print ("hodograph %s\n", PACKAGE_VERSION);
  return 0;
}

static void
hg_application_startup (GApplication *application)
{
  static const GActionEntry actions[] = {
    { .name = "about", .activate = show_about },
    { .name = "new", .activate = new_drawing },
    { .name = "quit", .activate = quit },
  };
  static const char *const toggles[] = { "show-grid",      "show-polygon", "show-comb",
                                         "show-crossings", "show-region",  "snap-to-grid",
                                         "snap-to-nodes" };

  /* No sooner, as --help, and handing a file to a running Hodograph, need no display. */
  if (!gtk_init_check ()) {
    g_printerr (
        "%s\n",
        _ ("Hodograph found no display for its window; to work without one, see “eph --help”."));
    exit (EXIT_FAILURE);
  }
  G_APPLICATION_CLASS (hg_application_parent_class)->startup (application);
  gtk_window_set_default_icon_name (APP_ID);
  g_action_map_add_action_entries (G_ACTION_MAP (application), actions, G_N_ELEMENTS (actions),
                                   application);
  for (size_t i = 0; i < G_N_ELEMENTS (toggles); i++) {
    g_autoptr (GAction) action =
        g_settings_create_action (HG_APPLICATION (application)->settings, toggles[i]);
    g_action_map_add_action (G_ACTION_MAP (application), action);
  }
}

static void
hg_application_finalize (GObject *object)
{
  g_settings_sync ();
  g_object_unref (HG_APPLICATION (object)->settings);
  G_OBJECT_CLASS (hg_application_parent_class)->finalize (object);
}

static void
hg_application_class_init (HgApplicationClass *klass)
{
  GApplicationClass *application_class = G_APPLICATION_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = hg_application_finalize;
  application_class->activate = hg_application_activate;
  application_class->open = hg_application_open;
  application_class->handle_local_options = hg_application_handle_local_options;
  application_class->startup = hg_application_startup;
}

static void
hg_application_init (HgApplication *self)
{
  g_application_add_main_option (G_APPLICATION (self), "version", 0, G_OPTION_FLAG_NONE,
                                 G_OPTION_ARG_NONE, _ ("Print the version"), NULL);
  g_application_set_option_context_parameter_string (G_APPLICATION (self), _ ("[FILE…]"));
}

HgApplication *
hg_application_new (GSettings *settings)
{
  HgApplication *self = g_object_new (HG_TYPE_APPLICATION, "application-id", APP_ID, "flags",
                                      G_APPLICATION_HANDLES_OPEN, NULL);

  self->settings = g_object_ref (settings);
  return self;
}
