/* Moves the picture behind the drawing, or scales it by a corner. */
#include "app/tools/grip-drag.h"
#include "app/tools/tools.h"
#include "app/tools/transform-frame.h"
#include "render/drawing.h"

#include <glib/gi18n.h>

#define FIRST_OPACITY 0.4

typedef struct {
  HgTool tool;
  HgPicture original;
  gboolean scaling;
  EphVec2 anchor;
} Placing;

static EphBox
picture_box (const Placing *self)
{
  return self->tool.picture
             ? hg_picture_bounds (&hg_document_settings (self->tool.document)->picture,
                                  self->tool.picture)
             : box_empty ();
}

/* Whether the pointer is on a corner; if so, the opposite one. */
static gboolean
find_corner (const Placing *self, const HgPointer *pointer, EphVec2 *opposite)
{
  const EphBox box = picture_box (self);
  const EphVec2 centre = box_centre (box);
  const EphVec2 corner = vec2 (pointer->point.x > centre.x ? box.max.x : box.min.x,
                               pointer->point.y > centre.y ? box.max.y : box.min.y);

  *opposite = vec2_mix (corner, centre, 2);
  return self->tool.picture && vec2_distance (corner, pointer->point) < pointer->reach;
}

static void
hover (gpointer owner, const HgPointer *pointer)
{
  Placing *self = owner;
  EphVec2 opposite;

  if (find_corner (self, pointer, &opposite))
    hg_canvas_set_cursor (self->tool.canvas,
                          (opposite.x < pointer->point.x) == (opposite.y < pointer->point.y)
                              ? "nesw-resize"
                              : "nwse-resize");
  else
    hg_canvas_set_cursor (self->tool.canvas, "move");
}

static void
press (gpointer owner, const HgPointer *pointer)
{
  Placing *self = owner;

  self->original = hg_document_settings (self->tool.document)->picture;
  self->scaling = find_corner (self, pointer, &self->anchor);
}

static gboolean
is_within_limits (const HgPicture *picture)
{
  return hg_within_limits (vec3 (picture->centre.x, picture->centre.y, picture->width));
}

static void
drag (gpointer owner, const HgPointer *pointer)
{
  const Placing *self = owner;
  HgPicture picture = self->original;

  if (self->scaling) {
    const EphVec2 diagonal = vec2_sub (pointer->start, self->anchor);
    const double factor = fmax (vec2_dot (vec2_sub (pointer->point, self->anchor), diagonal) /
                                    vec2_dot (diagonal, diagonal),
                                0.02);

    picture.width *= factor;
    picture.centre = vec2_mix (self->anchor, picture.centre, factor);
  } else {
    picture.centre = vec2_add (
        picture.centre,
        vec2_sub (hg_constrain_angle (pointer, pointer->point, pointer->start), pointer->start));
  }
  if (is_within_limits (&picture))
    hg_workspace_set_picture (self->tool.workspace, &picture, pointer->gesture);
}

static gboolean
key (gpointer owner, HgCanvas *canvas, guint keyval, GdkModifierType modifiers)
{
  const Placing *self = owner;
  const EphVec2 step = hg_canvas_arrow_step (self->tool.canvas, keyval, modifiers);
  HgPicture picture = hg_document_settings (self->tool.document)->picture;

  picture.centre = vec2_add (picture.centre, step);
  if (keyval == GDK_KEY_Return || keyval == GDK_KEY_Escape)
    hg_workspace_set_tool (self->tool.workspace, &hg_pen_tool);
  else if (vec2_is_zero (step))
    return GDK_EVENT_PROPAGATE;
  else if (is_within_limits (&picture))
    hg_workspace_set_picture (self->tool.workspace, &picture, HG_NO_GESTURE);
  return GDK_EVENT_STOP;
}

static void
paint (gpointer owner, HgCanvas *canvas, HgPainter *painter)
{
  const EphBox box = picture_box (owner);

  if (box_is_empty (box))
    return;
  hg_frame_draw_box (painter, box);
  for (int i = 0; i < 4; i++)
    hg_painter_add_marker (painter,
                           vec2 (i & 1 ? box.max.x : box.min.x, i & 2 ? box.max.y : box.min.y),
                           HG_MARKER_SQUARE, 5);
  hg_painter_fill (painter, painter->theme.paper, hg_solid (painter->theme.accent, 1.5));
}

static const char *
hint (gpointer owner)
{
  return _ ("Drag the picture to move it, or a corner to scale it. Enter finishes.");
}

static gboolean
has_picture (gpointer owner)
{
  return hg_document_settings (((HgTool *) owner)->document)->picture.file != NULL;
}

const HgToolKind hg_picture_tool = {
  .name = "picture",
  .state_size = sizeof (Placing),
  .handlers = { .paint = paint, .hover = hover, .press = press, .drag = drag, .key = key },
  .hint = hint,
  .is_usable = has_picture,
};

void
hg_picture_place (HgWorkspace *workspace, const char *filename, EphBox view)
{
  int width, height;

  if (!g_utf8_validate (filename, -1, NULL) ||
      !gdk_pixbuf_get_file_info (filename, &width, &height) || width < 1 || height < 1) {
    g_autofree char *name = g_filename_display_basename (filename);

    hg_workspace_notice (workspace, _ ("“%s” is not a picture that can be read"), name);
    return;
  }

  HgPicture picture = { g_intern_string (filename), box_centre (view),
                        0.85 * fmin (box_size (view).x, box_size (view).y * width / height),
                        FIRST_OPACITY, NULL };

  if (!is_within_limits (&picture))
    picture = (HgPicture){ picture.file, { 0, 0 }, 100, FIRST_OPACITY, NULL };
  hg_workspace_set_picture (workspace, &picture, HG_NO_GESTURE);
  hg_workspace_set_tool (workspace, &hg_picture_tool);
}
