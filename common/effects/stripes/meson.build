core_sources += files(
  'clip.cpp',
  'cut_lines.cpp',
  'directions.cpp',
  'effect.cpp',
  'face_plate.cpp',
  'guide.cpp',
  'hatching.cpp',
  'method.cpp',
  'plate.cpp',
  'prints.cpp',
  'ruled_sheet.cpp',
  'tints.cpp',
)
unjoined_sources += files(
  'convergence.cpp',
  'ink.cpp',
  'intaglio.cpp',
  'kernel.cpp',
  'nameplate.cpp',
  'pen.cpp',
  'stencil.cpp',
  'tinted_ink.cpp',
)
