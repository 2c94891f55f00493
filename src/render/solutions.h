/* One segment's solutions and data, as every page draws them. */
#pragma once

#include "model/pick.h"
#include "model/study.h"
#include "render/painter.h"
#include "render/space/camera.h"

/* Solid and thick for the active one; else thin, with a dash of its own. */
HgStroke hg_solution_stroke (const HgTheme *theme, EphSigns signs, gboolean active);

/* Names a solution where it is farthest from the others that are shown (bit i for label i). */
void hg_render_solution_name (HgPainter *painter, const HgStudy *study, EphSigns signs,
                              guint shown);

/* A ring of a fixed size, so that a crossing too small to see is still found. */
void hg_render_crossing (HgPainter *painter, EphVec2 point, HgColour colour);

void hg_render_polygon (HgPainter *painter, const EphVec2 *points, size_t count, HgColour colour);

gboolean hg_pick_names_grip (const HgPick *pick, HgPlace node, HgPart part);

/* With no camera, these are seen from above. */
EphVec2 hg_seen_grip (const HgCamera *camera, HgPlace node, HgPart part);
void hg_render_handle (HgPainter *painter, const HgCamera *camera, HgPlace node, HgPart side,
                       gboolean selected, const HgPick *hover);
void hg_render_data_labels (HgPainter *painter, const HgCamera *camera, HgPlace segment);

/* The two points and two handles of a segment. */
void hg_render_data (HgPainter *painter, HgPlace segment, const HgPick *hover);
EphBox hg_data_bounds (HgPlace segment);

/* Adds the handles to the obstacles of render/labels.h, and reserves the four markers. */
void hg_avoid_data (HgPainter *painter, GArray *obstacles, HgPlace segment);

/* Fits the painter's view to the one solution, and draws it. */
void hg_render_thumbnail (HgPainter *painter, const HgStudy *study, EphSigns signs);
