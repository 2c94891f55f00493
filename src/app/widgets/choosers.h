/* File choosers and message dialogs. */
#pragma once

#include <adwaita.h>

typedef void (*HgChosenFunc) (GtkWindow *parent, GFile *file);

typedef struct {
  const char *title;
  GtkFileChooserAction action;
  GtkFileFilter *filter;  /* taken over */
  const char *near_file;  /* the chooser starts in its folder; may be NULL */
  const char *suggestion; /* a name to save under, or NULL */
} HgChooser;

/* The callback runs only if a file was chosen. */
void hg_choose_file (GtkWindow *parent, const HgChooser *chooser, HgChosenFunc chosen);

AdwMessageDialog *hg_message_dialog_new (GtkWindow *parent, const char *heading, const char *body);

/* Closes a window from an idle moment: a dialog that is answering must not lose its parent. */
void hg_window_close_soon (GtkWindow *window);

/* `extensions` ends in NULL. */
GtkFileFilter *hg_filter_new (const char *name, const char *const *extensions);
