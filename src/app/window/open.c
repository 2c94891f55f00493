/* Opening and importing files: from the chooser, the recent list, or a drop. */
#include "app/window/window-private.h"

#include "app/jobs.h"
#include "app/widgets/choosers.h"
#include "io/eph/format.h"
#include "io/file.h"
#include "io/import.h"

#include <glib/gi18n.h>

enum {
  MAX_RECENT = 10
};

typedef struct {
  gboolean importing;
  char *fingerprint;
} Reading;

static void
free_reading (gpointer reading)
{
  g_free (((Reading *) reading)->fingerprint);
  g_free (reading);
}

static void
read_file (HgJob *job)
{
  Reading *reading = job->data;

  reading->fingerprint = hg_file_fingerprint (job->filename);
  job->document =
      hg_import (job->filename, &HG_IMPORT_DEFAULTS, job->notes, job->cancellable, &job->error);
  /* This solves every curve, which the window would otherwise do before its next frame. */
  if (job->document && !g_cancellable_is_cancelled (job->cancellable))
    hg_document_bounds (job->document);
}

static void
show_file (HgJob *job)
{
  Reading *reading = job->data;
  HgWindow *window = HG_WINDOW (job->workspace->window);
  g_autofree char *extension = hg_file_extension (job->filename);
  g_autofree char *stem = hg_file_stem (job->filename);

  if (job->error) {
    g_autofree char *name = g_filename_display_basename (job->filename);
    g_autofree char *heading = g_strdup_printf (_ ("Could Not Open “%s”"), name);

    hg_window_show_error (window, heading, job->error->message);
    return;
  }
  if (reading->importing) {
    hg_window_insert (window, job->document, _ ("Import"));
  } else if (g_str_equal (extension, HG_EPH_EXTENSION)) {
    window = hg_window_show_document (window, job->document);
    hg_window_set_file (window, job->filename, NULL);
    g_free (window->fingerprint);
    window->fingerprint = g_steal_pointer (&reading->fingerprint);
    hg_window_note_recent (job->filename);
  } else {
    window = hg_window_show_document (window, job->document);
    hg_window_set_file (window, NULL, stem);
    hg_document_set_modified (window->document, TRUE);
  }
  if (job->notes->len > 0)
    hg_window_show_error (window, _ ("Notes on the Import"), g_strchomp (job->notes->str));
}

static void
start_reading (HgWindow *self, GFile *file, gboolean importing)
{
  if (!g_file_peek_path (file))
    hg_workspace_notice (self->workspace, _ ("Only files on this computer can be opened"));
  else
    hg_job_start (self->workspace,
                  &(HgJob){ .label = _ ("Opening"),
                            .work = read_file,
                            .finish = show_file,
                            .filename = g_file_get_path (file),
                            .data = g_memdup2 (&(Reading){ importing, NULL }, sizeof (Reading)),
                            .free_data = free_reading });
}

void
hg_window_open (HgWindow *self, GFile *file)
{
  for (const GList *link =
           gtk_application_get_windows (gtk_window_get_application (GTK_WINDOW (self)));
       link; link = link->next) {
    const HgWindow *other = HG_IS_WINDOW (link->data) ? link->data : NULL;

    if (other && other->filename && g_strcmp0 (other->filename, g_file_peek_path (file)) == 0) {
      g_autofree char *fingerprint = hg_file_fingerprint (other->filename);

      /* If it has changed on disk, the user wants to see that version too. */
      if (g_strcmp0 (fingerprint, other->fingerprint) == 0) {
        gtk_window_present (link->data);
        return;
      }
    }
  }
  start_reading (self, file, FALSE);
}

static void
open_chosen (GtkWindow *window, GFile *file)
{
  hg_window_open (HG_WINDOW (window), file);
}

static void
import_chosen (GtkWindow *window, GFile *file)
{
  start_reading (HG_WINDOW (window), file, TRUE);
}

static void
picture_chosen (GtkWindow *window, GFile *file)
{
  HgWindow *self = HG_WINDOW (window);

  HG_SCENE_SET (self->document, page, HG_PAGE_DESIGN);
  hg_picture_place (self->workspace, g_file_peek_path (file) ? g_file_peek_path (file) : "",
                    hg_view_box (hg_canvas_view (hg_design_page_canvas (self->design)), 0));
}

