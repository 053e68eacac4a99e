executable('describe', 'describe.cpp', dependencies: shared)

custom_target(
  output: 'manual',
  command: [import('python').find_installation(modules: 'markdown'), files('manual.py'), meson.project_source_root(), '@OUTPUT@'],
  build_always_stale: true,
  install: true,
  install_dir: plugin_folder,
)
