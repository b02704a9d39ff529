"""Audio files, and the way from bits to PCM."""

from __future__ import annotations

import operator
import os
from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _arrays, _native
from ._call import Call, Capture, FilePath, Quantity, described, hertz, warn, words
from ._design import Loop, named
from ._errors import RequestError
from ._result import Result

if TYPE_CHECKING:
    from typing_extensions import Unpack

_READ_AT_ONCE = 1 << 18


class _File(Result):
    #: The usual extension, such as `"wsd"`.
    format: str
    #: `"1-bit"`, `"dop"`, `"dst"`, `"integer"`, `"float"` or `"lossy"`.
    encoding: str
    #: The size of a stored sample: 1 for all 1-bit audio.
    bits: int | None
    rate: int
    channels: int
    #: Such as `["FL", "FR"]`, if the file names them.
    speakers: list[str]
    seconds: float | None
    warnings: list[str]


class Converted(_File):
    """A file that was written."""

    input: str
    output: str
    #: How many each channel has.
    samples: int
    gain_db: float


class _Unheard(Call):
    """For a plot that nobody has asked for: that a file is too short for it is no news."""

    def warn(self, message: str) -> None:
        self.note(message)


class Audio(_File):
    """A file's samples or a block of them, and what `onebit info` tells of the file."""

    file: str
    #: One row a channel, in WAV's order of speakers: `int8` of -1 and +1, or `float64` with full scale at 1.0.
    samples: NDArray[Any]
    #: Such as `{"title": "Prelude"}`.
    tags: dict[str, str]
    #: Where tracks start and stop.
    marks: list[dict[str, Any]]
    time_reference: int | None
    details: dict[str, str]

    def __init__(self, path: FilePath, reader: _native.Reader, data: bytearray) -> None:
        super().__init__(*reader.info())
        self.file = os.fsdecode(path)
        self.samples = _arrays.unpack(data, np.int8 if self.bits == 1 else np.float64, self.channels)

    def _repr_html_(self) -> str:
        start = _arrays.pack(self.samples[:, : self.rate], self.rate, self.bits == 1, "its start")
        (_, _, html), _ = _native.analyze(_Unheard(), words("array"), [start], "Up to one second", [])
        return self._html + html


def _blocks(reader: _native.Reader, size: int) -> Iterator[bytearray]:
    while True:
        try:
            data = reader.read(size)
        finally:
            for warning in reader.take_warnings():
                warn(warning)
        if not data:
            return
        yield data


def _open(path: FilePath, options: Capture) -> _native.Reader:
    return _native.Reader(Call(), path, words(**described(options)))


def read(path: FilePath, **options: Unpack[Capture]) -> Audio:
    """Reads a whole file of any format that the command reads. A bit takes a byte of memory.

    Args:
        path: A 1-bit or PCM file, or a capture.
        options: What a capture does not say of itself: `from_`, `from_rate`, `from_channels`, `signal`,
            `clock_signal` and `clock_edge`.
    """
    reader, data = _open(path, options), bytearray()
    for block in _blocks(reader, _READ_AT_ONCE):
        data += block
    return Audio(path, reader, data)


def read_blocks(path: FilePath, size: int = 1 << 20, **options: Unpack[Capture]) -> Iterator[Audio]:
    """Reads a file in blocks, in memory that does not grow with its length.

    Args:
        path: As for `read`.
        size: The samples of each channel in a block; the last block may have fewer.
        options: As for `read`.
    """
    if not 1 <= operator.index(size) <= 1 << 32:
        raise RequestError(f"the size of a block is {size}, but must lie between 1 and 2**32")
    reader = _open(path, options)
    return (Audio(path, reader, block) for block in _blocks(reader, size))


