/* A parallel projection of space, where z points up, onto a plane that an HgView then shows. */
#pragma once

#include "model/document.h"
#include "render/view.h"

#include <graphene.h>

typedef struct {
  double azimuth;            /* in degrees: 0 looks along y, and 90 along −x */
  double elevation;          /* from −90 to 90, which looks down */
  EphVec3 right, up, toward; /* the last points at the viewer */
} HgCamera;

HgCamera hg_camera_at (double azimuth, double elevation);

/* The one in the document's scene. Storing it emits nothing. */
HgCamera hg_camera_load (HgDocument *document);
void hg_camera_store (const HgCamera *self, HgDocument *document);

/* Takes (point − centre)/radius to GL's clip space, which is as deep as `depth` each way. */
void hg_camera_matrix (const HgCamera *self, const HgView *view, EphVec3 centre, double radius,
                       double depth, graphene_matrix_t *matrix);

/* The moves in space that look like a shift in the plane, or most like it: one across the line of
 * sight, one along a unit axis, and one that keeps z. */
EphVec3 hg_camera_shift (const HgCamera *self, EphVec2 shift);
EphVec3 hg_camera_shift_along (const HgCamera *self, EphVec2 shift, EphVec3 axis);
EphVec3 hg_camera_shift_level (const HgCamera *self, EphVec2 shift);

/* Whether a unit axis is far enough from the line of sight to be dragged along. */
gboolean hg_camera_shows_axis (const HgCamera *self, EphVec3 axis);

static inline EphVec2
hg_camera_project (const HgCamera *self, EphVec3 point)
{
  return vec2 (vec3_dot (point, self->right), vec3_dot (point, self->up));
}

/* 0, 1 and 2 are x, y and z. */
static inline EphVec3
hg_axis (int index)
{
  return vec3 (index == 0, index == 1, index == 2);
}
