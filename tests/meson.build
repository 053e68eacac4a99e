twins = declare_dependency(
  link_with: static_library(
    'twins',
    files('twins/image.cpp', 'twins/joint_svd.cpp', 'twins/methods.cpp', 'twins/overlays.cpp'),
    dependencies: core,
  ),
  include_directories: include_directories('.'),
  dependencies: core,
)

if not get_option('tests')
  subdir_done()
endif

core_tests = executable(
  'core-tests',
  files(
    'core/animation_test.cpp',
    'core/image_test.cpp',
    'core/kernels_test.cpp',
    'core/main.cpp',
    'core/methods_test.cpp',
    'core/properties_test.cpp',
    'core/support.cpp',
  ),
  dependencies: [twins, dependency('catch2', include_type: 'system')],
  # Optimising Catch2 costs minutes and saves nothing.
  override_options: ['optimization=0'],
)
test('core', core_tests, timeout: 900)

shared_module('bridge', 'bridge/bridge.cpp', dependencies: core, name_prefix: '')

if get_option('gimp') != 'none'
  executable('probe', 'probe/probe.cpp', host_api, dependencies: gimp_host)
endif
