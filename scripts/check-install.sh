#!/usr/bin/env bash
# Installs the last commit from git and from its packaged crates, deletes the sources, and runs
# `verify` and `build` with each binary. Any arguments go to `cargo install`.
set -euo pipefail

repository="$(git rev-parse --show-toplevel)"
export CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-$repository/target}"
scratch="$(mktemp -d)"
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

git clone --quiet "$repository" checkout
cargo install --locked --git "file://$scratch/checkout" --root from-git onebit "$@"

(cd checkout && cargo package --workspace --exclude onebit-python --locked --no-verify --target-dir ../packaged)
mkdir crates
declare -a patches=()
for crate in packaged/package/*.crate; do
    tar -xzf "$crate" -C crates
    folder="$(basename "$crate" .crate)"
    name="${folder%-*}"
    [[ $name == onebit ]] || patches+=(--config "patch.crates-io.$name.path='$scratch/crates/$folder'")
done
rm -rf checkout
cargo install --path crates/onebit-[0-9]* --root from-crates "${patches[@]}" "$@"
rm -rf crates

for root in from-git from-crates; do
    mkdir "$root/a földer"
    (
        cd "$root/a földer"
        export ONEBIT_CACHE="$PWD/cache"
        ../bin/onebit tone tone.wav
        ../bin/onebit verify tone.wav --seconds 0.01
        ../bin/onebit build --board icebreaker --out bitstream
    )
done
