#include "render/preview.h"

#include "render/comparison.h"
#include "render/drawing.h"
#include "render/lesson.h"
#include "render/space/scene.h"

#define MARGIN 5.0

/* These two return whether their page has anything to show. */
static gboolean
preview_comparison (HgPainter *painter, HgDocument *document)
{
  g_autofree HgComparison *comparison = g_new (HgComparison, 1);

  if (!hg_comparison_init (comparison, document, hg_scene_shown_solutions (document)))
    return FALSE;
  hg_view_fit (&painter->view, hg_comparison_bounds (comparison), MARGIN);
  hg_render_contenders (painter, comparison, HG_ALL_CELLS);
  return TRUE;
}

static gboolean
preview_lesson (HgPainter *painter, HgDocument *document)
{
  g_autofree HgLesson *lesson = g_new0 (HgLesson, 1);

  if (!hg_lesson_update (lesson, document))
    return FALSE;

  hg_view_fit (&painter->view, hg_diagram_bounds (lesson, HG_DIAGRAM_WOZNY_CHUDY), MARGIN);
  hg_render_diagram (painter, lesson, HG_DIAGRAM_WOZNY_CHUDY, &(HgDiagramHover){ .corner = -1 });
  return TRUE;
}

void
hg_render_preview (HgPainter *painter, HgDocument *document)
{
  const HgPage page = hg_scene (document)->page;

  painter->theme.paper = hg_colour_fade (painter->theme.paper, 0);
  if (page == HG_PAGE_SPACE) {
    hg_render_space (painter, document, TRUE);
  } else if (!(page == HG_PAGE_COMPARE && preview_comparison (painter, document)) &&
             !(page == HG_PAGE_LEARN && preview_lesson (painter, document))) {
    hg_view_fit (&painter->view, hg_document_bounds (document), MARGIN);
    hg_render_outlines (painter, document, hg_solid (painter->theme.ink, 1.8));
  }
}
