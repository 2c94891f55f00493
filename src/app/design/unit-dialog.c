#include "app/design/unit-dialog.h"

#include "app/widgets/choosers.h"

#include <glib/gi18n.h>

static void
switch_unit (HgWorkspace *workspace, gboolean keep_size)
{
  HgDocument *document = workspace->document;
  HgSettings settings = *hg_document_settings (document);
  g_autoptr (GError) error = NULL;

  settings.unit = settings.unit == HG_UNIT_MM ? HG_UNIT_INCH : HG_UNIT_MM;
  hg_document_begin (document, _ ("Change Unit"), HG_NO_GESTURE);
  if (keep_size)
    hg_edit_convert_unit (document, settings.unit, &error);
  else
    hg_document_set_settings (document, &settings);
  hg_document_commit (document);
  if (error)
    hg_workspace_notice (workspace, "%s", error->message);
  else if (keep_size)
    hg_workspace_zoom (workspace, 0);
}

static void
responded (HgWorkspace *workspace, const char *response)
{
  if (!g_str_equal (response, "cancel"))
    switch_unit (workspace, g_str_equal (response, "size"));
}

void
hg_change_unit (HgWorkspace *workspace, HgUnit unit)
{
  HgDocument *document = workspace->document;
  const gboolean to_inches = unit == HG_UNIT_INCH;

  if (unit == hg_document_settings (document)->unit)
    return;
  if (hg_document_n_paths (document) == 0 && !hg_document_settings (document)->picture.file) {
    switch_unit (workspace, FALSE);
    return;
  }

  AdwMessageDialog *dialog = hg_message_dialog_new (
      workspace->window, to_inches ? _ ("Change to Inches?") : _ ("Change to Millimetres?"),
      to_inches ? _ ("Keeping the size turns 25.4 mm into 1 inch. Keeping the numbers makes the "
                     "drawing 25.4 times larger.")
                : _ ("Keeping the size turns 1 inch into 25.4 mm. Keeping the numbers makes the "
                     "drawing 25.4 times smaller."));

  adw_message_dialog_add_responses (dialog, "cancel", _ ("_Cancel"), "numbers", _ ("Keep _Numbers"),
                                    "size", _ ("Keep _Size"), NULL);
  adw_message_dialog_set_response_appearance (dialog, "size", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "size");
  adw_message_dialog_set_close_response (dialog, "cancel");
  g_signal_connect_object (dialog, "response", G_CALLBACK (responded), workspace,
                           G_CONNECT_SWAPPED);
  gtk_window_present (GTK_WINDOW (dialog));
}
