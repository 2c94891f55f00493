/* The small grammars of SVG attributes. */
#pragma once

#include "io/svg/tree.h"
#include "model/node.h"
#include "model/units.h"

#include <cairo.h>

#define HG_SVG_MM_PER_PX (HG_MM_PER_INCH / HG_PX_PER_INCH)

const char *hg_svg_skip_space (const char *at);

/* Each of these moves *at past what it reads, and past the space and one comma that follow. */
gboolean hg_svg_scan_number (const char **at, double *value);
gboolean hg_svg_scan_flag (const char **at, double *value);

/* In user units. A percentage is of `whole`. FALSE if the text is NULL or no length. */
gboolean hg_svg_parse_length (const char *text, double whole, double *length);

gboolean hg_svg_parse_transform (const char *text, cairo_matrix_t *matrix);

/* FALSE if the element has none, or one with a negative size. */
gboolean hg_svg_view_box (const HgSvgElement *element, EphVec2 *origin, EphVec2 *size);

/* From the element's viewBox to a viewport at the origin. `size` is that of the viewport, and
 * becomes the size that percentages within it refer to. */
cairo_matrix_t hg_svg_view_transform (const HgSvgElement *element, EphVec2 *size);
