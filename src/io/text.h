#pragma once

#include <glib.h>

/* Returns the contents as UTF-8 without a byte-order mark. They may be UTF-8, UTF-16 or UTF-32.
 * Anything else is read in the `fallback` encoding, or is an error with its line if that is NULL.
 */
char *hg_text_decode (GBytes *contents, const char *fallback, GError **error);
