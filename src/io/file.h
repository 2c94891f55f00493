/* Whole files. Errors give the cause and leave the file's name to the caller. */
#pragma once

#include <glib.h>

#define HG_MAX_FILE_SIZE ((gsize) 64 << 20)

GBytes *hg_file_read (const char *filename, GError **error);

/* Either the whole of the new contents is there afterwards, or the old file is. A symbolic link
 * stays one, and the file keeps its permissions. */
gboolean hg_file_write (const char *filename, const char *contents, gsize size, GError **error);

/* A checksum of the contents, or NULL if there is no such file. */
char *hg_file_fingerprint (const char *filename);

gboolean hg_file_is_older (const char *filename, GDateTime *time);

/* In lower case and without the dot; empty if there is none. */
char *hg_file_extension (const char *filename);

/* As an absolute path. */
char *hg_file_folder (const char *filename);

/* The base name without its extension, in UTF-8. */
char *hg_file_stem (const char *filename);
