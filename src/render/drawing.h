/* The document as the Design page shows it. */
#pragma once

#include "model/offset-view.h"
#include "model/pick.h"
#include "render/backdrop.h"
#include "render/paths.h"
#include "render/region.h"

typedef struct {
  gboolean grid, polygon, comb, crossings;
  double comb_gain;
  guint alternatives; /* bit i shows solution i of the current segment */
  gboolean plain;     /* whether to leave the current segment unmarked, as while drawing */
  HgPick hover;

  /* Each may be NULL. */
  HgBackdrop *backdrop;
  cairo_surface_t *picture;
  const HgRegionImage *region;
  const HgOffsetView *offsets;
} HgDrawingOptions;

void hg_render_drawing (HgPainter *painter, HgDocument *document, const HgDrawingOptions *options);

/* What Fit should show. */
EphBox hg_drawing_bounds (HgDocument *document, const HgDrawingOptions *options);

EphBox hg_picture_bounds (const HgPicture *picture, cairo_surface_t *image);
