import numpy as np
import pytest

import onebit
from support import RATE, command_json, signs, sine


def layouts(rows):
    """The same two rows, as people hold them."""
    frozen = rows.copy()
    frozen.flags.writeable = False
    wide = np.repeat(rows, 2, axis=1)[:, ::2]
    backwards = rows[::-1, ::-1].copy()[::-1, ::-1]
    swapped = rows.astype(rows.dtype.newbyteorder())
    return [rows.tolist(), tuple(rows), np.asfortranarray(rows), wide, backwards, swapped, frozen]


def test_pcm_of_any_type_and_order_gives_the_same_bits(loop):
    steps = np.rint([100 * sine(0.0005), -50 * sine(0.0005)])
    x = steps / 128
    floats = [x.astype(kind) for kind in (np.float16, np.float32, np.longdouble)]
    integers = [(steps * 2 ** (bits - 8)).astype(f"int{bits}") for bits in (8, 16, 32)]
    expected = [loop.modulate(row) for row in x]
    for array in [*layouts(x), *floats, *integers, (steps + 128).astype(np.uint8)]:
        assert np.array_equal(loop.modulate(array), expected)
    assert np.array_equal(loop.modulate([0, 1, -1]), loop.modulate([0.0, 1.0, -1.0]))
    assert loop.modulate([]).shape == (0,)


def test_bits_of_any_type_and_order_give_the_same_pcm():
    bits = signs(2, 4000)
    expected = [onebit.decimate(row, RATE) for row in bits]
    for array in [*layouts(bits.astype(np.int32)), bits > 0, (bits > 0).astype(np.uint8), bits.astype(np.float32)]:
        assert np.array_equal(onebit.decimate(array, RATE), expected)


CALLS = {
    "modulate": lambda loop, array: loop.modulate(array),
    "analyze": lambda loop, array: onebit.analyze(array, rate=RATE),
    "decimate": lambda loop, array: onebit.decimate(array, RATE),
    "pin": lambda loop, array: onebit.pin(array, RATE),
    "wsd": lambda loop, array: onebit.write("out.wsd", array, RATE),
    "wav": lambda loop, array: onebit.write("out.wav", array, 48_000),
}


@pytest.mark.parametrize("call", CALLS)
@pytest.mark.parametrize(
    ("array", "message"),
    [
        (np.ones((2, 2, 2)), "3 dimensions"),
        (1.0, "0 dimensions"),
        (np.ones((1000, 2)), r"shape \(1000, 2\).*transposed"),
        (np.ones((0, 100)), r"shape \(0, 100\)|no samples"),
        ([[1, 1], [1]], "differ in length"),
        ([[1, 1, 1], [1, 1, np.nan]], "sample 2 of channel 1 is nan"),
        ([1, -np.inf], "sample 1 is -inf"),
        ([1j], "complex128"),
        (["1"], "<U1"),
        (np.ma.array([1, 1], mask=[0, 1]), "masked"),
    ],
)
def test_a_wrong_array_is_refused(loop, call, array, message, tmp_path):
    with pytest.raises(ValueError, match=message):
        CALLS[call](loop, array)
    assert not list(tmp_path.iterdir())


def test_clipping_gets_a_warning_at_the_callers_line(loop):
    with pytest.warns(onebit.OnebitWarning, match="clipped: 2 of 3, with a peak of 1e\\+300") as caught:
        bits = loop.modulate([0.5, 1.5, -1e300])
    assert caught[0].filename == __file__
    assert np.array_equal(bits, loop.modulate([0.5, 1, -1]))


def test_an_array_has_the_figures_of_its_file(loop):
    bits = loop.modulate([sine(0.1), 0.1 * sine(0.1)])
    onebit.write("take.dsf", bits, RATE)
    of_file = command_json("analyze take.dsf --band 15k --jitter 1ps")["channels"]
    found = onebit.analyze(bits, rate="dsd64", band=15e3, jitter=1e-12)
    assert [channel.to_dict() | {"file": "take.dsf"} for channel in found.channels] == of_file
    assert found.channel == 1 and found.sinad_db == of_file[1]["sinad_db"] < of_file[0]["sinad_db"]
    hz, db = found.channels[0].spectrum
    assert hz[db.argmax()] == pytest.approx(1000, rel=0.02) and db.max() == pytest.approx(-6.02, abs=0.3)

    three = onebit.analyze("take.dsf", bits[0], onebit.read("take.dsf"), rate=RATE, channel=0)
    assert len({channel.sinad_db for channel in three.channels}) == 1
    assert three.sinad_db == pytest.approx(loop.sinad_db, abs=3)


def test_an_array_needs_its_rate_and_a_file_has_its_own():
    with pytest.raises(onebit.RequestError, match="give rate="):
        onebit.analyze(signs(100))
    with pytest.raises(onebit.RequestError, match="is for arrays"):
        onebit.analyze("take.wsd", rate=RATE)


def test_decimate_gives_back_what_went_in(loop):
    pcm = onebit.decimate(loop.modulate(sine(0.05)), RATE, pcm_rate=48_000)
    assert pcm.shape == (2400,)
    assert np.abs(pcm - sine(0.05, 48_000))[200:-200].max() < 1e-3
    with pytest.raises(onebit.RequestError, match=r"sample 1 is 0\.5, but bits are"):
        onebit.decimate([1, 0.5], RATE)
    with pytest.raises(onebit.RequestError, match="must lie between"):
        onebit.decimate([1, -1], RATE, 10)


def test_the_pin_is_that_of_analyze(loop):
    assert (onebit.pin([0, 1, 0], "100M", skew="1ns") + 1).sum() == pytest.approx(2.2)
    assert onebit.pin([[1, 1], [1, -1]], RATE, summed=True).tolist() == [1, 0]
    assert 0 < abs(onebit.pin([[1], [-1]], RATE, summed=True, tolerance=0.01)[0]) < 0.01
    bits = loop.modulate(sine(0.1))
    on_pin = onebit.analyze(onebit.pin(bits, RATE, skew=1e-9), rate=RATE).sinad_db
    assert on_pin == pytest.approx(onebit.analyze(bits, rate=RATE, skew="1ns").sinad_db)
    assert on_pin < loop.sinad_db - 20
    with pytest.raises(onebit.RequestError, match="--skew must be under one period"):
        onebit.pin(bits, RATE, skew=1)
