#pragma once

#include <glib.h>

/* Returns the contents as UTF-8 without a byte-order mark. They may be UTF-8, UTF-16 or UTF-32.
 * Anything else is read in the `fallback` encoding, or is an error with its line if that is NULL.
 */
char *hg_text_decode (GBytes *contents, const char *fallback, GError **error);

/* The same with no fallback, but it takes the reference. If that is the only one, UTF-8 needs no
 * copy. */
char *hg_text_take (GBytes *contents, GError **error);
