/* Chooses a format and its options, and shows what will be written. */
#pragma once

#include "app/workspace.h"

#define HG_TYPE_EXPORT_DIALOG (hg_export_dialog_get_type ())
G_DECLARE_FINAL_TYPE (HgExportDialog, hg_export_dialog, HG, EXPORT_DIALOG, AdwWindow)

/* `stem` is the name to suggest, and `near_file`, which may be NULL, tells the folder. */
void hg_export_dialog_show (GtkWindow *parent, const char *stem, const char *near_file);
