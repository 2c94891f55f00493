/* What SVG, PDF and TikZ share: cubics on a page that just holds them. */
#pragma once

#include "io/job.h"

/* In millimetres: thin, yet visible in print. */
#define HG_SHEET_STROKE 0.25

/* Offsets are drawn in a vermilion that colour-blind readers can tell from black. */
#define HG_OFFSET_RED 213
#define HG_OFFSET_GREEN 94
#define HG_OFFSET_BLUE 0

/* A point is written as (point − origin)·scale, in the document's unit. */
typedef struct {
  EphBox page; /* in the document's coordinates */
  EphVec2 origin;
  double scale;
  double stroke; /* as it is written */
  int decimals;
} HgSheet;

/* Fits the job's figures. A page larger than `largest` millimetres is scaled down by a power of
 * ten, with a note. */
gboolean hg_sheet_init (HgSheet *sheet, HgExportJob *job, double largest, GError **error);

/* As it is written. */
EphVec2 hg_sheet_size (const HgSheet *sheet);

void hg_sheet_append_point (const HgSheet *sheet, GString *text, const char *before, EphVec2 point,
                            const char *between);
