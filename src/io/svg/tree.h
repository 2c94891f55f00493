/* The elements and attributes of an SVG file that bear on its outlines. */
#pragma once

#include <gio/gio.h>

#define HG_SVG_MAX_ELEMENTS 1000000
#define HG_SVG_MAX_DEPTH 256

typedef enum {
  HG_SVG_OTHER, /* draws nothing by itself, as defs does */
  HG_SVG_SVG,
  HG_SVG_GROUP,
  HG_SVG_SWITCH,
  HG_SVG_SYMBOL,
  HG_SVG_USE,
  HG_SVG_PATH,
  HG_SVG_RECT,
  HG_SVG_CIRCLE,
  HG_SVG_ELLIPSE,
  HG_SVG_LINE,
  HG_SVG_POLYLINE,
  HG_SVG_POLYGON,
  HG_SVG_TEXT,
  HG_SVG_IMAGE,
  HG_SVG_FOREIGN,
  HG_SVG_STYLE,
  HG_SVG_TITLE,
} HgSvgTag;

typedef struct HgSvgElement HgSvgElement;

struct HgSvgElement {
  HgSvgTag tag;
  guint line;
  gsize size; /* of its attributes' values */
  const char *tag_name;
  const char *title; /* the text of its title element, or NULL */
  HgSvgElement *first_child, *next;
  const char *attributes[]; /* names and values in turn, ending in NULL */
};

typedef struct {
  HgSvgElement *root;
  GHashTable *ids;
  GString *css; /* all the style elements */

  GPtrArray *elements;
  GStringChunk *strings;
} HgSvgTree;

/* Never opens another file or the network. */
HgSvgTree *hg_svg_tree_parse (GBytes *contents, GCancellable *cancellable, GError **error);
void hg_svg_tree_free (HgSvgTree *tree);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HgSvgTree, hg_svg_tree_free)

/* NULL if absent. The name that a drawing program shows for an element is its “label”. */
const char *hg_svg_attribute (const HgSvgElement *element, const char *name);
