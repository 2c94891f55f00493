#include "io/eph/plain.h"

#include "io/eph/format.h"

#include <string.h>

static const char *
skip_space (const char *at)
{
  while (*at == ' ' || *at == '\n' || *at == '\r' || *at == '\t')
    at++;
  return at;
}

static gboolean
take_mark (const char **at, char mark)
{
  const char *start = skip_space (*at);

  if (*start != mark)
    return FALSE;
  *at = start + 1;
  return TRUE;
}

static gboolean
take_word (const char **at, const char *word)
{
  const char *start = *at;
  const gsize length = strlen (word);

  if (!take_mark (&start, '"') || strncmp (start, word, length) != 0 || start[length] != '"')
    return FALSE;
  *at = start + length + 1;
  return TRUE;
}

/* With the comma or brace that comes before it. */
static gboolean
take_key (const char **at, char before, const char *key)
{
  return take_mark (at, before) && take_word (at, key) && take_mark (at, ':');
}

static gboolean
take_choice (const char **at, const char *const *names, int *choice)
{
  for (*choice = 0; names[*choice]; ++*choice)
    if (take_word (at, names[*choice]))
      return TRUE;
  return FALSE;
}

/* JSON's grammar is stricter than that of strtod. */
static gboolean
take_number (const char **at, double *value)
{
  const char *start = skip_space (*at), *digits = start + (*start == '-'), *point = digits;
  char *end;

  while (g_ascii_isdigit (*point))
    point++;
  if (point == digits || (*digits == '0' && (point > digits + 1 || g_ascii_isalpha (*point))) ||
      (*point == '.' && !g_ascii_isdigit (point[1])))
    return FALSE;
  *value = g_ascii_strtod (start, &end);
  *at = end;

  /* The integer −0 has no sign. */
  if (end == point)
    *value += 0.0;
  return TRUE;
}

static gboolean
take_vector (const char **at, gboolean spatial, EphVec3 *vector)
{
  return take_mark (at, '[') && take_number (at, &vector->x) && take_mark (at, ',') &&
         take_number (at, &vector->y) &&
         (!spatial || (take_mark (at, ',') && take_number (at, &vector->z))) &&
         take_mark (at, ']') && hg_within_limits (*vector);
}

static gboolean
take_end (const char **at, const char *end)
{
  return take_mark (at, '}') && skip_space (*at) == end;
}

gboolean
hg_plain_node (const char *start, const char *end, gboolean spatial, HgNode *node)
{
  const char **at = &start;
  HgNode read = { 0 };
  int kind;

  if (!take_key (at, '{', "point") || !take_vector (at, spatial, &read.point) ||
      !take_key (at, ',', "in") || !take_vector (at, spatial, &read.in) ||
      !take_key (at, ',', "out") || !take_vector (at, spatial, &read.out) ||
      !take_key (at, ',', "kind") || !take_choice (at, hg_node_kind_names, &kind) ||
      !take_end (at, end) || (spatial && kind == HG_NODE_AUTOMATIC))
    return FALSE;
  read.kind = (HgNodeKind) kind;
  *node = read;
  return TRUE;
}

gboolean
hg_plain_segment (const char *start, const char *end, gboolean spatial, HgSegment *segment)
{
  const char **at = &start;
  double omega;
  EphVec3 eta = { 0 };
  int signs = EPH_PLUS_PLUS;

  if (!take_key (at, '{', "omega") || !take_number (at, &omega) || omega < 0 ||
      omega > EPH_OMEGA_MAX || !take_key (at, ',', spatial ? "eta" : "signs") ||
      !(spatial ? take_vector (at, TRUE, &eta) : take_choice (at, hg_signs_names, &signs)) ||
      !take_end (at, end))
    return FALSE;
  *segment = (HgSegment){ omega, (EphSigns) signs, .eta = { eta.x, eta.y, eta.z } };
  return TRUE;
}
