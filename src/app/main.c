#include "config.h"

#include "app/application.h"

#include <glib/gi18n.h>
#include <locale.h>
#include <signal.h>

/* The program's own data is in its build folder, under its prefix, or on the system. This is the
 * first of two folders, relative to the program's, that holds the landmark. */
static char *
find_near_program (const char *in_build, const char *in_prefix, const char *landmark)
{
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *home = program ? g_path_get_dirname (program) : NULL;
  const char *const candidates[] = { in_build, in_prefix };

  for (size_t i = 0; home && i < G_N_ELEMENTS (candidates); i++) {
    g_autofree char *folder = g_canonicalize_filename (candidates[i], home);
    g_autofree char *file = g_build_filename (folder, landmark, NULL);

    if (g_file_test (file, G_FILE_TEST_EXISTS))
      return g_steal_pointer (&folder);
  }
  return NULL;
}

/* NULL if the schema is nowhere. */
static GSettings *
find_settings (void)
{
  g_autofree char *folder =
      find_near_program ("../../data", "../share/glib-2.0/schemas", "gschemas.compiled");
  GSettingsSchemaSource *system = g_settings_schema_source_get_default ();
  g_autoptr (GSettingsSchemaSource) own =
      folder ? g_settings_schema_source_new_from_directory (folder, system, FALSE, NULL) : NULL;
  g_autoptr (GSettingsSchema) schema =
      own || system ? g_settings_schema_source_lookup (own ? own : system, APP_ID, TRUE) : NULL;

  return schema ? g_settings_new_full (schema, NULL, NULL) : NULL;
}

/* Without a GPU, GTK's GL renderer runs on the processor at a third of cairo's rate. */
static void
choose_renderer (void)
{
  g_autoptr (GDir) devices = g_dir_open ("/dev/dri", 0, NULL);
  const char *name;

  while (devices && (name = g_dir_read_name (devices)))
    if (g_str_has_prefix (name, "renderD"))
      return;
  g_setenv ("GSK_RENDERER", "cairo", FALSE);
}

int
main (int argc, char **argv)
{
  g_autofree char *locale_folder = find_near_program ("../../po", "../share/locale", ".");

  setlocale (LC_ALL, "");
  bindtextdomain (GETTEXT_PACKAGE, locale_folder ? locale_folder : LOCALEDIR);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
  g_set_application_name (_ ("Hodograph"));
  choose_renderer ();

  /* Past a file size limit, a save should fail and be reported rather than kill us. */
  signal (SIGXFSZ, SIG_IGN);

  g_autoptr (GSettings) settings = find_settings ();

  if (!settings) {
    g_printerr ("%s\n", _ ("Hodograph is not fully installed: its settings schema is missing."));
    return 1;
  }

  g_autoptr (HgApplication) application = hg_application_new (settings);

  return g_application_run (G_APPLICATION (application), argc, argv);
}
