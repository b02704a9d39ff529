"""Each model gives the values of its core's exported bench, which the core passes."""

import numpy as np
import pytest

import onebit
from onebit import models
from support import signed, signs, vector_tables


def in_two_calls(model, samples):
    return np.concatenate([model.process(samples[:13]), model.process(samples[13:])])


def test_the_modulator(loop):
    inputs, outputs, *_ = vector_tables(onebit.verilog("modulator", ".", modulator=loop))
    model = models.Modulator(loop)
    with pytest.warns(onebit.OnebitWarning, match="overloaded"):
        assert np.array_equal(in_two_calls(model, signed(inputs[:, 0], 32)) > 0, outputs[:, 0])
    assert model.overloads == outputs[:, 1].sum()


def test_the_interpolator():
    inputs, outputs, *_ = vector_tables(onebit.verilog("interpolator", "."))
    assert np.array_equal(in_two_calls(models.Interpolator(), signed(inputs[:, 0], 24)), signed(outputs[:, 0], 32))


@pytest.mark.parametrize("options", [dict(rate="3.072M", pcm_rate="96k", channels=1, stop_band=70), {}])
def test_the_decimator(options):
    inputs, outputs, *_ = vector_tables(onebit.verilog("decimator", ".", **options))
    model = models.Decimator(**options) if options else models.Decimator("7.056M", "44.1k", fixed=True)
    assert np.array_equal(in_two_calls(model, inputs[:, 0] & 1), signed(outputs[:, 0], 24))


def test_the_interleaver_and_the_deserializer():
    *_, samples, data, _, _ = vector_tables(onebit.verilog("interleaver", ".", channels=3))
    bits = 2 * (samples.T >> np.arange(3)[:, None] & 1) - 1
    assert np.array_equal(models.interleave(bits), data[:, 0])
    assert np.array_equal(models.deinterleave(data[:, 0], 3), bits)


def test_the_dac_plays_its_frames_and_mutes():
    dac = models.Dac("12M", channels=2, output="nrz")
    clocks = 250 * 3000
    pins = dac.process(clocks, np.repeat([[2**22], [-(2**22)]], 6100, axis=1))
    assert pins.shape == (2, clocks) and dac.waiting == pytest.approx(3100, abs=2)
    left, right = (2.0 * pins[:, -50_000:] - 1).mean(axis=1)
    assert 0.1 < left < 0.3 and right == pytest.approx(-left, abs=1e-3)
    assert dac.process(clocks, mute=1)[:, -50_000:].mean() == pytest.approx(0.5, abs=1e-3)


def test_the_dac_locks_to_i2s():
    cell = np.arange(2**20) // 4
    dac = models.Dac("24.576M", input="i2s")
    assert not dac.locked
    dac.process(len(cell), i2s_clock=cell & 1, i2s_select=cell >> 6 & 1)
    assert dac.locked


def test_audio_goes_through_hd_sdi_and_a_wrong_bit_is_mended():
    pcm = np.random.default_rng(1).integers(-(2**23), 2**23, (6, 900))
    video = models.embed(pcm, raster="720p50")
    assert video.shape == (2, 750 * 1980)
    flags = np.flatnonzero((video[0, :-2] == 0) & (video[0, 1:-1] == 1023) & (video[0, 2:] == 1023))
    video[0, flags[20] + 10] ^= 1
    with pytest.warns(onebit.OnebitWarning, match="packets corrected: 1"):
        back = models.deembed(video)
    assert len(back) == 8 and np.array_equal(back[:6, :900], pcm)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: models.Interpolator(1), "between 2 and 512"),
        (lambda: models.Interpolator().process([2**23]), "24 bits hold"),
        (lambda: models.Interpolator().process([0.5]), "whole numbers"),
        (lambda: models.Interpolator().process([[0]]), "one channel"),
        (lambda: models.Decimator("3.072M", "47k"), "ratio|rate"),
        (lambda: models.Decimator("3.072M", "48k", fixed=True), "3072000"),
        (lambda: models.Dac("1M"), "MHz"),
        (lambda: models.Dac("12M").process(4, [0, 0]), "needs 2 rows"),
        (lambda: models.Dac("12M").process(4, mute=[0, 1]), "mute has the shape"),
        (lambda: models.interleave(signs(2, 9)), "whole number of bytes"),
        (lambda: models.deinterleave([0, 256]), "0 to 255"),
        (lambda: models.embed([0], raster="pal"), "pal"),
        (lambda: models.deembed(np.zeros((2, 100), int)), "."),
    ],
)
def test_what_no_core_takes_is_refused(call, message):
    with pytest.raises(onebit.RequestError, match=message):
        call()
