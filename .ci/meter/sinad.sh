#!/usr/bin/env bash
# The SINAD floors of `convert`, by a meter that shares no code with it.
set -euo pipefail
cd "$SCRATCH"

# A full-scale 1 kHz sine in a 32-bit file.
for rate in 44100 48000; do
    ffmpeg -nostdin -v error -f lavfi -i "aevalsrc=sin(2*PI*mod(n*1000\,$rate)/$rate):s=$rate:d=1" \
        -c:a pcm_s32le "$rate.wav"
done

sinad() {
    python3 "$SHARED/tools/sinad.py" "$1" | cut -d' ' -f2
}

# Converts with the arguments after the floor, and fails if the output's SINAD is below it.
at_least() {
    local floor=$1 output=$3 measured
    "$ONEBIT" convert --force "${@:2}" >/dev/null
    measured=$(sinad "$output")
    echo "$measured dB (floor $floor): convert ${*:2}"
    awk -v measured="$measured" -v floor="$floor" 'BEGIN { exit !(measured >= floor) }'
}

for input in 44100.wav 48000.wav; do
    at_least 90 $input out.wsd --modulator order2 --rate 7.056M
    at_least 104 $input fast.wsd --modulator order2 --rate 14.112M
    at_least 150 $input out.wsd --modulator order8 --rate 7.056M
    at_least 150 $input out.wsd --modulator order8 --rate 14.112M
    at_least 191 $input out.wsd --rate 7.056M
    at_least 141 $input out.dsf
done
at_least 139 out.dsf out.wav

# A fast 2nd-order recording loses under 1.5 dB when it is shaped anew or decimated.
floor=$(sinad fast.wsd | awk '{ print $1 - 1.4 }')
at_least "$floor" fast.wsd out.dsf --modulator order8 --rate dsd64
at_least "$floor" fast.wsd out.wav --rate 44.1k
at_least "$floor" fast.wsd out.wav --rate 48k
