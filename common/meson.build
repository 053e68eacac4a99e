core_sources = files(
  'animation/calmed_photo.cpp',
  'animation/clip.cpp',
  'animation/follow.cpp',
  'animation/scene_cut.cpp',
  'animation/steady.cpp',
  'image/enlarge.cpp',
  'image/fill_holes.cpp',
  'image/reduce.cpp',
  'image/rows.cpp',
  'kernels/blur.cpp',
  'kernels/fold.cpp',
  'kernels/joint_svd.cpp',
  'kernels/multiply.cpp',
  'kernels/window_sum.cpp',
  'materials/distance.cpp',
  'materials/flow.cpp',
  'materials/relief.cpp',
  'materials/tones.cpp',
  'motion/optical_flow.cpp',
  'motion/ruling.cpp',
  'motion/wake.cpp',
  'runtime/memory.cpp',
  'runtime/parallel.cpp',
)
subdir('effects')

highway = dependency('libhwy', version: '>=1.0.3', include_type: 'system')
eigen = dependency('eigen3', version: '>=3.4', include_type: 'system')
openmp = dependency('openmp', required: get_option('openmp'))

# Kernels keep vectors in arrays and structs, which rules out targets whose vectors have no size.
# The others named here would add build time and no speed.
unwanted_targets = []
foreach target : ['SSSE3', 'AVX3_DL', 'AVX3_ZEN4', 'AVX3_SPR', 'AVX10_2', 'NEON_BF16', 'SVE', 'SVE2',
                  'SVE_256', 'SVE2_128', 'RVV'] + get_option('skipped_targets')
  if cpp.get_define('HWY_' + target, prefix: '#include <hwy/detect_targets.h>', dependencies: highway) != ''
    unwanted_targets += 'HWY_' + target
  endif
endforeach
target_flags = ['-DHWY_DISABLED_TARGETS=(@0@)'.format('|'.join(unwanted_targets))]

core = declare_dependency(
  link_with: static_library(
    'veneer-core',
    core_sources,
    cpp_args: target_flags,
    dependencies: [highway, eigen, openmp],
    gnu_symbol_visibility: 'hidden',
  ),
  compile_args: target_flags,
  include_directories: include_directories('.'),
  dependencies: [highway, openmp, dependency('threads')],
)
