/* Makes a drag of a GtkRange one undo step, which Esc takes back. */
#pragma once

#include "model/document.h"

#include <gtk/gtk.h>

/* Starts as zeros. */
typedef struct {
  HgGesture gesture;  /* HG_NO_GESTURE unless the pointer holds the slider */
  gboolean cancelled; /* if so, the slider must change nothing until it is let go */
} HgSliderDrag;

/* A GtkRange tells of no start or end to a drag, and claims any gesture that would, so this takes
 * its raw events. Returns whether the event is used up. */
gboolean hg_slider_drag_handle (HgSliderDrag *self, HgDocument *document, GdkEvent *event);
