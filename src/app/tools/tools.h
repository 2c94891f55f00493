/* The tools of the Design page. The window makes their action, keys and buttons from the table. */
#pragma once

#include "app/widgets/canvas.h"
#include "model/pick.h"

/* The first member of each tool's state, which starts as zeros and lasts as long as the page. */
typedef struct {
  const HgToolKind *kind;
  HgWorkspace *workspace;
  HgDocument *document;
  HgCanvas *canvas;
  cairo_surface_t *picture; /* the page's, or NULL */
  HgPick hover;             /* for the page to highlight */
} HgTool;

/* Text is untranslated. Only the name, the size, `paint` and the hint are required. */
struct HgToolKind {
  const char *name;           /* the target of win.tool */
  const char *icon, *tooltip; /* of its button */
  const char *cursor;

  /* As in shortcuts.c. The first takes the tool up; the others are its own, and only listed. */
  struct {
    const char *title, *keys;
  } shortcuts[3];

  gboolean marks_segment; /* whether the current segment is marked, with its other solutions */
  gboolean holds_view;    /* whether the view stays as it is when an undo shrinks the drawing */

  /* Each function gets the state. `paint` draws over the drawing. */
  size_t state_size;
  HgCanvasHandlers handlers;
  const char *(*hint) (gpointer state); /* translated; read after each change */
  gboolean (*is_usable) (gpointer state);
  void (*put_down) (gpointer state);
  GDestroyNotify clear;
};

/* In the order of their buttons. NAME-tool.c defines hg_NAME_tool. */
/* clang-format off */
#define HG_FOREACH_TOOL(ROW) \
  ROW (select) \
  ROW (pen) \
  ROW (picture)
/* clang-format on */

#define HG_DECLARE_TOOL(name) extern const HgToolKind hg_##name##_tool;
HG_FOREACH_TOOL (HG_DECLARE_TOOL)

/* It ends in NULL. */
extern const HgToolKind *const hg_tools[];

HgTool *hg_tool_new (const HgToolKind *kind, HgWorkspace *workspace, HgCanvas *canvas);
void hg_tool_free (HgTool *self);

/* Puts a picture in the middle of the box and takes up the tool that places it; or says why not. */
void hg_picture_place (HgWorkspace *workspace, const char *filename, EphBox view);
