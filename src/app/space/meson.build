app_deps += [dependency('epoxy', include_type: 'system'), graphene_dep]

app_sources += files(
  'angles-card.c',
  'gl-geometry.c',
  'gl-view.c',
  'space-page.c',
  'space-panel.c',
  'space-tool.c',
)

app_sources += gnome.compile_resources(
  'space-resources',
  meson.project_source_root() / 'resources/space/space.gresource.xml',
  source_dir: meson.project_source_root(),
  c_name: 'hg_space',
)
