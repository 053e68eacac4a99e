core_sources += files(
  'die.cpp',
  'effect.cpp',
  'embossing.cpp',
  'film.cpp',
  'grooves.cpp',
  'method.cpp',
)
unjoined_sources += files(
  'etched.cpp',
  'foil.cpp',
  'hero.cpp',
  'kernel.cpp',
  'refit.cpp',
  'shards.cpp',
  'stamp.cpp',
)
