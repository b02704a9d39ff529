"""Each wrapper of each core, in its real framework."""

import importlib.metadata
import os
import re
import runpy
import sys
from pathlib import Path

import pytest

import onebit
from support import ROOT, attempt, plant_fault, run, verilate

pytestmark = pytest.mark.long

#: Every core, and each option that brings other ports; with an output that a fault can be planted in.
CORES = {
    "dac": (dict(core="dac", clock="12M"), "pins_0"),
    "dac_i2s": (dict(core="dac", clock="12M", input="i2s", channels=1), "pins_0"),
    "modulator": (dict(core="modulator"), "pdm"),
    "deserializer": (dict(core="deserializer"), "pdm"),
    "interleaver": (dict(core="interleaver"), "bytes_data"),
    "interpolator": (dict(core="interpolator"), "sample"),
    "embedder": (dict(core="embedder"), "c_out"),
    "deembedder": (dict(core="deembedder"), "sample"),
    "decimator": (dict(core="decimator"), "pcm_data"),
    "microphones": (
        dict(core="decimator", rate="3.072M", pcm_rate="48k", input="microphones", output="i2s"),
        "i2s_data",
    ),
    "adc": (dict(core="adc"), "bits"),
}
every_core = pytest.mark.parametrize("name", CORES)


def export(name, wrap):
    return onebit.verilog(out=".", name=name, wrap=wrap, **CORES[name][0])


def framework(name):
    try:
        return importlib.import_module(name)
    except ImportError:
        pytest.fail(f"{name} is missing; `scripts/setup.sh long` installs every tool")


def wrapper_class(core):
    return runpy.run_path(core.files[-1])[core.module.title().replace("_", "").replace("I2S", "I2s")]


def bench_for_top(core):
    """The core's own bench, with the module `top` in the core's place."""
    Path("bench.v").write_text(Path(core.files[1]).read_text().replace(f" {core.module} core (", " top core ("))
    return "bench.v", "top.v", core.files[0]


def passes_in_icarus(core):
    run("iverilog", "-g2012", "-o", "bench", *bench_for_top(core))
    return "PASS" in run("vvp", "bench")


def passes_in_verilator(core):
    return "PASS" in run(verilate(f"{core.module}_tb", *bench_for_top(core)))


def signal_of(wrapper, port, payload):
    """The attribute that stands for a port, in a stream if the core has all three of its ports."""
    stream, _, part = port.rpartition("_")
    if stream in ("pcm", "bytes") and hasattr(wrapper, stream):
        assert not hasattr(wrapper, port)
        return getattr(getattr(wrapper, stream), payload if part == "data" else part)
    assert port not in ("pcm_ready", "bytes_ready")
    return getattr(wrapper, port)


def test_no_core_is_left_out_and_the_manual_names_the_versions():
    with pytest.raises(onebit.RequestError) as caught:
        onebit.verilog("?", ".")
    assert set(re.findall(r"\w+", str(caught.value).partition("values:")[2])) == {
        it["core"] for it, _ in CORES.values()
    }
    manual = (ROOT / "docs/wrappers.md").read_text().lower()
    for name in "amaranth", "cocotb", "fusesoc", "edalize", "litex", "migen":
        assert f"{name} {importlib.metadata.version(name)}" in manual


@every_core
def test_ghdl_analyses_a_design_that_uses_the_component(name):
    core = export(name, "vhdl")
    kind = lambda width: "std_logic" if width == 1 else f"std_logic_vector({width - 1} downto 0)"  # noqa: E731
    mode = {"input": "in", "output": "out"}
    ports = "; ".join(f"top_{it['name']} : {mode[it['direction']]} {kind(it['width'])}" for it in core.ports)
    links = ", ".join(f"{it['name']} => top_{it['name']}" for it in core.ports)
    Path("top.vhd").write_text(
        f"library ieee; use ieee.std_logic_1164.all; use work.{name}_pkg.all;\n"
        f"entity top is port ({ports}); end;\n"
        f"architecture wired of top is begin core : {name} port map ({links}); end;\n"
    )
    for standard in "93", "08":
        run("ghdl", "-a", f"--std={standard}", core.files[-1], "top.vhd")


def fusesoc(target, name):
    framework("fusesoc")
    words = ["--cores-root", ".", "run", "--clean", "--target", target, f"onebit:cores:{name}"]
    return attempt(Path(sys.executable).with_name("fusesoc"), *words, env=os.environ | {"HOME": os.getcwd()})


@every_core
def test_fusesoc_lints_and_runs_the_bench(name):
    core = export(name, "fusesoc")
    for target, expected in ("lint", "verilator"), ("sim", "PASS"):
        code, printed = fusesoc(target, name)
        assert code == 0 and expected in printed, printed
    plant_fault(core.files[0], CORES[name][1])
    code, printed = fusesoc("sim", name)
    assert code != 0 and "FAIL" in printed, printed


