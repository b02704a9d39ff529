#!/usr/bin/env bash
# `analyze` on other programs' files.
source "$(dirname "$0")/../meter/common.bash"

agrees "$SHARED/samples/tone.dff" 60
for name in music.flac surround-5.1.flac 12-bit.flac unknown-length.flac 8-bit.wav 10ms.dsf no-samples.dsf 24-in-32.wav; do
    [ "$(figure "$SHARED/samples/$name" sinad_db)" = None ] || { echo "$name has a SINAD" >&2; exit 1; }
done
