/* One document, its pages and its file. */
#pragma once

#include "model/document.h"

#include <adwaita.h>

#define HG_TYPE_WINDOW (hg_window_get_type ())
G_DECLARE_FINAL_TYPE (HgWindow, hg_window, HG, WINDOW, AdwApplicationWindow)

/* Takes over the document's contents, and presents the window. */
HgWindow *hg_window_new (GtkApplication *application, HgDocument *document);

/* Opens it here if this window holds nothing to lose, and otherwise in a new one. */
void hg_window_open (HgWindow *self, GFile *file);

/* Asks about each piece of work that an earlier run left unsaved. */
void hg_window_offer_drafts (HgWindow *self);
