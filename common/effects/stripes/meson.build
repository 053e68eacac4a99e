core_sources += files(
  'clip.cpp',
  'convergence.cpp',
  'directions.cpp',
  'effect.cpp',
  'ink.cpp',
  'kernel.cpp',
  'method.cpp',
  'nameplate.cpp',
  'plate.cpp',
  'ruled_sheet.cpp',
  'tinted_ink.cpp',
)
