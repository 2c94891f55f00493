#include "app/tools/transform-frame.h"

#include "app/tools/grip-drag.h"

#include <glib/gi18n.h>

/* In pixels. */
#define FRAME_GAP 18.0
#define KNOB_RISE 22.0

#define LEAST_FACTOR 0.01

enum {
  N_CORNERS = 4,
  KNOB = N_CORNERS,
  N_GRIPS,
  NO_GRIP = -1
};

static EphVec2
corner_of (EphBox box, int corner)
{
  return vec2 (corner == 1 || corner == 2 ? box.max.x : box.min.x,
               corner >= 2 ? box.max.y : box.min.y);
}

static gboolean
find_grips (HgDocument *document, const HgView *view, EphVec2 grips[N_GRIPS])
{
  if (hg_selection_n_nodes (document) < 3)
    return FALSE;

  const EphBox box = box_grow (hg_selection_bounds (document), FRAME_GAP / view->scale);

  for (int i = 0; i < N_CORNERS; i++)
    grips[i] = corner_of (box, i);
  grips[KNOB] = vec2 (box_centre (box).x, box.max.y + KNOB_RISE / view->scale);
  return TRUE;
}

static int
grip_at (HgDocument *document, const HgPointer *pointer)
{
  EphVec2 grips[N_GRIPS];

  if (!find_grips (document, pointer->view, grips))
    return NO_GRIP;
  for (int i = 0; i < N_GRIPS; i++)
    if (vec2_distance (grips[i], pointer->point) < pointer->reach)
      return i;
  return NO_GRIP;
}

void
hg_frame_draw_box (HgPainter *painter, EphBox box)
{
  hg_painter_move_to (painter, corner_of (box, N_CORNERS - 1));
  for (int i = 0; i < N_CORNERS; i++)
    hg_painter_line_to (painter, corner_of (box, i));
  hg_painter_stroke (painter, (HgStroke){ painter->theme.accent, 1, HG_DASH_SHORT });
}

void
hg_frame_draw (HgPainter *painter, HgDocument *document)
{
  EphVec2 grips[N_GRIPS];

  if (!find_grips (document, &painter->view, grips))
    return;
  hg_painter_add_line (painter, grips[KNOB], vec2 (grips[KNOB].x, grips[2].y));
  hg_frame_draw_box (painter, box_around (grips[0], grips[2]));
  for (int i = 0; i < N_GRIPS; i++)
    hg_painter_add_marker (painter, grips[i], i == KNOB ? HG_MARKER_CIRCLE : HG_MARKER_SQUARE, 4);
  hg_painter_fill (painter, painter->theme.paper, hg_solid (painter->theme.accent, 1.5));
}

const char *
hg_frame_cursor (HgDocument *document, const HgPointer *pointer)
{
  static const char *const cursors[N_GRIPS] = { "nesw-resize", "nwse-resize", "nesw-resize",
                                                "nwse-resize", "grab" };
  const int grip = grip_at (document, pointer);

  return grip == NO_GRIP ? NULL : cursors[grip];
}

gboolean
hg_frame_drag_begin (HgFrameDrag *self, HgDocument *document, const HgPointer *pointer)
{
  const int grip = grip_at (document, pointer);

  if (grip == NO_GRIP)
    return FALSE;

  const EphBox box = hg_selection_bounds (document);
  const gboolean about_centre = grip == KNOB || pointer->modifiers & GDK_SHIFT_MASK;

  *self = (HgFrameDrag){ TRUE,
                         grip == KNOB,
                         about_centre ? box_centre (box) : corner_of (box, (grip + 2) % N_CORNERS),
                         { 1, 0 } };
  return TRUE;
}

void
hg_frame_drag_update (HgFrameDrag *self, HgDocument *document, const HgPointer *pointer)
{
  const EphVec2 ratio =
      vec2_div (vec2_sub (pointer->point, self->centre), vec2_sub (pointer->start, self->centre));
  const EphVec2 wanted = self->turning
                             ? vec2_unit (hg_constrain_angle (pointer, ratio, vec2 (0, 0)))
                             : vec2 (fmax (ratio.x, LEAST_FACTOR), 0);

  if (vec2_is_zero (wanted))
    return;
  hg_document_begin (document, self->turning ? _ ("Rotate") : _ ("Scale"), pointer->gesture);
  if (hg_edit_transform (
          document, &(HgSimilarity){ self->centre, FALSE, vec2_div (wanted, self->applied) }, NULL))
    self->applied = wanted;
  hg_document_commit (document);
}
