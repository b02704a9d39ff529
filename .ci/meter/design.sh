#!/usr/bin/env bash
# The SINAD that `design` reports, against the independent meter on a converted file.
source "$(dirname "$0")/common.bash"

"$ONEBIT" tone tone.wav --hz 1000 --level 0 --seconds 1 --rate 44.1k --channels 1

while read -r least band options; do
    # shellcheck disable=SC2086 # several words
    reported=$("$ONEBIT" design $options --out loop.toml --force --json |
        python3 -c 'import json, sys; print(json.load(sys.stdin)["sinad_db"])')
    "$ONEBIT" convert tone.wav loop.wsd --modulator loop.toml --force
    found=$(sinad loop.wsd --band "$band")
    printf '%-58s design %5.1f dB, independent meter %5.1f dB\n' "$options" "$reported" "$found"
    near "$reported" "$found"
    awk -v found="$found" -v least="$least" 'BEGIN { exit !(found >= least) }'
done <<'END'
135 20000 --modulator order8 --rate 2.8224M
180 20000 --modulator order8 --rate 7.056M
180 20000 --modulator order8 --rate 14.112M
90 20000 --modulator order2 --rate 7.056M
104 20000 --modulator order2 --rate 14.112M
80 20000 --modulator order2-dither --rate 7.056M
55 20000 --order 1 --rate 7.056M
110 20000 --order 5 --rate 2.8224M --topology cascade
115 50000 --order 6 --rate 6.144M --band 50k
END
