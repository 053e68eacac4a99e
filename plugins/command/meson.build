command_files = ['answers.cpp', 'arguments.cpp', 'check.cpp', 'request.cpp', 'run.cpp']
foreach job : ['find_gimp', 'launch', 'terminal']
  command_files += job + (is_windows ? '_windows.cpp' : '_posix.cpp')
endforeach

executable(
  'veneer-batch',
  command_files,
  cpp_args: version_flag,
  dependencies: [system, dependency('threads'), is_windows ? [] : gio],
  # Windows' headers define common words as macros.
  override_options: is_windows ? ['unity=off'] : [],
  link_args: is_windows ? ['-municode', '-static'] : [],
  install: true,
  install_dir: command_folder,
)
