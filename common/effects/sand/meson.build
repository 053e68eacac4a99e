core_sources += files(
  'bed.cpp',
  'effect.cpp',
  'grains.cpp',
  'kernel.cpp',
  'lightbox.cpp',
  'method.cpp',
  'shake.cpp',
  'tones.cpp',
)
