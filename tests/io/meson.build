unit_tests += {
  'io': [io_dep, ['drawing', 'export', 'file', 'formats']],
  'io/eph': [io_dep, ['format', 'strings']],
  'io/points': [io_dep, ['points']],
  'io/svg': [io_dep, ['svg', 'svg-render']],
}

test(
  'readers',
  find_program('/usr/bin/python3'),
  args: [files('test-readers.py'), eph_program],
  suite: 'io',
  env: test_env,
  protocol: 'tap',
  timeout: 600,
)
