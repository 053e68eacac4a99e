core_sources += files(
  'agate.cpp',
  'cameo.cpp',
  'carving.cpp',
  'cavity.cpp',
  'effect.cpp',
  'inlay.cpp',
  'kernel.cpp',
  'method.cpp',
  'mosaic.cpp',
  'strata.cpp',
  'tesserae.cpp',
)
