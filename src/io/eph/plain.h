/* A shortcut for the nodes and segments that Hodograph itself writes, which are nearly all of a
 * large file. Anything else, valid or not, is left to Jansson, so these never give a reason. */
#pragma once

#include "model/node.h"

/* Each reads from start to end, in a text that a zero ends, and on failure changes nothing. */
gboolean hg_plain_node (const char *start, const char *end, gboolean spatial, HgNode *node);
gboolean hg_plain_segment (const char *start, const char *end, gboolean spatial,
                           HgSegment *segment);
