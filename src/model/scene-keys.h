/* The members of a scene by their names in a file, which the window's actions also go by. */
#pragma once

#include "model/scene.h"

typedef enum {
  HG_KEY_FLAG,   /* a gboolean; as a GVariant, "b" */
  HG_KEY_CHOICE, /* an enum; "s" */
  HG_KEY_NUMBER, /* a double; "d" */
  HG_KEY_TUPLE,  /* several doubles; "ad", which is empty if they start with NaN */
  HG_KEY_LIST,   /* an HgNumbers; "ad" */
} HgKeyType;

typedef struct {
  const char *name;
  HgKeyType type;
  size_t offset, size;
  EphInterval limits;       /* of numbers, or of the values of an enum */
  const char *const *words; /* for those values */
} HgSceneKey;

/* It ends in one with no name. */
extern const HgSceneKey hg_scene_keys[];

/* A floating value. */
GVariant *hg_scene_key_get (const HgSceneKey *key, const HgScene *scene);

/* A value that makes no sense changes nothing. */
void hg_scene_key_set (const HgSceneKey *key, GVariant *value, HgScene *scene);

gboolean hg_scene_key_differs (const HgSceneKey *key, const HgScene *a, const HgScene *b);
