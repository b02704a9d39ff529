"""Verilog: writing ours, verifying it, and measuring anyone's."""

from __future__ import annotations

import json
import os
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from . import _native, _tools
from ._call import Call, Capture, FilePath, Quantity, checked, described, words
from ._design import Loop, named
from ._result import Result, Spectrum, spectrum

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Core(Result):
    """A core whose files have been written."""

    core: str
    module: str
    summary: str
    latency_clocks: int
    #: Each with its `name`, `direction`, `width`, `signed` and `meaning`.
    ports: list[dict[str, Any]]
    tested_modes: list[str]
    #: A decimator's figures, for each of its output rates.
    responses: list[dict[str, Any]]
    #: The core's own comes first.
    files: list[str]
    warnings: list[str]


class Verification(Result):
    """How the pins compared with the golden model. It is true if they matched."""

    passed: bool
    #: Why not, and what to do next.
    failure: str | None
    bits_compared: int
    mismatches: int
    first_mismatch: dict[str, Any] | None
    seconds: float
    rate: int
    channels: int
    path: str
    clocks: int
    warnings: list[str]

    def __bool__(self) -> bool:
        return self.passed


class Measurement(Result):
    """What `measure` found. It is true if each design carries the tone and meets each requirement.

    Its own figures are those of the design with the lowest SINAD. One that could not be had is `None`.
    """

    passed: bool
    failures: list[str]
    #: Each with the same attributes, for that design alone.
    designs: list[Measurement]
    top: str
    clock_hz: int
    ports: list[dict[str, Any]]
    sinad_db: float | None
    snr_db: float | None
    thd_db: float | None
    level_db: float | None
    dc: float | None
    tone_hz: float | None
    spur_db: float | None
    recovery_ms: float | None
    cells: int | None
    fmax_mhz: float | None
    spectrum: Spectrum
    warnings: list[str]

    def __bool__(self) -> bool:
        return self.passed


def verilog(
    core: str,
    out: FilePath,
    *,
    name: str | None = None,
    wrap: str | Iterable[str] | None = None,
    plot: FilePath | None = None,
    force: bool = False,
    **options: Loop | FilePath | Quantity | None,
) -> Core:
    """Writes one core as a self-contained Verilog file, with a test bench and vectors.

    Args:
        core: `"modulator"`, `"dac"`, `"decimator"`, or another that `onebit verilog --help` lists.
        out: The folder for the files; it is made if it is missing.
        name: The name of the module and its files; `onebit_` and the core's by default.
        wrap: Also writes the wrappers for `"vhdl"`, `"fusesoc"`, `"amaranth"`, `"litex"` or `"cocotb"`.
        plot: Draws a decimator's frequency response, as `.png` or `.svg`.
        force: Replaces files that exist.
        options: The core's own, such as `modulator=loop`, `clock="50M"` or `pcm_rate=48_000`.
    """
    checked(options, _native.core_options())
    with Call() as call:
        own = {option: named(call, value) for option, value in options.items()}
        return Core(*_native.verilog(call, words(core, out=out, name=name, wrap=wrap, plot=plot, force=force, **own)))


