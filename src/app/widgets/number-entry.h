/* An entry for one number, typed with a decimal point or a comma, or as a fraction.
 *
 * It emits ::committed with the number on Enter or when it loses the focus, if the user changed it
 * to something within its limits. The "minimum" and "maximum" properties default to the limits of
 * a coordinate. With "optional", an empty entry stands for 0. With "length", the number may be
 * typed in another unit than the drawing's. */
#pragma once

#include <gtk/gtk.h>

#define HG_TYPE_NUMBER_ENTRY (hg_number_entry_get_type ())
G_DECLARE_FINAL_TYPE (HgNumberEntry, hg_number_entry, HG, NUMBER_ENTRY, GtkEntry)

/* What the user is typing is left alone unless the value is new. NaN shows as empty. */
void hg_number_entry_set_value (HgNumberEntry *self, double value);
double hg_number_entry_get_value (HgNumberEntry *self);

/* Commits what is being typed in the window's focus, if that is such an entry. */
void hg_number_entry_commit_focus (GtkWindow *window);
