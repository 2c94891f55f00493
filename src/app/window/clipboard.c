/* Copy, paste and duplicate. The clipboard holds a .eph document as text, or SVG. */
#include "app/window/window-private.h"

#include "app/jobs.h"
#include "app/window/export-settings.h"
#include "io/eph/format.h"
#include "io/import.h"
#include "model/pick.h"

#include <glib/gi18n.h>

/* In pixels: a copy lands this far from its original, so that both can be seen. */
#define COPY_SHIFT 16.0

/* Paths keep their place, unless they would hide exactly behind one that is there. */
static EphVec2
find_shift (HgWindow *self, HgPath *first)
{
  const EphVec2 step = vec2_scale (
      vec2 (1, -1), COPY_SHIFT / hg_canvas_view (hg_design_page_canvas (self->design))->scale);
  const EphVec2 start = vec3_xy (hg_path_node (first, 0)->point);
  int n_steps = 0;

  while (n_steps < 100 && hg_pick_node (self->document, vec2_step (start, n_steps, step),
                                        vec2_length (step) / 100, FALSE)
                              .path)
    n_steps++;
  return vec2_scale (step, n_steps);
}

void
hg_window_insert (HgWindow *self, HgDocument *source, const char *label)
{
  g_autoptr (GPtrArray) paths = g_ptr_array_new ();
  g_autoptr (GError) error = NULL;

  hg_document_begin (source, "", HG_NO_GESTURE);
  hg_edit_convert_unit (source, hg_document_settings (self->document)->unit, &error);
  hg_document_commit (source);
  for (guint i = 0; i < hg_document_n_paths (source); i++)
    g_ptr_array_add (paths, hg_document_path (source, i));
  if (!error && paths->len > 0) {
    const EphVec2 shift = find_shift (self, g_ptr_array_index (paths, 0));

    hg_document_begin (self->document, label, HG_NO_GESTURE);
    hg_edit_paste (self->document, paths, shift, &error);
    hg_document_commit (self->document);
    hg_workspace_set_tool (self->workspace, &hg_select_tool);
    if (!box_overlaps (hg_selection_bounds (self->document),
                       hg_view_box (hg_canvas_view (hg_design_page_canvas (self->design)), 0)))
      hg_workspace_zoom (self->workspace, 0);
  }
  if (error)
    hg_workspace_notice (self->workspace, "%s", error->message);
}

static HgDocument *
copy_selection (HgWindow *self)
{
  g_autoptr (GPtrArray) paths = hg_edit_copy (self->document);

  return hg_document_new (&(HgSettings){ .unit = hg_document_settings (self->document)->unit },
                          paths);
}

static void
copy (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  g_autoptr (HgDocument) copied = copy_selection (window);
  g_autoptr (GString) text = hg_eph_serialize (copied, NULL);

  gdk_clipboard_set_text (gtk_widget_get_clipboard (window), text->str);
}

static void
cut (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  HgWindow *self = window;

  copy (action, parameter, window);
  hg_document_begin (self->document, _ ("Cut"), HG_NO_GESTURE);
  hg_edit_delete (self->document);
  hg_document_commit (self->document);
}

static void
duplicate (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  g_autoptr (HgDocument) copied = copy_selection (window);

  hg_window_insert (window, copied, _ ("Duplicate"));
}

static void
write_svg (HgJob *job)
{
  g_autoptr (HgExport) result =
      hg_export_to_memory (job->document, hg_export_format_for_extension ("svg"), job->data,
                           job->cancellable, &job->error);

  job->contents = result ? g_bytes_ref (result->contents) : NULL;
}

