import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np

ROOT = Path(__file__).resolve().parents[2]
ONEBIT = [sys.executable, "-m", "onebit"]
RATE = 2_822_400


def sine(seconds, rate=RATE, hz=1000):
    return np.sin(2 * np.pi * hz / rate * np.arange(round(seconds * rate)))


def signs(*shape):
    return np.random.default_rng(1).choice(np.array([-1, 1], np.int8), shape)


def attempt(*words, env=None):
    """The exit code of a program, and all that it printed."""
    assert shutil.which(words[0]), f"{words[0]} is missing; `scripts/setup.sh long` installs every tool"
    # cocotb's runner behaves otherwise under pytest.
    env = {name: value for name, value in (env or os.environ).items() if name != "PYTEST_CURRENT_TEST"}
    done = subprocess.run(words, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, env=env, check=False)
    return done.returncode, done.stdout


def run(*words, env=None):
    code, printed = attempt(*words, env=env)
    assert code == 0, printed
    return printed


def command(line):
    return run(*ONEBIT, *line.split())


def command_json(line):
    return json.loads(subprocess.check_output([*ONEBIT, *line.split(), "--json"]))


def verilate(top, *files):
    """Builds a bench with Verilator, and gives its program."""
    flags = ["--binary", "--timing", "-Wno-lint", "-Wno-fatal", "-MAKEFLAGS", "OPT_FAST=-O0 OPT_GLOBAL=-O0"]
    run("verilator", *flags, "--top-module", top, *files)
    return f"obj_dir/V{top}"


def vector_tables(core):
    """The tables of an exported bench, in order, each as rows of numbers."""
    paragraphs = Path(core.files[2]).read_text().split("\n\n")[1:-1]
    return [np.array([[int(word, 16) for word in row.split()] for row in it.splitlines()[1:]]) for it in paragraphs]


def signed(words, width):
    return words - (words >> width - 1 << width)


def plant_fault(path, port):
    """Inverts an output of the core in this file."""
    text = Path(path).read_text()
    faulty, count = re.subn(
        rf"^(\s*(?:assign {port} =|{port} <=)) (?=\S)([^;]*);", r"\1 ~(\2);", text, flags=re.MULTILINE
    )
    assert count, f"nothing drives {port}"
    Path(path).write_text(faulty)
