"""What holds for every call."""

import inspect
import os
import re
import signal
import subprocess
import sys
import threading
import time
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest

import onebit
from onebit._call import Capture
from support import ONEBIT, RATE, attempt, command, run, sine

#: Many files at a time are a loop in Python.
NOT_KEYWORDS = {"help", "json", "out_dir", "to", "gapless", "split", "join"}


@pytest.mark.parametrize("name", ["analyze", "convert", "design", "measure", "verify"])
def test_the_keywords_are_the_commands_flags(name):
    flags = {
        flag.replace("-", "_") for flag in re.findall(r"^ +(?:-\w, )?--([\w-]+)", command(f"{name} -h"), re.MULTILINE)
    }
    keywords = set(inspect.signature(getattr(onebit, name)).parameters)
    keywords |= set(Capture.__annotations__) if "options" in keywords else set()
    assert flags - NOT_KEYWORDS <= {{"tags": "tag"}.get(keyword, keyword).rstrip("_") for keyword in keywords}


def test_all_that_is_public_has_a_docstring_that_names_its_arguments():
    public = [getattr(module, name) for module in (onebit, onebit.models) for name in module.__all__]
    for item in filter(callable, public):
        assert item.__doc__, item
        if "Args:" in item.__doc__:
            assert re.findall(
                r"^ {8}(\w+): ", "    " + inspect.getdoc(item).replace("\n", "\n    "), re.MULTILINE
            ) == list(inspect.signature(item).parameters)


def test_the_stub_has_what_the_native_module_has():
    package = Path(onebit.__file__).parent
    declared = re.findall(r"^ *(?:def |class )(\w+)", (package / "_native.pyi").read_text(), re.MULTILINE)
    items = [getattr(onebit._native, name) for name in onebit._native.__all__ if name != "VERSION"]
    members = [name for item in items if inspect.isclass(item) for name in vars(item) if not name.startswith("_")]
    assert {*members, *(item.__name__ for item in items), "__new__"} == set(declared)
    assert (package / "py.typed").exists()


def test_a_wrong_option_raises_the_commands_message():
    for options, line in (dict(order=9), "--order 9"), (dict(order=2, rate="fast"), "--order 2 --rate fast"):
        with pytest.raises(onebit.RequestError) as caught:
            onebit.design(**options)
        code, printed = attempt(*ONEBIT, "design", *line.split())
        assert (code, printed.splitlines()[0]) == (2, f"error: {caught.value}")


def test_a_jobs_warning_is_a_python_warning_at_the_callers_line():
    with pytest.warns(onebit.OnebitWarning, match="the standard rate is 2.8224 MHz") as caught:
        assert onebit.design(1, "2.8M").warnings
    assert [warning.filename for warning in caught] == [__file__]


def test_results_show_as_tables_and_plots(loop):
    bits = loop.modulate(sine(0.05))
    name = "<b>.dsf"
    results = {
        loop: 3,
        onebit.write(name, bits, RATE, tags={"title": "<script>"}): 0,
        onebit.read(name): 1,
        onebit.analyze(name): 1,
        onebit.verilog("decimator", ".", rate="1M", pcm_rate="62.5k", filter="sinc3"): 2,
    }
    pages = [result._repr_html_() for result in results]
    for page, plots in zip(pages, results.values(), strict=True):
        tags = [element.tag.rpartition("}")[2] for element in ElementTree.fromstring(f"<p>{page}</p>").iter()]
        assert "table" in tags and tags.count("svg") == plots and not {"b", "script", "style"} & set(tags)
    ids = re.findall(r' id="([^"]*)"', "".join(pages))
    assert len(ids) == len(set(ids)) and set(ids) == set(re.findall(r"url\(#([^)]*)\)", "".join(pages)))


def endless_wav():
    """Hours of silence, which take no room on the disk."""
    onebit.write("long.wav", np.zeros(2), 44_100, bits=16)
    header = Path("long.wav").read_bytes().partition(b"data")[0]
    size = 1 << 31
    Path("long.wav").write_bytes(b"RIFF" + (size + len(header)).to_bytes(4, "little") + header[8:] + b"data")
    with open("long.wav", "ab") as file:
        file.write(size.to_bytes(4, "little"))
        file.truncate(file.tell() + size)
    return "long.wav"


LONG_CALLS = {
    "convert": lambda loop: onebit.convert(endless_wav(), "out.dsf"),
    "analyze": lambda loop: onebit.analyze(endless_wav()),
    "modulate": lambda loop: loop.modulate(np.broadcast_to(np.int16(0), 1 << 40)),
}


@pytest.mark.parametrize("call", LONG_CALLS)
def test_another_thread_runs_during_a_long_call_and_ctrl_c_ends_it(loop, call):
    """With no switch for an hour, the thread runs only when the GIL is given up. Each call would last minutes."""

    def interrupt():
        for _ in range(30):
            time.sleep(0.01)
        os.kill(os.getpid(), signal.SIGINT)

    handler, interval = signal.signal(signal.SIGINT, signal.default_int_handler), sys.getswitchinterval()
    sys.setswitchinterval(3600)
    try:
        with pytest.raises(KeyboardInterrupt):
            threading.Thread(target=interrupt).start()
            LONG_CALLS[call](loop)
    finally:
        sys.setswitchinterval(interval)
        signal.signal(signal.SIGINT, handler)
    wait_until(lambda: set(os.listdir()) <= {"long.wav"})


def wait_until(condition):
    end = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < end
        time.sleep(0.01)


def test_ctrl_c_ends_the_command_and_leaves_no_output():
    process = subprocess.Popen([*ONEBIT, "convert", endless_wav(), "out.dsf"])
    wait_until(lambda: len(os.listdir()) > 1)
    process.send_signal(signal.SIGINT)
    assert process.wait(60) == 130 and os.listdir() == ["long.wav"]


def test_the_command_has_the_packages_version_and_its_own_name():
    assert command("--version") == f"onebit {onebit.__version__}\n"
    run(*ONEBIT, "design", "--order", "1", "--report", "sheet.html")
    assert "<pre>onebit design --order 1 --report sheet.html</pre>" in Path("sheet.html").read_text()
