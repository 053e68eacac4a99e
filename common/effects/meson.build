# Each is a folder here that defines veneer::<id>::effect().
effects = [
  'hologram',
  'stone',
  'stripes',
  'sand',
  'lines',
]

core_sources += files('list.cpp')
declarations = []
foreach id : effects
  subdir(id)
  declarations += 'VENEER_EFFECT(@0@)'.format(id)
endforeach
configure_file(input: 'list.h.in', output: 'list.h', configuration: {'effects': ' '.join(declarations)})
