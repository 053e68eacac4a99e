core_sources += files(
  'die.cpp',
  'effect.cpp',
  'etched.cpp',
  'film.cpp',
  'foil.cpp',
  'grooves.cpp',
  'kernel.cpp',
  'method.cpp',
  'refit.cpp',
  'shards.cpp',
  'stamp.cpp',
)
