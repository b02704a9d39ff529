"""The cores' golden models: what the gateware must give, bit for bit.

Samples are the whole numbers on a core's ports, and bits are -1 and +1. A model starts as after a reset, and keeps its
state from one call to the next, so the way in which a signal is cut into blocks changes nothing.
"""

from __future__ import annotations

import operator

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _arrays, _design, _native
from ._call import Call, FilePath, Quantity, checked, hertz, words
from ._design import Loop
from ._errors import RequestError

__all__ = ["Dac", "Decimator", "Interpolator", "Modulator", "deembed", "deinterleave", "embed", "interleave"]

_PCM_BITS = 24
_MOST_CHANNELS = 16


class Modulator:
    """One channel of the core `modulator`.

    Args:
        modulator: What `design` loads or gives.
        rate: The rate that a built-in loop is made for; 7.056 MHz by default.
    """

    def __init__(self, modulator: Loop | FilePath = "order8", rate: Quantity | None = None) -> None:
        if not isinstance(modulator, Loop) or rate is not None:
            modulator = _design.design(modulator=modulator, rate=rate)
        self._model = _native.Modulator(modulator._design)

    @property
    def overloads(self) -> int:
        """The samples so far with which the port `overload` was high."""
        return self._model.overloads

    def process(self, samples: ArrayLike) -> NDArray[np.int8]:
        """A bit for each sample: whole numbers with full scale at 2**31, or floats with it at 1.0."""
        array = _arrays.one_channel(samples)
        array = array if array.dtype.kind == "f" else _arrays.words(array, 32)
        _arrays.check_for_a_loop(array)
        before = self.overloads
        bits = _design.modulate(self._model, array)
        _design.warn_of_overloads(self.overloads - before, len(array))
        return bits


