# shellcheck shell=bash
# What Veneer needs from the distribution, and how to get it.

fail() {
  printf 'veneer: %s\n' "$*" >&2
  exit 1
}

# Prints the Debian packages of each named set, one to a line.
package_set() {
  local name
  for name in "$@"; do
    case $name in
      build)
        echo g++ meson ninja-build pkg-config gettext libhwy-dev libeigen3-dev libgegl-dev \
          libpotrace-dev python3-markdown
        ;;
      gimp2) echo gimp libgimp2.0-dev ;;
      gimp3) echo gimp libgimp-3.0-dev ;;
      gimp3-kit) echo libgtk-3-dev libgexiv2-dev liblcms2-dev libjson-glib-dev ;;
      bare) echo gimp ;;
      test2) echo catch2 gtk2-engines-pixbuf ;;
      test3) echo libcatch2-dev python3-gi gir1.2-gimp-3.0 libheif-plugin-x265 libheif-plugin-aomenc ;;
      test)
        echo python3 python3-pytest python3-numpy python3-scipy python3-pil gegl ccache xvfb xauth \
          xdotool xclip locales fonts-dejavu-core fonts-vlgothic librsvg2-common \
          libimage-exiftool-perl libheif-examples libjxl-tools ffmpeg librsvg2-bin
        ;;
      lint) echo clang-format clang-tidy libomp-dev shellcheck flake8 mypy g++-mingw-w64-x86-64-posix ;;
      portability) echo clang libc++-dev libc++abi-dev libomp-dev libclang-rt-dev ;;
      arm) echo g++-aarch64-linux-gnu qemu-user ;;
      benchmark) echo libbenchmark-dev ;;
      npm) echo npm ;;
      flow) echo python3-opencv ;;
      windows) echo g++-mingw-w64-x86-64-posix wine wine64 ;;
      windows-gimp)
        echo g++-mingw-w64-ucrt64 g++ make meson cmake autoconf automake libtool libltdl-dev intltool \
          texinfo gperf pkgconf gettext dpkg-dev xsltproc libxml2-utils libglib2.0-dev \
          libgdk-pixbuf2.0-bin libgtk-3-bin librsvg2-dev gimp python3-gi gir1.2-gimp-3.0 mypaint-brushes \
          fonts-dejavu-core debian-archive-keyring xz-utils bzip2
        ;;
      windows-package) echo libeigen3-dev python3-markdown python3-pil ccache nsis zip ;;
      wine) echo wine wine64 ;;
      peers) echo gmic procps ;;
      gallery) echo mate-backgrounds ;;
      blender) echo blender ;;
      package) echo bubblewrap debian-archive-keyring dpkg-dev git xz-utils ;;
      root) echo debootstrap bubblewrap ;;
      *) fail "unknown package set: $name" ;;
    esac
  done | tr ' ' '\n' | sort -u
}

as_root() {
  if [ "$(id -u)" = 0 ]; then
    "$@"
  elif command -v sudo >/dev/null; then
    printf 'veneer: using sudo for: %s\n' "$*" >&2
    sudo "$@"
  else
    fail "this step needs root and sudo is missing. Run as root: $*"
  fi
}

has_apt() { command -v apt-get >/dev/null && command -v dpkg-query >/dev/null; }

# one_at_a_time NAME COMMAND...: scripts that run side by side take turns at what has that name.
one_at_a_time() {
  local lock
  lock=${TMPDIR:-/tmp}/veneer-$(id -u)-$(printf %s "$1" | cksum | tr ' ' -).lock
  shift
  (
    ! command -v flock >/dev/null || flock 9
    "$@" 9>&-
  ) 9>"$lock"
}

# Each Debian root has its own apt, and shares /tmp with the machine.
with_apt() { one_at_a_time "apt $(cat /etc/debian_version 2>/dev/null)" "$@"; }

install_missing() {
  local package missing=()
  for package in "$@"; do
    [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] ||
      missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  echo "veneer: installing missing packages: ${missing[*]}" >&2
  # Debian testing's index can be past its date on a mirror; its signature is still checked.
  as_root apt-get update -qq -o Acquire::Check-Valid-Until="${VENEER_CHECK_INDEX_DATE:-true}" &&
    as_root env DEBIAN_FRONTEND=noninteractive \
      apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# Installs whatever is missing of the named sets. With nothing missing it needs no privileges.
ensure_packages() {
  local packages
  mapfile -t packages < <(package_set "$@")
  has_apt || fail "this step installs Debian packages and needs apt: ${packages[*]}"
  with_apt install_missing "${packages[@]}"
}

debian_mirror() {
  # shellcheck disable=SC2016 # The dollar signs are apt's own placeholders.
  apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sed -n 1p
}

find_gimp_version() {
  if command -v gimp-console >/dev/null; then
    LC_ALL=C gimp-console --version
  elif has_apt; then
    [[ $(LC_ALL=C apt-cache policy gimp) =~ Candidate:\ [0-9] ]] || as_root apt-get update -qq >&2
    LC_ALL=C apt-cache policy gimp | grep Candidate
  fi
}

# Prints the series (2.10, 3.0, 3.2) of the GIMP that is installed, or else that apt would install.
machine_gimp_series() {
  with_apt find_gimp_version | grep -oE '[0-9]+\.[0-9]+' | head -n 1 || true
}
