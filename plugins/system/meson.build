# Windows' headers define common words as macros, so these files are never joined with others.
system_files = []
foreach job : ['browser', 'disk', 'process', 'search_path']
  system_files += job + (is_windows ? '_windows.cpp' : '_posix.cpp')
endforeach
system = declare_dependency(
  link_with: static_library(
    'veneer-system',
    system_files,
    include_directories: '..',
    # Otherwise process.h would hide the C library's.
    implicit_include_directories: false,
    dependencies: is_windows ? [] : gio,
    override_options: ['unity=off'],
  ),
  include_directories: '..',
)
