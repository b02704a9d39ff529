# What each check by the independent meter starts with. It can be run alone, after `cargo build` and
# `scripts/setup.sh ci`, and prints what it measures.
set -euo pipefail
root="$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)"
target="$(cd "$root" && realpath "${CARGO_TARGET_DIR:-target}")"
ONEBIT="${ONEBIT:-$target/debug/onebit}"
folder="$(mktemp -d)"
trap 'rm -rf "$folder"' EXIT
cd "$folder"

# A file's SINAD by the independent meter; more arguments go to it.
sinad() {
    "$target/python/bin/python" "$root/tools/sinad.py" "$@" | cut -d ' ' -f 2
}

# One figure of a file's first channel, by `analyze`; more arguments go to that.
figure() {
    "$ONEBIT" analyze "$1" --json "${@:3}" |
        python3 -c 'import json, sys; print(json.load(sys.stdin)["channels"][0][sys.argv[1]])' "$2"
}

# Fails unless the first two figures are within the third of each other, or else within 1 dB.
near() {
    awk -v a="$1" -v b="$2" -v most="${3:-1}" 'BEGIN { exit !((a - b) ^ 2 <= most ^ 2) }'
}

# The two meters agree on a file whose SINAD is at least $2 dB.
agrees() {
    local ours theirs
    ours=$(figure "$1" sinad_db)
    theirs=$(sinad "$1")
    printf '%-24s analyze %6.1f dB, independent meter %6.1f dB\n' "${1##*/}" "$ours" "$theirs"
    near "$ours" "$theirs"
    awk -v found="$theirs" -v least="$2" 'BEGIN { exit !(found >= least) }'
}
