# shellcheck shell=bash
# Other versions of ffmpeg than the distribution's, from conda-forge.

make_ffmpeg_environment() {
  local version=$1 folder=$2
  [ ! -e "$folder/.complete" ] || return 0
  command -v micromamba >/dev/null ||
    fail "the suite ffmpeg needs micromamba on the path. Install it, or add --except=ffmpeg."
  echo "veneer: installing ffmpeg $version from conda-forge in $folder" >&2
  rm -rf "$folder"
  micromamba create -q -y -p "$folder" --override-channels -c conda-forge "ffmpeg=$version" >&2 ||
    fail "micromamba could not install ffmpeg $version"
  touch "$folder/.complete"
}

# use_ffmpeg VERSION installs it once, and sets VENEER_FFMPEG to the folder of its programs.
use_ffmpeg() {
  local folder=${XDG_CACHE_HOME:-$HOME/.cache}/veneer/ffmpeg/$1
  one_at_a_time micromamba make_ffmpeg_environment "$1" "$folder"
  export VENEER_FFMPEG=$folder/bin
}
