/* Keeps the answer to a slow question up to date in the background, from coarse to fine.
 *
 * A new question cancels the work on the old one, and drops an answer that it makes stale. */
#pragma once

#include <gio/gio.h>

typedef enum {
  HG_ANSWER_STALE,
  HG_ANSWER_ROUGH, /* still true, so it stays until a better one comes */
  HG_ANSWER_GOOD,
} HgAnswerState;

/* A question is a struct, which is copied. */
typedef struct {
  gsize question_size;

  /* What the answer to `asked` is worth to someone who now asks `wanted`. */
  HgAnswerState (*judge) (gconstpointer asked, gconstpointer wanted);

  /* Runs in any thread, for each level from 0 to `finest_level`. NULL ends the work. */
  gpointer (*solve) (gconstpointer question, guint level, GCancellable *cancellable);
  GDestroyNotify free_answer;

  /* The rest may be left out. */
  guint finest_level;

  /* Whether a question must stand a moment before a thread takes it up, or a drag would flicker. */
  gboolean settles;

  /* Level 0 is solved on the spot: always, or for a quick question unless the last one took too
   * long for a frame. */
  gboolean starts_on_the_spot;
  gboolean (*is_quick) (gconstpointer question);

  /* Replaces what a question borrows by copies that a thread may read, and frees those. */
  void (*detach) (gpointer question);
  GDestroyNotify release;
} HgWorkerKind;

typedef struct HgWorker HgWorker;

/* The worker ends when its owner, a GObject, is disposed of. `arrived` gets the owner, in the main
 * loop, after each answer from a thread. */
HgWorker *hg_worker_new (const HgWorkerKind *kind, gpointer owner, GCallback arrived);

/* NULL asks nothing, and leaves no answer. */
void hg_worker_ask (HgWorker *self, gconstpointer question);

/* NULL while there is none. It is valid until the next question or arrival. */
gconstpointer hg_worker_answer (const HgWorker *self);
