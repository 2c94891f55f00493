#include "app/design/layers.h"

#include <glib/gi18n.h>
#include <gtk/gtk.h>

enum {
  MOST_SEGMENTS_ON_THE_SPOT = 150,
  LONGEST_SIDE = 3000 /* a larger picture is reduced to this many pixels, to be drawn quickly */
};

/* In pixels. */
static const int cell_sizes[] = { 20, 8, 3 };

static HgAnswerState
judge_region (gconstpointer asked, gconstpointer wanted)
{
  const HgRegionQuestion *a = asked, *b = wanted;
  const gboolean same_start = a->region.choice.signs == b->region.choice.signs &&
                              hg_hermite_equal (&a->region.data, &b->region.data);
  const gboolean same_view = vec2_equal (a->view.centre, b->view.centre) &&
                             a->view.scale == b->view.scale &&
                             vec2_equal (a->view.size, b->view.size);

  if (!hg_region_same_question (&a->region, &b->region))
    return HG_ANSWER_STALE;
  if (same_view && (same_start || b->held))
    return HG_ANSWER_GOOD;
  return same_start ? HG_ANSWER_ROUGH : HG_ANSWER_STALE;
}

static gpointer
solve_region (gconstpointer data, guint level, GCancellable *cancellable)
{
  const HgRegionQuestion *question = data;

  return hg_region_image_new (&question->region, &question->view, cell_sizes[level], cancellable);
}

const HgWorkerKind hg_region_layer = {
  .question_size = sizeof (HgRegionQuestion),
  .judge = judge_region,
  .solve = solve_region,
  .free_answer = (GDestroyNotify) hg_region_image_free,
  .finest_level = G_N_ELEMENTS (cell_sizes) - 1,
};

/* A power of two, so that most steps of a zoom need no new offsets. */
static double
fineness (const HgOffsetQuestion *question)
{
  return exp2 (floor (log2 (question->pixel)));
}

static HgAnswerState
judge_offsets (gconstpointer asked, gconstpointer wanted)
{
  const HgOffsetQuestion *a = asked, *b = wanted;

  if (a->revision != b->revision)
    return HG_ANSWER_STALE;
  return fineness (a) <= fineness (b) ? HG_ANSWER_GOOD : HG_ANSWER_ROUGH;
}

static gpointer
solve_offsets (gconstpointer data, guint level, GCancellable *cancellable)
{
  const HgOffsetQuestion *question = data;

  return hg_offset_view_new (question->document, fineness (question), cancellable);
}

static gboolean
offsets_are_quick (gconstpointer question)
{
  return hg_offset_view_cost (((const HgOffsetQuestion *) question)->document) <=
         MOST_SEGMENTS_ON_THE_SPOT;
}

static void
copy_document (gpointer data)
{
  HgOffsetQuestion *question = data;

  question->document = hg_document_copy (question->document);
}

static void
release_document (gpointer question)
{
  g_object_unref (((HgOffsetQuestion *) question)->document);
}

const HgWorkerKind hg_offset_layer = {
  .question_size = sizeof (HgOffsetQuestion),
  .judge = judge_offsets,
  .solve = solve_offsets,
  .free_answer = (GDestroyNotify) hg_offset_view_free,
  .is_quick = offsets_are_quick,
  .detach = copy_document,
  .release = release_document,
};

static HgAnswerState
judge_picture (gconstpointer asked, gconstpointer wanted)
{
  return *(const char *const *) asked == *(const char *const *) wanted ? HG_ANSWER_GOOD
                                                                       : HG_ANSWER_STALE;
}

static gpointer
load_picture (gconstpointer question, guint level, GCancellable *cancellable)
{
  const char *file = *(const char *const *) question;
  HgPictureAnswer *answer = g_new0 (HgPictureAnswer, 1);
  int width = 0, height = 0;

  /* Opening a pipe or a device could wait for ever. */
  if (!g_file_test (file, G_FILE_TEST_IS_REGULAR)) {
    g_set_error (&answer->error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND, _ ("there is no file “%s”"),
                 file);
    return answer;
  }
  gdk_pixbuf_get_file_info (file, &width, &height);

  const int limit = MAX (width, height) > LONGEST_SIDE ? LONGEST_SIDE : -1;
  g_autoptr (GdkPixbuf) stored =
      gdk_pixbuf_new_from_file_at_size (file, limit, limit, &answer->error);

  if (!stored)
    return answer;

  g_autoptr (GdkPixbuf) upright = gdk_pixbuf_apply_embedded_orientation (stored);

  answer->surface = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, gdk_pixbuf_get_width (upright),
                                                gdk_pixbuf_get_height (upright));

  cairo_t *cr = cairo_create (answer->surface);

  gdk_cairo_set_source_pixbuf (cr, upright, 0, 0);
  cairo_paint (cr);
  cairo_destroy (cr);
  return answer;
}

static void
free_picture (gpointer data)
{
  HgPictureAnswer *answer = data;

  cairo_surface_destroy (answer->surface);
  g_clear_error (&answer->error);
  g_free (answer);
}

const HgWorkerKind hg_picture_layer = {
  .question_size = sizeof (const char *),
  .judge = judge_picture,
  .solve = load_picture,
  .free_answer = free_picture,
};
