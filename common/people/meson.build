core_sources += files(
  'crops.cpp',
  'faces.cpp',
  'network.cpp',
  'outline.cpp',
  'people.cpp',
  'tracker.cpp',
)
unjoined_sources += files(
  'layers.cpp',
)

models = meson.project_source_root() / get_option('models')
has_models = get_option('models') != '' and import('fs').is_dir(models / 'face_mesh')
if has_models
  core_sources += custom_target(
    output: 'models.cpp',
    command: [import('python').find_installation(), '-B', files('../../tools/convert_models.py'), models, '@OUTPUT@'],
    depend_files: files('../../tools/tflite.py'),
  )
else
  # Joined with their callers, its null models would draw warnings about code that never runs.
  unjoined_sources += files('no_models.cpp')
endif
summary('Finds people', has_models ? 'yes' : 'no, since the models are missing. scripts/fetch-models gets them')
