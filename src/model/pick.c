#include "model/pick.h"

#include "model/selection.h"
#include "model/study.h"

/* With more nodes selected, their handles would only be clutter. */
enum {
  MAX_NODES_WITH_HANDLES = 40
};

/* A handle must be nearer than its node by this share of the radius, to be taken instead of it. */
#define NODE_ADVANTAGE 0.2

void
hg_pick_foreach_handle (HgDocument *document, HgGripFunc func, gpointer user_data)
{
  const HgPlace current =
      hg_selection_is_in_focus (document) ? hg_selection_segment (document) : (HgPlace){ 0 };
  const gboolean few = hg_selection_n_nodes (document) <= MAX_NODES_WITH_HANDLES;

  for (guint p = 0; p < hg_document_n_paths (document); p++) {
    HgPath *path = hg_document_path (document, p);
    const gboolean any_selected = few && hg_path_n_selected (path) > 0;

    if (hg_path_info (path)->spatial || (!any_selected && path != current.path))
      continue;
    for (guint i = any_selected ? 0 : current.index;
         i < (any_selected ? hg_path_n_segments (path) : current.index + 1); i++) {
      const guint next = hg_path_next (path, i);

      if ((path == current.path && i == current.index) || hg_path_is_selected (path, i) ||
          hg_path_is_selected (path, next)) {
        func ((HgPlace){ path, i }, HG_PART_OUT, user_data);
        func ((HgPlace){ path, next }, HG_PART_IN, user_data);
      }
    }
  }
}

typedef struct {
  EphBox box;
  HgGripFunc func;
  gpointer user_data;
} NodeWalk;

static void
visit_start (HgPath *path, guint index, gpointer user_data)
{
  const NodeWalk *walk = user_data;

  if (box_contains (walk->box, vec3_xy (hg_path_node (path, index)->point)))
    walk->func ((HgPlace){ path, index }, HG_PART_POINT, walk->user_data);
}

void
hg_pick_foreach_node (HgPath *path, EphBox box, HgGripFunc func, gpointer user_data)
{
  NodeWalk walk = { box, func, user_data };

  hg_path_foreach_in_box (path, box, visit_start, &walk);
  if (!hg_path_info (path)->closed)
    visit_start (path, hg_path_n_nodes (path) - 1, &walk);
}

typedef struct {
  EphVec2 point;
  double distance; /* to beat */
  gboolean unselected_only;
  HgPick pick;
} Hunt;

static void
try_grip (HgPlace node, HgPart part, gpointer user_data)
{
  Hunt *hunt = user_data;
  const gboolean selected = hg_path_is_selected (node.path, node.index);
  const double distance =
      vec2_distance (hunt->point, vec3_xy (hg_path_grip (node.path, node.index, part)));

  if (!(selected && hunt->unselected_only) &&
      (distance < hunt->distance || (distance == hunt->distance && selected))) {
    hunt->distance = distance;
    hunt->pick = (HgPick){ .kind = HG_PICK_GRIP, .place = node, .part = part };
  }
}

static void
try_curve (Hunt *hunt, const EphCurve *curve, HgPick pick)
{
  if (eph_curve_nearest (curve, hunt->point, &pick.t) != EPH_OK)
    return;

  const double distance = vec2_distance (hunt->point, eph_curve_point (curve, pick.t));

  if (distance < hunt->distance) {
    hunt->distance = distance;
    hunt->pick = pick;
  }
}

static void
try_segment (HgPath *path, guint segment, gpointer user_data)
{
  try_curve (user_data, hg_path_curve (path, segment),
             (HgPick){ .kind = HG_PICK_SEGMENT, .place = { path, segment } });
}

static EphBox
reach_of (const Hunt *hunt)
{
  return box_grow (box_around (hunt->point, hunt->point), hunt->distance);
}

static void
try_nodes (HgDocument *document, Hunt *hunt)
{
  for (guint i = 0; i < hg_document_n_paths (document); i++)
    if (!hg_path_info (hg_document_path (document, i))->spatial)
      hg_pick_foreach_node (hg_document_path (document, i), reach_of (hunt), try_grip, hunt);
}

HgPlace
hg_pick_node (HgDocument *document, EphVec2 point, double radius, gboolean unselected_only)
{
  Hunt hunt = { .point = point, .distance = radius, .unselected_only = unselected_only };

  try_nodes (document, &hunt);
  return hunt.pick.place;
}

static void
try_solutions (Hunt *hunt, const HgStudy *study, guint among)
{
  for (EphSigns signs = 0; signs < EPH_N_SIGNS; signs++)
    if (among & 1U << signs)
      try_curve (hunt, &study->curves[signs],
                 (HgPick){ .kind = HG_PICK_ALTERNATIVE, .place = study->place, .signs = signs });
}

gboolean
hg_pick_solution (const HgStudy *study, EphVec2 point, double radius, guint among, EphSigns *signs)
{
  Hunt hunt = { .point = point, .distance = radius };

  try_solutions (&hunt, study, among);
  *signs = hunt.pick.signs;
  return hunt.pick.kind != HG_PICK_NOTHING;
}

HgPick
hg_pick_data (HgPlace segment, EphVec2 point, double radius)
{
  const HgPlace end = { segment.path, hg_path_next (segment.path, segment.index) };
  Hunt hunt = { .point = point, .distance = radius };

  try_grip (segment, HG_PART_OUT, &hunt);
  try_grip (end, HG_PART_IN, &hunt);
  try_grip (segment, HG_PART_POINT, &hunt);
  try_grip (end, HG_PART_POINT, &hunt);
  return hunt.pick;
}

HgPick
hg_pick (HgDocument *document, EphVec2 point, double radius, guint alternatives,
         gboolean handles_first)
{
  const HgStudy *study = hg_document_study (document);
  Hunt hunt = { .point = point, .distance = radius };

  try_nodes (document, &hunt);
  if (hunt.pick.kind != HG_PICK_NOTHING)
    hunt.distance += (handles_first ? 1 : -1) * NODE_ADVANTAGE * radius;
  hg_pick_foreach_handle (document, try_grip, &hunt);
  if (hunt.pick.kind != HG_PICK_NOTHING)
    return hunt.pick;

  for (guint i = 0; i < hg_document_n_paths (document); i++)
    if (!hg_path_info (hg_document_path (document, i))->spatial)
      hg_path_foreach_in_box (hg_document_path (document, i), reach_of (&hunt), try_segment, &hunt);
  /* Where solutions run together, a click should not change the drawing. */
  if (hunt.pick.kind != HG_PICK_NOTHING)
    hunt.distance -= 2 * NODE_ADVANTAGE * radius;
  if (!study || !hg_selection_offers_alternatives (document))
    return hunt.pick;
  try_solutions (&hunt, study, alternatives & ~(1U << study->active));
  return hunt.pick;
}

gboolean
hg_pick_equal (const HgPick *a, const HgPick *b)
{
  return a->kind == b->kind && a->place.path == b->place.path && a->place.index == b->place.index &&
         a->part == b->part && a->signs == b->signs;
}
