#!/usr/bin/env bash
# What Linux on x86-64 can check of other systems: `windows`, `macos` or `neon`.
#
# It needs the target's standard library: `rustup target add TARGET`, or a toolchain with Rust's source
# and `-Zbuild-std` after the first argument. `neon` needs gcc-aarch64-linux-gnu and qemu-user too.
set -euo pipefail
cd "$(dirname "$0")/.."

case "${1:-}" in
    windows) cargo check --locked -p onebit --target x86_64-pc-windows-msvc "${@:2}" ;;
    macos) cargo check --locked -p onebit --target aarch64-apple-darwin "${@:2}" ;;
    neon)
        export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=aarch64-linux-gnu-gcc
        export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER='qemu-aarch64 -L /usr/aarch64-linux-gnu'
        cargo test --locked -p onebit-dsp --lib --target aarch64-unknown-linux-gnu "${@:2}" every_level
        ;;
    *)
        echo "usage: $0 windows|macos|neon [cargo's flags]" >&2
        exit 2
        ;;
esac
