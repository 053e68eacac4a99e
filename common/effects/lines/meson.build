core_sources += files(
  'effect.cpp',
  'fills.cpp',
  'hoop.cpp',
  'loom.cpp',
  'method.cpp',
  'stitching.cpp',
)
unjoined_sources += files(
  'cloth.cpp',
  'kernel.cpp',
  'needlework.cpp',
  'satin.cpp',
)
