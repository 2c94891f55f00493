model_deps = [libeph_dep, glib_dep, config_dep]

model_sources = files(
  'comb.c',
  'comparison.c',
  'document.c',
  'edit-nodes.c',
  'edit-paths.c',
  'edit-shape.c',
  'edit-transform.c',
  'fairest.c',
  'history.c',
  'keeper.c',
  'lesson.c',
  'node.c',
  'offset-view.c',
  'path-curves.c',
  'path.c',
  'pick.c',
  'region.c',
  'reshape.c',
  'runner.c',
  'scene-keys.c',
  'scene.c',
  'selection.c',
  'splines.c',
  'study.c',
  'units.c',
  'worker.c',
)

subdir('space')

model_dep = declare_dependency(
  link_with: static_library('model', model_sources, c_args: glib_flags, dependencies: model_deps),
  dependencies: model_deps,
)
