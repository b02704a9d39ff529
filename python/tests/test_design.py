import json
import pickle
from pathlib import Path

import numpy as np
import pytest

import onebit
from support import RATE, command, command_json, run, signed, sine, vector_tables, verilate

BENCH = """
module bench;
    reg clock = 0, reset = 1;
    reg [31:0] samples [0:COUNT - 1];
    reg [31:0] sample = 0;
    wire pdm;
    onebit_modulator core(.clock, .reset, .enable(1'b1), .sample, .pdm, .valid(), .overload());
    initial begin
        $readmemh("samples.hex", samples);
        for (int n = -1; n < COUNT; n++) begin
            reset = n < 0;
            if (n >= 0) sample = samples[n];
            #1 clock = 1;
            #1 clock = 0;
            if (n >= 0) $write("%b", pdm);
        end
        $display;
        $finish;
    end
endmodule
"""


def test_a_loop_is_the_commands(loop):
    assert loop.to_dict() == command_json("design --order 5 --rate dsd64 --out theirs.toml")
    loop.save("ours.toml")
    assert Path("ours.toml").read_text() == Path("theirs.toml").read_text()
    assert f"{loop}\n" == command("design --modulator ours.toml")
    with pytest.raises(FileExistsError):
        loop.save("ours.toml")
    loop.save("ours.toml", force=True)
    with pytest.raises(FileNotFoundError, match="^absent.toml: "):
        onebit.design(modulator="absent.toml")


def test_modulate_gives_the_bits_of_the_gateware(loop):
    """Longer than a block, with samples between two steps, and with an overload."""
    core = onebit.verilog("modulator", ".", modulator=loop)
    overloading = signed(vector_tables(core)[0][:, 0], 32) / 2**31
    x = np.concatenate([overloading, sine(0.05)])
    with pytest.warns(onebit.OnebitWarning, match="overloaded"):
        bits = loop.modulate(x)
    samples = np.clip(np.rint(x * 2.0**31), -(2**31), 2**31 - 1).astype(np.int64)
    np.savetxt("samples.hex", samples % 2**32, "%08x")
    Path("bench.sv").write_text(BENCH.replace("COUNT", str(len(x))))
    pins = run(verilate("bench", "bench.sv", core.files[0])).splitlines()[0]
    assert bits.dtype == np.int8
    assert np.array_equal(bits, [1 if pin == "1" else -1 for pin in pins])


def test_zeros_and_poles_go_out_and_come_back(loop):
    z = np.exp(2j * np.pi * 5000 / RATE)
    assert abs(np.prod(z - loop.zeros) / np.prod(z - loop.poles)) < 1e-4
    assert np.all(abs(loop.poles) < 1) and loop.abcd.shape == (6, 7)
    Path("loop.json").write_text(json.dumps(loop.to_dict()))
    assert onebit.design(ntf=loop.to_dict()).to_dict() == onebit.design(ntf="loop.json").to_dict()
    again = onebit.design(ntf=(loop.zeros, list(loop.poles), 1), rate=RATE)
    assert np.allclose(again.poles, loop.poles) and abs(again.moved["in_band_noise_db"]) < 0.1


@pytest.mark.parametrize(
    ("ntf", "message"),
    [
        (([1, 1], [2, 0]), "^ntf: .*unit circle"),
        (([1, np.nan], [0, 0]), "finite"),
        (([1, 1],), "poles"),
        (([1, 1], [0, 0], 3), "gain"),
        (5, r"\(zeros, poles\)"),
    ],
)
def test_a_wrong_transfer_is_refused(ntf, message):
    with pytest.raises(onebit.Error, match=message):
        onebit.design(ntf=ntf)


def test_options_take_numbers_and_the_commands_text():
    by_number = onebit.design(rate=np.float32(3e6), topology="Cascade", coefficients=np.array([1, 0.25]))
    assert by_number.to_dict() == onebit.design(rate="3M", topology="cascade", coefficients="1,2^-2").to_dict()


def test_a_loop_crosses_to_another_process(loop):
    copy = pickle.loads(pickle.dumps(loop))
    assert np.array_equal(copy.modulate(sine(0.001)), loop.modulate(sine(0.001)))
