render_deps = [model_dep, cairo_dep]

render_sources = files(
  'backdrop.c',
  'bands.c',
  'comb.c',
  'comparison.c',
  'drawing.c',
  'format.c',
  'grid.c',
  'labels.c',
  'lesson-diagrams.c',
  'lesson-plots.c',
  'lesson-topics.c',
  'painter.c',
  'paths.c',
  'plot.c',
  'preview.c',
  'region.c',
  'solutions.c',
  'theme.c',
  'view.c',
)

subdir('space')

render_dep = declare_dependency(
  link_with: static_library('render', render_sources, c_args: glib_flags, dependencies: render_deps),
  dependencies: render_deps,
)
