core_sources += files(
  'beach.cpp',
  'bed.cpp',
  'effect.cpp',
  'method.cpp',
  'sculpting.cpp',
  'spill.cpp',
  'tones.cpp',
)
unjoined_sources += files(
  'furrow.cpp',
  'grains.cpp',
  'heap.cpp',
  'kernel.cpp',
  'lightbox.cpp',
  'sculpture.cpp',
  'shake.cpp',
)
