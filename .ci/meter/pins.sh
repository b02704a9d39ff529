#!/usr/bin/env bash
# The SINAD at the virtual board's pins, and of what it records, by the independent meter.
source "$(dirname "$0")/common.bash"

reads() {
    local published="$1" file="$2" measured
    measured="$(sinad "$file")"
    echo "$measured dB (published: $published): $file"
    near "$measured" "$published"
}

"$ONEBIT" tone tone.wav
"$ONEBIT" verify tone.wav --rate 14.112M --link uart --capture pins.wsd
reads 147 pins.wsd
"$ONEBIT" record slow.wsd --seconds 0.5 --rate 7.056M --device sim --source tone.wav
reads 87.8 slow.wsd
"$ONEBIT" record fast.wsd --seconds 0.5 --rate 14.112M --device sim --source tone.wav
reads 99.1 fast.wsd

# With perfect edges, the model of a real pin changes nothing.
ideal="$("$target/python/bin/python" "$root/tools/pin.py" pins.wsd | cut -d ' ' -f 2)"
echo "$ideal dB: pins.wsd on an ideal pin"
near "$ideal" 147
