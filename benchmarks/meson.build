executable(
  'core-benchmark',
  files('core.cpp', 'peaks.cpp'),
  build_by_default: false,
  override_options: ['unity=off'],
  include_directories: include_directories('..'),
  dependencies: [twins, dependency('benchmark', include_type: 'system')],
)
