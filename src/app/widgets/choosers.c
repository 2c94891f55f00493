#include "app/widgets/choosers.h"

/* GTK does not keep a native chooser alive, so its parent does. */
#define CHOOSER_KEY "hg-chooser"

static void
responded (GtkNativeDialog *dialog, int response, HgChosenFunc chosen)
{
  GtkWindow *parent = gtk_native_dialog_get_transient_for (dialog);
  g_autoptr (GFile) file = response == GTK_RESPONSE_ACCEPT
                               ? gtk_file_chooser_get_file (GTK_FILE_CHOOSER (dialog))
                               : NULL;

  if (file && parent)
    chosen (parent, file);
}

static void
destroy_chooser (gpointer dialog)
{
  gtk_native_dialog_destroy (dialog);
  g_object_unref (dialog);
}

void
hg_choose_file (GtkWindow *parent, const HgChooser *chooser, HgChosenFunc chosen)
{
  GtkFileChooserNative *dialog =
      gtk_file_chooser_native_new (chooser->title, parent, chooser->action, NULL, NULL);
  g_autoptr (GtkFileFilter) filter = chooser->filter;

  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (dialog), TRUE);
  gtk_file_chooser_add_filter (GTK_FILE_CHOOSER (dialog), filter);
  if (chooser->near_file) {
    g_autofree char *name = g_path_get_dirname (chooser->near_file);
    g_autoptr (GFile) folder = g_file_new_for_path (name);

    gtk_file_chooser_set_current_folder (GTK_FILE_CHOOSER (dialog), folder, NULL);
  }
  if (chooser->suggestion)
    gtk_file_chooser_set_current_name (GTK_FILE_CHOOSER (dialog), chooser->suggestion);
  g_signal_connect (dialog, "response", G_CALLBACK (responded), chosen);
  g_object_set_data_full (G_OBJECT (parent), CHOOSER_KEY, dialog, destroy_chooser);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (dialog));
}

/* libadwaita 1.7 keeps the heading in two sizes, and measures the large one for widths that it
 * cannot have, which GTK warns of. This leaves the one that wraps, as in libadwaita 1.2. */
AdwMessageDialog *
hg_message_dialog_new (GtkWindow *parent, const char *heading, const char *body)
{
  GtkWidget *dialog = adw_message_dialog_new (parent, heading, body);
  GObject *large = gtk_widget_get_template_child (dialog, ADW_TYPE_MESSAGE_DIALOG, "heading_label");
  GObject *wrapping =
      gtk_widget_get_template_child (dialog, ADW_TYPE_MESSAGE_DIALOG, "heading_label_small");

  if (large && wrapping) {
    gtk_widget_set_visible (GTK_WIDGET (large), FALSE);
    gtk_widget_set_css_classes (GTK_WIDGET (wrapping), (const char *[]){ "title-2", NULL });
    gtk_widget_set_layout_manager (gtk_widget_get_parent (GTK_WIDGET (wrapping)),
                                   gtk_bin_layout_new ());
  }
  return ADW_MESSAGE_DIALOG (dialog);
}

static void
close_now (gpointer window)
{
  gtk_window_close (window);
  g_object_unref (window);
}

void
hg_window_close_soon (GtkWindow *window)
{
  g_idle_add_once (close_now, g_object_ref (window));
}

GtkFileFilter *
hg_filter_new (const char *name, const char *const *extensions)
{
  GtkFileFilter *filter = gtk_file_filter_new ();

  gtk_file_filter_set_name (filter, name);
  for (; *extensions; extensions++)
    gtk_file_filter_add_suffix (filter, *extensions);
  return filter;
}
