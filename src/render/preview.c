#include "render/preview.h"

#include "render/comparison.h"
#include "render/drawing.h"
#include "render/lesson.h"
#include "render/space/scene.h"

#define MARGIN 5.0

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

static gboolean
preview_drawing (HgPainter *painter, HgDocument *document)
{
  hg_view_fit (&painter->view, hg_document_bounds (document), MARGIN);
  hg_render_outlines (painter, document, (HgStroke){ painter->theme.ink, 1.8, HG_DASH_NONE });
  return TRUE;
}

static gboolean
preview_space (HgPainter *painter, HgDocument *document)
{
  hg_render_space (painter, document, TRUE);
  return TRUE;
}

void
hg_render_preview (HgPainter *painter, HgDocument *document)
{
  /* Each returns whether its page has anything to show. */
  static gboolean (*const previews[HG_N_PAGES]) (HgPainter *, HgDocument *) = {
    [HG_PAGE_DESIGN] = preview_drawing,
    [HG_PAGE_COMPARE] = preview_comparison,
    [HG_PAGE_LEARN] = preview_lesson,
    [HG_PAGE_SPACE] = preview_space,
  };

  painter->theme.paper = hg_colour_fade (painter->theme.paper, 0);
  if (!previews[hg_scene (document)->page](painter, document))
    preview_drawing (painter, document);
}
