core_sources += files(
  'bed.cpp',
  'effect.cpp',
  'grains.cpp',
  'heap.cpp',
  'kernel.cpp',
  'lightbox.cpp',
  'method.cpp',
  'sculpting.cpp',
  'sculpture.cpp',
  'shake.cpp',
  'spill.cpp',
  'tones.cpp',
)
