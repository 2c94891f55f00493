/* The current path's name and facts, typed transforms, and the settings of the whole drawing. */
#include "app/application.h"
#include "app/design/unit-dialog.h"
#include "app/widgets/number-entry.h"
#include "app/widgets/update.h"
#include "app/workspace.h"
#include "render/format.h"

#include <glib/gi18n.h>

typedef enum {
  SIDE_OUTSIDE_OR_RIGHT,
  SIDE_INSIDE_OR_LEFT,
  SIDE_BOTH,
} Side;

G_DECLARE_FINAL_TYPE (HgPathPanel, hg_path_panel, HG, PATH_PANEL, AdwBin)

struct _HgPathPanel {
  AdwBin parent_instance;

  HgWorkspace *workspace;
  gboolean refreshing;
  GtkWidget *path_group, *picture_group, *add_picture;
  GtkDropDown *chooser, *knots, *side, *unit;
  GtkStringList *names, *sides;
  GtkEditable *name;
  GtkSwitch *closed;
  GtkLabel *length, *crossings, *offset_title;
  HgNumberEntry *offset, *picture_width;
  GtkRange *opacity;

  /* Keystrokes in the name, and steps of the opacity, run together into one undo step. */
  HgGesture naming, dimming;
};

G_DEFINE_FINAL_TYPE (HgPathPanel, hg_path_panel, ADW_TYPE_BIN)

/* NULL while the widgets are being set from the document, so that their signals change nothing. */
static HgPath *
edited_path (HgPathPanel *self)
{
  return self->refreshing || !self->workspace ? NULL
                                              : hg_selection_path (self->workspace->document);
}

static void
list_paths (HgPathPanel *self, const HgPath *current)
{
  HgDocument *document = self->workspace->document;
  const guint n_paths = hg_document_n_paths (document),
              n_listed = g_list_model_get_n_items (G_LIST_MODEL (self->names));
  g_autofree const char **names = g_new0 (const char *, n_paths + 1);
  gboolean same = n_paths == n_listed;
  guint selected = 0;

  for (guint i = 0; i < n_paths; i++) {
    const HgPath *path = hg_document_path (document, i);

    names[i] = *hg_path_info (path)->name ? hg_path_info (path)->name : _ ("Unnamed path");
    same = same && g_str_equal (names[i], gtk_string_list_get_string (self->names, i));
    selected = path == current ? i : selected;
  }
  if (!same)
    gtk_string_list_splice (self->names, 0, n_listed, names);
  gtk_drop_down_set_selected (self->chooser, selected);
}

/* The sign of an offset to the outside of a closed path, or to the right of an open one. */
static double
outward_sign (HgPath *path)
{
  return hg_path_info (path)->closed && eph_path_is_clockwise (hg_path_geometry (path)) ? -1 : 1;
}

static void
show_offset (HgPathPanel *self, HgPath *path)
{
  const HgPathInfo *info = hg_path_info (path);
  const char *const sides[] = { info->closed ? _ ("Outside") : _ ("Right"),
                                info->closed ? _ ("Inside") : _ ("Left"), _ ("Both"), NULL };
  const gboolean inward = info->offset != 0 && info->offset * outward_sign (path) < 0;

  if (g_strcmp0 (sides[0], gtk_string_list_get_string (self->sides, 0)) != 0)
    gtk_string_list_splice (self->sides, 0, g_list_model_get_n_items (G_LIST_MODEL (self->sides)),
                            sides);
  gtk_drop_down_set_selected (self->side, info->offset_both_sides ? SIDE_BOTH
                                          : inward                ? SIDE_INSIDE_OR_LEFT
                                                                  : SIDE_OUTSIDE_OR_RIGHT);
  hg_number_entry_set_value (self->offset, fabs (info->offset));
  gtk_widget_set_sensitive (GTK_WIDGET (self->offset), !info->spatial);
  gtk_widget_set_sensitive (GTK_WIDGET (self->side), !info->spatial && info->offset != 0);
}

static void
show_crossings (HgPathPanel *self, HgPath *path)
{
  hg_document_find_crossings (self->workspace->document);

  const gboolean counted = hg_path_find_crossings (path, 0);
  const guint count = hg_path_n_crossings (path);

  if (hg_path_info (path)->spatial || !counted)
    hg_label_printf (self->crossings, "%s", counted ? "–" : "…");
  else
    hg_label_printf (self->crossings, "%u%s", count, count >= HG_MAX_CROSSINGS ? "+" : "");
}

