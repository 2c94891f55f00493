#pragma once

#include "app/design/design-page.h"
#include "app/tools/tools.h"
#include "app/window/window.h"
#include "io/drafts.h"

struct _HgWindow {
  AdwApplicationWindow parent_instance;

  HgWorkspace *workspace;
  HgDocument *document;

  GtkRevealer *header;
  AdwToastOverlay *toasts;
  AdwToast *toast; /* weak */
  char *notice;    /* the text of the next toast */
  guint notice_idle;
  AdwViewStack *pages;
  AdwViewSwitcher *switcher;
  HgDesignPage *design;
  GtkLabel *name_label;
  GtkWidget *undo_button, *redo_button;
  AdwSplitButton *open_button;
  GtkMenuButton *examples_button;
  GMenu *recent_menu;

  char *filename;    /* NULL while untitled */
  char *name;        /* what to call untitled work, or NULL */
  char *fingerprint; /* of the file as we last read or wrote it */
  gboolean closing;  /* whether to close once saved */

  HgDraft *draft;
  guint64 drafted_revision;
  guint draft_timer;
  gboolean drafting, draft_failed;
  GPtrArray *orphans; /* drafts of earlier runs that are yet to be offered */
};

/* window.c */
char *hg_window_title (HgWindow *self);
void hg_window_set_file (HgWindow *self, const char *filename, const char *name);
void hg_window_show_error (HgWindow *self, const char *heading, const char *body);

/* This window if it holds nothing to lose, else a new one, with the document loaded. */
HgWindow *hg_window_show_document (HgWindow *self, HgDocument *document);

/* Each of these files adds its own actions. */
void hg_window_init_actions (HgWindow *self);
void hg_window_init_clipboard (HgWindow *self);
void hg_window_init_examples (HgWindow *self);
void hg_window_init_opening (HgWindow *self);
void hg_window_init_presenting (HgWindow *self);
void hg_window_init_saving (HgWindow *self);
void hg_window_init_scene_actions (HgWindow *self);

/* actions.c */
void hg_window_update_actions (HgWindow *self);

/* clipboard.c: adds another document's paths to this one, in this one's unit. */
void hg_window_insert (HgWindow *self, HgDocument *source, const char *label);

/* export-dialog.c: `stem` is the name to suggest, and `near_file`, or NULL, tells the folder. */
void hg_export_dialog_show (GtkWindow *parent, const char *stem, const char *near_file);

/* open.c */
void hg_window_note_recent (const char *filename);

/* present.c: if this window is presenting, the other does so in its place. */
void hg_window_pass_presentation (HgWindow *self, HgWindow *other);

/* save.c */
gboolean hg_window_confirm_close (HgWindow *self);

/* shortcuts.c: they act in the bubble phase, so an entry gets its keys first. */
void hg_shortcuts_install (GtkWidget *window);
void hg_shortcuts_show (GtkWindow *parent);

/* drafts.c */
void hg_window_update_draft (HgWindow *self);
