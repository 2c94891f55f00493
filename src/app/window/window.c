#include "app/window/window-private.h"

#include "app/application.h"
#include "app/jobs.h"
#include "app/widgets/choosers.h"
#include "app/widgets/update.h"

#include <glib/gi18n.h>

#define WIDE_WINDOW 1200

G_DEFINE_FINAL_TYPE (HgWindow, hg_window, ADW_TYPE_APPLICATION_WINDOW)

char *
hg_window_title (HgWindow *self)
{
  if (self->filename)
    return g_filename_display_basename (self->filename);
  return g_strdup (self->name ? self->name : _ ("Untitled"));
}

static void
show_title (HgWindow *self)
{
  g_autofree char *name = hg_window_title (self);
  g_autofree char *marked =
      g_strconcat (hg_document_is_modified (self->document) ? "• " : "", name, NULL);
  g_autofree char *title = g_strdup_printf (_ ("%s – Hodograph"), marked);

  hg_label_printf (self->name_label, "%s", marked);
  if (g_strcmp0 (title, gtk_window_get_title (GTK_WINDOW (self))) != 0)
    gtk_window_set_title (GTK_WINDOW (self), title);
}

void
hg_window_set_file (HgWindow *self, const char *filename, const char *name)
{
  g_autofree char *old_filename = self->filename;
  g_autofree char *old_name = self->name;
  g_autofree char *tip = filename ? g_filename_display_name (filename) : NULL;

  self->filename = g_strdup (filename);
  self->name = g_strdup (name);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->name_label), tip);
  show_title (self);
}

static void
workspace_changed (HgWindow *self)
{
  adw_view_stack_set_visible_child_name (self->pages,
                                         hg_page_names[hg_scene (self->document)->page]);
  show_title (self);
  hg_window_update_actions (self);
  hg_window_update_draft (self);
}

static void
replace_toast (gpointer window)
{
  HgWindow *self = window;
  g_autofree char *markup = g_markup_escape_text (self->notice, -1);

  self->notice_idle = 0;
  if (self->toast)
    adw_toast_dismiss (self->toast);
  if (*markup == '\0')
    return;
  g_set_weak_pointer (&self->toast, adw_toast_new (markup));
  adw_toast_overlay_add_toast (self->toasts, self->toast);
}

/* An entry may complain as it loses the focus to the old toast, which GTK then still needs. */
static void
show_notice (HgWindow *self, const char *text)
{
  g_free (self->notice);
  self->notice = g_utf8_make_valid (text, -1);
  if (self->notice_idle == 0)
    self->notice_idle = g_idle_add_once (replace_toast, self);
}

void
hg_window_show_error (HgWindow *self, const char *heading, const char *body)
{
  g_autofree char *valid = g_utf8_make_valid (body, -1);
  AdwMessageDialog *dialog = hg_message_dialog_new (GTK_WINDOW (self), heading, valid);

  adw_message_dialog_add_response (dialog, "close", _ ("_Close"));
  gtk_window_present (GTK_WINDOW (dialog));
}

static void
page_changed (HgWindow *self)
{
  const GtkWidget *shown = adw_view_stack_get_visible_child (self->pages);

  /* libadwaita 1.2 leaves the other pages in a screen reader's reach. */
  for (GtkWidget *child = gtk_widget_get_first_child (GTK_WIDGET (self->pages)); child;
       child = gtk_widget_get_next_sibling (child))
    gtk_accessible_update_state (GTK_ACCESSIBLE (child), GTK_ACCESSIBLE_STATE_HIDDEN,
                                 child != shown, -1);

  for (HgPage page = 0; page < HG_N_PAGES; page++)
    if (shown == adw_view_stack_get_child_by_name (self->pages, hg_page_names[page]))
      HG_SCENE_SET (self->document, page, page);
}

static void
load (HgWindow *self, HgDocument *document)
{
  hg_document_load (self->document, document);
  hg_workspace_set_tool (self->workspace,
                         hg_document_n_paths (self->document) > 0 ? &hg_select_tool : &hg_pen_tool);
}

HgWindow *
hg_window_show_document (HgWindow *self, HgDocument *document)
{
  if (self->filename || hg_document_is_modified (self->document)) {
    HgWindow *other = hg_window_new (gtk_window_get_application (GTK_WINDOW (self)), document);

    hg_window_pass_presentation (self, other);
    return other;
  }
  load (self, document);
  hg_window_set_file (self, NULL, NULL);
  gtk_window_present (GTK_WINDOW (self));
  return self;
}

/* In a narrow window the pages' names go under their icons, to leave room for the title. */
static void
width_changed (HgWindow *self)
{
  int width, height;

  gtk_window_get_default_size (GTK_WINDOW (self), &width, &height);
  adw_view_switcher_set_policy (self->switcher, width < WIDE_WINDOW
                                                    ? ADW_VIEW_SWITCHER_POLICY_NARROW
                                                    : ADW_VIEW_SWITCHER_POLICY_WIDE);
}

