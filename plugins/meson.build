gimp = dependency('', required: false)
if get_option('gimp') != '2'
  gimp = dependency('gimpui-3.0', required: get_option('gimp') == '3', include_type: 'system')
endif
is_gimp3 = gimp.found()
if not is_gimp3
  gimp = dependency(
    'gimpui-2.0',
    version: '>=2.10',
    include_type: 'system',
    not_found_message: 'Install the development files of GIMP 3 or 2.10; docs/building.md names them.',
  )
endif
gegl = dependency('gegl-0.4', include_type: 'system')
host_folder = is_gimp3 ? 'gimp3' : 'gimp2'
subdir('install_locations')

shared_flags = ['-DGETTEXT_PACKAGE="veneer"', '-DG_LOG_DOMAIN="veneer"']
version_flag = '-DVENEER_VERSION="@0@"'.format(meson.project_version())
gio = dependency('gio-2.0', include_type: 'system')
shared_needs = [core, gegl, gio, dependency('intl'), dependency('pango', include_type: 'system')]
shared = declare_dependency(
  link_with: static_library(
    'veneer-shared',
    files(
      'buffers/buffer_source.cpp',
      'buffers/codec.cpp',
      'buffers/colors.cpp',
      'buffers/composite.cpp',
      'buffers/curve.cpp',
      'buffers/painting.cpp',
      'buffers/separation.cpp',
      'messages/catalogues.cpp',
      'messages/text.cpp',
      'settings/preset_file.cpp',
      'settings/properties.cpp',
      'settings/result_record.cpp',
      'settings/scaling_text.cpp',
      'settings/settings_text.cpp',
      'settings/typed_values.cpp',
      'settings/user_presets.cpp',
    ),
    cpp_args: shared_flags,
    dependencies: shared_needs,
    gnu_symbol_visibility: 'hidden',
  ),
  compile_args: shared_flags,
  include_directories: include_directories('.'),
  dependencies: shared_needs,
)
gimp_host = declare_dependency(include_directories: include_directories(host_folder), dependencies: [shared, gimp])

is_windows = host_machine.system() == 'windows'
gmodule = dependency('gmodule-no-export-2.0', include_type: 'system')

# On Windows no DLL can lie beside the module, since GEGL would load it as one too; and those in
# GIMP's folder change between its releases.
own_runtimes = is_windows ? ['-static-libstdc++', '-static-libgcc'] : []

potrace_source = get_option('potrace_source')
if potrace_source == ''
  potrace = cpp.find_library('potrace', has_headers: 'potracelib.h')
else
  add_languages('c', native: false)
  potrace_files = []
  foreach name : ['curve.c', 'decompose.c', 'potracelib.c', 'trace.c']
    potrace_files += potrace_source / 'src' / name
  endforeach
  potrace = declare_dependency(
    link_with: static_library(
      'potrace',
      potrace_files,
      c_args: ['-DVERSION=""', '-DHAVE_INTTYPES_H'],
      override_options: ['warning_level=0', 'unity=off'],
    ),
    # An installed header is the same, and lets a compiler's cache serve both builds.
    compile_args: cpp.has_header('potracelib.h') ? [] : ['-isystem' + potrace_source / 'src'],
  )
endif

host_api = files(host_folder / 'api.cpp')
subdir('system')
subdir('command')
subdir('batch')
subdir('convert')
subdir('headers')
subdir('video')

executable(
  'veneer',
  host_api,
  batch_sources,
  convert_sources,
  headers_sources,
  video_sources,
  is_windows ? import('windows').compile_resources('system/veneer.rc', depend_files: 'system/veneer.manifest') : [],
  is_gimp3 ? files('gimp3/live_filters.cpp', 'gimp3/stored_settings.cpp') : [],
  files(
    'dialog/controls.cpp',
    'dialog/dialog.cpp',
    'dialog/folder_dialog.cpp',
    'dialog/folder_form.cpp',
    'dialog/folder_run.cpp',
    'dialog/length_control.cpp',
    'dialog/manual.cpp',
    'dialog/monitor.cpp',
    'dialog/palette_control.cpp',
    'dialog/panel.cpp',
    'dialog/path_tool.cpp',
    'dialog/player.cpp',
    'dialog/preset_actions.cpp',
    'dialog/preset_strip.cpp',
    'dialog/preview_area.cpp',
    'dialog/preview_planner.cpp',
    'dialog/prompts.cpp',
    'dialog/reopening.cpp',
    'dialog/signs.cpp',
    'dialog/spacing_control.cpp',
    'dialog/spot_handle.cpp',
    'gimp/apply.cpp',
    'gimp/call.cpp',
    'gimp/checks.cpp',
    'gimp/duplicate.cpp',
    'gimp/earlier.cpp',
    'gimp/frames.cpp',
    'gimp/ink_paths.cpp',
    'gimp/inputs.cpp',
    'gimp/picture.cpp',
    'gimp/places.cpp',
    'gimp/plan.cpp',
    'gimp/record.cpp',
    'gimp/result.cpp',
    'gimp/result_layers.cpp',
    'gimp/seen.cpp',
    'gimp/selection.cpp',
    'gimp/shaped_layer.cpp',
    'gimp/sweep.cpp',
    'gimp/update.cpp',
    'gimp/watch.cpp',
    'preview/main_thread.cpp',
    'preview/renderer.cpp',
    'preview/thumbnails.cpp',
    'preview/worker.cpp',
    'vectors/bitmap.cpp',
    'vectors/cut_line.cpp',
    'vectors/machine_paths.cpp',
    'vectors/outline.cpp',
    'vectors/svg.cpp',
    'vectors/tour.cpp',
    'vectors/tracing.cpp',
    host_folder / 'files.cpp',
    host_folder / 'main.cpp',
    host_folder / 'toolkit.cpp',
  ),
  cpp_args: version_flag,
  dependencies: [gimp_host, gmodule, potrace, system],
  override_options: ['optimization=2'],
  link_args: own_runtimes,
  win_subsystem: 'windows',
  install: true,
  install_dir: plugin_folder,
)

shared_module(
  'veneer-gegl',
  files(
    'gegl/gimp_graph.cpp',
    'gegl/live_filter.cpp',
    'gegl/module.cpp',
    'gegl/properties.cpp',
  ),
  link_args: own_runtimes,
  dependencies: [shared, gmodule],
  gnu_symbol_visibility: 'hidden',
  name_prefix: '',
  install: true,
  install_dir: gegl_folder,
)
