# On Windows, which has no bash, veneer-batch is a program. Its help is the script's.
if not is_windows
  install_data('../../scripts/veneer-batch', install_dir: command_folder, install_mode: 'rwxr-xr-x')
  subdir_done()
endif

usage = import('fs').read('../../scripts/veneer-batch').split('<<\'END\'\n')[1].split('\nEND\n')[0]
configure_file(
  output: 'about.h',
  configuration: {
    'VENEER_USAGE': '"' + usage.replace('\n', '\\n') + '"',
    'VENEER_VERSION': '"' + meson.project_version() + '"',
  },
)
executable(
  'veneer-batch',
  files('arguments_windows.cpp', 'find_gimp_windows.cpp', 'main_windows.cpp', 'terminal_windows.cpp'),
  dependencies: system,
  link_args: ['-municode', '-static'],
  install: true,
  install_dir: command_folder,
)
