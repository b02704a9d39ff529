#!/usr/bin/env bash
# The SINAD of `convert`, by a meter that shares no code with it.
source "$(dirname "$0")/common.bash"

# A full-scale 1 kHz sine in a 32-bit file.
for rate in 44100 48000; do
    ffmpeg -nostdin -v error -f lavfi -i "aevalsrc=sin(2*PI*mod(n*1000\,$rate)/$rate):s=$rate:d=1" \
        -c:a pcm_s32le "$rate.wav"
done

# Converts with the arguments after the published figure, and fails if the output's is 1 dB off.
gives() {
    local published=$1 output=$3 measured
    "$ONEBIT" convert --force "${@:2}" >/dev/null
    measured=$(sinad "$output")
    echo "$measured dB (published: $published): convert ${*:2}"
    near "$measured" "$published"
}

while read -r from_44100 from_48000 output options; do
    # shellcheck disable=SC2086 # several words
    gives "$from_44100" 44100.wav "$output" $options
    # shellcheck disable=SC2086
    gives "$from_48000" 48000.wav "$output" $options
done <<'END'
91.6 91.7 out.wsd --modulator order2 --rate 7.056M
107.1 107.2 fast.wsd --modulator order2 --rate 14.112M
186.0 186.5 out.wsd --modulator order8 --rate 7.056M
186.2 186.6 out.wsd --modulator order8 --rate 14.112M
193.7 195.5 out.wsd --rate 7.056M
143.5 143.5 out.dsf
END
gives 141.3 out.dsf out.wav
gives 106.8 fast.wsd out.dsf --modulator order8 --rate dsd64
gives 106.8 fast.wsd out.wav --rate 44.1k
gives 107.0 fast.wsd out.wav --rate 48k
