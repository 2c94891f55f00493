/* The measures of the curves being compared, with the best of each marked. */
#pragma once

#include "model/comparison.h"
#include "render/theme.h"

#include <gtk/gtk.h>

/* Gives an empty grid the headings. */
void hg_facts_table_init (GtkGrid *table);
void hg_facts_table_show (GtkGrid *table, const HgComparison *comparison, const HgTheme *theme);
