#include "io/svg/style.h"

#include "io/svg/values.h"

#include <string.h>

enum {
  LONGEST_SELECTOR = 127,
  MAX_SELECTORS = 100000,

  /* A setting's rank is its specificity times this, plus its place in the sheet. */
  RANK_STEP = 1 << 26
};

typedef enum {
  BY_ATTRIBUTE,
  BY_TAG,
  BY_CLASS,
  BY_TAG_AND_CLASS,
  BY_ID,
  BY_STYLE,
  IMPORTANT = 8 /* added to any of those */
} Specificity;

typedef struct {
  HgSvgStyle style;
  guint ranks[HG_SVG_N_PROPERTIES];
} Settings;

static int
find_property (const char *name, size_t size)
{
  static const struct {
    const char *name;
    HgSvgProperty property;
  } properties[] = {
    { "display", HG_SVG_DISPLAY },         { "visibility", HG_SVG_VISIBILITY },
    { "clip-path", HG_SVG_CLIP },          { "mask", HG_SVG_MASK },
    { "marker", HG_SVG_MARKER },           { "marker-start", HG_SVG_MARKER },
    { "marker-mid", HG_SVG_MARKER },       { "marker-end", HG_SVG_MARKER },
    { "transform", HG_SVG_CSS_TRANSFORM }, { "transform-origin", HG_SVG_CSS_TRANSFORM },
  };

  for (size_t i = 0; i < G_N_ELEMENTS (properties); i++)
    if (strlen (properties[i].name) == size &&
        g_ascii_strncasecmp (name, properties[i].name, size) == 0)
      return (int) properties[i].property;
  return -1;
}

static gboolean
starts_with (const char *text, const char *word)
{
  return g_ascii_strncasecmp (text, word, strlen (word)) == 0;
}

static void
set (Settings *settings, int property, const char *value, guint rank)
{
  if (property < 0 || rank < settings->ranks[property])
    return;
  value = hg_svg_skip_space (value);
  settings->ranks[property] = rank;
  if (starts_with (value, "inherit"))
    settings->style.values[property] = HG_SVG_UNSET;
  else if (starts_with (value, "none") || starts_with (value, "hidden") ||
           starts_with (value, "collapse"))
    settings->style.values[property] = HG_SVG_OFF;
  else
    settings->style.values[property] = HG_SVG_ON;
}

static void
read_declarations (const char *at, guint rank, Settings *settings)
{
  while (*(at += strspn (at, "; \t\r\n"))) {
    const size_t name_size = strcspn (at, ":; \t\r\n"), size = strcspn (at, ";");
    const char *colon = hg_svg_skip_space (at + name_size);

    if (*colon == ':')
      set (settings, find_property (at, name_size), colon + 1,
           rank + (memchr (at, '!', size) ? IMPORTANT * RANK_STEP : 0));
    at += size;
  }
}

static void
merge (Settings *settings, const Settings *other, Specificity specificity)
{
  for (int i = 0; other && i < HG_SVG_N_PROPERTIES; i++) {
    const guint rank = other->ranks[i] + specificity * RANK_STEP;

    if (other->ranks[i] > 0 && rank >= settings->ranks[i]) {
      settings->ranks[i] = rank;
      settings->style.values[i] = other->style.values[i];
    }
  }
}

static void
blank_comments (char *css)
{
  for (char *at = strstr (css, "/*"); at; at = strstr (at, "/*")) {
    const char *end = strstr (at + 2, "*/");

    memset (at, ' ', end ? (size_t) (end + 2 - at) : strlen (at));
  }
}

static gboolean
is_simple (const char *selector)
{
  const char *mark = strpbrk (selector, ".#");

  return strlen (selector) <= LONGEST_SELECTOR && !strpbrk (selector, " \t\r\n>+~[:*@") &&
         (!mark || (!strpbrk (mark + 1, ".#") && (*mark == '.' || mark == selector)));
}

