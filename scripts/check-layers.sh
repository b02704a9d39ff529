#!/usr/bin/env bash
# Fails if a crate pulls in something that its users should not have to build, or needs a symbolic link.
set -euo pipefail
cd "$(dirname "$0")/.."

if git ls-files --stage | grep '^120000'; then
    echo "error: a default clone on Windows turns the links above into text files" >&2
    exit 1
fi

readonly TERMINAL='clap.*|indicatif|ctrlc'
readonly USB='nusb|serialport'
readonly GATEWARE='onebit-hdl|onebit-sim|rust-hdl.*'
readonly FILES='onebit-audio|symphonia.*|flac-codec|lewton|id3|pcap-file|etherparse'

# The first argument matches what is forbidden; the rest choose the crate.
forbid() {
    local crates
    crates="$(cargo tree --locked --edges normal,build --prefix none --format '{p}' "${@:2}")"
    if cut -d ' ' -f 1 <<< "$crates" | sort -u | grep -Ex "$1"; then
        echo "error: cargo build ${*:2} must not pull in the crates above" >&2
        exit 1
    fi
}

forbid "$TERMINAL|$USB|$GATEWARE|$FILES|onebit-formats" -p onebit-dsp
forbid "$TERMINAL|$USB|$GATEWARE|onebit-audio" -p onebit-formats
forbid "$TERMINAL|$USB|$GATEWARE" -p onebit-audio
forbid "$TERMINAL|$USB|$FILES|onebit-sim" -p onebit-hdl
forbid "$TERMINAL|$USB|$FILES" -p onebit-sim
forbid "$TERMINAL" -p onebit --no-default-features
