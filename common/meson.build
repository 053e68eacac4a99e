core_sources = files(
  'animation/calmed_photo.cpp',
  'animation/clip.cpp',
  'animation/clip_plan.cpp',
  'animation/follow.cpp',
  'animation/scene_cut.cpp',
  'animation/scenes.cpp',
  'animation/steady.cpp',
  'colors/clusters.cpp',
  'colors/equal_tones.cpp',
  'colors/flat_colors.cpp',
  'colors/inks.cpp',
  'engine/controls.cpp',
  'engine/effect.cpp',
  'engine/finish.cpp',
  'engine/geometry.cpp',
  'engine/inner.cpp',
  'engine/layout.cpp',
  'engine/maps.cpp',
  'engine/mark_spacing.cpp',
  'engine/painter.cpp',
  'engine/palette.cpp',
  'engine/phases.cpp',
  'engine/printing.cpp',
  'engine/render.cpp',
  'engine/rows.cpp',
  'engine/settings.cpp',
  'engine/shaped.cpp',
  'engine/stencil.cpp',
  'engine/surface_parameters.cpp',
  'engine/toning.cpp',
  'image/fill_holes.cpp',
  'image/layer.cpp',
  'image/mending.cpp',
  'image/shares.cpp',
  'image/tiling.cpp',
  'motion/dissolve.cpp',
  'motion/history.cpp',
  'motion/rest.cpp',
  'motion/ruling.cpp',
  'parsing/palette.cpp',
  'parsing/scanner.cpp',
  'parsing/spacing.cpp',
  'paths/curves.cpp',
  'paths/filling.cpp',
  'paths/level_lines.cpp',
  'paths/path_data.cpp',
  'paths/plot.cpp',
  'paths/steering.cpp',
  'paths/strokes.cpp',
  'planes/descreen.cpp',
  'planes/distance.cpp',
  'planes/gaussian.cpp',
  'planes/histogram.cpp',
  'planes/specks.cpp',
  'planes/tones.cpp',
  'portrait/color_fit.cpp',
  'portrait/color_sort.cpp',
  'portrait/courses.cpp',
  'portrait/craft.cpp',
  'portrait/exposure.cpp',
  'portrait/face_maps.cpp',
  'portrait/matte.cpp',
  'portrait/portrait.cpp',
  'portrait/sitter.cpp',
  'portrait/skin.cpp',
  'runtime/free_memory.cpp',
  'runtime/memory.cpp',
  'runtime/parallel.cpp',
  'shapes/areas.cpp',
  'shapes/figure.cpp',
  'shapes/ground.cpp',
  'shapes/halo.cpp',
  'shapes/levels.cpp',
  'shapes/line_art.cpp',
  'shapes/paper.cpp',
  'shapes/parts.cpp',
  'shapes/shape.cpp',
)

# These cannot be joined with others: Highway includes a kernel again for every CPU target, and one file sets up Eigen.
unjoined_sources = files(
  'engine/flakes.cpp',
  'image/enlarge.cpp',
  'image/reduce.cpp',
  'image/rows.cpp',
  'image/yuv.cpp',
  'kernels/blur.cpp',
  'kernels/fold.cpp',
  'kernels/joint_svd.cpp',
  'kernels/multiply.cpp',
  'kernels/window_sum.cpp',
  'motion/optical_flow.cpp',
  'planes/flow.cpp',
  'planes/nearby.cpp',
  'planes/relief.cpp',
  'planes/ridges.cpp',
  'shapes/cushion.cpp',
  'shapes/depth.cpp',
)
subdir('people')
subdir('effects')

highway_source = get_option('highway_source')
highway = dependency('libhwy', version: '>=1.0.3', include_type: 'system', required: highway_source == '')
if highway_source != ''
  # Nearly all of Highway is headers. These files find out what the CPU can do.
  highway_files = []
  foreach name : ['abort.cc', 'per_target.cc', 'targets.cc']
    if import('fs').exists(highway_source / 'hwy' / name)
      highway_files += highway_source / 'hwy' / name
    endif
  endforeach
  # Installed headers must be of the same version. They leave every other object as it is without
  # this option, so a compiler's cache serves both builds.
  if highway.found() and host_machine.system() != 'windows'
    highway_headers = highway.partial_dependency(compile_args: true)
  else
    highway_headers = declare_dependency(compile_args: ['-isystem' + highway_source, '-DHWY_STATIC_DEFINE'])
  endif
  highway = declare_dependency(
    link_with: static_library(
      'highway',
      highway_files,
      cpp_args: '-I' + highway_source,
      dependencies: highway_headers,
      override_options: ['warning_level=0', 'unity=off'],
    ),
    dependencies: highway_headers,
  )
endif
eigen = dependency('eigen3', version: '>=3.4', include_type: 'system')
openmp = dependency('openmp', required: get_option('openmp'))

# Kernels keep vectors in arrays and structs, which rules out targets whose vectors have no size.
# The others named here would add build time and no speed.
unwanted_targets = []
foreach target : ['SSSE3', 'AVX3_DL', 'AVX3_ZEN4', 'AVX3_SPR', 'AVX10_2', 'NEON_BF16', 'SVE', 'SVE2',
                  'SVE_256', 'SVE2_128', 'RVV'] + get_option('skipped_targets')
  if cpp.get_define('HWY_' + target, prefix: '#include <hwy/detect_targets.h>', dependencies: highway.partial_dependency(compile_args: true)) != ''
    unwanted_targets += 'HWY_' + target
  endif
endforeach
target_flags = ['-DHWY_DISABLED_TARGETS=(@0@)'.format('|'.join(unwanted_targets))]

kernels = static_library(
  'veneer-kernels',
  unjoined_sources,
  cpp_args: target_flags,
  override_options: ['unity=off'],
  dependencies: [highway, eigen, openmp],
  gnu_symbol_visibility: 'hidden',
)
core = declare_dependency(
  link_with: static_library(
    'veneer-core',
    core_sources,
    objects: kernels.extract_all_objects(recursive: false),
    cpp_args: target_flags,
    dependencies: [highway, openmp],
    gnu_symbol_visibility: 'hidden',
  ),
  compile_args: target_flags,
  include_directories: include_directories('.'),
  dependencies: [highway, openmp, dependency('threads')],
)
