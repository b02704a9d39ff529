"""Noise shapers."""

from __future__ import annotations

import json
import os
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _arrays, _native
from ._call import Call, FilePath, Quantity, warn, words
from ._errors import RequestError
from ._result import Result


class Loop(Result):
    """A multiplierless noise shaper and its figures, from `design`. Any `modulator=` takes it."""

    order: int
    topology: str
    #: In hertz, as are `band` and `tone_hz`.
    rate: int
    band: int
    osr: float
    dither: bool
    #: Of the integer model, for a sine of `tone_hz` at 50 % modulation.
    sinad_db: float
    tone_hz: float
    #: The highest modulation at which it is stable; 1 is 100 %.
    max_stable_level: float
    out_of_band_gain: float
    #: The noise transfer's roots in the z-plane. `design(ntf=(zeros, poles))` is the way back.
    zeros: NDArray[np.complex128]
    poles: NDArray[np.complex128]
    zero_pairs_hz: list[float]
    #: The loop as `[A B; C D]`, as the delta-sigma toolboxes have it.
    abcd: NDArray[np.float64]
    coefficients: list[float] | None
    state_bits: list[int]
    fraction_bits: list[int]
    adder_bits: int
    #: A hash of all that decides the bits.
    fingerprint: str
    #: How far it lies from the `ntf` that it was made of.
    moved: dict[str, float] | None
    warnings: list[str]

    def __init__(self, shown: tuple[str, str, str], design: _native.Design) -> None:
        super().__init__(*shown)
        self._design = design
        self.zeros, self.poles = (np.array([complex(*root) for root in self._fields[key]]) for key in _ROOTS)
        self.abcd = np.array(self._fields["abcd"], np.float64)

    def modulate(self, x: ArrayLike) -> NDArray[np.int8]:
        """The bits, -1 and +1, that the gateware gives for `x` from a reset on.

        `x` is PCM at the loop's rate, and the result has its shape. A sample is rounded to 32 bits, and clipped at
        full scale with a warning. `models.Modulator` keeps its state from one block to the next.
        """
        samples = _arrays.numbers(x)
        channels = _arrays.rows(samples)
        models = [_native.Modulator(self._design) for _ in channels]
        bits = list(map(modulate, models, channels))
        # A pass of its own over the samples would add a twentieth to the time.
        if not all(model.has_fitted for model in models):
            _arrays.check_for_a_loop(samples)
        warn_of_overloads(sum(model.overloads for model in models), samples.size)
        return np.stack(bits) if samples.ndim == 2 else bits[0]

    def save(self, path: FilePath, *, force: bool = False) -> None:
        """Writes the design file, for `--modulator` or `design(modulator=path)`."""
        self._design.save(path, force)

    def _repr_html_(self) -> str:
        self._html = self._html or self._design.html(Call())
        return self._html


_ROOTS = "zeros", "poles"


def modulate(model: _native.Modulator, samples: NDArray[Any]) -> NDArray[np.int8]:
    return _arrays.through(model.process, map(_arrays.pcm, _arrays.blocks(samples)), np.int8)


def warn_of_overloads(count: int, samples: int) -> None:
    if count:
        warn(f"the loop overloaded and restarted at {count} of {samples} samples; lower the level")


def named(call: Call, modulator: object) -> object:
    """The value of `--modulator`."""
    return call.file("loop.toml", modulator._design.toml()) if isinstance(modulator, Loop) else modulator


def _ntf_file(call: Call, ntf: Any) -> object:
    if ntf is None or isinstance(ntf, str | os.PathLike):
        return ntf
    try:
        fields = dict(ntf) if isinstance(ntf, Mapping) else dict(zip(_ROOTS, ntf, strict=False))
        for key in _ROOTS:
            roots = np.asarray(fields[key], np.complex128)
            # A design's own JSON has each root as [re, im].
            roots = roots @ [1, 1j] if roots.shape[1:] == (2,) else roots.ravel()
            fields[key] = [[root.real, root.imag] for root in roots.tolist()]
        if not isinstance(ntf, Mapping) and [*ntf[2:]] not in ([], [1]):
            raise ValueError("the gain of a noise transfer is 1")
        return call.file("ntf", json.dumps(fields, allow_nan=False))
    except (KeyError, TypeError, ValueError) as error:
        raise RequestError(f"ntf is (zeros, poles), each a list of finite complex numbers: {error}") from error


def design(
    order: int | None = None,
    rate: Quantity | None = None,
    *,
    band: Quantity | None = None,
    osr: float | None = None,
    topology: str | None = None,
    zeros: str | None = None,
    gain: float | None = None,
    coefficients: Iterable[Quantity] | None = None,
    sinad: Quantity | None = None,
    dither: bool = False,
    ntf: tuple[ArrayLike, ArrayLike] | tuple[ArrayLike, ArrayLike, float] | Mapping[str, Any] | FilePath | None = None,
    modulator: Loop | FilePath | None = None,
    out: FilePath | None = None,
    plot: FilePath | None = None,
    report: FilePath | None = None,
    force: bool = False,
) -> Loop:
    """Searches for a multiplierless noise shaper, or loads one, and measures its integer model.

    Args:
        order: The number of integrators, 1 to 8.
        rate: The 1-bit rate; 7.056 MHz by default.
        band: The upper edge of the signal band; 20 kHz by default.
        osr: Sets the band to the rate over twice this.
        topology: `"flat"`, which is the default, `"cascade"` or `"plain"`.
        zeros: Where the noise transfer's zeros go: `"auto"`, `"dc"` or `"spread"`.
        gain: The noise transfer's out-of-band gain, as a ratio; by default it is searched for.
        coefficients: Your own a_p, of G = sum of a_p (1 - z^-1)^(n-p).
        sinad: Reaches this many decibels with as little logic as will do; by default the best, up to 185.
        dither: Adds noise at the quantiser, against a low-order loop's idle tones.
        ntf: Makes the loop nearest to a noise transfer: `(zeros, poles)` in the z-plane, a toolbox's `(z, p, k)`,
            a loop's `to_dict()`, or a JSON file.
        modulator: Loads this loop instead: `"order2"`, `"order2-dither"`, `"order8"` or a design file.
        out: Saves the design file.
        plot: Draws the transfers, the spectrum and SINAD against level, as `.png` or `.svg`.
        report: Writes a data sheet, as one HTML page.
        force: Replaces files that exist.
    """
    with Call() as call:
        search = dict(order=order, band=band, osr=osr, topology=topology, zeros=zeros, gain=gain, sinad=sinad)
        given = dict(coefficients=coefficients, ntf=_ntf_file(call, ntf), modulator=named(call, modulator))
        outputs = dict(out=out, plot=plot, report=report, force=force)
        return Loop(*_native.design(call, words(rate=rate, dither=dither, **search, **given, **outputs)))
