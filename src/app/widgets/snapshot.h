/* Saving part of the window as it is shown, for slides. */
#pragma once

#include "app/workspace.h"

/* Asks for a file, and saves the widget in it. The name is a suggestion, without an extension. */
void hg_save_as_shown (GtkWidget *widget, const char *name);

/* What is saved with a widget: a line of text below it, and another widget on its right. */
void hg_subject_set_caption (GtkWidget *subject, const char *caption);
void hg_subject_set_side (GtkWidget *subject, GtkWidget *side);

/* Whether a canvas is being painted for a file, which should not show the pointer's traces. */
gboolean hg_is_being_saved (GtkWidget *canvas);
