core_sources += files(
  'cloth.cpp',
  'effect.cpp',
  'fills.cpp',
  'hoop.cpp',
  'kernel.cpp',
  'loom.cpp',
  'method.cpp',
  'needlework.cpp',
  'satin.cpp',
  'stitching.cpp',
)
