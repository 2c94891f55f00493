#include "io/notes.h"

void
hg_note (GString *notes, const char *format, ...)
{
  va_list arguments;

  if (!notes)
    return;
  va_start (arguments, format);
  g_string_append_vprintf (notes, format, arguments);
  va_end (arguments);
  g_string_append_c (notes, '\n');
}
