#!/usr/bin/env bash
# Adds seeds in the forms that onebit reads but does not write. The targets write the rest.
set -euo pipefail
cd "$(dirname "$0")"

# Usage: tone TARGET/FILE CHANNELS SECONDS [FFMPEG OPTION]...
tone() {
    local file="corpus/$1" channels="$2" seconds="$3"
    shift 3
    mkdir -p "$(dirname "$file")"
    ffmpeg -nostdin -v error -y -f lavfi -i "sine=r=8000:d=$seconds" -ac "$channels" \
        -metadata title=Prelude -metadata comment=Bartók "$@" "$file"
}

tone wav/rf64.wav 2 0.005 -rf64 always -write_bext 1 -c:a pcm_f64le
tone wav/a-law.wav 1 0.005 -c:a pcm_alaw
tone wav/adpcm.wav 1 0.005 -c:a adpcm_ms -block_size 32
tone wav/surround.aiff 6 0.005 -write_id3v2 1
tone wav/float.aiff 1 0.005 -c:a pcm_f32be
tone flac/frames.flac 2 0.02 -frame_size 32 -metadata_header_padding 0
tone codecs/id3v23.mp3 1 0.1 -id3v2_version 3 -write_id3v1 1
tone codecs/untagged.mp3 2 0.05 -ar 44100 -b:a 32k -id3v2_version 0
tone codecs/stereo.ogg 2 0.1 -c:a libvorbis
tone codecs/surround.ogg 6 0.1 -c:a libvorbis
tone codecs/flac.ogg 1 0.02 -c:a flac
tone codecs/aac.m4a 1 0.1 -movflags faststart
tone codecs/alac.m4a 2 0.01 -c:a alac
tone compressed/stereo.wv 2 0.01
tone compressed/surround.wv 6 0.005
tone wav/wide.w64 2 0.005
tone wav/plain.caf 6 0.005
tone wav/alac.caf 1 0.005 -c:a alac

# A session's length picks the options, so there is one of each length.
mkdir -p corpus/sigrok
sigrok-cli -d demo:analog_channels=0:logic_channels=2 -C D0=c,D1=d --samples 200 -o corpus/sigrok/0.sr
for padding in $(seq 15); do
    head -c "$padding" /dev/zero | cat corpus/sigrok/0.sr - > "corpus/sigrok/$padding.sr"
done
