/* Draws outlines, in an element's own coordinates, into a drawing in the document's. */
#pragma once

#include "io/drawing.h"

#include <cairo.h>

typedef enum {
  HG_PEN_FINE,
  HG_PEN_TOO_FAR,  /* a coordinate is past the limit, or not finite */
  HG_PEN_TOO_MANY, /* pieces */
} HgPenFault;

/* After a fault it draws no more. */
typedef struct {
  HgDrawing *drawing;
  cairo_matrix_t matrix;
  EphVec2 start, current;
  gboolean in_subpath;
  HgPenFault fault;
} HgPen;

void hg_pen_move (HgPen *pen, EphVec2 to);
void hg_pen_line (HgPen *pen, EphVec2 to);
void hg_pen_cubic (HgPen *pen, EphVec2 first, EphVec2 second, EphVec2 to);
void hg_pen_close (HgPen *pen);

/* The quarter of an ellipse that is inscribed in this corner. */
void hg_pen_quarter (HgPen *pen, EphVec2 corner, EphVec2 to);

/* As SVG's A command, with the rotation in degrees. */
void hg_pen_arc (HgPen *pen, EphVec2 radii, double rotation, gboolean large, gboolean sweep,
                 EphVec2 to);
