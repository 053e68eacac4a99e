twins = declare_dependency(
  link_with: static_library(
    'twins',
    files(
      'twins/image.cpp',
      'twins/joint_svd.cpp',
      'twins/materials.cpp',
      'twins/methods.cpp',
      'twins/network.cpp',
      'twins/overlays.cpp',
      'twins/plot.cpp',
      'twins/shapes.cpp',
      'twins/specks.cpp',
      'twins/yuv.cpp',
    ),
    dependencies: core,
  ),
  include_directories: include_directories('.'),
  dependencies: core,
)

if not get_option('tests')
  subdir_done()
endif

# Optimising Catch2 costs minutes and saves nothing.
unoptimised = ['optimization=0']
harness_needs = [twins, dependency('catch2', include_type: 'system')]
harness = declare_dependency(
  link_whole: static_library(
    'harness',
    files('core/main.cpp', 'core/support.cpp'),
    dependencies: harness_needs,
    override_options: unoptimised + ['unity=off'],
  ),
  dependencies: harness_needs,
)

core_tests = executable(
  'core-tests',
  files(
    'core/animation_test.cpp',
    'core/finishes_test.cpp',
    'core/image_test.cpp',
    'core/kernels_test.cpp',
    'core/materials_test.cpp',
    'core/memory_test.cpp',
    'core/methods_test.cpp',
    'core/motion_test.cpp',
    'core/palette_test.cpp',
    'core/people_test.cpp',
    'core/plot_test.cpp',
    'core/print_test.cpp',
    'core/properties_test.cpp',
    'core/released_test.cpp',
    'core/shading_test.cpp',
    'core/shapes_test.cpp',
  ),
  cpp_args: '-DVENEER_RELEASED="@0@"'.format(meson.current_source_dir() / 'released'),
  dependencies: harness,
  override_options: unoptimised,
  link_args: host_machine.system() == 'windows' ? '-static' : [],
)
test('core', core_tests, timeout: 900)

if get_option('gimp') != 'none'
  shared_module('bridge', 'bridge/bridge.cpp', dependencies: core, name_prefix: '')
  executable('probe', 'probe/probe.cpp', host_api, dependencies: [gimp_host, gmodule], link_args: own_runtimes)
  if is_windows
    executable('holder', 'windows/holder_windows.cpp', link_args: ['-municode', '-static'])
    executable('stand-in', 'windows/stand_in_windows.cpp', link_args: ['-municode', '-static'])
  endif
  # scripts/lib/fuzz builds these with libFuzzer. They are named here for scripts/lint.
  static_library('fuzz-targets', 'fuzz/targets.cpp', dependencies: shared, build_by_default: false)
  executable('gegl-tests', 'gegl/threads_test.cpp', dependencies: [harness, shared], override_options: unoptimised)
endif
