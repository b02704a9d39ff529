#!/usr/bin/env bash
# The main job on a real recording.
set -euo pipefail
cd "$SCRATCH"

music="$SHARED/samples/music.flac"
for rate in 7.056M 14.112M; do
    "$ONEBIT" convert "$music" "$rate.wsd" --rate "$rate"
    "$ONEBIT" verify "$rate.wsd" --seconds 0.25
done
"$ONEBIT" verify "$music" --seconds 0.25
