mpfr_dep = dependency('mpfr', required: get_option('tests'))
x11_dep = dependency('gtk4-x11', include_type: 'system', required: get_option('tests'))
if not mpfr_dep.found() or not x11_dep.found()
  subdir_done()
endif

test_env = environment({
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'G_TEST_BUILDDIR': meson.current_build_dir(),
  'G_DEBUG': 'gc-friendly',
  'G_SLICE': 'always-malloc',
  'GIO_USE_VFS': 'local',
  'LSAN_OPTIONS': 'suppressions=' + meson.current_source_dir() / 'support' / 'leaks.supp',
  'PYTHONDONTWRITEBYTECODE': '1',
  'PYTHONPATH': meson.current_source_dir() / 'support',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
})

support_deps = [libeph_dep, glib_dep, jansson_dep, mpfr_dep]
support_dep = declare_dependency(
  link_with: static_library(
    'support',
    'support/brute-force.c',
    'support/oracle.c',
    'support/support.c',
    dependencies: support_deps,
  ),
  include_directories: include_directories('.'),
  dependencies: support_deps,
)

# For each folder: the layer under test, and one program per module.
unit_tests = {
  'eph': [
    libeph_dep,
    ['bands', 'bezier', 'curve', 'degenerate', 'flatten', 'hermite', 'shape', 'space', 'spatial'],
  ],
  'eph/fit': [libeph_dep, ['fit']],
  'eph/offset': [libeph_dep, ['exact', 'trimming']],
  'eph/path': [libeph_dep, ['path', 'spline', 'stations']],
  'model': [io_dep, ['comparison', 'edit', 'keeper', 'scene', 'units', 'worker']],
  'render': [render_dep, ['painter']],
}

window_tests = ['gui/access', 'gui/design', 'gui/documents', 'gui/export', 'gui/lecture', 'gui/monkey']

subdir('eph/base')
subdir('eph/methods')
subdir('eph/spatial')
subdir('io')

subdir('space')

foreach folder, suite : unit_tests
  foreach name : suite[1]
    test(
      name,
      executable(
        'test-@0@-@1@'.format(folder.replace('/', '-'), name),
        folder / 'test-@0@.c'.format(name),
        dependencies: [support_dep, suite[0]],
      ),
      suite: folder.split('/')[0],
      env: test_env,
      protocol: 'tap',
      timeout: 600,
    )
  endforeach
endforeach

# Scripts that use the two programs as a person would. Debian's Python has the modules they need.
python = find_program('/usr/bin/python3', 'python3')
test(
  'commands',
  python,
  args: files('cli/test_commands.py'),
  depends: [eph_program, hodograph_program, schemas],
  suite: 'cli',
  env: test_env,
  protocol: 'tap',
  timeout: 600,
)

window_probe = shared_module(
  'window-probe',
  'support/window-probe.c',
  c_args: glib_flags,
  dependencies: [gtk_dep, x11_dep, dependency('x11'), jansson_dep],
)

# Each case is a test of its own, with its own display and bus, so that they run side by side.
foreach name : window_tests
  script = files(name.replace('/', '/test_') + '.py')
  foreach line : import('fs').read(script[0]).split('\n')
    if line.startswith('def test_')
      case = line.substring(4).split('(')[0]
      test(
        case.substring(5),
        python,
        args: [script, case],
        depends: [eph_program, hodograph_program, schemas, translations[0], window_probe],
        suite: 'window',
        env: test_env,
        protocol: 'tap',
        timeout: 1200,
        # The longest test of all starts first, and these short ones keep the cores busy at the end.
        priority: name == 'gui/monkey' ? 1 : -1,
      )
    endif
  endforeach
endforeach

subdir('bench')
subdir('bench/window')
subdir('fuzz')
subdir('install')
