/* The tools of the Design page. Each is a set of canvas handlers whose owner is the HgTools. */
#pragma once

#include "app/tools/grip-drag.h"
#include "app/tools/transform-frame.h"

typedef struct {
  HgWorkspace *workspace;
  HgDocument *document;
  HgCanvas *canvas;
  cairo_surface_t *picture; /* the page's, or NULL */
  HgPick hover;
  HgGesture gesture; /* the page makes one for each press, and ends or cancels it */

  struct {
    HgPick pressed;
    HgGripDrag grip;
    HgFrameDrag frame;
    gboolean banding;
    EphBox band;
  } select;

  struct {
    HgPath *path; /* a reference to the one being drawn, or NULL */
    gboolean at_start;
    guint n_old_nodes; /* that it had when it was taken up */
    HgPlace pressed;   /* the node whose handle a drag would pull */
    gboolean aiming;
    EphVec2 aim; /* snapped */
    EphVec2 pointer;
    double reach;
  } pen;

  struct {
    HgPicture original;
    gboolean scaling;
    EphVec2 anchor;
  } placing;
} HgTools;

/* Their paint functions draw over the drawing. */
extern const HgCanvasHandlers hg_select_tool, hg_pen_tool, hg_picture_tool;

/* Ends the path being drawn, if any. */
void hg_pen_finish (HgTools *tools);

gboolean hg_pen_is_drawing (HgTools *tools);

/* Puts a picture in the middle of the box and takes up the tool that places it; or says why not. */
void hg_picture_place (HgWorkspace *workspace, const char *filename, EphBox view);
