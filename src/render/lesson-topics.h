/* What the Learn page says: its topics, and the words of each panel. All text is untranslated. */
#pragma once

#include "render/lesson.h"

typedef struct {
  HgDiagram diagram;
  const char *title;
  const char *formula; /* as hg_panel_new takes it */
  const char *text;
} HgTopicPanel;

typedef enum {
  HG_CONTROL_ORDER = 1 << 0,
  HG_CONTROL_POLYGON = 1 << 1,
  HG_CONTROL_STEP = 1 << 2,
  HG_CONTROL_OFFSET = 1 << 3,
} HgTopicControls;

enum {
  HG_MAX_TOPIC_PANELS = 3
};

typedef struct {
  const char *title;
  HgTopicControls controls;
  HgTopicPanel panels[HG_MAX_TOPIC_PANELS]; /* an unused one has no title */
} HgTopic;

extern const HgTopic hg_topics[HG_N_TOPICS];