static void
show_path (HgPathPanel *self, HgPath *path)
{
  const HgPathInfo *info = hg_path_info (path);
  const char *unit = hg_unit_name (hg_document_settings (self->workspace->document)->unit);

  list_paths (self, path);
  if (!g_str_equal (info->name, gtk_editable_get_text (self->name)))
    gtk_editable_set_text (self->name, info->name);
  gtk_switch_set_active (self->closed, info->closed);

  gtk_drop_down_set_selected (self->knots, info->knots);
  gtk_widget_set_sensitive (GTK_WIDGET (self->knots), !info->spatial);
  show_offset (self, path);
  hg_label_printf (self->length, "%s %s", hg_format (hg_path_length (path), 12).text, unit);
  show_crossings (self, path);
  hg_label_printf (self->offset_title, "%s (%s)", _ ("Offset"), unit);
}

static void
refresh (GtkWidget *widget)
{
  HgPathPanel *self = HG_PATH_PANEL (widget);
  const HgSettings *settings = hg_document_settings (self->workspace->document);
  HgPath *path = hg_selection_path (self->workspace->document);

  self->refreshing = TRUE;
  gtk_widget_set_visible (self->path_group, path != NULL);
  if (path)
    show_path (self, path);
  gtk_drop_down_set_selected (self->unit, settings->unit);
  gtk_widget_set_visible (self->picture_group, settings->picture.file != NULL);
  gtk_widget_set_visible (self->add_picture, settings->picture.file == NULL);
  hg_number_entry_set_value (self->picture_width, settings->picture.width);
  gtk_range_set_value (self->opacity, settings->picture.opacity);
  self->refreshing = FALSE;
}

static void
path_chosen (HgPathPanel *self)
{
  const guint index = gtk_drop_down_get_selected (self->chooser);

  if (edited_path (self) && index < hg_document_n_paths (self->workspace->document))
    hg_select_path (self->workspace->document, hg_document_path (self->workspace->document, index),
                    HG_SELECT_REPLACE);
}

static void
name_changed (HgPathPanel *self)
{
  if (!edited_path (self))
    return;

  HgPathInfo info = *hg_path_info (edited_path (self));

  if (self->naming == HG_NO_GESTURE)
    self->naming = hg_document_new_gesture (self->workspace->document);
  info.name = gtk_editable_get_text (self->name);
  hg_document_begin (self->workspace->document, _ ("Rename Path"), self->naming);
  hg_document_set_path_info (self->workspace->document, edited_path (self), &info);
  hg_document_commit (self->workspace->document);
}

/* It acts on the current path, and on every other with a selected node. */
static void
offset_changed (HgPathPanel *self)
{
  const HgPath *current = edited_path (self);

  if (!current)
    return;

  HgDocument *document = self->workspace->document;
  const Side side = gtk_drop_down_get_selected (self->side);
  const double outwards =
      hg_number_entry_get_value (self->offset) * (side == SIDE_INSIDE_OR_LEFT ? -1 : 1);

  hg_document_begin (document, _ ("Set Offset"), HG_NO_GESTURE);
  for (guint i = 0; i < hg_document_n_paths (document); i++) {
    HgPath *path = hg_document_path (document, i);
    HgPathInfo info = *hg_path_info (path);

    if (info.spatial || (path != current && hg_path_n_selected (path) == 0))
      continue;
    info.offset = outwards == 0 ? 0 : outwards * outward_sign (path);
    info.offset_both_sides = side == SIDE_BOTH;
    hg_document_set_path_info (document, path, &info);
  }
  hg_document_commit (document);
}

static void
closed_toggled (HgPathPanel *self)
{
  HgPath *path = edited_path (self);
  const gboolean closed = gtk_switch_get_active (self->closed);

  if (!path)
    return;
  hg_document_begin (self->workspace->document, closed ? _ ("Close Path") : _ ("Open Path"),
                     HG_NO_GESTURE);
  hg_edit_set_closed (self->workspace->document, path, closed);
  hg_document_commit (self->workspace->document);
}

static void
knots_chosen (HgPathPanel *self)
{
  HgPath *path = edited_path (self);

  if (!path)
    return;
  hg_document_begin (self->workspace->document, _ ("Change Spacing"), HG_NO_GESTURE);
  hg_edit_set_knots (self->workspace->document, path,
                     (EphKnots) gtk_drop_down_get_selected (self->knots));
  hg_document_commit (self->workspace->document);
}

