# shellcheck shell=bash
# Debian's source packages, for builds that cannot use its libraries.

# fetch_source PACKAGE FOLDER unpacks it there, once, without touching the machine's own apt lists.
fetch_source() {
  local folder work codename mirror apt
  folder=$(realpath -m "$2")
  work=$folder.apt
  [ ! -d "$folder" ] || return 0
  ensure_packages package
  codename=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
  mirror=${VENEER_MIRROR:-$(debian_mirror)}
  [ -n "$mirror" ] || fail "apt knows no Debian mirror. Set VENEER_MIRROR to the address of one."
  rm -rf "$work"
  mkdir -p "$work/lists/partial"
  echo "deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $codename main" \
    >"$work/sources.list"
  apt=(-qq -o "Dir::Etc::sourcelist=$work/sources.list" -o Dir::Etc::sourceparts=-
    -o "Dir::State::lists=$work/lists" -o "Dir::Cache=$work" -o "APT::Sandbox::User=$(id -un)")
  apt-get "${apt[@]}" update
  (cd "$work" && apt-get "${apt[@]}" source "$1" >/dev/null 2>&1) || fail "the source of $1 could not be fetched"
  mv "$work/$1"-*/ "$folder"
  rm -rf "$work"
}
