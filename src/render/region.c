#include "render/region.h"

#include <glib/gi18n.h>

HgRegionImage *
hg_region_image_new (const HgRegion *region, const HgView *view, int cell,
                     GCancellable *cancellable)
{
  const int width = (int) (view->size.x / cell) + 2, height = (int) (view->size.y / cell) + 2;
  const EphSpace space = hg_space (region->choice.omega);
  HgRegionImage *image = g_new (HgRegionImage, 1);

  image->mask = cairo_image_surface_create (CAIRO_FORMAT_A8, width, height);
  image->view = (HgView){ view->centre, view->scale / cell, vec2 (width, height) };
  for (int y = 0; y < height; y++) {
    guchar *row = cairo_image_surface_get_data (image->mask) +
                  (gssize) y * cairo_image_surface_get_stride (image->mask);

    if (g_cancellable_is_cancelled (cancellable)) {
      hg_region_image_free (image);
      return NULL;
    }
    for (int x = 0; x < width; x++)
      row[x] = hg_region_contains (region, &space,
                                   hg_view_from_pixel (&image->view, vec2 (x + 0.5, y + 0.5)))
                   ? 255
                   : 0;
  }
  cairo_surface_mark_dirty (image->mask);
  return image;
}

void
hg_region_image_free (HgRegionImage *image)
{
  cairo_surface_destroy (image->mask);
  g_free (image);
}

gboolean
hg_painter_enter_image (HgPainter *painter, EphBox box, int width)
{
  const EphVec2 corner = hg_view_to_pixel (&painter->view, vec2 (box.min.x, box.max.y));
  const double zoom = box_size (box).x * painter->view.scale / width;

  if (!box_overlaps (box, hg_view_box (&painter->view, 0)) || zoom < 1e-2 || zoom > 1e3)
    return FALSE;
  cairo_translate (painter->cr, corner.x, corner.y);
  cairo_scale (painter->cr, zoom, zoom);
  return TRUE;
}

void
hg_render_region (HgPainter *painter, const HgRegionImage *image)
{
  const HgColour colour = hg_colour_fade (painter->theme.good, 0.16);

  cairo_save (painter->cr);
  if (hg_painter_enter_image (painter, hg_view_box (&image->view, 0), (int) image->view.size.x)) {
    hg_painter_set_colour (painter, colour);
    cairo_mask_surface (painter->cr, image->mask, 0, 0);
  }
  cairo_restore (painter->cr);
  hg_painter_legend (painter, (EphBox){ { 0, 0 }, painter->view.size }, vec2 (1, 0),
                     &(HgLegendEntry){ hg_solid (hg_colour_fade (colour, 2), 8),
                                       _ ("Loop-free with the handle here") },
                     1);
}