static void
choose_drawing (HgWindow *self, const char *title, HgChosenFunc chosen)
{
  g_auto (GStrv) extensions = hg_import_extensions ();

  hg_choose_file (GTK_WINDOW (self),
                  &(HgChooser){ title, GTK_FILE_CHOOSER_ACTION_OPEN,
                                hg_filter_new (_ ("Drawings and point lists"),
                                               (const char *const *) extensions),
                                self->filename, NULL },
                  chosen);
}

static void
open_file (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  choose_drawing (window, _ ("Open"), open_chosen);
}

static void
import_file (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  choose_drawing (window, _ ("Import"), import_chosen);
}

static void
place_picture (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  GtkFileFilter *filter = gtk_file_filter_new ();

  gtk_file_filter_set_name (filter, _ ("Pictures"));
  gtk_file_filter_add_pixbuf_formats (filter);
  hg_choose_file (window,
                  &(HgChooser){ _ ("Picture to Trace"), GTK_FILE_CHOOSER_ACTION_OPEN, filter,
                                HG_WINDOW (window)->filename, NULL },
                  picture_chosen);
}

static void
open_recent (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  g_autoptr (GFile) file = g_file_new_for_uri (g_variant_get_string (parameter, NULL));

  hg_window_open (window, file);
}

void
hg_window_note_recent (const char *filename)
{
  char mime_type[] = HG_EPH_MIME_TYPE, name[] = "hodograph", command[] = "hodograph %u";
  g_autofree char *uri = g_filename_to_uri (filename, NULL, NULL);

  if (uri)
    gtk_recent_manager_add_full (
        gtk_recent_manager_get_default (), uri,
        &(GtkRecentData){ .mime_type = mime_type, .app_name = name, .app_exec = command });
}

static int
latest_first (gconstpointer a, gconstpointer b)
{
  return g_date_time_compare (gtk_recent_info_get_modified (*(GtkRecentInfo *const *) b),
                              gtk_recent_info_get_modified (*(GtkRecentInfo *const *) a));
}

static void
list_recent (HgWindow *self)
{
  GList *all = gtk_recent_manager_get_items (gtk_recent_manager_get_default ());
  g_autoptr (GPtrArray) ours = g_ptr_array_new ();

  for (const GList *link = all; link; link = link->next)
    if (g_strcmp0 (gtk_recent_info_get_mime_type (link->data), HG_EPH_MIME_TYPE) == 0 &&
        gtk_recent_info_exists (link->data))
      g_ptr_array_add (ours, link->data);
  g_ptr_array_sort (ours, latest_first);
  g_menu_remove_all (self->recent_menu);
  for (guint i = 0; i < MIN (ours->len, MAX_RECENT); i++) {
    GtkRecentInfo *info = g_ptr_array_index (ours, i);
    g_autoptr (GString) label = g_string_new (gtk_recent_info_get_display_name (info));

    g_string_replace (label, "_", "__", 0); /* or it would be a mnemonic */

    g_autoptr (GMenuItem) item = g_menu_item_new (label->str, NULL);

    g_menu_item_set_action_and_target (item, "win.open-recent", "s",
                                       gtk_recent_info_get_uri (info));
    g_menu_append_item (self->recent_menu, item);
  }
  g_list_free_full (all, (GDestroyNotify) gtk_recent_info_unref);
}

static gboolean
files_dropped (HgWindow *self, const GValue *value)
{
  for (const GSList *link = g_value_get_boxed (value); link; link = link->next) {
    g_autofree char *name = g_file_get_basename (link->data);
    g_autofree char *extension = hg_file_extension (name);
    g_autofree char *type = g_content_type_guess (name, NULL, 0, NULL);

    if (!hg_import_format_for_extension (extension) && g_str_has_prefix (type, "image/"))
      picture_chosen (GTK_WINDOW (self), link->data);
    else
      hg_window_open (self, link->data);
  }
  return TRUE;
}

void
hg_window_init_opening (HgWindow *self)
{
  static const GActionEntry actions[] = {
    { .name = "open", .activate = open_file },
    { .name = "open-recent", .activate = open_recent, .parameter_type = "s" },
    { .name = "import", .activate = import_file },
    { .name = "place-picture", .activate = place_picture },
  };
  GtkDropTarget *drop = gtk_drop_target_new (GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  g_signal_connect_swapped (drop, "drop", G_CALLBACK (files_dropped), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (drop));
  g_signal_connect_swapped (adw_split_button_get_popover (self->open_button), "show",
                            G_CALLBACK (list_recent), self);
}
