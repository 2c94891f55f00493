#include "app/widgets/number-entry.h"

#include "app/application.h"
#include "app/widgets/update.h"
#include "app/workspace.h"
#include "io/number.h"
#include "render/format.h"

#include <glib/gi18n.h>

enum {
  SHOWN_DIGITS = 6,
  LEAST_DIGITS = 2,
  WIDTH = 8
};

struct _HgNumberEntry {
  GtkEntry parent_instance;

  HgWorkspace *workspace;
  double value, minimum, maximum;
  gboolean optional, is_length;
  gboolean edited, complained;
};

G_DEFINE_FINAL_TYPE (HgNumberEntry, hg_number_entry, GTK_TYPE_ENTRY)

enum {
  PROP_MINIMUM = 1,
  PROP_MAXIMUM,
  PROP_OPTIONAL,
  PROP_LENGTH
};

static guint committed_signal;

/* A number that is cut off misleads more than one that is rounded. */
static HgText
format_to_fit (double value)
{
  int digits = SHOWN_DIGITS;

  while (digits > LEAST_DIGITS && g_utf8_strlen (hg_format (value, digits).text, -1) > WIDTH)
    digits--;
  return hg_format (value, digits);
}

static void
show_value (HgNumberEntry *self)
{
  const HgText number = format_to_fit (self->value);
  const char *text = isnan (self->value) || (self->optional && self->value == 0) ? "" : number.text;

  if (!g_str_equal (text, gtk_editable_get_text (GTK_EDITABLE (self))))
    gtk_editable_set_text (GTK_EDITABLE (self), text);
  self->edited = FALSE;
  hg_widget_set_class (GTK_WIDGET (self), "error", FALSE);
}

void
hg_number_entry_set_value (HgNumberEntry *self, double value)
{
  if (value == self->value || (isnan (value) && isnan (self->value)))
    return;
  self->value = value;
  show_value (self);
}

double
hg_number_entry_get_value (HgNumberEntry *self)
{
  return self->value;
}

static gboolean
read_value (HgNumberEntry *self, double *value)
{
  const char *text = gtk_editable_get_text (GTK_EDITABLE (self));
  const HgUnit unit = hg_document_settings (self->workspace->document)->unit;

  *value = 0;
  if (self->optional && *text == '\0')
    return TRUE;
  if (!hg_quantity_parse (text, self->is_length ? hg_unit_millimetres (unit) : 0, value)) {
    hg_workspace_notice (self->workspace, _ ("“%.40s” is not a number"), text);
    return FALSE;
  }
  if (*value < self->minimum || *value > self->maximum) {
    hg_workspace_notice (self->workspace, _ ("The number must be from %s to %s"),
                         hg_format (self->minimum, SHOWN_DIGITS).text,
                         hg_format (self->maximum, SHOWN_DIGITS).text);
    return FALSE;
  }
  return TRUE;
}

static void
commit (HgNumberEntry *self)
{
  double value;

  if (!self->edited)
    return;
  if (!read_value (self, &value)) {
    hg_widget_set_class (GTK_WIDGET (self), "error", TRUE);
    self->complained = TRUE;
    return;
  }
  if (self->complained)
    hg_workspace_notice (self->workspace, "%s", "");
  self->complained = FALSE;
  self->value = value;
  show_value (self);
  g_signal_emit (self, committed_signal, 0, value);
}

/* As in Inkscape, the keys go back to the drawing. */
static void
enter_pressed (HgNumberEntry *self)
{
  commit (self);
  if (!self->edited)
    gtk_widget_activate_action (GTK_WIDGET (self), "page.focus-canvas", NULL);
}

void
hg_number_entry_commit_focus (GtkWindow *window)
{
  GtkWidget *focus = gtk_window_get_focus (window);
  GtkWidget *entry = focus ? gtk_widget_get_ancestor (focus, HG_TYPE_NUMBER_ENTRY) : NULL;

  if (entry)
    commit (HG_NUMBER_ENTRY (entry));
}

static void
focus_left (HgNumberEntry *self)
{
  if (!gtk_widget_has_css_class (GTK_WIDGET (self), "error") &&
      gtk_widget_get_mapped (GTK_WIDGET (self)))
    commit (self);
  if (self->edited)
    show_value (self);
}

static void
text_changed (HgNumberEntry *self)
{
  self->edited = TRUE;
  hg_widget_set_class (GTK_WIDGET (self), "error", FALSE);
}

/* Once its text is committed, undoing belongs to the document. */
static gboolean
key_pressed (HgNumberEntry *self, guint key, guint code, GdkModifierType state)
{
  const guint letter = state & GDK_CONTROL_MASK ? gdk_keyval_to_lower (key) : 0;

  if (self->edited && (key == GDK_KEY_Escape || letter == GDK_KEY_z))
    show_value (self);
  else if (letter == GDK_KEY_z || letter == GDK_KEY_y)
    gtk_widget_activate_action (
        GTK_WIDGET (self), letter == GDK_KEY_y || state & GDK_SHIFT_MASK ? "win.redo" : "win.undo",
        NULL);
  else
    return GDK_EVENT_PROPAGATE;
  return GDK_EVENT_STOP;
}

static void
hg_number_entry_set_property (GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
  HgNumberEntry *self = HG_NUMBER_ENTRY (object);

  if (id == PROP_OPTIONAL)
    self->optional = g_value_get_boolean (value);
  else if (id == PROP_LENGTH)
    self->is_length = g_value_get_boolean (value);
  else
    *(id == PROP_MINIMUM ? &self->minimum : &self->maximum) = g_value_get_double (value);
}

static void
hg_number_entry_class_init (HgNumberEntryClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);
  const GParamFlags flags = G_PARAM_WRITABLE | G_PARAM_CONSTRUCT | G_PARAM_STATIC_STRINGS;

  object_class->set_property = hg_number_entry_set_property;
  g_object_class_install_property (object_class, PROP_MINIMUM,
                                   g_param_spec_double ("minimum", NULL, NULL, -G_MAXDOUBLE,
                                                        G_MAXDOUBLE, -HG_COORDINATE_MAX, flags));
  g_object_class_install_property (object_class, PROP_MAXIMUM,
                                   g_param_spec_double ("maximum", NULL, NULL, -G_MAXDOUBLE,
                                                        G_MAXDOUBLE, HG_COORDINATE_MAX, flags));
  g_object_class_install_property (object_class, PROP_OPTIONAL,
                                   g_param_spec_boolean ("optional", NULL, NULL, FALSE, flags));
  g_object_class_install_property (object_class, PROP_LENGTH,
                                   g_param_spec_boolean ("length", NULL, NULL, FALSE, flags));
  committed_signal = g_signal_new ("committed", HG_TYPE_NUMBER_ENTRY, G_SIGNAL_RUN_LAST, 0, NULL,
                                   NULL, NULL, G_TYPE_NONE, 1, G_TYPE_DOUBLE);
  gtk_widget_class_set_template_from_resource (widget_class, HG_RESOURCES "/ui/number-entry.ui");
  gtk_widget_class_bind_template_callback (widget_class, key_pressed);
  gtk_widget_class_bind_template_callback (widget_class, focus_left);
  gtk_widget_class_bind_template_callback (widget_class, text_changed);
  gtk_widget_class_bind_template_callback (widget_class, enter_pressed);
}

static void
hg_number_entry_init (HgNumberEntry *self)
{
  self->value = NAN;
  gtk_widget_init_template (GTK_WIDGET (self));
  hg_workspace_watch (GTK_WIDGET (self), &self->workspace, NULL, NULL);
}
