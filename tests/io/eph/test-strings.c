/* Names and unknown keys last as long as something holds them, and no longer. */
#include "io/eph/format.h"
#include "support/drawing.h"

#include <malloc.h>
#include <string.h>

enum {
  N_MARKS = 6,
  LONG_MARK = 1 << 20
};

/* The name, and a key at every level, hold the mark and a number of their own. */
static HgDocument *
marked_document (const char *mark)
{
  GString *text =
      g_string_new ("{'format': 'eph', 'version': 1, 'x': '@0', 'picture': {'file': '/a.png', "
                    "'width': 1, 'x': '@1'},"
                    " 'paths': [{'name': '@2', 'x': '@3', 'segments': [{'omega': 1, 'x': '@4'}],"
                    "  'nodes': [{'point': [0, 0], 'out': [9, 9], 'x': '@5'}, {'point': [9, 0], "
                    "'in': [9, -9]}]}]}");

  g_string_replace (text, "'", "\"", 0);
  g_string_replace (text, "@", mark, 0);

  g_autoptr (GBytes) contents = g_string_free_to_bytes (text);

  return hg_eph_parse (contents, NULL, NULL);
}

static void
assert_marks (HgDocument *document, int first)
{
  g_autoptr (GString) text = hg_eph_serialize (document, NULL);

  for (int i = first; i < N_MARKS; i++) {
    g_autofree char *mark = g_strdup_printf ("\"mark%d\"", i);

    g_assert_nonnull (strstr (text->str, mark));
  }
}

static void
test_history (void)
{
  g_autoptr (HgDocument) document = hg_document_new (NULL, NULL);
  HgDocument *source = marked_document ("mark");

  hg_document_load (document, source);
  g_object_unref (source);
  EDIT (document,
        hg_edit_set_part (document, hg_selection_segment (document), HG_PART_OUT, vec3 (1, 2, 0)));
  assert_marks (document, 0);
  EDIT (document, hg_document_remove_path (document, 0));
  EDIT (document, hg_document_set_settings (document, &(HgSettings){ 0 }));
  while (hg_document_undo_label (document))
    hg_document_undo (document);

  g_autoptr (HgDocument) original = marked_document ("mark");
  g_autoptr (HgDocument) other = marked_document ("other");

  g_assert_true (hg_document_equal (document, original));
  g_assert_false (hg_document_equal (document, other));
}

static gpointer
check_copy (gpointer copy)
{
  assert_marks (copy, 0);
  g_object_unref (copy);
  return NULL;
}

static void
test_copies_outlive_their_source (void)
{
  HgDocument *source = marked_document ("mark");
  HgDocument *copy = hg_document_copy (source);
  GPtrArray *copied = hg_edit_copy (source);
  g_autoptr (HgDocument) target = hg_document_new (NULL, NULL);

  g_object_unref (source);
  g_thread_join (g_thread_new ("worker", check_copy, copy));
  EDIT (target, hg_edit_paste (target, copied, vec2 (1, 1), NULL));
  g_ptr_array_unref (copied);
  assert_marks (target, 2);
}

static gsize
bytes_in_use (void)
{
  const struct mallinfo2 info = mallinfo2 ();

  return info.uordblks + info.hblkhd;
}

static void
test_released (void)
{
  g_autofree char *mark = g_strnfill (LONG_MARK, 'm');
  const gsize before = bytes_in_use ();
  HgDocument *document = marked_document (mark), *copy = hg_document_copy (document);
  GPtrArray *copied = hg_edit_copy (document);
  const gboolean counted = bytes_in_use () > before + (gsize) N_MARKS * LONG_MARK;

  EDIT (document, hg_edit_paste (document, copied, vec2 (1, 1), NULL));
  EDIT (document, hg_document_remove_path (document, 0));
  g_ptr_array_unref (copied);
  g_object_unref (copy);
  g_object_unref (document);
  if (counted)
    g_assert_cmpuint (bytes_in_use (), <, before + LONG_MARK / 2);
  else
    g_test_skip ("A sanitizer has replaced malloc");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/strings/history", test_history);
  g_test_add_func ("/strings/copies-outlive-their-source", test_copies_outlive_their_source);
  g_test_add_func ("/strings/released", test_released);
  return g_test_run ();
}