/* Returns whether all of the selectors were understood. */
static gboolean
add_rule (GHashTable *sheet, char *selectors, const Settings *settings)
{
  gboolean understood = TRUE;
  char *rest = NULL;

  for (char *selector = strtok_r (selectors, ",", &rest); selector;
       selector = strtok_r (NULL, ",", &rest)) {
    if (!is_simple (g_strstrip (selector)) || g_hash_table_size (sheet) >= MAX_SELECTORS) {
      understood = FALSE;
      continue;
    }
    if (!g_hash_table_contains (sheet, selector))
      g_hash_table_insert (sheet, g_strdup (selector), g_new0 (Settings, 1));
    merge (g_hash_table_lookup (sheet, selector), settings, 0);
  }
  return understood;
}

static char *
find_block_end (char *open)
{
  guint depth = 0;

  for (char *at = open; (at = strpbrk (at, "{}")); at++)
    if (*at == '{')
      depth++;
    else if (--depth == 0)
      return at;
  return NULL;
}

GHashTable *
hg_svg_sheet_parse (char *css, gboolean *too_complex)
{
  GHashTable *sheet = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  char *open, *close;

  *too_complex = FALSE;
  blank_comments (css);
  for (guint rank = 1; (open = strchr (css, '{')) && (close = find_block_end (open));
       css = close + 1) {
    Settings settings = { 0 };

    *open = *close = '\0';
    /* A statement such as @import may stand before the selectors. */
    if (strrchr (css, ';'))
      css = strrchr (css, ';') + 1;
    if (*hg_svg_skip_space (css) == '@') {
      *too_complex |= strstr (css, "@media") &&
                      (strstr (open + 1, "display") || strstr (open + 1, "visibility"));
      continue;
    }
    read_declarations (open + 1, rank++, &settings);
    if (memcmp (&settings, &(Settings){ 0 }, sizeof settings) != 0 &&
        !add_rule (sheet, css, &settings))
      *too_complex |= settings.ranks[HG_SVG_DISPLAY] || settings.ranks[HG_SVG_VISIBILITY];
  }
  return sheet;
}

static const Settings *
look_up (GHashTable *sheet, const char *tag, char mark, const char *name, size_t size)
{
  char selector[LONGEST_SELECTOR + 1];

  if (strlen (tag) + 1 + size > LONGEST_SELECTOR)
    return NULL;

  char *end = g_stpcpy (selector, tag);

  *end++ = mark;
  memcpy (end, name, size);
  end[size] = '\0';
  return g_hash_table_lookup (sheet, selector);
}

static void
apply_sheet (GHashTable *sheet, const HgSvgElement *element, Settings *settings)
{
  const char *id = hg_svg_attribute (element, "id"), *at = hg_svg_attribute (element, "class");

  merge (settings, g_hash_table_lookup (sheet, element->tag_name), BY_TAG);
  if (id)
    merge (settings, look_up (sheet, "", '#', id, strlen (id)), BY_ID);
  while (at && *(at += strspn (at, " \t\r\n"))) {
    const size_t size = strcspn (at, " \t\r\n");

    merge (settings, look_up (sheet, "", '.', at, size), BY_CLASS);
    merge (settings, look_up (sheet, element->tag_name, '.', at, size), BY_TAG_AND_CLASS);
    at += size;
  }
}

HgSvgStyle
hg_svg_style (GHashTable *sheet, const HgSvgElement *element)
{
  const char *own = hg_svg_attribute (element, "style");
  Settings settings = { 0 };

  for (const char *const *pair = element->attributes; *pair; pair += 2)
    if (strcmp (pair[0], "transform") != 0)
      set (&settings, find_property (pair[0], strlen (pair[0])), pair[1], BY_ATTRIBUTE);
  if (g_hash_table_size (sheet) > 0)
    apply_sheet (sheet, element, &settings);
  if (own)
    read_declarations (own, BY_STYLE * RANK_STEP, &settings);
  return settings.style;
}
