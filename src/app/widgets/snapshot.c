#include "app/widgets/snapshot.h"

#include "app/widgets/choosers.h"
#include "io/snapshot.h"

#include <glib/gi18n.h>

/* The window holds the picture while its chooser is open. */
#define SHOT_KEY "hg-shot"

#define CAPTION_KEY "hg-caption"
#define SAVING_KEY "hg-saving"
#define SIDE_KEY "hg-side"

/* In pixels. */
#define CAPTION_MARGIN 12

typedef struct {
  GskRenderNode *node;
  EphVec2 size;
  HgColour paper;
} Shot;

static void
free_shot (gpointer data)
{
  gsk_render_node_unref (((Shot *) data)->node);
  g_free (data);
}

/* Canvases are recorded, not rasterised, so they stay vectors in SVG and PDF. */
static void
draw_shot (cairo_t *cr, gpointer data)
{
  const Shot *shot = data;

  cairo_set_source_rgb (cr, shot->paper.red, shot->paper.green, shot->paper.blue);
  cairo_paint (cr);
  gsk_render_node_draw (shot->node, cr);
}

static void
file_chosen (GtkWindow *window, GFile *file)
{
  HgWorkspace *workspace = hg_workspace_of (GTK_WIDGET (window));
  Shot *shot = g_object_get_data (G_OBJECT (window), SHOT_KEY);
  g_autofree char *name = g_file_get_basename (file);
  g_autoptr (GError) error = NULL;

  if (hg_snapshot_save (g_file_peek_path (file) ? g_file_peek_path (file) : "", shot->size,
                        draw_shot, shot, &error))
    hg_workspace_notice (workspace, _ ("Saved “%s”"), name);
  else
    hg_workspace_notice (workspace, _ ("Could not save “%s”: %s"), name, error->message);
}

void
hg_subject_set_caption (GtkWidget *subject, const char *caption)
{
  g_object_set_data_full (G_OBJECT (subject), CAPTION_KEY, g_strdup (caption), g_free);
}

void
hg_subject_set_side (GtkWidget *subject, GtkWidget *side)
{
  g_object_set_data (G_OBJECT (subject), SIDE_KEY, side);
}

/* In its parent, and with the padding that gtk_widget_get_width leaves out. */
static graphene_rect_t
bounds_of (GtkWidget *widget)
{
  graphene_rect_t bounds;

  return gtk_widget_compute_bounds (widget, gtk_widget_get_parent (widget), &bounds)
             ? bounds
             : GRAPHENE_RECT_INIT (0, 0, 1, 1);
}

gboolean
hg_is_being_saved (GtkWidget *canvas)
{
  return g_object_get_data (G_OBJECT (canvas), SAVING_KEY) != NULL;
}

/* Tells the canvases within the widget, and hides the save buttons. */
static void
set_saving (GtkWidget *widget, gboolean saving)
{
  if (GTK_IS_DRAWING_AREA (widget)) {
    g_object_set_data (G_OBJECT (widget), SAVING_KEY, saving ? widget : NULL);
    gtk_widget_queue_draw (widget);
  } else if (gtk_widget_has_css_class (widget, "save")) {
    gtk_widget_set_opacity (widget, saving ? 0 : 1);
  }
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child;
       child = gtk_widget_get_next_sibling (child))
    set_saving (child, saving);
}

/* Scales the widget to the figure's height, and adds it on the right. It is drawn afresh: a
 * GtkWidgetPaintable is empty while a redraw is pending, as it is when a menu has just closed. */
static void
append_widget (GtkSnapshot *snapshot, GtkWidget *widget, EphVec2 *figure)
{
  const graphene_rect_t bounds = bounds_of (widget);
  const float scale = (float) figure->y / fmaxf (bounds.size.height, 1);

  gtk_snapshot_save (snapshot);
  gtk_snapshot_translate (snapshot, &GRAPHENE_POINT_INIT ((float) figure->x, 0));
  gtk_snapshot_scale (snapshot, scale, scale);
  gtk_snapshot_translate (snapshot, &GRAPHENE_POINT_INIT (-bounds.origin.x, -bounds.origin.y));
  set_saving (widget, TRUE);
  gtk_widget_snapshot_child (gtk_widget_get_parent (widget), widget, snapshot);
  set_saving (widget, FALSE);
  gtk_snapshot_restore (snapshot);
  figure->x += roundf (scale * bounds.size.width);
}

static void
append_caption (GtkSnapshot *snapshot, PangoLayout *caption, HgColour ink, EphVec2 *figure)
{
  const GdkRGBA rgba = { (float) ink.red, (float) ink.green, (float) ink.blue, 1 };
  int height;

  pango_layout_get_pixel_size (caption, NULL, &height);
  gtk_snapshot_save (snapshot);
  gtk_snapshot_translate (
      snapshot, &GRAPHENE_POINT_INIT (CAPTION_MARGIN, (float) (figure->y + CAPTION_MARGIN / 2.0)));
  gtk_snapshot_append_layout (snapshot, caption, &rgba);
  gtk_snapshot_restore (snapshot);
  figure->y += height + CAPTION_MARGIN;
}

static Shot
take_shot (HgWorkspace *workspace, GtkWidget *subject)
{
  const HgTheme theme = hg_workspace_theme (workspace);
  const char *caption = g_object_get_data (G_OBJECT (subject), CAPTION_KEY);
  GtkWidget *side = g_object_get_data (G_OBJECT (subject), SIDE_KEY);
  GtkSnapshot *snapshot = gtk_snapshot_new ();
  EphVec2 size =
      vec2 (0, fmaxf (bounds_of (subject).size.height, side ? bounds_of (side).size.height : 0));

  append_widget (snapshot, subject, &size);
  if (side)
    append_widget (snapshot, side, &size);
  if (caption) {
    g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (subject, caption);

    append_caption (snapshot, layout, theme.ink, &size);
  }
  return (Shot){ gtk_snapshot_free_to_node (snapshot), size, theme.paper };
}

void
hg_save_as_shown (GtkWidget *widget, const char *name)
{
  g_autofree char *suggestion = g_strconcat (name, ".svg", NULL);
  HgWorkspace *workspace = hg_workspace_of (widget);
  GtkWindow *window = workspace->window;
  const Shot shot = take_shot (workspace, widget);

  if (!shot.node) {
    hg_workspace_notice (workspace, _ ("There is nothing to save yet"));
    return;
  }
  g_object_set_data_full (G_OBJECT (window), SHOT_KEY, g_memdup2 (&shot, sizeof shot), free_shot);
  hg_choose_file (window,
                  &(HgChooser){ _ ("Save as SVG, PDF or PNG"), GTK_FILE_CHOOSER_ACTION_SAVE,
                                hg_filter_new (_ ("SVG, PDF and PNG"), hg_snapshot_extensions),
                                NULL, suggestion },
                  file_chosen);
}
