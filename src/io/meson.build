io_deps = [model_dep, cairo_dep, jansson_dep]

io_sources = files(
  'drafts.c',
  'eph-plain.c',
  'eph-reader.c',
  'eph-scene.c',
  'eph-writer.c',
  'error.c',
  'file.c',
  'json-fields.c',
  'json-outline.c',
  'json.c',
  'number.c',
  'snapshot.c',
  'text.c',
)

subdir('export')
subdir('import')
subdir('mesh')

io_dep = declare_dependency(
  link_with: static_library('io', io_sources, c_args: glib_flags, dependencies: io_deps),
  dependencies: io_deps,
)
