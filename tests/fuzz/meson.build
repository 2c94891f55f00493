# Each target replays its cases as a test. docs/fuzzing.md says how to build the fuzzers proper.
fuzzing = cc.get_id() == 'clang' and ' '.join(get_option('c_args')).contains('-fsanitize=fuzzer')

foreach name : ['eph', 'paths', 'points', 'solvers', 'svg']
  fuzz_target = static_library('fuzz-' + name, 'fuzz-@0@.c'.format(name), 'check.c', dependencies: io_dep)

  test(
    'replay-' + name,
    executable('replay-' + name, 'replay.c', link_whole: fuzz_target, dependencies: io_dep),
    args: meson.current_source_dir() / 'cases' / name,
    suite: 'fuzz',
    env: test_env,
    timeout: 600,
  )
  if fuzzing
    executable('fuzz-' + name, link_whole: fuzz_target, link_args: '-fsanitize=fuzzer', dependencies: io_dep)
  endif
endforeach
