#pragma once

#include "io/export.h"

gboolean hg_export_stl (HgExportJob *job, GString *text, GError **error);
gboolean hg_export_obj (HgExportJob *job, GString *text, GError **error);
