#pragma once

#include "model/edit.h"
#include "model/reshape.h"

/* Turns an automatic node smooth, which holds its derivatives as they are. */
void hg_edit_pin_node (HgDocument *document, HgPlace node);

/* Shapes a segment that has just come to join two former ends. */
void hg_edit_bridge (HgDocument *document, HgPath *path, guint segment);

/* The wanted name, or that with the first number that no path has. */
char *hg_edit_unique_name (HgDocument *document, const char *wanted);

/* The segment takes the fairest solution for its ω. */
void hg_edit_renew (HgDocument *document, HgPath *path, guint segment);

/* Gives one ω to segments that are in the order of their paths. */
void hg_edit_tune (HgDocument *document, const HgPlace *segments, guint count, double omega);

/* Sets the error, and returns FALSE. */
gboolean hg_edit_refuse (GError **error, HgEditError code, const char *message);
