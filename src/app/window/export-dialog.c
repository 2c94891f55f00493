/* Chooses a format and its options, and shows what will be written. */
#include "app/window/window-private.h"

#include "app/application.h"
#include "app/jobs.h"
#include "app/widgets/canvas.h"
#include "app/widgets/choosers.h"
#include "app/widgets/number-entry.h"
#include "app/widgets/update.h"
#include "app/window/export-settings.h"
#include "io/file.h"
#include "model/offset-view.h"
#include "render/drawing.h"
#include "render/grid.h"

#include <glib/gi18n.h>

/* The first rows of the form are in the template. */
enum {
  CONTENT_ROW = 1,
  CUTTER_ROW,
  SMALL_FIRST_ROW,
  FIRST_FIELD_ROW,
  MAX_MARKED_ENDS = 2000
};

G_DECLARE_FINAL_TYPE (HgExportDialog, hg_export_dialog, HG, EXPORT_DIALOG, AdwWindow)

struct _HgExportDialog {
  AdwWindow parent_instance;

  HgWorkspace *workspace; /* its own, on a copy of the drawing */
  HgWorkspace *parent_workspace;
  char *stem, *near_file;
  const HgFileFormat *format;
  HgExportOptions options;
  gboolean ready;

  HgExport *result;
  GArray *ends; /* HgPolyline: the result with only the ends of its pieces */

  HgCanvas *canvas;
  GtkGrid *form;
  GtkDropDown *formats, *content, *cutter;
  GtkSwitch *small_first;
  GtkLabel *summary, *notes;
  GtkWidget *export_button;
};

G_DEFINE_FINAL_TYPE (HgExportDialog, hg_export_dialog, ADW_TYPE_WINDOW)

typedef struct {
  const HgFileFormat *format;
  HgExportOptions options;
  HgExport *result;
} Order;

static HgUnit
unit_of (HgDocument *document)
{
  return hg_document_settings (document)->unit;
}

static void
free_order (gpointer data)
{
  Order *order = data;

  g_clear_pointer (&order->result, hg_export_free);
  g_free (order);
}

static void
carry_out (HgJob *job)
{
  Order *order = job->data;

  if (job->filename)
    order->result = hg_export_to_file (job->document, job->filename, &order->options,
                                       job->cancellable, &job->error);
  else
    order->result = hg_export_to_memory (job->document, order->format, &order->options,
                                         job->cancellable, &job->error);
}

static HgJob
describe_job (HgExportDialog *self, const char *filename, void (*finish) (HgJob *))
{
  const Order order = { self->format, self->options, NULL };

  return (HgJob){ .label = filename ? _ ("Exporting") : _ ("Fitting"),
                  .work = carry_out,
                  .finish = finish,
                  .document = hg_document_copy (self->workspace->document),
                  .filename = g_strdup (filename),
                  .data = g_memdup2 (&order, sizeof order),
                  .free_data = free_order };
}

static void
show_result (HgJob *job)
{
  Order *order = job->data;
  HgExportDialog *self = HG_EXPORT_DIALOG (job->workspace->window);

  self->result = g_steal_pointer (&order->result);
  gtk_widget_set_sensitive (
      self->export_button, self->result && (!self->format->for_machine ||
                                            self->result->n_pieces + self->result->n_stations > 0));
  hg_widget_set_class (GTK_WIDGET (self->summary), "error", !self->result);
  if (!self->result) {
    hg_label_printf (self->summary, "%s", job->error->message);
    return;
  }
  g_autofree char *summary = hg_export_summary (self->result, unit_of (job->document));
  g_autofree char *size = g_format_size (g_bytes_get_size (self->result->contents));

  self->ends = hg_export_preview (self->result, G_MAXFLOAT);
  hg_label_printf (self->summary, "%s%s%s", summary, *summary ? "\n" : "", size);
  hg_label_printf (self->notes, "%s", self->result->notes->str);
  hg_canvas_fit (self->canvas);
}

