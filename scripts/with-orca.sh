#!/usr/bin/env bash
# Runs a command on a private display where the Orca screen reader is listening. $ORCA_LOG names the file of its speech.
set -euo pipefail

if [[ -z ${ORCA_LOG:-} ]]; then
  home=$(mktemp -d)
  trap 'rm -rf "$home" 2>/dev/null || true' EXIT
  HOME=$home XDG_RUNTIME_DIR=$home ORCA_LOG=$home/speech.log LANG=C.UTF-8 ACCESSIBILITY_ENABLED=1 GSETTINGS_BACKEND=memory \
    xvfb-run --auto-servernum --server-args='-screen 0 1200x800x24 -nolisten tcp' dbus-run-session -- bash "$0" "$@" 2>"$home/session.log" ||
    { cat "$home/session.log" && false; }
  exit
fi

settings=$HOME/.local/share/orca
speech=$HOME/.config/speech-dispatcher
mkdir -p "$settings" "$speech"
cat >"$settings/orca-customizations.py" <<'PYTHON'
from orca import debug, settings

settings.enableKeyEcho = settings.sayAllOnLoad = False
debug.debugFile.reconfigure(line_buffering=True)
PYTHON
# There is no sound card, so speech goes to a module and a driver that drop it.
printf '%s\n' 'AddModule "dummy" "sd_dummy" ""' 'DefaultModule dummy' 'AudioOutputMethod "libao"' >"$speech/speechd.conf"
echo default_driver=null >"$HOME/.libao"

started=()
trap 'kill -KILL "${started[@]}" 2>/dev/null || true' EXIT
start() {
  "$@" >>"$HOME/output.log" 2>&1 &
  started+=($!)
  disown
}
await() {
  for _ in {1..300}; do "$@" && return || sleep 0.2; done
  cat "$HOME/output.log"
  return 1
}

# Orca follows the active window, and only a window manager makes one so.
start openbox
start speech-dispatcher --run-single --timeout 0
await test -S "$XDG_RUNTIME_DIR/speech-dispatcher/speechd.sock"
start orca --debug-file "$ORCA_LOG"
await grep -qs 'SPEECH OUTPUT' "$ORCA_LOG"
"$@"
