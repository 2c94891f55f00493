#include "app/workspace.h"

#include "app/application.h"
#include "app/tools/tools.h"

#include <glib/gi18n.h>

G_DEFINE_FINAL_TYPE (HgWorkspace, hg_workspace, G_TYPE_OBJECT)

enum {
  CHANGED,
  JUMP,
  NOTICE,
  PLAY,
  ZOOM,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

/* Nearer an end than this share of the parameter, a segment is too stiff to split. */
#define END_ZONE 1e-9

#define WORKSPACE_KEY "hg-workspace"
#define WATCH_KEY "hg-watch"

void
hg_workspace_changed (HgWorkspace *self)
{
  g_signal_emit (self, signals[CHANGED], 0);
}

static void
hg_workspace_finalize (GObject *object)
{
  g_object_unref (HG_WORKSPACE (object)->document);
  G_OBJECT_CLASS (hg_workspace_parent_class)->finalize (object);
}

static void
hg_workspace_class_init (HgWorkspaceClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = hg_workspace_finalize;
  signals[CHANGED] = g_signal_new ("changed", HG_TYPE_WORKSPACE, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                   NULL, G_TYPE_NONE, 0);
  signals[JUMP] = g_signal_new ("jump", HG_TYPE_WORKSPACE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 1, G_TYPE_BOOLEAN);
  signals[NOTICE] = g_signal_new ("notice", HG_TYPE_WORKSPACE, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
  signals[PLAY] = g_signal_new ("play", HG_TYPE_WORKSPACE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 0);
  signals[ZOOM] = g_signal_new ("zoom", HG_TYPE_WORKSPACE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 1, G_TYPE_DOUBLE);
}

static void
hg_workspace_init (HgWorkspace *self)
{
  self->document = hg_document_new (NULL, NULL);
  self->tool = &hg_select_tool;
  g_signal_connect_object (self->document, "changed", G_CALLBACK (hg_workspace_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->document, "crossings-found", G_CALLBACK (hg_workspace_changed),
                           self, G_CONNECT_SWAPPED);
  g_signal_connect_object (hg_settings (), "changed", G_CALLBACK (hg_workspace_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (adw_style_manager_get_default (), "notify::dark",
                           G_CALLBACK (hg_workspace_changed), self, G_CONNECT_SWAPPED);
}

HgWorkspace *
hg_workspace_new (GtkWindow *window)
{
  HgWorkspace *self = g_object_new (HG_TYPE_WORKSPACE, NULL);

  self->window = window;
  g_object_set_data_full (G_OBJECT (window), WORKSPACE_KEY, self, g_object_unref);
  return self;
}

HgWorkspace *
hg_workspace_of (GtkWidget *widget)
{
  return g_object_get_data (G_OBJECT (gtk_widget_get_root (widget)), WORKSPACE_KEY);
}

typedef struct {
  HgWorkspace **workspace;
  HgRefreshFunc refresh, joined;
} Watch;

static void
refresh_if_mapped (GtkWidget *widget)
{
  const Watch *watch = g_object_get_data (G_OBJECT (widget), WATCH_KEY);

  if (gtk_widget_get_mapped (widget))
    watch->refresh (widget);
}

static void
join_workspace (GtkWidget *widget)
{
  const Watch *watch = g_object_get_data (G_OBJECT (widget), WATCH_KEY);
  if (!gtk_widget_get_root (widget) || *watch->workspace)
    return;

  HgWorkspace *self = hg_workspace_of (widget);

  *watch->workspace = self;
  g_object_set_data_full (G_OBJECT (widget), WORKSPACE_KEY, g_object_ref (self), g_object_unref);
  if (watch->joined)
    watch->joined (widget);
  if (watch->refresh) {
    g_signal_connect_object (self, "changed", G_CALLBACK (refresh_if_mapped), widget,
                             G_CONNECT_SWAPPED);
    g_signal_connect_after (widget, "map", G_CALLBACK (refresh_if_mapped), NULL);
  }
}

void
hg_workspace_watch (GtkWidget *widget, HgWorkspace **workspace, HgRefreshFunc refresh,
                    HgRefreshFunc joined)
{
  g_object_set_data_full (G_OBJECT (widget), WATCH_KEY,
                          g_memdup2 (&(Watch){ workspace, refresh, joined }, sizeof (Watch)),
                          g_free);
  g_signal_connect (widget, "notify::root", G_CALLBACK (join_workspace), NULL);
}

HgTheme
hg_workspace_theme (HgWorkspace *self)
{
  return hg_theme_get (adw_style_manager_get_dark (adw_style_manager_get_default ()),
                       self->presenting);
}

void
hg_workspace_set_presenting (HgWorkspace *self, gboolean presenting)
{
  self->presenting = presenting;
  hg_workspace_changed (self);
}

void
hg_workspace_set_tool (HgWorkspace *self, const HgToolKind *tool)
{
  if (self->tool == tool)
    return;
  self->tool = tool;
  hg_workspace_changed (self);
}

void
hg_workspace_before_jump (HgWorkspace *self)
{
  g_signal_emit (self, signals[JUMP], 0, FALSE);
}

void
hg_workspace_after_jump (HgWorkspace *self)
{
  g_signal_emit (self, signals[JUMP], 0, TRUE);
}

/* An edit of the current segment, which may take it away from its spline. */
typedef struct {
  HgPlace segment;
  gboolean was_splined;
} SegmentEdit;

static gboolean
begin_segment_edit (HgWorkspace *self, const char *label, SegmentEdit *edit)
{
  edit->segment = hg_selection_segment (self->document);
  if (!edit->segment.path || hg_path_info (edit->segment.path)->spatial)
    return FALSE;
  edit->was_splined = hg_path_is_splined (edit->segment.path, edit->segment.index);
  hg_workspace_before_jump (self);
  hg_document_begin (self->document, label, HG_NO_GESTURE);
  return TRUE;
}

static void
commit_segment_edit (HgWorkspace *self, const SegmentEdit *edit)
{
  hg_document_commit (self->document);
  hg_workspace_after_jump (self);
  if (edit->was_splined && !hg_path_is_splined (edit->segment.path, edit->segment.index))
    hg_workspace_notice (self, _ ("To hold this, the segment’s nodes are no longer automatic"));
}

void
hg_workspace_set_target_length (HgWorkspace *self, double length)
{
  SegmentEdit edit;

  if (!begin_segment_edit (self, _ ("Set Target Length"), &edit))
    return;
  hg_edit_set_target_length (self->document, edit.segment, length);
  commit_segment_edit (self, &edit);
}

void
hg_workspace_choose (HgWorkspace *self, EphChoice choice)
{
  SegmentEdit edit;

  if (!begin_segment_edit (self, _ ("Choose Solution"), &edit))
    return;
  HG_SCENE_SET (self->document, shown[choice.signs], TRUE);
  hg_edit_choose (self->document, edit.segment, choice);
  commit_segment_edit (self, &edit);
}

void
hg_workspace_choose_signs (HgWorkspace *self, EphSigns signs)
{
  const HgPlace segment = hg_selection_segment (self->document);

  if (segment.path)
    hg_workspace_choose (self, (EphChoice){ signs, hg_node_at (segment)->segment.omega });
}

void
hg_workspace_insert_node (HgWorkspace *self, HgPlace segment, double t)
{
  g_autoptr (GError) error = NULL;

  if (t < END_ZONE || t > 1 - END_ZONE)
    return;
  if (!hg_edit_has_room (self->document, 1, &error)) {
    hg_workspace_notice (self, "%s", error->message);
    return;
  }
  hg_document_begin (self->document, _ ("Insert Node"), HG_NO_GESTURE);
  hg_edit_insert (self->document, segment, t);
  hg_document_commit (self->document);
}

void
hg_workspace_set_picture (HgWorkspace *self, const HgPicture *picture, HgGesture gesture)
{
  HgSettings settings = *hg_document_settings (self->document);

  settings.picture = *picture;
  hg_document_begin (self->document, picture->file ? _ ("Place Picture") : _ ("Remove Picture"),
                     gesture);
  hg_document_set_settings (self->document, &settings);
  hg_document_commit (self->document);
}

void
hg_workspace_set_omega (HgWorkspace *self, double omega, HgGesture gesture)
{
  hg_document_begin (self->document, _ ("Change Tension"), gesture);
  hg_edit_set_omega (self->document, omega);
  hg_document_commit (self->document);
}

void
hg_workspace_zoom (HgWorkspace *self, double factor)
{
  g_signal_emit (self, signals[ZOOM], 0, factor);
}

void
hg_workspace_notice (HgWorkspace *self, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *text = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  g_signal_emit (self, signals[NOTICE], 0, text);
}
