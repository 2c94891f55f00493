#include "io/svg/values.h"

#include <string.h>

/* The size of a font that nothing sets, in px. */
#define DEFAULT_EM 16.0

const char *
hg_svg_skip_space (const char *at)
{
  while (g_ascii_isspace (*at))
    at++;
  return at;
}

static const char *
skip_separator (const char *at)
{
  at = hg_svg_skip_space (at);
  return *at == ',' ? hg_svg_skip_space (at + 1) : at;
}

/* The grammar is that of strtod without hexadecimals, so “1.5.5-2” is three numbers. NaN and
 * infinity pass, to be refused by name among the coordinates. */
static gboolean
read_number (const char **at, double *value)
{
  const char *digits = *at + (**at == '+' || **at == '-');
  char *end;

  if (g_ascii_isspace (**at) || (digits[0] == '0' && g_ascii_tolower (digits[1]) == 'x'))
    return FALSE;
  *value = g_ascii_strtod (*at, &end);
  if (end == *at)
    return FALSE;
  *at = end;
  return TRUE;
}

gboolean
hg_svg_scan_number (const char **at, double *value)
{
  if (!read_number (at, value))
    return FALSE;
  *at = skip_separator (*at);
  return TRUE;
}

gboolean
hg_svg_scan_flag (const char **at, double *value)
{
  if (**at != '0' && **at != '1')
    return FALSE;
  *value = **at == '1';
  *at = skip_separator (*at + 1);
  return TRUE;
}

static gboolean
is_word (const char *text, size_t size, const char *word)
{
  return size == strlen (word) && g_ascii_strncasecmp (text, word, size) == 0;
}

gboolean
hg_svg_parse_length (const char *text, double whole, double *length)
{
  const char *at = text ? hg_svg_skip_space (text) : "";
  double value;

  if (!read_number (&at, &value))
    return FALSE;
  at = hg_svg_skip_space (at);

  const size_t size = strcspn (at, " \t\r\n\f");
  double unit = size == 0 ? 1 : hg_unit_size (at, size, HG_UNIT_CSS, HG_PX_PER_INCH);

  /* These have no size of their own. */
  if (is_word (at, size, "%"))
    unit = whole / 100;
  else if (is_word (at, size, "em") || is_word (at, size, "rem"))
    unit = DEFAULT_EM;
  else if (is_word (at, size, "ex"))
    unit = DEFAULT_EM / 2;
  else if (unit == 0)
    return FALSE;
  if (*hg_svg_skip_space (at + size) != '\0')
    return FALSE;
  *length = value * unit;
  return TRUE;
}

static gboolean
apply_function (const char *name, const double v[6], int count, cairo_matrix_t *matrix)
{
  const double angle = v[0] * G_PI / 180;
  cairo_matrix_t step = { 1, 0, 0, 1, 0, 0 };

  if (strcmp (name, "matrix") == 0 && count == 6) {
    cairo_matrix_init (&step, v[0], v[1], v[2], v[3], v[4], v[5]);
  } else if (strcmp (name, "translate") == 0 && count <= 2) {
    cairo_matrix_init_translate (&step, v[0], v[1]);
  } else if (strcmp (name, "scale") == 0 && count <= 2) {
    cairo_matrix_init_scale (&step, v[0], v[count - 1]);
  } else if (strcmp (name, "rotate") == 0 && (count == 1 || count == 3)) {
    cairo_matrix_init_translate (&step, v[1], v[2]);
    cairo_matrix_rotate (&step, angle);
    cairo_matrix_translate (&step, -v[1], -v[2]);
  } else if (strcmp (name, "skewX") == 0 && count == 1) {
    step.xy = tan (angle);
  } else if (strcmp (name, "skewY") == 0 && count == 1) {
    step.yx = tan (angle);
  } else {
    return FALSE;
  }
  cairo_matrix_multiply (matrix, &step, matrix);
  return TRUE;
}

gboolean
hg_svg_parse_transform (const char *text, cairo_matrix_t *matrix)
{
  cairo_matrix_init_identity (matrix);
  for (const char *at = hg_svg_skip_space (text); *at; at = skip_separator (at + 1)) {
    char name[sizeof "translate"] = { 0 };
    double values[6] = { 0 };
    int count = 0;

    for (size_t i = 0; i + 1 < sizeof name && g_ascii_isalpha (*at); i++)
      name[i] = *at++;
    at = hg_svg_skip_space (at);
    if (*at != '(')
      return strcmp (name, "none") == 0;
    at = hg_svg_skip_space (at + 1);
    while (count < 6 && hg_svg_scan_number (&at, &values[count]))
      count++;
    if (*at != ')' || count == 0 || !apply_function (name, values, count, matrix))
      return FALSE;
  }
  return TRUE;
}

gboolean
hg_svg_view_box (const HgSvgElement *element, EphVec2 *origin, EphVec2 *size)
{
  const char *text = hg_svg_attribute (element, "viewBox");
  const char *at = text ? hg_svg_skip_space (text) : "";

  return hg_svg_scan_number (&at, &origin->x) && hg_svg_scan_number (&at, &origin->y) &&
         hg_svg_scan_number (&at, &size->x) && hg_svg_scan_number (&at, &size->y) &&
         !(size->x < 0 || size->y < 0);
}

static double
alignment (const char *rule, const char *least, const char *greatest)
{
  if (strstr (rule, least))
    return 0;
  return strstr (rule, greatest) ? 1 : 0.5;
}

cairo_matrix_t
hg_svg_view_transform (const HgSvgElement *element, EphVec2 *size)
{
  const char *rule = hg_svg_attribute (element, "preserveAspectRatio");
  const EphVec2 port = *size;
  EphVec2 origin, box;

  /* A size of zero turns the element off, as does any transform that cannot be inverted. */
  if (port.x <= 0 || port.y <= 0)
    return (cairo_matrix_t){ 0 };
  if (!hg_svg_view_box (element, &origin, &box))
    return (cairo_matrix_t){ 1, 0, 0, 1, 0, 0 };
  if (box.x == 0 || box.y == 0)
    return (cairo_matrix_t){ 0 };

  EphVec2 scale = vec2 (port.x / box.x, port.y / box.y);

  rule = rule ? rule : "";
  if (!strstr (rule, "none"))
    scale.x = scale.y = strstr (rule, "slice") ? fmax (scale.x, scale.y) : fmin (scale.x, scale.y);
  *size = box;
  return (cairo_matrix_t){
    .xx = scale.x,
    .yy = scale.y,
    .x0 = alignment (rule, "xMin", "xMax") * (port.x - box.x * scale.x) - origin.x * scale.x,
    .y0 = alignment (rule, "YMin", "YMax") * (port.y - box.y * scale.y) - origin.y * scale.y,
  };
}
