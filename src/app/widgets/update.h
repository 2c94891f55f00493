/* Setters for widgets that are refreshed on every frame of a drag. */
#pragma once

#include <gtk/gtk.h>

/* These three do nothing if the value is the same, which saves a layout. */
void hg_label_printf (GtkLabel *label, const char *format, ...) G_GNUC_PRINTF (2, 3);
void hg_widget_set_class (GtkWidget *widget, const char *css_class, gboolean present);
void hg_widget_set_tooltip (GtkWidget *widget, const char *text);

void hg_widget_set_accessible_name (GtkWidget *widget, const char *name);
