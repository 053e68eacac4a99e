video_sources = files(
  'abilities.cpp',
  'cropping.cpp',
  'decoder.cpp',
  'encoder.cpp',
  'ffmpeg_place.cpp',
  'ffprobe_output.cpp',
  'other_tracks.cpp',
  'probe.cpp',
  'program.cpp',
  'raw_matroska.cpp',
  'truncation.cpp',
)
