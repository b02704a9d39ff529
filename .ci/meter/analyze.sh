#!/usr/bin/env bash
# `analyze` against the independent meter, from 70 dB to beyond 190, and on other programs' files.
set -euo pipefail
cd "$SCRATCH"

# Prints one figure of a file's first channel.
figure() {
    "$ONEBIT" analyze "$1" --json |
        python3 -c 'import json, sys; print(json.load(sys.stdin)["channels"][0][sys.argv[1]])' "$2"
}

# The two meters agree on a file whose SINAD is at least $2 dB.
agrees() {
    local ours theirs
    ours=$(figure "$1" sinad_db)
    theirs=$(python3 "$SHARED/tools/sinad.py" "$1" | cut -d ' ' -f 2)
    printf '%-24s analyze %6.1f dB, independent meter %6.1f dB\n' "${1##*/}" "$ours" "$theirs"
    awk -v a="$ours" -v b="$theirs" -v least="$2" 'BEGIN { exit !((a - b) ^ 2 <= 1.5 ^ 2 && b >= least) }'
}

for codec in s16le s24le s32le f64le; do
    ffmpeg -v error -f lavfi -i 'aevalsrc=sin(2*PI*997*t)*0.999:s=48000:d=1' -c:a "pcm_$codec" "$codec.wav"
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
agrees "$SHARED/samples/tone.dff" 60

for name in music.flac surround-5.1.flac 12-bit.flac unknown-length.flac 8-bit.wav 10ms.dsf no-samples.dsf 24-in-32.wav; do
    [ "$(figure "$SHARED/samples/$name" sinad_db)" = None ] || { echo "$name has a SINAD" >&2; exit 1; }
done
