core_sources += files(
  'carving.cpp',
  'cavity.cpp',
  'effect.cpp',
  'method.cpp',
  'strata.cpp',
  'tesserae.cpp',
)
unjoined_sources += files(
  'agate.cpp',
  'cameo.cpp',
  'inlay.cpp',
  'kernel.cpp',
  'mosaic.cpp',
)
