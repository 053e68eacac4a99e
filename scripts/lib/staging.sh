# shellcheck shell=bash disable=SC2154 # build.sh sets $project.
# What the packages that need no package manager have in common.

version_of() { meson introspect --projectinfo "$1" | grep -oP '"version": "\K[^"]+'; }

# build_standalone FOLDER SERIES [MESON OPTION...] links Highway and potrace in, since GIMP comes with
# neither. Their sources are those of the Debian that has that GIMP.
build_standalone() {
  local library
  for library in highway potrace; do
    one_at_a_time "$project $library" fetch_source "$library" "build/$library-$2"
  done
  build "$1" --strip "-Dhighway_source=$project/build/highway-$2" \
    "-Dpotrace_source=$project/build/potrace-$2" "${@:3}"
}

# add_licences FOLDER SERIES [DEBIAN PACKAGE...] for Veneer and its models, for what build_standalone links in, and for
# the code of these packages.
add_licences() {
  local licences=$1/licences name
  mkdir -p "$licences"
  cp COPYING "$licences/veneer.txt"
  cp packaging/models.txt "$licences/mediapipe.txt"
  for name in highway potrace; do cp "build/$name-$2/debian/copyright" "$licences/$name.txt"; done
  for name in libeigen3-dev "${@:3}"; do cp "/usr/share/doc/$name/copyright" "$licences/$name.txt"; done
  # Debian's files only point to these.
  for name in Apache-2.0 BSD GPL-2 GPL-3 LGPL-2.1 LGPL-3 MPL-2.0; do
    cp "/usr/share/common-licenses/$name" "$licences/$name.txt"
  done
}

# shellcheck disable=SC2034 # The scripts that source this use it.
staged_layout=(--prefix=/ -Dplugin_dir=/plug-ins -Dgegl_dir=/gegl --bindir=/bin)

# stage BUILD FOLDER installs a build into an empty folder.
stage() {
  rm -rf "$2"
  umask 022
  meson install -C "$1" --no-rebuild --quiet --destdir "$2"
}
