#include "model/document-private.h"
#include "model/scene-keys.h"

const HgScene hg_default_scene = {
  .viewpoints = { { { .min.x = NAN }, { .min.x = NAN }, { .min.x = NAN }, { .min.x = NAN } },
                  { 25, 25 } },
  .shown = { TRUE, TRUE, TRUE, TRUE },
  .compare = { .omegas = { 5, { 0, 3, 8, 20, 100 } },
               .alphas = { 5, { 0.1, 0.2, 0.4, 0.6, 0.8 } },
               .alpha = 0.4 },
  .learn = { .t = 0.35,
             .step = 5,
             .offset = 0.03,
             .order = EPH_ORDER_2,
             .polygon_4[0].x = NAN,
             .polygon_6[0].x = NAN },
  .space = { .omegas = { 5, { 0.1, 3, 6, 12, 24 } }, /* those of the paper's Figure 4 */
             .frame_kind = EPH_FRAME_MINIMAL,
             .frame_place = 0.5 },
};

const HgScene *
hg_scene (HgDocument *document)
{
  return &document->scene;
}

void
hg_scene_replace (HgDocument *document, const HgScene *scene)
{
  const HgSceneKey *key = hg_scene_keys;

  while (key->name && !hg_scene_key_differs (key, &document->scene, scene))
    key++;
  document->scene = *scene;
  if (key->name)
    hg_document_changed (document);
}

HgViewpoints *
hg_scene_viewpoints (HgDocument *document)
{
  return &document->scene.viewpoints;
}

guint
hg_scene_shown_solutions (HgDocument *document)
{
  guint shown = 0;

  for (EphSigns signs = 0; signs < EPH_N_SIGNS; signs++)
    shown |= document->scene.shown[signs] ? 1U << signs : 0;
  return shown;
}

const char *
hg_scene_source (HgDocument *document)
{
  return document->scene_source;
}

void
hg_scene_set_source (HgDocument *document, const char *source)
{
  g_free (document->scene_source);
  document->scene_source = g_strdup (source);
}
