#include "app/space/gl-view.h"

#include "app/application.h"
#include "app/space/gl-geometry.h"

#include <epoxy/gl.h>
#include <string.h>

/* In pixels: past this size of a figure, the rounding of floats would show. */
#define LARGEST_FIGURE 1e6

/* In pixels: more than the radius of any tube. */
#define DEPTH_MARGIN 16.0

enum {
  MAX_STATIONS = 20000,
  MAX_STRANDS = 2000,
  SAMPLES = 4,
  SETTLE_MS = 150
};

static const struct {
  const char *name;
  int size;
  size_t offset;
} attributes[] = {
  { "centre", 3, offsetof (HgGlVertex, centre) },
  { "normal", 3, offsetof (HgGlVertex, normal) },
  { "colour", 3, offsetof (HgGlVertex, colour) },
  { "radius", 1, offsetof (HgGlVertex, radius) },
};

typedef struct {
  GLuint program, vertex_array, vertices, corners;
  GLuint framebuffer, colour, depth; /* multisampled, which GtkGLArea's own are not */
  int width, height, samples;        /* of those */
  GLsizei n_corners;
  guint64 serial; /* of the figure in the buffers */
} Objects;

struct _HgGlView {
  GtkGLArea parent_instance;

  const HgSpaceFigure *figure; /* NULL while there is nothing to draw */
  HgCamera camera;
  HgView view;
  double weight;
  Objects gl;

  /* Without a GPU, multisampling costs a third of the frames, so it waits until motion stops. */
  gboolean in_software;
  guint settle_timer;
};

G_DEFINE_FINAL_TYPE (HgGlView, hg_gl_view, GTK_TYPE_GL_AREA)

gboolean
hg_gl_view_has_failed (HgGlView *self)
{
  return gtk_widget_get_realized (GTK_WIDGET (self)) && self->gl.program == 0;
}

gboolean
hg_gl_view_prepare (HgGlView *self, const HgSpaceScene *scene, const HgView *view, double weight)
{
  const gboolean able = self->gl.program != 0 && scene->figure->n_stations <= MAX_STATIONS &&
                        scene->figure->strands->len <= MAX_STRANDS &&
                        hg_space_figure_size (scene->figure) * view->scale <= LARGEST_FIGURE;

  self->figure = able ? scene->figure : NULL;
  self->camera = scene->camera;
  self->view = *view;
  self->weight = weight;
  return able;
}

/* GtkGLArea by itself would ask only for desktop GL. */
static GdkGLContext *
hg_gl_view_create_context (GtkGLArea *area)
{
  GdkSurface *surface = gtk_native_get_surface (gtk_widget_get_native (GTK_WIDGET (area)));
  g_autoptr (GError) error = NULL;
  g_autoptr (GdkGLContext) context = gdk_surface_create_gl_context (surface, &error);

  if (context) {
    gdk_gl_context_set_allowed_apis (context, GDK_GL_API_GL | GDK_GL_API_GLES);
    if (gdk_gl_context_realize (context, &error))
      return g_steal_pointer (&context);
  }
  gtk_gl_area_set_error (area, error);
  return NULL;
}