static void
forget_result (HgExportDialog *self)
{
  hg_jobs_cancel_all (self->workspace);
  g_clear_pointer (&self->result, hg_export_free);
  g_clear_pointer (&self->ends, g_array_unref);
}

static void
show_row (HgExportDialog *self, int row, gboolean visible)
{
  gtk_widget_set_visible (gtk_grid_get_child_at (self->form, 0, row), visible);
  gtk_widget_set_visible (gtk_grid_get_child_at (self->form, 1, row), visible);
}

static HgExportContent
usual_content (const HgFileFormat *format)
{
  return format->for_machine ? HG_EXPORT_OFFSET : HG_EXPORT_BOTH;
}

/* The list names what is written, so it has no row for the usual choice. */
static HgExportContent
chosen_content (HgExportDialog *self)
{
  const HgExportContent content = HG_EXPORT_PATH + gtk_drop_down_get_selected (self->content);

  return content == usual_content (self->format) ? HG_EXPORT_USUAL : content;
}

static void
show_content (HgExportDialog *self)
{
  const HgExportContent content = self->options.content;

  gtk_drop_down_set_selected (
      self->content,
      (content == HG_EXPORT_USUAL ? usual_content (self->format) : content) - HG_EXPORT_PATH);
}

static void
options_changed (HgExportDialog *self)
{
  if (!self->ready)
    return;

  self->options.content = chosen_content (self);
  self->options.tool = (HgCutter) gtk_drop_down_get_selected (self->cutter);
  self->options.small_first = gtk_switch_get_active (self->small_first);
  show_row (self, CONTENT_ROW,
            self->format->uses & HG_USES_OFFSET &&
                hg_offset_view_cost (self->workspace->document) > 0);
  show_row (self, CUTTER_ROW, (self->format->uses & HG_USES_MACHINE) != 0);
  show_row (self, SMALL_FIRST_ROW, (self->format->uses & HG_USES_MACHINE) != 0);
  for (int i = 0; hg_export_fields[i].key; i++) {
    const HgExportField *field = &hg_export_fields[i];

    *hg_export_field_value (field, &self->options) = hg_number_entry_get_value (
        HG_NUMBER_ENTRY (gtk_grid_get_child_at (self->form, 1, FIRST_FIELD_ROW + i)));
    show_row (self, FIRST_FIELD_ROW + i,
              self->format->uses & field->needs &&
                  (!field->lift_only || self->options.tool == HG_CUTTER_LIFT));
  }
  hg_export_settings_save (unit_of (self->workspace->document), self->format, self->options);

  const HgJob job = describe_job (self, NULL, show_result);

  forget_result (self);
  hg_label_printf (self->summary, "%s", "…");
  hg_label_printf (self->notes, "%s", "");
  hg_job_start (self->workspace, &job);
}

static void
format_chosen (HgExportDialog *self)
{
  if (!self->ready)
    return;
  self->format = hg_export_format_at (gtk_drop_down_get_selected (self->formats));
  self->ready = FALSE;
  show_content (self);
  self->ready = TRUE;
  options_changed (self);
}

static void
paint (gpointer owner, HgCanvas *canvas, HgPainter *painter)
{
  HgExportDialog *self = owner;
  const HgTheme *theme = &painter->theme;

  hg_painter_fill_background (painter);
  hg_render_grid (painter);
  hg_render_outlines (painter, self->workspace->document,
                      hg_solid (hg_colour_fade (theme->ink, 0.18), 5));
  if (!self->result)
    return;

  if (self->format->uses & HG_USES_RADIUS)
    hg_render_outlines (
        painter, self->workspace->document,
        hg_solid (hg_colour_fade (theme->accent, 0.6),
                  CLAMP (2 * self->options.radius * painter->view.scale, 1.5, 2000)));

  g_autoptr (GArray) strokes = hg_export_preview (self->result, 0.1 / painter->view.scale);

  hg_render_polylines (painter, strokes,
                       hg_solid (theme->accent, self->result->n_stations > 0 ? 0.6 : 1.6));
  for (guint i = 0;
       self->result->n_pieces + self->result->n_stations <= MAX_MARKED_ENDS && i < self->ends->len;
       i++) {
    const GArray *points = g_array_index (self->ends, HgPolyline, i).points;

    for (guint k = 0; k < points->len; k++)
      hg_painter_dot (painter, g_array_index (points, EphVec2, k), 2.5, theme->accent);
  }
}

