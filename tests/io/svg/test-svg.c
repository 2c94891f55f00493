#include "io/importing.h"

#include <glib/gstdio.h>

static HgDocument *
read_body (const char *body, GString *notes)
{
  g_autofree char *text = svg_around (body);
  return import_text (text, "svg", HG_IMPORT_DEFAULTS, notes);
}

static void
assert_body_refused (const char *body, const char *cause)
{
  g_autofree char *text = svg_around (body);
  assert_refused (text, "svg", cause);
}

/* Where the user point (10, 20) lands, in mm with y up. */
static void
test_pages (void)
{
  static const struct {
    const char *attributes;
    EphVec2 point;
  } cases[] = {
    { "width='100mm' height='50mm' viewBox='0 0 100 50'", { 10, 30 } },
    { "width='10cm' viewBox='0,0,50,50'", { 20, 60 } },
    { "width='1in' height='72pt' viewBox='0 0 100 100'", { 2.54, 20.32 } },
    { "width='96' height='6pc'", { 10 * 25.4 / 96, 76 * 25.4 / 96 } },
    { "width='100%' height='100%' viewBox='0 0 96 96'", { 10 * 25.4 / 96, 76 * 25.4 / 96 } },
    { "width='200mm' height='100mm' viewBox='0 0 100 100'", { 60, 80 } },
    { "width='200mm' height='100mm' viewBox='0 0 100 100' preserveAspectRatio='none'", { 20, 80 } },
    { "width='200mm' height='200mm' viewBox='-5 7 100 100'", { 20, -40 } },
  };

  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *text =
        g_strdup_printf ("<svg %s><path d='M10 20h5'/></svg>", cases[i].attributes);
    g_autoptr (HgDocument) document = import_text (text, "svg", HG_IMPORT_DEFAULTS, NULL);

    assert_near (vec3_xy (hg_path_node (hg_document_path (document, 0), 0)->point), cases[i].point,
                 1e-12);
  }
}

static void
test_names (void)
{
  static const char *const names[] = { "File", "A & é", "Titled", "c", "layer", "copy" };
  g_autoptr (HgDocument) document =
      read_body ("<line x2='1'/><line x2='1' id='a' xmlns:i='urn:i' i:label='A &amp; &#233;'/>"
                 "<line x2='1' id='b'><title> Titled </title></line>"
                 "<g id='layer'><line x2='1' id='c'/><line x2='1'/></g><use id='copy' href='#c'/>",
                 NULL);

  g_assert_cmpuint (hg_document_n_paths (document), ==, G_N_ELEMENTS (names));
  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    g_assert_cmpstr (hg_path_info (hg_document_path (document, i))->name, ==, names[i]);
}

static void
test_notes (void)
{
  static const struct {
    const char *body, *note;
    guint n_nodes;
  } cases[] = {
    { "\n\n<text>Hello</text>", "Text was left out; convert it to paths first (first on line 3)",
      0 },
    { "<image href='a.png'/>", "Images", 0 },
    { "<line x2='1' display='none'/>", "Hidden", 0 },
    { "<line x2='1' style='clip-path:url(#c)'/>", "Clips", 2 },
    { "<line x2='1' marker-end='url(#m)'/>", "Markers", 2 },
    { "<line x2='1' transform='spin(3)'/>", "Transforms", 2 },
    { "<use href='other.svg#a'/>", "not in the file", 0 },
    { "<path d='M0 0L1 0 1 1 2'/>", "as far as the error", 3 },
    { "<path d='L1 0 1 1'/>", "as far as the error", 0 },
    { "<polyline points='0,0 1,1 2'/>", "as far as the error", 2 },
    { "<circle r='-1'/>", "as far as the error", 0 },
    { "<style>g > line { display: none }</style><line x2='1'/>", "too complex", 2 },
    { "<defs><line x2='1'/></defs><path d='M1 1'/>", "no outlines", 0 },
  };

  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GString) notes = g_string_new (NULL);
    g_autoptr (HgDocument) document = read_body (cases[i].body, notes);

    assert_contains (notes->str, cases[i].note);
    g_assert_cmpuint (hg_document_n_nodes (document), ==, cases[i].n_nodes);
  }
}

static void
test_prologs (void)
{
  static const char *const files[] = {
    "\n<?xml version='1.0' encoding='ISO-8859-1'?><svg><line x2='1' id='\xe9'/></svg>",
    "<?xml version='1.0' encoding='UTF-16'?><svg><line x2='1' id='é'/></svg>",
    ("<!DOCTYPE svg SYSTEM 'missing.dtd' [<!ENTITY ns 'http://www.w3.org/2000/svg'><!ENTITY e "
     "'é'>]>"
     "<s:svg xmlns:s='&ns;'><s:line x2='1' id='&e;'/></s:svg>"),
  };

  for (size_t i = 0; i < G_N_ELEMENTS (files); i++) {
    g_autoptr (HgDocument) document = import_text (files[i], "svg", HG_IMPORT_DEFAULTS, NULL);
    g_assert_cmpstr (hg_path_info (hg_document_path (document, 0))->name, ==, "é");
  }
  assert_refused ("", "svg", "empty");
  assert_refused ("<html/>", "svg", "not an SVG");
  assert_refused ("<svg>\n<g></svg>", "svg", "Line 2");
}

