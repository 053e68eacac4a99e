core_sources += files(
  'agate.cpp',
  'effect.cpp',
  'kernel.cpp',
  'method.cpp',
  'strata.cpp',
)
