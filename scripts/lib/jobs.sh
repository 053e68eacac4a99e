# shellcheck shell=bash
# Commands that run side by side.

running=()
# Commands in the background do not hear Ctrl+C.
trap 'trap - INT; kill 0' INT

# start NAME COMMAND... prints the command's output in one piece when it ends.
start() {
  local name=$1 log
  log=$(mktemp)
  shift
  {
    # Testing its status at once would switch off set -e within it.
    "$@" >"$log" 2>&1 &
    status=0
    wait $! || status=$?
    printf '\n== %s: status %s after %s s\n%s\n' "$name" "$status" "$SECONDS" "$(cat "$log")"
    rm -f "$log"
    exit "$status"
  } &
  running[$!]=$name
}

finish_all() {
  local pid failed=()
  for pid in "${!running[@]}"; do wait "$pid" || failed+=("${running[$pid]}"); done
  running=()
  [ ${#failed[@]} = 0 ] || fail "failed: ${failed[*]}"
}

# politely NICENESS COMMAND... is nice for shell functions too.
politely() (
  renice -n "$1" -p "$BASHPID" >/dev/null 2>&1 || true
  "${@:2}"
)