def write(
    path: FilePath,
    samples: ArrayLike,
    rate: Quantity,
    *,
    tags: Mapping[str, object] | None = None,
    bits: int | str | None = None,
    dop: bool = False,
    id3: str | None = None,
    force: bool = False,
) -> Converted:
    """Writes an array as a file, which appears whole or not at all.

    Args:
        path: Its extension gives the format: `wsd`, `dsf` or `dff` for bits, `wav` or `flac` for PCM, and `txt`,
            `bin` or `npy` for a bench.
        samples: One row a channel, in WAV's order of speakers.
        rate: Their rate.
        tags: Such as `{"title": "Prelude"}`.
        bits: The size of PCM samples: 16, 24, 32 or `"f32"`; 24 by default. Integers get TPDF dither, unless they
            hold the samples exactly.
        dop: Puts bits into WAV or FLAC, as DoP.
        id3: The version of the ID3 tag, `"2.3"` or `"2.4"`.
        force: Replaces a file that exists.
    """
    array, rate = _arrays.numbers(samples), hertz("rate", rate, may_doubt=False)
    arguments = words("array", path, rate=rate, tag=tags, bits=bits, dop=dop, id3=id3, force=force)
    is_bits = _native.writes_bits(arguments)
    if not is_bits and array.size and array.dtype.kind != "f" and array.itemsize == 1 and _arrays.are_bits(array):
        raise RequestError("the array holds bits, and the file would hold PCM; decimate them, or add dop=True")
    return Converted(*_native.write(Call(), arguments, _arrays.pack(array, rate, is_bits)))


def convert(
    input: FilePath,
    output: FilePath,
    *,
    rate: Quantity | None = None,
    modulator: Loop | FilePath | None = None,
    gain: Quantity | None = None,
    normalize: bool = False,
    low_pass: Quantity | None = None,
    start: Quantity | None = None,
    end: Quantity | None = None,
    bits: int | str | None = None,
    dop: bool = False,
    tags: Mapping[str, object] | None = None,
    id3: str | None = None,
    jobs: int | None = None,
    force: bool = False,
    **options: Unpack[Capture],
) -> Converted:
    """Converts a file between PCM and 1-bit, or between rates, in constant memory.

    Args:
        input: Any audio file, or a capture.
        output: Its extension gives the format, as for `write`.
        rate: By default 7.056 MHz for WSD, 2.8224 MHz for DSF, DFF and DoP, and 88.2 kHz for PCM; from 1-bit to
            1-bit, or when PCM is cut, the input's.
        modulator: The loop for 1-bit output: `"precise"`, which is the default, or what `design` loads or gives.
        gain: In decibels.
        normalize: Adds the gain that takes the highest peak to full scale.
        low_pass: On the way to PCM, stays flat up to here and cuts what lies above.
        start: Starts here in the input: seconds, `"1:23.5"` or `"44100samples"`.
        end: Ends here.
        bits: As for `write`.
        dop: As for `write`.
        tags: Sets these tags; an empty value removes one.
        id3: As for `write`.
        jobs: The most cores to keep busy; all by default.
        force: Replaces a file that exists.
        options: What a capture does not say of itself, as for `read`.
    """
    with Call() as call:
        sound = dict(rate=rate, modulator=named(call, modulator), gain=gain, normalize=normalize, low_pass=low_pass)
        file = dict(start=start, end=end, bits=bits, dop=dop, tag=tags, id3=id3, jobs=jobs, force=force)
        return Converted(*_native.convert(call, words(input, output, **sound, **file, **described(options))))


def decimate(bits: ArrayLike, rate: Quantity, pcm_rate: Quantity = 88_200) -> NDArray[np.float64]:
    """Bits to PCM, by the filters of `convert`. `models.Decimator` is the gateware's decimator.

    The result starts where the bits start and lasts as long. Its 1.0 is 50 % modulation, and nothing is clipped.

    Args:
        bits: One channel, or a row for each; the result has as many dimensions.
        rate: Their rate.
        pcm_rate: The result's, in any ratio to that.
    """
    array = _arrays.numbers(bits)
    packed = _arrays.pack(array, hertz("rate", rate), True)
    pcm = _arrays.unpack(_native.decimate(Call(), packed, hertz("pcm_rate", pcm_rate)), np.float64, packed.channels)
    return pcm if array.ndim == 2 else pcm.ravel()
