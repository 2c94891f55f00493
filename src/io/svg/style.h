/* As much of CSS as it takes to tell what is hidden, and what an outline alone does not show. */
#pragma once

#include "io/svg/tree.h"

typedef enum {
  HG_SVG_DISPLAY,
  HG_SVG_VISIBILITY,
  HG_SVG_CLIP,
  HG_SVG_MASK,
  HG_SVG_MARKER,
  HG_SVG_CSS_TRANSFORM,
  HG_SVG_N_PROPERTIES
} HgSvgProperty;

typedef enum {
  HG_SVG_UNSET,
  HG_SVG_OFF, /* none, hidden or collapse */
  HG_SVG_ON,
} HgSvgSwitch;

typedef struct {
  HgSvgSwitch values[HG_SVG_N_PROPERTIES];
} HgSvgStyle;

/* Keeps the rules whose selector is one tag, class or id, or a tag with a class. `*too_complex`
 * tells whether another rule would have hidden or shown something. Changes the text. */
GHashTable *hg_svg_sheet_parse (char *css, gboolean *too_complex);

/* What the element's attributes, the sheet and its own style set. Nothing is inherited. */
HgSvgStyle hg_svg_style (GHashTable *sheet, const HgSvgElement *element);
