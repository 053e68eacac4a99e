# shellcheck shell=bash
# Configuring and building, for the scripts beside this folder. They work from the project's root.

project=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
cd "$project" || exit
# shellcheck source=scripts/lib/packages.sh
source scripts/lib/packages.sh

# Sample files that are not ours to ship. The checks that use them skip if they are not there.
if [ -z "${VENEER_SHARED:-}" ] && [ -d ../shared/samples ]; then
  VENEER_SHARED=$(cd ../shared && pwd -P)
  export VENEER_SHARED
fi

# Debian's NumPy and pytest are for Debian's Python, whichever other is first on the path.
python() { PYTHONDONTWRITEBYTECODE=1 /usr/bin/python3 "$@"; }

# configure FOLDER [MESON OPTION...]
configure() {
  local folder=$1 again=() log
  shift
  [ ! -e "$folder/build.ninja" ] || again=(--reconfigure)
  log=$(meson setup "${again[@]}" "$folder" "$@" 2>&1) || fail "$log"
}

configure_and_compile() {
  configure "$@"
  ninja -C "$1" --quiet
}

# build FOLDER [MESON OPTION...]
build() { one_at_a_time "$project/${1#"$project"/}" configure_and_compile "$@"; }

ensure_development_packages() {
  local series
  series=$(machine_gimp_series)
  ensure_packages build test benchmark "gimp${series%%.*}" "test${series%%.*}"
}

# Builds with tests for the GIMP that is installed here, and sets VENEER_BUILD. Highway's targets in
# VENEER_SKIPPED_TARGETS are left out.
build_for_development() {
  local series
  series=$(machine_gimp_series)
  ensure_development_packages
  export VENEER_BUILD=$project/build/$series
  CXXFLAGS=-Werror build "$VENEER_BUILD" -Dgimp="${series%%.*}" -Dtests=true -Dbenchmarks=true \
    -Dskipped_targets="${VENEER_SKIPPED_TARGETS:-}"
}

# require_same_pixels NAME COMMAND... holds another build's core-tests to the development build's bits.
require_same_pixels() {
  local ours theirs
  build_for_development
  ours=$("$VENEER_BUILD/tests/core-tests" '[digest]')
  theirs=$("${@:2}" '[digest]' | tr -d '\r')
  diff <(echo "$ours") <(echo "$theirs") || fail "the $1 build gives other pixels than this machine's"
  echo "The $1 build gives the same pixels as this machine's"
}

# start_core_tests NAME FILTER COMMAND... starts another build's core-tests, by jobs.sh. They run in two halves,
# since they are the last of a long run and would leave a core idle. require_same_pixels covers the released
# bits, in a fraction of the time.
start_core_tests() {
  local half
  for half in '[#properties_test]' '~[#properties_test]'; do
    start "$1 $half" "${@:3}" --filenames-as-tags "$half$2~[released]~[.digest]"
  done
}
