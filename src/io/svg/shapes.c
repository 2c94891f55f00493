#include "io/svg/shapes.h"

#include "io/svg/values.h"

#include <string.h>

typedef struct {
  HgPen *pen;
  char previous;   /* the last command, in upper case */
  EphVec2 control; /* its last control point, which S and T reflect */
} PathState;

static int
count_arguments (char command)
{
  static const char commands[] = "ZHVMLTSQCA", counts[] = { 0, 1, 1, 2, 2, 2, 4, 4, 6, 7 };
  const char *found = command ? strchr (commands, command) : NULL;

  return found ? counts[found - commands] : -1;
}

static EphVec2
reflected_control (const PathState *state, const char *after)
{
  const EphVec2 current = state->pen->current;

  return strchr (after, state->previous) ? vec2_add (current, vec2_sub (current, state->control))
                                         : current;
}

static void
draw_quadratic (PathState *state, EphVec2 control, EphVec2 to)
{
  state->control = control;
  hg_pen_cubic (state->pen, vec2_mix (state->pen->current, control, 2.0 / 3),
                vec2_mix (to, control, 2.0 / 3), to);
}

static void
draw_cubic (PathState *state, EphVec2 first, EphVec2 second, EphVec2 to)
{
  state->control = second;
  hg_pen_cubic (state->pen, first, second, to);
}

static void
draw_command (PathState *state, char command, EphVec2 origin, const double v[7])
{
  HgPen *pen = state->pen;
  const EphVec2 a = vec2_add (origin, vec2 (v[0], v[1])), b = vec2_add (origin, vec2 (v[2], v[3]));

  switch (command) {
  case 'M':
    hg_pen_move (pen, a);
    break;
  case 'L':
    hg_pen_line (pen, a);
    break;
  case 'H':
    hg_pen_line (pen, vec2 (a.x, pen->current.y));
    break;
  case 'V':
    hg_pen_line (pen, vec2 (pen->current.x, origin.y + v[0]));
    break;
  case 'C':
    draw_cubic (state, a, b, vec2_add (origin, vec2 (v[4], v[5])));
    break;
  case 'S':
    draw_cubic (state, reflected_control (state, "CS"), a, b);
    break;
  case 'Q':
    draw_quadratic (state, a, b);
    break;
  case 'T':
    draw_quadratic (state, reflected_control (state, "QT"), a);
    break;
  case 'A':
    hg_pen_arc (pen, vec2 (v[0], v[1]), v[2], v[3] != 0, v[4] != 0,
                vec2_add (origin, vec2 (v[5], v[6])));
    break;
  default:
    hg_pen_close (pen);
  }
  state->previous = command;
}

static gboolean
draw_path (HgPen *pen, const char *data)
{
  const char *at = hg_svg_skip_space (data);
  PathState state = { .pen = pen };
  char letter = '\0';

  if (g_ascii_toupper (*at) != 'M')
    return *at == '\0' || strcmp (at, "none") == 0;
  while (*at && !pen->fault) {
    double values[7] = { 0 };

    /* Without a letter the command repeats, and a move goes on as lines. */
    if (count_arguments (g_ascii_toupper (*at)) >= 0) {
      letter = *at;
      at = hg_svg_skip_space (at + 1);
    } else if (state.previous == 'Z') {
      return FALSE;
    } else if (state.previous == 'M') {
      letter = letter == 'm' ? 'l' : 'L';
    }

    const char command = g_ascii_toupper (letter);
    const int count = count_arguments (command);

    for (int i = 0; i < count; i++)
      if (!(command == 'A' && (i == 3 || i == 4) ? hg_svg_scan_flag
                                                 : hg_svg_scan_number) (&at, &values[i]))
        return FALSE;
    draw_command (&state, command, letter == command ? vec2 (0, 0) : pen->current, values);
  }
  return TRUE;
}

static gboolean
draw_points (HgPen *pen, const char *points, gboolean closed)
{
  const char *at = hg_svg_skip_space (points);
  gboolean valid = TRUE;

  for (gboolean first = TRUE; *at && valid && !pen->fault; first = FALSE) {
    EphVec2 point;

    valid = hg_svg_scan_number (&at, &point.x) && hg_svg_scan_number (&at, &point.y);
    if (valid)
      (first ? hg_pen_move : hg_pen_line) (pen, point);
  }
  if (closed)
    hg_pen_close (pen);
  return valid;
}

typedef struct {
  const HgSvgElement *element;
  EphVec2 viewport;
  gboolean valid;
} Shape;

