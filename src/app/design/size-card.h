/* The width and height of the selection, with typed scaling and rotation. */
#pragma once

#include <gtk/gtk.h>

#define HG_TYPE_SIZE_CARD (hg_size_card_get_type ())
G_DECLARE_FINAL_TYPE (HgSizeCard, hg_size_card, HG, SIZE_CARD, GtkGrid)
