#include "app/widgets/slider-drag.h"

gboolean
hg_slider_drag_handle (HgSliderDrag *self, HgDocument *document, GdkEvent *event)
{
  const GdkEventType type = gdk_event_get_event_type (event);
  const HgGesture gesture = self->gesture;

  if (type == GDK_BUTTON_PRESS || type == GDK_TOUCH_BEGIN) {
    *self = (HgSliderDrag){ .gesture = hg_document_new_gesture (document) };
  } else if (type == GDK_BUTTON_RELEASE || type == GDK_TOUCH_END || type == GDK_TOUCH_CANCEL) {
    *self = (HgSliderDrag){ .gesture = HG_NO_GESTURE };
    hg_document_end_gesture (document, gesture);
  } else if (type == GDK_KEY_PRESS && gesture != HG_NO_GESTURE &&
             gdk_key_event_get_keyval (event) == GDK_KEY_Escape) {
    self->cancelled = TRUE;
    hg_document_cancel_gesture (document, gesture);
    return GDK_EVENT_STOP;
  }
  return GDK_EVENT_PROPAGATE;
}