/* Until the question is answered, the list shows the unit that the drawing has. */
static void
unit_chosen (HgPathPanel *self)
{
  const HgUnit unit = (HgUnit) gtk_drop_down_get_selected (self->unit);

  if (self->refreshing || !self->workspace)
    return;
  refresh (GTK_WIDGET (self));
  hg_change_unit (self->workspace, unit);
}

static void
picture_changed (HgPathPanel *self)
{
  if (self->refreshing || !self->workspace)
    return;

  HgPicture picture = hg_document_settings (self->workspace->document)->picture;
  const gboolean dimming = picture.opacity != gtk_range_get_value (self->opacity);

  if (self->dimming == HG_NO_GESTURE)
    self->dimming = hg_document_new_gesture (self->workspace->document);
  picture.width = hg_number_entry_get_value (self->picture_width);
  picture.opacity = gtk_range_get_value (self->opacity);
  hg_workspace_set_picture (self->workspace, &picture, dimming ? self->dimming : HG_NO_GESTURE);
}

static void
remove_picture (HgPathPanel *self)
{
  hg_workspace_set_picture (self->workspace, &(HgPicture){ 0 }, HG_NO_GESTURE);
}

/* The stock rows would make the panel as wide as the longest name. */
static void
set_up_row (GtkListItemFactory *factory, GtkListItem *item)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END,
                                   "max-width-chars", 24, "single-line-mode", TRUE, NULL);
  GtkExpression *string = gtk_property_expression_new (
      GTK_TYPE_STRING_OBJECT, gtk_property_expression_new (GTK_TYPE_LIST_ITEM, NULL, "item"),
      "string");

  gtk_list_item_set_child (item, label);
  gtk_expression_bind (string, label, "label", item);
}

static void
hg_path_panel_class_init (HgPathPanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, HG_RESOURCES "/ui/path-panel.ui");
  gtk_widget_class_bind_template_child (widget_class, HgPathPanel, path_group);
  gtk_widget_class_bind_template_child (widget_class, HgPathPanel, picture_group);
  gtk_widget_class_bind_template_child (widget_class, HgPathPanel, add_picture);
  gtk_widget_class_bind_template_child (widget_class, HgPathPanel, chooser);
  gtk_widget_class_bind_template_child (widget_class, HgPathPanel, knots);
  gtk_widget_class_bind_template_child (widget_class, HgPathPanel, unit);
  gtk_widget_class_bind_template_child (widget_class, HgPathPanel, names);
  gtk_widget_class_bind_template_child (widget_class, HgPathPanel, name);
  gtk_widget_class_bind_template_child (widget_class, HgPathPanel, closed);
  gtk_widget_class_bind_template_child (widget_class, HgPathPanel, side);
  gtk_widget_class_bind_template_child (widget_class, HgPathPanel, sides);
  gtk_widget_class_bind_template_child (widget_class, HgPathPanel, offset_title);
  gtk_widget_class_bind_template_child (widget_class, HgPathPanel, length);
  gtk_widget_class_bind_template_child (widget_class, HgPathPanel, crossings);
  gtk_widget_class_bind_template_child (widget_class, HgPathPanel, offset);
  gtk_widget_class_bind_template_child (widget_class, HgPathPanel, picture_width);
  gtk_widget_class_bind_template_child (widget_class, HgPathPanel, opacity);
  gtk_widget_class_bind_template_callback (widget_class, closed_toggled);
  gtk_widget_class_bind_template_callback (widget_class, knots_chosen);
  gtk_widget_class_bind_template_callback (widget_class, name_changed);
  gtk_widget_class_bind_template_callback (widget_class, offset_changed);
  gtk_widget_class_bind_template_callback (widget_class, path_chosen);
  gtk_widget_class_bind_template_callback (widget_class, remove_picture);
  gtk_widget_class_bind_template_callback (widget_class, set_up_row);
  gtk_widget_class_bind_template_callback (widget_class, picture_changed);
  gtk_widget_class_bind_template_callback (widget_class, unit_chosen);
}

static void
hg_path_panel_init (HgPathPanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  hg_workspace_watch (GTK_WIDGET (self), &self->workspace, refresh, NULL);
}