static void
test_external_entities (void)
{
  g_autofree char *folder = g_dir_make_tmp (NULL, NULL);
  g_autofree char *file = g_build_filename (folder, "other.xml", NULL);
  g_autofree char *general =
      g_strdup_printf ("<!DOCTYPE svg [<!ENTITY e SYSTEM '%s'>]><svg>&e;</svg>", file);
  g_autofree char *indirect = g_strdup_printf ("<!DOCTYPE svg SYSTEM '%s' [<!ENTITY %% p SYSTEM "
                                               "'%s'>%%p;]><svg><line x2='1' id='a&e;'/></svg>",
                                               file, file);

  g_assert_true (g_file_set_contents (file, "<!ENTITY e 'read'>", -1, NULL));
  assert_refused (general, "svg", "another file");

  g_autoptr (HgDocument) document = import_text (indirect, "svg", HG_IMPORT_DEFAULTS, NULL);

  g_assert_cmpstr (hg_path_info (hg_document_path (document, 0))->name, ==, "a");
  g_remove (file);
  g_rmdir (folder);
}

static void
test_multiplying (void)
{
  g_autoptr (GString) uses = g_string_new ("<g id='a0'/>");
  g_autoptr (GString) entities = g_string_new ("<!DOCTYPE svg [<!ENTITY a0 'ha'>");
  g_autofree char *declaration =
      repeat ("<!DOCTYPE svg [<!ENTITY a '", "0123456789", 10000, "'>]><svg id='");
  g_autofree char *wide = repeat (declaration, "&a;", 10000, "'/>");
  g_autofree char *within = repeat (declaration, "&a;", 100, "'><line x2='1'/></svg>");

  for (int i = 1; i < 60; i++) {
    g_string_append_printf (uses, "<g id='a%d'><use href='#a%d'/><use href='#a%d'/></g>", i, i - 1,
                            i - 1);
    g_string_append_printf (entities, "<!ENTITY a%d '&a%d;&a%d;'>", i, i - 1, i - 1);
  }
  g_string_append (entities, "]><svg id='&a59;'>&a59;</svg>");
  assert_body_refused (uses->str, "limit of 32 MiB");
  assert_body_refused ("<g id='a'><use href='#a'/></g>", "limit of 256");
  assert_refused (entities->str, "svg", "limit is plain text");
  assert_refused (wide, "svg", "limit of 16 MiB");

  g_autoptr (HgDocument) document = import_text (within, "svg", HG_IMPORT_DEFAULTS, NULL);

  g_assert_cmpuint (hg_document_n_paths (document), ==, 1);
}

static void
test_limits (void)
{
  g_autofree char *deep = repeat ("<svg>", "<g>", 100000, "");
  g_autofree char *crowded = repeat ("<svg", " a=''", 300, "/>");
  g_autofree char *many = repeat ("<svg>", "<g/>", 1000000, "</svg>");
  g_autofree char *zigzag =
      repeat ("<svg><path d='M0 0", "h1v1", HG_MAX_NODES / 2 + 1, "'/></svg>");
  g_autofree char *curls = repeat ("<svg><path d='M0 0", "c90 60-90 60 1 0", 20000, "'/></svg>");

  assert_refused (deep, "svg", "limit of 256");
  assert_refused (crowded, "svg", "limit of 256 attributes");
  assert_refused (many, "svg", "limit of a million");
  assert_refused (zigzag, "svg", "limit of 200,000");
  assert_refused_with (curls, "svg", (HgImportOptions){ .tolerance = 1e-6 }, "limit of 200,000");
  assert_refused_with (curls, "svg", (HgImportOptions){ .tolerance = 1e-15 }, "too small");
  assert_body_refused ("<path d='M0 0L2e12 0'/>", "limit of 1e12");
  assert_body_refused ("<path d='M0 0L1 NaN'/>", "finite");
  assert_body_refused ("<circle r='1e999'/>", "finite");
  assert_body_refused ("<line x2='1' transform='scale(1e300) scale(1e300)'/>", "finite");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/svg/pages", test_pages);
  g_test_add_func ("/svg/names", test_names);
  g_test_add_func ("/svg/notes", test_notes);
  g_test_add_func ("/svg/prologs", test_prologs);
  g_test_add_func ("/svg/external-entities", test_external_entities);
  g_test_add_func ("/svg/multiplying", test_multiplying);
  g_test_add_func ("/svg/limits", test_limits);
  return g_test_run ();
}
