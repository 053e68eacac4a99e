convert_sources = files(
  'fitting.cpp',
  'formats.cpp',
  'frame_files.cpp',
  'loading.cpp',
  'metadata.cpp',
  'picture_file.cpp',
  'plates.cpp',
  'png_colors.cpp',
  'scaling.cpp',
  'tags.cpp',
  'vector_file.cpp',
  'video_file.cpp',
)
