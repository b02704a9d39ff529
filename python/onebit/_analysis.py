"""Levels, SINAD and spectra."""

from __future__ import annotations

import math
import os
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any

from numpy.typing import ArrayLike

from . import _arrays, _native
from ._audio import Audio
from ._call import Call, Capture, FilePath, Quantity, described, hertz, several, words
from ._errors import RequestError
from ._result import Result, Spectrum, spectrum

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Channel(Result):
    """One channel's figures. An amplitude of 1 is PCM's full scale, or for bits 100 % modulation."""

    file: str
    #: Counted from 0.
    channel: int
    speaker: str | None
    #: The tone's amplitude; without a tone, that of a sine with the signal's power.
    level: float
    peak: float
    dc: float
    #: This and the next three are `None` if there is no test tone in the band.
    tone_hz: float | None
    sinad_db: float | None
    snr_db: float | None
    thd_db: float | None
    #: The strongest line in the band other than the tone.
    spur_hz: float | None
    spur_db: float | None
    spectrum: Spectrum


class Analysis(Channel):
    """What `analyze` found. Its own figures are those of the channel with the lowest SINAD."""

    #: Those of all inputs, in order.
    channels: list[Channel]
    #: For each input: `file`, `rate`, `seconds`, `band_hz`, `skew`, `jitter` and `warnings`.
    files: list[dict[str, Any]]

    def __init__(self, shown: tuple[str, str, str], spectra: Sequence[Sequence[tuple[float, float]]]) -> None:
        super().__init__(*shown)
        self.channels = [Channel(fields) for fields in self._fields["channels"]]
        for channel, points in zip(self.channels, spectra, strict=True):
            channel.spectrum = spectrum(points)
        worst = min(self.channels, key=lambda channel: math.inf if channel.sinad_db is None else channel.sinad_db)
        vars(self).update(worst.to_dict(), spectrum=worst.spectrum)


def _packed(source: ArrayLike | Audio | FilePath, rate: Quantity | None, name: str) -> _arrays.Packed | None:
    if isinstance(source, str | os.PathLike):
        return None
    if isinstance(source, Audio):
        return _arrays.pack(source.samples, source.rate, source.bits == 1, source.file)
    array = _arrays.numbers(source)
    if array.size == 0:
        raise RequestError("the array has no samples")
    return _arrays.pack(array, hertz("rate", rate), _arrays.are_bits(array), name)


def analyze(
    *sources: ArrayLike | Audio | FilePath,
    rate: Quantity | None = None,
    band: Quantity | None = None,
    channel: int | None = None,
    skew: Quantity | None = None,
    jitter: Quantity | None = None,
    plot: FilePath | None = None,
    report: FilePath | None = None,
    title: str | None = None,
    label: str | Iterable[str] | None = None,
    force: bool = False,
    **options: Unpack[Capture],
) -> Analysis:
    """Measures level, SINAD, SNR, THD, DC, spurs and the spectrum.

    Args:
        sources: Arrays of bits or PCM, files, or what `read` gave. Several share one plot.
        rate: The arrays' rate.
        band: The upper edge of the measured band, which starts at 20 Hz; 20 kHz by default.
        channel: Measures only this channel, counted from 0.
        skew: Measures bits on a pin whose falling edges are this much later than its rising ones.
        jitter: Measures bits on a pin whose edges have this much white jitter, RMS.
        plot: Draws the spectrum, as `.png` or `.svg`.
        report: Writes a data sheet, as one HTML page.
        title: The title of the plots and the data sheet.
        label: What the legend calls the sources; one for each.
        force: Replaces files that exist.
        options: What a capture does not say of itself, as for `read`.
    """
    if rate is not None and all(isinstance(source, str | os.PathLike | Audio) for source in sources):
        raise RequestError("rate= is for arrays; a file tells its own, and a capture takes from_rate=")
    names = ["the array"] if len(sources) == 1 else [f"array {number}" for number in range(len(sources))]
    arrays = [_packed(source, rate, name) for source, name in zip(sources, names, strict=True)]
    files = [source if isinstance(source, str | os.PathLike) else "array" for source in sources]
    meter = dict(band=band, channel=channel, skew=skew, jitter=jitter, **described(options))
    arguments = words(*files, plot=plot, report=report, force=force, **meter)
    labels = [] if label is None else [str(one) for one in several(label)]
    return Analysis(*_native.analyze(Call(), arguments, arrays, title, labels))
