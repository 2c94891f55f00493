/* One table serves both the keys and the window that lists them. */
#pragma once

#include <gtk/gtk.h>

/* They act in the bubble phase, so an entry gets its keys first. */
void hg_shortcuts_install (GtkWidget *window);

void hg_shortcuts_show (GtkWindow *parent);
