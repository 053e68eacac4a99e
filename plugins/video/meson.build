video_sources = files(
  'probe.cpp',
  'program.cpp',
  'streams.cpp',
)
