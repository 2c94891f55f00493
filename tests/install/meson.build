installed_targets = [
  desktop_file,
  eph_program,
  hodograph_program,
  libeph.get_shared_lib(),
  libeph.get_static_lib(),
  metainfo_file,
  translations[0],
  window_probe,
]

foreach name : ['data', 'layers', 'library', 'prefix']
  test(
    name,
    python,
    args: files('test_@0@.py'.format(name)),
    depends: installed_targets,
    suite: 'install',
    env: test_env,
    protocol: 'tap',
    timeout: 600,
  )
endforeach
