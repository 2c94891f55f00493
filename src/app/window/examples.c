/* The Examples menu. Each is an ordinary file of data/examples, compiled in. */
#include "app/window/window-private.h"

#include "app/application.h"
#include "app/widgets/update.h"
#include "io/eph/format.h"
#include "render/preview.h"

#include <glib/gi18n.h>

enum {
  THUMBNAIL_WIDTH = 128,
  THUMBNAIL_HEIGHT = 72
};

static const struct {
  const char *name, *title, *detail;
} examples[] = {
  { "figure-1", N_ ("Figure 1"), N_ ("Four PH quintics") },
  { "figure-2-atph-left", N_ ("Figure 2, top left"), N_ ("ATPH ++") },
  { "figure-2-atph-right", N_ ("Figure 2, top right"), N_ ("ATPH +−") },
  { "figure-2-eph-left", N_ ("Figure 2, bottom left"), N_ ("EPH ++") },
  { "figure-2-eph-right", N_ ("Figure 2, bottom right"), N_ ("EPH +−") },
  { "figure-3", N_ ("Figure 3"), N_ ("The graph of cosh") },
  { "figure-4-left", N_ ("Figure 4, left"), N_ ("Curves in space") },
  { "figure-4-centre", N_ ("Figure 4, centre"), N_ ("Curves in space") },
  { "figure-4-right", N_ ("Figure 4, right"), N_ ("Curves in space") },
  { "figure-5", N_ ("Figure 5"), N_ ("Cutting corners") },
  { "leaf", N_ ("Leaf"), N_ ("Corners and splines") },
  { "flourish", N_ ("Flourish"), N_ ("One C² spline") },
  { "cam", N_ ("Cam"), N_ ("With a tool path") },
  { "rosette", N_ ("Rosette"), N_ ("Three tensions") },
};

static HgDocument *
read_example (const char *name)
{
  g_autofree char *path = g_strdup_printf (HG_RESOURCES "/examples/%s.eph", name);
  g_autoptr (GBytes) contents = g_resources_lookup_data (path, 0, NULL);

  return contents ? hg_eph_parse (contents, NULL, NULL) : NULL;
}

static void
open_example (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  HgWindow *self = window;

  gtk_menu_button_popdown (self->examples_button);
  for (size_t i = 0; i < G_N_ELEMENTS (examples); i++) {
    if (g_str_equal (examples[i].name, g_variant_get_string (parameter, NULL))) {
      g_autoptr (HgDocument) document = read_example (examples[i].name);

      hg_window_set_file (hg_window_show_document (self, document), NULL, _ (examples[i].title));
    }
  }
}

static void
paint_thumbnail (gpointer document, HgCanvas *canvas, HgPainter *painter)
{
  painter->theme.weight = 0.7;
  hg_render_preview (painter, document);
}

static GtkWidget *
make_tile (size_t index)
{
  static const HgCanvasHandlers handlers = { .paint = paint_thumbnail };
  HgDocument *document = read_example (examples[index].name);
  HgCanvas *thumbnail =
      g_object_new (HG_TYPE_CANVAS, "content-width", THUMBNAIL_WIDTH, "content-height",
                    THUMBNAIL_HEIGHT, "focusable", FALSE, "can-target", FALSE, NULL);
  GtkBox *box = GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, 2));
  GtkWidget *tile = g_object_new (GTK_TYPE_BUTTON, "child", box, "has-frame", FALSE,
                                  "action-target", g_variant_new_string (examples[index].name),
                                  "action-name", "win.example", NULL);

  g_object_set_data_full (G_OBJECT (thumbnail), "hg-example", document, g_object_unref);
  hg_canvas_set_handlers (thumbnail, &handlers, document, HG_VIEW_UNSAVED);
  gtk_box_append (box, GTK_WIDGET (thumbnail));
  gtk_box_append (box,
                  g_object_new (GTK_TYPE_LABEL, "label", _ (examples[index].title), "css-classes",
                                (const char *[]){ "caption-heading", NULL }, NULL));
  gtk_box_append (box,
                  g_object_new (GTK_TYPE_LABEL, "label", _ (examples[index].detail), "css-classes",
                                (const char *[]){ "caption", "dim-label", NULL }, NULL));
  hg_widget_set_accessible_name (tile, _ (examples[index].title));
  return tile;
}

static void
make_menu (GtkMenuButton *button, gpointer data)
{
  enum {
    N_COLUMNS = 5
  };

  if (gtk_menu_button_get_popover (button))
    return;

  GtkGrid *grid = g_object_new (GTK_TYPE_GRID, "column-homogeneous", TRUE, NULL);

  for (size_t i = 0; i < G_N_ELEMENTS (examples); i++)
    gtk_grid_attach (grid, make_tile (i), (int) i % N_COLUMNS, (int) i / N_COLUMNS, 1, 1);
  gtk_menu_button_set_popover (button, g_object_new (GTK_TYPE_POPOVER, "child", grid, "halign",
                                                     GTK_ALIGN_START, "has-arrow", FALSE, NULL));
}

void
hg_window_init_examples (HgWindow *self)
{
  static const GActionEntry actions[] = {
    { .name = "example", .activate = open_example, .parameter_type = "s" }
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  gtk_menu_button_set_create_popup_func (self->examples_button, make_menu, NULL, NULL);
}
