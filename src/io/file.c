#include "io/file.h"

#include "io/error.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <string.h>
#include <unistd.h>

enum {
  MAX_LINKS = 40
};

static gboolean
fail_with_errno (GError **error, int code)
{
  return hg_io_fail (error, HG_IO_ERROR_SYSTEM, "%s", g_strerror (code));
}

GBytes *
hg_file_read (const char *filename, GError **error)
{
  g_autoptr (GByteArray) contents = g_byte_array_new ();
  FILE *file = g_fopen (filename, "rb");
  guint8 block[1 << 16];
  gsize count;

  if (!file) {
    fail_with_errno (error, errno);
    return NULL;
  }
  while (contents->len <= HG_MAX_FILE_SIZE && (count = fread (block, 1, sizeof block, file)) > 0)
    g_byte_array_append (contents, block, (guint) count);

  const int code = ferror (file) ? errno : 0;

  fclose (file);
  if (code != 0)
    fail_with_errno (error, code);
  else if (contents->len > HG_MAX_FILE_SIZE)
    hg_io_fail (error, HG_IO_ERROR_LIMIT, _ ("The file is larger than the limit of 64 MiB"));
  else
    return g_byte_array_free_to_bytes (g_steal_pointer (&contents));
  return NULL;
}

/* Unlike realpath, this follows a link to a file that is not there yet. */
static char *
follow_links (const char *filename)
{
  char *path = g_strdup (filename);

  for (int i = 0; i < MAX_LINKS; i++) {
    g_autofree char *target = g_file_read_link (path, NULL);
    g_autofree char *folder = g_path_get_dirname (path);

    if (!target)
      break;
    g_free (path);
    path =
        g_path_is_absolute (target) ? g_strdup (target) : g_build_filename (folder, target, NULL);
  }
  return path;
}

/* A device or a pipe must not be replaced by a file. */
static gboolean
write_in_place (const char *filename, const char *contents, gsize size, GError **error)
{
  FILE *file = g_fopen (filename, "wb");

  if (!file)
    return fail_with_errno (error, errno);

  const int code = fwrite (contents, 1, size, file) == size && fflush (file) == 0 ? 0 : errno;

  fclose (file);
  return code == 0 || fail_with_errno (error, code);
}

gboolean
hg_file_write (const char *filename, const char *contents, gsize size, GError **error)
{
  g_autofree char *target = follow_links (filename);
  g_autoptr (GError) failure = NULL;
  GStatBuf old;
  const gboolean exists = g_stat (filename, &old) == 0;

  if (!exists && errno != ENOENT)
    return fail_with_errno (error, errno);
  if (exists && !S_ISREG (old.st_mode))
    return write_in_place (filename, contents, size, error);
  if (exists && g_access (target, W_OK) != 0)
    return fail_with_errno (error, errno);

  if (!g_file_set_contents_full (target, contents, (gssize) size,
                                 G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_DURABLE,
                                 exists ? (int) (old.st_mode & 0777) : 0666, &failure)) {
    /* GLib's message names its temporary file before the cause. */
    const char *cause = g_strrstr (failure->message, ": ");

    return hg_io_fail (error, HG_IO_ERROR_SYSTEM, "%s", cause ? cause + 2 : failure->message);
  }
  /* The umask has had its say on the mode. The contents are safe even if this fails. */
  if (exists)
    g_chmod (target, old.st_mode & 0777);
  return TRUE;
}

char *
hg_file_fingerprint (const char *filename)
{
  g_autoptr (GBytes) contents =
      g_file_test (filename, G_FILE_TEST_IS_REGULAR) ? hg_file_read (filename, NULL) : NULL;

  return contents ? g_compute_checksum_for_bytes (G_CHECKSUM_MD5, contents) : NULL;
}

gboolean
hg_file_is_older (const char *filename, GDateTime *time)
{
  GStatBuf status;

  return g_stat (filename, &status) == 0 && status.st_mtime <= g_date_time_to_unix (time);
}

char *
hg_file_extension (const char *filename)
{
  const char *dot = strrchr (filename, '.');

  return g_ascii_strdown (dot && !strchr (dot, G_DIR_SEPARATOR) ? dot + 1 : "", -1);
}

char *
hg_file_folder (const char *filename)
{
  g_autofree char *absolute = g_canonicalize_filename (filename, NULL);

  return g_path_get_dirname (absolute);
}

char *
hg_file_stem (const char *filename)
{
  char *name = g_filename_display_basename (filename);
  char *dot = strrchr (name, '.');

  if (dot && dot != name)
    *dot = '\0';
  return name;
}
