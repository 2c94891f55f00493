#pragma once

#include "model/document.h"
#include "model/path-private.h"
#include "model/scene.h"

typedef struct HgHistory HgHistory;
typedef struct HgStudyCache HgStudyCache;

struct _HgDocument {
  GObject parent_instance;

  GPtrArray *paths;
  HgSettings settings;
  GStringChunk *strings; /* of the settings, and of those in the history */
  guint64 revision;
  HgGesture last_gesture;
  HgScene scene;
  char *scene_source;
  HgHistory *history;
  HgStudyCache *study;
  guint crossings_idle;
  gboolean editing;
  gboolean keeps_loop_free;

  HgPlace current; /* a segment */
  HgPlace cursor;  /* the node selected last */
  HgPart cursor_part;
};

HgHistory *hg_history_new (void);
void hg_history_free (HgHistory *history);

void hg_document_admit_settings (HgDocument *self, const HgSettings *settings);

gboolean hg_settings_equal (const HgSettings *a, const HgSettings *b);

/* Emits ::changed, unless a commit is about to. */
void hg_document_changed (HgDocument *self);

/* Brings the current segment and the cursor back within the document. */
void hg_selection_repair (HgDocument *document);
