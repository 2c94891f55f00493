/* Preloaded into the editor by desktop.py, which asks questions on the socket that HG_PROBE_SOCKET
 * names. Each answer is a line of JSON, sent once the program has taken in all earlier input and
 * has drawn the result.
 *
 * The accessibility bus can do neither job: it answers between an event and its frame, and GTK 4.18
 * leaves the padding of a widget's ancestors out of its position. */
#include <gdk/x11/gdkx.h>
#include <glib-unix.h>
#include <gtk/gtk.h>
#include <jansson.h>
#include <unistd.h>

/* Any other byte asks only to settle. */
#define ASK_FOR_WIDGETS 'w'

/* An animation on a busy machine never leaves the main loop idle. */
#define LONGEST_DRAIN (G_USEC_PER_SEC / 5)

static void
drain_main_loop (void)
{
  const gint64 deadline = g_get_monotonic_time () + LONGEST_DRAIN;

  while (g_main_context_iteration (NULL, FALSE) && g_get_monotonic_time () < deadline)
    continue;
}

/* Input outranks drawing, so a frame also shows that no event is left. */
static void
await_frame (GtkWidget *window)
{
  if (!gtk_widget_get_mapped (window))
    return;

  g_autoptr (GdkFrameClock) clock = g_object_ref (gtk_widget_get_frame_clock (window));
  const gint64 last = gdk_frame_clock_get_frame_counter (clock);

  /* A frame that was held up halfway, for the window manager, may use up a request. */
  while (gtk_widget_get_mapped (window) && gdk_frame_clock_get_frame_counter (clock) == last) {
    gdk_frame_clock_request_phase (clock, GDK_FRAME_CLOCK_PHASE_UPDATE);
    g_main_context_iteration (NULL, TRUE);
  }
}

static void
settle (void)
{
  GListModel *windows = gtk_window_get_toplevels ();

  gdk_display_sync (gdk_display_get_default ());
  drain_main_loop ();
  for (guint i = 0; i < g_list_model_get_n_items (windows); i++) {
    g_autoptr (GtkWidget) window = g_list_model_get_item (windows, i);

    await_frame (window);
  }
  gdk_display_sync (gdk_display_get_default ());
}

/* GTK's only way to read a property is a check, which returns the value if it is another. */
static char *
accessible_text (GtkWidget *widget, GtkAccessibleProperty property)
{
  GtkAccessible *accessible = GTK_ACCESSIBLE (widget);

  return gtk_test_accessible_has_property (accessible, property)
             ? gtk_test_accessible_check_property (accessible, property, "\001")
             : NULL;
}

static const char *
role_name (GtkWidget *widget)
{
  g_autoptr (GEnumClass) roles = g_type_class_ref (GTK_TYPE_ACCESSIBLE_ROLE);
  const GtkAccessibleRole role = gtk_accessible_get_accessible_role (GTK_ACCESSIBLE (widget));

  return g_enum_get_value (roles, (int) role)->value_nick;
}

static const char *
shown_text (GtkWidget *widget)
{
  if (GTK_IS_WINDOW (widget))
    return gtk_window_get_title (GTK_WINDOW (widget));
  if (GTK_IS_LABEL (widget))
    return gtk_label_get_text (GTK_LABEL (widget));
  return GTK_IS_EDITABLE (widget) ? gtk_editable_get_text (GTK_EDITABLE (widget)) : NULL;
}

static gboolean
is_on (GtkWidget *widget)
{
  if (GTK_IS_WINDOW (widget))
    return gtk_window_is_active (GTK_WINDOW (widget));
  return (gtk_widget_get_state_flags (widget) & GTK_STATE_FLAG_CHECKED) != 0;
}

/* Where a window's or a popover's own coordinates start on the screen. */
static graphene_point_t
screen_origin (GtkNative *native)
{
  GdkSurface *surface = gtk_native_get_surface (native);
  Display *display = GDK_SURFACE_XDISPLAY (surface);
  Window child;
  int left, top;
  double x, y;

  XTranslateCoordinates (display, GDK_SURFACE_XID (surface), DefaultRootWindow (display), 0, 0,
                         &left, &top, &child);
  gtk_native_get_surface_transform (native, &x, &y);
  return GRAPHENE_POINT_INIT ((float) (left + x), (float) (top + y));
}

static json_t *
screen_box (GtkWidget *widget, graphene_point_t origin)
{
  graphene_point_t corner;

  if (!gtk_widget_compute_point (widget, GTK_WIDGET (gtk_widget_get_native (widget)),
                                 graphene_point_zero (), &corner))
    return json_pack ("[iiii]", 0, 0, 0, 0);
  return json_pack ("[ffii]", (double) (origin.x + corner.x), (double) (origin.y + corner.y),
                    gtk_widget_get_width (widget), gtk_widget_get_height (widget));
}

/* The fields of Widget in desktop.py. */
static json_t *
describe (GtkWidget *widget, graphene_point_t origin)
{
  g_autofree char *label = accessible_text (widget, GTK_ACCESSIBLE_PROPERTY_LABEL);
  g_autofree char *description = accessible_text (widget, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION);
  json_t *children = json_array ();

  /* A tooltip comes when a timer says so, and GTK 4.8 loses a click that is made just then. */
  gtk_widget_set_has_tooltip (widget, FALSE);
  if (GTK_IS_NATIVE (widget))
    origin = screen_origin (GTK_NATIVE (widget));
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child;
       child = gtk_widget_get_next_sibling (child))
    if (gtk_widget_get_mapped (child))
      json_array_append_new (children, describe (child, origin));
  return json_pack ("[Isss?s?s?obbbo]", (json_int_t) (intptr_t) widget, G_OBJECT_TYPE_NAME (widget),
                    role_name (widget), label, description, shown_text (widget),
                    screen_box (widget, origin), gtk_widget_is_sensitive (widget), is_on (widget),
                    gtk_widget_is_focus (widget), children);
}

static void
describe_windows (json_t *answer)
{
  GListModel *windows = gtk_window_get_toplevels ();

  for (guint i = 0; i < g_list_model_get_n_items (windows); i++) {
    g_autoptr (GtkWidget) window = g_list_model_get_item (windows, i);

    if (gtk_widget_get_mapped (window))
      json_array_append_new (answer, describe (window, *graphene_point_zero ()));
  }
}

static gboolean
answer_question (int socket, GIOCondition condition, gpointer replies)
{
  char question;

  if (read (socket, &question, 1) != 1)
    return G_SOURCE_REMOVE;

  json_auto_t *answer = json_array ();

  /* GApplication runs the main loop before it opens the display. */
  if (gtk_is_initialized ()) {
    settle ();
    if (question == ASK_FOR_WIDGETS)
      describe_windows (answer);
  }
  json_dumpf (answer, replies, JSON_COMPACT);
  fputc ('\n', replies);
  fflush (replies);
  return G_SOURCE_CONTINUE;
}

__attribute__ ((constructor)) static void
install_probe (void)
{
  const char *name = g_getenv ("HG_PROBE_SOCKET");

  if (!name)
    return;

  const int socket = (int) g_ascii_strtoll (name, NULL, 10);

  g_unix_fd_add (socket, G_IO_IN | G_IO_HUP, answer_question, fdopen (socket, "w"));

  /* Programs that the editor starts are not to be probed. */
  g_unsetenv ("HG_PROBE_SOCKET");
  g_unsetenv ("LD_PRELOAD");
}