static void
offer_svg (HgJob *job)
{
  if (job->error) {
    hg_workspace_notice (job->workspace, "%s", job->error->message);
    return;
  }

  const char *type = hg_export_format_for_extension ("svg")->mime_type;
  GdkContentProvider *forms[] = { gdk_content_provider_new_for_bytes (type, job->contents),
                                  gdk_content_provider_new_for_bytes (HG_TEXT_MIME_TYPE,
                                                                      job->contents) };
  g_autoptr (GdkContentProvider) provider =
      gdk_content_provider_new_union (forms, G_N_ELEMENTS (forms));

  gdk_clipboard_set_content (gtk_widget_get_clipboard (GTK_WIDGET (job->workspace->window)),
                             provider);
  hg_workspace_notice (job->workspace, _ ("Copied as SVG"));
}

/* Paths on their way to or from the clipboard can take seconds to fit. */
static void
copy_svg (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  const HgJob job = { .label = _ ("Fitting"),
                      .work = write_svg,
                      .finish = offer_svg,
                      .document = copy_selection (window),
                      .data = g_new (HgExportOptions, 1),
                      .free_data = g_free };

  hg_export_settings_load (hg_document_settings (job.document)->unit, job.data);
  hg_job_start (HG_WINDOW (window)->workspace, &job);
}

static void
read_paths (HgJob *job)
{
  const HgFileFormat *format = hg_clipboard_format (job->contents);
  const HgImportJob import = { .contents = job->contents,
                               .name = _ ("Pasted"),
                               .options = &HG_IMPORT_DEFAULTS,
                               .notes = job->notes,
                               .cancellable = job->cancellable };

  /* Text that no format recognises is most likely no drawing, and its faults mean nothing. */
  job->document = hg_import_from_memory (format, &import, format->recognise ? &job->error : NULL);
}

static void
insert_paths (HgJob *job)
{
  if (!job->document) {
    hg_workspace_notice (job->workspace, "%s",
                         job->error ? job->error->message : _ ("The clipboard holds no paths"));
    return;
  }
  hg_window_insert (HG_WINDOW (job->workspace->window), job->document, _ ("Paste"));
  if (job->notes->len > 0)
    hg_workspace_notice (job->workspace, "%s",
                         g_strchomp (g_strdelimit (job->notes->str, "\n", ' ')));
}

static void
contents_arrived (GObject *sink, GAsyncResult *result, gpointer window)
{
  g_autoptr (HgWindow) self = window;

  /* After a failure there is simply nothing to read. */
  g_output_stream_splice_finish (G_OUTPUT_STREAM (sink), result, NULL);
  if (gtk_widget_get_realized (GTK_WIDGET (self)))
    hg_job_start (self->workspace, &(HgJob){ .label = _ ("Fitting"),
                                             .work = read_paths,
                                             .finish = insert_paths,
                                             .contents = g_memory_output_stream_steal_as_bytes (
                                                 G_MEMORY_OUTPUT_STREAM (sink)) });
}

static void
stream_arrived (GObject *clipboard, GAsyncResult *result, gpointer window)
{
  g_autoptr (GInputStream) offered =
      gdk_clipboard_read_finish (GDK_CLIPBOARD (clipboard), result, NULL, NULL);
  g_autoptr (GInputStream) source = offered ? g_object_ref (offered) : g_memory_input_stream_new ();
  g_autoptr (GOutputStream) sink = g_memory_output_stream_new_resizable ();

  g_output_stream_splice_async (
      sink, source, G_OUTPUT_STREAM_SPLICE_CLOSE_SOURCE | G_OUTPUT_STREAM_SPLICE_CLOSE_TARGET,
      G_PRIORITY_DEFAULT, NULL, contents_arrived, window);
}

static void
paste (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  g_autofree const char **types = hg_clipboard_mime_types ();

  gdk_clipboard_read_async (gtk_widget_get_clipboard (window), types, G_PRIORITY_DEFAULT, NULL,
                            stream_arrived, g_object_ref (window));
}

void
hg_window_init_clipboard (HgWindow *self)
{
  static const GActionEntry actions[] = {
    { .name = "copy", .activate = copy },   { .name = "copy-svg", .activate = copy_svg },
    { .name = "cut", .activate = cut },     { .name = "duplicate", .activate = duplicate },
    { .name = "paste", .activate = paste },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
}
