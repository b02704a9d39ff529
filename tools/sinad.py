#!/usr/bin/env python3
"""SINAD of a sine in a WSD, DSF, DSDIFF or WAV file, measured apart from the product's own code.

usage: sinad.py FILE [--channel N] [--band HZ] [--skip SECONDS]        (needs numpy)

One FFT of the samples as stored (1-bit files as +-1), Kaiser window with beta 38, which
resolves about 290 dB. Signal: the strongest line in the band, +-16 bins. Noise and
distortion: all else from 20 Hz to the band edge. Level 1.0 is 100 % modulation, or PCM
full scale. Give it 0.5 s or more.
"""

import argparse
import struct
from pathlib import Path
from typing import Literal

import numpy as np


def _bits(columns: np.ndarray, order: Literal["big", "little"] = "big") -> np.ndarray:
    return np.unpackbits(columns, axis=1, bitorder=order).view(np.int8) * 2 - 1


def _interleaved(data: bytes, channels: int) -> np.ndarray:
    whole = data[: len(data) // channels * channels]
    return _bits(np.frombuffer(whole, np.uint8).reshape(-1, channels).T.copy())


def _chunks(raw: bytes, at: int, size_format: str) -> dict[bytes, bytes]:
    found, head = {}, 4 + struct.calcsize(size_format)
    while at + head <= len(raw):
        (size,) = struct.unpack_from(size_format, raw, at + 4)
        found[raw[at : at + 4]] = raw[at + head : at + head + size]
        at += head + size + (size & 1)
    return found


def _wsd(raw: bytes) -> tuple[int, np.ndarray]:
    (start,), (rate,) = struct.unpack_from(">I", raw, 24), struct.unpack_from(">I", raw, 36)
    return rate, _interleaved(raw[start:], raw[44] & 15)


def _dsf(raw: bytes) -> tuple[int, np.ndarray]:
    channels, rate, bits, count, block = struct.unpack_from("<IIIQI", raw, 52)
    (size,) = struct.unpack_from("<Q", raw, 84)
    blocks = np.frombuffer(raw[92 : 80 + size], np.uint8).reshape(-1, channels, block)
    columns = blocks.transpose(1, 0, 2).reshape(channels, -1)
    return rate, _bits(columns, "little" if bits == 1 else "big")[:, :count]


def _dsdiff(raw: bytes) -> tuple[int, np.ndarray]:
    top = _chunks(raw, 16, ">Q")
    prop = _chunks(top[b"PROP"], 4, ">Q")
    channels = int.from_bytes(prop[b"CHNL"][:2], "big")
    return int.from_bytes(prop[b"FS  "], "big"), _interleaved(top[b"DSD "], channels)


def _wav(raw: bytes) -> tuple[int, np.ndarray]:
    top = _chunks(raw, 12, "<I")
    tag, channels, rate, _, _, bits = struct.unpack_from("<HHIIHH", top[b"fmt "])
    if tag == 0xFFFE:
        (tag,) = struct.unpack_from("<H", top[b"fmt "], 24)
    if tag == 3:
        samples = np.frombuffer(top[b"data"], f"<f{bits // 8}").astype(float)
    else:
        narrow = np.frombuffer(top[b"data"], np.uint8).reshape(-1, bits // 8)
        wide = np.zeros((len(narrow), 4), np.uint8)
        wide[:, 4 - bits // 8 :] = narrow ^ (128 if bits == 8 else 0)
        samples = wide.view("<i4").ravel() / 2.0**31
    return rate, samples.reshape(-1, channels).T


def read(path: str | Path) -> tuple[int, np.ndarray]:
    """The sample rate, and the samples with one row per channel in file order."""
    raw = Path(path).read_bytes()
    return {b"1bit": _wsd, b"DSD ": _dsf, b"FRM8": _dsdiff, b"RIFF": _wav}[raw[:4]](raw)


def measure(samples: np.ndarray, rate: float, band: float = 20e3, skip: float = 0.1) -> tuple[float, float, float]:
    """SINAD in dB, the tone's frequency in Hz, and its peak level; `skip` is cut from both ends."""
    edge = int(skip * rate)
    samples = samples[edge : len(samples) - edge][: 1 << 23].astype(float)
    count = 1 << (len(samples).bit_length() - 1)
    window = np.kaiser(count, 38)
    power = np.abs(np.fft.rfft(samples[:count] * window)) ** 2
    low, high = max(int(20 * count / rate), 16), int(band * count / rate) + 1
    peak = low + int(np.argmax(power[low:high]))
    signal = power[peak - 16 : peak + 17].sum()
    rest = power[low : max(peak - 16, low)].sum() + power[peak + 17 : high].sum()
    level = 2 * np.sqrt(signal / (count * np.sum(window**2)))
    return float(10 * np.log10(signal / rest)), peak * rate / count, float(level)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("file")
    parser.add_argument("--channel", type=int, default=0)
    parser.add_argument("--band", type=float, default=20e3)
    parser.add_argument("--skip", type=float, default=0.1)
    args = parser.parse_args()
    file_rate, rows = read(args.file)
    sinad, tone, peak_level = measure(rows[args.channel], file_rate, args.band, args.skip)
    print(f"SINAD {sinad:.1f} dB, tone {tone:.0f} Hz, level {peak_level:.4f}, rate {file_rate} Hz")
