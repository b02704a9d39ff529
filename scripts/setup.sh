#!/usr/bin/env bash
# Installs what is missing for `demo`, `test`, `boards`, `ci` or `long`; each needs all that the one
# before does.
set -euo pipefail

declare -a missing=()

need() {
    local program="$1" package="$2"
    command -v "$program" > /dev/null || missing+=("$package")
}

if ! command -v cargo > /dev/null; then
    echo "error: cargo is not on the PATH; install Rust first" >&2
    exit 1
fi

need c++ g++
need verilator verilator
# Verilator writes waveforms with zlib.
c++ -E -x c++ - <<< '#include <zlib.h>' &> /dev/null || missing+=(zlib1g-dev)
# Newer ones also use the system's LZ4.
if command -v verilator > /dev/null && [[ ! -e $(verilator --getenv VERILATOR_ROOT)/include/gtkwave/lz4.c ]]; then
    c++ -E -x c++ -I/opt/homebrew/include - <<< '#include <lz4.h>' &> /dev/null || missing+=(liblz4-dev)
fi
if [[ $1 != demo ]]; then
    need make make
    need yosys yosys
    need nextpnr-ice40 nextpnr-ice40
    need icepack fpga-icestorm
    need iverilog iverilog
    need z3 z3
    need ffmpeg ffmpeg
    need mpg123 mpg123
    need wvunpack wavpack
    need ngspice ngspice
    need sigrok-cli sigrok-cli
    python3 -c 'import numpy' &> /dev/null || /usr/bin/python3 -c 'import numpy' &> /dev/null ||
        missing+=(python3-numpy)
    python3 -c 'import ensurepip, venv' &> /dev/null || missing+=(python3-venv)
    # cocotb loads Python into the simulator, as a library.
    [[ $(command -v python3) != /usr/bin/python3 ]] || need python3-config python3-dev
fi
if [[ $1 == long ]]; then
    need ghdl ghdl
    need chromium chromium
fi
if [[ $1 != demo && $1 != test ]]; then
    need openFPGALoader openfpgaloader
fi

if ((${#missing[@]})); then
    declare -a as_root=()
    ((EUID == 0)) || as_root=(sudo)
    if ! command -v apt-get > /dev/null || ! command -v "${as_root[0]:-apt-get}" > /dev/null; then
        echo "error: install these packages first (Debian's names): ${missing[*]}" >&2
        exit 1
    fi
    echo "installing with apt-get: ${missing[*]}" >&2
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}"
fi

if [[ $(verilator --version) == "Verilator "[34].* ]]; then
    echo "error: $(verilator --version) is too old; version 5 comes with Debian 12 and Ubuntu 24.04" >&2
    exit 1
fi

# Debian 12 has no flow for ECP5 or Gowin chips. onebit looks in this folder after the PATH.
if [[ $1 != demo && $1 != test ]]; then
    tools="$HOME/.local/share/onebit/tools"
    wanted="$(dirname "$0")/fpga-tools.txt"
    if ! cmp -s "$wanted" "$tools/installed.txt"; then
        echo "installing with pip, into $tools: $wanted" >&2
        python3 -m venv "$tools"
        "$tools/bin/python" -m pip install --quiet --requirement "$wanted"
        cp "$wanted" "$tools/installed.txt"
    fi
fi

# Debian has no ruff or cocotb, and lets pip install only into an environment of its own.
if [[ $1 != demo && $1 != boards ]]; then
    cd "$(dirname "$0")/.."
    venv="${CARGO_TARGET_DIR:-target}/python"
    "$venv/bin/python" -c 'import mypy, numpy, ruff' &> /dev/null || python3 -m venv --clear "$venv"
    declare -a lists=(tools/requirements.txt)
    [[ $1 != long ]] || lists+=(python/tests/frameworks.txt)
    for list in "${lists[@]}"; do
        if ! cmp -s "$list" "$venv/${list##*/}"; then
            echo "installing with pip, into $venv: $list" >&2
            "$venv/bin/python" -m pip install --quiet --requirement "$list"
            cp "$list" "$venv/"
        fi
    done
fi

if [[ $1 == long ]] && ! cargo fuzz --version &> /dev/null; then
    echo "installing with cargo: cargo-fuzz" >&2
    cargo install --locked cargo-fuzz
fi
