/* The "view" object of a .eph file, which holds the document's scene. */
#pragma once

#include "io/json.h"
#include "model/scene.h"

/* The object may be NULL. */
void hg_scene_read (HgDocument *document, json_t *object);

/* Appends `"view": {…}` with a comma before it, unless there is nothing to say. */
void hg_scene_append (GString *text, HgDocument *document);
