/* SVG drawings; docs/import.md says what is read. */
#pragma once

#include "io/import.h"

HgDocument *hg_svg_parse (GBytes *contents, const char *name, const HgImportOptions *options,
                          GString *notes, GError **error);
