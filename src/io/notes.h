#pragma once

#include <glib.h>

/* Appends a line, unless notes is NULL. */
void hg_note (GString *notes, const char *format, ...) G_GNUC_PRINTF (2, 3);
