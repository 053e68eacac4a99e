headers_sources = files(
  'boxed_headers.cpp',
  'header.cpp',
  'plain_headers.cpp',
  'png_header.cpp',
)