def amaranth_top(core, wrapper, module, replaced=()):
    """Writes top.v, which has the core's ports."""
    hdl, verilog = framework("amaranth.hdl"), framework("amaranth.back.verilog")
    ports = {}
    for port in core.ports:
        name = port["name"]
        if domain := re.fullmatch(r"(audio)?_?(clock|reset)", name):
            signal = (hdl.ClockSignal if domain[2] == "clock" else hdl.ResetSignal)(domain[1] or "sync")
        else:
            signal = dict(replaced).get(name, signal_of(wrapper, name, "payload"))
            assert signal.shape() == hdl.Shape(port["width"], port["signed"])
        outer = hdl.Signal(port["width"], name=name)
        module.d.comb += signal.eq(outer) if port["direction"] == "input" else outer.eq(signal)
        ports[name] = outer
    module.domains += [hdl.ClockDomain(name) for name in ("sync", "audio") if name == "sync" or "audio_clock" in ports]
    module.submodules.core = wrapper
    Path("top.v").write_text(verilog.convert(module, ports=list(ports.values())))


@every_core
def test_every_port_goes_through_the_amaranth_component(name):
    core = export(name, "amaranth")
    wrapper = wrapper_class(core)()
    flows = {
        "_".join(path).replace("payload", "data"): member.flow for path, member, _ in wrapper.signature.flatten(wrapper)
    }
    for port in core.ports:
        if not re.fullmatch("(audio_)?(clock|reset)", port["name"]):
            assert f"{flows.pop(port['name']).name.lower()}put" == port["direction"]
    assert not flows
    amaranth_top(core, wrapper, framework("amaranth").Module())
    assert passes_in_icarus(core)


def test_an_amaranth_fifo_feeds_a_stream_under_verilator():
    core, module = export("deserializer", "amaranth"), framework("amaranth").Module()
    wrapper = wrapper_class(core)()
    module.submodules.fifo = fifo = framework("amaranth.lib.fifo").SyncFIFO(width=8, depth=4)
    framework("amaranth.lib.wiring").connect(module, fifo.r_stream, wrapper.bytes)
    amaranth_top(core, wrapper, module, dict(bytes_data=fifo.w_data, bytes_valid=fifo.w_en, bytes_ready=fifo.w_rdy))
    assert passes_in_verilator(core)


def litex_top(core, add_logic=lambda module, wrapper: {}):
    """Writes top.v, which has the core's ports."""
    migen = framework("migen")
    platform = framework("litex.build.generic_platform").GenericPlatform("none", [], name="bench")
    module, outers = migen.Module(), set()
    module.submodules.core = wrapper = wrapper_class(core)(platform)
    assert [source[0] for source in platform.sources] == [str(Path(core.files[0]).resolve())]
    replaced, domains = add_logic(module, wrapper), {}
    for port in core.ports:
        name = port["name"]
        if match := re.fullmatch(r"(audio)?_?(clock|reset)", name):
            domain = domains.setdefault(match[1], migen.ClockDomain(match[1] or "sys"))
            signal = domain.clk if match[2] == "clock" else domain.rst
        else:
            signal = replaced.get(name, signal_of(wrapper, name, "data"))
            assert (len(signal), signal.signed) == (port["width"], port["signed"])
        outer = migen.Signal(port["width"], name_override=name)
        module.comb += signal.eq(outer) if port["direction"] == "input" else outer.eq(signal)
        outers.add(outer)
    module.clock_domains += domains.values()
    converted = framework("litex.gen.fhdl.verilog").convert(module, outers, name="top", platform=platform)
    Path("top.v").write_text(converted.main_source)


@every_core
def test_every_port_goes_through_the_litex_module(name):
    core = export(name, "litex")
    litex_top(core)
    assert passes_in_icarus(core)


def test_a_litex_fifo_feeds_a_stream_under_verilator():
    def add_fifo(module, wrapper):
        stream = framework("litex.soc.interconnect.stream")
        fifo = stream.SyncFIFO([("data", 8)], 4)
        module.submodules += fifo, stream.Pipeline(fifo, wrapper)
        return dict(bytes_data=fifo.sink.data, bytes_valid=fifo.sink.valid, bytes_ready=fifo.sink.ready)

    core = export("deserializer", "litex")
    litex_top(core, add_fifo)
    assert passes_in_verilator(core)


@every_core
def test_cocotb_passes_and_fails_on_a_planted_fault(name):
    core = export(name, "cocotb")
    assert f"PASS: {name} matches" in run(sys.executable, core.files[-1])
    plant_fault(core.files[0], CORES[name][1])
    code, printed = attempt(sys.executable, core.files[-1])
    assert code == 1 and re.search(r"row \d+: \S+ is \w+, not \w+", printed), printed
