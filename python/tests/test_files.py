import tracemalloc
from pathlib import Path

import numpy as np
import pytest

import onebit
from support import ONEBIT, RATE, attempt, command, command_json, signs, sine


@pytest.mark.parametrize("channels", [1, 2, 6])
@pytest.mark.parametrize("name", ["take.wsd", "take.dsf", "take.dff", "dop.flac"])
def test_bits_come_back_in_their_rows(name, channels):
    bits = signs(channels, 40_000)
    written = onebit.write(Path(name), bits, RATE, tags={"title": "--force=1"}, dop=name.startswith("dop"))
    back = onebit.read(name)
    assert back.samples.dtype == np.int8 and back.samples.flags.writeable
    assert np.array_equal(back.samples, bits)
    assert (back.rate, back.tags["title"], back.speakers) == (RATE, "--force=1", written.speakers)


def test_a_length_is_kept_or_its_padding_is_named():
    bits = signs(2, 1003)
    onebit.write("take.dsf", bits, RATE)
    onebit.write("take.txt", bits, RATE)
    assert np.array_equal(onebit.read("take.dsf").samples, bits)
    assert np.array_equal(onebit.read("take.txt", from_="text", from_rate=RATE).samples, bits)
    with pytest.warns(onebit.OnebitWarning, match="5 of silence follow"):
        onebit.write("take.wsd", bits, RATE)
    assert np.array_equal(onebit.read("take.wsd").samples[:, :1003], bits)


def test_pcm_that_fits_comes_back_exactly_and_the_rest_is_dithered():
    words = np.random.default_rng(1).integers(-(2**15), 2**15, (2, 5000)).astype(np.int16)
    assert onebit.write("exact.flac", words, 44_100).bits == 24
    assert np.array_equal(onebit.read("exact.flac").samples * 2**15, words)
    x = 0.5 * sine(0.1, 48_000)
    onebit.write("dithered.wav", x, "48k", bits=16)
    assert np.std((onebit.read("dithered.wav").samples[0] - x) * 2**15) == pytest.approx(0.5, abs=0.03)
    with pytest.warns(onebit.OnebitWarning, match="--gain"):
        onebit.write("loud.wav", 4 * x, 48_000)


def test_what_a_file_would_change_in_silence_is_refused():
    with pytest.raises(onebit.RequestError, match="no file holds so much"):
        onebit.write("take.wav", [0, 1e300], 48_000, bits="f32")
    with pytest.raises(onebit.RequestError, match="'a=b'"):
        onebit.write("take.wav", [0], 48_000, tags={"a=b": "c"})


def test_bits_and_pcm_are_not_taken_for_each_other():
    with pytest.raises(onebit.RequestError, match="but bits are"):
        onebit.write("take.wsd", sine(0.001), RATE)
    with pytest.raises(onebit.RequestError, match="dop=True"):
        onebit.write("take.wav", signs(64), RATE)


@pytest.mark.parametrize("size", [7, 4096, 10**6])
def test_blocks_make_up_the_file(size):
    onebit.write("take.dsf", signs(2, 8195), RATE)
    onebit.write("take.wav", [sine(0.1, 48_000)] * 2, 48_000, bits="f32")
    for name in "take.dsf", "take.wav":
        blocks = [block.samples for block in onebit.read_blocks(name, size)]
        assert {block.shape for block in blocks[:-1]} <= {(2, size)}
        assert np.array_equal(np.hstack(blocks), onebit.read(name).samples)


def test_blocks_take_little_memory():
    Path("long.bin").write_bytes(bytes([0x69]) * (1 << 21))
    tracemalloc.start()
    blocks = onebit.read_blocks("long.bin", 1 << 16, from_="packed", from_rate=RATE)
    assert sum(block.samples.size for block in blocks) == 1 << 24
    assert tracemalloc.get_traced_memory()[1] < 1 << 21
    tracemalloc.stop()


def test_a_bad_file_raises_the_commands_message():
    Path("junk.wsd").write_bytes(bytes(range(256)) * 3)
    for name, kind in ("junk.wsd", onebit.FileError), ("absent.wsd", FileNotFoundError):
        for call in onebit.read, onebit.read_blocks, onebit.analyze:
            with pytest.raises(kind) as caught:
                call(name)
            assert attempt(*ONEBIT, "info", name) == (1, f"error: {caught.value}\n")


def test_a_damaged_file_gets_a_warning():
    onebit.write("cut.wav", 0.5 * sine(0.1, 48_000), 48_000)
    Path("cut.wav").write_bytes(Path("cut.wav").read_bytes()[:-3000])
    with pytest.warns(onebit.OnebitWarning, match="^cut.wav: "):
        assert onebit.read("cut.wav").samples.shape == (1, 3800)


def test_a_file_is_replaced_only_by_force():
    onebit.write("-take.dsf", signs(64), RATE)
    with pytest.raises(FileExistsError, match="force"):
        onebit.write("-take.dsf", -signs(64), RATE)
    onebit.write("-take.dsf", -signs(64), RATE, force=1)
    assert np.array_equal(onebit.read("-take.dsf").samples, [-signs(64)])


def test_convert_writes_what_the_command_writes(loop):
    command("tone tone.wav --seconds 0.05")
    loop.save("loop.toml")
    theirs = command_json("convert tone.wav out.dsf --modulator loop.toml --gain -3 --start 10ms --tag title=A")
    Path("out.dsf").rename("theirs.dsf")
    ours = onebit.convert("tone.wav", "out.dsf", modulator=loop, gain=-3, start=0.01, tags={"title": "A"})
    assert [ours.to_dict()] == theirs["files"]
    assert Path("out.dsf").read_bytes() == Path("theirs.dsf").read_bytes()
    with pytest.raises(onebit.Error, match=r"^loop\.toml: this design is for 2\.8224 MHz"):
        onebit.convert("tone.wav", "other.dsf", modulator=loop, rate="dsd128")
