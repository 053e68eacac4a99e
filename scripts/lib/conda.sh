# shellcheck shell=bash
# Programs that Debian lacks, or has in one version only, from conda-forge.

make_conda_environment() {
  local package=$1 folder=$2
  [ ! -e "$folder/.complete" ] || return 0
  command -v micromamba >/dev/null || fail "micromamba must be on the path, to install $package"
  echo "veneer: installing $package from conda-forge in $folder" >&2
  rm -rf "$folder"
  micromamba create -q -y -p "$folder" --override-channels -c conda-forge "$package" >&2 ||
    fail "micromamba could not install $package"
  touch "$folder/.complete"
}

# from_conda NAME[=VERSION] installs it once, and prints the folder of its programs.
from_conda() {
  local folder=${XDG_CACHE_HOME:-$HOME/.cache}/veneer/${1/=//}
  one_at_a_time micromamba make_conda_environment "$1" "$folder" && echo "$folder/bin"
}
