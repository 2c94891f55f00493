/* Saving, and the questions that guard against losing work. */
#include "app/window/window-private.h"

#include "app/widgets/choosers.h"
#include "app/widgets/number-entry.h"
#include "io/eph/format.h"
#include "io/file.h"

#include <glib/gi18n.h>

#define TARGET_KEY "hg-target"

static void
write_file (HgWindow *self, const char *filename)
{
  g_autoptr (GError) error = NULL;

  if (!hg_eph_save (self->document, filename, &error)) {
    g_autofree char *name = g_filename_display_basename (filename);
    g_autofree char *heading = g_strdup_printf (_ ("Could Not Save “%s”"), name);
    g_autofree char *body =
        g_strdup_printf (_ ("%s.\n\nNothing on disk was changed, and your drawing is still open. "
                            "Try Save As, to put it somewhere else."),
                         error->message);

    self->closing = FALSE;
    hg_window_show_error (self, heading, body);
    return;
  }
  g_free (self->fingerprint);
  self->fingerprint = hg_file_fingerprint (filename);
  hg_window_note_recent (filename);
  hg_window_set_file (self, filename, NULL);
  hg_document_set_modified (self->document, FALSE);
  if (self->closing)
    hg_window_close_soon (GTK_WINDOW (self));
}

static void save_as (HgWindow *self);

static void
overwrite_answered (HgWindow *self, const char *response, AdwMessageDialog *dialog)
{
  if (g_str_equal (response, "overwrite"))
    write_file (self, g_object_get_data (G_OBJECT (dialog), TARGET_KEY));
  else if (g_str_equal (response, "save-as"))
    save_as (self);
}

static void
ask_to_overwrite (HgWindow *self, const char *filename, const char *heading, const char *body)
{
  AdwMessageDialog *dialog = hg_message_dialog_new (GTK_WINDOW (self), heading, body);

  adw_message_dialog_add_responses (dialog, "cancel", _ ("_Cancel"), "save-as", _ ("Save _As…"),
                                    "overwrite", _ ("_Overwrite"), NULL);
  adw_message_dialog_set_response_appearance (dialog, "overwrite", ADW_RESPONSE_DESTRUCTIVE);
  adw_message_dialog_set_default_response (dialog, "cancel");
  g_object_set_data_full (G_OBJECT (dialog), TARGET_KEY, g_strdup (filename), g_free);
  g_signal_connect_object (dialog, "response", G_CALLBACK (overwrite_answered), self,
                           G_CONNECT_SWAPPED);
  gtk_window_present (GTK_WINDOW (dialog));
}

static void
target_chosen (GtkWindow *window, GFile *file)
{
  HgWindow *self = HG_WINDOW (window);
  const char *typed = g_file_peek_path (file);

  if (!typed) {
    hg_workspace_notice (self->workspace, _ ("Drawings can only be saved on this computer"));
    return;
  }

  g_autofree char *extension = hg_file_extension (typed);
  g_autofree char *filename = g_strconcat (
      typed, g_str_equal (extension, HG_EPH_EXTENSION) ? "" : "." HG_EPH_EXTENSION, NULL);

  /* The chooser has only asked about the name as it was typed. */
  if (!g_str_equal (filename, typed) && g_file_test (filename, G_FILE_TEST_EXISTS)) {
    g_autofree char *name = g_filename_display_basename (filename);
    g_autofree char *body = g_strdup_printf (_ ("There is already a file named “%s”."), name);

    ask_to_overwrite (self, filename, _ ("Overwrite the File?"), body);
  } else {
    write_file (self, filename);
  }
}

static void
save_as (HgWindow *self)
{
  g_autofree char *title = hg_window_title (self);
  g_autofree char *suggestion =
      g_strconcat (title, self->filename ? "" : "." HG_EPH_EXTENSION, NULL);

  hg_choose_file (GTK_WINDOW (self),
                  &(HgChooser){ _ ("Save As"), GTK_FILE_CHOOSER_ACTION_SAVE,
                                hg_filter_new (_ ("Hodograph drawings"),
                                               (const char *[]){ HG_EPH_EXTENSION, NULL }),
                                self->filename, suggestion },
                  target_chosen);
}

static void
save (HgWindow *self)
{
  g_autofree char *on_disk = self->filename ? hg_file_fingerprint (self->filename) : NULL;

  if (!self->filename)
    save_as (self);
  else if (on_disk && g_strcmp0 (on_disk, self->fingerprint) != 0)
    ask_to_overwrite (self, self->filename, _ ("The File Has Changed"),
                      _ ("Something else changed it after this drawing was opened. Overwriting it "
                         "loses those changes."));
  else
    write_file (self, self->filename);
}

static void
save_activated (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  hg_number_entry_commit_focus (window);
  HG_WINDOW (window)->closing = FALSE;
  if (g_str_equal (g_action_get_name (G_ACTION (action)), "save"))
    save (window);
  else
    save_as (window);
}

static void
export_activated (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  const HgWindow *self = window;
  g_autofree char *stem = self->filename ? hg_file_stem (self->filename) : hg_window_title (window);

  hg_number_entry_commit_focus (window);
  hg_export_dialog_show (window, stem, self->filename);
}

static void
close_answered (HgWindow *self, const char *response)
{
  self->closing = g_str_equal (response, "save");
  if (self->closing) {
    save (self);
  } else if (g_str_equal (response, "discard")) {
    hg_document_set_modified (self->document, FALSE);
    hg_window_close_soon (GTK_WINDOW (self));
  }
}

gboolean
hg_window_confirm_close (HgWindow *self)
{
  hg_number_entry_commit_focus (GTK_WINDOW (self));
  if (!hg_document_is_modified (self->document))
    return TRUE;

  g_autofree char *title = hg_window_title (self);
  g_autofree char *body = g_strdup_printf (
      _ ("“%s” has changes that are not saved. If you discard them, they are lost for good."),
      title);
  AdwMessageDialog *dialog = hg_message_dialog_new (GTK_WINDOW (self), _ ("Save Changes?"), body);

  adw_message_dialog_add_responses (dialog, "cancel", _ ("_Cancel"), "discard", _ ("_Discard"),
                                    "save", _ ("_Save"), NULL);
  adw_message_dialog_set_response_appearance (dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
  adw_message_dialog_set_response_appearance (dialog, "save", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "save");
  g_signal_connect_object (dialog, "response", G_CALLBACK (close_answered), self,
                           G_CONNECT_SWAPPED);
  gtk_window_present (GTK_WINDOW (dialog));
  return FALSE;
}

void
hg_window_init_saving (HgWindow *self)
{
  static const GActionEntry actions[] = {
    { .name = "save", .activate = save_activated },
    { .name = "save-as", .activate = save_activated },
    { .name = "export", .activate = export_activated },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
}
