# shellcheck shell=bash disable=SC2034 # The scripts that source this use the names.
# Where the Windows toolchain's results are kept between builds.

host=x86_64-w64-mingw32ucrt
windows_cache=${XDG_CACHE_HOME:-$HOME/.cache}/veneer/windows
windows_gimp=$windows_cache/gimp
windows_cross_file=$windows_cache/cross.ini
windows_ffmpeg=$windows_cache/ffmpeg
