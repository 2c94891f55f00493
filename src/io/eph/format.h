/* The .eph file; docs/file-format.md describes it.
 *
 * `folder` is where the file lives, which a picture's name is relative to. It may be NULL. */
#pragma once

#include "model/document.h"

#define HG_EPH_VERSION 1
#define HG_EPH_EXTENSION "eph"
#define HG_EPH_MIME_TYPE "application/x-eph"

HgDocument *hg_eph_parse (GBytes *contents, const char *folder, GError **error);
GString *hg_eph_serialize (HgDocument *document, const char *folder);

/* Refuses to write a file too large to be opened again. */
gboolean hg_eph_save (HgDocument *document, const char *filename, GError **error);

/* The words that the file uses for each enum, in its order and ending in NULL. */
extern const char *const hg_node_kind_names[];
extern const char *const hg_knots_names[];
extern const char *const hg_signs_names[];
