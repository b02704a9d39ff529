#!/usr/bin/env bash
# `analyze --skew --jitter` against the independent model of a real pin.
source "$(dirname "$0")/../meter/common.bash"

agrees_on_pin() {
    local ours theirs
    ours=$(figure "$1" sinad_db --skew "$2" --jitter "$3")
    theirs=$("$target/python/bin/python" "$SHARED/tools/pin.py" "$1" --skew "$2" --jitter "$3" | cut -d ' ' -f 2)
    printf '%-12s skew %-6s jitter %-6s analyze %5.1f dB, pin.py %5.1f dB\n' "${1##*/}" "$2" "$3" "$ours" "$theirs"
    near "$ours" "$theirs" 0.5
}

"$ONEBIT" tone tone.wav --channels 1
"$ONEBIT" convert tone.wav order8.wsd --modulator order8
"$ONEBIT" convert tone.wav order2.wsd --modulator order2
agrees_on_pin order8.wsd 1e-9 5e-12
agrees_on_pin order8.wsd 1e-10 0
agrees_on_pin order8.wsd 0 5e-12
agrees_on_pin order2.wsd 1e-9 5e-12
agrees_on_pin "$SHARED/samples/tone.dff" 1e-9 5e-12
