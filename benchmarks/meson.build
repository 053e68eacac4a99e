executable(
  'core-benchmark',
  files('core.cpp', 'peaks.cpp'),
  include_directories: include_directories('..'),
  dependencies: [twins, dependency('benchmark', include_type: 'system')],
)
