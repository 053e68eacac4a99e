core_sources += files(
  'clip.cpp',
  'convergence.cpp',
  'directions.cpp',
  'effect.cpp',
  'ink.cpp',
  'kernel.cpp',
  'method.cpp',
  'plate.cpp',
  'tinted_ink.cpp',
)
