#include "io/drafts.h"

#include "io/eph/format.h"
#include "io/error.h"
#include "io/file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

/* NAME.eph is the drawing. NAME.origin holds the name of its own file, and carries the lock. */
struct HgDraft {
  GMutex mutex;
  char *drawing, *origin;
  int lock;
  gboolean discarded;
};

static char *
drafts_folder (void)
{
  return g_build_filename (g_get_user_state_dir (), "hodograph", "drafts", NULL);
}

static HgDraft *
draft_named (const char *name)
{
  g_autofree char *folder = drafts_folder ();
  HgDraft *self = g_atomic_rc_box_new0 (HgDraft);

  g_mutex_init (&self->mutex);
  self->drawing = g_strdup_printf ("%s/%s.eph", folder, name);
  self->origin = g_strdup_printf ("%s/%s.origin", folder, name);
  self->lock = -1;
  return self;
}

HgDraft *
hg_draft_new (void)
{
  g_autofree char *name = g_uuid_string_random ();
  return draft_named (name);
}

HgDraft *
hg_draft_ref (HgDraft *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_draft (gpointer data)
{
  HgDraft *self = data;

  if (self->lock >= 0)
    close (self->lock);
  g_mutex_clear (&self->mutex);
  g_free (self->drawing);
  g_free (self->origin);
}

void
hg_draft_unref (HgDraft *self)
{
  g_atomic_rc_box_release_full (self, clear_draft);
}

static gboolean
take_lock (HgDraft *self)
{
  if (self->lock < 0)
    self->lock = g_open (self->origin, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
  return self->lock >= 0 && flock (self->lock, LOCK_EX | LOCK_NB) == 0;
}

static int
newest_first (gconstpointer a, gconstpointer b)
{
  g_autoptr (GDateTime) first = hg_draft_time (*(HgDraft *const *) a);
  g_autoptr (GDateTime) second = hg_draft_time (*(HgDraft *const *) b);

  return g_date_time_compare (second, first);
}

GPtrArray *
hg_drafts_adopt (void)
{
  GPtrArray *drafts = g_ptr_array_new_with_free_func ((GDestroyNotify) hg_draft_unref);
  g_autofree char *folder = drafts_folder ();
  g_autoptr (GDir) dir = g_dir_open (folder, 0, NULL);
  const char *entry;

  while (dir && (entry = g_dir_read_name (dir))) {
    g_autofree char *name = hg_file_stem (entry);
    g_autoptr (HgDraft) draft = draft_named (name);

    if (g_str_has_suffix (entry, ".eph") && take_lock (draft))
      g_ptr_array_add (drafts, g_steal_pointer (&draft));
  }
  g_ptr_array_sort (drafts, newest_first);
  return drafts;
}

gboolean
hg_draft_write (HgDraft *self, HgDocument *document, const char *origin, GError **error)
{
  g_autoptr (GString) text = hg_eph_serialize (document, NULL);
  g_autofree char *folder = drafts_folder ();
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->mutex);
  const gsize size = origin ? strlen (origin) : 0;

  if (self->discarded)
    return TRUE;
  if (g_mkdir_with_parents (folder, 0700) != 0 || !take_lock (self) ||
      pwrite (self->lock, origin ? origin : "", size, 0) != (gssize) size ||
      ftruncate (self->lock, (off_t) size) != 0)
    return hg_io_fail (error, HG_IO_ERROR_SYSTEM, "%s", g_strerror (errno));
  return hg_file_write (self->drawing, text->str, text->len, error);
}

void
hg_draft_discard (HgDraft *self)
{
  g_mutex_lock (&self->mutex);
  self->discarded = TRUE;
  g_unlink (self->drawing);
  g_unlink (self->origin);
  g_mutex_unlock (&self->mutex);
}

HgDocument *
hg_draft_read (HgDraft *self, GError **error)
{
  g_autoptr (GBytes) contents = hg_file_read (self->drawing, error);

  return contents ? hg_eph_parse (contents, NULL, error) : NULL;
}

char *
hg_draft_origin (HgDraft *self)
{
  g_autofree char *origin = NULL;

  return g_file_get_contents (self->origin, &origin, NULL, NULL) && *origin
             ? g_steal_pointer (&origin)
             : NULL;
}

GDateTime *
hg_draft_time (HgDraft *self)
{
  GStatBuf status;

  return g_stat (self->drawing, &status) == 0 ? g_date_time_new_from_unix_local (status.st_mtime)
                                              : g_date_time_new_now_local ();
}