def verify(
    file: FilePath,
    *,
    rate: Quantity | None = None,
    modulator: Loop | FilePath | None = None,
    seconds: Quantity | None = None,
    gain: Quantity | None = None,
    capture: FilePath | None = None,
    wave: FilePath | None = None,
    device: str | None = None,
    link: str | None = None,
    board: FilePath | None = None,
    gateware: str | None = None,
    output: str | None = None,
    pins: int | None = None,
    force: bool = False,
    **options: Unpack[Capture],
) -> Verification:
    """Streams a file through the gateware, and compares the pins with the golden model. A mismatch is a result.

    The virtual board needs Verilator and a C++ compiler.

    Args:
        file: A 1-bit file goes through the deserializer, a PCM file through the modulator.
        rate: The rate on the pins; by default a 1-bit file's own, the design's, or 7.056 MHz.
        modulator: What `design` loads or gives; `"order8"` by default.
        seconds: How much of the file to check, or `"all"`; 0.5 by default.
        gain: Changes the level first, by this many decibels.
        capture: Writes what the pins carried, as WSD, DSF or DFF.
        wave: Writes every signal of the virtual board, as an `.fst` file.
        device: `"sim"` for the virtual board, which is the default, or a name that `onebit devices` lists.
        link: `"uart"` or `"fifo"`; by default one that can carry the stream.
        board: Its name, or a board file.
        gateware: The virtual board's: `"lab"` or `"dac"`.
        output: What its pins carry: `"nrz"`, `"rz"` or `"pwm"`.
        pins: Its pins for each channel.
        force: Replaces files that exist.
        options: What a capture does not say of itself, as for `read`.
    """
    _tools.offer()
    with Call() as call:
        stream = dict(rate=rate, modulator=named(call, modulator), seconds=seconds, gain=gain, **described(options))
        target = dict(device=device, link=link, board=board, gateware=gateware, output=output, pins=pins)
        arguments = words(file, capture=capture, wave=wave, force=force, **stream, **target)
        (fields, text, _), failure = _native.verify(call, arguments)
        rows = [(key, json.dumps(value).strip('"')) for key, value in json.loads(fields).items() if key != "passed"]
        html = _native.sheet(call.tidy(failure or "The pins match the golden model"), rows)
        result = Verification(fields, call.tidy(text), html)
        result.failure = failure and call.tidy(failure)
        return result


def measure(
    files: FilePath | Iterable[FilePath],
    clock: Quantity,
    *,
    top: str | Iterable[str] | None = None,
    parameter: Mapping[str, int | str] | None = None,
    port: Mapping[str, str] | None = None,
    set: Mapping[str, int | str] | None = None,
    unsigned: bool = False,
    level: Quantity | None = None,
    pcm_rate: Quantity | None = None,
    enable_every: int | None = None,
    seconds: Quantity | None = None,
    skew: Quantity | None = None,
    jitter: Quantity | None = None,
    require: str | Iterable[str] | None = None,
    junit: FilePath | None = None,
    report: FilePath | None = None,
    force: bool = False,
) -> Measurement:
    """Measures any modulator or DAC in Verilog or SystemVerilog, under Verilator. A miss is a result.

    The design is compiled and runs inside this process, so measure only code that you trust.

    Args:
        files: The design's files, packages first.
        clock: Its clock.
        top: The modules to measure; by default each that nothing else uses.
        parameter: Sets the module's parameters, by name.
        port: Ports by role, such as `{"reset": "!rst_n", "pin": "out[7]"}`; the others are guessed.
        set: Holds inputs at these values, and not at 0.
        unsigned: The sample is offset binary.
        level: The 1 kHz sine's, in decibels of the sample's full scale; -6 by default.
        pcm_rate: Gives new samples at this rate; by default as fast as the design takes them.
        enable_every: Raises the enable in one clock of so many.
        seconds: How long to measure; 0.66 by default.
        skew: As for `analyze`.
        jitter: As for `analyze`.
        require: What must hold, such as `"sinad>=90"`.
        junit: Writes the outcome as JUnit XML.
        report: Runs the sweeps and yosys too, and writes a data sheet as one HTML page.
        force: Replaces files that exist.
    """
    _tools.offer()
    paths: Sequence[FilePath] = [files] if isinstance(files, str | os.PathLike) else list(files)
    subject = dict(clock=clock, top=top, parameter=parameter, port=port, set=set, unsigned=unsigned)
    drive = dict(level=level, pcm_rate=pcm_rate, enable_every=enable_every, seconds=seconds, skew=skew, jitter=jitter)
    outcome = dict(require=require, junit=junit, report=report, force=force)
    shown, designs = _native.measure(Call(), words(*paths, **subject, **drive, **outcome))
    result = Measurement(*shown)
    result.designs = [Measurement(fields) for fields in result.to_dict()["designs"]]
    for design, (failures, points) in zip(result.designs, designs, strict=True):
        design.passed, design.failures, design.spectrum = not failures, failures, spectrum(points)
        design.designs, design.warnings = [], result.warnings
    result.failures = [failure for design in result.designs for failure in design.failures]
    result.spectrum = next(it for it in result.designs if it.sinad_db == result.sinad_db).spectrum
    return result