static EphBox
extent (gpointer owner, HgCanvas *canvas)
{
  return hg_drawing_bounds (HG_EXPORT_DIALOG (owner)->workspace->document,
                            &(HgDrawingOptions){ .plain = TRUE });
}

static void
report (HgJob *job)
{
  const Order *order = job->data;
  g_autofree char *name = g_filename_display_basename (job->filename);
  g_autofree char *summary =
      order->result ? hg_export_summary (order->result, unit_of (job->document)) : NULL;

  if (order->result)
    hg_workspace_notice (job->workspace, _ ("Exported “%s”. %s"), name, summary);
  else
    hg_workspace_notice (job->workspace, _ ("Could not export “%s”: %s"), name,
                         job->error->message);
}

static void
file_chosen (GtkWindow *window, GFile *file)
{
  HgExportDialog *self = HG_EXPORT_DIALOG (window);
  const char *typed = g_file_peek_path (file) ? g_file_peek_path (file) : "";
  g_autofree char *extension = hg_file_extension (typed);
  const gboolean complete = hg_export_format_for_extension (extension) != NULL;
  g_autofree char *filename =
      complete ? g_strdup (typed) : g_strdup_printf ("%s.%s", typed, self->format->extensions[0]);

  /* The chooser has only asked about the name as it was typed. */
  if (!*typed || (!complete && g_file_test (filename, G_FILE_TEST_EXISTS))) {
    hg_workspace_notice (self->workspace, "%s",
                         *typed
                             ? _ ("That file is there already. To replace it, type its whole name.")
                             : _ ("Drawings can only be saved on this computer"));
    return;
  }

  const HgJob job = describe_job (self, filename, report);

  hg_job_start (self->parent_workspace, &job);
  hg_window_close_soon (window);
}

static void
export_clicked (HgExportDialog *self)
{
  hg_number_entry_commit_focus (GTK_WINDOW (self));

  g_autofree char *suggestion = g_strdup_printf ("%s.%s", self->stem, self->format->extensions[0]);

  hg_choose_file (GTK_WINDOW (self),
                  &(HgChooser){ _ ("Export As"), GTK_FILE_CHOOSER_ACTION_SAVE,
                                hg_filter_new (_ (self->format->name), self->format->extensions),
                                self->near_file, suggestion },
                  file_chosen);
}

static void
show_notice (HgExportDialog *self, const char *text)
{
  hg_label_printf (self->notes, "%s", text);
}

static void
add_field (HgExportDialog *self, const HgExportField *field, int row)
{
  const char *unit = hg_unit_name (unit_of (self->workspace->document));
  g_autofree char *title = field->has_unit
                               ? g_strdup_printf (field->per_minute ? _ ("%s (%s/min)") : "%s (%s)",
                                                  _ (field->title), unit)
                               : g_strdup (_ (field->title));
  const gboolean optional = field->needs == HG_USES_STEP;
  HgNumberEntry *entry = g_object_new (
      HG_TYPE_NUMBER_ENTRY, "minimum", field->limits.low, "maximum", field->limits.high, "optional",
      optional, "length", field->has_unit && !field->per_minute, "placeholder-text",
      optional ? _ ("a hundredth") : NULL, NULL);

  hg_number_entry_set_value (entry, *hg_export_field_value (field, &self->options));
  hg_widget_set_accessible_name (GTK_WIDGET (entry), title);
  g_signal_connect_swapped (entry, "committed", G_CALLBACK (options_changed), self);
  gtk_grid_attach (self->form, g_object_new (GTK_TYPE_LABEL, "label", title, "xalign", 0.0, NULL),
                   0, row, 1, 1);
  gtk_grid_attach (self->form, GTK_WIDGET (entry), 1, row, 1, 1);
}

