# shellcheck shell=bash disable=SC2154 # build.sh sets $project.
# Debian's packages as files, for builds that cannot use what is installed. The machine's own apt lists
# are left alone.

# private_apt FOLDER ARGUMENT... runs apt-get on the lists that list_packages made there.
# They are for this machine, unless $apt_architecture names another.
private_apt() {
  local architecture=${apt_architecture:-$(dpkg --print-architecture)}
  apt-get -qq -o "Dir::Etc::sourcelist=$1/sources.list" -o Dir::Etc::sourceparts=- -o "Dir::Cache=$1" \
    -o "Dir::State::lists=$1/lists" -o Dir::State::status=/dev/null -o Acquire::Languages=none \
    -o "APT::Sandbox::User=$(id -un)" -o "APT::Architecture=$architecture" -o "APT::Architectures=$architecture" \
    "${@:2}"
}

# list_packages FOLDER deb|deb-src SUITE...
list_packages() {
  local mirror suite dating
  mirror=${VENEER_MIRROR:-$(debian_mirror)}
  [ -n "$mirror" ] || fail "apt knows no Debian mirror. Set VENEER_MIRROR to the address of one."
  rm -rf "$1"
  mkdir -p "$1/lists/partial"
  for suite in "${@:3}"; do
    # Debian testing's index can be past its date on a mirror; its signature is still checked.
    if [ "$suite" = forky ]; then dating=' check-valid-until=no'; else dating=''; fi
    echo "$2 [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg$dating] $mirror $suite main"
  done >"$1/sources.list"
  private_apt "$1" update
}

# unpack_packages FOLDER SUITE PACKAGE... unpacks their files there, once.
unpack_packages() {
  local folder package
  folder=$(realpath -m "$1")
  [ ! -d "$folder" ] || return 0
  ensure_packages package
  list_packages "$folder.apt" deb "$2"
  (cd "$folder.apt" && private_apt "$folder.apt" download "${@:3}")
  for package in "$folder.apt"/*.deb; do dpkg-deb --extract "$package" "$folder.apt/files"; done
  sed -i "s|=/usr|=$folder/usr|" "$folder.apt"/files/usr/*/{,*/}pkgconfig/*.pc 2>/dev/null || true
  mv "$folder.apt/files" "$folder"
  rm -rf "$folder.apt"
}

# Lets a build in Debian 12 find GIMP 3, whose headers and libraries come from Debian 13. What it
# links then runs wherever the system's own libraries are as new as Debian 12's.
use_gimp3_kit() {
  local kit=$project/build/gimp3-kit
  ensure_packages build gimp3-kit
  one_at_a_time "$kit" unpack_packages "$kit" trixie libgimp-3.0-{0,dev} libgegl-{0.4-0t64,dev} libbabl-{0.1-0,dev}
  PKG_CONFIG_PATH=$(echo "$kit"/usr/lib/*/pkgconfig)
  export PKG_CONFIG_PATH
}

# fetch_source PACKAGE FOLDER unpacks it there, once.
fetch_source() {
  local folder work
  folder=$(realpath -m "$2")
  work=$folder.apt
  [ ! -d "$folder" ] || return 0
  ensure_packages package
  list_packages "$work" deb-src "$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)"
  (cd "$work" && private_apt "$work" source "$1" >/dev/null 2>&1) || fail "the source of $1 could not be fetched"
  mv "$work/$1"-*/ "$folder"
  rm -rf "$work"
}
