/* A titled figure or plot, with an optional formula and explanation, and a button that saves it. */
#pragma once

#include "app/widgets/canvas.h"
#include "render/plot.h"

#define HG_TYPE_PANEL (hg_panel_get_type ())
G_DECLARE_FINAL_TYPE (HgPanel, hg_panel, HG, PANEL, AdwBin)

typedef struct {
  /* Fills an empty plot. FALSE if there is nothing to show. */
  gboolean (*build) (gpointer owner, HgPanel *panel, const HgTheme *theme, HgPlot *plot);

  /* The user has pressed or dragged at this x. */
  void (*pick) (gpointer owner, double x, HgGesture gesture);
} HgPlotHandlers;

/* In the formula, _ and ^ act as in TeX, on one ASCII character or on braces. It and the text may
 * be NULL. */
HgPanel *hg_panel_new (const char *title, const char *formula, const char *text);

void hg_panel_set_title (HgPanel *self, const char *title);

/* Give the panel a plot, or else give its canvas handlers. */
void hg_panel_set_plot (HgPanel *self, const HgPlotHandlers *handlers, gpointer owner);
HgCanvas *hg_panel_canvas (HgPanel *self);

/* Puts the panel in a grid's first row and its explanation in the second, so that the figures of a
 * row are equally tall. */
void hg_panel_attach (HgPanel *self, GtkGrid *grid, int column);
