/* One panel of the Learn page, and what dragging in it does. */
#pragma once

#include "app/widgets/panel.h"
#include "render/lesson-topics.h"

/* What all the panels of a page show. */
typedef struct {
  HgWorkspace *workspace;
  HgDocument *document;
  gboolean has_segment;
  HgLesson lesson;
  HgWorker *stability;
} HgClassroom;

/* The classroom must outlive the panel. */
HgPanel *hg_diagram_panel_new (HgClassroom *classroom, const HgTopicPanel *description);

void hg_classroom_set_t (HgClassroom *classroom, double t);