static void
attach_shader (GLuint program, GLenum type, const char *resource)
{
  g_autoptr (GBytes) body = g_resources_lookup_data (resource, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
  const char *const parts[] = { epoxy_is_desktop_gl ()
                                    ? "#version 150\n"
                                    : "#version 300 es\nprecision highp float;\n",
                                g_bytes_get_data (body, NULL) };
  const GLuint shader = glCreateShader (type);

  glShaderSource (shader, G_N_ELEMENTS (parts), parts, NULL);
  glCompileShader (shader);
  glAttachShader (program, shader);
  glDeleteShader (shader);
}

/* 0 on failure. */
static GLuint
link_program (void)
{
  const GLuint program = glCreateProgram ();
  GLint linked;
  char log[512];

  attach_shader (program, GL_VERTEX_SHADER, HG_RESOURCES "/space/tube.vert");
  attach_shader (program, GL_FRAGMENT_SHADER, HG_RESOURCES "/space/tube.frag");
  for (GLuint i = 0; i < G_N_ELEMENTS (attributes); i++)
    glBindAttribLocation (program, i, attributes[i].name);
  glLinkProgram (program);
  glGetProgramiv (program, GL_LINK_STATUS, &linked);
  if (linked)
    return program;
  glGetProgramInfoLog (program, sizeof log, NULL, log);
  g_message ("The shaders did not link: %s", log);
  glDeleteProgram (program);
  return 0;
}

static void
create_objects (Objects *gl)
{
  gl->program = link_program ();
  if (gl->program == 0)
    return;
  glGenFramebuffers (1, &gl->framebuffer);
  glGenRenderbuffers (1, &gl->colour);
  glGenRenderbuffers (1, &gl->depth);
  glGenBuffers (1, &gl->vertices);
  glGenBuffers (1, &gl->corners);
  glGenVertexArrays (1, &gl->vertex_array);
  glBindVertexArray (gl->vertex_array);
  glBindBuffer (GL_ARRAY_BUFFER, gl->vertices);
  glBindBuffer (GL_ELEMENT_ARRAY_BUFFER, gl->corners);
  for (GLuint i = 0; i < G_N_ELEMENTS (attributes); i++) {
    glEnableVertexAttribArray (i);
    glVertexAttribPointer (i, attributes[i].size, GL_FLOAT, GL_FALSE, sizeof (HgGlVertex),
                           GSIZE_TO_POINTER (attributes[i].offset));
  }
  g_debug ("Started %s", glGetString (GL_VERSION));
}

static void
hg_gl_view_realize (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (hg_gl_view_parent_class)->realize (widget);
  if (gtk_gl_area_get_error (GTK_GL_AREA (widget)))
    return;
  gtk_gl_area_make_current (GTK_GL_AREA (widget));
  if (epoxy_gl_version () >= (epoxy_is_desktop_gl () ? 32 : 30))
    create_objects (&HG_GL_VIEW (widget)->gl);
  HG_GL_VIEW (widget)->in_software =
      strstr ((const char *) glGetString (GL_RENDERER), "llvmpipe") != NULL;
}

static void
hg_gl_view_unrealize (GtkWidget *widget)
{
  Objects *gl = &HG_GL_VIEW (widget)->gl;

  if (gl->program != 0) {
    gtk_gl_area_make_current (GTK_GL_AREA (widget));
    glDeleteVertexArrays (1, &gl->vertex_array);
    glDeleteBuffers (2, (const GLuint[]){ gl->vertices, gl->corners });
    glDeleteFramebuffers (1, &gl->framebuffer);
    glDeleteRenderbuffers (2, (const GLuint[]){ gl->colour, gl->depth });
    glDeleteProgram (gl->program);
    g_debug ("Freed the GL objects");
  }
  *gl = (Objects){ 0 };
  g_clear_handle_id (&HG_GL_VIEW (widget)->settle_timer, g_source_remove);
  HG_GL_VIEW (widget)->figure = NULL;
  GTK_WIDGET_CLASS (hg_gl_view_parent_class)->unrealize (widget);
}

static void
upload (Objects *gl, const HgSpaceFigure *figure)
{
  g_autoptr (GArray) vertices = g_array_new (FALSE, FALSE, sizeof (HgGlVertex));
  g_autoptr (GArray) corners = g_array_new (FALSE, FALSE, sizeof (guint32));

  hg_gl_geometry_build (figure, vertices, corners);
  glBindBuffer (GL_ARRAY_BUFFER, gl->vertices);
  glBufferData (GL_ARRAY_BUFFER, vertices->len * sizeof (HgGlVertex), vertices->data,
                GL_DYNAMIC_DRAW);
  glBufferData (GL_ELEMENT_ARRAY_BUFFER, corners->len * sizeof (guint32), corners->data,
                GL_DYNAMIC_DRAW);
  gl->n_corners = corners->len;
  gl->serial = figure->serial;
  g_debug ("Uploaded %u vertices", vertices->len);
}

static void
attach_storage (const Objects *gl, GLuint buffer, GLenum attachment, GLenum format)
{
  glBindRenderbuffer (GL_RENDERBUFFER, buffer);
  glRenderbufferStorageMultisample (GL_RENDERBUFFER, gl->samples, format, gl->width, gl->height);
  glFramebufferRenderbuffer (GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffer);
}

static void
bind_samples (Objects *gl, int width, int height, int samples)
{
  glBindFramebuffer (GL_FRAMEBUFFER, gl->framebuffer);
  if (width == gl->width && height == gl->height && samples == gl->samples)
    return;
  gl->width = width;
  gl->height = height;
  gl->samples = samples;
  attach_storage (gl, gl->colour, GL_COLOR_ATTACHMENT0, GL_RGBA8);
  attach_storage (gl, gl->depth, GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24);
}

static gboolean
settle (gpointer data)
{
  HgGlView *self = data;

  self->settle_timer = 0;
  if (self->gl.samples < SAMPLES)
    gtk_gl_area_queue_render (GTK_GL_AREA (self));
  return G_SOURCE_REMOVE;
}

static int
samples_for_frame (HgGlView *self)
{
  const gboolean moving = self->settle_timer != 0;

  g_clear_handle_id (&self->settle_timer, g_source_remove);
  if (self->in_software)
    self->settle_timer = g_timeout_add (SETTLE_MS, settle, self);
  return moving ? 0 : SAMPLES;
}

static void
set_uniforms (const HgGlView *self)
{
  const double size = hg_space_figure_size (self->figure), pixel = self->weight / self->view.scale;
  const EphVec3 axes[] = { self->camera.right, self->camera.up, self->camera.toward };
  graphene_matrix_t matrix;
  float to_clip[16], to_eye[9];

  hg_camera_matrix (&self->camera, &self->view, hg_space_figure_centre (self->figure), size,
                    size + DEPTH_MARGIN * pixel, &matrix);
  graphene_matrix_to_float (&matrix, to_clip);
  for (int i = 0; i < 9; i++)
    to_eye[i] = (float) vec3_dot (axes[i % 3], hg_axis (i / 3));
  glUniformMatrix4fv (glGetUniformLocation (self->gl.program, "to_clip"), 1, GL_FALSE, to_clip);
  glUniformMatrix3fv (glGetUniformLocation (self->gl.program, "to_eye"), 1, GL_FALSE, to_eye);
  glUniform1f (glGetUniformLocation (self->gl.program, "pixel"), (float) (pixel / size));
}

static gboolean
hg_gl_view_render (GtkGLArea *area, GdkGLContext *context)
{
  HgGlView *self = HG_GL_VIEW (area);
  const int factor = gtk_widget_get_scale_factor (GTK_WIDGET (area));
  const int width = factor * gtk_widget_get_width (GTK_WIDGET (area)),
            height = factor * gtk_widget_get_height (GTK_WIDGET (area));
  GLint target;

  glGetIntegerv (GL_DRAW_FRAMEBUFFER_BINDING, &target);
  glBindVertexArray (self->gl.vertex_array);
  if (self->gl.serial != self->figure->serial)
    upload (&self->gl, self->figure);
  bind_samples (&self->gl, width, height, samples_for_frame (self));
  glViewport (0, 0, width, height);
  glEnable (GL_DEPTH_TEST);
  glClearColor (0, 0, 0, 0);
  glClear (GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  glUseProgram (self->gl.program);
  set_uniforms (self);
  glDrawElements (GL_TRIANGLES, self->gl.n_corners, GL_UNSIGNED_INT, NULL);
  glBindFramebuffer (GL_DRAW_FRAMEBUFFER, target);
  glBlitFramebuffer (0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT, GL_NEAREST);
  glBindFramebuffer (GL_FRAMEBUFFER, target);
  glFlush ();
  return TRUE;
}

/* This also keeps GtkGLArea from showing its error message. */
static void
hg_gl_view_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  if (HG_GL_VIEW (widget)->figure)
    GTK_WIDGET_CLASS (hg_gl_view_parent_class)->snapshot (widget, snapshot);
}

static void
hg_gl_view_class_init (HgGlViewClass *klass)
{
  GTK_WIDGET_CLASS (klass)->realize = hg_gl_view_realize;
  GTK_WIDGET_CLASS (klass)->unrealize = hg_gl_view_unrealize;
  GTK_WIDGET_CLASS (klass)->snapshot = hg_gl_view_snapshot;
  GTK_GL_AREA_CLASS (klass)->create_context = hg_gl_view_create_context;
  GTK_GL_AREA_CLASS (klass)->render = hg_gl_view_render;
}

static void
hg_gl_view_init (HgGlView *self)
{
}
