#!/usr/bin/env bash
# Every public sample file converts with the right length and channels.
set -euo pipefail

# Prints the values of some keys of `info --json`.
info() {
    "$ONEBIT" info --json "$1" |
        python3 -c 'import json, sys; info = json.load(sys.stdin); print(*(info[key] for key in sys.argv[1:]))' "${@:2}"
}

fail() {
    echo "samples: $*" >&2
    exit 1
}

# Fails unless a file has so many channels, and the length of so many samples at a rate, plus at
# most the padding that its format may need.
expect() {
    local file=$1 channels=$2 samples=$3 rate=$4 padding=$5
    local found_channels found found_rate
    read -r found_channels found found_rate < <(info "$file" channels samples rate)
    local wanted=$(((samples * found_rate + rate / 2) / rate))
    ((found_channels == channels && found >= wanted && found <= wanted + padding)) ||
        fail "$file has $found_channels channels of $found samples, not $channels of $wanted"
}

checked=0
while read -r name channels rate samples; do
    source="$SHARED/samples/$name" out="$SCRATCH/$name"
    "$ONEBIT" convert "$source" "$out.wsd"
    "$ONEBIT" convert "$source" "$out.dsf"
    "$ONEBIT" convert "$out.dsf" "$out.wav"
    expect "$source" "$channels" "$samples" "$rate" 0
    expect "$out.wsd" "$channels" "$samples" "$rate" 15
    expect "$out.dsf" "$channels" "$samples" "$rate" 0
    expect "$out.wav" "$channels" "$samples" "$rate" 0
    if [[ $name == *.flac ]]; then
        "$ONEBIT" convert "$source" "$out.copy.wav" --rate "$rate" --bits 32
        cmp <(ffmpeg -nostdin -v error -i "$source" -f s32le -) <(ffmpeg -nostdin -v error -i "$out.copy.wav" -f s32le -)
    fi
    checked=$((checked + 1))
done <<'TABLE'
10ms.dff             2  2822400    28224
10ms.dsf             2  2822400    28224
12-bit.flac          2    44100   218666
24-in-32.wav         2    48000        2
8-bit.wav            2     8000    23493
bext.wav             1    22050     7119
dst.dff              2  2822400   376320
float64.wav          2    44100     4281
music.flac           2    44100   308700
no-samples.dsf       1  2822400        0
odd.aif              1    44100      101
rf64.wav             2    48000     2400
short-count.dsf      2  5644800    56448
surround-5.1.flac    6    44100   357223
tone.dff             2  2822400  8467200
unknown-length.flac  2    48000   336410
TABLE

# A real recording, as FFmpeg packs it without loss, comes back with the same samples.
while read -r name codec; do
    ffmpeg -nostdin -v error -i "$SHARED/samples/music.flac" -c:a "$codec" "$SCRATCH/$name"
    "$ONEBIT" convert "$SCRATCH/$name" "$SCRATCH/$name.wav" --rate 44100 --bits 32
    cmp <(ffmpeg -nostdin -v error -i "$SHARED/samples/music.flac" -f s32le -) \
        <(ffmpeg -nostdin -v error -i "$SCRATCH/$name.wav" -f s32le -)
done <<'TABLE'
alac.m4a   alac
alac.caf   alac
plain.caf  pcm_s24be
plain.w64  pcm_s16le
packed.wv  wavpack
TABLE

[[ $(info "$SHARED/samples/dst.dff" encoding samples) == "dst 376320" ]] || fail "dst.dff is not recognised"
# FFmpeg gives only PCM, but the same PCM for the same bits.
cmp <(ffmpeg -nostdin -v error -i "$SHARED/samples/dst.dff" -f f32le -) \
    <(ffmpeg -nostdin -v error -i "$SCRATCH/dst.dff.wsd" -f f32le -)

[[ $(info "$SCRATCH/bext.wav.wsd" time_reference) == $((110801250 * 320)) ]] || fail "the time reference is lost"
[[ $(info "$SCRATCH/no-samples.dsf.wsd" tags) == "{'title': 'DSF title'}" ]] || fail "the title is lost"

present=$(find "$SHARED/samples/" -type f ! -name README.md | wc -l)
((checked == present)) || fail "the table has $checked files, and the folder $present"
