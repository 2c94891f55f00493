/* Actions that show and set the options in a document's scene, for toggles and menus. */
#pragma once

#include "app/workspace.h"

typedef struct {
  const char *name; /* of the action */
  const char *key;
  const char *const *choices; /* NULL for a flag, which is off unless `usually_on` */
  gboolean usually_on;
} HgSceneAction;

/* Gives the widget a group of them under the prefix "page". Call it before the widget has children,
 * which GTK 4.8 would not tell of the group. The table must outlive the widget. */
void hg_scene_actions_install (GtkWidget *widget, const HgSceneAction *actions, size_t count);
