benchmark(
  'scaling',
  executable('bench-scaling', 'bench-scaling.c', dependencies: [io_dep, timing_dep]),
  timeout: 1800,
)

geos_dep = dependency('geos', version: '>= 3.10', include_type: 'system', required: false)
if geos_dep.found()
  benchmark(
    'offset',
    executable('bench-offset', 'bench-offset.c', dependencies: [io_dep, timing_dep, geos_dep]),
    timeout: 600,
  )
endif

# One list of inputs serves both. A sanitizer reserves far more address space than the cap.
refusals = [files('refusals.py'), eph_program]
if get_option('b_sanitize') != 'none'
  refusals += '--no-cap'
endif
test('refusals', python, args: refusals, suite: 'io', env: test_env, protocol: 'tap', timeout: 600)
benchmark('refusals', python, args: [refusals, '--time'], env: test_env, timeout: 600)
