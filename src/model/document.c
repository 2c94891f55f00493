#include "model/document-private.h"

#include <glib/gi18n.h>

G_DEFINE_FINAL_TYPE (HgDocument, hg_document, G_TYPE_OBJECT)

enum {
  CHANGED,
  CROSSINGS_FOUND,
  LOADED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

/* Pairs of segments searched for crossings at once, and in one idle moment: about 2 and 8 ms. */
enum {
  FRAME_BUDGET = 600,
  IDLE_BUDGET = 2400
};

static void
hg_document_finalize (GObject *object)
{
  HgDocument *self = HG_DOCUMENT (object);

  hg_history_free (self->history);
  g_ptr_array_unref (self->paths);
  g_string_chunk_free (self->strings);
  g_free (self->study);
  g_free (self->scene_source);
  g_clear_handle_id (&self->crossings_idle, g_source_remove);
  G_OBJECT_CLASS (hg_document_parent_class)->finalize (object);
}

static void
hg_document_class_init (HgDocumentClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = hg_document_finalize;
  signals[CHANGED] = g_signal_new ("changed", HG_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                   NULL, G_TYPE_NONE, 0);
  signals[CROSSINGS_FOUND] = g_signal_new ("crossings-found", HG_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST,
                                           0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  signals[LOADED] = g_signal_new ("loaded", HG_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
}

static void
hg_document_init (HgDocument *self)
{
  self->paths = hg_path_array_new ();
  self->strings = g_string_chunk_new (0);
  self->scene = hg_default_scene;
  self->history = hg_history_new ();
}

void
hg_document_admit_settings (HgDocument *self, const HgSettings *settings)
{
  self->settings = *settings;
  self->settings.extra = hg_string_keep (self->strings, settings->extra);
  self->settings.picture.extra = hg_string_keep (self->strings, settings->picture.extra);
}

HgDocument *
hg_document_new (const HgSettings *settings, GPtrArray *paths)
{
  HgDocument *self = g_object_new (HG_TYPE_DOCUMENT, NULL);

  if (settings)
    hg_document_admit_settings (self, settings);
  for (guint i = 0; paths && i < paths->len; i++)
    g_ptr_array_add (self->paths, hg_path_ref (g_ptr_array_index (paths, i)));
  hg_selection_repair (self);
  return self;
}

HgDocument *
hg_document_new_figure_1 (void)
{
  const HgNode nodes[] = {
    { .point = { 0.1, -0.5, 0 },
      .out = { -3.5, 10, 0 },
      .segment = { .omega = 3.5, .signs = EPH_PLUS_MINUS } },
    { .point = { 0.4, 0.15, 0 }, .in = { 6.5, 2.3, 0 } },
  };
  g_autoptr (GPtrArray) paths = hg_path_array_new ();

  g_ptr_array_add (
      paths, hg_path_new (&(HgPathInfo){ .name = _ ("Figure 1") }, nodes, G_N_ELEMENTS (nodes)));
  return hg_document_new (NULL, paths);
}

HgDocument *
hg_document_copy (HgDocument *self)
{
  HgDocument *copy = hg_document_new (&self->settings, NULL);

  copy->scene = self->scene;
  hg_scene_set_source (copy, self->scene_source);

  for (guint i = 0; i < self->paths->len; i++) {
    HgPath *path = hg_document_path (self, i), *twin = hg_path_copy (path);

    g_ptr_array_add (copy->paths, twin);
    for (guint k = 0; k < hg_path_n_nodes (path); k++)
      hg_path_set_selected (twin, k, hg_path_is_selected (path, k));
    if (path == self->current.path)
      copy->current = (HgPlace){ twin, self->current.index };
  }
  return copy;
}

void
hg_document_load (HgDocument *self, HgDocument *source)
{
  g_return_if_fail (!self->editing);

  hg_history_free (self->history);
  g_ptr_array_unref (self->paths);
  self->history = hg_history_new ();
  self->paths = g_steal_pointer (&source->paths);
  source->paths = hg_path_array_new ();
  g_string_chunk_clear (self->strings);
  hg_document_admit_settings (self, &source->settings);
  self->scene = source->scene;
  hg_scene_set_source (self, source->scene_source);
  self->current = source->current;
  self->cursor = source->current = source->cursor = (HgPlace){ 0 };
  self->revision++;
  hg_selection_repair (self);
  g_signal_emit (self, signals[LOADED], 0);
  hg_document_changed (self);
}

gboolean
hg_settings_equal (const HgSettings *a, const HgSettings *b)
{
  const HgPicture *p = &a->picture, *q = &b->picture;

  return a->unit == b->unit && g_strcmp0 (a->extra, b->extra) == 0 && p->file == q->file &&
         (!p->file || (vec2_equal (p->centre, q->centre) && p->width == q->width &&
                       p->opacity == q->opacity && g_strcmp0 (p->extra, q->extra) == 0));
}

gboolean
hg_document_equal (HgDocument *a, HgDocument *b)
{
  gboolean equal = a->paths->len == b->paths->len && hg_settings_equal (&a->settings, &b->settings);

  for (guint i = 0; equal && i < a->paths->len; i++)
    equal = hg_path_equal (hg_document_path (a, i), hg_document_path (b, i));
  return equal;
}

const HgSettings *
hg_document_settings (HgDocument *self)
{
  return &self->settings;
}

guint
hg_document_n_paths (HgDocument *self)
{
  return self->paths->len;
}

HgPath *
hg_document_path (HgDocument *self, guint index)
{
  return g_ptr_array_index (self->paths, index);
}

guint
hg_document_n_nodes (HgDocument *self)
{
  guint count = 0;

  for (guint i = 0; i < self->paths->len; i++)
    count += hg_path_n_nodes (hg_document_path (self, i));
  return count;
}

EphBox
hg_document_bounds (HgDocument *self)
{
  EphBox bounds = box_empty ();

  for (guint i = 0; i < self->paths->len; i++)
    bounds = box_union (bounds, hg_path_bounds (hg_document_path (self, i)));
  return bounds;
}

gboolean
hg_document_has_node (HgDocument *self, HgPlace node)
{
  return g_ptr_array_find (self->paths, node.path, NULL) &&
         node.index < hg_path_n_nodes (node.path);
}

guint64
hg_document_revision (HgDocument *self)
{
  return self->revision;
}

gboolean
hg_document_keeps_loop_free (HgDocument *self)
{
  return self->keeps_loop_free;
}

void
hg_document_set_keeps_loop_free (HgDocument *self, gboolean keep)
{
  self->keeps_loop_free = keep;
  hg_document_changed (self);
}

void
hg_document_changed (HgDocument *self)
{
  if (self->editing)
    return;
  hg_selection_repair (self);
  g_signal_emit (self, signals[CHANGED], 0);
}

static gboolean
find_crossings (HgDocument *self, guint budget)
{
  gboolean done = !self->current.path || hg_path_find_crossings (self->current.path, budget);

  for (guint i = 0; done && i < self->paths->len; i++)
    done = hg_path_find_crossings (hg_document_path (self, i), budget);
  return done;
}

static gboolean
find_crossings_when_idle (gpointer document)
{
  HgDocument *self = document;
  HgPath *current = self->current.path;
  const gboolean was_awaited = current && !hg_path_find_crossings (current, 0);
  const gboolean done = find_crossings (self, IDLE_BUDGET);

  if (done)
    self->crossings_idle = 0;
  if (done || (was_awaited && hg_path_find_crossings (current, 0)))
    g_signal_emit (self, signals[CROSSINGS_FOUND], 0);
  return done ? G_SOURCE_REMOVE : G_SOURCE_CONTINUE;
}

void
hg_document_find_crossings (HgDocument *self)
{
  if (!find_crossings (self, FRAME_BUDGET) && self->crossings_idle == 0)
    self->crossings_idle = g_idle_add (find_crossings_when_idle, self);
}
