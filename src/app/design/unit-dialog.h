#pragma once

#include "app/workspace.h"

/* Gives the drawing another unit. Unless it is empty, this first asks whether to keep its size or
 * its numbers. */
void hg_change_unit (HgWorkspace *workspace, HgUnit unit);
