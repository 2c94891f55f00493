# The linker sends the library's allocations through the test, which makes each fail in turn.
test(
  'job',
  executable(
    'test-eph-base-job',
    'test-job.c',
    dependencies: support_dep,
    link_args: '-Wl,--wrap=realloc',
  ),
  suite: 'eph',
  env: test_env,
  protocol: 'tap',
  timeout: 600,
)
