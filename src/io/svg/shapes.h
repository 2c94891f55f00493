#pragma once

#include "io/svg/pen.h"
#include "io/svg/tree.h"

/* Draws a path or a basic shape; percentages refer to the viewport. If the element is in error,
 * this draws what comes before the error, as the specification asks, and returns FALSE. */
gboolean hg_svg_draw_shape (HgPen *pen, const HgSvgElement *element, EphVec2 viewport);