static double
read_length (Shape *shape, const char *name, double whole, double absent)
{
  const char *text = hg_svg_attribute (shape->element, name);
  double length = absent;

  if (text && strcmp (text, "auto") != 0 && !hg_svg_parse_length (text, whole, &length))
    shape->valid = FALSE;
  return length;
}

static EphVec2
read_pair (Shape *shape, const char *x, const char *y)
{
  return vec2 (read_length (shape, x, shape->viewport.x, 0),
               read_length (shape, y, shape->viewport.y, 0));
}

/* A radius that is absent or negative follows the other. */
static EphVec2
read_radii (Shape *shape)
{
  const double x = read_length (shape, "rx", shape->viewport.x, -1),
               y = read_length (shape, "ry", shape->viewport.y, -1);

  if (x < 0 && y < 0)
    return vec2 (0, 0);
  return vec2 (x < 0 ? y : x, y < 0 ? x : y);
}

/* A size of zero turns a shape off, and a negative one is an error. */
static gboolean
has_area (Shape *shape, EphVec2 size)
{
  shape->valid &= !(size.x < 0 || size.y < 0);
  return !(size.x <= 0 || size.y <= 0);
}

static void
draw_ellipse (HgPen *pen, Shape *shape, EphVec2 radii)
{
  static const EphVec2 ends[] = { { 1, 0 }, { 0, 1 }, { -1, 0 }, { 0, -1 }, { 1, 0 } };
  const EphVec2 centre = read_pair (shape, "cx", "cy");

  if (!has_area (shape, radii))
    return;
  hg_pen_move (pen, vec2 (centre.x + radii.x, centre.y));
  for (int i = 1; i <= 4; i++) {
    const EphVec2 corner = vec2_add (ends[i - 1], ends[i]);

    hg_pen_quarter (pen, vec2 (centre.x + radii.x * corner.x, centre.y + radii.y * corner.y),
                    vec2 (centre.x + radii.x * ends[i].x, centre.y + radii.y * ends[i].y));
  }
  hg_pen_close (pen);
}

static void
draw_rectangle (HgPen *pen, Shape *shape)
{
  const EphVec2 low = read_pair (shape, "x", "y"), size = read_pair (shape, "width", "height");
  const EphVec2 high = vec2_add (low, size), radii = read_radii (shape);
  const EphVec2 corners[] = { { high.x, low.y }, high, { low.x, high.y }, low };
  const gboolean rounded = radii.x > 0 && radii.y > 0;
  const double rx = rounded ? fmin (radii.x, size.x / 2) : 0,
               ry = rounded ? fmin (radii.y, size.y / 2) : 0;
  /* How far along each side, in its direction of travel, a rounded corner reaches. */
  const EphVec2 reaches[] = { { rx, 0 }, { 0, ry }, { -rx, 0 }, { 0, -ry }, { rx, 0 } };

  if (!has_area (shape, size))
    return;
  hg_pen_move (pen, vec2_add (low, reaches[0]));
  for (int i = 0; i < 4; i++) {
    hg_pen_line (pen, vec2_sub (corners[i], reaches[i]));
    if (rounded)
      hg_pen_quarter (pen, corners[i], vec2_add (corners[i], reaches[i + 1]));
  }
  hg_pen_close (pen);
}

gboolean
hg_svg_draw_shape (HgPen *pen, const HgSvgElement *element, EphVec2 viewport)
{
  const char *data = hg_svg_attribute (element, element->tag == HG_SVG_PATH ? "d" : "points");
  Shape shape = { element, viewport, TRUE };

  hg_pen_move (pen, vec2 (0, 0));
  if (element->tag == HG_SVG_PATH)
    return !data || draw_path (pen, data);
  if (element->tag == HG_SVG_POLYLINE || element->tag == HG_SVG_POLYGON)
    return !data || draw_points (pen, data, element->tag == HG_SVG_POLYGON);
  if (element->tag == HG_SVG_RECT) {
    draw_rectangle (pen, &shape);
  } else if (element->tag == HG_SVG_ELLIPSE) {
    draw_ellipse (pen, &shape, read_radii (&shape));
  } else if (element->tag == HG_SVG_CIRCLE) {
    const double radius = read_length (&shape, "r", vec2_length (viewport) / G_SQRT2, 0);

    draw_ellipse (pen, &shape, vec2 (radius, radius));
  } else {
    hg_pen_move (pen, read_pair (&shape, "x1", "y1"));
    hg_pen_line (pen, read_pair (&shape, "x2", "y2"));
  }
  return shape.valid;
}