static void
hg_export_dialog_unrealize (GtkWidget *widget)
{
  HG_EXPORT_DIALOG (widget)->ready = FALSE;
  forget_result (HG_EXPORT_DIALOG (widget));
  GTK_WIDGET_CLASS (hg_export_dialog_parent_class)->unrealize (widget);
}

static void
hg_export_dialog_finalize (GObject *object)
{
  HgExportDialog *self = HG_EXPORT_DIALOG (object);

  g_object_unref (self->parent_workspace);
  g_free (self->stem);
  g_free (self->near_file);
  G_OBJECT_CLASS (hg_export_dialog_parent_class)->finalize (object);
}

static void
hg_export_dialog_class_init (HgExportDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = hg_export_dialog_finalize;
  widget_class->unrealize = hg_export_dialog_unrealize;
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  gtk_widget_class_set_template_from_resource (widget_class, HG_RESOURCES "/ui/export-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, HgExportDialog, canvas);
  gtk_widget_class_bind_template_child (widget_class, HgExportDialog, form);
  gtk_widget_class_bind_template_child (widget_class, HgExportDialog, formats);
  gtk_widget_class_bind_template_child (widget_class, HgExportDialog, content);
  gtk_widget_class_bind_template_child (widget_class, HgExportDialog, cutter);
  gtk_widget_class_bind_template_child (widget_class, HgExportDialog, small_first);
  gtk_widget_class_bind_template_child (widget_class, HgExportDialog, summary);
  gtk_widget_class_bind_template_child (widget_class, HgExportDialog, notes);
  gtk_widget_class_bind_template_child (widget_class, HgExportDialog, export_button);
  gtk_widget_class_bind_template_callback (widget_class, export_clicked);
  gtk_widget_class_bind_template_callback (widget_class, format_chosen);
  gtk_widget_class_bind_template_callback (widget_class, options_changed);
}

static void
hg_export_dialog_init (HgExportDialog *self)
{
  static const HgCanvasHandlers handlers = { .paint = paint, .extent = extent };

  self->workspace = hg_workspace_new (GTK_WINDOW (self));
  gtk_widget_init_template (GTK_WIDGET (self));
  hg_canvas_set_handlers (self->canvas, &handlers, self, HG_VIEW_UNSAVED);
  g_signal_connect_object (self->workspace, "notice", G_CALLBACK (show_notice), self,
                           G_CONNECT_SWAPPED);
}

void
hg_export_dialog_show (GtkWindow *parent, const char *stem, const char *near_file)
{
  HgExportDialog *self = g_object_new (hg_export_dialog_get_type (), "transient-for", parent, NULL);
  HgWorkspace *workspace = hg_workspace_of (GTK_WIDGET (parent));
  g_autoptr (HgDocument) copy = hg_document_copy (workspace->document);

  self->parent_workspace = g_object_ref (workspace);
  self->stem = g_strdup (stem);
  self->near_file = g_strdup (near_file);
  self->format = hg_export_settings_load (unit_of (copy), &self->options);
  hg_document_load (self->workspace->document, copy);
  hg_select_none (self->workspace->document);
  for (guint i = 0; hg_export_format_at (i); i++) {
    gtk_string_list_append (GTK_STRING_LIST (gtk_drop_down_get_model (self->formats)),
                            _ (hg_export_format_at (i)->name));
    if (hg_export_format_at (i) == self->format)
      gtk_drop_down_set_selected (self->formats, i);
  }
  for (int i = 0; hg_export_fields[i].key; i++)
    add_field (self, &hg_export_fields[i], FIRST_FIELD_ROW + i);
  show_content (self);
  gtk_drop_down_set_selected (self->cutter, self->options.tool);
  gtk_switch_set_active (self->small_first, self->options.small_first);
  self->ready = TRUE;
  options_changed (self);
  gtk_widget_grab_focus (GTK_WIDGET (self->formats));
  gtk_window_present (GTK_WINDOW (self));
}
