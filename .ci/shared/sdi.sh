#!/usr/bin/env bash
# A capture of real equipment: the library, the de-embedder core and `sdi extract` against the
# fields that an independent decoder read from it.
set -euo pipefail
capture=$SHARED/sdi/one_frame_smpte_2022_6.pcap
expected=$SHARED/sdi/one_frame.expected.csv

# Without --workspace the features would differ from the tests', and all would be built again.
cargo build --quiet --workspace --locked --example sdi_capture
"${ONEBIT%/*}/examples/sdi_capture" "$capture" "$expected" | tee "$SCRATCH/fields.txt"
[ "$(grep -c '^1602 packets .*: all equal$' "$SCRATCH/fields.txt")" = 3 ]

cd "$SCRATCH"
"$ONEBIT" sdi extract "$capture" capture.wav --json > report.json
ffmpeg -v error -i capture.wav -f s32le capture.s32
python3 - "$expected" <<'PYTHON'
import array, csv, json, sys

rows = list(csv.DictReader(open(sys.argv[1])))
groups = [[[int(row[f"ch{n}"]) for n in range(1, 5)] for row in rows if row["group"] == group] for group in "12"]
samples = [sample << 8 for first, second in zip(*groups) for sample in first + second]
assert array.array("i", open("capture.s32", "rb").read()).tolist() == samples, "the WAV differs from the CSV"

report = json.load(open("report.json"))
summary = [report[key] for key in ("raster", "rate", "channels", "packets", "corrected", "uncorrectable", "breaches")]
assert summary == ["720p59.94", 48000, 8, 1602, 0, 0, []], summary
for group in report["groups"]:
    assert group["controls"][0]["asynchronous"] and group["control_packets"] == 1, group
    assert group["channel_status"][0]["bytes"] == "85 08" + " 00" * 21 + " 18", group
print("sdi extract: 801 samples of 8 channels equal the CSV, and no rule is broken")
PYTHON
