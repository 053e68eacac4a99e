core_sources += files(
  'cloth.cpp',
  'effect.cpp',
  'kernel.cpp',
  'loom.cpp',
  'method.cpp',
  'satin.cpp',
  'stitching.cpp',
)
