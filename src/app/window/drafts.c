/* Keeping a draft of unsaved work, and offering those that a crash left behind. */
#include "app/window/window-private.h"

#include "app/jobs.h"
#include "app/widgets/choosers.h"
#include "io/file.h"

#include <glib/gi18n.h>

/* In milliseconds from the first change not yet drafted. Later changes do not put it off. */
enum {
  DRAFT_DELAY = 800
};

static void
write_draft (HgJob *job)
{
  hg_draft_write (job->data, job->document, job->filename, &job->error);
}

static void
draft_written (HgJob *job)
{
  HgWindow *self = HG_WINDOW (job->workspace->window);

  if (job->error && !self->draft_failed)
    hg_workspace_notice (self->workspace, _ ("Could not keep a safety copy of your work: %s"),
                         job->error->message);
  self->draft_failed = job->error != NULL;
  self->drafting = FALSE;
  hg_window_update_draft (self);
}

static gboolean
start_draft (gpointer window)
{
  HgWindow *self = window;

  if (!self->draft)
    self->draft = hg_draft_new ();
  self->draft_timer = 0;
  self->drafting = TRUE;
  self->drafted_revision = hg_document_revision (self->document);
  hg_job_start (self->workspace, &(HgJob){ .work = write_draft,
                                           .finish = draft_written,
                                           .document = hg_document_copy (self->document),
                                           .filename = g_strdup (self->filename),
                                           .data = hg_draft_ref (self->draft),
                                           .free_data = (GDestroyNotify) hg_draft_unref });
  return G_SOURCE_REMOVE;
}

void
hg_window_update_draft (HgWindow *self)
{
  if (hg_document_is_modified (self->document)) {
    if (self->draft_timer == 0 && !self->drafting &&
        self->drafted_revision != hg_document_revision (self->document))
      self->draft_timer = g_timeout_add (DRAFT_DELAY, start_draft, self);
    return;
  }
  g_clear_handle_id (&self->draft_timer, g_source_remove);
  if (self->draft)
    hg_draft_discard (self->draft);
  g_clear_pointer (&self->draft, hg_draft_unref);
  self->drafted_revision = 0;
}

/* The window takes the draft over, so the work is never without one. */
static void
recover (HgWindow *self, HgDraft *draft)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (HgDocument) document = hg_draft_read (draft, &error);
  g_autofree char *origin = hg_draft_origin (draft);
  g_autoptr (GDateTime) time = hg_draft_time (draft);

  if (!document) {
    hg_window_show_error (self, _ ("Could Not Recover the Drawing"), error->message);
    return;
  }

  HgWindow *window = hg_window_show_document (self, document);

  hg_window_set_file (window, origin, NULL);
  hg_document_set_modified (window->document, TRUE);
  window->draft = hg_draft_ref (draft);
  /* A file that is newer than the draft has been changed by someone else, so saving will ask. */
  if (origin && hg_file_is_older (origin, time))
    window->fingerprint = hg_file_fingerprint (origin);
}

static void offer_next (HgWindow *self);

static void
offer_answered (HgWindow *self, const char *response)
{
  g_autoptr (HgDraft) draft = g_ptr_array_steal_index (self->orphans, 0);

  if (g_str_equal (response, "recover"))
    recover (self, draft);
  else if (g_str_equal (response, "discard"))
    hg_draft_discard (draft);
  offer_next (self);
}

static void
offer_next (HgWindow *self)
{
  if (self->orphans->len == 0)
    return;

  HgDraft *draft = g_ptr_array_index (self->orphans, 0);
  g_autofree char *origin = hg_draft_origin (draft);
  g_autofree char *name = origin ? g_filename_display_basename (origin) : g_strdup (_ ("Untitled"));
  g_autoptr (GDateTime) time = hg_draft_time (draft);
  g_autofree char *when = g_date_time_format (time, "%x %R");
  g_autofree char *body = g_strdup_printf (
      _ ("Hodograph stopped before “%s” was saved. It kept a copy from %s."), name, when);
  AdwMessageDialog *dialog =
      hg_message_dialog_new (GTK_WINDOW (self), _ ("Recover Unsaved Work?"), body);

  adw_message_dialog_add_responses (dialog, "close", _ ("_Later"), "discard", _ ("_Discard"),
                                    "recover", _ ("_Recover"), NULL);
  adw_message_dialog_set_response_appearance (dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
  adw_message_dialog_set_response_appearance (dialog, "recover", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "recover");
  g_signal_connect_object (dialog, "response", G_CALLBACK (offer_answered), self,
                           G_CONNECT_SWAPPED);
  gtk_window_present (GTK_WINDOW (dialog));
}

void
hg_window_offer_drafts (HgWindow *self)
{
  self->orphans = hg_drafts_adopt ();
  offer_next (self);
}
