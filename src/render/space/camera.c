#include "render/space/camera.h"

#include "model/scene.h"

/* Along a direction that is foreshortened to less than this, a drag would run away. */
#define LEAST_SHOWN 0.15

/* Exact at the quarter turns, so that a drag in the front view leaves y alone. */
static EphVec2
phase_of (double degrees)
{
  const EphVec2 phase = vec2_polar (1, degrees * G_PI / 180);

  return fmod (degrees, 90) == 0 ? vec2 (round (phase.x), round (phase.y)) : phase;
}

HgCamera
hg_camera_at (double azimuth, double elevation)
{
  HgCamera self = { .azimuth = remainder (azimuth, 360), .elevation = CLAMP (elevation, -90, 90) };
  const EphVec2 turn = phase_of (self.azimuth), tilt = phase_of (self.elevation);

  self.right = vec3_flat (turn);
  self.toward = vec3 (turn.y * tilt.x, -turn.x * tilt.x, tilt.y);
  self.up = vec3_cross (self.toward, self.right);
  return self;
}

HgCamera
hg_camera_load (HgDocument *document)
{
  const double *angles = hg_scene (document)->viewpoints.camera;

  return hg_camera_at (angles[0], angles[1]);
}

void
hg_camera_store (const HgCamera *self, HgDocument *document)
{
  hg_scene_viewpoints (document)->camera[0] = self->azimuth;
  hg_scene_viewpoints (document)->camera[1] = self->elevation;
}

static const graphene_vec4_t *
column (graphene_vec4_t *result, EphVec3 vector)
{
  return graphene_vec4_init (result, (float) vector.x, (float) vector.y, (float) vector.z, 0);
}

/* Graphene works in single precision, so everything is first made relative to the centre. */
void
hg_camera_matrix (const HgCamera *self, const HgView *view, EphVec3 centre, double radius,
                  double depth, graphene_matrix_t *matrix)
{
  const EphVec2 shift =
      vec2_scale (vec2_sub (hg_camera_project (self, centre), view->centre), 1 / radius);
  const EphVec2 half = vec2_scale (view->size, 0.5 / view->scale / radius);
  graphene_vec4_t right, up, toward;
  graphene_matrix_t axes;

  graphene_matrix_init_from_vec4 (&axes, column (&right, self->right), column (&up, self->up),
                                  column (&toward, self->toward), graphene_vec4_w_axis ());
  graphene_matrix_transpose (&axes, matrix);
  graphene_matrix_translate (matrix, &(graphene_point3d_t){ (float) shift.x, (float) shift.y, 0 });
  graphene_matrix_scale (matrix, (float) (1 / half.x), (float) (1 / half.y),
                         (float) (-radius / depth));
}

EphVec3
hg_camera_shift (const HgCamera *self, EphVec2 shift)
{
  return vec3_step (vec3_scale (self->right, shift.x), shift.y, self->up);
}

gboolean
hg_camera_shows_axis (const HgCamera *self, EphVec3 axis)
{
  return vec2_length (hg_camera_project (self, axis)) >= LEAST_SHOWN;
}

EphVec3
hg_camera_shift_along (const HgCamera *self, EphVec2 shift, EphVec3 axis)
{
  const EphVec2 seen = hg_camera_project (self, axis);

  return vec3_scale (
      axis, hg_camera_shows_axis (self, axis) ? vec2_dot (shift, seen) / vec2_dot (seen, seen) : 0);
}

EphVec3
hg_camera_shift_level (const HgCamera *self, EphVec2 shift)
{
  return vec3_step (
      hg_camera_shift_along (self, shift, vec3_flat (vec2_perp (vec3_xy (self->right)))), shift.x,
      self->right);
}
