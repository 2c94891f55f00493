#include "render/space/grips.h"

#include "model/selection.h"
#include "render/solutions.h"

/* In pixels. */
#define ARROW_LENGTH 58.0

enum {
  MAX_MARKED_NODES = 600,
  MAX_NODES_WITH_HANDLES = 24
};

typedef struct {
  const HgCamera *camera;
  EphVec2 point;
  double distance; /* to beat */
  HgPick pick;
} Search;

void
hg_space_foreach_node (HgDocument *document, HgGripFunc func, gpointer user_data)
{
  const HgPlace current = hg_selection_segment (document);

  if (hg_document_n_nodes (document) <= MAX_MARKED_NODES) {
    for (guint p = 0; p < hg_document_n_paths (document); p++)
      for (guint i = 0; i < hg_path_n_nodes (hg_document_path (document, p)); i++)
        func ((HgPlace){ hg_document_path (document, p), i }, HG_PART_POINT, user_data);
  } else if (current.path) {
    func (current, HG_PART_POINT, user_data);
    func (hg_segment_end (current), HG_PART_POINT, user_data);
  }
}

void
hg_space_foreach_handle (HgDocument *document, HgGripFunc func, gpointer user_data)
{
  const HgPlace current = hg_selection_segment (document);

  if (!current.path)
    return;
  func (current, HG_PART_OUT, user_data);
  func (hg_segment_end (current), HG_PART_IN, user_data);
  if (hg_selection_n_nodes (document) > MAX_NODES_WITH_HANDLES)
    return;
  for (guint p = 0; p < hg_document_n_paths (document); p++) {
    HgPath *path = hg_document_path (document, p);

    for (guint i = 0; hg_path_n_selected (path) > 0 && i < hg_path_n_segments (path); i++) {
      const HgPlace start = { path, i }, end = hg_segment_end (start);

      if (path == current.path && i == current.index)
        continue;
      if (hg_path_is_selected (path, i))
        func (start, HG_PART_OUT, user_data);
      if (hg_path_is_selected (path, end.index))
        func (end, HG_PART_IN, user_data);
    }
  }
}

HgPick
hg_space_active_grip (HgDocument *document)
{
  const HgPlace current = hg_selection_segment (document);
  HgPick grip = { .kind = HG_PICK_GRIP };

  grip.place = hg_selection_handle (document, &grip.part);
  if (grip.place.path)
    return grip;
  if (!current.path)
    return (HgPick){ 0 };
  grip.part = HG_PART_POINT;
  grip.place =
      hg_path_is_selected (current.path, current.index) ? current : hg_segment_end (current);
  return hg_path_is_selected (grip.place.path, grip.place.index) ? grip : (HgPick){ 0 };
}

EphVec2
hg_space_arrow (const HgCamera *camera, int axis, double pixel)
{
  return vec2_scale (vec2_unit (hg_camera_project (camera, hg_axis (axis))),
                     hg_camera_shows_axis (camera, hg_axis (axis)) ? ARROW_LENGTH * pixel : 0);
}

static void
try_grip (HgPlace node, HgPart part, gpointer data)
{
  Search *search = data;
  const double distance = vec2_distance (search->point, hg_seen_grip (search->camera, node, part));

  if (distance < search->distance) {
    search->distance = distance;
    search->pick = (HgPick){ .kind = HG_PICK_GRIP, .place = node, .part = part };
  }
}

static void
try_strand (Search *search, const HgStrand *strand)
{
  for (guint i = 1; i < strand->stations->len; i++) {
    const EphSpinePoint *to = &g_array_index (strand->stations, EphSpinePoint, i), *from = to - 1;
    const EphVec2 a = hg_camera_project (search->camera, from->point),
                  b = hg_camera_project (search->camera, to->point);
    const double distance = vec2_distance_to_segment (search->point, a, b);

    if (distance < search->distance) {
      search->distance = distance;
      search->pick =
          (HgPick){ .kind = HG_PICK_SEGMENT,
                    .place = strand->place,
                    .t = from->t + (to->t - from->t) * vec2_project (search->point, a, b) };
    }
  }
}

HgSpacePick
hg_space_pick (const HgSpaceScene *scene, EphVec2 point, double reach, double pixel)
{
  const HgPick active = hg_space_active_grip (scene->document);
  Search search = { .camera = &scene->camera, .point = point, .distance = reach };
  HgSpacePick arrow = { 0 };

  hg_space_foreach_node (scene->document, try_grip, &search);
  hg_space_foreach_handle (scene->document, try_grip, &search);
  if (search.pick.kind == HG_PICK_GRIP)
    return (HgSpacePick){ .pick = search.pick };
  for (int axis = 0; active.kind == HG_PICK_GRIP && axis < 3; axis++) {
    const EphVec2 root = hg_seen_grip (&scene->camera, active.place, active.part);
    const double distance = vec2_distance_to_segment (
        point, root, vec2_add (root, hg_space_arrow (&scene->camera, axis, pixel)));

    if (distance < search.distance) {
      search.distance = distance;
      arrow = (HgSpacePick){ active, TRUE, axis };
    }
  }
  if (arrow.on_arrow)
    return arrow;
  for (guint i = 0; i < scene->figure->n_segments; i++)
    try_strand (&search, hg_space_figure_strand (scene->figure, i));
  return (HgSpacePick){ .pick = search.pick };
}
