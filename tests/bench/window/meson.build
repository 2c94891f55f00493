frame_probe = shared_module('frame-probe', 'probe.c', c_args: glib_flags, dependencies: gtk_dep)
empty_window = executable('empty-window', 'empty.c', c_args: glib_flags, dependencies: gtk_dep)

benchmark(
  'window',
  python,
  args: [files('frames.py'), frame_probe, empty_window],
  depends: [eph_program, hodograph_program, schemas, window_probe],
  env: test_env,
  timeout: 900,
  verbose: true,
)
