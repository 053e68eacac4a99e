project(
  'veneer',
  'cpp',
  version: '1.3.0',
  license: 'GPL-3.0-or-later',
  meson_version: '>=1.0',
  default_options: [
    'cpp_std=c++20',
    'buildtype=release',
    'warning_level=2',
    'b_ndebug=if-release',
    # Reading the headers is most of the time that a file takes, so files are joined.
    'unity=on',
    'unity_size=16',
  ],
)

cpp = meson.get_compiler('cpp')
# Only the fused multiply-adds that the source spells out, so every compiler gives the same bits.
# The other two change no value; they let plain loops with min and max be vectorised.
add_project_arguments('-ffp-contract=off', '-fno-trapping-math', '-fno-math-errno', language: 'cpp')

subdir('common')
if get_option('gimp') != 'none'
  subdir('plugins')
  subdir('po')
  subdir('tools')

endif

if get_option('tests') or get_option('benchmarks')
  subdir('tests')
endif
if get_option('benchmarks')
  subdir('benchmarks')
endif
