/* How a document is being looked at: the page, the view and each page's options.
 *
 * These are saved with the document, but are not edits: they are not undone and do not mark it
 * modified. */
#pragma once

#include "model/document.h"
#include "model/space/frames.h"

typedef enum {
  HG_PAGE_DESIGN,
  HG_PAGE_COMPARE,
  HG_PAGE_LEARN,
  HG_PAGE_SPACE,
  HG_N_PAGES,
} HgPage;

/* The canvases whose view is saved. */
typedef enum {
  HG_VIEW_UNSAVED = -1,
  HG_VIEW_DESIGN,
  HG_VIEW_COMPARE,
  HG_VIEW_COMPARE_GRID,
  HG_VIEW_SPACE,
  HG_N_VIEWS,
} HgViewName;

typedef enum {
  HG_COMPARE_GRID,
  HG_COMPARE_OVERLAY,
  HG_COMPARE_FAMILY,
} HgCompareMode;

typedef enum {
  HG_TOPIC_PREIMAGE,
  HG_TOPIC_SPEED,
  HG_TOPIC_LENGTH,
  HG_TOPIC_BASES,
  HG_TOPIC_POLYGON,
  HG_TOPIC_EVALUATION,
  HG_TOPIC_STABILITY,
  HG_N_TOPICS,
} HgTopicName;

typedef enum {
  HG_LAYER_POLYGON,
  HG_LAYER_FAMILY,
  HG_LAYER_FRAME,
  HG_LAYER_MINIMAL_RIBBON,
  HG_LAYER_EULER_RIBBON,
  HG_N_LAYERS,
} HgLayer;

typedef enum {
  HG_MAP_ENERGY,
  HG_MAP_LENGTH,
  HG_MAP_PRODUCT, /* energy × length, which is least for the fairest curve */
} HgMapMeasure;

enum {
  HG_SCENE_MAX_NUMBERS = 16
};

#define HG_LEAST_ALPHA 0.001
#define HG_GREATEST_ALPHA 6.28

typedef struct {
  guint count;
  double values[HG_SCENE_MAX_NUMBERS];
} HgNumbers;

typedef struct {
  EphBox boxes[HG_N_VIEWS]; /* what each view shows; one that starts with NaN fits the window */
  double camera[2];         /* the azimuth and the elevation, in degrees */
} HgViewpoints;

typedef struct {
  HgPage page;
  HgViewpoints viewpoints;
  gboolean shown[EPH_N_SIGNS];
  struct {
    HgCompareMode mode;
    gboolean close_up;
    gboolean of_alpha; /* whether the family is `alphas` rather than `omegas` */
    HgNumbers omegas, alphas;
    gboolean cubic, quintic, atph, order_1, cosh;
    double alpha;
  } compare;
  struct {
    HgTopicName topic;
    double t, step;
    double offset; /* as a share of the curve's length */
    EphOrder order;
    EphVec2 polygon_4[4], polygon_6[6]; /* one that starts with NaN is the curve's own */
  } learn;
  struct {
    gboolean layers[HG_N_LAYERS];
    HgNumbers omegas;
    EphFrameKind frame_kind;
    double frame_place; /* as a share of the length */
    HgMapMeasure measure;
  } space;
} HgScene;

extern const HgScene hg_default_scene;
extern const char *const hg_page_names[HG_N_PAGES], *const hg_topic_names[HG_N_TOPICS];

const HgScene *hg_scene (HgDocument *document);

/* Emits ::changed if the scene is new. */
void hg_scene_replace (HgDocument *document, const HgScene *scene);

/* The same for one member, as in HG_SCENE_SET (document, learn.t, 0.5). */
#define HG_SCENE_SET(document, member, value)                                                      \
  do {                                                                                             \
    HgScene changed_scene = *hg_scene (document);                                                  \
    changed_scene.member = (value);                                                                \
    hg_scene_replace (document, &changed_scene);                                                   \
  } while (0)

/* Only its own canvas needs to know of a viewpoint, so they are changed in place, unannounced. */
HgViewpoints *hg_scene_viewpoints (HgDocument *document);

/* Bit i is set if solution i is shown. */
guint hg_scene_shown_solutions (HgDocument *document);

/* The text that the scene was read from, or NULL. It may say more than this version knows. */
const char *hg_scene_source (HgDocument *document);
void hg_scene_set_source (HgDocument *document, const char *source);
