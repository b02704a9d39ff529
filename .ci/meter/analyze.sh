#!/usr/bin/env bash
# `analyze` against the independent meter, from 70 dB to beyond 190.
source "$(dirname "$0")/common.bash"

for codec in s16le s24le s32le f64le; do
    ffmpeg -nostdin -v error -f lavfi -i 'aevalsrc=sin(2*PI*997*t)*0.999:s=48000:d=1' -c:a "pcm_$codec" "$codec.wav"
done
agrees s16le.wav 95
agrees s24le.wav 140
agrees s32le.wav 190

while read -r modulator rate least; do
    "$ONEBIT" convert f64le.wav "$modulator-$rate.wsd" --modulator "$modulator" --rate "$rate"
    agrees "$modulator-$rate.wsd" "$least"
done <<'END'
order2 dsd64 65
order2 14.112M 100
order8 dsd64 130
order8 7.056M 160
precise 7.056M 180
END