static gboolean
hg_window_close_request (GtkWindow *window)
{
  int width, height;

  gtk_window_get_default_size (window, &width, &height);
  g_settings_set (hg_settings (), "window-size", "(ii)", width, height);
  g_settings_set_boolean (hg_settings (), "window-maximized", gtk_window_is_maximized (window));
  return !hg_window_confirm_close (HG_WINDOW (window)) ||
         GTK_WINDOW_CLASS (hg_window_parent_class)->close_request (window);
}

/* Dialogs and jobs may hold the window past its end, so this cannot wait for dispose. */
static void
hg_window_unrealize (GtkWidget *widget)
{
  HgWindow *self = HG_WINDOW (widget);

  g_signal_handlers_disconnect_by_data (self->workspace, self);
  g_signal_handlers_disconnect_by_data (self->pages, self);
  g_clear_handle_id (&self->draft_timer, g_source_remove);
  g_clear_handle_id (&self->notice_idle, g_source_remove);
  hg_jobs_cancel_all (self->workspace);
  GTK_WIDGET_CLASS (hg_window_parent_class)->unrealize (widget);
}

static void
hg_window_finalize (GObject *object)
{
  HgWindow *self = HG_WINDOW (object);

  g_clear_weak_pointer (&self->toast);
  g_clear_pointer (&self->draft, hg_draft_unref);
  g_clear_pointer (&self->orphans, g_ptr_array_unref);
  g_free (self->filename);
  g_free (self->name);
  g_free (self->fingerprint);
  g_free (self->notice);
  G_OBJECT_CLASS (hg_window_parent_class)->finalize (object);
}

static void
hg_window_class_init (HgWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = hg_window_finalize;
  widget_class->unrealize = hg_window_unrealize;
  GTK_WINDOW_CLASS (klass)->close_request = hg_window_close_request;
  gtk_widget_class_set_template_from_resource (widget_class, HG_RESOURCES "/ui/window.ui");
  gtk_widget_class_bind_template_child (widget_class, HgWindow, header);
  gtk_widget_class_bind_template_child (widget_class, HgWindow, toasts);
  gtk_widget_class_bind_template_child (widget_class, HgWindow, pages);
  gtk_widget_class_bind_template_child (widget_class, HgWindow, switcher);
  gtk_widget_class_bind_template_child (widget_class, HgWindow, design);
  gtk_widget_class_bind_template_child (widget_class, HgWindow, name_label);
  gtk_widget_class_bind_template_child (widget_class, HgWindow, undo_button);
  gtk_widget_class_bind_template_child (widget_class, HgWindow, redo_button);
  gtk_widget_class_bind_template_child (widget_class, HgWindow, open_button);
  gtk_widget_class_bind_template_child (widget_class, HgWindow, recent_menu);
  gtk_widget_class_bind_template_child (widget_class, HgWindow, examples_button);
}

static void
hg_window_init (HgWindow *self)
{
  int width, height;

  self->workspace = hg_workspace_new (GTK_WINDOW (self));
  self->document = self->workspace->document;
  gtk_widget_init_template (GTK_WIDGET (self));
  hg_widget_set_accessible_name (gtk_widget_get_last_child (GTK_WIDGET (self->open_button)),
                                 _ ("Recent Files"));
  hg_window_init_actions (self);
  hg_window_init_clipboard (self);
  hg_window_init_examples (self);
  hg_window_init_opening (self);
  hg_window_init_presenting (self);
  hg_window_init_saving (self);
  hg_window_init_scene_actions (self);
  hg_shortcuts_install (GTK_WIDGET (self));

  g_signal_connect (self, "notify::default-width", G_CALLBACK (width_changed), NULL);
  g_settings_get (hg_settings (), "window-size", "(ii)", &width, &height);
  gtk_window_set_default_size (GTK_WINDOW (self), width, height);
  if (g_settings_get_boolean (hg_settings (), "window-maximized"))
    gtk_window_maximize (GTK_WINDOW (self));

  g_signal_connect_swapped (self->workspace, "changed", G_CALLBACK (workspace_changed), self);
  g_signal_connect_swapped (self->workspace, "notice", G_CALLBACK (show_notice), self);
  g_signal_connect_swapped (self->pages, "notify::visible-child-name", G_CALLBACK (page_changed),
                            self);
  page_changed (self);
}

HgWindow *
hg_window_new (GtkApplication *application, HgDocument *document)
{
  HgWindow *self = g_object_new (HG_TYPE_WINDOW, "application", application, NULL);

  load (self, document);
  if (hg_scene (self->document)->page == HG_PAGE_DESIGN)
    gtk_widget_grab_focus (GTK_WIDGET (hg_design_page_canvas (self->design)));
  else
    gtk_widget_grab_focus (adw_view_stack_get_visible_child (self->pages));
  gtk_window_present (GTK_WINDOW (self));
  return self;
}
