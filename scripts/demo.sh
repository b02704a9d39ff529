#!/usr/bin/env bash
# The main job, on $DEMO_FILE or on a tone. Everything that it writes goes to demo/.
set -euo pipefail

onebit() {
    echo "\$ onebit$(printf ' %q' "$@")"
    "${CARGO_TARGET_DIR:-target}/release/onebit" "$@" --force
    echo
}

mkdir -p demo
source_file="${DEMO_FILE:-demo/tone.wav}"
[[ -n ${DEMO_FILE:-} ]] || onebit tone "$source_file"
[[ $source_file != -* ]] || source_file="./$source_file"

onebit convert "$source_file" demo/converted.wsd --rate 7.056M
onebit verify demo/converted.wsd
onebit verify "$source_file" --capture demo/pins.wsd
onebit analyze demo/pins.wsd --plot demo/spectrum.png
echo "The spectrum of what the pins carried is in demo/spectrum.png."
