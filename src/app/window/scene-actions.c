#include "app/window/scene-actions.h"

#define LINK_KEY "hg-scene-link"

typedef struct {
  const HgSceneAction *entry;
  HgDocument *document;
} Link;

static GVariant *
read_state (const Link *link)
{
  const HgSceneAction *entry = link->entry;

  if (entry->choices)
    return g_variant_new_string (
        entry->choices[hg_scene_choice (link->document, entry->key, entry->choices)]);
  return g_variant_new_boolean (hg_scene_flag (link->document, entry->key, entry->usually_on));
}

static void
follow_scene (GSimpleAction *action)
{
  g_simple_action_set_state (action, read_state (g_object_get_data (G_OBJECT (action), LINK_KEY)));
}

static void
change_scene (GSimpleAction *action, GVariant *value, const Link *link)
{
  hg_scene_set (link->document, link->entry->key, value);
}

typedef struct {
  GSimpleActionGroup *group; /* the widget's */
  const HgSceneAction *actions;
  size_t count;
} Installation;

static void
add_actions (GtkWidget *widget, const Installation *installation)
{
  HgDocument *document = hg_workspace_document (hg_workspace_of (widget));
  const HgSceneAction *actions = installation->actions;

  for (size_t i = 0; i < installation->count; i++) {
    Link *link = g_memdup2 (&(Link){ &actions[i], document }, sizeof (Link));
    g_autoptr (GSimpleAction) action = g_simple_action_new_stateful (
        actions[i].name, actions[i].choices ? G_VARIANT_TYPE_STRING : NULL, read_state (link));

    g_object_set_data_full (G_OBJECT (action), LINK_KEY, link, g_free);
    g_signal_connect (action, "change-state", G_CALLBACK (change_scene), link);
    g_signal_connect_object (document, "changed", G_CALLBACK (follow_scene), action,
                             G_CONNECT_SWAPPED);
    g_action_map_add_action (G_ACTION_MAP (installation->group), G_ACTION (action));
  }
}

void
hg_scene_actions_install (GtkWidget *widget, const HgSceneAction *actions, size_t count)
{
  g_autoptr (GSimpleActionGroup) group = g_simple_action_group_new ();
  Installation *installation =
      g_memdup2 (&(Installation){ group, actions, count }, sizeof (Installation));

  g_object_set_data_full (G_OBJECT (widget), "hg-scene-actions", installation, g_free);
  g_signal_connect (widget, "realize", G_CALLBACK (add_actions), installation);
  gtk_widget_insert_action_group (widget, "page", G_ACTION_GROUP (group));
}
