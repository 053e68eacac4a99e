core_sources += files(
  'effect.cpp',
  'film.cpp',
  'foil.cpp',
  'kernel.cpp',
  'method.cpp',
  'refit.cpp',
  'shards.cpp',
)
