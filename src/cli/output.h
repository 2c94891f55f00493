/* Printing what describe.h makes, as JSON or as tables. */
#pragma once

#include "io/json.h"

/* With no line break after it. */
void output_json (json_t *value);

void output_curve_heading (void);
void output_curve_row (json_t *curve);

/* The control points, if asked for, and any samples. */
void output_curve_details (json_t *curve, gboolean with_polygon);

/* Heading, rows and details of an array of curves. */
void output_curves (json_t *curves);
