/* What the widgets of one window share: the document, the tool and the look.
 *
 * It emits ::changed when any of those does, ::notice with a message for the user, ::play to start
 * or stop the sweep of ω, ::zoom with a factor for the views on show, where 0 asks them to fit,
 * and ::jump with FALSE before a jump and TRUE after it. */
#pragma once

#include "model/edit.h"
#include "model/scene.h"
#include "render/theme.h"

#include <adwaita.h>

typedef struct HgToolKind HgToolKind;

#define HG_TYPE_WORKSPACE (hg_workspace_get_type ())
G_DECLARE_FINAL_TYPE (HgWorkspace, hg_workspace, HG, WORKSPACE, GObject)

/* Its members are only read from outside. */
struct _HgWorkspace {
  GObject parent_instance;

  GtkWindow *window;    /* it cancels the jobs as it closes, and may be gone after that */
  HgDocument *document; /* the same object for the workspace's whole life */
  const HgToolKind *tool;
  gboolean presenting;
  GQueue jobs; /* for jobs.c to keep */
};

typedef void (*HgRefreshFunc) (GtkWidget *widget);

/* The window owns it, and its widgets find it there. Call this before any are added. */
HgWorkspace *hg_workspace_new (GtkWindow *window);

/* For a widget that is in a window. */
HgWorkspace *hg_workspace_of (GtkWidget *widget);

/* For a widget's init function. Once the widget is in a window, *workspace is set, and stays valid
 * as long as the widget. `refresh` runs when the widget is mapped and after each change while it
 * is; `joined`, as soon as *workspace is set. Either may be NULL. */
void hg_workspace_watch (GtkWidget *widget, HgWorkspace **workspace, HgRefreshFunc refresh,
                         HgRefreshFunc joined);

/* Emits ::changed. */
void hg_workspace_changed (HgWorkspace *self);

HgTheme hg_workspace_theme (HgWorkspace *self);
void hg_workspace_set_presenting (HgWorkspace *self, gboolean presenting);
void hg_workspace_set_tool (HgWorkspace *self, const HgToolKind *tool);

/* Around an edit whose result the pointer does not lead to, such as a typed value. A view that
 * showed everything fits again if the drawing leaves it, or becomes too small to see. */
void hg_workspace_before_jump (HgWorkspace *self);
void hg_workspace_after_jump (HgWorkspace *self);

/* Gives the current segment this length to hold, as one undo step; 0 drops it. */
void hg_workspace_set_target_length (HgWorkspace *self, double length);

/* Gives the current segment this solution and ω, as one undo step. */
void hg_workspace_choose (HgWorkspace *self, EphChoice choice);
void hg_workspace_choose_signs (HgWorkspace *self, EphSigns signs);

/* Splits a segment as one undo step, unless t is too near an end; or says that there is no room. */
void hg_workspace_insert_node (HgWorkspace *self, HgPlace segment, double t);

/* One with no file removes the picture. */
void hg_workspace_set_picture (HgWorkspace *self, const HgPicture *picture, HgGesture gesture);

void hg_workspace_set_omega (HgWorkspace *self, double omega, HgGesture gesture);

void hg_workspace_zoom (HgWorkspace *self, double factor);

/* Shows plain text in a toast, in place of the last. Empty text only takes that away. */
void hg_workspace_notice (HgWorkspace *self, const char *format, ...) G_GNUC_PRINTF (2, 3);
