import sys
from pathlib import Path

import pytest

import onebit
from support import attempt, command, command_json, plant_fault, run

ACCUMULATOR = """
module accumulator(input clk, input [15:0] level, output out);
    reg [16:0] sum = 0;
    always @(posedge clk) sum <= sum[15:0] + level;
    assign out = sum[16];
endmodule
"""


def test_verilog_writes_what_the_command_writes():
    theirs = command_json("verilog dac --clock 12M --pcm-rate 44.1k --name mine --wrap vhdl,cocotb --out rtl")
    Path("rtl").rename("theirs")
    ours = onebit.verilog("dac", "rtl", clock=12e6, pcm_rate=44_100, name="mine", wrap=["cocotb", "vhdl"])
    assert ours.to_dict() == theirs and len(ours.files) == 5
    for path in map(Path, ours.files):
        assert path.read_text() == Path("theirs", path.name).read_text()


def test_an_option_of_another_core_gets_a_warning_and_one_of_none_an_error():
    with pytest.warns(onebit.OnebitWarning, match="--pins changes nothing in the adc"):
        onebit.verilog("adc", ".", pins=2)
    with pytest.raises(TypeError, match="'json'"):
        onebit.verilog("adc", ".", json=True)


def test_the_cocotb_test_fails_on_a_planted_fault():
    core = onebit.verilog("interleaver", "a folder", wrap="cocotb")
    assert "PASS: onebit_interleaver" in run(sys.executable, "-m", "pytest", "-s", core.files[-1])
    plant_fault(core.files[0], "bytes_data")
    code, printed = attempt(sys.executable, core.files[-1])
    assert code == 1 and "row 0: bytes_data is" in printed and "FAIL: 0 of 3 modes" in printed


def test_verify_compares_the_pins():
    command("tone tone.wav --seconds 0.01")
    found = onebit.verify("tone.wav", seconds="2ms", capture="pins.dsf")
    assert found and found.failure is None and found.mismatches == 0
    assert found.bits_compared >= 2 * 14_112
    assert onebit.read("pins.dsf").rate == found.rate == 7_056_000
    assert "<table>" in found._repr_html_()


def test_measure_gives_a_miss_as_a_result():
    Path("accumulator.v").write_text(ACCUMULATOR)
    options = dict(unsigned=True, seconds=0.05, port={"sample": "level"}, require=["sinad>=40", "sinad>=150"])
    found = onebit.measure("accumulator.v", "3M", **options)
    assert 45 < found.sinad_db == found.designs[0].sinad_db < 70
    assert not found and len(found.failures) == 1 and "150" in found.failures[0]
    assert found.spectrum.hz[found.spectrum.db.argmax()] == pytest.approx(1000, rel=0.05)
    assert found._repr_html_().count("<svg") == 1
