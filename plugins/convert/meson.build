convert_sources = files(
  'fitting.cpp',
  'formats.cpp',
  'frame_files.cpp',
  'loading.cpp',
  'metadata.cpp',
  'picture_file.cpp',
  'png_colors.cpp',
  'tags.cpp',
  'vector_file.cpp',
  'video_file.cpp',
)
