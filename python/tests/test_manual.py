"""docs/python.md runs as written."""

import os
import re
import sys
from pathlib import Path

import pytest

from support import ROOT, attempt, run

INSTALL, *STEPS = re.findall(
    r"^```(shell|python)\n(.*?)^```", (ROOT / "docs/python.md").read_text(), re.MULTILINE | re.DOTALL
)
FPGA_TOOLS = "verilator", "yosys", "nextpnr", "ice", "iverilog", "vvp", "cargo", "rust", "onebit", "yowasp"


def run_steps(python, environment):
    """Runs them as one session, so that a block may use the names of those before it."""
    shell = "__import__('subprocess').run(['bash', '-ec', {!r}], check=True)\n"
    Path("page.py").write_text("".join(shell.format(text) if kind == "shell" else text for kind, text in STEPS))
    printed = run(python, "-W", "error::UserWarning", "page.py", env=environment)
    assert "PASS: onebit_modulator matches its golden model" in printed
    assert Path("spectrum.png").read_bytes().startswith(b"\x89PNG")


def test_the_page_runs():
    run_steps(sys.executable, os.environ | {"PATH": f"{Path(sys.executable).parent}:{os.environ['PATH']}"})


def programs_without(folder, *prefixes):
    """A folder that has the system's programs, but for those whose names start so."""
    folder.mkdir()
    for program in Path("/usr/bin").iterdir():
        if not program.name.startswith(prefixes):
            (folder / program.name).symlink_to(program)
    return str(folder)


@pytest.mark.long
def test_the_page_runs_in_a_new_environment_with_no_fpga_tools_but_pips(tmp_path):
    """It installs the last commit, as a debug build. That has its own folder, or it would replace the tests' module."""
    run(sys.executable, "-m", "venv", "venv")
    kept = Path(sys.prefix).with_name("pip")
    scripts = tmp_path / "venv/bin"
    outside = {name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "PYTEST"))}
    build = {
        "PATH": f"{scripts}:{os.environ['PATH']}",
        "REPOSITORY": ROOT.as_uri().replace("file://", "file://localhost"),
        "CARGO_TARGET_DIR": str(kept),
        "MATURIN_PEP517_ARGS": "--profile dev",
    }
    run("bash", "-ec", INSTALL[1], env=outside | build)
    (wheel,) = tmp_path.glob("venv/lib/*/site-packages/onebit-*.dist-info/WHEEL")
    assert "Tag: cp310-abi3-" in wheel.read_text()

    system = programs_without(tmp_path / "system", *FPGA_TOOLS)
    bare = outside | {"PATH": system, "HOME": str(tmp_path), "ONEBIT_CACHE": str(tmp_path / "cache")}
    bare["YOWASP_CACHE_DIR"] = str(kept / "yowasp")
    run_steps(scripts / "python", bare | {"PATH": f"{scripts}:{system}"})

    # The environment is not on the PATH now.
    for line in [
        "tone tone.wav",
        "verify tone.wav --seconds 0.01",
        f"measure {tmp_path}/rtl/onebit_modulator.v --clock dsd64 --seconds 0.05 --require cells>=100",
        "build --board icebreaker --out bitstream",
    ]:
        run(scripts / "onebit", *line.split(), env=bare)
    no_compiler = programs_without(tmp_path / "no compiler", *FPGA_TOOLS, "c++", "perl")
    code, printed = attempt(scripts / "onebit", "doctor", env=bare | {"PATH": no_compiler})
    assert code == 1 and "FAIL  c++" in printed
    assert all(f"ok    {tool}," in printed for tool in ("verilator", "yosys", "nextpnr-ice40", "icepack"))
