# shellcheck shell=bash disable=SC2154 # The files sourced here, and lib/build.sh, set the names.
# Veneer's own build for Windows, against the GIMP of build-gimp. It runs in Debian 13.

# shellcheck source=scripts/lib/sources.sh
source scripts/lib/sources.sh
# shellcheck source=scripts/lib/staging.sh
source scripts/lib/staging.sh
# shellcheck source=scripts/windows/places.sh
source scripts/windows/places.sh
windows_build=$project/build/windows-gimp

# What comes before GIMP's prefix in the searches of the linker and of pkg-config.
make_overlay() {
  local overlay=$1 library
  mkdir -p "$overlay"
  # The official GIMP is built with clang, so it has none of these as a DLL.
  for library in gomp pthread winpthread; do
    ln -sf "$("$host-g++" -print-file-name="lib$library.a")" "$overlay"
  done
  ln -sf /usr/share/pkgconfig/eigen3.pc "$overlay"
  # libgimp names gexiv2, which Veneer must not link to.
  printf 'Name: gexiv2\nDescription: gexiv2\nVersion: 99\n' >"$overlay/gexiv2.pc"
  cat >"$overlay/cross.ini" <<END
[binaries]
cpp = ['ccache', '$host-g++']
[properties]
pkg_config_libdir = ['$overlay', '$windows_gimp/lib/pkgconfig', '$windows_gimp/share/pkgconfig',
  '$project/build/catch2/usr/share/pkgconfig']
[built-in options]
cpp_args = ['-isystem$windows_gimp/include', '-Werror']
cpp_link_args = ['-L$overlay', '-L$windows_gimp/lib']
END
}

# build_for_windows [MESON OPTION...]
build_for_windows() {
  local overlay=$project/build/windows-overlay
  one_at_a_time "$windows_cache" scripts/windows/build-gimp
  ensure_packages windows-package
  make_overlay "$overlay"
  build_standalone "$windows_build" 3.0 --cross-file "$windows_cross_file" --cross-file "$overlay/cross.ini" \
    -Dgimp=3 -Dopenmp=enabled "${staged_layout[@]}" "$@"
}