class Interpolator:
    """One channel of the core `interpolator`, which raises a rate `ratio` times; 40 gives 7.056 MHz."""

    def __init__(self, ratio: int = 40) -> None:
        self._model, self._ratio = _native.Interpolator(ratio), ratio
        #: The gain at DC.
        self.gain: float = self._model.gain
        #: From an input to the middle of its response, in output samples.
        self.delay: int = self._model.delay

    def process(self, samples: ArrayLike) -> NDArray[np.int32]:
        """From samples with full scale at 2**23, to `ratio` times as many with it at 2**31."""
        array = _arrays.words(_arrays.one_channel(samples), _PCM_BITS)
        return _arrays.through(self._model.process, _arrays.blocks(array, _arrays.BLOCK // self._ratio), np.int32)


class Decimator:
    """One channel of the core `decimator`.

    Args:
        rate: The 1-bit rate.
        pcm_rate: The output's.
        fixed: The core that `verilog` writes without `pcm_rate`, in its mode for these two rates.
        options: The others that `verilog` was given, such as `filter="sinc3"`. The clock and the channels count too,
            as they decide the filters.
    """

    def __init__(self, rate: Quantity, pcm_rate: Quantity, *, fixed: bool = False, **options: Quantity) -> None:
        checked(options, [] if fixed else _native.core_options())
        if fixed:
            self._model = _native.Decimator.fixed(hertz("rate", rate), hertz("pcm_rate", pcm_rate))
        else:
            self._model = _native.Decimator(Call(), words(rate=rate, pcm_rate=pcm_rate, **options))
        #: Drop so many samples, and the next one is centred on the first bit.
        self.delay: int = self._model.delay

    def process(self, bits: ArrayLike) -> NDArray[np.int32]:
        """The samples that these bits complete, with full scale at 2**23."""
        high = _arrays.bits(_arrays.one_channel(bits))
        return _arrays.through(self._model.process, _arrays.blocks(high), np.int32)


class Dac:
    """The core `dac`, clock for clock, from power-up on.

    Args:
        clock: The core's clock.
        options: The others that `verilog` was given, such as `output="rz"` or `channels=1`.
    """

    def __init__(self, clock: Quantity, **options: Quantity) -> None:
        self._model = _native.Dac(Call(), words(clock=clock, **checked(options, _native.core_options())))

    @property
    def locked(self) -> bool:
        """The port `locked`, now."""
        return self._model.locked

    @property
    def waiting(self) -> int:
        """The frames that were offered, and that the core has not taken yet."""
        return self._model.waiting

    def process(
        self,
        clocks: int,
        pcm: ArrayLike | None = None,
        *,
        reset: ArrayLike = 0,
        mute: ArrayLike = 0,
        i2s_clock: ArrayLike = 0,
        i2s_select: ArrayLike = 0,
        i2s_data: ArrayLike = 0,
        spdif: ArrayLike = 0,
    ) -> NDArray[np.uint8]:
        """The ports `pins_0`, `pins_1` and so on after each of so many edges, a row for each.

        `pcm` has a row for each channel, with full scale at 2**23. Its frames stay on offer, in later calls too, until
        the core takes them. Each other input is one level, or a level for each clock.
        """
        if operator.index(clocks) < 0:
            raise RequestError(f"the number of clocks is {clocks}, but cannot be negative")
        wires = dict(reset=reset, mute=mute, i2s_clock=i2s_clock, i2s_select=i2s_select, i2s_data=i2s_data, spdif=spdif)
        levels = []
        for name, wire in wires.items():
            if np.shape(wire) not in ((), (clocks,)):
                raise RequestError(f"{name} has the shape {np.shape(wire)}; give one level, or {clocks}")
            levels.append(np.broadcast_to(_arrays.bits(_arrays.numbers(np.atleast_1d(wire))), clocks))
        if pcm is not None:
            self._offer(_arrays.rows(_arrays.numbers(pcm)))
        blocks = map(np.stack, zip(*map(_arrays.blocks, levels), strict=True))
        pins = _arrays.through(self._model.process, blocks, np.uint8)
        return np.ascontiguousarray(pins.reshape(-1, self._model.channels).T)

    def _offer(self, frames: NDArray[np.generic]) -> None:
        if self._model.input != "pcm":
            raise RequestError(f"this DAC's input is {self._model.input}, so it takes no pcm")
        if len(frames) != self._model.channels:
            raise RequestError(f"pcm has the shape {frames.shape}, but needs {self._model.channels} rows")
        self._model.offer(_arrays.words(frames, _PCM_BITS).T.tobytes())


def interleave(bits: ArrayLike) -> NDArray[np.uint8]:
    """The core `interleaver`: a byte of each row in turn, with the oldest bit at the top."""
    high = _arrays.rows(_arrays.bits(_arrays.numbers(bits)), _MOST_CHANNELS)
    if high.shape[1] % 8:
        raise RequestError(f"a channel has {high.shape[1]} bits, which is not a whole number of bytes")
    return _arrays.through(lambda block: _native.interleave(block, len(high)), _arrays.blocks(high), np.uint8)


def deinterleave(data: ArrayLike, channels: int = 2) -> NDArray[np.int8]:
    """The core `deserializer`: the reverse of `interleave`."""
    array = _arrays.one_channel(np.frombuffer(data, np.uint8) if isinstance(data, bytes) else data)
    if not 1 <= operator.index(channels) <= _MOST_CHANNELS:
        raise RequestError(f"there are {channels} channels, but must be 1 to {_MOST_CHANNELS}")
    if len(array) % channels:
        raise RequestError(f"{len(array)} bytes do not give as many to each of {channels} channels")
    _arrays.refuse(array, ~np.isin(array, range(256)), "a byte is a whole number from 0 to 255")
    blocks = _arrays.blocks(array.astype(np.uint8), channels << 14)
    bits = _arrays.through(lambda block: _native.deinterleave(block, channels), blocks, np.int8)
    return np.ascontiguousarray(bits.reshape(-1, channels).T)


def embed(pcm: ArrayLike, rate: Quantity = 48_000, raster: str = "1080i59.94") -> NDArray[np.uint16]:
    """The core `embedder`: whole frames of black HD-SDI video, as a row of C words and a row of Y words.

    `pcm` has a row for each channel, with full scale at 2**23. Silence fills the last frame.
    """
    frames = _arrays.words(_arrays.rows(_arrays.numbers(pcm), _MOST_CHANNELS), _PCM_BITS)
    video = _native.embed(Call(), frames.T.tobytes(), len(frames), hertz("rate", rate), raster)
    return np.frombuffer(video, "<u2").reshape(-1, 2).T.astype(np.uint16, order="C")


def deembed(video: ArrayLike) -> NDArray[np.int32]:
    """The core `deembedder`: the reverse of `embed`, with four rows for each group up to the last.

    Unlike the core, it conceals what is beyond repair, with a warning.
    """
    array = _arrays.numbers(video)
    if array.ndim != 2 or len(array) != 2 or array.dtype.kind not in "iu":
        raise RequestError(f"the array is {array.dtype} of the shape {array.shape}; give two rows of words, C and Y")
    _arrays.refuse(array, (array < 0) | (array > 1023), "a word has 10 bits")
    samples, channels = _native.deembed(Call(), array.astype("<u2").T.tobytes())
    return _arrays.unpack(samples, np.int32, _MOST_CHANNELS)[:channels]
