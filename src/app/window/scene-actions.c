/* An action for each flag and choice of the scene, for toggles and menus. Its name is the key with
 * "-" for "_", and "p" and "m" for the signs: win.page, win.compare-mode, win.show-pm. */
#include "app/window/window-private.h"

#include "model/scene-keys.h"

#define INDEX_KEY "hg-scene-key"

static const HgSceneKey *
key_of (GSimpleAction *action)
{
  return &hg_scene_keys[GPOINTER_TO_INT (g_object_get_data (G_OBJECT (action), INDEX_KEY))];
}

static void
follow_scene (HgDocument *document, GSimpleAction *action)
{
  g_simple_action_set_state (action, hg_scene_key_get (key_of (action), hg_scene (document)));
}

static void
change_scene (GSimpleAction *action, GVariant *value, HgDocument *document)
{
  HgScene scene = *hg_scene (document);

  hg_scene_key_set (key_of (action), value, &scene);
  hg_scene_replace (document, &scene);
}

void
hg_window_init_scene_actions (HgWindow *self)
{
  for (const HgSceneKey *key = hg_scene_keys; key->name; key++) {
    if (key->type != HG_KEY_FLAG && key->type != HG_KEY_CHOICE)
      continue;

    g_autofree char *name = g_strdelimit (g_strdup (key->name), "-", 'm');
    g_autoptr (GSimpleAction) action =
        g_simple_action_new_stateful (g_strdelimit (g_strdelimit (name, "+", 'p'), "_", '-'),
                                      key->type == HG_KEY_CHOICE ? G_VARIANT_TYPE_STRING : NULL,
                                      hg_scene_key_get (key, hg_scene (self->document)));

    g_object_set_data (G_OBJECT (action), INDEX_KEY, GINT_TO_POINTER (key - hg_scene_keys));
    g_signal_connect_object (action, "change-state", G_CALLBACK (change_scene), self->document, 0);
    g_signal_connect_object (self->document, "changed", G_CALLBACK (follow_scene), action, 0);
    g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (action));
  }
}
